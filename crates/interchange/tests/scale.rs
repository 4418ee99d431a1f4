//! Deep, wide and self-referring documents.
#![cfg(all(
    feature = "opml",
    feature = "xspf",
    feature = "rss091",
    feature = "xbel",
    feature = "outline-text"
))]

mod common;

use common::{FORMATS, convert, read};
use interchange::{Converted, LossKind, Tree, opml, outline_text, rss091, xbel, xspf};
use rstest::rstest;

const DEEP: usize = 100_000;

fn nested<T>(innermost: T, wrap: impl Fn(T) -> T) -> T {
    (1..DEEP).fold(innermost, |inner, _| wrap(inner))
}

fn deep_tree(format: &str) -> Tree {
    match format {
        "opml" => {
            let mut document = opml::Document::new();
            document.head.expansion_state = Some("1".into());
            document.body.push(nested(
                opml::Outline::link("end", "http://example.org/"),
                |inner| {
                    let mut outline = opml::Outline::new("level");
                    outline.children.push(inner);
                    outline
                },
            ));
            document.into()
        }
        "xbel" => {
            let mut document = xbel::Document::new();
            document.entries.push(xbel::Alias::new("nowhere").into());
            document.entries.push(nested(
                xbel::Bookmark::new("end", "http://example.org/").into(),
                |inner| {
                    let mut folder = xbel::Folder::new("level");
                    folder.entries.push(inner);
                    folder.into()
                },
            ));
            document.into()
        }
        _ => {
            let mut document = outline_text::Document::new();
            document.items.push(nested(
                outline_text::Item::new("end http://example.org/"),
                |inner| {
                    let mut item = outline_text::Item::new("level");
                    item.children.push(inner);
                    item
                },
            ));
            document.into()
        }
    }
}

#[rstest]
fn a_deep_document_is_flattened(#[values("opml", "xbel", "outline")] source: &str) {
    let tree = deep_tree(source);
    assert_eq!(tree.entries().last().unwrap().depth, DEEP - 1);
    let outlines = Converted::<opml::Document>::try_from(tree.clone()).unwrap();
    let bookmarks = Converted::<xbel::Document>::from(tree.clone());
    let text = Converted::<outline_text::Document>::from(tree.clone());
    for (back, losses) in [
        (Tree::from(outlines.document), outlines.losses),
        (Tree::from(bookmarks.document), bookmarks.losses),
        (Tree::from(text.document), text.losses),
    ] {
        let last = back.entries().last().unwrap();
        assert_eq!((back.entries().len(), last.title), (DEEP, Some("end")));
        assert!(last.depth < 256);
        let flattened = losses.iter().filter(|loss| loss.kind == LossKind::Flattened);
        assert_eq!(last.depth + flattened.count(), DEEP - 1);
    }
    assert!(convert(tree, "xspf").unwrap().0.contains("http://example.org/"));
}

#[test]
fn deep_kept_xml_is_one_loss() {
    let deep = || {
        nested(opml::Element::new("a").with_text("inside"), |inner| {
            let mut element = opml::Element::new("a");
            element.children.push(inner.into());
            element
        })
    };
    let (mut outlines, mut playlist) = (opml::Document::new(), xspf::Document::new());
    let (mut feed, mut bookmarks) = (rss091::Document::new(), xbel::Document::new());
    outlines.head.extra.field_mut("title").push(deep());
    playlist.extensions.push(xspf::Extension::new("urn:example:a"));
    playlist.extensions[0].content.push(deep().into());
    feed.envelope.after.push(deep().into());
    bookmarks.metadata.push(xbel::Metadata::new("urn:example:a", [deep()]));
    for tree in [Tree::from(outlines), playlist.into(), feed.into(), bookmarks.into()] {
        let (_, losses) = convert(tree, "xbel").unwrap();
        assert!(matches!(&losses[..], [loss] if loss.value.ends_with("inside")));
    }
}

#[rstest]
fn the_deepest_file_that_can_be_read_converts(#[values("opml", "xbel", "outline")] source: &str) {
    let feed = r#"<outline text="a" type="rss" xmlUrl="http://example.org/" description="d">"#;
    let text = match source {
        "opml" => {
            format!("<opml><body>{}{}</body></opml>", feed.repeat(254), "</outline>".repeat(254))
        }
        "xbel" => format!("<xbel>{}{}</xbel>", "<folder>".repeat(255), "</folder>".repeat(255)),
        _ => {
            (0..256).fold("A\n".into(), |text: String, depth| text + &"  ".repeat(depth) + "? a\n")
        }
    };
    let tree = read(source, &text);
    for target in FORMATS {
        let (output, _) = convert(tree.clone(), target).unwrap();
        if matches!(target, "opml" | "xbel") {
            assert_eq!(read(target, &output).entries().len(), tree.entries().len());
        }
    }
}

#[test]
fn the_most_attributes_and_namespaces_that_can_be_read_convert() {
    let plain: String = (0..1000).map(|n| format!(r#" a{n}="v""#)).collect();
    let prefixed: String =
        (0..300).map(|n| format!(r#"<outline xmlns:p{n}="urn:{n}" p{n}:a="v"/>"#)).collect();
    let tree = read("opml", &format!("<opml><body><outline{plain}/>{prefixed}</body></opml>"));
    for target in ["opml", "xbel"] {
        let (output, losses) = convert(tree.clone(), target).unwrap();
        assert_eq!(output.matches(r#"="v""#).count() + losses.len(), 1300);
    }
}

fn doubled_folders() -> String {
    let level = |n: usize| {
        format!(r#"<folder id="f{}"><alias ref="f{n}"/><alias ref="f{n}"/></folder>"#, n + 1)
    };
    let levels: String = (0..30).map(level).collect();
    format!(r#"<folder id="f0"><bookmark href="http://example.org/"/></folder>{levels}"#)
}

fn chain(end: &str) -> String {
    (0..2000).map(|n| format!(r#"<alias id="a{n}" ref="a{}"/>"#, n + 1)).collect::<String>() + end
}

fn many_aliases(field: &str) -> String {
    let (long, aliases) = ("word ".repeat(40_000), r#"<alias ref="b"/>"#.repeat(2000));
    format!(
        r#"<bookmark id="b" href="http://example.org/"><{field}>{long}</{field}></bookmark>{aliases}"#
    )
}

#[rstest]
#[case::doubled(doubled_folders(), 1)]
#[case::ring(chain(r#"<alias id="a2000" ref="a0"/><folder/>"#), 0)]
#[case::chain(chain(r#"<bookmark id="a2000" href="http://example.org/"/>"#), 2001)]
#[case::long_description(many_aliases("desc"), 2001)]
// The original, and the five copies of 200,000 bytes that fit in a mebibyte.
#[case::long_title(many_aliases("title"), 6)]
fn aliases_do_not_multiply(#[case] entries: String, #[case] addresses: usize) {
    let tree = read("xbel", &format!("<xbel>{entries}</xbel>"));
    for target in FORMATS {
        let (output, _) = convert(tree.clone(), target).unwrap();
        assert!(output.len() < 10 * entries.len());
        assert_eq!(
            read(target, &output).entries().filter_map(|entry| entry.url).count(),
            addresses
        );
    }
}

#[test]
fn a_long_title_or_base_is_not_copied_for_each_loss_or_track() {
    let (long, comments) = ("é".repeat(5000), "<!--c-->".repeat(10));
    let tree = read(
        "xspf",
        &format!(
            r#"<playlist xmlns="http://xspf.org/ns/0/" xml:base="/{long}/"><trackList>
            <track><location>a.ogg</location><title>a{long}</title>{comments}</track></trackList></playlist>"#
        ),
    );
    assert_eq!(tree.entries().next().unwrap().url, Some("a.ogg"));
    let (_, losses) = convert(tree, "opml").unwrap();
    assert_eq!((losses.len(), &*losses[0].field), (11, "xml:base"));
    assert_eq!(losses[1].place.title().unwrap().len(), 99);
}
