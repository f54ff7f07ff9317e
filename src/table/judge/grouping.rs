//! The evidence that a table's rows stand in groups.

use super::header::Header;
use super::unfold::{COLUMNS, Heads, LABEL_COLUMNS, ROWS};
use crate::format::number::Decimal;
use crate::table::cells::{Kind, quantity};
use crate::table::words::{Cue, Cues};
use crate::table::{Grid, Row, mentions_total};
use std::collections::HashSet;

/// Fewer values than this could each come in one run by chance.
const FEWEST_RUNS: usize = 5;

/// The first rows of data, without totals.
pub(super) struct Start<'a> {
    pub headings: Option<Row<'a>>,
    rows: Vec<(Row<'a>, Vec<Kind>)>,
    /// How many totals stand among them.
    totals: usize,
    pub width: usize,
    usual: Vec<Kind>,
}

impl<'a> Start<'a> {
    pub fn new(grid: &'a Grid, header: &Header) -> Self {
        let headings = header.row.map(|row| grid.row(row));
        let first = grid.rows(header.first_data).take(ROWS);
        let is_data = |row: &Row| !mentions_total(row.cell(0)) && headings.is_none_or(|it| !it.is_repeated_by(*row));
        let totals = grid.rows(header.first_data).take(ROWS).filter(|row| mentions_total(row.cell(0))).count();
        let rows: Vec<Row> = first.filter(is_data).collect();
        let width = rows.iter().map(|row| row.used_width()).max().unwrap_or(0).min(COLUMNS);
        let kinds = |row: Row<'a>| (row, (0..width).map(|column| Kind::of(row.cell(column))).collect::<Vec<_>>());
        let rows: Vec<_> = rows.into_iter().map(kinds).collect();
        let usual = (0..width).map(|column| Kind::usual(rows.iter().map(|(_, kinds)| kinds[column]))).collect();
        Self { headings, rows, totals, width, usual }
    }

    pub fn usual(&self, column: usize) -> Kind {
        self.usual.get(column).copied().unwrap_or_default()
    }

    fn count(&self, test: impl Fn(&[Kind]) -> bool) -> usize {
        self.rows.iter().filter(|(_, kinds)| test(kinds)).count()
    }

    fn values(&self, column: usize) -> Vec<&'a str> {
        self.rows.iter().map(|(row, _)| row.cell(column)).filter(|cell| !cell.is_empty()).collect()
    }

    fn cues(&self, column: usize) -> Cues {
        Cues::of(self.headings.map_or("", |row| row.cell(column)))
    }

    pub fn heads(&self) -> Option<Heads> {
        let first = &self.rows.first()?.1;
        let has = |kinds: &[Kind], kind: Kind| kinds.contains(&kind);
        let dates = self.count(|kinds| has(kinds, Kind::Date) && !has(kinds, Kind::Text));
        let names = self.count(|kinds| has(kinds, Kind::Text) && !has(kinds, Kind::Date));
        let are_apart =
            10 * (dates + names) >= 9 * self.count(|kinds| has(kinds, Kind::Date) || has(kinds, Kind::Text));
        match first.iter().position(|kind| *kind == Kind::Date) {
            Some(column) if are_apart && !has(first, Kind::Text) && names > dates => Some(Heads::Dates(column)),
            None if are_apart && first.first() == Some(&Kind::Text) && names >= 2 && self.usual(0) == Kind::Date => {
                Some(Heads::Names).filter(|_| dates >= 2 * names)
            }
            _ => None,
        }
    }

    /// Whether each row with a date only adds up the undated ones below it, as a voucher in a ledger does.
    pub fn heads_add_up(&self, date: usize) -> bool {
        let groups = self.rows.chunk_by(|_, (next, _)| next.cell(date).is_empty()).filter(|group| group.len() > 1);
        let adds_up = |group: &[(Row, Vec<Kind>)], column: usize| {
            let number = |(row, _): &(Row, Vec<Kind>)| quantity(row.cell(column), Decimal::Point).map(|it| it.0.value);
            let sum: f64 = group[1..].iter().filter_map(number).sum();
            number(&group[0]).is_some_and(|head| head != 0.0 && (head - sum).abs() < 1e-6 * head.abs())
        };
        (0..self.width).any(|column| {
            let fitting = groups.clone().filter(|group| adds_up(group, column));
            fitting.clone().filter(|group| group.len() > 2).count() >= 3
                && 10 * fitting.count() >= 9 * groups.clone().count()
        })
    }

    /// The columns that are filled only on an order's first line: a date, and those that are blank with it. The further
    /// lines still name their items.
    pub fn columns_of_orders(&self) -> Vec<usize> {
        // A row of units may come before the first order.
        let Some(first) = self.rows.iter().take(2).position(|(_, kinds)| kinds.contains(&Kind::Date)) else {
            return Vec::new();
        };
        let is_further = |kinds: &&Vec<Kind>| !kinds.contains(&Kind::Date) && kinds.contains(&Kind::Text);
        let further: Vec<&Vec<Kind>> = self.rows[first..].iter().map(|(_, kinds)| kinds).filter(is_further).collect();
        let is_of_order = |&column: &usize| {
            let filled = further.iter().filter(|kinds| kinds[column] != Kind::Blank).count();
            matches!(self.usual(column), Kind::Text | Kind::Date) && 50 * filled <= further.len()
        };
        let columns: Vec<usize> = (0..self.width).filter(is_of_order).collect();
        let names_lines =
            |column: usize| self.usual(column) == Kind::Text && 10 * self.values(column).len() >= 9 * self.rows.len();
        // A sparse column of notes is blank with anything.
        let is_usual = |column: &&usize| 2 * self.values(**column).len() > self.rows.len() - further.len();
        let fits = further.len() >= 3
            && 20 * further.len() >= self.rows.len()
            && columns.iter().filter(is_usual).count() >= 2
            && columns.iter().any(|&column| self.usual(column) == Kind::Date)
            && (0..self.width).any(|column| !columns.contains(&column) && names_lines(column));
        if fits { columns } else { Vec::new() }
    }

    /// Whether a column's blanks stand for the value above them. A column that is merely sparse does not start its
    /// rows, names the same thing again and again, or has a fuller one beside it that does its job.
    pub fn shows_groups(&self, column: usize) -> bool {
        let (values, kind) = (self.values(column), self.usual(column));
        // A title in another column may come before the first group.
        let is_title = |row: &Row| row.cell(column).is_empty() && row.filled().nth(1).is_none();
        let Some(first) = self.rows.iter().map(|(row, _)| *row).find(|row| !is_title(row)) else { return false };
        if first.cell(column).is_empty() || 5 * values.len() > 4 * self.rows.len() {
            return false;
        }
        let others = || (0..self.width).filter(move |other| *other != column);
        let is_full = |other: &usize| 10 * self.values(*other).len() >= 9 * self.rows.len();
        let is_dated = others().any(|other| self.usual(other) == Kind::Date && self.values(other).len() > values.len());
        if kind == Kind::Date {
            return !is_dated && (column < LABEL_COLUMNS || values.is_sorted() || values.iter().rev().is_sorted());
        }
        let is_unique = |values: &[&str]| 10 * values.iter().collect::<HashSet<_>>().len() > 7 * values.len();
        let stands_alone = first.filled().nth(1).is_none();
        let names_item = |other: usize| self.cues(other).any(&[Cue::Item, Cue::Sku, Cue::Name, Cue::Description]);
        let is_outer = self.cues(column).any(&[Cue::Location, Cue::Group, Cue::Supplier]);
        let has_members = is_dated || (self.usual(column + 1) == Kind::Text && !is_unique(&self.values(column + 1)));
        let labels = kind == Kind::Text || names_item(column) || self.cues(column).has(Cue::Code);
        // A report may name a group again, as at the top of a page, but never after another has begun.
        let mut runs = values.clone();
        runs.dedup();
        let are_runs = runs.len() >= FEWEST_RUNS && runs.iter().collect::<HashSet<_>>().len() == runs.len();
        let has_a_total_each = column == 0 && runs.len() >= FEWEST_RUNS && self.totals.abs_diff(runs.len()) <= 1;
        column < LABEL_COLUMNS
            && labels
            && (are_runs || (runs.len() == values.len() && (is_outer || is_unique(&values))))
            && (stands_alone
                || is_outer
                || has_a_total_each
                || (has_members && !others().filter(is_full).any(names_item)))
    }
}
