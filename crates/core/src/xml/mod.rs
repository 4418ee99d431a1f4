//! XML for the four XML formats.
//!
//! `load` turns text into a [`Tree`]: the prolog is read here, the rest by xml-rs, after `repair`
//! if xml-rs refuses it. A format's model is taken from the tree with a [`Reader`], its rules are
//! checked with a [`Checker`], and it is written with a [`Writer`].

mod arena;
mod builder;
mod checker;
mod doctype;
mod entities;
#[cfg(feature = "fast")]
mod fast;
mod format;
mod keep;
mod load;
mod namespaces;
mod paths;
mod prolog;
mod reader;
mod regroup;
mod repair;
mod source;
mod standard;
mod syntax;
mod text;
mod tree;
mod writer;

pub use checker::{Checker, Grammar};
#[cfg(feature = "fast")]
pub use fast::{fast_parser_accepts, without_fast_parser};
pub use format::{Container, Format};
pub use prolog::Declaration;
pub use reader::Reader;
pub use syntax::{is_char, is_name, trim};
pub use tree::{Attr, Elem, Tree};
pub use writer::{Writer, Written};
