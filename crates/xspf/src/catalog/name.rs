//! A creator, title or album, reduced to what tells it from others.

use super::fold;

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
}

impl Name {
    /// `None` for a blank text.
    pub(super) fn of(text: &Option<String>) -> Option<Self> {
        let text = text.as_deref().map(str::trim).filter(|text| !text.is_empty())?;
        let mut words = fold::words(text);
        if words.is_empty() {
            // A name may be all punctuation.
            return Some(Self { words: vec![text.split_whitespace().collect()] });
        }
        let after_comma = text.rsplit_once(',').map(|(_, last)| last.trim().to_lowercase());
        if matches!(after_comma.as_deref(), Some("the" | "a" | "an")) {
            words.rotate_right(1);
        }
        if words.len() > 1 && words[0] == "the" {
            words.remove(0);
        }
        words.iter_mut().for_each(respell);
        for at in 1..words.len() {
            if let (Some(counter), Some(number)) = (counter(&words[at - 1]), number(&words[at])) {
                (words[at - 1], words[at]) = (counter.into(), number);
            }
        }
        Some(Self { words })
    }

    /// `None` also for what taggers write when they know no creator.
    pub(super) fn of_creator(text: &Option<String>) -> Option<Self> {
        let is_nobody = |key: &str| matches!(key, "unknown" | "unknownartist" | "variousartists");
        Self::of(text).filter(|name| !is_nobody(&name.key()))
    }

    /// What all right spellings of the name share. Spaces count only between numbers.
    pub(super) fn key(&self) -> String {
        let mut key = String::new();
        for word in &self.words {
            if key.ends_with(char::is_numeric) && word.starts_with(char::is_numeric) {
                key.push(' ');
            }
            key.push_str(as_sung(word));
        }
        key
    }

    /// Whether countless unrelated tracks have this title.
    pub(super) fn is_generic(&self) -> bool {
        let key = self.key();
        let word = key.trim_end_matches(char::is_numeric);
        matches!(word, "track" | "audiotrack" | "untitled" | "intro" | "outro" | "interlude")
    }

    pub(super) fn names_a_variant(&self) -> bool {
        self.words.iter().any(|word| VARIANTS.contains(&word.as_str()))
    }
}

fn respell(word: &mut String) {
    match word.as_str() {
        "n" => *word = "and".into(),
        "ft" | "featuring" => *word = "feat".into(),
        "versus" => *word = "vs".into(),
        _ => {
            let zeros = word.bytes().take_while(|&byte| byte == b'0').count();
            word.drain(..zeros.min(word.len() - 1));
        }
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
fn as_sung(word: &str) -> &str {
    match word.strip_suffix("ing") {
        Some(stem) if stem.contains(['a', 'e', 'i', 'o', 'u', 'y']) => &word[..word.len() - 1],
        _ if word == "and" => "n",
        _ => word,
    }
}
