//! Edits one bookmark, and leaves what another application keeps in it.

use xbel::{Element, Entry, Metadata};

const BOOKMARKS: &str = r#"<xbel version="1.0">
  <folder>
    <title>Clubs</title>
    <bookmark id="rowing" href="http://example.org/rowing">
      <title>Rowing</title>
      <info><metadata owner="urn:example:browser"><visits>12</visits></metadata></info>
    </bookmark>
  </folder>
  <alias ref="rowing"/>
</xbel>"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut document = xbel::read(BOOKMARKS)?.document;
    let bookmark =
        document.find_mut("rowing").and_then(Entry::as_bookmark_mut).ok_or("no such bookmark")?;
    bookmark.title = Some("Rowing & Sailing".into());
    bookmark.href = Some("https://example.org/boats".into());
    bookmark
        .set_metadata(Metadata::new("urn:example:tags", [Element::new("tag").with_text("sea")]));
    assert_eq!(document.validate(), []);

    let text = xbel::write(&document)?;
    print!("{text}");

    let read: xbel::Document = text.parse()?;
    let aliased = read.index().target(&read.entries[1]).ok_or("the alias dangles")?;
    assert_eq!(aliased.title(), Some("Rowing & Sailing"));
    let bookmark = read.bookmarks().next().ok_or("the bookmark is gone")?;
    assert_eq!(bookmark.href, Some("https://example.org/boats".into()));
    let kept = bookmark.metadata_of("urn:example:browser").ok_or("the metadata is gone")?;
    assert!(kept.elements().eq([&Element::new("visits").with_text("12")]));
    Ok(())
}
