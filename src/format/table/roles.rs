//! From a survey of the columns to the table's shape and each column's role.

use super::cells::Kind;
use super::dates::Label;
use super::headings::{Meaning, could_count_units, is_identifier, is_price, mentions_total, period_in};
use super::survey::{Candidate, Survey};
use super::{Column, Measure, Period, Role, Shape};
use crate::model::Field;
use crate::model::digits::excerpt;

impl Survey<'_> {
    pub fn shape(&self) -> Shape {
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
                is_demand(input.role)
                    && (input.measure == Some(Measure::Time(Period::Year))
                        || input.span > 1.0
                        || column.plain.is_none())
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
                let has_ids = self.unnamed(Kind::Number).any(|index| is_identifier(&self.columns[index].heading));
                let has_item = self.item(is_long).is_some()
                    || ((has_ids || !self.has_header) && numbers > 1 && self.repeats(date));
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

    pub fn roles(&self, shape: Shape) -> Vec<Column> {
        let column = |candidate: &Candidate| {
            let (role, measure) = candidate.chosen.unwrap_or((Role::Ignore, None));
            Column { heading: candidate.heading.clone(), role, measure, span: 1.0 }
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
        assign(self.entry_type(), Role::EntryType);
        if matches!(shape, Shape::Transactions | Shape::PeriodsInRows) {
            assign(self.date(), Role::Date);
            let is_partial = self.date().is_some_and(|date| period_in(&self.columns[date].heading).is_some());
            assign(self.named(Role::Year).first().copied().filter(|_| is_partial), Role::Year);
            assign(self.day_of_month(), Role::DayOfMonth);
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
                let unnamed =
                    self.unnamed(Kind::Number).filter(|&index| could_count_units(&self.columns[index].heading));
                let likely = if named.is_empty() { unnamed.collect() } else { named };
                if likely.len() == 1 { likely } else { Vec::new() }
            }
            // Beside a column called "Quantity" or "Sales", other numbers are not items.
            Shape::PeriodsInRows
                if named.len() == 1 && self.columns[named[0]].plain.is_some_and(|it| it.sureness > 0) =>
            {
                named
            }
            _ => self.free().filter(is_series).map(|(index, _)| index).chain(self.periods.iter().copied()).collect(),
        }
    }

    /// Says which roles rest on little more than elimination.
    pub fn report_guesses(&self, shape: Shape, columns: &[Column], notices: &mut Vec<String>) {
        let is_guess = |candidate: &Candidate| {
            candidate.chosen.is_none() && candidate.plain.is_none_or(|meaning| meaning.sureness < 2)
        };
        for (index, column) in columns
            .iter()
            .enumerate()
            .filter(|(index, _)| shape == Shape::Transactions && is_guess(&self.columns[*index]))
        {
            if matches!(column.role, Role::Item | Role::Sales) {
                notices.push(format!(
                    "“{}” is taken as: {}. If that is wrong, change its role.",
                    excerpt(&column.name(index)),
                    column.role.label().to_lowercase()
                ));
            }
        }
    }

    fn assign_inputs(&self, shape: Shape, columns: &mut [Column]) {
        let mut inputs: Vec<(usize, Meaning)> =
            self.free().filter_map(|(index, column)| Some((index, column.input?))).collect();
        inputs.sort_by_key(|(_, meaning)| std::cmp::Reverse(meaning.sureness));
        for (index, Meaning { mut role, measure, sureness, span }) in inputs {
            let is_taken = |role: Role| columns.iter().any(|column| column.role == role);
            if is_taken(role) && is_price(&columns[index].heading) {
                role = Field::find("retailer.selling_price").map_or(role, Role::Input);
            }
            // A history gives its own demand, so a column that sums it up is passed over unless it is named by its path.
            let is_summary = shape != Shape::ItemTable && role.key().starts_with("demand.") && sureness < 4;
            if columns[index].role == Role::Ignore && !is_taken(role) && !is_summary {
                (columns[index].role, columns[index].measure, columns[index].span) = (role, measure, span);
            }
        }
    }
}
