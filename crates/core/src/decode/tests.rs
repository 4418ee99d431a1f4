use rstest::rstest;

use super::*;

/// What follows the declaration, and the warnings.
fn decoded(bytes: &[u8], given: Option<&str>) -> (String, Vec<String>) {
    let options = Options { encoding: given.map(String::from), ..Options::default() };
    let report = Report::new(&options.limits);
    let text = decode(bytes, Labelling::XmlDeclaration, &options, &report).unwrap();
    let warnings = report.into_diagnostics(&text).into_iter().map(|d| d.message).collect();
    (text.rsplit('>').next().unwrap().into(), warnings)
}

#[rstest]
#[case::default(b"\xC3\xA9", None, "é")]
#[case::utf8_mark(b"\xEF\xBB\xBF\xC3\xA9", None, "é")]
#[case::utf16_mark(b"\xFE\xFF\0\xE9", None, "é")]
#[case::utf16_without_mark(b"<\0>\0\xE9\0", None, "é")]
#[case::utf16_given_without_order(b"\0<\0>\0\xE9", Some("UTF-16"), "é")]
#[case::utf32_mark(b"\xFF\xFE\0\0\xE9\0\0\0", None, "é")]
#[case::declared(b"<?xml version='1.0' encoding='koi8-r'?>\xC4", None, "д")]
#[case::latin1_is_windows(b"<?xml version='1.0' encoding='ISO-8859-1'?>\x80", None, "€")]
#[case::declared_after_junk(b"\n<?xml version='1.0' encoding = \"cp1251\"?>\xE4", None, "д")]
#[case::declaration_in_comment(b"<!-- <?xml encoding='cp1251'?> -->\xC3\xA9", None, "é")]
#[case::given_beats_declared(b"<?xml version='1.0' encoding='utf-8'?>\xE4", Some("cp1251"), "д")]
#[case::mark_beats_given(b"\xEF\xBB\xBF\xC3\xA9", Some("cp1251"), "é")]
fn follows_the_label(#[case] bytes: &[u8], #[case] given: Option<&str>, #[case] text: &str) {
    assert_eq!(decoded(bytes, given), (text.into(), vec![]));
}

#[rstest]
#[case::latin1_as_utf8(b"caf\xE9", "café", "windows-1252")]
#[case::pasted_quote(b"\xC3\xA9\xC3\xA9\x92", "éé’", "windows-1252")]
#[case::false_utf16(b"<?xml version='1.0' encoding='utf-16'?>\xC3\xA9", "é", "read as UTF-8")]
#[case::false_legacy(b"<?xml version='1.0' encoding='euc-jp'?>\xE2\x82\xAC", "€", "read as UTF-8")]
#[case::mark(b"\xEF\xBB\xBF<?xml version='1.0' encoding='latin1'?>\xC3\xA9", "é", "read as UTF-8")]
#[case::false_mark(b"\xEF\xBB\xBF<?xml version='1.0' encoding='cp1251'?>\xE4", "д", "windows-1251")]
#[case::false_utf16_with_nul(b"<?xml version='1.0' encoding='utf-16'?>a\0", "a\0", "read as UTF-8")]
#[case::bad_run_is_one_character(b"\xC3\xA9 \xED\xA0\xBD", "é í\u{a0}½", "for those")]
#[case::lone_surrogate(b"\xFF\xFEa\0\x00\xD8b\0", "a\u{fffd}b", "U+FFFD")]
fn names_its_guess(#[case] bytes: &[u8], #[case] text: &str, #[case] guess: &str) {
    let (found, warnings) = decoded(bytes, None);
    assert_eq!(found, text);
    assert!(warnings.len() == 1 && warnings[0].contains(guess), "{warnings:?}");
}

#[test]
fn an_unknown_label_is_named_and_placed() {
    let (options, bytes) = (Options::default(), b"<?xml version='1.0' encoding='martian'?>");
    let report = Report::new(&options.limits);
    let error = decode(bytes, Labelling::XmlDeclaration, &options, &report).unwrap_err();
    assert_eq!(
        error.to_string(),
        "unknown encoding `martian`; save the file as UTF-8 (line 1, column 31)"
    );
}
