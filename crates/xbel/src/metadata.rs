//! One owner's metadata. That of other owners is left as it is (3.3).

use crate::{Bookmark, Document, Extra, Folder, Metadata};

macro_rules! metadata_methods {
    ($($holder:ty),+) => {$(
        impl $holder {
            /// This owner's metadata. Owners are compared exactly.
            pub fn metadata_of(&self, owner: &str) -> Option<&Metadata> {
                self.metadata.iter().find(|found| found.owner.as_deref() == Some(owner))
            }

            /// This owner's metadata, to edit.
            pub fn metadata_of_mut(&mut self, owner: &str) -> Option<&mut Metadata> {
                self.metadata.iter_mut().find(|found| found.owner.as_deref() == Some(owner))
            }

            /// Puts metadata in the place of what its owner had, and returns that; or else adds it
            /// last. If the owner was repeated, it no longer is.
            pub fn set_metadata(&mut self, metadata: Metadata) -> Option<Metadata> {
                set(&mut self.metadata, &mut self.extra, metadata)
            }

            /// Removes all of this owner's metadata, and returns the first. The `info` goes with
            /// the last owner; any comments and elements in it move out to `extra`.
            pub fn remove_metadata(&mut self, owner: &str) -> Option<Metadata> {
                remove(&mut self.metadata, &mut self.extra, owner)
            }
        }
    )+};
}

metadata_methods!(Document, Folder, Bookmark);

fn set(list: &mut Vec<Metadata>, extra: &mut Extra, new: Metadata) -> Option<Metadata> {
    let is_same = |old: &Metadata| new.owner.is_some() && old.owner == new.owner;
    let Some(first) = list.iter().position(is_same) else {
        list.push(new);
        return None;
    };
    take(list, extra, |index, old| index > first && is_same(old));
    Some(std::mem::replace(&mut list[first], new))
}

fn remove(list: &mut Vec<Metadata>, extra: &mut Extra, owner: &str) -> Option<Metadata> {
    let removed = take(list, extra, |_, old| old.owner.as_deref() == Some(owner))?;
    if list.is_empty() {
        let info = std::mem::take(extra.field_mut("info"));
        info.nodes().for_each(|node| extra.push(node.clone()));
    }
    Some(removed)
}

/// Removes all that `goes` picks, with comments kept in place, and gives the first.
fn take(
    list: &mut Vec<Metadata>,
    extra: &mut Extra,
    goes: impl Fn(usize, &Metadata) -> bool,
) -> Option<Metadata> {
    let (mut first, mut new_indices) = (None, Vec::with_capacity(list.len()));
    for (index, metadata) in std::mem::take(list).into_iter().enumerate() {
        new_indices.push(list.len());
        if goes(index, &metadata) {
            first.get_or_insert(metadata);
        } else {
            list.push(metadata);
        }
    }
    if first.is_some() {
        let new_index = |old: usize| new_indices.get(old).copied().unwrap_or(list.len());
        extra.field_mut("info").move_entries(new_index);
    }
    first
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Node;

    fn with_info(info: &str) -> Document {
        format!("<xbel><info>{info}</info></xbel>").parse().unwrap()
    }

    fn text(owner: &str, text: &str) -> Metadata {
        Metadata::new(owner, [Node::Text(text.into())])
    }

    const A_B_A_C: &str = "<metadata owner='a'>1</metadata><metadata owner='b'>2</metadata>\
        <metadata owner='a'>3</metadata><!--c--><metadata owner='c'/>";

    #[test]
    fn the_first_of_an_exact_owner_is_found() {
        let mut document = with_info(A_B_A_C);
        assert_eq!(document.metadata_of("a"), Some(&text("a", "1")));
        assert_eq!(document.metadata_of_mut("b"), Some(&mut text("b", "2")));
        assert_eq!(document.metadata_of("A"), None);
    }

    #[test]
    fn setting_leaves_one_for_the_owner_and_the_others_alone() {
        let mut document = with_info(A_B_A_C);
        assert_eq!(document.set_metadata(text("a", "new")), Some(text("a", "1")));
        assert_eq!(document.set_metadata(text("d", "4")), None);
        let expected = "<metadata owner='a'>new</metadata><metadata owner='b'>2</metadata>\
            <!--c--><metadata owner='c'/><metadata owner='d'>4</metadata>";
        assert_eq!(document, with_info(expected));
    }

    #[test]
    fn removing_leaves_the_others_alone() {
        let mut document = with_info(A_B_A_C);
        assert_eq!(document.remove_metadata("a"), Some(text("a", "1")));
        assert_eq!(document.remove_metadata("a"), None);
        let expected = "<metadata owner='b'>2</metadata><!--c--><metadata owner='c'/>";
        assert_eq!(document, with_info(expected));
    }

    #[test]
    fn info_goes_with_the_last_owner_and_its_comment_stays() {
        let mut document = with_info("<!--note--><metadata owner='a'/>");
        document.remove_metadata("a");
        assert!(crate::write(&document).unwrap().ends_with("<xbel>\n  <!--note-->\n</xbel>\n"));
    }
}
