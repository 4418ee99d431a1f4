//! A creator, title or album, reduced to what tells it from others.

use super::{credits, english, fold};

/// The words that come before a number, each with its other spellings.
const COUNTERS: &[(&str, &[&str])] = &[
    ("part", &["pt"]),
    ("no", &["nr", "number"]),
    ("vol", &["volume"]),
    ("op", &["opus"]),
    ("act", &[]),
    ("book", &[]),
    ("chapter", &[]),
];

const NUMBERS: [(&str, &str); 12] = [
    ("i", "one"),
    ("ii", "two"),
    ("iii", "three"),
    ("iv", "four"),
    ("v", "five"),
    ("vi", "six"),
    ("vii", "seven"),
    ("viii", "eight"),
    ("ix", "nine"),
    ("x", "ten"),
    ("xi", "eleven"),
    ("xii", "twelve"),
];

/// In an album's name, these say that it has other recordings than the usual ones.
const VARIANTS: &[&str] = &[
    "acoustic",
    "concert",
    "demo",
    "demos",
    "instrumental",
    "instrumentals",
    "karaoke",
    "live",
    "remix",
    "remixed",
    "remixes",
    "unplugged",
];

#[derive(Debug)]
pub(super) struct Name {
    /// At least one.
    pub(super) words: Vec<String>,
    /// Those who are named after "feat.".
    pub(super) guests: Option<Box<Name>>,
}

impl Name {
    /// `None` for a blank text.
    pub(super) fn of(text: &Option<String>) -> Option<Self> {
        let text = text.as_deref().map(str::trim).filter(|text| !text.is_empty())?;
        let (text, guests) = credits::split(text);
        Some(Self { guests: guests.map(|text| Self::plain(text).into()), ..Self::plain(&text) })
    }

    /// "Given Family", of a creator who is filed as "Family, Given".
    pub(super) fn turned_round(text: &Option<String>) -> Option<Self> {
        let (text, _) = credits::split(text.as_deref()?);
        let (family, given) = text.split_once(',').filter(|(_, given)| !given.contains(','))?;
        Some(Self::plain(&format!("{given} {family}")))
    }

    fn plain(text: &str) -> Self {
        let mut words = fold::words(text);
        if words.is_empty() {
            // A name may be all punctuation.
            return Self { words: vec![text.split_whitespace().collect()], guests: None };
        }
        let after_comma = text.rsplit_once(',').map(|(_, last)| last.trim().to_lowercase());
        if matches!(after_comma.as_deref(), Some("the" | "a" | "an")) {
            words.rotate_right(1);
        }
        if starts_with_idle_article(&words) {
            words.remove(0);
        }
        words.iter_mut().for_each(respell);
        spell_out_letters(&mut words);
        for at in 1..words.len() {
            if let (Some(counter), Some(number)) = (counter(&words[at - 1]), number(&words[at])) {
                (words[at - 1], words[at]) = (counter.into(), number);
            }
        }
        Self { words, guests: None }
    }

    /// `None` also for what taggers write when they know no creator.
    pub(super) fn of_creator(text: &Option<String>) -> Option<Self> {
        let is_nobody = |key: &str| matches!(key, "unknown" | "unknownartist" | "variousartists");
        Self::of(text).filter(|name| !is_nobody(&name.key()))
    }

    /// What all right spellings of the name share. Spaces count only between digits.
    pub(super) fn key(&self) -> String {
        let mut key = String::new();
        let mut follows_digits = false;
        for word in &self.words {
            let is_digits = word.starts_with(char::is_numeric);
            if follows_digits && is_digits {
                key.push(' ');
            }
            match english::spelled_out(word) {
                Some(parts) => key.extend(parts),
                None => key.push_str(as_sung(word)),
            }
            follows_digits = is_digits;
        }
        key
    }

    /// Whether countless unrelated tracks have this title.
    pub(super) fn is_generic(&self) -> bool {
        let text = self.words.concat();
        let word = text.trim_end_matches(char::is_numeric);
        matches!(word, "track" | "audiotrack" | "untitled" | "intro" | "outro" | "interlude")
    }

    pub(super) fn names_a_variant(&self) -> bool {
        self.words.iter().any(|word| VARIANTS.contains(&word.as_str()))
    }
}

/// Whether the name is as well known without its first word. A short one needs its "A".
fn starts_with_idle_article(words: &[String]) -> bool {
    match words {
        [first, _, ..] if first == "the" => true,
        [first, second, _, _, ..] => first == "a" && second.len() > 1,
        _ => false,
    }
}

fn respell(word: &mut String) {
    match word.as_str() {
        "n" => *word = "and".into(),
        "doctor" => *word = "dr".into(),
        "mister" => *word = "mr".into(),
        "saint" => *word = "st".into(),
        "thru" => *word = "through".into(),
        "versus" => *word = "vs".into(),
        _ => {
            let zeros = word.bytes().take_while(|&byte| byte == b'0').count();
            word.drain(..zeros.min(word.len() - 1));
        }
    }
}

/// A lone "o" or "u" among longer words is a word itself, and not part of an abbreviation.
fn spell_out_letters(words: &mut [String]) {
    let is_word = |word: Option<&String>| word.is_some_and(|word| word.len() > 1);
    for at in 0..words.len() {
        let (before, after) = (words[..at].last(), words.get(at + 1));
        words[at] = match words[at].as_str() {
            "o" if is_word(before) && is_word(after) => "of".into(),
            "u" if is_word(before) && (after.is_none() || is_word(after)) => "you".into(),
            _ => continue,
        };
    }
}

fn counter(word: &str) -> Option<&'static str> {
    let is_meant = |(name, others): &&(&str, &[&str])| *name == word || others.contains(&word);
    COUNTERS.iter().find(is_meant).map(|(name, _)| *name)
}

fn number(word: &str) -> Option<String> {
    if word.starts_with(char::is_numeric) {
        return Some(word.into());
    }
    let index = NUMBERS.iter().position(|&(roman, english)| word == roman || word == english)?;
    Some((index + 1).to_string())
}

/// "Rockin'" is "rocking", and "'n'" is "and". But "sin" is not "sing".
pub(super) fn as_sung(word: &str) -> &str {
    match word.strip_suffix("ing") {
        Some(stem) if stem.contains(['a', 'e', 'i', 'o', 'u', 'y']) => &word[..word.len() - 1],
        _ if word == "and" => "n",
        _ => word,
    }
}
