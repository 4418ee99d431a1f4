//! Standard output. A closed pipe is no failure, and no control character from a file reaches a
//! terminal raw.

use std::io::{self, IsTerminal, Write};

use anyhow::{Context, Result};

/// Text with every control character as a visible escape.
pub(crate) fn printable(text: &str) -> String {
    escaped(text, |_| true, |c| c.escape_default().to_string())
}

fn escaped(
    text: &str,
    is_wanted: impl Fn(char) -> bool,
    escape: impl Fn(char) -> String,
) -> String {
    let mut result = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() && is_wanted(c) { result.push_str(&escape(c)) } else { result.push(c) }
    }
    result
}

/// Prints a document: exactly, unless it goes to a terminal.
pub(crate) fn document(text: &str) -> Result<()> {
    if io::stdout().is_terminal() {
        return plain(&escaped(
            text,
            |c| c != '\n' && c != '\t',
            |c| c.escape_default().to_string(),
        ));
    }
    plain(text)
}

/// JSON text with a last line break. It escapes DEL and the C1 controls too, which JSON allows raw.
pub(crate) fn json(value: &impl serde::Serialize) -> Result<String> {
    Ok(escaped_json(&(serde_json::to_string_pretty(value)? + "\n")))
}

/// Like [`json`], on one line and without a line break.
pub(crate) fn compact_json(value: &impl serde::Serialize) -> Result<String> {
    Ok(escaped_json(&serde_json::to_string(value)?))
}

fn escaped_json(text: &str) -> String {
    escaped(text, |c| c != '\n', |c| format!("\\u{:04x}", u32::from(c)))
}

/// Prints each piece as it comes, so that all of them are never in memory at once.
pub(crate) fn pieces(pieces: impl IntoIterator<Item = Result<String>>) -> Result<()> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    for piece in pieces {
        if let failure @ Err(_) = out.write_all(piece?.as_bytes()) {
            return sent(failure);
        }
    }
    sent(out.flush())
}

pub(crate) fn plain(text: &str) -> Result<()> {
    send(io::stdout().lock(), text)
}

/// Prints text with colours, which are stripped unless it goes to a terminal.
pub(crate) fn styled(text: &str) -> Result<()> {
    send(anstream::stdout().lock(), text)
}

fn send(mut out: impl Write, text: &str) -> Result<()> {
    sent(out.write_all(text.as_bytes()).and_then(|()| out.flush()))
}

fn sent(outcome: io::Result<()>) -> Result<()> {
    match outcome {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write to standard output"),
    }
}
