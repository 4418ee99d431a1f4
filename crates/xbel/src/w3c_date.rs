//! The six forms of the W3C note "Date and Time Formats", to which 3.1 restricts dates.

use std::ops::RangeInclusive;

use crate::chrono::NaiveDate;

/// What to do about a text that is no such date.
type Mend = &'static str;

const FORM: Mend = "write it like 2004-03-02 or 2004-03-02T10:00:00Z";
const ZONE: Mend = "end the time with `Z` or an offset like +01:00";
const HOURS: Mend = "hours go from 00 to 23";
const MINUTES: Mend = "minutes and seconds go from 00 to 59";

pub(crate) fn check(text: &str) -> Result<(), Mend> {
    match text.split_once('T') {
        None => date(text).map(drop),
        Some((day, rest)) if date(day)? == Precision::Day => zone(time(rest)?),
        Some(_) => Err(FORM),
    }
}

#[derive(PartialEq)]
enum Precision {
    Year,
    Month,
    Day,
}

fn date(mut text: &str) -> Result<Precision, Mend> {
    let year = digits(&mut text, "", 4).ok_or(FORM)?;
    if text.is_empty() {
        return Ok(Precision::Year);
    }
    let month = digits(&mut text, "-", 2).ok_or(FORM)?;
    within(month, 1..=12, "months go from 01 to 12")?;
    if text.is_empty() {
        return Ok(Precision::Month);
    }
    let day = digits(&mut text, "-", 2).filter(|_| text.is_empty()).ok_or(FORM)?;
    NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())
        .map(|_| Precision::Day)
        .ok_or("that month has no such day")
}

/// Gives what follows the time.
fn time(mut text: &str) -> Result<&str, Mend> {
    within(digits(&mut text, "", 2).ok_or(FORM)?, 0..=23, HOURS)?;
    within(digits(&mut text, ":", 2).ok_or(FORM)?, 0..=59, MINUTES)?;
    if !text.starts_with(':') {
        return Ok(text);
    }
    within(digits(&mut text, ":", 2).ok_or(FORM)?, 0..=59, MINUTES)?;
    let Some(fraction) = text.strip_prefix('.') else { return Ok(text) };
    let rest = fraction.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() < fraction.len() { Ok(rest) } else { Err("put digits after the `.`") }
}

fn zone(text: &str) -> Result<(), Mend> {
    if text == "Z" {
        return Ok(());
    }
    let mut text = text.strip_prefix(['+', '-']).ok_or(ZONE)?;
    within(digits(&mut text, "", 2).ok_or(ZONE)?, 0..=23, HOURS)?;
    within(digits(&mut text, ":", 2).filter(|_| text.is_empty()).ok_or(ZONE)?, 0..=59, MINUTES)
}

/// Takes `mark` and then `count` digits off the start of the text.
fn digits(text: &mut &str, mark: &str, count: usize) -> Option<u16> {
    let (digits, rest) = text.strip_prefix(mark)?.split_at_checked(count)?;
    *text = rest;
    digits.bytes().try_fold(0, |number, digit| {
        digit.is_ascii_digit().then(|| number * 10 + u16::from(digit - b'0'))
    })
}

fn within(number: u16, range: RangeInclusive<u16>, mend: Mend) -> Result<(), Mend> {
    if range.contains(&number) { Ok(()) } else { Err(mend) }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::Date;

    #[rstest]
    #[case("2004", "2004-01-01T00:00:00+00:00")]
    #[case("2004-03", "2004-03-01T00:00:00+00:00")]
    #[case("2000-02-29", "2000-02-29T00:00:00+00:00")]
    #[case("2004-03-02T23:59-08:00", "2004-03-02T23:59:00-08:00")]
    #[case("2004-03-02T00:00:59+23:59", "2004-03-02T00:00:59+23:59")]
    #[case("2004-03-02T10:00:00.5Z", "2004-03-02T10:00:00.500+00:00")]
    #[case("2004-03-02T10:00:00.250000000000Z", "2004-03-02T10:00:00.250+00:00")]
    fn each_form_passes_and_has_an_instant(#[case] text: &str, #[case] instant: &str) {
        assert_eq!(check(text), Ok(()));
        assert_eq!(Date::from(text).to_datetime().unwrap().to_rfc3339(), instant);
    }

    #[rstest]
    #[case("", FORM)]
    #[case("+004", FORM)]
    #[case("200é", FORM)]
    #[case("2004-", FORM)]
    #[case("2004-03T10:00Z", FORM)]
    #[case("2004-03-02T", FORM)]
    #[case("2004-03-02T10:00:Z", FORM)]
    #[case("2004-03-02T10:00.5Z", ZONE)]
    #[case("2004-03-02T10:00ZZ", ZONE)]
    #[case("2004-03-02T10:00+01:00:00", ZONE)]
    #[case("2004-03-02T24:00Z", HOURS)]
    #[case("2004-03-02T10:00:60Z", MINUTES)]
    fn anything_else_has_a_mend(#[case] text: &str, #[case] mend: Mend) {
        assert_eq!(check(text), Err(mend));
    }
}
