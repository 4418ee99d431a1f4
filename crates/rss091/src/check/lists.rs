//! "Supported languages" and "Supported encodings". Letter case matters in neither.

#[rustfmt::skip]
const LANGUAGES: [&str; 94] = [
    "af", "be", "bg", "ca", "cs", "da", "de", "de-at", "de-ch", "de-de", "de-li", "de-lu", "el",
    "en", "en-au", "en-bz", "en-ca", "en-gb", "en-ie", "en-jm", "en-nz", "en-ph", "en-tt", "en-us",
    "en-za", "en-zw", "es", "es-ar", "es-bo", "es-cl", "es-co", "es-cr", "es-do", "es-ec", "es-es",
    "es-gt", "es-hn", "es-mx", "es-ni", "es-pa", "es-pe", "es-pr", "es-py", "es-sv", "es-uy",
    "es-ve", "eu", "fi", "fo", "fr", "fr-be", "fr-ca", "fr-ch", "fr-fr", "fr-lu", "fr-mc", "ga",
    "gd", "gl", "hr", "hu", "id", "is", "it", "it-ch", "it-it", "ja", "ko", "mk", "nl", "nl-be",
    "nl-nl", "no", "pl", "pt", "pt-br", "pt-pt", "ro", "ro-mo", "ro-ro", "ru", "ru-mo", "ru-ru",
    "sk", "sl", "sq", "sr", "sv", "sv-fi", "sv-se", "tr", "uk", "zh-cn", "zh-tw",
];

/// Each by its IANA name, then by its MIME name if that is another.
const ENCODINGS: [&[&str]; 15] = [
    &["ANSI_X3.4-1968", "US-ASCII"],
    &["ISO_8859-1:1987", "ISO-8859-1"],
    &["ISO_8859-2:1987", "ISO-8859-2"],
    &["ISO_8859-5:1988", "ISO-8859-5"],
    &["ISO_8859-7:1987", "ISO-8859-7"],
    &["ISO_8859-9:1989", "ISO-8859-9"],
    &["Shift_JIS"],
    &["Extended_UNIX_Code_Packed_Format_for_Japanese", "EUC-JP"],
    &["GB2312"],
    &["EUC-KR"],
    &["Big5"],
    &["windows-1250"],
    &["windows-1251"],
    &["UTF-8"],
    &["x-mac-roman"],
];

pub(super) fn has_language(code: &str) -> bool {
    LANGUAGES.iter().any(|listed| listed.eq_ignore_ascii_case(code))
}

pub(super) fn has_encoding(label: &str) -> bool {
    ENCODINGS.into_iter().flatten().any(|listed| listed.eq_ignore_ascii_case(label))
}
