//! The text of an item or a header: words, with one space between them.

use std::borrow::Cow;

use crate::hashes::BareHashes;

/// Makes any text fit to be an item's text or a section's title, with the least change. The result
/// is [`Cow::Borrowed`] if and only if nothing had to change.
///
/// Each run of spaces, tabs, line breaks and other characters below U+0020 becomes one space, or
/// nothing at either end. A `##` that would start a comment becomes `# #`. A leading bullet or dot
/// needs no change. Quotes decide what a `##` means, so pass the whole text, not its parts.
///
/// ```
/// use std::borrow::Cow;
/// use outline_text::holdable;
///
/// assert_eq!(holdable(" C## in\r\n a day"), "C# # in a day");
/// assert!(matches!(holdable(r#"- "C##" in a day"#), Cow::Borrowed(_)));
/// ```
pub fn holdable(text: &str) -> Cow<'_, str> {
    let text = collapse(text);
    let mut defused = String::new();
    let mut copied = 0;
    for at in BareHashes::new(&text, false) {
        defused.extend([&text[copied..=at], " "]);
        copied = at + 1;
    }
    if copied == 0 { text } else { Cow::Owned(defused + &text[copied..]) }
}

/// White space, or a control character that is read as such.
pub(crate) fn is_blank(byte: u8) -> bool {
    byte <= b' '
}

/// What even a comment cannot hold, though it keeps its spaces and tabs.
pub(crate) fn is_control(c: char) -> bool {
    c < ' ' && c != '\t'
}

pub(crate) fn trim_start(text: &str) -> &str {
    &text[text.bytes().take_while(|&byte| is_blank(byte)).count()..]
}

pub(crate) fn trim_end(text: &str) -> &str {
    &text[..text.len() - text.bytes().rev().take_while(|&byte| is_blank(byte)).count()]
}

/// The words with one space between them ("Multi-line list items").
pub(crate) fn collapse(text: &str) -> Cow<'_, str> {
    if is_collapsed(text.as_bytes()) {
        return text.into();
    }
    let words = text.split(|c| c <= ' ').filter(|word| !word.is_empty());
    let mut collapsed = String::with_capacity(text.len());
    collapsed.extend(words.flat_map(|word| [" ", word]).skip(1));
    collapsed.into()
}

fn is_collapsed(bytes: &[u8]) -> bool {
    let (Some(&first), Some(&last)) = (bytes.first(), bytes.last()) else { return true };
    // With no early exit, this compiles to vector instructions.
    let has_flaw = bytes.iter().zip(&bytes[1..]).fold(false, |found, (&byte, &next)| {
        found | (byte < b' ') | (is_blank(byte) & is_blank(next))
    });
    !has_flaw && !is_blank(first) && !is_blank(last)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("a\n- b", "a - b")]
    #[case("\ta  b\r\n", "a b")]
    #[case(" ", "")]
    #[case("a\0\x1bb", "a b")]
    #[case("##", "# #")]
    #[case("a ### b", "a # # # b")]
    #[case("\"##\" ## \"##", "\"##\" # # \"##")]
    #[case("(https://example.org/##a)##b", "(https://example.org/##a)# #b")]
    fn changes_what_cannot_be_held(#[case] text: &str, #[case] expected: &str) {
        assert!(matches!(holdable(text), Cow::Owned(changed) if changed == expected));
    }

    #[rstest]
    fn leaves_the_rest(
        #[values("", "x", "- a", ".a", "#1 # #", "a\u{a0} b", "5\" ##")] text: &str,
    ) {
        assert!(matches!(holdable(text), Cow::Borrowed(same) if same == text));
    }
}
