//! What a format crate tells core about itself, and the entry points that follow from it.

use super::load::load;
use super::paths::Paths;
use super::{Tree, Written};
use crate::decode::{Labelling, decode};
use crate::error::Fault;
use crate::report::Report;
use crate::{Diagnostic, Error, Limits, Options, Parsed};

/// An XML vocabulary.
#[derive(Debug)]
pub struct Format {
    /// As in "this is not OPML".
    pub name: &'static str,
    /// The names that the root element may have.
    pub roots: &'static [&'static str],
    /// Every element that is not a text field, even if it has no children of the format's own.
    /// Repair uses this to tell where an unclosed element ends.
    pub containers: &'static [Container],
    /// The elements that make up the list. A file cut short keeps the complete ones.
    pub entries: &'static [&'static str],
    /// An attribute that marks an entry as unlikely to have entries inside it.
    pub leaf_attribute: Option<&'static str>,
    /// The entities of the format's DTD, for documents that have a DOCTYPE.
    pub entities: Option<fn(&str) -> Option<char>>,
}

/// An element and the format's own elements that it may hold.
#[derive(Debug)]
pub struct Container {
    pub name: &'static str,
    /// Children that may appear once at most.
    pub once: &'static [&'static str],
    /// Children that may be repeated.
    pub many: &'static [&'static str],
}

impl Container {
    pub(super) fn children(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.once.iter().chain(self.many).copied()
    }
}

impl Format {
    pub fn read<D>(
        &self,
        bytes: &[u8],
        options: &Options,
        model: impl FnOnce(&mut Tree) -> Result<D, Fault>,
    ) -> Result<Parsed<D>, Error> {
        let report = Report::new(&options.limits);
        let text = decode(bytes, Labelling::XmlDeclaration, options, &report)?;
        let document = self.build(&text, options, &report, model)?;
        Ok(report.into_parsed(document, &text))
    }

    /// Reads text that is already decoded, without repairs.
    pub fn parse<D>(
        &self,
        text: &str,
        model: impl FnOnce(&mut Tree) -> Result<D, Fault>,
    ) -> Result<D, Error> {
        let options = Options { repair: false, ..Options::default() };
        options.limits.admit(text.len())?;
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        self.build(text, &options, &Report::new(&options.limits), model)
    }

    fn build<D>(
        &self,
        text: &str,
        options: &Options,
        report: &Report,
        model: impl FnOnce(&mut Tree) -> Result<D, Fault>,
    ) -> Result<D, Error> {
        let built = load(text, self, &options.limits, report).and_then(|mut tree| {
            if !options.repair {
                report.refuse_repairs()?;
            }
            model(&mut tree)
        });
        built.map_err(|fault| fault.locate(text))
    }

    /// Damage is reported and repaired whatever `options.repair` says, so that `rules` can go on.
    pub fn check(
        &self,
        bytes: &[u8],
        options: &Options,
        rules: impl FnOnce(&Tree, &Report),
    ) -> Vec<Diagnostic> {
        let report = Report::new(&options.limits);
        let text = match decode(bytes, Labelling::XmlDeclaration, options, &report) {
            Ok(text) => text,
            Err(error) => return vec![error.into()],
        };
        match load(&text, self, &options.limits, &report) {
            Ok(tree) => rules(&tree, &report),
            Err(fault) => return report.into_failure(fault.locate(&text), &text),
        }
        report.into_diagnostics(&text)
    }

    /// Checks what would be written, so that a model and a file meet the very same rules.
    pub fn validate(
        &self,
        written: Written,
        rules: impl FnOnce(&Tree, &Report),
    ) -> Vec<Diagnostic> {
        let limits = Limits::for_own_output();
        let report = Report::new(&limits);
        let unplaced = |fault| Diagnostic::from(Error::from(fault));
        let mut diagnostics: Vec<_> = written.faults.into_iter().map(unplaced).collect();
        match load(&written.text, self, &limits, &report) {
            Ok(tree) => {
                rules(&tree, &report);
                let mut paths = None;
                let path_at = |offset| paths.get_or_insert_with(|| Paths::of(&tree)).at(offset);
                diagnostics.extend(report.into_paths(path_at));
            }
            Err(fault) => diagnostics.push(unplaced(fault)),
        }
        diagnostics
    }

    pub(super) fn is_root(&self, name: &str) -> bool {
        let local = name.rsplit(':').next().unwrap_or(name);
        self.roots.iter().any(|root| root.eq_ignore_ascii_case(local))
    }
}
