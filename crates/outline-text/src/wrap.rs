//! Where a line may be broken. The writer breaks there, and `check` asks for no more.

use crate::lines::{leading_bullet, looks_like_bullet};

/// The longest line, in characters ("Best Practices").
pub(crate) const WIDTH: usize = 80;

/// Splits a text at each space after which a new line would still be plain text.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let breaks = memchr::memchr_iter(b' ', text.as_bytes());
    let mut start = 0;
    breaks.filter(|&at| may_start_line(&text[at + 1..])).chain([text.len()]).map(move |end| {
        let piece = &text[start..end];
        start = end + 1;
        piece
    })
}

fn may_start_line(text: &str) -> bool {
    !looks_like_bullet(text) && leading_bullet(text).is_none() && !text.starts_with("##")
}

pub(crate) fn width(text: &str) -> usize {
    text.chars().count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_reads_as_a_bullet_or_comment_stays_with_the_word_before() {
        let found: Vec<_> = pieces("a - b x xy *c ? \"d ## e\" !").collect();
        assert_eq!(found, ["a -", "b x", "xy *c ?", "\"d ##", "e\" !"]);
    }
}
