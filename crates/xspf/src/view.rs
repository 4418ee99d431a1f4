//! Relative URIs (6.2): resolved by each `xml:base` around them, then by the playlist's address.

use std::sync::Arc;

use crate::format::XML_BASE;
use crate::{Document, Extra, Link, Listed, Track, Uri};

impl Document {
    /// The playlist with its URIs resolved by `xml:base` alone. Where that gives no absolute base,
    /// they stay relative to the playlist's own address.
    pub fn view(&self) -> PlaylistView<'_> {
        PlaylistView { document: self, address: None, base: Base::default().inside(&self.extra) }
    }

    /// The playlist with its URIs resolved by `xml:base`, then by the address that it was read
    /// from. For a file, that is [`Uri::from_path`] of its absolute path.
    ///
    /// ```
    /// let document = xspf::Document::from_iter([xspf::Track::new("../songs/a.ogg")]);
    /// let track = document.view_at("https://example.org/lists/mix.xspf").track(0).unwrap();
    /// assert_eq!(track.location().unwrap(), "https://example.org/songs/a.ogg");
    /// ```
    pub fn view_at(&self, address: impl AsRef<str>) -> PlaylistView<'_> {
        let address = Base::default().changed_to(address.as_ref());
        PlaylistView { document: self, base: address.inside(&self.extra), address: address.0 }
    }
}

/// A playlist whose URIs come resolved. One that is empty counts as absent.
#[derive(Clone, Debug)]
pub struct PlaylistView<'a> {
    /// The playlist, for everything else.
    pub document: &'a Document,
    pub(crate) address: Option<Arc<Uri>>,
    base: Base,
}

impl<'a> PlaylistView<'a> {
    /// Every track, in order.
    pub fn tracks(&self) -> impl ExactSizeIterator<Item = TrackView<'a>> + use<'a> {
        let (playlist, list) = (self.clone(), self.inside("trackList"));
        let tracks = self.document.tracks.iter().enumerate();
        tracks.map(move |(index, track)| playlist.view_of(index, track, &list))
    }

    /// The track at `index`, from 0.
    pub fn track(&self, index: usize) -> Option<TrackView<'a>> {
        Some(self.view_of(index, self.document.tracks.get(index)?, &self.inside("trackList")))
    }

    /// Its `info`.
    pub fn info(&self) -> Option<Uri> {
        self.field("info", &self.document.info)
    }

    /// Its `location`.
    pub fn location(&self) -> Option<Uri> {
        self.field("location", &self.document.location)
    }

    /// Its `identifier`.
    pub fn identifier(&self) -> Option<Uri> {
        self.field("identifier", &self.document.identifier)
    }

    /// Its `image`.
    pub fn image(&self) -> Option<Uri> {
        self.field("image", &self.document.image)
    }

    /// Its `license`.
    pub fn license(&self) -> Option<Uri> {
        self.field("license", &self.document.license)
    }

    /// The locations and identifiers in its `attribution`, the latest first.
    pub fn attribution(&self) -> impl Iterator<Item = Uri> + use<'a> {
        let base = self.inside("attribution");
        let uris = self.document.attribution.iter().flatten().map(|ancestor| ancestor.uri());
        uris.filter_map(move |uri| base.target(uri, &uri.extra))
    }

    /// Each `link`, with what it points to.
    pub fn links(&self) -> impl Iterator<Item = (&'a Link, Uri)> + use<'a> {
        self.base.links(&self.document.links)
    }

    /// Any other URI of a child of `playlist`, such as a `rel`. `extra` is that child's, since it
    /// may have an `xml:base` of its own.
    pub fn resolve(&self, uri: &Uri, extra: &Extra) -> Uri {
        self.base.inside(extra).resolve(uri)
    }

    fn view_of(&self, index: usize, track: &'a Track, list: &Base) -> TrackView<'a> {
        TrackView { index, track, playlist: self.clone(), base: list.inside(&track.extra) }
    }

    fn inside(&self, name: &str) -> Base {
        self.base.inside(self.document.extra.field(name))
    }

    fn field(&self, name: &str, uri: &Option<Uri>) -> Option<Uri> {
        self.base.target(uri.as_ref()?, self.document.extra.field(name))
    }
}

/// A track whose URIs come resolved. One that is empty counts as absent.
#[derive(Clone, Debug)]
pub struct TrackView<'a> {
    /// Its place in [`Document::tracks`].
    pub index: usize,
    /// The track, for everything else.
    pub track: &'a Track,
    playlist: PlaylistView<'a>,
    base: Base,
}

impl<'a> TrackView<'a> {
    /// Its locations, in order.
    pub fn locations(&self) -> impl Iterator<Item = Uri> + use<'a> {
        self.base.targets(&self.track.locations)
    }

    /// The first of its locations.
    pub fn location(&self) -> Option<Uri> {
        self.locations().next()
    }

    /// Its identifiers, in order.
    pub fn identifiers(&self) -> impl Iterator<Item = Uri> + use<'a> {
        self.base.targets(&self.track.identifiers)
    }

    /// Its `info`.
    pub fn info(&self) -> Option<Uri> {
        self.field("info", &self.track.info)
    }

    /// The image to show: its own, or else the playlist's (4.1.1.2.7).
    pub fn image(&self) -> Option<Uri> {
        self.field("image", &self.track.image).or_else(|| self.playlist.image())
    }

    /// Each `link`, with what it points to.
    pub fn links(&self) -> impl Iterator<Item = (&'a Link, Uri)> + use<'a> {
        self.base.links(&self.track.links)
    }

    /// Any other URI of a child of `track`, such as a `rel`. `extra` is that child's, since it may
    /// have an `xml:base` of its own.
    pub fn resolve(&self, uri: &Uri, extra: &Extra) -> Uri {
        self.base.inside(extra).resolve(uri)
    }

    fn field(&self, name: &str, uri: &Option<Uri>) -> Option<Uri> {
        self.base.target(uri.as_ref()?, self.track.extra.field(name))
    }
}

/// The base URI in force in an element, if there is any. Most tracks share their list's.
#[derive(Clone, Debug, Default)]
struct Base(Option<Arc<Uri>>);

impl Base {
    /// The base in a child element.
    fn inside(&self, child: &Extra) -> Self {
        self.changed_to(child.attribute(XML_BASE).unwrap_or_default())
    }

    fn changed_to(&self, base: &str) -> Self {
        if base.trim().is_empty() {
            return self.clone();
        }
        // A Windows folder has to become a URI before anything can be resolved against it.
        let is_windows_path = base.contains('\\') && !base.contains("://");
        let base = if is_windows_path { Uri::from_windows_path(base) } else { base.into() };
        // A last `.` or `..` names a folder, which only resolving spells out.
        Self(Some(Arc::new(base.resolve(self.0.as_deref().map_or("", Uri::as_str)))))
    }

    fn resolve(&self, uri: &Uri) -> Uri {
        self.0.as_deref().map_or_else(|| uri.clone(), |base| uri.resolve(base))
    }

    /// By RFC 3986 an empty URI is the playlist itself, but writers mean "none" by it.
    fn target(&self, uri: &Uri, element: &Extra) -> Option<Uri> {
        (!uri.as_str().trim().is_empty()).then(|| self.inside(element).resolve(uri))
    }

    fn targets<'a>(&self, uris: &'a [Listed<Uri>]) -> impl Iterator<Item = Uri> + use<'a> {
        let base = self.clone();
        uris.iter().filter_map(move |uri| base.target(uri, &uri.extra))
    }

    fn links<'a>(&self, links: &'a [Link]) -> impl Iterator<Item = (&'a Link, Uri)> + use<'a> {
        let base = self.clone();
        links.iter().filter_map(move |link| Some((link, base.target(&link.value, &link.extra)?)))
    }
}
