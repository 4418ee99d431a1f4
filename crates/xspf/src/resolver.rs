//! The content resolver (3.4), and the order of playback (6.1).

use crate::{PlaylistView, TrackView, Uri};

/// Turns a track into something to play (3.4). [`Catalog`](crate::Catalog) is one, and so is any
/// closure of the same shape, which is also how to try several in turn.
///
/// ```
/// use xspf::{Catalog, Document, Resolver, Track, TrackView};
///
/// let catalog = Catalog::new();
/// let local_or_web = |track: &TrackView| {
///     let mut on_the_web = track.locations().filter(|uri| uri.as_str().starts_with("https:"));
///     catalog.resolve(track).or_else(|| on_the_web.next())
/// };
/// let document = Document::from_iter(["rtsp://example.org/a", "https://example.org/b"].map(Track::new));
/// let (track, location) = document.view().playback(&local_or_web).next().unwrap();
/// assert_eq!((track.index, location.as_str()), (1, "https://example.org/b"));
/// ```
pub trait Resolver {
    /// The one resource to play for this track, or `None` if there is none to be had.
    fn resolve(&self, track: &TrackView<'_>) -> Option<Uri>;
}

impl<F: Fn(&TrackView<'_>) -> Option<Uri>> Resolver for F {
    fn resolve(&self, track: &TrackView<'_>) -> Option<Uri> {
        self(track)
    }
}

impl<'a> PlaylistView<'a> {
    /// What to play, from top to bottom: one location to a track, and a track that cannot be
    /// resolved is skipped (6.1). A track is resolved only when its turn comes.
    pub fn playback<'r, R: Resolver + ?Sized>(
        &self,
        resolver: &'r R,
    ) -> impl Iterator<Item = (TrackView<'a>, Uri)> + use<'a, 'r, R> {
        self.tracks().filter_map(|track| resolver.resolve(&track).map(|location| (track, location)))
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::{Document, Track};

    #[test]
    fn playback_goes_on_past_a_failure_and_takes_one_location() {
        let mut several = Track::new("b.wma");
        several.locations.extend(["b.ogg".into(), "mirror/b.ogg".into()]);
        let tracks = [Track::new("a.wma"), several, Track::default(), Track::new("b.ogg")];
        let document = Document::from_iter(tracks);
        let ogg = |track: &TrackView| track.locations().find(|uri| uri.as_str().ends_with(".ogg"));
        let played = document.view_at("file:///m/mix").playback(&ogg as &dyn Resolver);
        let played: Vec<_> = played.map(|(track, uri)| format!("{} {uri}", track.index)).collect();
        assert_eq!(played, ["1 file:///m/b.ogg", "3 file:///m/b.ogg"]);
    }

    #[test]
    fn later_tracks_wait_for_their_turn() {
        let (document, calls) = (Document::from_iter(["a", "b"].map(Track::new)), Cell::new(0));
        let counting = |track: &TrackView| {
            calls.set(calls.get() + 1);
            track.location()
        };
        document.view().playback(&counting).next();
        assert_eq!(calls.get(), 1);
    }
}
