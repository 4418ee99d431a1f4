//! An item of outline text as a bullet, a title and an address: the URI that ends it.

use outline_text::{Bullet, SpanKind, holdable, text_spans};

use crate::Uri;
use crate::node::NORMAL;
use crate::record::Fit;

/// What the attribute `_bullet` calls each bullet.
pub(crate) const BULLETS: [(Bullet, &str); 5] = [
    (Bullet::Normal, NORMAL),
    (Bullet::Alternative, "alternative"),
    (Bullet::Question, "question"),
    (Bullet::Important, "important"),
    (Bullet::Invalid, "invalid"),
];

/// The title, and the address if the last word is one.
pub(crate) fn split(text: &str) -> (&str, Option<&str>) {
    let (title, word) = text.rsplit_once(' ').unwrap_or(("", text));
    let wrapped = word.strip_prefix("<URL:").and_then(|rest| rest.strip_suffix('>'));
    match wrapped.filter(|address| !address.is_empty()).or(is_uri(word).then_some(word)) {
        Some(address) => (title, Some(address)),
        None => (text, None),
    }
}

/// The reverse of [`split`]. An address that would not be seen as one, or not all of it, gets the
/// wrapper of RFC 1738.
pub(crate) fn join(title: &str, address: &str) -> String {
    // A title that is the address is not said twice.
    if is_uri(title) && Uri::from(title).encoded() == address {
        return title.into();
    }
    let title = if title == address { "" } else { title };
    let space = if title.is_empty() { "" } else { " " };
    let (open, close) = if is_uri(address) { ("", "") } else { ("<URL:", ">") };
    [title, space, open, address, close].concat()
}

/// Text for a header, or to stand before an address.
pub(crate) fn words(text: &str) -> Fit<String> {
    fit(text, holdable(text).into())
}

/// Text for an item that has no address. A last word that would become one is put in quotes.
pub(crate) fn words_alone(text: &str) -> Fit<String> {
    let held = holdable(text);
    if split(&held).1.is_none() {
        return fit(text, held.into());
    }
    let (start, word) = held.split_at(held.rfind(' ').map_or(0, |space| space + 1));
    Fit::Altered(holdable(&format!("{start}\"{word}\"")).into())
}

fn fit(text: &str, held: String) -> Fit<String> {
    if held == text { Fit::Whole(held) } else { Fit::Altered(held) }
}

fn is_uri(word: &str) -> bool {
    word.contains([':', '/'])
        && text_spans(word).any(|span| span.kind == SpanKind::Uri && span.range == (0..word.len()))
}
