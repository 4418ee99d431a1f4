//! The entry points, as an application uses them.

use std::time::Duration;

use rstest::rstest;
use xspf::{Document, Element, ErrorKind, Extension, Limits, Node, Options, Track};

fn nested(depth: usize) -> Document {
    let mut extension = Extension::new("urn:app");
    for _ in 0..depth {
        let mut parent = Element::new("level");
        parent.children = std::mem::take(&mut extension.content);
        extension.content.push(parent.into());
    }
    let mut document = Document::new();
    document.extensions.push(extension);
    document
}

#[test]
fn writes_indented_utf8() {
    let mut track = Track::new("https://example.org/?a=1&b=2");
    (track.title, track.track_num) = (Some("Ebb & Flow".into()), Some(3.into()));
    track.extensions.push(Extension::new("urn:app"));
    let mut document = Document::from_iter([track, Track::default()]);
    document.title = Some("Größe".into());
    let expected = r#"<?xml version="1.0" encoding="UTF-8"?>
<playlist version="1" xmlns="http://xspf.org/ns/0/">
  <title>Größe</title>
  <trackList>
    <track>
      <location>https://example.org/?a=1&amp;b=2</location>
      <title>Ebb &amp; Flow</title>
      <trackNum>3</trackNum>
      <extension application="urn:app"></extension>
    </track>
    <track/>
  </trackList>
</playlist>
"#;
    let mut bytes = Vec::new();
    xspf::write_to(&document, &mut bytes).unwrap();
    assert_eq!(String::from_utf8(bytes).unwrap(), expected);
    assert_eq!(xspf::read_from(expected.as_bytes()).unwrap().document, document);
}

#[test]
fn without_repair_damage_is_an_error_with_its_place() {
    let damaged = "<playlist><trackList/>\n<title>a & b</title></playlist>";
    let mut options = Options::default();
    options.repair = false;
    for error in
        [damaged.parse::<Document>().unwrap_err(), xspf::read_with(damaged, &options).unwrap_err()]
    {
        assert_eq!(error.kind(), ErrorKind::Syntax);
        assert_eq!(error.to_string(), "`&` must be written as `&amp;` (line 2, column 10)");
    }
}

#[test]
fn another_program_s_playlist_is_not_an_empty_one() {
    let error = xspf::read("<playlist><song file='a.ogg'/></playlist>").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongFormat);
}

#[test]
fn validate_gives_paths_and_goes_on_after_an_unwritable_value() {
    let mut document = Document::from_iter([Track::default(), Track::new("a b")]);
    document.tracks[0].title = Some("bell\u{7}".into());
    let found = document.validate();
    let unwritable =
        "cannot write /playlist/trackList/track[1]/title: XML cannot hold the character U+0007";
    assert_eq!((found.len(), found[0].message.as_str()), (2, unwritable));
    assert_eq!(found[1].code, "xspf/bad-uri");
    assert_eq!(found[1].path.as_deref(), Some("/playlist/trackList/track[2]/location"));
    assert_eq!(xspf::write(&document).unwrap_err().to_string(), unwritable);
}

#[test]
fn the_mend_for_a_windows_path_is_its_uri() {
    let found = Document::from_iter([Track::new(r"C:\My Music\a.mp3")]).validate();
    assert!(found[0].message.ends_with("write `file:///C:/My%20Music/a.mp3`"), "{found:?}");
}

#[test]
fn a_date_made_from_an_instant_is_valid() {
    let mut document = Document::new();
    document.date = xspf::chrono::DateTime::from_timestamp(86_400, 0).map(Into::into);
    assert_eq!(document.date.clone().unwrap(), "1970-01-02T00:00:00Z");
    assert_eq!(document.validate(), []);
}

#[rstest]
#[case("+1500", Some(1500))]
#[case("-0", Some(0))]
#[case("-1", None)]
#[case("3:21", None)]
fn a_duration_is_in_milliseconds(#[case] text: &str, #[case] milliseconds: Option<u64>) {
    let mut track = Track::default();
    track.duration = Some(text.into());
    assert_eq!(track.length(), milliseconds.map(Duration::from_millis));
}

#[test]
fn the_greatest_depth_fits_a_thread_s_stack() {
    let mut options = Options::default();
    options.limits.depth = usize::MAX;
    // `playlist` and `extension` are two of the levels.
    let document = nested(Limits::MAX_DEPTH - 2);
    let written = xspf::write_with(&document, &options).unwrap();
    assert_eq!(xspf::read_with(&written, &options).unwrap().document, document);
    assert_eq!(xspf::check_with(&written, &options), []);
}

#[test]
fn a_very_deep_extension_is_refused() {
    let mut document = nested(100_000);
    assert_eq!(xspf::write(&document).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(document.validate()[0].code, "input/limit");
    // Dropping it whole would recurse.
    let content = &mut document.extensions[0].content;
    while let Some(Node::Element(element)) = content.pop() {
        *content = element.children;
    }
}
