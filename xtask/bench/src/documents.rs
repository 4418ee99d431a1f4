//! Documents like those that applications export: indented, with some references and some text
//! beyond ASCII.

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
const FOLDER_SIZE: usize = 25;

fn title(number: usize) -> String {
    let titles = [
        "Night Sky Weekly",
        "Salt &amp; Pepper",
        "Café Allotment",
        "Harbour Lights",
        "The Repair Shed",
    ];
    format!("{} {number}", titles[number % titles.len()])
}

/// The entries in folders of equal size.
fn folders(
    entries: usize,
    folder: impl Fn(usize, String) -> String,
    entry: impl Fn(usize) -> String,
) -> String {
    let content = |first: usize| (first..entries.min(first + FOLDER_SIZE)).map(&entry).collect();
    (0..entries)
        .step_by(FOLDER_SIZE)
        .map(|first| folder(first / FOLDER_SIZE, content(first)))
        .collect()
}

pub(crate) fn opml(entries: usize) -> String {
    let folder =
        |number, feeds| format!("    <outline text=\"Folder {number}\">\n{feeds}    </outline>\n");
    let body = folders(entries, folder, |number| {
        let (title, site) = (title(number), format!("https://site{number}.example.org/"));
        format!(
            "      <outline text=\"{title}\" title=\"{title}\" type=\"rss\" \
             xmlUrl=\"{site}feed.xml\" htmlUrl=\"{site}\"/>\n"
        )
    });
    format!(
        "{DECLARATION}<opml version=\"2.0\">\n  <head>\n    <title>Subscriptions</title>\n  </head>\n  \
         <body>\n{body}  </body>\n</opml>\n"
    )
}

pub(crate) fn xspf(entries: usize) -> String {
    let track = |number: usize| {
        let (title, album, place) = (title(number), number / 12, number % 12 + 1);
        format!(
            "    <track>
      <location>file:///music/Album%20{album}/{place}.ogg</location>
      <title>{title}</title>
      <creator>The Band {album}</creator>
      <album>Album {album}</album>
      <trackNum>{place}</trackNum>
      <duration>{}</duration>
    </track>\n",
            180_000 + number % 90_000
        )
    };
    let tracks: String = (0..entries).map(track).collect();
    format!(
        "{DECLARATION}<playlist version=\"1\" xmlns=\"http://xspf.org/ns/0/\">\n  <title>Mix</title>\n  \
         <trackList>\n{tracks}  </trackList>\n</playlist>\n"
    )
}

pub(crate) fn rss(entries: usize) -> String {
    let item = |number| {
        format!(
            "    <item>
      <title>{}</title>
      <link>http://example.org/stories/{number}.html</link>
      <description>What happened on day {number}, and what it means for the season ahead.</description>
    </item>\n",
            title(number)
        )
    };
    let items: String = (0..entries).map(item).collect();
    format!(
        r#"{DECLARATION}<!DOCTYPE rss PUBLIC "-//Netscape Communications//DTD RSS 0.91//EN"
  "http://my.netscape.com/publish/formats/rss-0.91.dtd">
<rss version="0.91">
  <channel>
    <title>News</title>
    <link>http://example.org/</link>
    <description>All the news</description>
    <language>en</language>
{items}  </channel>
</rss>
"#
    )
}

pub(crate) fn xbel(entries: usize) -> String {
    let folder = |number, bookmarks| {
        format!(
            "  <folder folded=\"no\">\n    <title>Folder {number}</title>\n{bookmarks}  </folder>\n"
        )
    };
    let body = folders(entries, folder, |number| {
        format!(
            r#"    <bookmark href="https://site{number}.example.org/page" id="b{number}" added="2024-05-06T07:08:09Z">
      <title>{}</title>
      <desc>Saved to read later</desc>
    </bookmark>
"#,
            title(number)
        )
    });
    format!("{DECLARATION}<xbel version=\"1.0\">\n{body}</xbel>\n")
}

pub(crate) fn outline(entries: usize) -> String {
    let section =
        |number, items| format!("{}Section {number}\n{items}", if number == 0 { "" } else { "\n" });
    folders(entries, section, |number| {
        let title = title(number).replace("&amp;", "&");
        match number % 5 {
            0 => format!("- {title} https://site{number}.example.org/\n"),
            1 => format!("  ? Is \"{title}\" still worth reading every week\n"),
            2 => format!(
                "  - TODO compare {title} with the notes from last spring,\n    and file it\n"
            ),
            3 => format!("! {title} has moved ## tell the others\n"),
            _ => format!("- {title}, for the long train journey\n"),
        }
    })
}
