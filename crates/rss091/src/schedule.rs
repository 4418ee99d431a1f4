//! When a channel is worth polling ("`<skipHours>`" and "`<skipDays>`").

use std::iter;

use crate::chrono::{DateTime, Datelike, TimeZone, Timelike, Utc, Weekday};
use crate::{Channel, Number};

pub(crate) const DAY_NAMES: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

const SECONDS_IN_HOUR: i64 = 3600;
const HOURS_IN_WEEK: i64 = 7 * 24;

impl Channel {
    /// The hours in `skipHours`, from 0 to 23 in GMT. 24 counts as 0, and what is no hour is left
    /// out.
    pub fn skipped_hours(&self) -> impl Iterator<Item = u32> {
        let hours = self.skip_hours.iter().flatten().filter_map(|hour| hour.to_i64());
        hours.filter(|hour| (0..=24).contains(hour)).map(|hour| hour as u32 % 24)
    }

    /// The days in `skipDays`. Any letter case and three-letter names are understood, and what is
    /// no day is left out.
    pub fn skipped_days(&self) -> impl Iterator<Item = Weekday> {
        self.skip_days.iter().flatten().filter_map(|day| day.trim().parse().ok())
    }

    /// Replaces `skipHours` with these hours, from 0 to 23 in GMT. None at all removes it.
    pub fn set_skipped_hours(&mut self, hours: impl IntoIterator<Item = u32>) {
        self.skip_hours = unless_empty(hours.into_iter().map(|hour| Number::from(hour).into()));
    }

    /// Replaces `skipDays` with these days. None at all removes it.
    pub fn set_skipped_days(&mut self, days: impl IntoIterator<Item = Weekday>) {
        let name = |day| DAY_NAMES[index(day)].into();
        self.skip_days = unless_empty(days.into_iter().map(name));
    }

    /// Whether neither the hour nor the day of `instant`, both in GMT, is skipped.
    pub fn should_poll(&self, instant: DateTime<impl TimeZone>) -> bool {
        Skipped::by(self).allows(instant.to_utc())
    }

    /// The first instant from `from` on at which to poll: `from` itself, or else the start of an
    /// hour. `None` if every hour or every day is skipped, or if `chrono` has no such instant.
    pub fn next_poll(&self, from: DateTime<impl TimeZone>) -> Option<DateTime<Utc>> {
        let (from, skipped) = (from.to_utc(), Skipped::by(self));
        let hour = from.timestamp().div_euclid(SECONDS_IN_HOUR);
        let later = (hour + 1..hour + HOURS_IN_WEEK)
            .map_while(|hour| DateTime::from_timestamp(hour * SECONDS_IN_HOUR, 0));
        iter::once(from).chain(later).find(|&instant| skipped.allows(instant))
    }
}

fn unless_empty<T>(values: impl Iterator<Item = T>) -> Option<Vec<T>> {
    Some(values.collect::<Vec<_>>()).filter(|list| !list.is_empty())
}

#[derive(Default)]
struct Skipped {
    hours: [bool; 24],
    days: [bool; 7],
}

impl Skipped {
    fn by(channel: &Channel) -> Self {
        let mut skipped = Self::default();
        channel.skipped_hours().for_each(|hour| skipped.hours[hour as usize] = true);
        channel.skipped_days().for_each(|day| skipped.days[index(day)] = true);
        skipped
    }

    fn allows(&self, instant: DateTime<Utc>) -> bool {
        !self.hours[instant.hour() as usize] && !self.days[index(instant.weekday())]
    }
}

fn index(day: Weekday) -> usize {
    day.num_days_from_monday() as usize
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::chrono::FixedOffset;
    use crate::chrono::Weekday::{Fri, Mon, Sat, Sun, Thu, Tue, Wed};

    fn skipping(hours: impl IntoIterator<Item = u32>, days: &[Weekday]) -> Channel {
        let mut channel = Channel::default();
        channel.set_skipped_hours(hours);
        channel.set_skipped_days(days.iter().copied());
        channel
    }

    fn at(text: &str) -> DateTime<FixedOffset> {
        DateTime::parse_from_rfc3339(text).unwrap()
    }

    #[test]
    fn typed_values_leave_out_what_is_no_hour_or_day() {
        let channel = Channel {
            skip_hours: Some(["07", "24", "25", "-1", "noon", "23", "-0"].map(Into::into).into()),
            skip_days: Some(["Monday", " SUNDAY", "sat", "1", "Montag"].map(Into::into).into()),
            ..Channel::default()
        };
        assert_eq!(channel.skipped_hours().collect::<Vec<_>>(), [7, 0, 23, 0]);
        assert_eq!(channel.skipped_days().collect::<Vec<_>>(), [Mon, Sun, Sat]);
    }

    #[test]
    fn days_are_spelled_out_and_an_empty_list_is_no_list() {
        let channel = skipping([], &[Wed, Sun]);
        assert_eq!(channel.skip_days, Some(vec!["Wednesday".into(), "Sunday".into()]));
        assert_eq!(channel.skip_hours, None);
    }

    // 1 March 2024 was a Friday.
    #[rstest]
    #[case::nothing_skipped(&[], &[], "2024-03-01T06:30:00.5Z", "2024-03-01T06:30:00.5Z")]
    #[case::just_before(&[6, 7], &[], "2024-03-01T05:59:59Z", "2024-03-01T05:59:59Z")]
    #[case::first_moment(&[6, 7], &[], "2024-03-01T06:00:00Z", "2024-03-01T08:00:00Z")]
    #[case::last_moment(&[6, 7], &[], "2024-03-01T07:59:59.9Z", "2024-03-01T08:00:00Z")]
    #[case::just_after(&[6, 7], &[], "2024-03-01T08:00:00Z", "2024-03-01T08:00:00Z")]
    #[case::hour_24(&[23, 24], &[], "2024-03-01T23:10:00Z", "2024-03-02T01:00:00Z")]
    #[case::weekend(&[0], &[Sat, Sun], "2024-03-02T12:00:00Z", "2024-03-04T01:00:00Z")]
    #[case::hours_are_gmt(&[6], &[], "2024-03-01T12:00:00+05:30", "2024-03-01T07:00:00Z")]
    #[case::saturday_in_gmt(&[], &[Sat], "2024-03-01T20:00:00-05:00", "2024-03-03T00:00:00Z")]
    #[case::friday_in_gmt(&[], &[Sat], "2024-03-02T01:00:00+02:00", "2024-03-01T23:00:00Z")]
    #[case::before_1970(&[22], &[], "1969-12-31T22:30:00Z", "1969-12-31T23:00:00Z")]
    #[case::leap_second(&[23], &[], "2016-12-31T23:59:60Z", "2017-01-01T00:00:00Z")]
    fn finds_the_first_allowed_instant(
        #[case] hours: &[u32],
        #[case] days: &[Weekday],
        #[case] from: &str,
        #[case] next: &str,
    ) {
        let channel = skipping(hours.iter().copied(), days);
        assert_eq!(channel.next_poll(at(from)), Some(at(next).to_utc()));
        assert_eq!(channel.should_poll(at(from)), at(from) == at(next));
    }

    #[test]
    fn the_only_hour_of_the_week_is_found_just_after_it_ends() {
        let channel = skipping(1..24, &[Sat, Sun, Mon, Tue, Wed, Thu]);
        let next = channel.next_poll(at("2024-03-01T01:00:00Z"));
        assert_eq!(next, Some(at("2024-03-08T00:00:00Z").to_utc()));
    }

    #[rstest]
    #[case(skipping(0..24, &[]))]
    #[case(skipping(1..=24, &[]))]
    #[case(skipping([], &[Mon, Tue, Wed, Thu, Fri, Sat, Sun]))]
    fn there_is_none_if_all_is_skipped(#[case] channel: Channel) {
        assert_eq!(channel.next_poll(at("2024-03-01T06:30:00Z")), None);
    }

    #[test]
    fn the_ends_of_time_do_not_overflow() {
        let (first, last) = (DateTime::<Utc>::MIN_UTC, DateTime::<Utc>::MAX_UTC);
        let (west, east) =
            (FixedOffset::west_opt(7200).unwrap(), FixedOffset::east_opt(7200).unwrap());
        assert_eq!(skipping([0], &[]).next_poll(first.with_timezone(&west)), first.with_hour(1));
        assert_eq!(skipping([0], &[]).next_poll(last.with_timezone(&east)), Some(last));
        assert_eq!(skipping([23], &[]).next_poll(last), None);
    }
}
