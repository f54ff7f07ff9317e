//! Telling a table's data from its titles, totals and repeated headings.

use super::Skipped;
use super::figures::Figures;
use crate::format::table::calendar::{Calendar, Dated, Slot};
use crate::format::table::{Choice, Delimiter, Findings, Grid, Layout, Role, Row, is_total};
use crate::model::Problems;
use crate::model::digits::excerpt;

/// The rows that may hold data.
pub(super) struct Body<'a> {
    pub layout: &'a Layout,
    pub header: Option<Row<'a>>,
    pub rows: Vec<Row<'a>>,
    pub figures: Figures<'a>,
    pub skipped: Skipped,
    /// How many cells of sales were empty.
    pub blanks: usize,
}

impl<'a> Body<'a> {
    pub fn new(grid: &'a Grid, layout: &'a Layout, findings: &mut Findings) -> Result<Self, Problems> {
        let header = layout.header_row.map(|row| grid.row(row));
        let mut skipped = Skipped::default();
        for row in
            grid.rows(0).take(layout.first_data).filter(|row| header.is_none_or(|header| header.line != row.line))
        {
            skipped.add(row.line, || "a title or a further row of headings".to_owned());
        }
        let labels: Vec<usize> =
            [0].into_iter().chain(layout.all(|role| matches!(role, Role::Item | Role::Date))).collect();
        // A stray comma in a name moves every cell after it. Tabs do not stray, and a sheet may have notes at its side.
        let can_overflow = !matches!(findings.options.delimiter, Some(Delimiter::Tab | Delimiter::Space));
        let usual_width =
            header.filter(|_| can_overflow).map_or(usize::MAX, |header| header.width().max(layout.columns.len()));
        let mut rows = Vec::with_capacity(grid.len());
        for row in grid.rows(layout.first_data) {
            let reason = if labels.iter().any(|&column| is_total(row.cell(column))) {
                "a total"
            } else if header.is_some_and(|header| {
                header.cells().zip(row.cells()).all(|(one, other)| one.eq_ignore_ascii_case(other))
            }) {
                "the headings again"
            } else if row.width() > usual_width && row.cells().skip(usual_width).any(|cell| !cell.is_empty()) {
                "more cells than there are headings; put quotes around text that holds the delimiter"
            } else {
                rows.push(row);
                continue;
            };
            skipped.add(row.line, || reason.to_owned());
        }
        Ok(Self { layout, header, figures: Figures::new(layout, &rows, findings)?, rows, skipped, blanks: 0 })
    }

    /// Sorts the rows into periods by their date column, and drops those that fall in none.
    pub fn date_rows(
        &mut self,
        date: usize,
        are_sales: bool,
        findings: &mut Findings,
    ) -> Result<(Calendar, Vec<u32>), Problems> {
        let (year, day) = (self.layout.find(Role::Year), self.layout.find(Role::DayOfMonth));
        let mut last_year = "";
        let dated = |row: &Row<'a>| {
            // A year is often written only beside its first month.
            last_year = year.map(|column| row.cell(column)).filter(|year| !year.is_empty()).unwrap_or(last_year);
            Dated { text: row.cell(date), year: last_year, day: day.map(|column| row.cell(column)), line: row.line }
        };
        let calendar =
            Calendar::new(&self.rows.iter().map(dated).collect::<Vec<_>>(), self.layout.hint, are_sales, findings)?;
        let (mut slots, mut periods) = (calendar.slots.iter(), Vec::with_capacity(self.rows.len()));
        self.rows.retain(|row| match slots.next() {
            Some(Slot::In(period)) => {
                periods.push(*period);
                true
            }
            slot => {
                let text =
                    || [year, Some(date), day].iter().flatten().map(|&it| row.cell(it)).collect::<Vec<_>>().join(" ");
                self.skipped
                    .add(row.line, || unplaced(slot.copied().unwrap_or(Slot::NotADate), text().trim(), &calendar));
                false
            }
        });
        Ok((calendar, periods))
    }
}

/// Why a date is in no period.
pub(super) fn unplaced(slot: Slot, text: &str, calendar: &Calendar) -> String {
    let text = excerpt(text);
    match slot {
        Slot::Stray => format!("“{text}” is years away from the other dates"),
        Slot::Partial => {
            format!("“{text}” is in a {} that the file covers only part of", calendar.period.label().to_lowercase())
        }
        _ if text.is_empty() => "no date".to_owned(),
        _ => format!("“{text}” is not a date"),
    }
}
