//! Lines that stand in a file twice, as when exports that overlap are pasted one below another.

use super::kinds::keeps_all;
use super::report::Report;
use super::rows::Body;
use crate::model::digits::count;
use crate::table::words::numbers_orders;
use crate::table::{Role, Row};
use std::collections::HashMap;
use std::ops::Range;

/// Fewer lines in a row could match by chance, or be a standing order.
const SHORTEST_COPY: usize = 20;
/// Only every so many lines are remembered, and a copy is followed back from one of those.
const STRIDE: usize = 10;

/// Under the same order numbers a copy is left out. Without any, it could be another store's, and is only pointed out.
pub(super) fn leave_out(body: &mut Body, report: &mut Report) {
    let copies = find(body);
    let Some(first) = copies.first() else { return };
    let is_numbered = body.layout.columns.iter().any(|column| numbers_orders(&column.heading));
    if !is_numbered || keeps_all(report) {
        let lines = count(copies.iter().map(Range::len).sum::<usize>() as f64, "line");
        let line = body.rows[first.start].line;
        return report.say(format!(
            "From line {line}, {lines} repeat earlier ones. They count; delete them if they are copies."
        ));
    }
    let mut places = 0..;
    let is_copy = |_: &mut Row| {
        let place = places.next().unwrap_or(0);
        copies.get(copies.partition_point(|copy| copy.end <= place)).is_some_and(|copy| copy.contains(&place))
    };
    for row in body.rows.extract_if(.., is_copy) {
        report.leave_out(row.line, body.figures.units_of(row), "a copy of earlier lines, order numbers and all");
    }
}

/// The runs of rows that repeat an earlier run, in order. A run on one date may be one order.
fn find(body: &Body) -> Vec<Range<usize>> {
    let (rows, Some(date)) = (&body.rows, body.layout.find(Role::Date)) else { return Vec::new() };
    let is_same = |one: usize, other: usize| rows[one].whole() == rows[other].whole();
    let (mut known, mut copies, mut next) = (HashMap::new(), Vec::<Range<usize>>::new(), 0);
    while let Some(row) = rows.get(next) {
        let Some(&earlier) = known.get(row.whole()) else {
            known.extend((next % STRIDE == 0).then_some((row.whole(), next)));
            next += 1;
            continue;
        };
        let (apart, floor) = (next - earlier, copies.last().map_or(0, |copy| copy.end));
        let before = (floor.max(apart)..next).rev().take(STRIDE).take_while(|&at| is_same(at, at - apart)).count();
        let run = next - before..next + (next..rows.len()).take_while(|&at| is_same(at, at - apart)).count();
        next = run.end;
        let spans_dates = || rows[run.clone()].iter().any(|row| row.cell(date) != rows[run.start].cell(date));
        copies.extend((run.len().min(apart) >= SHORTEST_COPY && spans_dates()).then_some(run.clone()));
    }
    copies
}
