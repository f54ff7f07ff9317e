//! Whether `1/5/2014` is in January or in May. It is settled only by evidence, and otherwise asked.

use super::dates::{Dated, Label, Stamp};
use super::spacing::{date, is_unbroken, month_of};
use crate::model::Problems;
use crate::table::{DateOrder, Period};
use chrono::{Datelike, NaiveDate};
use std::collections::HashSet;

/// This many different dates are hardly ever in order by chance.
const FEWEST_IN_ORDER: usize = 6;
/// Dates that could be read either way may run on for this many days beyond those that cannot.
const STRAY_DAYS: i32 = 12;

/// None if no date depends on the order.
pub(super) fn detect(labels: &[Option<Label>], cells: &[Dated]) -> Result<Option<DateOrder>, Problems> {
    let open: Vec<(Label, &Dated)> = labels
        .iter()
        .zip(cells)
        .filter_map(|(label, cell)| Some((label.filter(|it| matches!(it, Label::Three { .. }))?, cell)))
        .collect();
    let Some(&(first, _)) = open.first() else { return Ok(None) };
    let day = |label: Label, order: DateOrder| label.stamp(order, false).map(|stamp| stamp.day);
    let only = |order: DateOrder, other: DateOrder| {
        open.iter().find(|(label, _)| day(*label, order).is_some() && day(*label, other).is_none())
    };

    let mut readings: Vec<(DateOrder, usize, Vec<i32>)> = Vec::new();
    for order in [DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst] {
        let mut days: Vec<i32> = open.iter().filter_map(|(label, _)| day(*label, order)).collect();
        let valid = days.len();
        days.sort_unstable();
        days.dedup();
        readings.push((order, valid, days));
    }
    let most_valid = readings.iter().map(|(_, valid, _)| *valid).max().unwrap_or(0);
    readings.retain(|(_, valid, _)| *valid == most_valid);
    if let (Some((_, one)), Some((_, other))) =
        (only(DateOrder::DayFirst, DateOrder::MonthFirst), only(DateOrder::MonthFirst, DateOrder::DayFirst))
    {
        let message = format!(
            "The dates are in two orders: “{}” on line {} has the day first, and “{}” on line {} the month. Make them \
             alike, or choose dmy or mdy and have the others skipped.",
            one.text, one.line, other.text, other.line
        );
        return Err(Problems::one("date_order", message));
    }
    // Taking days for years scatters the dates over decades.
    let span = |days: &[i32]| days.last().zip(days.first()).map_or(0, |(last, first)| last - first);
    let tightest = readings.iter().map(|(.., days)| span(days)).min().unwrap_or(0);
    readings.retain(|(.., days)| span(days) <= (3 * tightest).max(700));
    if readings.iter().filter(|(.., days)| is_unbroken(days)).count() == 1 {
        readings.retain(|(.., days)| is_unbroken(days));
    }
    // Years of months are not the first twelve days of each January.
    let are_months = |days: &[i32]| days.len() > 12 && days.iter().all(|day| date(*day).day() == 1);
    if readings.iter().any(|(.., days)| are_months(days)) {
        readings.retain(|(.., days)| are_months(days));
    }
    let is_in_order = |(order, _, days): &(DateOrder, usize, Vec<i32>)| {
        days.len() >= FEWEST_IN_ORDER && runs_one_way(open.iter().filter_map(|(label, _)| day(*label, *order)))
    };
    // Dates that were sorted as text would seem to be in order with the month first.
    if readings.iter().filter(|reading| is_in_order(reading)).count() == 1 && !is_sorted_as_text(&open) {
        readings.retain(is_in_order);
    }
    let order = readings.first().map_or(DateOrder::DayFirst, |(order, ..)| *order);
    // No country writes month.day.year.
    let is_settled = order == DateOrder::DayFirst && matches!(first, Label::Three { is_dotted: true, .. });
    match open.iter().find(|(label, _)| readings.iter().any(|(other, ..)| day(*label, *other) != day(*label, order))) {
        Some((_, cell)) if !is_settled => Err(Problems::one(
            "date_order",
            format!(
                "“{}” on line {} could have the day or the month first, and no other date settles it. Choose the date \
                 order: dmy, mdy or ymd.",
                cell.text, cell.line
            ),
        )),
        _ => Ok(Some(order)),
    }
}

fn runs_one_way(days: impl DoubleEndedIterator<Item = i32> + Clone) -> bool {
    days.clone().is_sorted() || days.rev().is_sorted()
}

fn is_sorted_as_text(open: &[(Label, &Dated)]) -> bool {
    open.is_sorted_by_key(|(_, cell)| cell.text)
}

/// A spreadsheet that opens dates in the other order turns those up to the 12th into wrong dates, and leaves the rest as
/// text. Saved as CSV, the two differ in their spelling. If that is how the dates are divided, turns the former back and
/// returns true.
pub(super) fn unswap(labels: &[Option<Label>], cells: &[Dated], stamps: &mut [Option<Stamp>]) -> bool {
    let mark = |cell: &Dated| cell.text.chars().find(|letter| !letter.is_ascii_digit());
    let late = stamps.iter().position(|stamp| stamp.is_some_and(|stamp| date(stamp.day).day() > 12));
    let (of_text, mut are_all_text) = (late.and_then(|late| mark(&cells[late])), true);
    let mut distinct = [HashSet::new(), HashSet::new()];
    for ((label, cell), stamp) in labels.iter().zip(cells).zip(&*stamps) {
        let Some(stamp) = stamp else { continue };
        let is_open = matches!(label, Some(Label::Three { .. }));
        let is_text = is_open && mark(cell) == of_text;
        are_all_text &= is_open;
        if stamp.grain != Period::Day || is_text != (date(stamp.day).day() > 12) {
            return false;
        }
        distinct[usize::from(is_text)].insert(stamp.day);
    }
    if distinct.iter().any(|days| days.len() < FEWEST_IN_ORDER) {
        return false;
    }
    // Dates that are right already fall in the same months as the text, and would be scattered.
    let months: HashSet<i32> = distinct[1].iter().map(|day| month_of(*day)).collect();
    let fitting = |days: &mut dyn Iterator<Item = i32>| days.filter(|day| months.contains(&month_of(*day))).count();
    let turned = fitting(&mut distinct[0].iter().filter_map(|day| swapped(*day)));
    let kept = fitting(&mut distinct[0].iter().copied());
    // A spreadsheet may also write its wrong dates in its own order, which makes them right again.
    let travel = |day: &dyn Fn(i32) -> i32| {
        let days = || stamps.iter().flatten().map(|stamp| i64::from(day(stamp.day)));
        days().zip(days().skip(1)).map(|(one, next)| (next - one).abs()).sum::<i64>()
    };
    let turn = |day: i32| swapped(day).unwrap_or(day);
    if turned < kept || (turned == kept && are_all_text && 2 * travel(&turn) > travel(&|day| day)) {
        return false;
    }
    for stamp in stamps.iter_mut().flatten() {
        stamp.day = turn(stamp.day);
    }
    true
}

/// Where dates were typed in both orders, some land months away from all those that can be read in one way only. If
/// turning them puts the whole file in order, does so, and returns true.
pub(super) fn turn_strays(labels: &[Option<Label>], stamps: &mut [Option<Stamp>]) -> bool {
    let is_open =
        |label: &Option<Label>, day: i32| matches!(label, Some(Label::Three { .. })) && swapped(day).is_some();
    let days = || labels.iter().zip(&*stamps).filter_map(|(label, stamp)| Some((label, (*stamp)?.day)));
    if !days().any(|(label, day)| is_open(label, day)) || runs_one_way(days().map(|(_, day)| day)) {
        return false;
    }
    let sure: HashSet<i32> = days().filter(|(label, day)| !is_open(label, *day)).map(|(_, day)| day).collect();
    let Some((first, last)) = sure.iter().min().zip(sure.iter().max()).filter(|_| sure.len() >= FEWEST_IN_ORDER) else {
        return false;
    };
    let near = first - STRAY_DAYS..=last + STRAY_DAYS;
    let turn = |label: &Option<Label>, day: i32| {
        swapped(day).filter(|turned| is_open(label, day) && !near.contains(&day) && near.contains(turned))
    };
    if !runs_one_way(days().map(|(label, day)| turn(label, day).unwrap_or(day))) {
        return false;
    }
    for (label, stamp) in labels.iter().zip(stamps) {
        stamp.iter_mut().for_each(|stamp| stamp.day = turn(label, stamp.day).unwrap_or(stamp.day));
    }
    true
}

/// With the day for the month.
fn swapped(day: i32) -> Option<i32> {
    NaiveDate::from_ymd_opt(date(day).year(), date(day).day(), date(day).month()).map(|it| it.num_days_from_ce())
}
