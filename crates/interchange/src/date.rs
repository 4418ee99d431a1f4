//! Respells dates. A day is never made up; a time or a zone only with a report.

use listform_core::chrono::{DateTime, Datelike, FixedOffset, NaiveTime, Timelike};
use listform_core::{IsoDate, Rfc822Date};

use crate::record::Fit;

/// How much a text says.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Precision {
    Year,
    Month,
    Day,
    LocalTime,
    Instant,
}

/// For OPML: a day, a time in whole seconds, and a zone.
pub(crate) fn rfc822(text: &str) -> Fit<Rfc822Date> {
    match understand(text) {
        None | Some((_, Precision::Year | Precision::Month)) => Fit::Invalid,
        Some((date, Precision::Instant)) if date.nanosecond() == 0 => Fit::Whole(date.into()),
        Some((date, _)) => Fit::Altered(date.into()),
    }
}

/// For XSPF: a day and a time, with or without a zone.
pub(crate) fn xsd(text: &str) -> Fit<IsoDate> {
    let local = |date: DateTime<_>| date.format("%Y-%m-%dT%H:%M:%S%.f").to_string().into();
    match understand(text) {
        None | Some((_, Precision::Year | Precision::Month)) => Fit::Invalid,
        Some((date, Precision::Day)) => Fit::Altered(local(date)),
        Some((date, Precision::LocalTime)) => Fit::Whole(local(date)),
        Some((date, Precision::Instant)) => Fit::Whole(date.into()),
    }
}

/// For XBEL: any precision, but a time needs a zone.
pub(crate) fn w3c(text: &str) -> Fit<IsoDate> {
    let Some((date, precision)) = understand(text) else { return Fit::Invalid };
    let pattern = match precision {
        Precision::Year => "%Y",
        Precision::Month => "%Y-%m",
        Precision::Day => "%Y-%m-%d",
        Precision::LocalTime => return Fit::Altered(date.into()),
        Precision::Instant => return Fit::Whole(date.into()),
    };
    Fit::Whole(date.format(pattern).to_string().into())
}

fn understand(text: &str) -> Option<(DateTime<FixedOffset>, Precision)> {
    let parse = |text: &str| IsoDate::from(text).to_datetime();
    // What follows an opening parenthesis is a comment.
    let text = text.split('(').next()?.trim();
    let date = parse(text)?;
    if ![date.year(), date.to_utc().year()].iter().all(|year| (1..=9999).contains(year)) {
        return None;
    }
    // A time or a zone that is added to the text counts only if it had none.
    let lacks = |part: &str| parse(&format!("{text} {part}")).is_some_and(|other| other != date);
    let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
    let precision = match text.len() {
        4 => Precision::Year,
        6 | 7 if text.bytes().take(4).all(|byte| byte.is_ascii_digit()) => Precision::Month,
        14 if is_digits => Precision::LocalTime,
        _ if date.time() == NaiveTime::MIN && (lacks("12:00") || is_day_and_zone(text)) => {
            Precision::Day
        }
        _ if date.offset().local_minus_utc() == 0 && lacks("EST") => Precision::LocalTime,
        _ => Precision::Instant,
    };
    Some((date, precision))
}

/// As in `2004-03-02Z`, which XML Schema allows.
fn is_day_and_zone(text: &str) -> bool {
    text.split_at_checked(10).is_some_and(|(day, zone)| {
        day.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-')
            && zone.starts_with(['Z', '+'])
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    /// A `~` marks an altered date.
    fn shown(fit: Fit<impl AsRef<str>>) -> String {
        match fit {
            Fit::Whole(date) => date.as_ref().into(),
            Fit::Altered(date) => format!("~{}", date.as_ref()),
            Fit::Invalid => String::new(),
        }
    }

    #[rstest]
    #[case("2 Mar 2004 10:00 EST", ["Tue, 02 Mar 2004 10:00:00 -0500", "2004-03-02T10:00:00-05:00", "2004-03-02T10:00:00-05:00"])]
    #[case("2 Mar 2004 00:00 GMT (x)", ["Tue, 02 Mar 2004 00:00:00 GMT", "2004-03-02T00:00:00Z", "2004-03-02T00:00:00Z"])]
    #[case("1078185600", ["Tue, 02 Mar 2004 00:00:00 GMT", "2004-03-02T00:00:00Z", "2004-03-02T00:00:00Z"])]
    #[case("2004-03-02T10:00:00.5Z", ["~Tue, 02 Mar 2004 10:00:00 GMT", "2004-03-02T10:00:00.500Z", "2004-03-02T10:00:00.500Z"])]
    #[case("2004-03-02T10:00:00", ["~Tue, 02 Mar 2004 10:00:00 GMT", "2004-03-02T10:00:00", "~2004-03-02T10:00:00Z"])]
    #[case("20040302100000", ["~Tue, 02 Mar 2004 10:00:00 GMT", "2004-03-02T10:00:00", "~2004-03-02T10:00:00Z"])]
    #[case("March 2, 2004", ["~Tue, 02 Mar 2004 00:00:00 GMT", "~2004-03-02T00:00:00", "2004-03-02"])]
    #[case("2004-03-02", ["~Tue, 02 Mar 2004 00:00:00 GMT", "~2004-03-02T00:00:00", "2004-03-02"])]
    #[case("2004-03-02Z", ["~Tue, 02 Mar 2004 00:00:00 GMT", "~2004-03-02T00:00:00", "2004-03-02"])]
    #[case("2004-03", ["", "", "2004-03"])]
    #[case("2004", ["", "", "2004"])]
    #[case("0000-01-01T00:00:00Z", ["", "", ""])]
    #[case("9999-12-31T24:00:00Z", ["", "", ""])]
    #[case("last week", ["", "", ""])]
    fn says_no_more_than_the_source(#[case] text: &str, #[case] expected: [&str; 3]) {
        assert_eq!([shown(rfc822(text)), shown(xsd(text)), shown(w3c(text))], expected);
    }
}
