//! Reads one tag that may be damaged.

use std::collections::HashMap;
use std::ops::Range;

use super::value::Effort;
use super::vocabulary::{Meaning, Word};
use super::{Damage, Mend, Vocabulary};
use crate::xml::syntax::{is_qualified, name_end, prefix_of, skip_space};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Start,
    Empty,
    End,
}

pub(super) struct Tag {
    pub(super) shape: Shape,
    pub(super) range: Range<usize>,
    pub(super) name: Range<usize>,
    pub(super) word: Word,
    /// Its own mends, among those of the scan.
    pub(super) mends: Range<usize>,
    /// The names of its attributes that have or declare a prefix.
    pub(super) prefixed: Vec<Range<usize>>,
    pub(super) has_leaf_attribute: bool,
    /// How many elements enclose it, once it is known to start one.
    pub(super) depth: Option<usize>,
}

pub(super) enum Lexed {
    Tag(Tag),
    /// The `<` starts no tag.
    Text,
    CutShort,
}

pub(super) fn lex(
    text: &str,
    start: usize,
    vocabulary: &mut Vocabulary,
    effort: &mut Effort,
    mends: &mut Vec<Mend>,
) -> Lexed {
    let is_end = text[start..].starts_with("</");
    let name_start = start + 1 + usize::from(is_end);
    let name = name_start..name_end(text, name_start);
    let written = &text[name.clone()];
    match text[name.end..].chars().next() {
        None => return Lexed::CutShort,
        Some(next) if !next.is_whitespace() && !"/><".contains(next) => return Lexed::Text,
        _ if !is_qualified(written) || matches!(prefix_of(written), Some("xml" | "xmlns")) => {
            return Lexed::Text;
        }
        _ => {}
    }
    let word = vocabulary.word(written);
    let tag = Tag {
        shape: if is_end { Shape::End } else { Shape::Start },
        range: start..name.end,
        name,
        word,
        mends: 0..0,
        prefixed: Vec::new(),
        has_leaf_attribute: false,
        depth: None,
    };
    let meaning = vocabulary.meaning(word);
    let lexer = Lexer { text, vocabulary, meaning, effort, mends, tag, values: HashMap::new() };
    if is_end { lexer.end_tag() } else { lexer.start_tag() }
}

pub(super) struct Lexer<'l, 't> {
    pub(super) text: &'t str,
    pub(super) vocabulary: &'l Vocabulary<'l>,
    pub(super) meaning: Meaning,
    pub(super) effort: &'l mut Effort,
    pub(super) mends: &'l mut Vec<Mend>,
    /// Its range grows as it is read.
    pub(super) tag: Tag,
    pub(super) values: HashMap<&'t str, &'t str>,
}

impl Lexer<'_, '_> {
    fn end_tag(self) -> Lexed {
        let (text, name_end) = (self.text, self.tag.name.end);
        let Some(stop) = text[name_end..].find(['<', '>']).map(|at| name_end + at) else {
            return Lexed::CutShort;
        };
        let first = skip_space(text, name_end);
        if text[stop..].starts_with('<') {
            return self.unfinished(name_end);
        }
        if first < stop {
            self.mends.push(Mend::new(Damage::JunkInTag, first..stop, ""));
        }
        self.finish(Shape::End, stop + 1)
    }

    fn start_tag(mut self) -> Lexed {
        loop {
            let after = self.tag.range.end;
            let at = skip_space(self.text, after);
            match self.text.as_bytes()[at..] {
                [] | [b'/'] => return Lexed::CutShort,
                [b'>', ..] => return self.finish(Shape::Start, at + 1),
                [b'/', b'>', ..] => return self.finish(Shape::Empty, at + 2),
                [b'<', ..] => return self.unfinished(after),
                [b'/', ..]
                    if self.text[skip_space(self.text, at + 1)..].starts_with(['<', '>']) =>
                {
                    let next = skip_space(self.text, at + 1);
                    let end = if self.text[next..].starts_with('>') { next + 1 } else { at + 1 };
                    let shown = self.tag.range.start..self.tag.name.end;
                    self.mends
                        .push(Mend::silent(at..end, "/>").because(Damage::UnfinishedTag, shown));
                    return self.finish(Shape::Empty, end);
                }
                _ => match self.attribute(at) {
                    Some(end) => self.tag.range.end = end,
                    None if self.is_surely_a_tag() => return Lexed::CutShort,
                    None => return Lexed::Text,
                },
            }
        }
    }

    fn finish(mut self, shape: Shape, end: usize) -> Lexed {
        (self.tag.shape, self.tag.range.end) = (shape, end);
        Lexed::Tag(self.tag)
    }

    /// Anything else may be prose, as in `a <b and c`.
    fn is_surely_a_tag(&self) -> bool {
        self.meaning.is_known() || self.meaning.has_foreign_prefix
    }

    fn unfinished(self, end: usize) -> Lexed {
        if !self.is_surely_a_tag() {
            return Lexed::Text;
        }
        let (shape, shown) = (self.tag.shape, self.tag.range.start..self.tag.name.end);
        self.mends.push(Mend::insert(end, ">").because(Damage::UnfinishedTag, shown));
        self.finish(shape, end)
    }
}
