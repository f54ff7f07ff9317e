//! What the headings and the first rows say about each column.

use super::cells::Kind;
use super::dates::Label;
use super::header::{Header, period_columns};
use super::headings::{Meaning, input_meaning, is_known, mixes_entry_types, period_in, plain_meaning, suggests_item};
use super::{Findings, Grid, Measure, Period, Role, Row};
use crate::model::Problems;
use crate::model::digits::excerpt;
use std::collections::HashSet;

/// How many rows decide what a column holds; fewer in a very wide table.
const SAMPLE_ROWS: usize = 300;
const SAMPLE_CELLS: usize = 200_000;

/// A column before its role is settled.
pub(super) struct Candidate {
    pub heading: String,
    pub kind: Kind,
    pub plain: Option<Meaning>,
    pub input: Option<Meaning>,
    /// What the user said it is.
    pub chosen: Option<(Role, Option<Measure>)>,
}

pub(super) struct Survey<'a> {
    pub sample: Vec<Row<'a>>,
    pub columns: Vec<Candidate>,
    /// The columns whose headings are periods.
    pub periods: Vec<usize>,
    pub has_header: bool,
}

impl<'a> Survey<'a> {
    pub fn new(grid: &'a Grid, header: &Header, findings: &Findings) -> Result<Self, Problems> {
        let heading_row = header.row.map(|row| grid.row(row));
        let first_width = grid.rows(header.first_data).next().map_or(1, |row| row.width());
        let sample: Vec<Row> =
            grid.rows(header.first_data).take((SAMPLE_CELLS / first_width).clamp(5, SAMPLE_ROWS)).collect();
        if sample.is_empty() {
            return Err(Problems::one(
                "file",
                "This has headings but no rows below them. Add the data, or choose another header row.",
            ));
        }
        let used =
            |row: &Row| (0..row.width()).rfind(|&column| !row.cell(column).is_empty()).map_or(0, |last| last + 1);
        let mut widths: Vec<usize> = sample.iter().map(used).collect();
        widths.sort_unstable();
        let width = heading_row.map_or_else(
            || grid.rows(header.first_data).map(|row| used(&row)).max().unwrap_or(0),
            |row| used(&row).max(widths[widths.len() / 2]),
        );
        let periods = heading_row.map(period_columns).unwrap_or_default();
        let candidate = |index: usize| {
            let is_period = periods.binary_search(&index).is_ok();
            let own = heading_row.map_or("", |row| row.cell(index));
            let heading = if is_period {
                own.to_owned()
            } else {
                joined_heading(own, header.others.iter().map(|&row| grid.row(row).cell(index)))
            };
            // Past the first few hundred, columns are periods or items, whatever they are called.
            let name = if is_period || index >= 300 { "" } else { heading.as_str() };
            let kind = Kind::usual(sample.iter().map(|row| Kind::of(row.cell(index))));
            let input =
                input_meaning(name).map(|meaning| meaning.given_cells(sample.iter().map(|row| row.cell(index))));
            Candidate { kind, plain: plain_meaning(name), input, chosen: None, heading }
        };
        let mut columns: Vec<Candidate> = (0..width).map(candidate).collect();
        for (name, role, measure) in &findings.options.columns {
            let by_number =
                name.parse::<usize>().ok().filter(|number| (1..=width).contains(number)).map(|number| number - 1);
            let index = by_number
                .or(columns.iter().position(|column| column.heading.to_lowercase() == name.to_lowercase()))
                .ok_or_else(|| {
                    Problems::one(
                        format!("column.{}", excerpt(name)),
                        format!("No column has this heading. Give a heading, or a number from 1 to {width}."),
                    )
                })?;
            columns[index].chosen = Some((*role, *measure));
        }
        Ok(Self { sample, columns, periods, has_header: header.row.is_some() })
    }

    pub fn free(&self) -> impl Iterator<Item = (usize, &Candidate)> {
        self.columns
            .iter()
            .enumerate()
            .filter(|(index, column)| column.chosen.is_none() && self.periods.binary_search(index).is_err())
    }

    fn chosen(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.chosen.is_some_and(|(other, _)| other == role))
    }

    /// The columns most surely named for `role`; the user's choice comes first.
    pub fn named(&self, role: Role) -> Vec<usize> {
        let sureness =
            |column: &Candidate| column.plain.filter(|meaning| meaning.role == role).map(|meaning| meaning.sureness);
        let suits = |(index, column): &(usize, &Candidate)| match role {
            Role::Sales => column.kind != Kind::Text && column.kind != Kind::Date,
            Role::Date => self.holds_labels(*index) || (column.kind == Kind::Text && sureness(column) == Some(4)),
            _ => column.kind != Kind::Blank,
        };
        let best = self
            .free()
            .filter(|(_, column)| sureness(column).is_some())
            .filter(suits)
            .filter_map(|(_, column)| sureness(column))
            .max();
        let by_name = || {
            self.free()
                .filter(|(_, column)| best.is_some() && sureness(column) == best)
                .filter(suits)
                .map(|(index, _)| index)
                .collect()
        };
        self.chosen(role).map_or_else(by_name, |index| vec![index])
    }

    fn holds_labels(&self, column: usize) -> bool {
        2 * self.sample.iter().filter(|row| Label::read(row.cell(column)).is_some()).count()
            > self.sample.iter().filter(|row| !row.cell(column).is_empty()).count()
    }

    pub fn unnamed(&self, kind: Kind) -> impl Iterator<Item = usize> {
        self.free()
            .filter(move |(_, column)| column.kind == kind && column.plain.is_none() && column.input.is_none())
            .map(|(index, _)| index)
    }

    pub fn date(&self) -> Option<usize> {
        let mut named = self.named(Role::Date);
        // Whole dates come first, and then the finer of "Month" and "Week". A day of the month is no date by itself.
        named.sort_by_key(|&index| {
            let (column, period) = (&self.columns[index], period_in(&self.columns[index].heading));
            (column.kind != Kind::Date, period == Some(Period::Day), period)
        });
        let is_sure = |index: &usize| {
            self.columns[*index].kind == Kind::Date || self.columns[*index].plain.is_none_or(|it| it.sureness > 2)
        };
        let lone_year = || self.named(Role::Year).first().copied().filter(|_| self.periods.is_empty());
        let first = named.first().copied();
        self.chosen(Role::Date)
            .or(first.filter(is_sure))
            .or(self.unnamed(Kind::Date).next())
            .or(first)
            .or_else(lone_year)
    }

    /// The third of the columns "Year", "Month" and "Day". A day that never passes 7 could be of the week.
    pub fn day_of_month(&self) -> Option<usize> {
        let names = |column: usize, period: Period| period_in(&self.columns[column].heading) == Some(period);
        let is_day = |column: &usize| {
            let days = self.values(*column).into_iter().filter_map(|cell| cell.parse::<u32>().ok());
            names(*column, Period::Day) && days.max().is_some_and(|latest| (8..=31).contains(&latest))
        };
        let has_month = self.date().is_some_and(|date| names(date, Period::Month));
        self.named(Role::Date).into_iter().find(is_day).filter(|_| has_month && !self.named(Role::Year).is_empty())
    }

    pub fn repeats(&self, column: usize) -> bool {
        let mut seen = HashSet::new();
        self.sample
            .iter()
            .map(|row| row.cell(column))
            .filter(|cell| Label::read(cell).is_some())
            .any(|cell| !seen.insert(cell))
    }

    /// `may_guess` allows a column of words whose heading means nothing.
    pub fn item(&self, may_guess: bool) -> Option<usize> {
        // Among dated lines an item recurs, which a number for each line or invoice does not.
        let is_dated = self.date().is_some() && self.periods.is_empty() && self.sample.len() >= 20;
        let recurs = |column: &usize| !is_dated || self.values(*column).len() < self.sample.len();
        let is_sure =
            |column: &usize| self.columns[*column].plain.is_none_or(|meaning| meaning.sureness > 1) || recurs(column);
        let varies = |column: &usize| self.sample.len() == 1 || self.values(*column).len() > 1;
        let guess = || {
            let entry_type = self.entry_type();
            let candidates = self.unnamed(Kind::Text).filter(varies).filter(|column| Some(*column) != entry_type);
            candidates
                .filter(|_| may_guess)
                .min_by_key(|column| (!suggests_item(&self.columns[*column].heading), !recurs(column)))
        };
        let named = |role: Role| self.named(role).into_iter().find(is_sure);
        // A report that groups its lines names each item on a line of its own, in a first column with no heading.
        let heads_groups = is_dated
            && self.columns[0].heading.is_empty()
            && self.unnamed(Kind::Text).next() == Some(0)
            && self.has_header;
        self.chosen(Role::Item)
            .or_else(|| named(Role::Item))
            .or(heads_groups.then_some(0))
            .or_else(|| named(Role::Description))
            .or_else(guess)
    }

    pub fn entry_type(&self) -> Option<usize> {
        let is_mixed = |column: &usize| {
            Some(self.values(*column)).is_some_and(|values| values.len() <= 12 && mixes_entry_types(&values))
        };
        // "OUT" passes for a date, being October in Portuguese.
        self.chosen(Role::EntryType)
            .or_else(|| self.unnamed(Kind::Text).take(50).chain(self.unnamed(Kind::Date)).find(is_mixed))
    }

    /// The different values among a column's first rows.
    fn values(&self, column: usize) -> Vec<&str> {
        self.sample.iter().map(|row| row.cell(column)).collect::<HashSet<_>>().into_iter().collect()
    }
}

/// A heading with what the rows above and below add to it: its name where the cell is blank, or its unit.
fn joined_heading<'a>(own: &str, others: impl Iterator<Item = &'a str>) -> String {
    let mut heading = own.to_owned();
    for other in others.filter(|other| !other.is_empty()) {
        let states_unit = |heading: &String| input_meaning(heading).is_some_and(|meaning| meaning.measure.is_some());
        let joined = [format!("{heading} {other}"), format!("{other} {heading}")];
        if heading.is_empty() {
            heading = other.to_owned();
        } else if let Some(better) = joined
            .into_iter()
            .find(|it| (states_unit(it) && !states_unit(&heading)) || (is_known(it) && !is_known(&heading)))
        {
            heading = better;
        }
    }
    heading
}
