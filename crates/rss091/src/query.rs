//! Submitting a channel's form ("`<textinput>`" and "`<name>`").

use crate::url::form_urlencoded::{Serializer, parse};
use crate::{TextInput, Uri};

impl TextInput {
    /// The address that submits `query`: `link` with `name=query` added, encoded as an HTML form
    /// in UTF-8 does it. `None` if `link` or `name` is missing or empty.
    ///
    /// The link's fragment and parameters stay, except any of the same name. A relative link gives
    /// a relative address, to [`resolve`](Uri::resolve) against the channel's.
    ///
    /// ```
    /// let form = rss091::TextInput::new("Find", "http://example.org/s?in=all", "A dish", "q");
    /// assert_eq!(form.query_url("mac & rösti").unwrap(), "http://example.org/s?in=all&q=mac+%26+r%C3%B6sti");
    /// ```
    pub fn query_url(&self, query: &str) -> Option<Uri> {
        let name = self.name.as_deref().filter(|name| !name.is_empty())?;
        let link = self.link.as_ref().map(Uri::encoded).filter(|link| *link != "")?;
        let link = link.as_str();
        let (link, fragment) = link.split_at(link.find('#').unwrap_or(link.len()));
        let (program, parameters) = link.split_once('?').unwrap_or((link, ""));

        // The others stay as written: decoding and encoding them again could change their bytes.
        let is_other = |pair: &&str| parse(pair.as_bytes()).any(|(key, _)| key != name);
        let others: Vec<&str> = parameters.split('&').filter(is_other).collect();
        let parameters =
            Serializer::for_suffix(others.join("&"), 0).append_pair(name, query).finish();
        Some(format!("{program}?{parameters}{fragment}").into())
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn submit(link: &str, name: &str, query: &str) -> Option<String> {
        TextInput::new("Find", link, "A word", name).query_url(query).map(String::from)
    }

    #[rstest]
    #[case("http://h/s", "http://h/s?q=x")]
    #[case("http://h/s?", "http://h/s?q=x")]
    #[case("http://h/s?a=1&", "http://h/s?a=1&q=x")]
    #[case("http://h/s?a=%E9+b&flag", "http://h/s?a=%E9+b&flag&q=x")]
    #[case("http://h/s?q=&qq=1&%71=2", "http://h/s?qq=1&q=x")]
    #[case("http://h/s#top", "http://h/s?q=x#top")]
    #[case("http://h/s#a?b", "http://h/s?q=x#a?b")]
    #[case("http://h/s?a=1#top", "http://h/s?a=1&q=x#top")]
    #[case(" http://h/my search%21 ", "http://h/my%20search%21?q=x")]
    #[case("/s", "/s?q=x")]
    fn the_query_joins_the_link(#[case] link: &str, #[case] url: &str) {
        assert_eq!(submit(link, "q", "x").as_deref(), Some(url));
    }

    #[rstest]
    #[case("q", "", "q=")]
    #[case("q", "a+b =c&d#e?%20", "q=a%2Bb+%3Dc%26d%23e%3F%2520")]
    #[case("f[名]", "é", "f%5B%E5%90%8D%5D=%C3%A9")]
    fn name_and_query_are_encoded(#[case] name: &str, #[case] query: &str, #[case] pair: &str) {
        assert_eq!(submit("http://h/", name, query), Some(format!("http://h/?{pair}")));
    }

    #[test]
    fn a_form_needs_a_link_and_a_name() {
        assert_eq!(submit(" ", "q", "x"), None);
        assert_eq!(submit("http://h/", "", "x"), None);
        assert_eq!(TextInput::default().query_url("x"), None);
    }
}
