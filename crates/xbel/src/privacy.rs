//! What should not leave the user's machine when bookmarks are exchanged (2.1).

use crate::format::is_own;
use crate::{Alias, Attribute, Document, Entry, Extra, Node, Separator};

impl Document {
    /// Removes every `visited` date and all metadata, before the bookmarks are shared (2.1). That
    /// includes any that stand where XBEL has no place for them, such as the `info` that KDE keeps
    /// under a separator. Other dates, comments and extensions in a namespace stay.
    pub fn remove_private_data(&mut self) {
        let namespace = self.envelope.namespace.as_deref();
        self.metadata.clear();
        clean(&mut self.extra, namespace);
        let mut pending: Vec<&mut Entry> = self.entries.iter_mut().collect();
        while let Some(entry) = pending.pop() {
            let extra = match entry {
                Entry::Folder(folder) => {
                    folder.metadata.clear();
                    pending.extend(&mut folder.entries);
                    &mut folder.extra
                }
                Entry::Bookmark(bookmark) => {
                    bookmark.metadata.clear();
                    bookmark.visited = None;
                    &mut bookmark.extra
                }
                Entry::Separator(Separator { extra }) | Entry::Alias(Alias { extra, .. }) => extra,
            };
            clean(extra, namespace);
        }
    }
}

/// Kept XML may hold a second `info`, or a whole bookmark that is out of place.
fn clean(extra: &mut Extra, namespace: Option<&str>) {
    if extra.is_empty() {
        return;
    }
    let is_public_attribute = |it: &Attribute| !it.name.eq_ignore_ascii_case("visited");
    let is_public = |node: &Node| {
        let is = |name| node.as_element().is_some_and(|kept| is_own(kept, name, namespace));
        !is("info") && !is("metadata")
    };
    *extra.field_mut("info") = Extra::default();
    extra.attributes_mut().retain(is_public_attribute);
    extra.retain(is_public);
    let mut pending: Vec<&mut Node> = extra.nodes_mut().collect();
    while let Some(node) = pending.pop() {
        if let Node::Element(element) = node {
            element.attributes.retain(is_public_attribute);
            element.children.retain(is_public);
            pending.extend(&mut element.children);
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    /// `@` stands for an `info`.
    fn parse(content: &str) -> Document {
        let info = "<info><!--secret--><metadata owner='urn:app'>secret</metadata></info>";
        format!("<xbel xmlns:x='urn:x'>{}</xbel>", content.replace('@', info)).parse().unwrap()
    }

    #[rstest]
    #[case::everywhere(
        "@<folder>@<bookmark href='a' added='2003' modified='2004' visited='2005'>@</bookmark></folder>",
        "<folder><bookmark href='a' added='2003' modified='2004'/></folder>"
    )]
    #[case::under_a_separator(
        "<separator visited='2005'><title>t</title>@</separator>",
        "<separator><title>t</title></separator>"
    )]
    #[case::repeated(
        "<bookmark visited='1' Visited='2'>@@<INFO>secret</INFO></bookmark>",
        "<bookmark/>"
    )]
    #[case::outside_info("<bookmark><metadata>secret</metadata></bookmark>", "<bookmark/>")]
    #[case::in_a_kept_bookmark(
        "<x:bin><bookmark visited='2005'>@</bookmark></x:bin>",
        "<x:bin><bookmark/></x:bin>"
    )]
    #[case::extensions_stay(
        "<!--c--><x:info/><info xmlns='urn:y'/><folder x:visited='1'/>",
        "<!--c--><x:info/><info xmlns='urn:y'/><folder x:visited='1'/>"
    )]
    fn removes(#[case] before: &str, #[case] after: &str) {
        let mut document = parse(before);
        document.remove_private_data();
        assert_eq!(document, parse(after));
    }

    #[test]
    fn a_root_with_a_prefix_hides_nothing() {
        let text = "<b:xbel xmlns:b='urn:b'><b:separator><b:info/></b:separator></b:xbel>";
        let mut document: Document = text.parse().unwrap();
        document.remove_private_data();
        assert_eq!(document.entries, [Separator::default().into()]);
    }
}
