//! Decides among entries whose names fit a track.

use std::time::Duration;

use super::CatalogEntry;
use super::credits::is_remaster;
use super::index::NameId;
use crate::Track;

/// Encoders and databases differ by this much over one recording.
const SAME_LENGTH: Duration = Duration::from_secs(3);
/// A duration is only a hint (4.1.1.2.14.1.1.1.10). It rules an entry out if it is off by more
/// than this and by more than a tenth.
const OTHER_LENGTH: Duration = Duration::from_secs(15);

#[derive(Clone, Debug)]
pub(super) struct Candidate {
    pub(super) index: usize,
    pub(super) creator: Option<NameId>,
    pub(super) title: NameId,
    pub(super) edition: Edition,
}

/// What tells recordings of one title apart.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edition {
    /// The index of the album's first entry.
    pub(super) album: Option<usize>,
    /// Whether the album is one of live recordings, remixes or the like.
    pub(super) is_variant: bool,
    pub(super) duration: Option<Duration>,
    pub(super) guests: Option<NameId>,
}

impl Edition {
    pub(super) fn confirms(self, other: Self) -> bool {
        self.is_on_same_album(other) || self.has_same_length(other)
    }

    pub(super) fn is_on_another_album(self, other: Self) -> bool {
        self.album.zip(other.album).is_some_and(|(own, other)| own != other)
    }

    fn is_on_same_album(self, other: Self) -> bool {
        self.album.is_some() && self.album == other.album
    }

    fn has_same_length(self, other: Self) -> bool {
        self.duration.zip(other.duration).is_some_and(|(a, b)| a.abs_diff(b) <= SAME_LENGTH)
    }

    /// Another album alone does not: compilations repeat recordings.
    fn rules_out(self, other: Self) -> bool {
        let is_far = |(a, b): (Duration, Duration)| a.abs_diff(b) > OTHER_LENGTH.max(a.max(b) / 10);
        self.duration.zip(other.duration).is_some_and(is_far)
            || self.guests.zip(other.guests).is_some_and(|(own, other)| own != other)
            || (self.is_on_another_album(other)
                && (self.is_variant || other.is_variant)
                && !self.has_same_length(other))
    }
}

/// The index of the entry that is meant; `None` if there is none, or no telling which.
pub(super) fn choose(
    mut candidates: Vec<&Candidate>,
    wanted: Edition,
    track: &Track,
    entries: &[CatalogEntry],
) -> Option<usize> {
    candidates.retain(|found| !found.edition.rules_out(wanted));
    prefer(&mut candidates, |found| wanted.guests.is_some() && found.edition.guests.is_some());
    prefer(&mut candidates, |found| found.edition.is_on_same_album(wanted));
    prefer(&mut candidates, |found| found.edition.has_same_length(wanted));
    // From here on the signs are too weak to choose between songs.
    let first = *candidates.first()?;
    if candidates.iter().any(|found| (found.creator, found.title) != (first.creator, first.title)) {
        return None;
    }
    prefer(&mut candidates, |found| found.edition.guests == wanted.guests);
    prefer(&mut candidates, |found| found.edition.is_variant == wanted.is_variant);
    prefer(&mut candidates, |found| entries[found.index].title == track.title);
    prefer(&mut candidates, |found| entries[found.index].creator == track.creator);
    prefer(&mut candidates, |found| {
        is_remaster(&entries[found.index].title) == is_remaster(&track.title)
    });
    are_copies(&candidates).then(|| candidates[0].index)
}

/// Keeps the candidates that fit, if any does.
fn prefer(candidates: &mut Vec<&Candidate>, fits: impl Fn(&Candidate) -> bool) {
    if candidates.len() > 1 && candidates.iter().any(|found| fits(found)) {
        candidates.retain(|found| fits(found));
    }
}

/// Whether entries of one name are one recording: no guests or lengths differ, and either all
/// lengths are known or no albums differ.
fn are_copies(candidates: &[&Candidate]) -> bool {
    let lengths = || candidates.iter().filter_map(|found| found.edition.duration);
    let albums = || candidates.iter().filter_map(|found| found.edition.album);
    let spread = lengths().max().zip(lengths().min()).map(|(most, least)| most - least);
    spread.is_none_or(|spread| spread <= SAME_LENGTH)
        && candidates.iter().all(|found| found.edition.guests == candidates[0].edition.guests)
        && (lengths().count() == candidates.len() || albums().min() == albums().max())
}
