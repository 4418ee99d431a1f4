//! The format crates behind one interface, with their models as JSON.

use std::fmt::Debug;

use anyhow::{Context, Result, bail, ensure};
use listform_core::{Diagnostic, Error, Options, Parsed, Rule};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::conformance::difference;

/// A format crate under test.
#[derive(Debug)]
pub struct Subject {
    /// Its folder in the corpus.
    pub name: &'static str,
    /// The rules that it can report.
    pub rules: &'static [Rule],
    /// Reads, and puts what was read through a round trip. The inner error is a refusal.
    pub read: Read,
    /// Checks, by the named profile if there is one.
    pub check: Check,
}

type Read = fn(&[u8], &Options) -> Result<Result<Reading, Error>>;
type Check = fn(&[u8], &Options, Option<&str>) -> Result<Vec<Diagnostic>>;

/// What a crate made of an input.
#[derive(Debug, PartialEq)]
pub struct Reading {
    /// The serde model.
    pub model: Value,
    /// The warnings of `read`.
    pub repairs: Vec<Diagnostic>,
    /// Whether a repair dropped text or guessed.
    pub lossy: bool,
    /// The model, written.
    pub written: String,
    /// What `validate` says of the model.
    pub validation: Vec<Diagnostic>,
}

macro_rules! subject {
    ($name:literal, $library:ident) => {
        subject!($name, $library, |bytes, options, profile| match profile {
            None => Ok($library::check_with(bytes, options)),
            Some(profile) => bail!("{} has no profile `{profile}`", $name),
        })
    };
    ($name:literal, $library:ident, $check:expr) => {
        Subject {
            name: $name,
            rules: $library::RULES,
            read: |bytes, options| match $library::read_with(bytes, options) {
                Ok(parsed) => {
                    round_trip(parsed, $library::write, $library::Document::validate).map(Ok)
                }
                Err(refusal) => Ok(Err(refusal)),
            },
            check: $check,
        }
    };
}

/// Every format crate.
pub const SUBJECTS: &[Subject] = &[
    subject!("opml", opml),
    subject!("rss091", rss091, |bytes, options, profile| match profile {
        None | Some("netscape") => Ok(rss091::check_with(bytes, options)),
        Some("relaxed") => Ok(rss091::Profile::Relaxed.check_with(bytes, options)),
        Some(profile) => bail!("rss091 has no profile `{profile}`"),
    }),
    subject!("xbel", xbel),
    subject!("outline", outline_text),
    subject!("xspf", xspf),
];

/// The crate whose folder in the corpus has this name.
pub fn named(name: &str) -> Option<&'static Subject> {
    SUBJECTS.iter().find(|subject| subject.name == name)
}

/// Whatever was read must be written, and read again without repair, with nothing changed.
fn round_trip<D>(
    Parsed { document, diagnostics, lossy, .. }: Parsed<D>,
    write: fn(&D) -> Result<String, Error>,
    validate: fn(&D) -> Vec<Diagnostic>,
) -> Result<Reading>
where
    D: Debug + PartialEq + Serialize + DeserializeOwned + std::str::FromStr<Err = Error>,
{
    let model = serde_json::to_value(&document)?;
    let must_equal = |other: &D, step: &str| {
        let differences = difference::between(&model, &serde_json::to_value(other)?);
        ensure!(*other == document, "{step} changes the model:\n{differences}");
        Ok(())
    };
    let written = write(&document).context("it was read but cannot be written")?;
    let read_back: D = written.parse().with_context(|| format!("cannot read back:\n{written}"))?;
    must_equal(&read_back, &format!("writing it as\n{written}and reading that"))?;
    ensure!(write(&read_back)? == written, "a second write differs from:\n{written}");
    must_equal(&serde_json::from_value(model.clone())?, "a serde round trip")?;
    let validation = validate(&document);
    Ok(Reading { model, repairs: diagnostics, lossy, written, validation })
}
