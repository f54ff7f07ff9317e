//! How a table's dates are spaced. Days are counted as `chrono` does, from the year 1.

use crate::table::Period;
use chrono::{Datelike, NaiveDate};

pub fn date(day: i32) -> NaiveDate {
    NaiveDate::from_num_days_from_ce_opt(day).unwrap_or_default()
}

/// Months since the year 0.
pub(super) fn month_of(day: i32) -> i32 {
    date(day).year() * 12 + date(day).month0() as i32
}

/// Drops the few dates at either end that are years from the rest, such as a mistyped year or 1 January 1900.
pub(super) fn without_strays(mut days: &[i32]) -> &[i32] {
    let few = (days.len() / 50).max(1).min(days.len().saturating_sub(2) / 2);
    let is_far = |gap: i32, rest: &[i32]| gap > 730 && gap > 2 * (rest[rest.len() - 1] - rest[0]);
    let core = &days[few..days.len() - few];
    if let Some(cut) = (1..=few).rev().find(|&cut| is_far(days[cut] - days[cut - 1], core)) {
        days = &days[cut..];
    }
    let ends = days.len() - few..days.len();
    ends.into_iter().find(|&cut| is_far(days[cut] - days[cut - 1], core)).map_or(days, |cut| &days[..cut])
}

/// How far apart sorted, distinct days are.
pub(super) fn spacing(days: &[i32]) -> Period {
    let gaps: Vec<i32> = days.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let Some(&least) = gaps.iter().min() else { return Period::Day };
    let most_are = |test: &dyn Fn(i32) -> bool| 4 * gaps.iter().filter(|gap| test(**gap)).count() >= 3 * gaps.len();
    let months: Vec<i32> = days.windows(2).map(|pair| month_of(pair[1]) - month_of(pair[0])).collect();
    let every = |step: i32| months.iter().all(|gap| *gap > 0 && gap % step == 0);
    let keeps_its_day = days.iter().all(|day| date(*day).day() == date(days[0]).day() || date(day + 1).day() == 1);
    if least == 28 && gaps.len() > 1 && gaps.iter().all(|gap| gap % 28 == 0) {
        Period::FourWeeks
    } else if least >= 25 && every(1) && (keeps_its_day || most_are(&|gap| gap <= 35)) {
        [(12, Period::Year), (3, Period::Quarter)]
            .into_iter()
            .find(|(step, _)| every(*step))
            .map_or(Period::Month, |(_, period)| period)
    } else if gaps.len() > 1 && gaps.iter().all(|gap| *gap == 14) {
        Period::Fortnight
    } else if least >= 4 && most_are(&|gap| gap % 7 == 0) {
        Period::Week
    } else {
        Period::Day
    }
}

/// Whether sorted, distinct days are evenly spaced with none left out.
pub fn is_unbroken(days: &[i32]) -> bool {
    let period = spacing(days);
    let is_next = |pair: &[i32]| match period.months() {
        Some(months) => month_of(pair[1]) - month_of(pair[0]) == months,
        None => f64::from(pair[1] - pair[0]) == period.days(),
    };
    days.len() >= 3 && days.windows(2).all(is_next)
}
