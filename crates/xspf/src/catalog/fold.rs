//! Takes case, accents and punctuation out of a text, in any script.

use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};

/// The words of a text. A run of digits is a word of its own.
pub(super) fn words(text: &str) -> Vec<String> {
    let letters = without_accents(text);
    let mut spaced = String::with_capacity(letters.len());
    for (at, &c) in letters.iter().enumerate() {
        let (before, after) = (&letters[..at], &letters[at + 1..]);
        match c {
            '\'' | '‘' | '’' | 'ʼ' | 'ʻ' | '`' => {}
            '&' | '+' => spaced.push_str(" and "),
            '#' if ends_with_note(before) => spaced.push_str(" sharp "),
            '♯' => spaced.push_str(" sharp "),
            '♭' => spaced.push_str(" flat "),
            '$' if after.first().is_some_and(char::is_ascii_alphabetic) => spaced.push('s'),
            '!' if stands_for_i(before, after) => spaced.push('i'),
            ',' if is_thousands_mark(before, after) => {}
            _ if is_punctuation(c) => spaced.push(' '),
            _ => {
                if spaced.ends_with(|last: char| last.is_numeric() != c.is_numeric()) {
                    spaced.push(' ');
                }
                spaced.push(c);
            }
        }
    }
    // Composed again, so that a Hangul syllable or an `й` counts as one letter.
    let composed = ComposingNormalizerBorrowed::new_nfc().normalize(&spaced);
    composed.split_whitespace().map(String::from).collect()
}

fn without_accents(text: &str) -> Vec<char> {
    // Normalising would make a space of the one and letters of the others.
    let text = text.chars().filter(|c| !matches!(c, '´' | '™' | '®'));
    let decomposed = DecomposingNormalizerBorrowed::new_nfkd().normalize_iter(text);
    let mut letters = Vec::new();
    for c in decomposed.flat_map(char::to_lowercase) {
        match c {
            '\u{306}' if letters.last() == Some(&'и') => letters.push(c),
            // Accents, and the optional vowels of Hebrew and Arabic. Other scripts spell with
            // their marks.
            '\u{300}'..='\u{36f}' | '\u{591}'..='\u{5bd}' | '\u{5c1}' | '\u{5c2}' => {}
            '\u{640}' | '\u{64b}'..='\u{655}' | '\u{670}' => {}
            // Soft hyphens, joiners, marks of direction and variation selectors.
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => {}
            'ß' => letters.extend(['s', 's']),
            'æ' => letters.extend(['a', 'e']),
            'œ' => letters.extend(['o', 'e']),
            'þ' => letters.extend(['t', 'h']),
            'ð' | 'đ' => letters.push('d'),
            'ħ' => letters.push('h'),
            'ı' => letters.push('i'),
            'ł' => letters.push('l'),
            'ø' => letters.push('o'),
            'ς' => letters.push('σ'),
            _ => letters.push(c),
        }
    }
    letters
}

/// Symbols beyond ASCII, such as `♥`, stand for words, and stay.
fn is_punctuation(c: char) -> bool {
    if c.is_ascii() {
        return !c.is_ascii_alphanumeric();
    }
    GeneralCategoryGroup::Punctuation.contains(CodePointMapData::<GeneralCategory>::new().get(c))
}

/// Between the first letter of a word and a consonant, where no exclamation ends.
fn stands_for_i(before: &[char], after: &[char]) -> bool {
    let is_consonant = |c: &char| c.is_ascii_alphabetic() && !"aeiou".contains(*c);
    matches!(before, [first] | [.., ' ', first] if is_consonant(first))
        && after.first().is_some_and(is_consonant)
}

fn ends_with_note(text: &[char]) -> bool {
    matches!(text, ['a'..='g'] | [.., ' ' | '(', 'a'..='g'])
}

fn is_thousands_mark(before: &[char], after: &[char]) -> bool {
    before.last().is_some_and(char::is_ascii_digit)
        && after.iter().take_while(|c| c.is_ascii_digit()).count() == 3
}
