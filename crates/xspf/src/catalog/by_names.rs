//! Gathers the entries whose creator and title fit a track.

use std::collections::HashMap;
use std::time::Duration;

use super::choice::{self, Candidate, Edition};
use super::index::{NameId, NameIndex};
use super::name::Name;
use super::slip::Role;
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
    /// Those filed as "Family, Given", by the key of "Given Family".
    filed_creators: HashMap<String, NameId>,
    titles: NameIndex,
    guests: NameIndex,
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
        let Some(title) = Name::of(&entry.title) else { return self.candidates.push(None) };
        let creator = Name::of_creator(&entry.creator);
        let guests = guests(&title, creator.as_ref());
        if let Some(guests) = guests {
            self.guests.insert(guests);
        }
        let (title, creator) =
            (self.titles.insert(&title), creator.as_ref().map(|name| self.creators.insert(name)));
        if let Some((turned, id)) = Name::turned_round(&entry.creator).zip(creator) {
            self.filed_creators.entry(turned.key()).or_insert(id);
        }
        let album = Name::of(&entry.album);
        let album_id = album.as_ref().map(|name| *self.albums.entry(name.key()).or_insert(index));
        let groups = [Sharing::Nothing, Sharing::Creator(creator)];
        for sharing in groups.into_iter().chain(album_id.map(Sharing::Album)) {
            self.groups.entry((title, sharing)).or_default().push(index);
        }
        let edition = self.edition(album, entry.duration, guests);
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
        let creator = Name::of_creator(&track.creator);
        let guests = guests(&title, creator.as_ref());
        let wanted = self.edition(Name::of(&track.album), track.length(), guests);
        let (candidates, by) = match &creator {
            Some(name) => {
                self.with_both((name, Name::turned_round(&track.creator)), &title, wanted)
            }
            None => (self.with_title(&title, wanted), MatchedBy::Name),
        };
        Some((choice::choose(candidates, wanted, track, entries)?, by))
    }

    /// `turned` is the creator's name turned round at its comma.
    fn with_both(
        &self,
        (creator, turned): (&Name, Option<Name>),
        title: &Name,
        wanted: Edition,
    ) -> (Vec<&Candidate>, MatchedBy) {
        let readings = [
            self.creators.exact(creator),
            turned.and_then(|name| self.creators.exact(&name)),
            self.filed_creators.get(&creator.key()).copied(),
        ];
        let mut creators: Vec<_> = readings.into_iter().flatten().collect();
        let exact_title = self.titles.exact(title);
        let is_exact = !creators.is_empty() && exact_title.is_some();
        let titles =
            exact_title.map_or_else(|| self.titles.similar(title, Role::Title), |id| vec![id]);
        let by_creator = |creator: NameId| {
            let sharing = Sharing::Creator(Some(creator));
            titles.iter().flat_map(move |&title| self.group(title, sharing, wanted))
        };
        // A name that the catalog knows is no misspelling of another.
        if creators.is_empty() {
            creators = self.creators.similar(creator, Role::Creator);
        } else {
            // These are one creator, so the first that has the title will do.
            creators.retain(|&creator| by_creator(creator).next().is_some());
            creators.truncate(1);
        }
        let found: Vec<_> = creators.into_iter().flat_map(by_creator).collect();
        if let (true, Some(title)) = (found.is_empty(), exact_title) {
            let anonymous = self.group(title, Sharing::Creator(None), wanted);
            let confirmed = anonymous.filter(|entry| entry.edition.confirms(wanted));
            return (confirmed.collect(), MatchedBy::Name);
        }
        (found, if is_exact { MatchedBy::Name } else { MatchedBy::SimilarName })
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

    fn edition(
        &self,
        album: Option<Name>,
        duration: Option<Duration>,
        guests: Option<&Name>,
    ) -> Edition {
        // No entry has this index, so an album that the catalog lacks equals none of its own.
        let id = |album: &Name| self.albums.get(&album.key()).copied().unwrap_or(usize::MAX);
        Edition {
            album: album.as_ref().map(id),
            is_variant: album.is_some_and(|album| album.names_a_variant()),
            // Writers put 0 for "unknown", and some put seconds for milliseconds.
            duration: duration.filter(|duration| duration.as_secs() > 0),
            guests: guests.map(|name| self.guests_id(name)),
        }
    }

    fn guests_id(&self, name: &Name) -> NameId {
        self.guests.exact(name).unwrap_or_else(|| {
            match self.guests.similar(name, Role::Creator)[..] {
                [only] => only,
                _ => NameId::UNKNOWN,
            }
        })
    }
}

/// Taggers put them after either name.
fn guests<'a>(title: &'a Name, creator: Option<&'a Name>) -> Option<&'a Name> {
    title.guests.as_deref().or_else(|| creator?.guests.as_deref())
}
