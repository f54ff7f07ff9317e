//! The shape of a table and the role of each column.

use super::cells::{Kind, quantity};
use super::dates::Label;
use super::header::{self, Header, period_columns};
use super::headings::{Meaning, input_meaning, is_known, is_price, mentions_total, period_in, plain_meaning};
use super::{Choice, Column, Findings, Grid, Measure, Period, Role, Row, Shape};
use crate::format::number::Decimal;
use crate::model::digits::excerpt;
use crate::model::{Field, Problems};
use std::collections::HashSet;

/// How many rows decide what a column holds; fewer in a very wide table.
const SAMPLE_ROWS: usize = 300;
const SAMPLE_CELLS: usize = 200_000;

#[derive(Clone, Debug)]
pub struct Layout {
    pub shape: Shape,
    pub header_row: Option<usize>,
    /// The rows before this one are titles and headings.
    pub first_data: usize,
    pub columns: Vec<Column>,
    /// Whether the headings of the sales columns are dates or the names of periods.
    pub has_period_headings: bool,
    /// The period that a heading or title names.
    pub hint: Option<Period>,
}

/// A column before its role is settled.
struct Candidate {
    heading: String,
    kind: Kind,
    plain: Option<Meaning>,
    input: Option<Meaning>,
    /// What the user said it is.
    chosen: Option<(Role, Option<Measure>)>,
}

struct Survey<'a> {
    sample: Vec<Row<'a>>,
    columns: Vec<Candidate>,
    /// The columns whose headings are periods.
    periods: Vec<usize>,
    has_header: bool,
}

impl Layout {
    pub fn detect(grid: &Grid, findings: &mut Findings) -> Result<Self, Problems> {
        let header = header::find(grid, findings.options.header_row)?;
        findings.options.header_row = Some(header.row.map_or(0, |row| grid.row(row).line));
        let survey = Survey::new(grid, &header, findings)?;
        let shape = findings.options.shape.unwrap_or_else(|| survey.shape());
        findings.options.shape = Some(shape);
        let mut columns = survey.roles(shape);
        survey.settle_units(&mut columns, &mut findings.notices);

        let timed =
            columns.iter().filter(|column| matches!(column.role, Role::Date | Role::Sales | Role::Item)).take(3);
        let titles = grid
            .rows(0)
            .take(header.first_data)
            .filter(|row| Some(row.line) != findings.options.header_row)
            .flat_map(Row::filled);
        let named: HashSet<Option<&str>> = titles
            .map(|title| period_in(title).filter(|period| *period != Period::Year).map(Choice::key))
            .filter(Option::is_some)
            .collect();
        let of_titles = named.iter().next().filter(|_| named.len() == 1).and_then(|key| Period::from_key((*key)?).ok());
        let hint = timed.filter_map(|column| period_in(&column.heading)).next().or(of_titles);
        Ok(Self {
            shape,
            header_row: header.row,
            first_data: header.first_data,
            columns,
            has_period_headings: !survey.periods.is_empty(),
            hint,
        })
    }

    /// The first column with this role.
    pub fn find(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    pub fn all(&self, test: fn(Role) -> bool) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| test(self.columns[index].role)).collect()
    }
}

impl<'a> Survey<'a> {
    fn new(grid: &'a Grid, header: &Header, findings: &Findings) -> Result<Self, Problems> {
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
            Candidate { kind, plain: plain_meaning(name), input: input_meaning(name), chosen: None, heading }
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

    fn free(&self) -> impl Iterator<Item = (usize, &Candidate)> {
        self.columns
            .iter()
            .enumerate()
            .filter(|(index, column)| column.chosen.is_none() && self.periods.binary_search(index).is_err())
    }

    fn chosen(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.chosen.is_some_and(|(other, _)| other == role))
    }

    /// The columns most surely named for `role`; the user's choice comes first.
    fn named(&self, role: Role) -> Vec<usize> {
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

    fn unnamed(&self, kind: Kind) -> impl Iterator<Item = usize> {
        self.free()
            .filter(move |(_, column)| column.kind == kind && column.plain.is_none() && column.input.is_none())
            .map(|(index, _)| index)
    }

    fn date(&self) -> Option<usize> {
        let mut named = self.named(Role::Date);
        // Of "Month" and "Week", the finer; "Day" beside "Month" is no date by itself.
        named.sort_by_key(|&index| (self.columns[index].kind != Kind::Date, period_in(&self.columns[index].heading)));
        let lone_year = || self.named(Role::Year).first().copied().filter(|_| self.periods.is_empty());
        named.first().copied().or(self.unnamed(Kind::Date).next()).or_else(lone_year)
    }

    fn repeats(&self, column: usize) -> bool {
        let mut seen = HashSet::new();
        self.sample
            .iter()
            .map(|row| row.cell(column))
            .filter(|cell| Label::read(cell).is_some())
            .any(|cell| !seen.insert(cell))
    }

    /// `may_guess` allows a column of words whose heading means nothing.
    fn item(&self, may_guess: bool) -> Option<usize> {
        let varies = |&column: &usize| {
            self.sample.len() == 1 || self.sample.iter().any(|row| row.cell(column) != self.sample[0].cell(column))
        };
        let guess = || self.unnamed(Kind::Text).find(varies).filter(|_| may_guess);
        self.named(Role::Item).first().or(self.named(Role::Description).first()).copied().or_else(guess)
    }

    fn shape(&self) -> Shape {
        let is_dated_across = self
            .periods
            .iter()
            .any(|&index| Label::read(&self.columns[index].heading).is_some_and(Label::is_plainly_a_period));
        let numbers = self.columns.iter().filter(|column| column.kind == Kind::Number).count();
        let has_quantity = !self.named(Role::Sales).is_empty();
        let is_demand = |role: Role| role.key() == "demand.per_year";
        let states_demand = self.columns.iter().any(|column| match column.chosen {
            Some((role, _)) => is_demand(role),
            None => column.input.is_some_and(|input| {
                is_demand(input.role) && (input.measure == Some(Measure::Time(Period::Year)) || column.plain.is_none())
            }),
        });
        let has_inputs = self.columns.iter().any(|column| {
            column.chosen.map_or(column.input.is_some() && column.plain.is_none(), |(role, _)| role.is_input())
        });
        match self.date() {
            _ if self.periods.len() >= 2
                && (is_dated_across || self.date().is_none() || self.item(false).is_some()) =>
            {
                Shape::ItemsInRows
            }
            Some(date) if !states_demand || date == 0 => {
                let is_long = has_quantity || numbers <= 1 || self.repeats(date);
                let has_item = self.item(is_long).is_some() || (!self.has_header && numbers > 1 && self.repeats(date));
                if has_item && (has_quantity || !has_inputs || self.unnamed(Kind::Number).next().is_some()) {
                    Shape::Transactions
                } else if has_item {
                    Shape::ItemTable
                } else {
                    Shape::PeriodsInRows
                }
            }
            _ if states_demand
                || (has_inputs
                    && (self.item(true).is_some() || has_quantity)
                    && self.unnamed(Kind::Number).count() < 4) =>
            {
                Shape::ItemTable
            }
            _ if self.item(true).is_some() && numbers == 1 && has_quantity => Shape::ItemTable,
            _ if self.item(true).is_some() => Shape::ItemsInRows,
            _ if numbers <= 1 || (self.sample.len() == 1 && !self.has_header) => Shape::List,
            _ => Shape::PeriodsInRows,
        }
    }

    fn roles(&self, shape: Shape) -> Vec<Column> {
        let column = |candidate: &Candidate| {
            let (role, measure) = candidate.chosen.unwrap_or((Role::Ignore, None));
            Column { heading: candidate.heading.clone(), role, measure }
        };
        let mut columns: Vec<Column> = self.columns.iter().map(column).collect();
        let mut assign = |index: Option<usize>, role: Role| {
            if let Some(column) =
                index.filter(|&index| self.columns[index].chosen.is_none()).map(|index| &mut columns[index])
                && column.role == Role::Ignore
            {
                column.role = role;
            }
        };
        if matches!(shape, Shape::Transactions | Shape::PeriodsInRows) {
            assign(self.date(), Role::Date);
            let is_partial = self.date().is_some_and(|date| period_in(&self.columns[date].heading).is_some());
            assign(self.named(Role::Year).first().copied().filter(|_| is_partial), Role::Year);
        }
        if matches!(shape, Shape::Transactions | Shape::ItemsInRows | Shape::ItemTable) {
            let first_column = self.free().next().filter(|(index, column)| {
                *index == 0 && column.input.is_none() && shape != Shape::Transactions && self.has_header
            });
            assign(self.item(true).or(first_column.map(|(index, _)| index)), Role::Item);
            assign(self.named(Role::Description).first().copied(), Role::Description);
            assign(self.named(Role::Distribution).first().copied(), Role::Distribution);
        }
        for index in self.sales(shape) {
            assign(Some(index), Role::Sales);
        }
        self.assign_inputs(shape, &mut columns);
        columns
    }

    /// Transactions get no column of sales if several are equally likely, so that the user is asked.
    fn sales(&self, shape: Shape) -> Vec<usize> {
        let is_series = |(_, column): &(usize, &Candidate)| {
            let is_quantity = column.plain.is_some_and(|meaning| meaning.role == Role::Sales);
            let has_figures = column.kind == Kind::Number || (column.kind == Kind::Blank && !column.heading.is_empty());
            let is_summary = mentions_total(&column.heading)
                && column.heading.to_lowercase().starts_with("total")
                && self.columns.len() > 2;
            has_figures
                && !is_summary
                && (is_quantity || (column.plain.is_none() && column.input.is_none()) || self.columns.len() == 1)
        };
        let named = self.named(Role::Sales);
        match shape {
            Shape::ItemTable => Vec::new(),
            Shape::ItemsInRows if !self.periods.is_empty() => self.periods.clone(),
            Shape::Transactions => {
                let likely = if named.is_empty() { self.unnamed(Kind::Number).collect() } else { named };
                if likely.len() == 1 { likely } else { Vec::new() }
            }
            // Beside a column plainly called "Quantity", other numbers are not items.
            Shape::PeriodsInRows
                if named.len() == 1 && self.columns[named[0]].plain.is_some_and(|meaning| meaning.sureness == 3) =>
            {
                named
            }
            _ => self.free().filter(is_series).map(|(index, _)| index).chain(self.periods.iter().copied()).collect(),
        }
    }

    fn assign_inputs(&self, shape: Shape, columns: &mut [Column]) {
        let mut inputs: Vec<(usize, Meaning)> =
            self.free().filter_map(|(index, column)| Some((index, column.input?))).collect();
        inputs.sort_by_key(|(_, meaning)| std::cmp::Reverse(meaning.sureness));
        for (index, Meaning { mut role, measure, sureness }) in inputs {
            let is_taken = |role: Role| columns.iter().any(|column| column.role == role);
            if is_taken(role) && is_price(&columns[index].heading) {
                role = Field::find("retailer.selling_price").map_or(role, Role::Input);
            }
            // A history gives its own demand, so a column that sums it up is passed over unless it is named by its path.
            let is_summary = shape != Shape::ItemTable && role.key().starts_with("demand.") && sureness < 4;
            if columns[index].role == Role::Ignore && !is_taken(role) && !is_summary {
                (columns[index].role, columns[index].measure) = (role, measure);
            }
        }
    }

    /// Gives a unit to each input whose heading states none, and says so.
    fn settle_units(&self, columns: &mut [Column], notices: &mut Vec<String>) {
        let demand_unit =
            columns.iter().find(|column| column.role.key() == "demand.per_year").and_then(|column| column.measure);
        for (index, column) in columns.iter_mut().enumerate().filter(|(_, column)| column.role.is_input()) {
            let (role, name) = (column.role, excerpt(&column.name(index)));
            let is_chosen = self.columns[index].chosen.is_some();
            if role.key() == "retailer.unit_cost" && is_price(&column.heading) && !is_chosen {
                notices.push(format!(
                    "“{name}” is taken as the purchase price. If it is what customers pay, change its role."
                ));
            }
            let numbers: Vec<_> =
                self.sample.iter().filter_map(|row| quantity(row.cell(index), Decimal::Point)).collect();
            let bare: Vec<f64> = numbers
                .iter()
                .filter(|(number, unit)| !number.is_percent && unit.is_none())
                .map(|(number, _)| number.value)
                .collect();
            let mostly_above = |limit: f64| 2 * bare.iter().filter(|value| **value > limit).count() > bare.len();
            // A spreadsheet stores 95% as 0.95, whatever the heading says.
            let is_doubtful =
                column.measure == Some(Measure::Percent) && !is_chosen && bare.iter().all(|value| *value < 1.0);
            let Some(native) = role.native_measure().filter(|_| column.measure.is_none() || is_doubtful) else {
                continue;
            };
            let measure = match role.key().as_str() {
                _ if native == Measure::Fraction && mostly_above(1.0) => Measure::Percent,
                "credit.period_years" if mostly_above(2.0) => Measure::Time(Period::Day),
                "demand.sd_per_week" => {
                    demand_unit.filter(|unit| *unit != Measure::Time(Period::Year)).unwrap_or(native)
                }
                _ => native,
            };
            column.measure = Some(measure);
            if !bare.is_empty() && measure != Measure::Fraction {
                notices.push(format!(
                    "“{name}” states no unit, and is read as {} ({}). If that is wrong, change its unit.",
                    role.label().to_lowercase(),
                    role.describe(measure)
                ));
            }
        }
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
