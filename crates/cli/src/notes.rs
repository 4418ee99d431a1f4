//! What goes to standard error: errors, repairs and losses. Alike ones are grouped with a count.

use std::collections::HashMap;
use std::hash::Hash;
use std::io::Write;

use clap::builder::styling::{AnsiColor, Style};
use interchange::Loss;
use listform_core::Diagnostic;

use crate::output::printable;

const ERROR: Style = AnsiColor::Red.on_default().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();

pub(crate) fn error(error: &anyhow::Error) {
    note(ERROR, "error", &format!("{error:#}"));
}

pub(crate) fn repairs(file: &str, repairs: &[Diagnostic]) {
    for (first, count) in grouped(repairs, |repair| repair.code) {
        let place = first.position.map(|at| format!(":{at}")).unwrap_or_default();
        let text = format!("{file}{place}: {}{}", first.message, times(count));
        note(WARNING, &format!("warning[{}]", first.code), &text);
    }
}

pub(crate) fn losses(file: &str, losses: &[Loss]) {
    for (first, count) in grouped(losses, |loss| (loss.kind, &loss.field)) {
        note(WARNING, "loss", &format!("{file}: {first}{}", times(count)));
    }
}

pub(crate) fn warning(file: &str, text: &str) {
    note(WARNING, "warning", &format!("{file}: {text}"));
}

/// The first item of each kind, in order, with the count of that kind.
fn grouped<'a, T, K: Eq + Hash>(items: &'a [T], kind: impl Fn(&'a T) -> K) -> Vec<(&'a T, usize)> {
    let (mut groups, mut indices) = (Vec::new(), HashMap::new());
    for item in items {
        let index = *indices.entry(kind(item)).or_insert_with(|| {
            groups.push((item, 0));
            groups.len() - 1
        });
        groups[index].1 += 1;
    }
    groups
}

fn times(count: usize) -> String {
    if count > 1 { format!(" ({count} times)") } else { String::new() }
}

fn note(style: Style, label: &str, text: &str) {
    // With standard error closed there is nowhere left to complain.
    let _ = writeln!(anstream::stderr(), "{style}{label}{style:#}: {}", printable(text));
}
