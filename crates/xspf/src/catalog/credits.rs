//! What shops and taggers add to a name without meaning another song.

use super::fold;

const FEATURING: &[&str] = &["feat", "feat.", "ft", "ft.", "featuring"];
const REMASTERED: &[&str] = &["remaster", "remastered"];
/// What may stand beside those, apart from a year.
const FILLERS: &[&str] = &["digital", "digitally", "version"];

const OPENING: [char; 2] = ['(', '['];
const CLOSING: [char; 2] = [')', ']'];
const DASH: &str = " - ";

/// The name without its guests and any last note of a remaster, and the guests.
pub(super) fn split(text: &str) -> (String, Option<&str>) {
    let text = without_remaster(text);
    let Some((name, rest)) = at_featuring(text) else { return (text.into(), None) };
    let ends = [rest.find(OPENING), rest.find(CLOSING), rest.find(DASH)];
    let (guests, after) = rest.split_at(ends.into_iter().flatten().min().unwrap_or(rest.len()));
    let name = name.trim_end().trim_end_matches(OPENING).trim_end_matches(',');
    ([name, after.trim_start_matches(CLOSING)].concat(), Some(guests))
}

pub(super) fn is_remaster(title: &Option<String>) -> bool {
    title.as_deref().is_some_and(|text| without_remaster(text).len() < text.len())
}

fn without_remaster(text: &str) -> &str {
    let Some(start) = text.rfind(OPENING).max(text.rfind(DASH)).filter(|&start| start > 0) else {
        return text;
    };
    let mut note = fold::words(&text[start..]);
    note.retain(|word| !FILLERS.contains(&word.as_str()) && !word.starts_with(char::is_numeric));
    if matches!(&note[..], [word] if REMASTERED.contains(&word.as_str())) {
        &text[..start]
    } else {
        text
    }
}

/// What stands before "feat." and after it, if there is something on both sides.
fn at_featuring(text: &str) -> Option<(&str, &str)> {
    text.match_indices([' ', '(', '[']).find_map(|(at, mark)| {
        let (before, rest) = text.split_at(at + mark.len());
        let (word, after) = rest.split_at(rest.find([' ', '(', '['])?);
        if !FEATURING.iter().any(|known| word.eq_ignore_ascii_case(known)) {
            return None;
        }
        // "50 ft. Wave" is a height.
        let is_height = word.len() <= 3 && before.trim_end().ends_with(char::is_numeric);
        let has_both =
            at > 0 && after.trim_start().starts_with(|c| !OPENING.contains(&c) && c != '-');
        (has_both && !is_height).then_some((before, after))
    })
}
