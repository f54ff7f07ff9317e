//! The shape of a table and the role of each column.

use super::header;
use super::headings::period_in;
use super::survey::Survey;
use super::{Column, Findings, Grid, Period, Role, Row, Shape};
use crate::model::Problems;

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

impl Layout {
    pub fn detect(grid: &Grid, findings: &mut Findings) -> Result<Self, Problems> {
        let header = header::find(grid, findings.options.header_row)?;
        findings.options.header_row = Some(header.row.map_or(0, |row| grid.row(row).line));
        let survey = Survey::new(grid, &header, findings)?;
        let shape = findings.options.shape.unwrap_or_else(|| survey.shape());
        findings.options.shape = Some(shape);
        let mut columns = survey.roles(shape);
        survey.report_guesses(shape, &columns, &mut findings.notices);
        survey.settle_units(&mut columns, &mut findings.notices);

        let timed =
            columns.iter().filter(|column| matches!(column.role, Role::Date | Role::Sales | Role::Item)).take(3);
        let titles = grid
            .rows(0)
            .take(header.first_data)
            .filter(|row| Some(row.line) != findings.options.header_row)
            .flat_map(Row::filled);
        let named: Vec<Period> = titles.filter_map(period_in).filter(|period| *period != Period::Year).collect();
        let of_titles = named.first().copied().filter(|first| named.iter().all(|period| period == first));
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
