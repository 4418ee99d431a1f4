//! Reads one tag that may be damaged, and mends its attributes.

use std::collections::HashMap;
use std::ops::Range;

use super::characters::{self, Within};
use super::value::{Effort, End, Search};
use super::vocabulary::{Meaning, Word};
use super::{Damage, Mend, Vocabulary};
use crate::xml::builder::{declared_prefix, is_legal_binding};
use crate::xml::syntax::{is_qualified, is_space, name_end, prefix_of, skip_space};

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
    match text.as_bytes().get(name.end) {
        None => return Lexed::CutShort,
        Some(&next) if !is_space(next) && !b"/><".contains(&next) => return Lexed::Text,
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

struct Lexer<'l, 't> {
    text: &'t str,
    vocabulary: &'l Vocabulary<'l>,
    meaning: Meaning,
    effort: &'l mut Effort,
    mends: &'l mut Vec<Mend>,
    /// Its range grows as it is read.
    tag: Tag,
    values: HashMap<&'t str, &'t str>,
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

    /// Reads the attribute or junk at `start`, and gives its end.
    fn attribute(&mut self, start: usize) -> Option<usize> {
        let (text, first_mend) = (self.text, self.mends.len());
        let name = start..name_end(text, start);
        if name.is_empty() {
            let end = self.word_end(start + text[start..].chars().next()?.len_utf8());
            self.mends.push(Mend::new(Damage::JunkInTag, start..end, " "));
            return Some(end);
        }
        if start == self.tag.range.end {
            self.mends.push(Mend::insert(start, " ").because(Damage::MissingSpace, name.clone()));
        }
        let equals = skip_space(text, name.end);
        let (value, end) = if text[equals..].starts_with('=') {
            self.value(name.clone(), skip_space(text, equals + 1))?
        } else {
            self.mends
                .push(Mend::insert(name.end, "=\"\"").because(Damage::MissingValue, name.clone()));
            (name.end..name.end, name.end)
        };

        let (written, value) = (&text[name.clone()], &text[value]);
        let is_legal = is_qualified(written)
            && declared_prefix(written).is_none_or(|prefix| is_legal_binding(prefix, value));
        let damage = match self.values.get(written) {
            Some(first) => Damage::DuplicateAttribute { differs: *first != value },
            None if !is_legal => Damage::JunkInTag,
            None => {
                self.values.insert(written, value);
                self.tag.has_leaf_attribute |= self
                    .vocabulary
                    .format
                    .leaf_attribute
                    .is_some_and(|leaf| leaf.eq_ignore_ascii_case(written));
                self.tag.prefixed.extend(prefix_of(written).map(|_| name));
                return Some(end);
            }
        };
        self.mends.truncate(first_mend);
        self.mends.push(Mend::new(damage, start..end, ""));
        Some(end)
    }

    /// The value that starts at `open`, and the end of the attribute.
    fn value(&mut self, name: Range<usize>, open: usize) -> Option<(Range<usize>, usize)> {
        const CURLY: [char; 3] = ['“', '”', '″'];
        let text = self.text;
        let quoted =
            |at: Range<usize>| Mend::silent(at, "\"").because(Damage::MissingQuote, name.clone());
        let quote = text[open..].chars().next()?;
        if quote == '"' || quote == '\'' {
            let search =
                Search { text, quote: quote as u8, vocabulary: self.vocabulary, tag: self.meaning };
            let found = search.end(open + 1, self.effort)?;
            let (End::Quote(end) | End::Missing(end)) = found;
            characters::mend(text, open + 1..end, Within::Value(quote), self.mends);
            if let End::Missing(_) = found {
                let mend = Mend::insert(end, quote.to_string());
                self.mends.push(mend.because(Damage::MissingQuote, name));
                return Some((open + 1..end, end));
            }
            return Some((open + 1..end, end + 1));
        }
        let inside = open + quote.len_utf8();
        let curly_end = || {
            let length = text[inside..].find(|c| CURLY.contains(&c) || "<>".contains(c))?;
            text[inside + length..].starts_with(CURLY).then_some(inside + length)
        };
        let (value, end) = match CURLY.contains(&quote).then(curly_end).flatten() {
            Some(end) => (inside..end, end + '”'.len_utf8()),
            // In `a= b="c"`, `b` is the next attribute.
            None if is_space(text.as_bytes()[open - 1])
                && super::value::starts_attribute(text, open) =>
            {
                let after_equals = text[..open].trim_end().len();
                (after_equals..after_equals, after_equals)
            }
            None => (open..self.word_end(open), self.word_end(open)),
        };
        self.mends.push(quoted(open.min(value.start)..value.start));
        // In `a=b"` only the opening quote is missing.
        let value = value.start..value.end - usize::from(text[value.clone()].ends_with('"'));
        characters::mend(text, value.clone(), Within::Value('"'), self.mends);
        self.mends.push(Mend::silent(value.end..end, "\""));
        Some((value, end))
    }

    /// The next white space, or the end of the tag.
    fn word_end(&self, start: usize) -> usize {
        let bytes = self.text.as_bytes();
        let ends = |&at: &usize| {
            is_space(bytes[at]) || matches!(bytes[at..], [b'<' | b'>', ..] | [b'/', b'>', ..])
        };
        (start..bytes.len()).find(ends).unwrap_or(bytes.len())
    }
}
