//! The entry points, as an application uses them.

use opml::{Document, ErrorKind, Limits, Options, Outline};

const DAMAGED: &str = "<opml version='2.0'><head/><body>\n<outline text='a & b'/></body></opml>";

fn nested(depth: usize) -> Document {
    let mut document = Document::new();
    for _ in 0..depth {
        let mut parent = Outline::new("level");
        parent.children = std::mem::take(&mut document.body);
        document.body.push(parent);
    }
    document
}

#[test]
fn writes_indented_utf8() {
    let mut document = Document::new();
    document.head.title = Some("Größe".into());
    document.add_feed(&["News"], Outline::feed("A & B", "https://example.org/?a=1&b=2"));
    let expected = r#"<?xml version="1.0" encoding="UTF-8"?>
<opml version="2.0">
  <head>
    <title>Größe</title>
  </head>
  <body>
    <outline text="News">
      <outline text="A &amp; B" type="rss" title="A &amp; B" xmlUrl="https://example.org/?a=1&amp;b=2"/>
    </outline>
  </body>
</opml>
"#;
    let mut bytes = Vec::new();
    opml::write_to(&document, &mut bytes).unwrap();
    assert_eq!(String::from_utf8(bytes).unwrap(), expected);
    assert_eq!(opml::read_from(expected.as_bytes()).unwrap().document, document);
}

#[test]
fn without_repair_damage_is_an_error_with_its_place() {
    let mut options = Options::default();
    options.repair = false;
    for error in
        [DAMAGED.parse::<Document>().unwrap_err(), opml::read_with(DAMAGED, &options).unwrap_err()]
    {
        assert_eq!(error.kind(), ErrorKind::Syntax);
        assert_eq!(error.to_string(), "`&` must be written as `&amp;` (line 2, column 18)");
    }
}

#[test]
fn parse_ignores_the_declared_encoding() {
    let text =
        "<?xml version='1.0' encoding='koi8-r'?><opml><body><outline text='é'/></body></opml>";
    assert_eq!(text.parse::<Document>().unwrap().body, [Outline::new("é")]);
}

#[test]
fn validate_gives_paths_and_goes_on_after_an_unwritable_value() {
    let mut document = Document::new();
    document.body = vec![Outline::new("bell\u{7}"), Outline::default()];
    let found: Vec<_> = document.validate().iter().map(ToString::to_string).collect();
    let unwritable =
        "cannot write /opml/body/outline[1]/@text: XML cannot hold the character U+0007";
    assert_eq!(
        found,
        [
            &format!("error[output/unwritable]: {unwritable}"),
            "/opml/body/outline[2]: error[opml/missing-text]: `outline` has no `text`; add one",
        ]
    );
    assert_eq!(opml::write(&document).unwrap_err().to_string(), unwritable);
}

#[test]
fn an_unwritable_field_is_named() {
    let mut document = Document::new();
    document.head.owner_name = Some("\0".into());
    assert!(opml::write(&document).unwrap_err().to_string().contains(" /opml/head/ownerName: "));
}

#[test]
fn what_can_be_written_can_be_read_and_no_more() {
    // `opml` and `body` are two of the 256 levels.
    assert_eq!(opml::read(opml::write(&nested(254)).unwrap()).unwrap().document, nested(254));
    assert_eq!(opml::write(&nested(255)).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn the_greatest_depth_fits_a_thread_s_stack() {
    let mut options = Options::default();
    options.limits.depth = usize::MAX;
    let document = nested(Limits::MAX_DEPTH - 2);
    let written = opml::write_with(&document, &options).unwrap();
    assert_eq!(opml::read_with(&written, &options).unwrap().document, document);
    assert_eq!(opml::check_with(&written, &options), []);
}

#[test]
fn a_very_deep_document_is_refused_and_can_still_be_walked() {
    let mut document = nested(100_000);
    assert_eq!(opml::write(&document).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(document.validate()[0].code, "input/limit");
    assert_eq!(document.walk().last().unwrap().ancestors().count(), 99_999);
    // Dropping it whole would recurse.
    while let Some(outline) = document.body.pop() {
        document.body = outline.children;
    }
}
