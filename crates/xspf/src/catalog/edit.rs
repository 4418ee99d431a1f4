//! How two spellings differ.

/// Letters that spell one sound. Each replacement sees the results of those before it.
const SOUNDS: &[(&str, &str)] = &[
    ("aight", "ait"),
    ("ight", "ite"),
    ("ph", "f"),
    ("qu", "kw"),
    ("x", "ks"),
    ("z", "s"),
    ("y", "i"),
    ("ce", "se"),
    ("ci", "si"),
    ("c", "k"),
];

const KEYBOARD: [&str; 3] = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];

/// One small difference between two words.
#[derive(Clone, Copy)]
pub(super) enum Edit {
    /// They sound the same, as with a doubled letter or `k` for `c`.
    Sound,
    /// Two neighbours have changed places.
    Swap,
    /// One has a letter that the other lacks.
    Extra(char, Place),
    /// One has a letter for another.
    Change(char, char, Place),
}

/// Where a letter is in its word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    First,
    Inner,
    Last,
}

/// `None` if the words are further apart than that.
pub(super) fn between(one: &[char], other: &[char]) -> Option<Edit> {
    let (short, long) = if one.len() <= other.len() { (one, other) } else { (other, one) };
    let start = short.iter().zip(long).take_while(|(a, b)| a == b).count();
    let ends = short[start..].iter().rev().zip(long.iter().rev());
    let end = ends.take_while(|(a, b)| a == b).count();
    let place = match (start, end) {
        (0, _) => Place::First,
        (_, 0) => Place::Last,
        _ => Place::Inner,
    };
    match (&short[start..short.len() - end], &long[start..long.len() - end]) {
        ([a, b], [c, d]) if (a, b) == (d, c) => Some(Edit::Swap),
        _ if sound(short) == sound(long) => Some(Edit::Sound),
        ([], &[letter]) => Some(Edit::Extra(letter, place)),
        (&[a], &[b]) => Some(Edit::Change(a, b, place)),
        _ => None,
    }
}

/// What spellings of one sound share.
pub(super) fn sound(word: &[char]) -> Vec<char> {
    let mut text = String::from_iter(word);
    for (spelling, sound) in SOUNDS {
        if text.contains(spelling) {
            text = text.replace(spelling, sound);
        }
    }
    let mut letters: Vec<_> = text.chars().collect();
    if matches!(letters[..], [_, _, _, .., 'i', 'e']) {
        letters.pop();
    }
    letters.dedup();
    letters
}

pub(super) fn are_vowels(one: char, other: char) -> bool {
    [one, other].iter().all(|&letter| "aeiouy".contains(letter))
}

/// Whether a finger that aims at one key may hit the other.
pub(super) fn are_neighbours(one: char, other: char) -> bool {
    // In half keys, since each row is set off from the one above.
    let key = |letter| {
        let mut rows = KEYBOARD.iter().enumerate();
        rows.find_map(|(row, keys)| Some((row, 2 * keys.find(letter)? + row)))
    };
    key(one)
        .zip(key(other))
        .is_some_and(|(a, b)| a.0.abs_diff(b.0) + a.1.abs_diff(b.1) == 2 && a.0.abs_diff(b.0) < 2)
}
