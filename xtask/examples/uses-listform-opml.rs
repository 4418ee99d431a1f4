//! Imports another feed reader's subscriptions into our own list, folders included.

use opml::{Document, Outline};

/// In Latin-1, with a bare `&` and a feed that has no `text`.
const EXPORT: &[u8] = b"<?xml version='1.0' encoding='ISO-8859-1'?>
<opml version='1.0'>
  <head><title>Subscriptions</title></head>
  <body>
    <outline text='Food'>
      <outline text='Caf\xe9 & Cake' type='rss' xmlUrl='https://example.org/cafe.xml'/>
      <outline text='Bread' type='rss' xmlUrl='https://example.org/bread.xml'/>
    </outline>
    <outline title='Night Sky' xmlUrl='https://example.org/sky.xml'/>
  </body>
</opml>";

fn main() -> Result<(), opml::Error> {
    let mut ours = Document::new();
    ours.add_feed(&["Food"], Outline::feed("Baking Club", "https://example.org/bread.xml"));

    let theirs = opml::read(EXPORT)?;
    for repair in &theirs.diagnostics {
        println!("{repair}");
    }
    for feed in theirs.document.feeds() {
        let name = feed.name.unwrap_or(feed.url);
        let is_new = ours.add_feed(&feed.folders, Outline::feed(name, feed.url));
        println!("{name}: {}", if is_new { "added" } else { "already there" });
    }
    let saved = opml::write(&ours)?;
    print!("{saved}");

    assert_eq!(theirs.diagnostics.len(), 1);
    assert_eq!(opml::check(&saved), []);
    let reopened: Document = saved.parse()?;
    let feeds: Vec<_> = reopened.feeds().map(|feed| (feed.folders, feed.name, feed.url)).collect();
    assert_eq!(
        feeds,
        [
            (vec!["Food"], Some("Baking Club"), "https://example.org/bread.xml"),
            (vec!["Food"], Some("Café & Cake"), "https://example.org/cafe.xml"),
            (vec![], Some("Night Sky"), "https://example.org/sky.xml"),
        ]
    );
    Ok(())
}
