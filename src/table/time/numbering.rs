//! What a whole run of labels shows about how its periods are numbered.

use super::dates::{Label, Stamp};
use crate::table::Period;
use std::collections::{BTreeMap, BTreeSet};

const FEWEST_DAYS_APART: u32 = 12;
const LEAP_YEAR: i32 = 2000;
/// In months. A longer step over the turn of a year is more likely a date out of order.
const LONGEST_NEW_YEAR: u32 = 3;

/// In `Jan-05, Jan-12, Jan-19` the numbers are days, not years.
pub(super) fn lacks_years(labels: &[Option<Label>]) -> bool {
    let pairs: Vec<(u32, u32)> = labels
        .iter()
        .filter_map(|label| {
            if let Some(Label::MonthAnd { month, number, .. }) = label { Some((*month, *number)) } else { None }
        })
        .collect();
    let changes = |same_month: bool| {
        pairs.windows(2).filter(|pair| pair[0] != pair[1] && (pair[0].0 == pair[1].0) == same_month).count()
    };
    pairs.iter().all(|(_, number)| *number <= 31)
        && (changes(true) > changes(false) / 2 || pairs.iter().any(|(month, _)| *month > 12))
}

/// Days like `16-Jan` in made-up years, which keep them the right distance apart. None unless they are in order, since
/// only that shows where a year ends.
pub(super) fn in_some_years(labels: &[Option<Label>]) -> Option<Vec<Option<Stamp>>> {
    let read = |label: &Option<Label>| match *label {
        Some(Label::MonthAnd { month, number, is_named: true }) => Some((month, number)),
        _ => None,
    };
    let days: Vec<(u32, u32)> = labels.iter().filter_map(read).collect();
    // A few close numbers that come back month after month are years after all.
    let numbers = || days.iter().map(|(_, number)| *number);
    let months = days.iter().map(|(month, _)| month).collect::<BTreeSet<_>>().len();
    if months > 1 && numbers().max()? - numbers().min()? < FEWEST_DAYS_APART {
        return None;
    }
    let years_by = |direction: i32| {
        let mut year = 0;
        let step = |pair: &[(u32, u32)]| {
            let (earlier, later) = if direction > 0 { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
            year += if later < earlier { direction } else { 0 };
            (later >= earlier || later.0 + 12 - earlier.0 <= LONGEST_NEW_YEAR).then_some(year)
        };
        [Some(0)].into_iter().chain(days.windows(2).map(step)).collect::<Option<Vec<i32>>>()
    };
    let years = years_by(1).or_else(|| years_by(-1))?;
    let first = match days.iter().position(|day| *day == (2, 29)) {
        Some(leap) => LEAP_YEAR - years[leap],
        None => LEAP_YEAR + 1 - years.iter().min()?,
    };
    let mut years = years.into_iter().map(|year| (first + year).max(1000) as u32);
    let stamp = |label| read(label).and_then(|(month, day)| Stamp::on(years.next()?, month, day));
    let stamps: Vec<Option<Stamp>> = labels.iter().map(stamp).collect();
    (2 * days.len() > labels.len() && stamps.iter().any(Option::is_some)).then_some(stamps)
}

pub(super) fn named_period(labels: &[Option<Label>]) -> Option<Period> {
    labels.iter().find_map(|label| {
        if let Some(Label::Nth { period, .. } | Label::Ago { period, .. }) = label { *period } else { None }
    })
}

/// Whether periods without a year are listed from the latest to the earliest.
pub(super) fn runs_backwards(labels: &[Option<Label>]) -> bool {
    let place = |label: &Label| match *label {
        Label::Nth { number, .. } | Label::Bare(number) => Some(i64::from(number)),
        Label::Ago { number, .. } => Some(-i64::from(number)),
        _ => None,
    };
    let places: Vec<i64> = labels.iter().flatten().filter_map(place).collect();
    let steps = |step: i64| places.windows(2).filter(|pair| pair[1] - pair[0] == step).count();
    steps(-1) > steps(1)
}

/// Gives each year the weeks that the file gives it, since 52-week and 53-week years differ between calendars.
pub(super) fn restamp_weeks(labels: &[Option<Label>], counts_weeks: bool, stamps: &mut [Option<Stamp>]) {
    let week = |label: &Option<Label>| label.and_then(|label| label.week(counts_weeks));
    let mut years: BTreeMap<u32, (u32, i32)> = BTreeMap::new();
    for (year, number) in labels.iter().filter_map(week) {
        let (weeks, _) = years.entry(year).or_insert((52, 0));
        *weeks = number.max(*weeks);
    }
    let mut next = None;
    for (&year, (weeks, start)) in &mut years {
        let usual = Stamp::nth(year, Period::Week, 1).map_or(0, |stamp| stamp.day);
        *start = next.filter(|(following, _)| *following == year).map_or(usual, |(_, day)| day);
        next = Some((year + 1, *start + 7 * *weeks as i32));
    }
    for (label, stamp) in labels.iter().zip(stamps) {
        if let Some(((year, number), stamp)) = week(label).zip(stamp.as_mut()) {
            stamp.day = years[&year].1 + 7 * (number as i32 - 1);
        }
    }
}
