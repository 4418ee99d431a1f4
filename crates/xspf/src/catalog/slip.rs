//! Tells a misspelling from another word. The shorter a word and the name around it, the likelier
//! it is that one letter makes another name.

/// No word is this long, and indexing one takes time with the square of its length.
const LONGEST_WORD: usize = 40;

const NUMBER_WORDS: &str = "one two three four five six seven eight nine ten eleven twelve \
    thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty \
    seventy eighty ninety million billion trillion";

/// The name that a word is part of.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub(super) words: usize,
    pub(super) letters: usize,
}

impl Context {
    /// How many of its words may be misspelled.
    pub(super) fn allowance(self) -> usize {
        if self.letters >= 12 { 2 } else { 1 }
    }
}

/// Whether the word is in an alphabet, where a letter is a small part of a word. In Chinese,
/// Japanese and Korean, and in a number, any change is another meaning.
pub(super) fn can_be_misspelled(word: &[char]) -> bool {
    let is_letter = |&c: &char| !c.is_numeric() && (c < '\u{1100}' || c.is_lowercase());
    (2..=LONGEST_WORD).contains(&word.len()) && word.iter().all(is_letter)
}

/// The word with each doubled letter single.
pub(super) fn undoubled(word: &[char]) -> Vec<char> {
    let mut letters = word.to_vec();
    letters.dedup();
    letters
}

/// Whether one of two different words is a slip for the other.
pub(super) fn is_slip(one: &[char], other: &[char], name: Context) -> bool {
    let (short, long) = if one.len() <= other.len() { (one, other) } else { (other, one) };
    let start = short.iter().zip(long).take_while(|(a, b)| a == b).count();
    let ends = short[start..].iter().rev().zip(long.iter().rev());
    let end = ends.take_while(|(a, b)| a == b).count();
    let differing = (&short[start..short.len() - end], &long[start..long.len() - end]);

    let (word, letters) = (long.len(), name.letters + long.len() - one.len());
    // People seldom get the first letter wrong, while many words differ only there.
    let is_rhyme = start == 0 && word < 8;
    let is_slip = match differing {
        ([a, b], [c, d]) if (a, b) == (d, c) => word >= 3 && letters >= 6,
        _ if undoubled(short) == undoubled(long) => word >= 4 && letters >= 5,
        // "Change", "Changes" and "Changed" are three songs.
        ([], ['s' | 'r' | 'd']) if end == 0 && name.words == 1 => false,
        // "Can't" is not "can".
        ([], ['t']) if matches!(long, [_, _, 'n', 't']) => false,
        ([], [_]) => !is_rhyme && ((word >= 5 && letters >= 6) || (word >= 3 && letters >= 10)),
        ([_], [_]) => !is_rhyme && (word >= 6 || (word == 5 && letters >= 8)),
        _ => false,
    };
    is_slip && !(is_number(one) && is_number(other))
}

/// Roman numerals, and English numbers and ordinals.
fn is_number(word: &[char]) -> bool {
    let text = String::from_iter(word);
    let is_named = |number: &str| {
        let stem = number.strip_suffix('e').unwrap_or(number);
        text == number || text.strip_suffix("th").is_some_and(|own| own == number || own == stem)
    };
    word.iter().all(|&c| "ivxlc".contains(c)) || NUMBER_WORDS.split(' ').any(is_named)
}
