use rss091::{Channel, Document, Extra, Image, Item, Listed, TextInput};

use crate::Tree;
use crate::node::Node;
use crate::record::{Record, Role};

impl From<Document> for Tree {
    fn from(mut document: Document) -> Self {
        let items = std::mem::take(&mut document.channel.items);
        let mut head = channel(document.channel);
        head.discard_extra("", document.extra);
        head.discard_envelope(document.envelope);
        Self::new(
            head,
            items.into_iter().enumerate().map(|(index, item)| node(index, item)).collect(),
        )
    }
}

fn channel(channel: Channel) -> Record {
    let mut head = Record::default();
    head.add(Role::Title, "title", channel.title);
    head.add(Role::Info, "link", channel.link);
    head.add(Role::Description, "description", channel.description);
    head.add(Role::Language, "language", channel.language);
    head.discard("rating", channel.rating);
    head.discard("copyright", channel.copyright);
    head.add(Role::Created, "pubDate", channel.pub_date);
    head.add(Role::Modified, "lastBuildDate", channel.last_build_date);
    head.discard("docs", channel.docs);
    head.add(Role::Email, "managingEditor", channel.managing_editor);
    head.discard("webMaster", channel.web_master);
    if let Some(picture) = channel.image {
        image(&mut head, picture);
    }
    if let Some(input) = channel.text_input {
        text_input(&mut head, input);
    }
    skip_list(&mut head, "skipHours/hour", channel.skip_hours);
    skip_list(&mut head, "skipDays/day", channel.skip_days);
    head.discard_extra("", channel.extra);
    head
}

fn image(head: &mut Record, image: Image) {
    head.add(Role::Image, "image/url", image.url);
    // These two usually repeat the channel's.
    let title = image.title.filter(|title| head.get(Role::Title) != Some(title));
    let link = image.link.filter(|link| head.get(Role::Info) != Some(link.as_str()));
    head.discard("image/title", title);
    head.discard("image/link", link);
    head.discard("image/width", image.width);
    head.discard("image/height", image.height);
    head.discard("image/description", image.description);
    head.discard_extra("image", image.extra);
}

fn text_input(head: &mut Record, input: TextInput) {
    head.discard("textinput/title", input.title);
    head.discard("textinput/link", input.link);
    head.discard("textinput/description", input.description);
    head.discard("textinput/name", input.name);
    head.discard_extra("textinput", input.extra);
}

fn skip_list(head: &mut Record, field: &'static str, list: Option<Vec<Listed<impl Into<String>>>>) {
    for listed in list.into_iter().flatten() {
        head.discard(field, Some(listed.value));
        head.discard_extra(field, listed.extra);
    }
}

fn node(index: usize, mut item: Item) -> Node {
    let mut node = Node::new("item", index, 0, item.title.as_deref());
    node.record.add(Role::Title, "title", item.title);
    node.record.add(Role::Url, "link", item.link);
    node.record.add(Role::Description, "description", item.description);
    node.record.add(Role::Created, "pubDate", take_pub_date(&mut item.extra));
    node.record.discard_extra("", item.extra);
    node
}

/// An item has a date from RSS 2.0 on. It is taken if it holds just its text.
fn take_pub_date(extra: &mut Extra) -> Option<String> {
    let mut date = None;
    extra.retain(|node| {
        if let Some(element) = node.as_element().filter(|element| element.name == "pubDate")
            && date.is_none()
            && element.namespace.is_none()
            && element.attributes.is_empty()
            && let [rss091::Node::Text(text)] = &element.children[..]
        {
            date = Some(text.trim().to_owned());
            return false;
        }
        true
    });
    date
}
