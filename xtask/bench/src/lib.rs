//! What the benchmark programs share: the documents, the timing, and each format's contestants.

mod documents;
mod duel;

use std::hint::black_box;

use interchange::{Converted, Tree};

pub use duel::{Duel, duel, time_per_byte};

/// One piece of work, ready to be repeated. It drops what it makes.
pub type Work<'a> = Box<dyn Fn() + 'a>;

/// Entries in a small, a usual and a tenfold document.
pub const SIZES: [usize; 3] = [50, 20_000, 200_000];

pub struct Format {
    pub name: &'static str,
    pub generate: fn(usize) -> String,
    pub read: fn(&str),
    pub check: fn(&str),
    /// These two read the text first, outside the work that they return.
    pub write: fn(&str) -> Work,
    pub convert: fn(&str) -> Work,
    pub peer: Option<Peer>,
}

pub struct Peer {
    pub name: &'static str,
    pub read: fn(&str),
    pub write: Option<fn(&str) -> Work>,
}

fn keep<T, E: std::fmt::Debug>(result: Result<T, E>) -> T {
    black_box(result.expect("the generated documents are sound"))
}

macro_rules! contestants {
    ($name:literal, $library:ident, $generate:path, $check:expr, $target:ident, $peer:expr) => {
        Format {
            name: $name,
            generate: $generate,
            read: |text| assert!(keep($library::read(text)).diagnostics.is_empty()),
            check: |text| assert!(!$check(text).iter().any($library::Diagnostic::is_error)),
            write: |text| {
                let document = keep($library::read(text)).document;
                Box::new(move || drop(keep($library::write(&document))))
            },
            convert: |text| {
                let document = keep($library::read(text)).document;
                Box::new(move || {
                    let tree = Tree::from(document.clone());
                    keep(Converted::<$target::Document>::try_from(tree));
                })
            },
            peer: $peer,
        }
    };
}

const OPML_PEER: Peer = Peer {
    name: "opml",
    read: |text| drop(keep(peer_opml::OPML::from_str(text))),
    write: Some(|text| {
        let document = keep(peer_opml::OPML::from_str(text));
        Box::new(move || drop(keep(document.to_string())))
    }),
};

const XSPF_PEER: Peer = Peer {
    name: "xspf",
    read: |text| drop(keep(peer_xspf::Playlist::read_from(text.as_bytes()))),
    write: Some(|text| {
        let playlist = keep(peer_xspf::Playlist::read_from(text.as_bytes()));
        Box::new(move || drop(black_box(playlist.to_string())))
    }),
};

const RSS_PEER: Peer = Peer {
    name: "rss",
    read: |text| drop(keep(peer_rss::Channel::read_from(text.as_bytes()))),
    write: Some(|text| {
        let channel = keep(peer_rss::Channel::read_from(text.as_bytes()));
        Box::new(move || drop(keep(channel.write_to(Vec::new()))))
    }),
};

const XBEL_PEER: Peer = Peer {
    name: "roxmltree",
    read: |text| drop(keep(roxmltree::Document::parse(text))),
    write: None,
};

/// The formats that the program's argument selects.
pub fn selected() -> impl Iterator<Item = &'static Format> {
    let filter = std::env::args().nth(1).unwrap_or_default();
    FORMATS.iter().filter(move |format| format.name.contains(&filter))
}

/// Outline text has no peer, and is measured against the first.
pub const FORMATS: &[Format] = &[
    contestants!("opml", opml, documents::opml, opml::check, xbel, Some(OPML_PEER)),
    contestants!("xspf", xspf, documents::xspf, xspf::check, opml, Some(XSPF_PEER)),
    contestants!(
        "rss091",
        rss091,
        documents::rss,
        |text| rss091::Profile::Relaxed.check(text),
        opml,
        Some(RSS_PEER)
    ),
    contestants!("xbel", xbel, documents::xbel, xbel::check, opml, Some(XBEL_PEER)),
    contestants!("outline", outline_text, documents::outline, outline_text::check, opml, None),
];
