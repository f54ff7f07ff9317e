//! A history that runs over several sheets, as one table.

use super::lines::quoted;
use super::merging::{across, side_by_side};
use crate::model::Problems;
use crate::model::digits::excerpt;
use crate::table::cells::Kind;
use crate::table::judge::{SHEET_HEADING, heading_rows};
use crate::table::limits::too_large;
use crate::table::text::{sheet_mark, sheet_notices};
use crate::table::time::{Label, without_time};
use crate::table::words::{Cue, Cues, RowKind};
use crate::table::{DateOrder, Findings, Grid, LARGEST_TABLE, Period, Row, is_total};
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::hash::Hash;

/// Sheets are compared by this many rows.
const ROWS: usize = 300;
/// Fewer sheets say too little about how their lengths vary.
const FEWEST_DAYS: usize = 7;
/// A copy's rows are looked for among this many.
const MOST_KNOWN: usize = 200_000;

pub(super) struct Table {
    pub name: String,
    grid: Grid,
    notices: Vec<String>,
    header: usize,
    first_data: usize,
}

impl Table {
    /// None unless the sheet has headings, and rows below them.
    pub fn new(name: &str, text: &str) -> Option<Self> {
        let grid = Grid::read(text.as_bytes(), &mut Findings::default()).ok()?;
        let (header, first_data) = heading_rows(&grid).filter(|(_, first)| *first < grid.len())?;
        Some(Self { name: name.to_owned(), grid, notices: sheet_notices(text.as_bytes())?, header, first_data })
    }

    pub fn may_continue(&self, other: &Self) -> bool {
        self.has_headings_of(other) || across(self).zip(across(other)).is_some_and(|(own, theirs)| own.0 == theirs.0)
    }

    fn has_headings_of(&self, other: &Self) -> bool {
        let [own, theirs] = [self, other].map(|table| table.grid.row(table.header));
        own.used_width() == theirs.used_width() && own.is_repeated_by(theirs)
    }

    pub fn headings(&self) -> Row<'_> {
        self.grid.row(self.header)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.grid.rows(self.first_data)
    }

    pub fn date_column(&self) -> Option<usize> {
        let holds_dates = |&column: &usize| {
            let cells = || self.rows().take(ROWS).map(|row| row.cell(column));
            // "January" is on the sheet of every year.
            Kind::usual(cells().map(Kind::of)) == Kind::Date && cells().any(|it| it.contains(char::is_numeric))
        };
        (0..self.headings().used_width().min(ROWS)).find(holds_dates)
    }

    /// The days that it covers, however they are written.
    fn days(&self, column: usize) -> HashSet<i32> {
        let texts: HashSet<&str> = self.rows().map(|row| without_time(row.cell(column))).collect();
        let labels: Vec<Label> = texts.into_iter().filter_map(Label::read).collect();
        let by = |order| labels.iter().filter_map(|it| Some(it.stamp(order, false)?.day)).collect::<HashSet<i32>>();
        let span = |days: &HashSet<i32>| days.iter().max().zip(days.iter().min()).map(|(last, first)| last - first);
        let readings = [DateOrder::DayFirst, DateOrder::MonthFirst].map(by);
        readings.into_iter().min_by_key(|days| (Reverse(days.len()), span(days))).unwrap_or_default()
    }

    /// The items of a wide sheet.
    fn items(&self) -> HashSet<Vec<&str>> {
        let first_period = self.headings().cells().position(is_period).unwrap_or(0);
        let is_name = |cell: &&str| !cell.is_empty() && !is_total(cell);
        let names = self.rows().map(|row| row.cells().take(first_period).filter(is_name).take(2).collect::<Vec<_>>());
        names.filter(|names| !names.is_empty()).collect()
    }

    /// Whether it is a copy or an extract of `other`, perhaps with its words tidied.
    fn repeats(&self, other: &Self) -> bool {
        let known: HashSet<Vec<&str>> = other.rows().take(MOST_KNOWN).map(settled_cells).collect();
        let met = self.rows().take(ROWS).filter(|row| known.contains(&settled_cells(*row))).count();
        let is_figure = |cell: &&str| cell.starts_with(char::is_numeric);
        let agree = |(own, theirs): &(Row, Row)| own.filled().filter(is_figure).eq(theirs.filled().filter(is_figure));
        let alike = self.rows().zip(other.rows()).take(ROWS).filter(agree).count();
        10 * met.max(alike) >= 8 * self.rows().take(ROWS).count()
    }
}

fn lacks_year(heading: &str) -> bool {
    matches!(Label::read(heading), Some(Label::Nth { period: Some(_), .. }))
}

pub(super) fn is_period(heading: &str) -> bool {
    Kind::of(heading) == Kind::Date || lacks_year(heading)
}

/// Without decimals, which a copy may have worked out again.
fn settled_cells<'a>(row: Row<'a>) -> Vec<&'a str> {
    row.filled().filter(|cell| !cell.contains('.') || cell.parse::<f64>().is_err()).collect()
}

/// Whether a sheet is called something like "Purchases" or "Stock", and so does not continue the sales.
pub(super) fn names_other_than_sales(name: &str) -> bool {
    let cues = Cues::of(name);
    let is_other = RowKind::of(name).is_some_and(|kind| !matches!(kind, RowKind::Sale | RowKind::Payment));
    (is_other || cues.has(Cue::Stock)) && !cues.any(&[Cue::Sales, Cue::Sold, Cue::Movement])
        || cues.any(&[Cue::Plan, Cue::Price, Cue::Cost, Cue::Money, Cue::Total])
}

/// The name and the text of the sheets together. None if they are not parts of one history.
pub(super) fn join(mut tables: Vec<Table>) -> Result<Option<(String, String)>, Problems> {
    let Some(first) = tables.first() else { return Ok(None) };
    if !tables.iter().all(|table| table.has_headings_of(first)) {
        return Ok(side_by_side(&tables)?.and_then(|text| named(&tables, "list the same items", "side by side", &text)));
    }
    let (date, cues) = (first.date_column(), first.headings().filled().map(Cues::of).collect::<Vec<_>>());
    let label = |table: &Table| Label::read(&table.name);
    let periods: Vec<&str> = first.headings().filled().filter(|cell| is_period(cell)).collect();
    let (is_wide, has_years) = (periods.len() > 3, !periods.iter().all(|cell| lacks_year(cell)));
    let are_years = tables.iter().all(|table| matches!(label(table), Some(Label::Bare(1900..=2200))));
    let are_periods = tables.iter().all(|table| label(table).is_some_and(Label::is_plainly_a_period));
    let heading = match date {
        None if are_years && !has_years && (is_wide || cues.iter().any(|cues| cues.has(Cue::Period))) => {
            Some("Year").filter(|_| cues.iter().all(|cues| cues.period() != Some(Period::Year)))
        }
        None if are_periods && !is_wide && cues.iter().any(|cues| cues.any(&[Cue::Sold, Cue::Sales])) => Some("Period"),
        None if !is_wide && is_day_book(&tables, &cues) => Some("Period"),
        None if !is_wide => return join_lists(&tables),
        _ => {
            let copies: Vec<bool> = tables.iter().skip(1).map(|table| table.repeats(first)).collect();
            let mut is_copy = [false].into_iter().chain(copies);
            tables.retain(|_| is_copy.next() == Some(false));
            let overlap = match date {
                Some(column) => overlap(&tables.iter().map(|table| table.days(column)).collect::<Vec<_>>()),
                None => overlap(&tables.iter().map(Table::items).collect::<Vec<_>>()),
            };
            overlap.then_some(SHEET_HEADING)
        }
    };
    Ok(named(&tables, "have the same headings", "one below another", &stacked(&tables, heading)?))
}

/// Counts of stock list much the same items on every sheet, while some days sell far more lines than others.
fn is_day_book(tables: &[Table], headings: &[Cues]) -> bool {
    let is_line = |row: &Row| row.cells().take(ROWS).any(|cell| Kind::of(cell) == Kind::Text);
    let mut lengths: Vec<usize> = tables.iter().map(|table| table.rows().take(ROWS).filter(is_line).count()).collect();
    // A mistyped name is then reported as a date that cannot be read.
    let dated = tables.iter().filter(|it| Label::read(&it.name).is_some_and(Label::is_plainly_a_period)).count();
    lengths.sort_unstable();
    let has = |cues: &[Cue]| headings.iter().any(|it| it.any(cues));
    has(&[Cue::Quantity])
        && has(&[Cue::Price, Cue::Money, Cue::Amount, Cue::Total])
        && !has(&[Cue::Stock, Cue::Received, Cue::Purchase, Cue::Supplier])
        && dated >= FEWEST_DAYS.max(tables.len() * 4 / 5)
        && 2 * lengths[lengths.len() * 7 / 8] > 3 * lengths[lengths.len() / 8]
}

/// As [`join`], for lists that share out the items, as with a sheet for each category.
pub(super) fn join_lists(tables: &[Table]) -> Result<Option<(String, String)>, Problems> {
    let Some(first) = tables.first().filter(|first| tables.iter().all(|it| it.has_headings_of(first))) else {
        return Ok(None);
    };
    let names_items = |(_, heading): &(usize, &str)| {
        let cues = Cues::of(heading);
        cues.any(&[Cue::Item, Cue::Sku, Cue::Barcode, Cue::Name, Cue::Description, Cue::Code])
            && !cues.any(&[Cue::Group, Cue::Type, Cue::Location, Cue::Supplier, Cue::Quantity, Cue::Price, Cue::Cost])
    };
    // Each sheet may number its rows from 1, so one column of names that keeps them apart is enough.
    let keeps_apart = |(column, _): (usize, &str)| {
        let names = tables.iter().map(|table| table.rows().map(|row| row.cell(column)).filter(|it| !it.is_empty()));
        !overlap(&names.map(Iterator::collect).collect::<Vec<HashSet<&str>>>())
    };
    if !first.headings().cells().enumerate().filter(names_items).take(4).any(keeps_apart) {
        return Ok(None);
    }
    Ok(named(tables, "list different items under the same headings", "one below another", &stacked(tables, None)?))
}

/// Whether a sheet has much of what others have, or nothing to tell by. A day may be split between it and the next.
fn overlap<Key: Eq + Hash>(sheets: &[HashSet<Key>]) -> bool {
    let mut counts = HashMap::<&Key, usize>::new();
    sheets.iter().flatten().for_each(|key| *counts.entry(key).or_default() += 1);
    sheets.iter().any(|keys| 3 * keys.iter().filter(|key| counts[key] > 1).count() >= keys.len())
}

/// None if there is only one sheet.
fn named(tables: &[Table], why: &str, how: &str, text: &str) -> Option<(String, String)> {
    let [first, .., last] = tables else { return None };
    let (count, from, to) = (tables.len(), excerpt(&first.name), excerpt(&last.name));
    let notice = format!("The {count} sheets from “{from}” to “{to}” {why}, and are read {how}.");
    let hidden = tables.iter().find_map(|table| table.notices.first());
    // No sheet's own name can hold a colon.
    Some((format!("{}:{}", first.name, last.name), sheet_mark("", [&notice].into_iter().chain(hidden)) + text))
}

/// With a `heading`, each row ends with the name of its sheet.
fn stacked(tables: &[Table], heading: Option<&str>) -> Result<String, Problems> {
    let mut text = String::new();
    for (place, table) in tables.iter().enumerate() {
        let width = table.headings().used_width();
        for (index, row) in table.grid.rows(0).enumerate().skip(if place == 0 { 0 } else { table.first_data }) {
            let last = if index >= table.first_data { &table.name } else { heading.unwrap_or_default() };
            let last = heading.filter(|_| index >= table.first_data || index == table.header).map(|_| last);
            let own = (0..if heading.is_some() { width } else { row.used_width() }).map(|column| row.cell(column));
            push_line(&mut text, own.chain(last))?;
        }
    }
    Ok(text)
}

pub(super) fn push_line<'a>(text: &mut String, cells: impl Iterator<Item = &'a str>) -> Result<(), Problems> {
    *text += &(cells.map(quoted).collect::<Vec<_>>().join("\t") + "\n");
    if text.len() > LARGEST_TABLE { Err(too_large("200 MB of text or 3,000,000 rows")) } else { Ok(()) }
}
