//! Gathers the entries whose creator and title fit a track.

use std::collections::HashMap;
use std::time::Duration;

use super::choice::{self, Candidate, Edition};
use super::index::{NameId, NameIndex};
use super::name::Name;
use super::{CatalogEntry, MatchedBy};
use crate::Track;

/// More namesakes than this are not gone through: only an album can single one of them out.
const CROWD: usize = 256;

/// Entries are named by their index in the catalog.
#[derive(Clone, Debug, Default)]
pub(super) struct ByNames {
    /// One for each entry; `None` if it has no title.
    candidates: Vec<Option<Candidate>>,
    creators: NameIndex,
    titles: NameIndex,
    albums: HashMap<String, usize>,
    groups: HashMap<(NameId, Sharing), Vec<usize>>,
}

/// What a group of entries has in common besides the title.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Sharing {
    Nothing,
    Creator(Option<NameId>),
    Album(usize),
}

impl ByNames {
    pub(super) fn push(&mut self, entry: &CatalogEntry) {
        let index = self.candidates.len();
        let Some(title) = Name::of(&entry.title).map(|name| self.titles.insert(&name)) else {
            return self.candidates.push(None);
        };
        let creator = Name::of_creator(&entry.creator).map(|name| self.creators.insert(&name));
        let album = Name::of(&entry.album);
        let album_id = album.as_ref().map(|name| *self.albums.entry(name.key()).or_insert(index));
        let groups = [Sharing::Nothing, Sharing::Creator(creator)];
        for sharing in groups.into_iter().chain(album_id.map(Sharing::Album)) {
            self.groups.entry((title, sharing)).or_default().push(index);
        }
        let edition = self.edition(album, entry.duration);
        self.candidates.push(Some(Candidate { index, creator, title, edition }));
    }

    pub(super) fn have_one_title(&self, one: usize, other: usize) -> bool {
        let title = |index: usize| self.candidates[index].as_ref().map(|entry| entry.title);
        title(one) == title(other)
    }

    pub(super) fn find(
        &self,
        track: &Track,
        entries: &[CatalogEntry],
    ) -> Option<(usize, MatchedBy)> {
        let title = Name::of(&track.title)?;
        let wanted = self.edition(Name::of(&track.album), track.length());
        let (candidates, by) = match Name::of_creator(&track.creator) {
            Some(creator) => self.with_both(&creator, &title, wanted),
            None => (self.with_title(&title, wanted), MatchedBy::Name),
        };
        Some((choice::choose(candidates, wanted, track, entries)?, by))
    }

    fn with_both(
        &self,
        creator: &Name,
        title: &Name,
        wanted: Edition,
    ) -> (Vec<&Candidate>, MatchedBy) {
        // A name that the catalog knows is no misspelling of another.
        let (exact_creator, exact_title) = (self.creators.exact(creator), self.titles.exact(title));
        let creators = exact_creator.map_or_else(|| self.creators.similar(creator), |id| vec![id]);
        let titles = exact_title.map_or_else(|| self.titles.similar(title), |id| vec![id]);
        let mut found = Vec::new();
        for &creator in &creators {
            for &title in &titles {
                found.extend(self.group(title, Sharing::Creator(Some(creator)), wanted));
            }
        }
        if let (true, Some(title)) = (found.is_empty(), exact_title) {
            let anonymous = self.group(title, Sharing::Creator(None), wanted);
            found.extend(anonymous.filter(|entry| entry.edition.confirms(wanted)));
            return (found, MatchedBy::Name);
        }
        (found, exact_creator.and(exact_title).map_or(MatchedBy::SimilarName, |_| MatchedBy::Name))
    }

    /// A title is little to go on, so it must be exact and the album must not differ.
    fn with_title(&self, title: &Name, wanted: Edition) -> Vec<&Candidate> {
        let Some(id) = self.titles.exact(title) else { return Vec::new() };
        let is_generic = title.is_generic();
        let fits = |entry: &&Candidate| {
            !entry.edition.is_on_another_album(wanted)
                && (!is_generic || entry.edition.confirms(wanted))
        };
        self.group(id, Sharing::Nothing, wanted).filter(fits).collect()
    }

    fn group(
        &self,
        title: NameId,
        sharing: Sharing,
        wanted: Edition,
    ) -> impl Iterator<Item = &Candidate> {
        let members = |sharing| self.groups.get(&(title, sharing)).map_or(&[][..], Vec::as_slice);
        let if_few = |sharing| Some(members(sharing)).filter(|members| members.len() <= CROWD);
        let few = if_few(sharing).or_else(|| if_few(Sharing::Album(wanted.album?)));
        let entries =
            few.into_iter().flatten().filter_map(|&index| self.candidates[index].as_ref());
        entries.filter(move |entry| {
            [Sharing::Nothing, Sharing::Creator(entry.creator)].contains(&sharing)
        })
    }

    fn edition(&self, album: Option<Name>, duration: Option<Duration>) -> Edition {
        // No entry has this index, so an album that the catalog lacks equals none of its own.
        let id = |album: &Name| self.albums.get(&album.key()).copied().unwrap_or(usize::MAX);
        Edition {
            album: album.as_ref().map(id),
            is_variant: album.is_some_and(|album| album.names_a_variant()),
            // Writers put 0 for "unknown", and some put seconds for milliseconds.
            duration: duration.filter(|duration| duration.as_secs() > 0),
        }
    }
}
