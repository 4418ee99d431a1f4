//! Reads dates generously. The exact grammars belong to each format's `check`.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime, TimeDelta, Timelike};

type Instant = DateTime<FixedOffset>;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const LONGEST: usize = 120;

pub(super) fn parse(text: &str) -> Option<Instant> {
    // What follows an opening parenthesis is a comment, such as the zone's name.
    let text = text.split('(').next()?.trim();
    if text.len() > LONGEST || !text.is_ascii() {
        return None;
    }
    let text = text.to_ascii_lowercase();
    epoch(&text).or_else(|| year_first(&text)).or_else(|| with_month_name(&text))
}

/// Seconds, milliseconds or microseconds. Other lengths are compact ISO dates, or unclear.
fn epoch(text: &str) -> Option<Instant> {
    let count = i64::try_from(number(text)?).ok()?;
    let instant = match text.len() {
        9 | 10 => DateTime::from_timestamp(count, 0),
        12 | 13 => DateTime::from_timestamp_millis(count),
        15 | 16 => DateTime::from_timestamp_micros(count),
        _ => None,
    };
    Some(instant?.into())
}

/// ISO 8601, basic or extended, and its look-alikes with slashes, dots or a space.
fn year_first(text: &str) -> Option<Instant> {
    let (date, rest) = match text.find(['t', ' ', 'z', '+']) {
        _ if text.len() == 14 && number(text).is_some() => text.split_at(8),
        Some(end) => text.split_at(end),
        None => (text, ""),
    };
    let parts: Vec<&str> = date.split(['-', '/', '.']).collect();
    let [year, month, day] = match parts[..] {
        [all] if all.len() == 8 => [&all[..4], &all[4..6], &all[6..]],
        [year] if rest.is_empty() => [year, "1", "1"],
        [year, month] if rest.is_empty() => [year, month, "1"],
        [year, month, day] => [year, month, day],
        _ => return None,
    };
    if year.len() != 4 {
        return None;
    }
    let date = NaiveDate::from_ymd_opt(small(year)?, small(month)?, small(day)?)?;
    let (time, zone) = split_clock(rest.strip_prefix('t').unwrap_or(rest).trim_start());
    let time = if time.is_empty() { TimeDelta::zero() } else { since_midnight(time)? };
    instant(date, time, zone.trim())
}

/// RFC 822 and anything else that names its month, with the parts in any order.
fn with_month_name(text: &str) -> Option<Instant> {
    let (mut month, mut time, mut afternoon) = (None, None, None);
    let (mut numbers, mut zones) = (Vec::new(), Vec::new());
    let is_dashed_date = |word: &str| word.matches('-').count() == 2 && !word.contains(':');
    let words = text.split([' ', '\t', '\r', '\n', ',']);
    let words = words.flat_map(|word| word.splitn(if is_dashed_date(word) { 3 } else { 1 }, '-'));
    for word in words {
        let mut word = word.trim_end_matches('.');
        if word.contains(':') && word.starts_with(|c: char| c.is_ascii_digit()) {
            let (clock, rest) = split_clock(word);
            set_once(&mut time, since_midnight(clock)?)?;
            word = rest;
        }
        let abbreviates = |name: &&str| word.len() >= 3 && name.starts_with(word);
        let ordinal = ["st", "nd", "rd", "th"].iter().find_map(|end| word.strip_suffix(end));
        let digits = ordinal.unwrap_or(word);
        if let Some(index) = MONTHS.iter().position(abbreviates) {
            set_once(&mut month, index as u32 + 1)?;
        } else if number(digits).is_some() {
            numbers.push(digits);
        } else if word == "am" || word == "pm" {
            afternoon = Some(word == "pm");
        } else if !word.is_empty() && word != "at" && !WEEKDAYS.iter().any(abbreviates) {
            zones.push(word);
        }
    }
    let (day, year) = match numbers[..] {
        [year, day] if year.len() == 4 => (day, year),
        [day, year] => (day, year),
        _ => return None,
    };
    let year = match (year.len(), small::<i32>(year)?) {
        (2, year @ ..50) => 2000 + year,
        (2, year) => 1900 + year,
        (4, year) => year,
        _ => return None,
    };
    let mut time = time.unwrap_or_default();
    match (afternoon, time.num_hours()) {
        (Some(true), 1..=11) => time += TimeDelta::hours(12),
        (Some(false), 12) => time -= TimeDelta::hours(12),
        _ => {}
    }
    // In `+0100 CET` the number is the surer one.
    let zone = zones.iter().find(|zone| zone.contains(['+', '-'])).or(zones.first());
    if zones.len() > 2 {
        return None;
    }
    instant(NaiveDate::from_ymd_opt(year, month?, small(day)?)?, time, zone.unwrap_or(&""))
}

fn set_once<T>(slot: &mut Option<T>, value: T) -> Option<()> {
    slot.replace(value).is_none().then_some(())
}

fn split_clock(text: &str) -> (&str, &str) {
    let is_clock = |c: char| c.is_ascii_digit() || ":.,".contains(c);
    text.split_at(text.find(|c| !is_clock(c)).unwrap_or(text.len()))
}

fn since_midnight(clock: &str) -> Option<TimeDelta> {
    let (clock, fraction) = clock.split_once(['.', ',']).unwrap_or((clock, ""));
    let [hour, minute, second] = match clock.split(':').collect::<Vec<_>>()[..] {
        [all] if all.len() == 6 => [&all[..2], &all[2..4], &all[4..]],
        [all] if all.len() == 4 && fraction.is_empty() => [&all[..2], &all[2..], "0"],
        [hour, minute] if fraction.is_empty() => [hour, minute, "0"],
        [hour, minute, second] => [hour, minute, second],
        _ => return None,
    };
    let nanos = small(&format!("{fraction:0<9.9}"))?;
    let time = match (small(hour)?, small(minute)?, small(second)?) {
        (24, 0, 0) if nanos == 0 => return Some(TimeDelta::days(1)),
        // A leap second counts as the second before it.
        (hour, minute, 60) => NaiveTime::from_hms_opt(hour, minute, 59)?,
        (hour, minute, second) => NaiveTime::from_hms_opt(hour, minute, second)?,
    };
    TimeDelta::new(time.num_seconds_from_midnight().into(), nanos)
}

fn instant(date: NaiveDate, time: TimeDelta, zone: &str) -> Option<Instant> {
    let local = date.and_time(NaiveTime::MIN).checked_add_signed(time)?;
    local.and_local_timezone(FixedOffset::east_opt(minutes_east(zone)? * 60)?).single()
}

fn minutes_east(zone: &str) -> Option<i32> {
    let hours = match zone {
        "" | "ut" | "utc" | "gmt" | "wet" => 0,
        "edt" => -4,
        "est" | "cdt" => -5,
        "cst" | "mdt" => -6,
        "mst" | "pdt" => -7,
        "pst" | "akdt" => -8,
        "akst" => -9,
        "hst" => -10,
        "cet" | "west" => 1,
        "cest" | "eet" => 2,
        "eest" => 3,
        "jst" | "kst" => 9,
        "aest" => 10,
        "aedt" => 11,
        "nzst" => 12,
        "nzdt" => 13,
        // RFC 822 gave the military zones the wrong sign, so RFC 2822 reads them all as UTC.
        _ if matches!(zone.as_bytes(), [b'a'..=b'i' | b'k'..=b'z']) => 0,
        _ => return numeric_offset(zone),
    };
    Some(hours * 60)
}

fn numeric_offset(zone: &str) -> Option<i32> {
    let zone = zone.strip_prefix("gmt").or(zone.strip_prefix("utc")).unwrap_or(zone);
    let (sign, digits) = match zone.split_at_checked(1)? {
        ("+", digits) => (1, digits),
        ("-", digits) => (-1, digits),
        _ => return None,
    };
    let (hours, minutes) = match digits.split_once(':') {
        Some(parts) => parts,
        None if digits.len() <= 2 => (digits, "0"),
        None => digits.split_at(digits.len() - 2),
    };
    match (small::<i32>(hours)?, small::<i32>(minutes)?) {
        (hours @ ..24, minutes @ ..60) => Some(sign * (hours * 60 + minutes)),
        _ => None,
    }
}

fn number(digits: &str) -> Option<u64> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
}

fn small<T: TryFrom<u64>>(digits: &str) -> Option<T> {
    number(digits)?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::parse;

    #[rstest]
    #[case("Tue, 02 Mar 2004 10:00:00 GMT", "2004-03-02T10:00:00+00:00")]
    #[case("2 mar 99 10:00 EST", "1999-03-02T10:00:00-05:00")]
    #[case("Thursday, 2 Sept 04 9:05 UTC", "2004-09-02T09:05:00+00:00")]
    #[case("Tuesday, 02-Mar-04 10:00:00 GMT", "2004-03-02T10:00:00+00:00")]
    #[case("Tue Mar 02 2004 10:00:00 GMT+0530 (India)", "2004-03-02T10:00:00+05:30")]
    #[case("Tue Mar  2 10:00:00 2004", "2004-03-02T10:00:00+00:00")]
    #[case("August 1st, 2004 at 12:30 AM", "2004-08-01T00:30:00+00:00")]
    #[case("1 August 2004 1:30pm -0700", "2004-08-01T13:30:00-07:00")]
    #[case("2021-03-04T05:06:07.123456789Z", "2021-03-04T05:06:07.123456789+00:00")]
    #[case("2005-01-08T17:10-05:00", "2005-01-08T17:10:00-05:00")]
    #[case("2005-01-08 17:10:47 +0100", "2005-01-08T17:10:47+01:00")]
    #[case("20050930T23:05:28Z", "2005-09-30T23:05:28+00:00")]
    #[case("2005-12-31T24:00:00Z", "2006-01-01T00:00:00+00:00")]
    #[case("2005/01/08", "2005-01-08T00:00:00+00:00")]
    #[case("1997-07", "1997-07-01T00:00:00+00:00")]
    #[case("1997", "1997-01-01T00:00:00+00:00")]
    #[case("1000000000", "2001-09-09T01:46:40+00:00")]
    #[case("1000000000500", "2001-09-09T01:46:40.500+00:00")]
    fn reads(#[case] text: &str, #[case] instant: &str) {
        assert_eq!(parse(text).map(|found| found.to_rfc3339()).as_deref(), Some(instant));
    }

    #[rstest]
    #[case::day_or_month("01/02/2024")]
    #[case::day_or_month_with_dots("01.02.03")]
    #[case::no_such_day("30 Feb 2004 10:00 GMT")]
    #[case::no_such_hour("2004-03-02T25:00:00Z")]
    #[case::ambiguous_zone("2 Mar 2004 10:00 IST")]
    #[case::no_year("2 March")]
    #[case::empty("")]
    #[case::words("yesterday")]
    fn does_not_guess(#[case] text: &str) {
        assert_eq!(parse(text), None);
    }
}
