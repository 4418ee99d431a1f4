use std::mem;

use opml::{Document, Head, Outline};

use crate::attributes::OF_ENTRY;
use crate::kept::take_attributes;
use crate::nesting::descend;
use crate::node::Node;
use crate::record::{Record, Role};
use crate::{LossKind, Tree};

impl From<Document> for Tree {
    fn from(document: Document) -> Self {
        let expanded: Vec<usize> = match document.head.expansion_state {
            Some(_) => document.expanded().map(|visit| visit.index).collect(),
            None => Vec::new(),
        };
        let mut head = head(document.head, expanded.len());
        head.discard_extra("", document.extra);
        head.discard_envelope(document.envelope);

        let (mut nodes, mut expanded) = (Vec::new(), expanded.into_iter().peekable());
        descend(document.body, |mut outline, depth| {
            let children = mem::take(&mut outline.children);
            let mut node = Node::new("outline", nodes.len(), depth, outline.name());
            values(&mut node.record, outline);
            if expanded.next_if_eq(&nodes.len()).is_some() {
                node.record.imply(Role::Folded, "expansionState", "no");
            }
            nodes.push(node);
            children
        });
        Self::new(head, nodes)
    }
}

/// `expanded` is how many outlines its `expansionState` opens.
fn head(head: Head, expanded: usize) -> Record {
    let mut record = Record::default();
    record.add(Role::Title, "title", head.title);
    record.add(Role::Created, "dateCreated", head.date_created);
    record.add(Role::Modified, "dateModified", head.date_modified);
    record.add(Role::Creator, "ownerName", head.owner_name);
    record.add(Role::Email, "ownerEmail", head.owner_email);
    record.add(Role::Other, "ownerId", head.owner_id);
    record.add(Role::Other, "docs", head.docs);
    if let Some(state) = head.expansion_state {
        let lines = state.split([',', ' ', '\t', '\n']).filter(|line| !line.is_empty()).count();
        match expanded {
            _ if expanded == lines => record.add(Role::Expansion, "expansionState", Some(state)),
            0 => record.lose(LossKind::Invalid, "expansionState", state),
            _ => record.lose(LossKind::Altered, "expansionState", state),
        }
    }
    record.add(Role::Other, "vertScrollState", head.vert_scroll_state);
    record.add(Role::Other, "windowTop", head.window_top);
    record.add(Role::Other, "windowLeft", head.window_left);
    record.add(Role::Other, "windowBottom", head.window_bottom);
    record.add(Role::Other, "windowRight", head.window_right);
    record.discard_extra("head", head.extra);
    record
}

fn values(record: &mut Record, mut outline: Outline) {
    if outline.name() == outline.text.as_deref() {
        record.add(Role::Title, "text", outline.text);
    } else {
        record.add(Role::Title, "title", outline.title.as_deref());
    }
    record.add_named(Role::Type, "type", outline.kind);
    record.add_named(Role::FeedTitle, "title", outline.title);
    record.add(Role::FeedUrl, "xmlUrl", outline.xml_url);
    record.add(Role::SiteUrl, "htmlUrl", outline.html_url);
    record.add(Role::Description, "description", outline.description);
    record.add(Role::Other, "language", outline.language);
    record.add(Role::Other, "version", outline.version);
    record.add(Role::Url, "url", outline.url);
    record.add(Role::Created, "created", outline.created);
    record.add(Role::Other, "category", outline.category);
    record.add_named(Role::IsComment, "isComment", outline.is_comment);
    record.add_named(Role::IsBreakpoint, "isBreakpoint", outline.is_breakpoint);
    for attribute in take_attributes(&mut outline.extra) {
        record.add_attribute(OF_ENTRY, attribute);
    }
    record.discard_extra("", outline.extra);
}
