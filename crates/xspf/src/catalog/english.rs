//! Enough English to tell a word from a typing error, and to spell a number.

use std::collections::HashSet;
use std::sync::LazyLock;

/// Everyday words and the names of keys. They are short, since long words have few neighbours.
static WORDS: LazyLock<HashSet<&str>> =
    LazyLock::new(|| include_str!("english.txt").split_whitespace().collect());

/// Each ending, and what it takes the place of.
const ENDINGS: &[(&str, &[&str])] = &[
    ("s", &[""]),
    ("ies", &["y"]),
    ("ied", &["y"]),
    ("ed", &["", "e"]),
    ("er", &["", "e"]),
    ("ers", &["", "e"]),
    ("ing", &["", "e"]),
    ("in", &["", "e"]),
];

const UNITS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen \
    fourteen fifteen sixteen seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
const POWERS: &str = "million billion trillion";

/// Whether this is an everyday word, or a regular form of one.
pub(super) fn is_word(word: &str) -> bool {
    let is_form = |(ending, replaced): &(&str, &[&str])| {
        let stem = word.strip_suffix(ending).filter(|stem| stem.len() >= 3);
        stem.is_some_and(|stem| replaced.iter().any(|end| WORDS.contains(&*[stem, end].concat())))
    };
    WORDS.contains(word) || ENDINGS.iter().any(is_form)
}

/// Roman numerals, and English numbers and ordinals.
pub(super) fn is_number(word: &str) -> bool {
    let is_named = |number: &str| {
        let stem = number.strip_suffix('e').unwrap_or(number);
        word == number || word.strip_suffix("th").is_some_and(|own| own == number || own == stem)
    };
    word.chars().all(|c| "ivxlc".contains(c))
        || [UNITS, TENS, POWERS].iter().flat_map(|names| names.split(' ')).any(is_named)
}

/// The tens and the units of a number below a hundred. Either may be empty.
pub(super) fn spelled_out(digits: &str) -> Option<[&'static str; 2]> {
    let number: usize = digits.parse().ok()?;
    let unit = |number| UNITS.split(' ').nth(number);
    if number < 20 {
        return Some(["", unit(number)?]);
    }
    let units = Some(number % 10).filter(|&units| units > 0).and_then(unit);
    Some([TENS.split(' ').nth(number / 10 - 2)?, units.unwrap_or_default()])
}
