//! Writing and reading are each other's reverse, for any document built in code.

use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use rss091::{Attribute, Channel, Document, Element, Image, Item, Node, Number, TextInput};

fn text() -> impl Strategy<Value = String> {
    "([a <>&\"'\t\r\n;#é東😀\u{85}\u{a0}\u{2028}]|]]>|&amp;|&eacute;|<!--|<b>){0,6}"
}

/// A date, number or address: white space around it is no part of it.
fn token<T: From<String> + std::fmt::Debug>() -> impl Strategy<Value = T> {
    text().prop_map(|text| text.trim_matches([' ', '\t', '\r', '\n']).to_owned().into())
}

prop_compose! {
    fn item()(title in of(text()), link in of(token()), description in of(text()), kept in of(text()))
        -> Item
    {
        let mut item = Item::default();
        (item.title, item.link, item.description) = (title, link, description);
        if let Some(kept) = kept {
            item.extra.attributes_mut().push(Attribute::new("note", &kept));
            item.extra.push(Element::new("title").in_namespace("urn:app").with_text(kept + "."));
            item.extra.push(Node::Comment(" &eacute; ".into()));
        }
        item
    }
}

prop_compose! {
    fn image()(title in of(text()), url in of(token()), width in of(token())) -> Image {
        let mut image = Image::default();
        (image.title, image.url, image.width) = (title, url, width);
        image
    }
}

prop_compose! {
    fn text_input()(name in of(text()), link in of(token())) -> TextInput {
        let mut input = TextInput::default();
        (input.name, input.link) = (name, link);
        input
    }
}

prop_compose! {
    fn channel()(
        title in of(text()),
        date in of(token()),
        image in of(image()),
        text_input in of(text_input()),
        hours in of(vec(token::<Number>().prop_map_into(), 0..3)),
        days in of(vec(text().prop_map_into(), 0..3)),
        items in vec(item(), 0..4),
    ) -> Channel {
        let mut channel = Channel::default();
        (channel.title, channel.pub_date, channel.items) = (title, date, items);
        (channel.image, channel.text_input) = (image, text_input);
        (channel.skip_hours, channel.skip_days) = (hours, days);
        channel
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn write_then_read_is_the_identity(
        version in of(select(&["0.91", "0.92", "2.0"][..])),
        channel in channel(),
    ) {
        let mut document = Document::from(channel);
        document.version = version.map(Into::into);
        let written = rss091::write(&document)?;
        let read_back: Document = written.parse()?;
        prop_assert_eq!(&read_back, &document);
        prop_assert_eq!(rss091::write(&read_back)?, written);
    }
}
