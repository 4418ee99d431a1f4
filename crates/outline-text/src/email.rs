//! Finds e-mail addresses in running text ("URIs and email addresses", RFC 3696).

use std::ops::Range;

/// In characters (RFC 3696, section 3).
const LONGEST_LOCAL_PART: usize = 64;
const LONGEST_DOMAIN: usize = 255;

/// The byte range of each address. Quoted local parts are left to be quoted strings.
pub(crate) fn emails(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut taken = 0;
    memchr::memchr_iter(b'@', text.as_bytes()).filter_map(move |at| {
        let start = at - local_part(&text[taken..at])?.len();
        taken = at + 1 + domain(&text[at + 1..])?.len();
        Some(start..taken)
    })
}

fn local_part(before: &str) -> Option<&str> {
    let is_allowed = |c: char| c.is_alphanumeric() || ".!#$%&'*+-/=?^_`{|}~".contains(c);
    let run = &before[before.trim_end_matches(is_allowed).len()..];
    let run = run.rsplit_once("..").map_or(run, |(_, after)| after);
    // Legal at the start too, but there they are far more often the sentence's.
    let local = run.trim_start_matches(['.', '\'', '*', '`', '{', '|']);
    let fits = (1..=LONGEST_LOCAL_PART).contains(&local.chars().count());
    (fits && !local.ends_with('.')).then_some(local)
}

fn domain(after: &str) -> Option<&str> {
    let run = after.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '.').next()?;
    let domain = run.split("..").next()?.trim_end_matches(['.', '-']);
    let fits = domain.chars().count() <= LONGEST_DOMAIN;
    (fits && domain.starts_with(char::is_alphanumeric)).then_some(domain)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn found(text: &str) -> Vec<&str> {
        emails(text).map(|range| &text[range]).collect()
    }

    #[rstest]
    fn an_address_ends_where_the_sentence_goes_on(
        #[values(
            "x@example.org",
            "chess.club+news@mail-1.example.org",
            "band@localhost",
            "$a/b=c!d%e@example.org",
            "rock'n'roll@example.org"
        )]
        address: &str,
        #[values("_", "ask _.", "(_)", "{_}", "<_>,", "'_'", "so..._...or", "to:_")] around: &str,
    ) {
        assert_eq!(found(&around.replace('_', address)), [address]);
    }

    #[rstest]
    fn both_parts_are_needed(
        #[values("@club", "{@club}", "a@", "a @ b", "a.@b", "a@-b")] text: &str,
    ) {
        assert_eq!(found(text), [""; 0]);
    }

    #[rstest]
    #[case(64, 255, 1)]
    #[case(65, 255, 0)]
    #[case(64, 256, 0)]
    fn each_part_has_a_limit(#[case] local: usize, #[case] domain: usize, #[case] count: usize) {
        assert_eq!(found(&format!("{}@{}", "a".repeat(local), "b".repeat(domain))).len(), count);
    }

    #[test]
    fn addresses_do_not_overlap() {
        assert_eq!(found("a@b@c, d@e"), ["a@b", "d@e"]);
    }
}
