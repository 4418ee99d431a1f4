//! Publishes a feed with `rss091`.

use rss091::chrono::{TimeZone, Utc, Weekday};
use rss091::{Channel, Document, Image, Item};

fn main() -> Result<(), rss091::Error> {
    let site = "http://example.org/";
    let published = Utc.with_ymd_and_hms(2024, 3, 2, 18, 0, 0).unwrap();

    let mut channel = Channel::new("Rowing club", site, "News from the boathouse", "en-gb");
    channel.pub_date = Some(published.into());
    channel.image = Some(Image::new("Two oars", format!("{site}oars.gif"), site));
    channel.set_skipped_days([Weekday::Sun]);
    for (number, title) in [(2, "Oars & riggers for sale"), (1, "The café is open")] {
        channel.items.push(Item::new(title, format!("{site}news?id={number}&lang=en")));
    }

    let feed = Document::from(channel);
    assert_eq!(feed.validate(), []);
    let xml = rss091::write(&feed)?;
    print!("{xml}");

    assert!(xml.contains("<pubDate>Sat, 02 Mar 2024 18:00:00 GMT</pubDate>"));
    assert!(xml.contains("<title>Oars &amp; riggers for sale</title>"));
    assert!(xml.contains("<link>http://example.org/news?id=1&amp;lang=en</link>"));
    assert!(xml.contains("<day>Sunday</day>"));
    assert_eq!(rss091::read(&xml)?.document, feed);
    Ok(())
}
