#![cfg_attr(
    all(
        feature = "opml",
        feature = "xspf",
        feature = "rss091",
        feature = "xbel",
        feature = "outline-text"
    ),
    doc = include_str!("../README.md")
)]
// The README's examples need every format, and each format needs only some of the shared code.
#![cfg_attr(
    not(all(
        feature = "opml",
        feature = "xspf",
        feature = "rss091",
        feature = "xbel",
        feature = "outline-text"
    )),
    doc = "Conversions between list formats, by way of a [`Tree`].",
    allow(dead_code)
)]

mod attributes;
mod date;
mod error;
mod from;
#[cfg(feature = "outline-text")]
mod item_text;
mod kept;
mod loss;
mod nesting;
mod node;
mod record;
mod to;
mod tree;

pub use error::{Error, ErrorKind};
pub use listform_core::Uri;
pub use loss::{Converted, Loss, LossKind, Place};
#[cfg(feature = "opml")]
pub use opml;
#[cfg(feature = "outline-text")]
pub use outline_text;
#[cfg(feature = "rss091")]
pub use rss091;
pub use tree::{Entry, Tree};
#[cfg(feature = "xbel")]
pub use xbel;
#[cfg(feature = "xspf")]
pub use xspf;
