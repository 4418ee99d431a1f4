#![doc = include_str!("../README.md")]

mod check;
mod entry;
mod format;
mod info;
mod model;
mod read;
mod rules;
mod w3c_date;
mod write;

pub use check::{check, check_with};
pub use entry::Entry;
pub use listform_core::{
    Attribute, Diagnostic, Doctype, Element, Envelope, Error, ErrorKind, Extra, IsoDate as Date,
    Limits, Node, Options, Parsed, Position, Rule, Severity, Uri, YesNo as Flag, chrono, url,
};
pub use model::{Alias, Bookmark, Document, Folder, Metadata, Separator};
pub use read::{read, read_from, read_with};
pub use rules::RULES;
pub use write::{write, write_to, write_with};
