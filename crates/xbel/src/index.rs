//! What aliases stand for (3.6).

use std::collections::{HashMap, HashSet};
use std::{fmt, ptr};

use crate::format::token;
use crate::{Alias, Bookmark, Document, Entry, Folder};

/// What an alias stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target<'a> {
    /// A bookmark.
    Bookmark(&'a Bookmark),
    /// A folder. It may be one that holds the alias, so take care in descending, or use
    /// [`Index::bookmarks_in`].
    Folder(&'a Folder),
    /// The whole collection, which always holds the alias.
    Root(&'a Document),
}

impl<'a> Target<'a> {
    /// Its title, which is also what to show for an alias to it (3.6).
    pub fn title(self) -> Option<&'a str> {
        let (Self::Bookmark(Bookmark { title, .. })
        | Self::Folder(Folder { title, .. })
        | Self::Root(Document { title, .. })) = self;
        title.as_deref()
    }
}

/// A document's ids. It is made in one walk, and then finds an entry or resolves an alias in
/// constant time. Where an id is repeated, the first counts.
#[derive(Clone)]
pub struct Index<'a> {
    entries: HashMap<&'a str, &'a Entry>,
    targets: HashMap<&'a str, Target<'a>>,
}

impl Document {
    /// An index of the ids, for resolving aliases and for many look-ups.
    pub fn index(&self) -> Index<'_> {
        let (mut entries, mut targets) = (HashMap::new(), HashMap::new());
        for visit in self.walk() {
            if let Some(id) = visit.entry.id() {
                entries.entry(token(id)).or_insert(visit.entry);
            }
        }
        // Each id passes its target on to the aliases that refer to it. Rings are never reached.
        let mut referrers: HashMap<&str, Vec<&str>> = HashMap::new();
        let root = self.id.as_deref().map(token);
        let mut pending = Vec::from_iter(root.map(|id| (id, Target::Root(self))));
        for (&id, entry) in entries.iter().filter(|(id, _)| Some(**id) != root) {
            match entry {
                Entry::Bookmark(bookmark) => pending.push((id, Target::Bookmark(bookmark))),
                Entry::Folder(folder) => pending.push((id, Target::Folder(folder))),
                Entry::Alias(Alias { reference: Some(reference), .. }) => {
                    referrers.entry(token(reference)).or_default().push(id);
                }
                Entry::Alias(_) | Entry::Separator(_) => {}
            }
        }
        while let Some((id, target)) = pending.pop() {
            targets.insert(id, target);
            pending.extend(referrers.remove(id).into_iter().flatten().map(|id| (id, target)));
        }
        Index { entries, targets }
    }
}

impl<'a> Index<'a> {
    /// The entry with this id, as [`Document::find`] gives it.
    pub fn find(&self, id: &str) -> Option<&'a Entry> {
        self.entries.get(token(id)).copied()
    }

    /// What the alias stands for; `None` if it dangles. An alias to an alias is invalid, but is
    /// followed if it leads somewhere.
    pub fn resolve(&self, alias: &Alias) -> Option<Target<'a>> {
        self.targets.get(token(alias.reference.as_deref()?)).copied()
    }

    /// The bookmarks under a folder and those that its aliases lead to, as "open all" needs them.
    /// Each comes once, however many ways lead to it (3.6).
    pub fn bookmarks_in(&self, folder: &'a Folder) -> impl Iterator<Item = &'a Bookmark> {
        let mut levels = vec![folder.entries.iter()];
        // By address, because two bookmarks or lists may be equal.
        let mut seen_lists = HashSet::from([ptr::from_ref(&folder.entries).addr()]);
        let mut seen_bookmarks = HashSet::new();
        std::iter::from_fn(move || {
            loop {
                let Some(entry) = levels.last_mut()?.next() else {
                    levels.pop();
                    continue;
                };
                match self.target(entry) {
                    Some(Target::Bookmark(bookmark))
                        if seen_bookmarks.insert(ptr::from_ref(bookmark).addr()) =>
                    {
                        return Some(bookmark);
                    }
                    Some(
                        Target::Folder(Folder { entries, .. })
                        | Target::Root(Document { entries, .. }),
                    ) if seen_lists.insert(ptr::from_ref(entries).addr()) => {
                        levels.push(entries.iter());
                    }
                    _ => {}
                }
            }
        })
    }

    /// What to show for an entry: a bookmark or a folder itself, or what an alias stands for.
    /// `None` for a separator or a dangling alias.
    pub fn target(&self, entry: &'a Entry) -> Option<Target<'a>> {
        match entry {
            Entry::Bookmark(bookmark) => Some(Target::Bookmark(bookmark)),
            Entry::Folder(folder) => Some(Target::Folder(folder)),
            Entry::Alias(alias) => self.resolve(alias),
            Entry::Separator(_) => None,
        }
    }
}

impl fmt::Debug for Index<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Index").field("ids", &self.entries.keys()).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::bookmark("7", Some("bookmark 7"))]
    #[case::padded(" 7 ", Some("bookmark 7"))]
    #[case::folder("f", Some("folder f"))]
    #[case::root_before_an_entry_of_its_id("top", Some("root"))]
    #[case::chain("two-steps", Some("bookmark 7"))]
    #[case::chain_to_the_root("up", Some("root"))]
    #[case::itself("itself", None)]
    #[case::ring("ping", None)]
    #[case::into_a_ring("tail", None)]
    #[case::separator("line", None)]
    #[case::nothing("nowhere", None)]
    fn resolves(#[case] reference: &str, #[case] expected: Option<&str>) {
        let document: Document = "<xbel id='top'>\
            <alias id='two-steps' ref='one-step'/><alias id='one-step' ref='7'/>\
            <folder id='f'><bookmark id='7'/></folder><folder id='7'/><bookmark id='top'/>\
            <alias id='up' ref='top'/><alias id='itself' ref='itself'/><separator id='line'/>\
            <alias id='ping' ref='pong'/><alias id='pong' ref='ping'/><alias id='tail' ref='ping'/>\
            </xbel>"
            .parse()
            .unwrap();
        let found = document.index().resolve(&Alias::new(reference)).map(|target| match target {
            Target::Bookmark(bookmark) => format!("bookmark {}", bookmark.id.as_ref().unwrap()),
            Target::Folder(folder) => format!("folder {}", folder.id.as_ref().unwrap()),
            Target::Root(_) => "root".into(),
        });
        assert_eq!(found.as_deref(), expected);
    }

    #[test]
    fn a_target_of_any_kind_has_its_title() {
        let document: Document = "<xbel id='top'><title>all</title><alias ref='top'/>\
            <folder><title>f</title></folder><bookmark><title>b</title></bookmark></xbel>"
            .parse()
            .unwrap();
        let index = document.index();
        let titles = document.entries.iter().filter_map(|entry| index.target(entry)?.title());
        assert_eq!(titles.collect::<Vec<_>>(), ["all", "f", "b"]);
    }

    #[rstest]
    #[case::own_and_equal_ones("plain", "aa")]
    #[case::each_once_in_a_circle("left", "bc")]
    #[case::from_the_other_side("right", "cb")]
    #[case::through_the_root("all", "aabcd")]
    fn a_folder_s_bookmarks_come_once(#[case] id: &str, #[case] expected: &str) {
        let document: Document = "<xbel id='top'>\
            <folder id='plain'><bookmark href='a'/><separator/><bookmark href='a'/></folder>\
            <folder id='left'><alias ref='b'/><bookmark id='b' href='b'/><alias ref='right'/></folder>\
            <folder id='right'><bookmark href='c'/><alias ref='left'/><alias ref='gone'/></folder>\
            <folder id='all'><alias ref='top'/><bookmark href='d'/></folder></xbel>"
            .parse()
            .unwrap();
        let index = document.index();
        let folder = index.find(id).and_then(Entry::as_folder).unwrap();
        let found = index.bookmarks_in(folder).map(|b| b.href.as_ref().unwrap().as_str());
        assert_eq!(found.collect::<String>(), expected);
    }
}
