//! Finding the periods that hold an order far beyond an item's usual sales.

use crate::table::Period;
use serde::{Deserialize, Serialize};

/// A one-off is over this many times the largest of the ordinary periods,
const TIMES_LARGEST: f64 = 4.0;
/// and this many Poisson standard deviations above it, so that 5 among 1s is not one.
const DEVIATIONS: f64 = 10.0;
/// Each one-off needs this many ordinary periods with sales, or large orders are the item's habit.
const ORDINARY_FOR_EACH: usize = 8;
const MOST: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OneOff {
    /// Its place in the timeline, from 0.
    pub period: usize,
    pub sold: f64,
    /// What the period counts as without it.
    pub usual: f64,
}

/// In order of time. Peaks side by side are a change of level, and peaks a year apart are a season. `largest_line` gives
/// a period's largest single sale, where the table lists them.
pub(in crate::catalogue) fn find(
    history: &[Option<f64>],
    period: Period,
    largest_line: impl Fn(usize) -> Option<f64>,
) -> Vec<OneOff> {
    let (mut peaks, mut selling) = ([(0.0, 0); MOST + 1], 0);
    for (time, sold) in history.iter().enumerate().filter_map(|(time, sold)| Some((time, (*sold)?))) {
        selling += usize::from(sold > 0.0);
        if sold > peaks[MOST].0 {
            peaks[MOST] = (sold, time);
            peaks.sort_by(|one, other| other.0.total_cmp(&one.0));
        }
    }
    let stands_out = |&count: &usize| {
        let (least, ordinary) = (peaks[count - 1].0, peaks[count].0);
        selling >= count * (ORDINARY_FOR_EACH + 1)
            && least > (TIMES_LARGEST * ordinary).max(ordinary + DEVIATIONS * ordinary.sqrt())
    };
    let Some(count) = (1..=MOST).rev().find(stands_out) else { return Vec::new() };

    let year = period.per_year() as usize;
    let recurs = |time: usize| {
        let gaps = peaks[..count].iter().map(|(_, other)| other.abs_diff(time)).filter(|&gap| gap > 0);
        gaps.into_iter().any(|gap| gap == 1 || (gap % year).min(year - gap % year) <= year / 52)
    };
    let mut known: Vec<f64> = history.iter().flatten().copied().collect();
    let middle = (known.len() - count) / 2;
    let median = *known.select_nth_unstable_by(middle, f64::total_cmp).1;
    let one_off = |&(sold, period): &(f64, usize)| {
        let rest =
            largest_line(period).map(|line| sold - line).filter(|rest| (0.0..=2.0 * peaks[count].0).contains(rest));
        OneOff { period, sold, usual: rest.unwrap_or(median) }
    };
    let mut found: Vec<OneOff> = peaks[..count].iter().filter(|(_, time)| !recurs(*time)).map(one_off).collect();
    found.sort_by_key(|one_off| one_off.period);
    found
}
