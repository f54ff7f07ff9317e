//! Headings that name periods.

use crate::table::cells::Kind;
use crate::table::time::{Label, is_unbroken};
use crate::table::words::is_known;
use crate::table::{DateOrder, Period, Row};

const MOST_WORDED: usize = 2000;

/// The columns whose headings name periods. Quarters or years that total the months beside them are left out.
pub(super) fn period_columns(row: Row) -> Vec<usize> {
    let labels: Vec<(usize, Label)> =
        row.cells().enumerate().filter_map(|(column, cell)| Some((column, Label::read(cell)?))).collect();
    let (bare, mut worded): (Vec<_>, Vec<_>) =
        labels.into_iter().partition(|(column, _)| Kind::of(row.cell(*column)) == Kind::Number);
    // Beside dates, "Current" and "Last year" sum them up.
    let is_relative = |(_, label): &(usize, Label)| matches!(label, Label::Ago { .. });
    if 2 * worded.iter().filter(|it| is_relative(it)).count() <= worded.len() {
        worded.retain(|it| !is_relative(it));
    }
    if worded.len() < 2 || worded.len() < bare.len() {
        return if is_a_run(&bare, row) { bare.into_iter().map(|(column, _)| column).collect() } else { Vec::new() };
    }
    let grain = |label: Label| match label {
        Label::Nth { period, .. } | Label::Ago { period, .. } => period,
        _ => label.stamp(DateOrder::DayFirst, false).map(|stamp| stamp.grain),
    };
    let finest = worded.iter().filter_map(|(_, label)| grain(*label)).min();
    // A spreadsheet turns some of `Jan-24, Feb-24` into whole dates, so only grains above a month are totals.
    let is_total =
        |label: Label| grain(label).zip(finest).is_some_and(|(grain, finest)| grain > finest && grain > Period::Month);
    let columns: Vec<usize> =
        worded.into_iter().filter(|(_, label)| !is_total(*label)).map(|(column, _)| column).collect();
    // A row of data can hold two dates too, but has figures beside them.
    if bare.is_empty() || columns.len() > 3 { columns } else { Vec::new() }
}

/// The columns headed like "Jan qty out" or "Litres_2024-01", each with its period and its other words. Those words must
/// head other periods too.
pub(super) fn worded_periods<'a>(row: Row<'a>) -> Vec<(usize, &'a str, &'a str)> {
    let all: Vec<(usize, &str, &str)> = (row.cells().enumerate().take(MOST_WORDED))
        .filter_map(|(column, cell)| split_period(cell).map(|(period, rest)| (column, period, rest)))
        .collect();
    let has_fellows = |&(_, period, rest): &(usize, &str, &str)| {
        let others = all.iter().filter(|(_, other, its)| *its == rest && *other != period).count();
        others >= if is_known(rest) { 1 } else { 2 }
    };
    all.iter().copied().filter(has_fellows).collect()
}

/// The longest period at either end of a heading, and the rest.
fn split_period(heading: &str) -> Option<(&str, &str)> {
    let is_gap = |letter: char| " _-()/:,".contains(letter);
    let cuts =
        heading.char_indices().take(60).filter(|(_, letter)| is_gap(*letter)).map(|(at, _)| heading.split_at(at));
    let pairs = cuts.map(|(start, end)| (start.trim_matches(is_gap), end.trim_matches(is_gap)));
    let fits = |(period, rest): &(&str, &str)| {
        rest.contains(char::is_alphabetic)
            && !rest.contains(char::is_numeric)
            && Label::read(period).is_some_and(Label::is_plainly_a_period)
            // "Out" and "Set" are months in Portuguese, but more often English words.
            && !["out", "set"].iter().any(|word| period.to_lowercase().ends_with(word))
    };
    pairs.flat_map(|(start, end)| [(start, end), (end, start)]).filter(fits).max_by_key(|(period, _)| period.len())
}

/// Whether bare numbers count periods, as 1, 2, 3, Excel serials or 202401, 202402 do, rather than units sold.
fn is_a_run(labels: &[(usize, Label)], row: Row) -> bool {
    let place = |label: Label| match label {
        Label::Bare(number @ ..1900) => Some((number as i32, false)),
        _ => label
            .stamp(DateOrder::DayFirst, false)
            .or(label.stamp(DateOrder::DayFirst, true))
            .map(|stamp| (stamp.day, true)),
    };
    let Some(places) = labels.iter().map(|(_, label)| place(*label)).collect::<Option<Vec<(i32, bool)>>>() else {
        return false;
    };
    let mut days: Vec<i32> = places.iter().map(|(day, _)| *day).collect();
    let is_introduced = row.cell(0).is_empty() || is_known(row.cell(0));
    if places.iter().all(|(_, is_date)| *is_date) {
        if days.is_sorted_by(|one, next| one > next) {
            days.reverse();
        }
        let is_packed = labels.iter().all(|(_, label)| matches!(label, Label::Bare(190_000..) | Label::InYear { .. }));
        let rises = days.is_sorted_by(|one, next| one < next);
        return is_unbroken(&days) || (days.len() >= 2 && is_introduced && (rises || is_packed));
    }
    is_introduced
        && days.len() >= 3
        && days.windows(2).all(|pair| pair[1] == pair[0] + 1 || (pair[1] == 1 && pair[0] >= 4))
}
