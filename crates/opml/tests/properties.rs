//! Writing and reading are each other's reverse, for any document built in code.

use opml::{Attribute, Document, Element, Node, Outline};
use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn text() -> impl Strategy<Value = String> {
    "([a <>&\"'\t\r\n;#é東😀\u{85}\u{a0}\u{2028}]|]]>|&amp;|<!--){0,6}"
}

fn outline() -> impl Strategy<Value = Outline> {
    let leaf = (of(text()), of(text()), of(text()), of(text()), of(text())).prop_map(
        |(name, address, flag, note, inside)| {
            let mut outline = Outline::default();
            (outline.text, outline.xml_url) = (name, address.map(Into::into));
            outline.is_comment = flag.map(Into::into);
            outline.extra.attributes_mut().extend(note.map(|note| Attribute::new("_note", note)));
            if let Some(inside) = inside {
                let element = Element::new("note").in_namespace("urn:app").with_text(inside + ".");
                outline.extra.push(element);
                outline.extra.push(Node::Comment(" <kept> ".into()));
            }
            outline
        },
    );
    leaf.prop_recursive(4, 24, 4, |inner| {
        (inner.clone(), vec(inner, 0..4)).prop_map(|(mut parent, children)| {
            parent.children = children;
            parent
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn write_then_read_is_the_identity(title in of(text()), body in vec(outline(), 0..4)) {
        let mut document = Document::new();
        (document.head.title, document.body) = (title, body);
        let written = opml::write(&document)?;
        let read_back: Document = written.parse()?;
        prop_assert_eq!(&read_back, &document);
        prop_assert_eq!(opml::write(&read_back)?, written);
    }
}
