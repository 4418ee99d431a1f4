//! What holds for any document built in code, and for any arrangement of an element's children.

use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use xbel::{Alias, Bookmark, Document, Element, Entry, Folder, Metadata, Node, Separator};

fn text() -> impl Strategy<Value = String> {
    "([a <>&\"'\t\r\n;#é東😀\u{85}\u{a0}\u{2028}]|]]>|&amp;|<!--){0,6}"
}

/// Few, so that aliases meet them and some are repeated.
fn id() -> impl Strategy<Value = String> {
    "[a-e]"
}

fn metadata() -> impl Strategy<Value = Vec<Metadata>> {
    let one = (text(), text(), any::<bool>()).prop_map(|(owner, inside, is_mixed)| {
        let element = Element::new("note").in_namespace("urn:app").with_text(inside.clone() + ".");
        let before = if is_mixed { Node::Text(inside + ".") } else { Node::Comment("<c>".into()) };
        Metadata::new(owner, [before, element.into()])
    });
    vec(one, 0..3)
}

fn entry() -> impl Strategy<Value = Entry> {
    let bookmark = (of(id()), of(text()), of(text()), of(text()), metadata()).prop_map(
        |(id, href, visited, title, metadata)| {
            let mut bookmark = Bookmark::default();
            (bookmark.href, bookmark.visited) = (href.map(Into::into), visited.map(Into::into));
            (bookmark.id, bookmark.title, bookmark.metadata) = (id, title, metadata);
            Entry::from(bookmark)
        },
    );
    let alias = (id(), of(id())).prop_map(|(reference, id)| {
        let mut alias = Alias::new(reference);
        id.into_iter().for_each(|id| alias.extra.set_attribute("id", id));
        Entry::from(alias)
    });
    let leaf = prop_oneof![bookmark, alias, Just(Separator::default().into())];
    leaf.prop_recursive(4, 24, 4, |inner| {
        (of(id()), of(text()), metadata(), vec(inner, 0..4)).prop_map(
            |(id, desc, metadata, entries)| {
                let mut folder = Folder::default();
                (folder.id, folder.desc) = (id, desc);
                (folder.metadata, folder.entries) = (metadata, entries);
                folder.into()
            },
        )
    })
}

fn document() -> impl Strategy<Value = Document> {
    (of(text()), metadata(), vec(entry(), 0..6)).prop_map(|(title, metadata, entries)| {
        let mut document = Document::new();
        (document.title, document.metadata, document.entries) = (title, metadata, entries);
        document
    })
}

fn dangling(document: &Document) -> usize {
    let index = document.index();
    let aliases = document.walk().filter_map(|visit| visit.entry.as_alias());
    aliases.filter(|alias| index.resolve(alias).is_none()).count()
}

const CHILDREN: &[&str] = &[
    "<info/>",
    "<INFO> </INFO>",
    "<info xmlns:x='urn:x'/>",
    "<info xmlns='urn:x'/>",
    "<info a='1'/>",
    "<info><!--c--></info>",
    "<info><metadata owner='o'/></info>",
    "<title>t</title>",
    "<desc>d</desc>",
    "<separator/>",
    "<!--c-->",
    "text",
];

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn write_then_read_is_the_identity(document in document()) {
        let written = xbel::write(&document)?;
        let read_back: Document = written.parse()?;
        prop_assert_eq!(&read_back, &document);
        prop_assert_eq!(xbel::write(&read_back)?, written);
    }

    #[test]
    fn an_empty_info_disturbs_no_neighbour(children in vec(select(CHILDREN), 0..7)) {
        let document: Document = format!("<xbel>{}</xbel>", children.concat()).parse()?;
        prop_assert_eq!(xbel::write(&document)?.parse::<Document>()?, document);
    }

    #[test]
    fn removing_accounts_for_every_entry_and_lets_no_alias_dangle(
        mut document in document(),
        id in id(),
    ) {
        let (total, dangled) = (document.walk().count(), dangling(&document));
        let removed = document.remove(&id).unwrap_or_default();
        let taken = removed.entries.iter().flat_map(Entry::walk).count() + removed.aliases.len();
        prop_assert_eq!(document.walk().count() + taken, total);
        prop_assert!(dangling(&document) <= dangled);
    }
}
