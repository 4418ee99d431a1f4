//! Writing and reading are each other's reverse, for any playlist built in code; and a catalog
//! finds what it was given, whatever the names.

use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use xspf::{
    Ancestor, Catalog, CatalogEntry, Document, Element, Extension, Link, Meta, Node, Track,
};

fn text() -> impl Strategy<Value = String> {
    "([a <>&\"'\t\r\n;#é東😀\u{85}\u{a0}\u{2028}]|]]>|&amp;|<!--){0,6}"
}

/// A URI, number or date, which has no white space around it.
fn token() -> impl Strategy<Value = String> {
    text().prop_map(|text| text.trim_matches([' ', '\t', '\r', '\n']).into())
}

fn extension() -> impl Strategy<Value = Extension> {
    let application = prop_oneof![text(), Just("http://www.videolan.org/vlc/playlist/0".into())];
    (application, of(text())).prop_map(|(application, inside)| {
        let mut extension = Extension::new(application);
        if let Some(inside) = inside {
            let note = Element::new("note").in_namespace("urn:app").with_text(inside + ".");
            extension.content = vec![note.into(), Element::new("track").into()];
        }
        extension.extra.set_attribute("xml:base", "..");
        extension
    })
}

prop_compose! {
    fn track()(
        locations in vec(token(), 0..3),
        (title, album, duration, base) in (of(text()), of(text()), of(token()), of(text())),
        links in vec((text(), token()), 0..2),
        extensions in vec(extension(), 0..2),
    ) -> Track {
        let mut track = Track::default();
        track.locations = locations.iter().map(|uri| uri.as_str().into()).collect();
        (track.title, track.album, track.duration) = (title, album, duration.map(Into::into));
        track.links = links.into_iter().map(|(rel, uri)| Link::new(rel, uri)).collect();
        track.extensions = extensions;
        if let Some(base) = base {
            track.extra.set_attribute("xml:base", base);
            track.extra.push(Node::Comment(" <kept> ".into()));
        }
        track
    }
}

prop_compose! {
    fn document()(
        tracks in vec(track(), 0..4),
        (annotation, location, date) in (of(text()), of(token()), of(token())),
        attribution in of(vec((any::<bool>(), token()), 0..3)),
        metas in vec((text(), text()), 0..3),
        extensions in vec(extension(), 0..3),
    ) -> Document {
        let ancestor = |(is_location, uri): (bool, String)| match is_location {
            true => Ancestor::Location(uri.as_str().into()),
            false => Ancestor::Identifier(uri.as_str().into()),
        };
        let mut document = Document::from_iter(tracks);
        (document.annotation, document.extensions) = (annotation, extensions);
        (document.location, document.date) = (location.map(Into::into), date.map(Into::into));
        document.attribution = attribution.map(|list| list.into_iter().map(ancestor).collect());
        document.metas = metas.into_iter().map(|(rel, value)| Meta::new(rel, value)).collect();
        document
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn write_then_read_is_the_identity(document in document()) {
        let written = xspf::write(&document)?;
        let read_back: Document = written.parse()?;
        prop_assert_eq!(&read_back, &document);
        prop_assert_eq!(xspf::write(&read_back)?, written);
    }

    #[test]
    fn a_catalog_finds_any_title_that_it_has(
        titles in vec(r"\S(\PC|[ ,#$0-9]|the|ing|part ){0,12}", 1..6),
        location in r"x:/(\PC|%){0,8}",
    ) {
        let entry = |title| CatalogEntry::named(location.as_str(), "Band", title);
        let catalog: Catalog = titles.iter().map(entry).collect();
        for title in titles {
            let mut track = Track::default();
            (track.creator, track.title) = (Some("band".into()), Some(title.clone()));
            let found = catalog.find(&Document::from_iter([track]).view().track(0).unwrap());
            prop_assert_eq!(found.and_then(|found| found.entry.title.clone()), Some(title));
        }
    }
}
