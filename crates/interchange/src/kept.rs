//! Reports kept XML as lost. It may be of any depth, so it is taken apart without recursion.

use std::mem;

use listform_core::{Attribute, Envelope, Extra, Node};

use crate::LossKind;
use crate::nesting::descend;
use crate::record::{Record, is_blank};

impl Record {
    /// `within` names the field that kept it, and is empty for the entry's own element.
    pub(crate) fn discard_extra(&mut self, within: &str, extra: Extra) {
        if extra.is_empty() {
            return;
        }
        descend(vec![(within.to_owned(), extra)], |(within, mut extra), _| {
            for attribute in take_attributes(&mut extra) {
                self.lose(LossKind::Dropped, path(&within, &attribute.name), attribute.value);
            }
            let nodes = extra.nodes_mut().map(|node| mem::replace(node, Node::Text(String::new())));
            self.discard_nodes(&within, nodes);
            let names: Vec<_> = extra.fields().map(|(name, _)| name.to_owned()).collect();
            names
                .iter()
                .map(|name| (path(&within, name), mem::take(extra.field_mut(name))))
                .collect()
        });
    }

    pub(crate) fn discard_envelope(&mut self, envelope: Envelope) {
        self.discard_nodes("", envelope.before.into_iter().chain(envelope.after));
    }

    pub(crate) fn discard_nodes(&mut self, within: &str, nodes: impl IntoIterator<Item = Node>) {
        for node in nodes {
            let name = match &node {
                Node::Element(element) => &element.name,
                Node::Text(text) if is_blank(text) => continue,
                Node::Text(_) => "stray text",
                Node::Comment(_) => "comment",
                _ => "instruction",
            };
            self.lose(LossKind::Dropped, path(within, name), summary(None, vec![node]));
        }
    }

    /// Reports an element that has a key, such as its `owner`, and any XML in it.
    pub(crate) fn discard_element(
        &mut self,
        name: &'static str,
        key: Option<impl Into<String>>,
        content: Vec<Node>,
        extra: Extra,
    ) {
        self.lose(LossKind::Dropped, name, summary(key.map(Into::into), content));
        self.discard_extra(name, extra);
    }
}

/// Takes out the attributes, and gives those that are no namespace declarations.
pub(crate) fn take_attributes(extra: &mut Extra) -> impl Iterator<Item = Attribute> + use<> {
    let has_any = !extra.attributes().is_empty();
    let attributes = if has_any { mem::take(extra.attributes_mut()) } else { Vec::new() };
    attributes.into_iter().filter(is_value)
}

fn is_value(attribute: &Attribute) -> bool {
    !attribute.is_declaration() && attribute.name != "xmlns"
}

fn path(within: &str, name: &str) -> String {
    if within.is_empty() { name.into() } else { format!("{within}/{name}") }
}

/// All the attributes and texts in the nodes, after `first`, with a space between them.
fn summary(first: Option<String>, nodes: Vec<Node>) -> String {
    let mut summary = first.unwrap_or_default();
    let mut add = |piece: &str| {
        if !is_blank(piece) {
            summary.extend([if summary.is_empty() { "" } else { " " }, piece.trim()]);
        }
    };
    descend(nodes, |node, _| {
        match node {
            Node::Element(element) => {
                for attribute in element.attributes.into_iter().filter(is_value) {
                    add(&format!("{}=\"{}\"", attribute.name, attribute.value));
                }
                return element.children;
            }
            Node::Text(text) | Node::Comment(text) => add(&text),
            Node::Instruction { target, data } => add(&format!("{target} {data}")),
            _ => {}
        }
        Vec::new()
    });
    summary
}
