//! When two URIs are the same (RFC 3986, 6.2.2).

use crate::Uri;

/// A text that all spellings of one address share. `None` for an empty URI.
pub(super) fn key(uri: &Uri) -> Option<String> {
    let uri = uri.encoded();
    let text = uri.as_str();
    // Any file has a path of this form, on any system; the space keeps it apart from URIs.
    if let Some(path) = uri.to_windows_path() {
        let query_and_fragment = text.find(['?', '#']).map_or("", |start| &text[start..]);
        return Some(format!(" {path}{}", with_plain_escapes(query_and_fragment)));
    }
    let url = uri.to_url();
    let text = url.as_ref().map_or(text, |url| url.as_str());
    (!text.is_empty()).then(|| with_plain_escapes(text))
}

fn with_plain_escapes(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (hex, rest) = piece.split_at_checked(2).unwrap_or((piece, ""));
        match u8::from_str_radix(hex, 16) {
            // Writers differ on escaping these, and mean the same either way.
            Ok(byte) if byte.is_ascii_alphanumeric() || b"-._~!'()*,".contains(&byte) => {
                plain.push(byte.into());
            }
            _ => plain.extend(["%", &hex.to_ascii_uppercase()]),
        }
        plain.push_str(rest);
    }
    plain
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("file:///m/a%20%C3%A9.ogg", "/m/a é.ogg", true)]
    #[case("file://localhost/m/R%26B", "file:/m/R&B", true)]
    #[case("file:///C:/My%20Music/a", r"C:\My Music\a", true)]
    #[case("HTTP://Example.org:80/%7ea%2fb%27", "http://example.org/~a%2Fb'", true)]
    #[case("http://example.org/a%2Fb", "http://example.org/a/b", false)]
    #[case("http://example.org/a?id=1", "http://example.org/a?id=2", false)]
    #[case("file:///m/disc.flac#t=0", "file:///m/disc.flac#t=60", false)]
    #[case("file:///m/A.ogg", "file:///m/a.ogg", false)]
    #[case("m/a.ogg", "/m/a.ogg", false)]
    fn spellings_of_one_address(#[case] one: &str, #[case] other: &str, #[case] is_same: bool) {
        assert_eq!(key(&one.into()).unwrap() == key(&other.into()).unwrap(), is_same);
    }
}
