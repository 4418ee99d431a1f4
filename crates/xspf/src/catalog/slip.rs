//! Tells a misspelling from another word. A typing error seldom makes a word of the language. The
//! shorter a word and the name around it, the likelier it is that one letter makes another name.

use super::edit::{self, Edit, Place};
use super::english;
use super::name::as_sung;

/// No word is this long, and indexing one takes time with the square of its length.
const LONGEST_WORD: usize = 40;

/// One creator often has titles that are much alike. Creators that are alike seldom share a title.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Creator,
    Title,
}

/// The name that a word is part of.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub(super) role: Role,
    pub(super) words: usize,
    pub(super) letters: usize,
}

impl Context {
    /// How many of its words may be misspelled.
    pub(super) fn allowance(self) -> usize {
        let long = if self.role == Role::Creator { 9 } else { 12 };
        if self.letters >= long { 2 } else { 1 }
    }

    pub(super) fn is_short_title(self) -> bool {
        self.is_one_word_title() && self.letters <= 5
    }

    fn is_one_word_title(self) -> bool {
        self.role == Role::Title && self.words == 1
    }
}

/// Whether the word is in an alphabet, where a letter is a small part of a word. In Chinese,
/// Japanese and Korean, and in a number, any change is another meaning.
pub(super) fn can_be_misspelled(word: &[char]) -> bool {
    let is_letter = |&c: &char| !c.is_numeric() && (c < '\u{1100}' || c.is_lowercase());
    (2..=LONGEST_WORD).contains(&word.len()) && word.iter().all(is_letter)
}

/// Whether a track's word is a slip for a different one of the catalog's, or the other way round.
pub(super) fn is_slip(typed: &[char], known: &[char], name: Context) -> bool {
    let Some(edit) = edit::between(typed, known) else { return false };
    let word = typed.len().max(known.len());
    let name = Context { letters: name.letters + word - typed.len(), ..name };
    let is_longer = typed.len() > known.len();
    let (typed, known) = (String::from_iter(typed), String::from_iter(known));
    if english::is_number(&typed) && english::is_number(&known) {
        return false;
    }
    if as_sung(&typed) == as_sung(&known) {
        return true;
    }
    let pair = Pair { edit, word, name, is_known_english: english::is_word(&known) };
    match edit {
        // "Change" and "Changes" are two songs.
        Edit::Extra('s', Place::Last) if word >= 4 => !name.is_one_word_title(),
        Edit::Extra('d' | 'n' | 'r', Place::Last) if is_longer && name.is_one_word_title() => false,
        // A letter put into a short name makes another too often, as "Slade" of "Sade".
        Edit::Extra(_, Place::Inner) if is_longer && name.letters <= 5 => false,
        // "Can't" is not "can".
        Edit::Extra('t', Place::Last)
            if word == 4 && [&typed, &known].iter().any(|it| it.ends_with("nt")) =>
        {
            false
        }
        _ if !english::is_word(&typed) => pair.is_likely() || pair.is_likely_of_a_non_word(),
        _ if !pair.is_known_english => pair.is_likely(),
        _ => pair.is_likely_between_words(),
    }
}

/// Two words that are one edit apart.
struct Pair {
    edit: Edit,
    /// The length of the longer.
    word: usize,
    name: Context,
    is_known_english: bool,
}

impl Pair {
    /// By length alone.
    fn is_likely(&self) -> bool {
        let (word, letters) = (self.word, self.name.letters);
        match self.edit {
            Edit::Sound => word >= 3 && letters >= 4,
            Edit::Swap => word >= 4 || (word == 3 && letters >= 6),
            // People seldom get the first letter wrong, while many words differ only there.
            Edit::Change(a, b, Place::First) if edit::are_neighbours(a, b) => word >= 7,
            Edit::Extra(_, Place::First) | Edit::Change(.., Place::First) => word >= 8,
            Edit::Extra(..) => (word >= 5 && letters >= 6) || (word >= 3 && letters >= 10),
            Edit::Change(..) => word >= 6 || (word == 5 && letters >= 8),
        }
    }

    /// What is no word is more likely an error, above all if it is near a word.
    fn is_likely_of_a_non_word(&self) -> bool {
        let (word, letters, is_english) = (self.word, self.name.letters, self.is_known_english);
        let is_creator = self.name.role == Role::Creator;
        match self.edit {
            Edit::Sound | Edit::Swap => is_english && letters >= 6,
            // A family name is no word either, and often rhymes with one.
            Edit::Change(a, b, Place::First) if is_creator && !edit::are_neighbours(a, b) => false,
            Edit::Extra(_, Place::First) | Edit::Change(.., Place::First) => {
                is_english && word >= 4 && letters >= 9
            }
            Edit::Extra(..) => word >= 4 || (is_english && letters >= 6),
            Edit::Change(..) if letters >= 7 => word >= 4 || is_english,
            Edit::Change(..) if word == 5 && (is_english || is_creator) => true,
            Edit::Change(a, b, place) if edit::are_vowels(a, b) => {
                // In many languages the last vowel is the grammar.
                (word == 4 && is_english) || (word == 5 && place == Place::Inner)
            }
            Edit::Change(a, b, _) => word >= 4 && edit::are_neighbours(a, b),
        }
    }

    /// "Were" for "where" or "too" for "to", if the rest of the name leaves little doubt.
    fn is_likely_between_words(&self) -> bool {
        let is_long = self.name.words >= 3 || self.name.letters >= 11;
        match self.edit {
            Edit::Sound => is_long,
            Edit::Swap | Edit::Extra(_, Place::Inner) => is_long && self.word >= 4,
            Edit::Extra(..) | Edit::Change(..) => false,
        }
    }
}
