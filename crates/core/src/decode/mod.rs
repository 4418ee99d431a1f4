//! From bytes to text: byte-order mark, then the caller's encoding, the declaration, UTF-8.

mod charset;
mod declaration;
mod dos;

use std::borrow::Cow;

use self::charset::{Charset, UTF_8, UTF_16BE, UTF_16LE};
use self::declaration::declared_label;
use crate::error::Fault;
use crate::quote::quote;
use crate::report::Report;
use crate::{Error, ErrorKind, Options, rules};

/// Whether a format can name its own encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labelling {
    XmlDeclaration,
    None,
}

/// Decodes within the size limit, and reports any reading that is not the labelled one.
pub fn decode<'b>(
    bytes: &'b [u8],
    labelling: Labelling,
    options: &Options,
    report: &Report,
) -> Result<Cow<'b, str>, Error> {
    options.limits.admit(bytes.len())?;
    let declared = |bytes| declared_label(bytes).filter(|_| labelling == Labelling::XmlDeclaration);
    let given = options.encoding.as_deref();
    match (byte_order(bytes), given) {
        (Some((charset, mark @ 1..)), Some(_)) => Ok(decode_as(charset, &bytes[mark..], report)),
        (Some((charset, mark)), None) => Ok(by_mark(charset, &bytes[mark..], labelling, report)),
        (_, Some(label)) => by_label(bytes, None, label, report),
        (None, None) => match (declared(bytes), labelling) {
            (Some((offset, label)), _) => {
                let text = by_label(bytes, Some(offset), label, report)?;
                if options.repair {
                    doubt_label(bytes, &text, label, report);
                }
                Ok(text)
            }
            (None, Labelling::XmlDeclaration) => Ok(decode_as(UTF_8, bytes, report)),
            (None, Labelling::None) => Ok(utf8_or_guess(bytes, rules::ENCODING_GUESSED, report)),
        },
    }
}

/// `bytes` follow the mark.
fn by_mark<'b>(
    charset: Charset,
    bytes: &'b [u8],
    labelling: Labelling,
    report: &Report,
) -> Cow<'b, str> {
    // A template's mark may have come before text in the declared encoding.
    if let Some(named) = declared_label(bytes).and_then(|(_, label)| Charset::for_label(label))
        && labelling == Labelling::XmlDeclaration
        && named != UTF_8
        && !named.is_wide()
        && std::str::from_utf8(bytes).is_err()
    {
        let name = named.name();
        report.add(
            rules::ENCODING_MISMATCH,
            0,
            format_args!("the bytes contradict their mark; read as {name}"),
        );
        report.mark_lossy();
        return named.decode(bytes).0;
    }
    let text = decode_as(charset, bytes, report);
    if let Some((_, label)) = declared_label(text.as_bytes())
        && labelling == Labelling::XmlDeclaration
        && !Charset::for_label(label).is_some_and(|named| same_family(named, charset))
    {
        let (label, name) = (quote(label), charset.name());
        let message = format_args!("the file is not in the declared {label}; read as {name}");
        report.add(rules::ENCODING_MISMATCH, 0, message);
    }
    text
}

/// `offset` is the label's, if it stands in the bytes.
fn by_label<'b>(
    bytes: &'b [u8],
    offset: Option<usize>,
    label: &str,
    report: &Report,
) -> Result<Cow<'b, str>, Error> {
    let charset = Charset::for_label(label).ok_or_else(|| unknown_label(bytes, offset, label))?;
    if charset.is_wide() && (offset.is_some() || !bytes.contains(&0)) {
        let message = format_args!("the file is not in {}; read as UTF-8", quote(label));
        report.add(rules::ENCODING_MISMATCH, 0, message);
        report.mark_lossy();
        return Ok(decode_as(UTF_8, bytes, report));
    }
    // "UTF-16" does not say which byte comes first.
    let found = byte_order(bytes).map(|(found, _)| found).filter(|&f| same_family(f, charset));
    Ok(decode_as(found.unwrap_or(charset), bytes, report))
}

/// Any bytes are legal in a one-byte encoding, so the label stands. But other text is hardly ever
/// valid UTF-8 by chance.
fn doubt_label(bytes: &[u8], text: &str, label: &str, report: &Report) {
    let is_one_byte =
        || matches!(Charset::for_label(label), Some(Charset::Web(it)) if it.is_single_byte());
    if text.len() != bytes.len() && is_one_byte() && std::str::from_utf8(bytes).is_ok() {
        let (offset, label) = (encoding_rs::Encoding::ascii_valid_up_to(bytes), quote(label));
        let message = format_args!(
            "this looks like UTF-8, so the label may be wrong; read as the declared {label}"
        );
        report.add(rules::ENCODING_DOUBTFUL, offset, message);
        report.mark_lossy();
    }
}

fn same_family(a: Charset, b: Charset) -> bool {
    a.name().get(..6) == b.name().get(..6)
}

fn unknown_label(bytes: &[u8], offset: Option<usize>, label: &str) -> Error {
    let message = format_args!("unknown encoding {}; save the file as UTF-8", quote(label));
    let fault = Fault::new(ErrorKind::Encoding, rules::UNKNOWN_ENCODING, message);
    let Some(offset) = offset else { return fault.into() };
    let before = String::from_utf8_lossy(&bytes[..offset]);
    fault.at(before.len()).locate(&before)
}

/// The encoding that the first bytes give away, and the length of its mark.
fn byte_order(bytes: &[u8]) -> Option<(Charset, usize)> {
    Some(match bytes {
        [0xEF, 0xBB, 0xBF, ..] => (UTF_8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Charset::Utf32 { big_endian: false }, 4),
        [0, 0, 0xFE, 0xFF, ..] => (Charset::Utf32 { big_endian: true }, 4),
        [0xFF, 0xFE, ..] => (UTF_16LE, 2),
        [0xFE, 0xFF, ..] => (UTF_16BE, 2),
        [9..=126, 0, 0, 0, ..] => (Charset::Utf32 { big_endian: false }, 0),
        [0, 0, 0, 9..=126, 0, ..] => (Charset::Utf32 { big_endian: true }, 0),
        [9..=126, 0, 9..=255, 0, ..] => (UTF_16LE, 0),
        [0, 9..=126, 0, 9..=255, ..] => (UTF_16BE, 0),
        _ => return None,
    })
}

fn decode_as<'b>(charset: Charset, bytes: &'b [u8], report: &Report) -> Cow<'b, str> {
    if charset == UTF_8 {
        return utf8_or_guess(bytes, rules::ENCODING_MISMATCH, report);
    }
    let (text, first_bad) = charset.decode(bytes);
    let Some(offset) = first_bad else { return text };
    report.mark_lossy();
    let name = charset.name();
    if let Some(utf8) = std::str::from_utf8(bytes).ok().filter(|_| !charset.is_wide()) {
        let offset = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
        let message = format_args!("the bytes are not {name}; read as UTF-8");
        report.add(rules::ENCODING_MISMATCH, offset, message);
        return utf8.into();
    }
    let message = format_args!("some bytes are not {name}; read as {name}, with U+FFFD for them");
    report.add(rules::ENCODING_MISMATCH, offset, message);
    text
}

fn utf8_or_guess<'b>(bytes: &'b [u8], rule: crate::Rule, report: &Report) -> Cow<'b, str> {
    if let Ok(text) = simdutf8::basic::from_utf8(bytes) {
        return text.into();
    }
    report.mark_lossy();
    let western = |bytes| encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        // A run of bad bytes is one character at most, such as an emoji in CESU-8.
        bad += usize::from(!chunk.invalid().is_empty() && (bad == 0 || !chunk.valid().is_empty()));
    }
    if good < bad {
        let offset = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
        report.add(rule, offset, "the bytes are not UTF-8; guessed windows-1252");
        return western(bytes);
    }
    // Text pasted from a Windows program into a UTF-8 file.
    let message = "some bytes are not UTF-8; guessed windows-1252 for those";
    report.add(rule, encoding_rs::Encoding::utf8_valid_up_to(bytes), message);
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.extend([chunk.valid(), &western(chunk.invalid())]);
    }
    text.into()
}

#[cfg(test)]
mod tests;
