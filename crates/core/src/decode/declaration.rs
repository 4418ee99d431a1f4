//! Finds the encoding that an XML declaration names, before the bytes are decoded.

use memchr::memmem;

/// How far into the input a declaration is looked for.
const DECLARATION_WINDOW: usize = 4096;

/// The label in the XML declaration and its offset. Junk may come before the declaration.
pub(super) fn declared_label(bytes: &[u8]) -> Option<(usize, &str)> {
    let window = &bytes[..bytes.len().min(DECLARATION_WINDOW)];
    let find = |bytes: &[u8], word: &[u8]| {
        bytes.windows(word.len()).position(|found| found.eq_ignore_ascii_case(word))
    };
    let start = memchr::memchr_iter(b'<', window).find(|&at| {
        window.get(at..at + 6).is_some_and(|found| {
            found[..5].eq_ignore_ascii_case(b"<?xml") && found[5].is_ascii_whitespace()
        })
    })?;
    let is_inside = |open: &[u8], close: &[u8]| {
        memmem::rfind(&window[..start], open) > memmem::rfind(&window[..start], close)
    };
    if is_inside(b"<!--", b"-->") || is_inside(b"<![CDATA[", b"]]>") || is_inside(b"<?", b"?>") {
        return None;
    }
    let declaration = &window[start..start + memchr::memchr(b'>', &window[start..])?];
    let after = &declaration[find(declaration, b"encoding")? + "encoding".len()..];
    let skipped = after.iter().position(|byte| !b" \t\r\n=\\\"'".contains(byte))?;
    let value = after[skipped..].split(|byte| b"\\\"'?".contains(byte)).next()?;
    let label = std::str::from_utf8(value).ok()?.trim_end();
    let label = label.split("standalone").next()?.trim_end();
    let offset = start + declaration.len() - after.len() + skipped;
    (!label.is_empty()).then_some((offset, label))
}
