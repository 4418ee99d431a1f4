//! The six tags ("Tags: TODO, FIXME, etc.").

use std::fmt;
use std::ops::Range;

use crate::{Document, Item, SpanKind, Visit};

/// A word in capitals that marks an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tag {
    /// `BUG`
    Bug,
    /// `DEPRECATED`
    Deprecated,
    /// `FIXME`
    Fixme,
    /// `IMPORTANT`
    Important,
    /// `NOTE`
    Note,
    /// `TODO`
    Todo,
}

impl Tag {
    /// Every tag, in alphabetical order.
    pub const ALL: &[Self] =
        &[Self::Bug, Self::Deprecated, Self::Fixme, Self::Important, Self::Note, Self::Todo];

    /// The tag as it is written.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Bug => "BUG",
            Self::Deprecated => "DEPRECATED",
            Self::Fixme => "FIXME",
            Self::Important => "IMPORTANT",
            Self::Note => "NOTE",
            Self::Todo => "TODO",
        }
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Item {
    /// The tags in its text, each once, in order of appearance. Those in comments do not count.
    pub fn tags(&self) -> impl Iterator<Item = Tag> + use<> {
        let mut tags = Vec::new();
        for span in self.spans() {
            if let SpanKind::Tag(tag) = span.kind
                && !tags.contains(&tag)
            {
                tags.push(tag);
            }
        }
        tags.into_iter()
    }
}

impl Document {
    /// The items that have this among their [`tags`](Item::tags), in document order.
    pub fn with_tag(&self, tag: Tag) -> impl Iterator<Item = Visit<'_>> {
        self.walk().filter(move |visit| {
            visit.item.text.contains(tag.as_str()) && visit.item.tags().any(|own| own == tag)
        })
    }
}

/// Each tag in a text that has no URI and no address, with its byte range.
pub(crate) fn tags(text: &str) -> impl Iterator<Item = (Tag, Range<usize>)> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut end = 0;
    std::iter::from_fn(move || {
        loop {
            let start = end + text[end..].find(is_in_word)?;
            let is_hashtag = text[..start]
                .strip_suffix('#')
                .is_some_and(|before| !before.ends_with(|c| is_in_word(c) || c == '#'));
            let word =
                text[start..].split(|c| !(is_in_word(c) || is_hashtag && c == '-')).next()?;
            end = start + word.len();
            if let Some(&tag) = Tag::ALL.iter().find(|tag| !is_hashtag && tag.as_str() == word) {
                return Some((tag, start..end));
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    fn a_tag_is_a_whole_word(
        #[values("BUG", "DEPRECATED", "FIXME", "IMPORTANT", "NOTE", "TODO")] name: &str,
        #[values("%", "a % b", "%, b", "%:b", "a:%", "a-%-b", "[%]", "\"%\"", "%#1")] around: &str,
    ) {
        let found: Vec<_> = Item::new(around.replace('%', name)).tags().map(Tag::as_str).collect();
        assert_eq!(found, [name]);
    }

    #[rstest]
    fn part_of_something_else_is_no_tag(
        #[values(
            "todo",
            "NOTES",
            "DEBUG",
            "BUG1",
            "NOTE_b",
            "a_NOTE",
            "éBUG",
            "https://example.org/TODO",
            "../TODO/a",
            "BUG@example.org",
            "#NOTE",
            "(#a-NOTE)"
        )]
        text: &str,
    ) {
        assert_eq!(Item::new(text).tags().next(), None);
    }

    #[test]
    fn each_tag_is_given_once() {
        let found: Vec<_> = Item::new("TODO a BUG, TODO b").tags().collect();
        assert_eq!(found, [Tag::Todo, Tag::Bug]);
    }

    #[test]
    fn headers_and_comments_tag_no_item() {
        let document: Document = "TODO\n- a ## TODO\n  ! b\n    TODO\n- TODOS BUG".parse().unwrap();
        let found: Vec<_> = document.with_tag(Tag::Todo).map(|visit| &visit.item.text).collect();
        assert_eq!(found, ["b TODO"]);
    }
}
