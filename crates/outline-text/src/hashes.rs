//! Tells a `##` that starts a comment from one inside a quoted string or a URI.

use std::iter::Peekable;

use crate::text::is_blank;
use crate::uri::Uris;

/// The offset of each `##` that would start a comment. In `###` there are two.
pub(crate) struct BareHashes<'t> {
    bytes: &'t [u8],
    at: usize,
    uris: Peekable<Uris<'t>>,
    /// Whether a quoted string is open where the search has come to.
    pub(crate) in_quote: bool,
}

impl<'t> BareHashes<'t> {
    pub(crate) fn new(text: &'t str, in_quote: bool) -> Self {
        Self { bytes: text.as_bytes(), at: 0, uris: Uris::new(text).peekable(), in_quote }
    }

    fn is_in_uri(&mut self, at: usize) -> bool {
        // The usual comment follows a space, and so costs no search for URIs.
        if at == 0 || is_blank(self.bytes[at - 1]) {
            return false;
        }
        while self.uris.next_if(|uri| uri.end <= at).is_some() {}
        self.uris.peek().is_some_and(|uri| uri.contains(&at))
    }
}

impl Iterator for BareHashes<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        loop {
            let at = self.at + memchr::memchr2(b'"', b'#', &self.bytes[self.at..])?;
            self.at = at + 1;
            if self.bytes[at] == b'"' {
                self.in_quote = !self.in_quote;
            } else if !self.in_quote && self.bytes[at..].starts_with(b"##") && !self.is_in_uri(at) {
                return Some(at);
            }
        }
    }
}

/// Whether the text opens a quoted string or closes an open one, all told.
pub(crate) fn has_odd_quotes(text: &str) -> bool {
    memchr::memchr_iter(b'"', text.as_bytes()).count() % 2 == 1
}
