//! Cells and periods that hold nothing: no sales, or not known?

use super::figures::{Figures, Sold};
use super::report::Report;
use crate::model::Problems;
use crate::model::digits::count;
use crate::table::cells::is_dash;
use crate::table::limits::too_large;
use crate::table::time::{Calendar, Slot};
use crate::table::{Choice, Hole, Item, MOST_CELLS, Period, Row};

/// Fewer holes than this are no habit of the table.
const FEWEST_HOLES: usize = 6;

/// How a table writes its periods without sales.
#[derive(Default)]
struct Habit {
    zeros: usize,
    dashes: usize,
    /// Blanks between two sales.
    gaps: usize,
    cells: usize,
}

impl Habit {
    fn add<'a>(&mut self, series: impl Iterator<Item = &'a str>) {
        let mut blanks = None;
        for cell in series {
            self.cells += 1;
            if cell.is_empty() {
                blanks = blanks.map(|blanks| blanks + 1);
            } else if cell.bytes().all(|byte| b"0.,".contains(&byte)) {
                self.zeros += 1;
            } else if !cell.starts_with(|letter: char| letter.is_ascii_digit()) && is_dash(cell) {
                self.dashes += 1;
            } else {
                self.gaps += blanks.replace(0).unwrap_or(0);
            }
        }
    }
}

impl Figures<'_> {
    /// A table that has many blanks or dashes among its sales and hardly ever a 0, as a pivot table does, means 0 by
    /// them. `series` gives the cells of each item.
    pub fn settle_holes<'a, S: Iterator<Item = &'a str>>(
        &mut self,
        series: impl Iterator<Item = S>,
        report: &mut Report,
    ) {
        let mut habit = Habit::default();
        for cells in series {
            habit.add(cells);
            if habit.cells > 200_000 {
                break;
            }
        }
        let stands_for_zero = |holes: usize| holes >= FEWEST_HOLES && 20 * habit.zeros < holes;
        if report.findings.options.blank.is_none() && stands_for_zero(habit.gaps) && 30 * habit.gaps > habit.cells {
            report.findings.options.blank = Some(Hole::Zero);
            report.say("The table has blanks in place of zeros, so a blank is taken as no sales. If it means “not known”, say so.");
        }
        if report.findings.options.dash.is_none() && stands_for_zero(habit.dashes) {
            report.findings.options.dash = Some(Hole::Zero);
            report.say("The table has dashes in place of zeros, so a dash is taken as no sales.");
        }
        (self.blank, self.dash) = (report.findings.options.blank, report.findings.options.dash);
    }

    /// Units sold, or NaN where they are not known.
    pub fn units(&self, row: Row, column: usize, item: &mut Item, report: &mut Report) -> Result<f64, Problems> {
        match self.sold(row, column)? {
            Sold::Units(units) => return Ok(units),
            Sold::Missing => report.blanks += usize::from(row.cell(column).is_empty()),
            Sold::Unreadable => {
                let complaint = self.complaint(row, column);
                report.unreadable += 1;
                report.skipped.add(row.line, || format!("one cell: {complaint}"));
                item.remark.get_or_insert_with(|| format!("line {}: {complaint}, and is left out", row.line));
            }
        }
        Ok(f64::NAN)
    }
}

pub(super) fn known_sum(series: &[f64]) -> f64 {
    series.iter().filter(|sold| !sold.is_nan()).sum()
}

/// Says how many cells of sales were blank or could not be read.
pub(super) fn report_cells(calendar: &Calendar, report: &mut Report) {
    if report.blanks > 0 && !calendar.is_summed && report.findings.options.blank.is_none() {
        report.findings.options.blank = Some(Hole::Missing);
        report.say(format!(
            "Left out as not known: {}. If a blank means no sales, as in a pivot table, say so.",
            count(report.blanks as f64, "blank cell")
        ));
    }
    if report.unreadable > 0 {
        report.say(format!(
            "Left out as not known: {} of sales with no number.",
            count(report.unreadable as f64, "cell")
        ));
    }
}

/// A series to add sales to: 0 in each period, or NaN in those that the table leaves out and that count as missing.
pub(super) fn blank_series(calendar: &Calendar, items: usize, report: &mut Report) -> Result<Vec<f64>, Problems> {
    if items.saturating_mul(calendar.names.len()) > MOST_CELLS {
        return Err(too_large("50,000,000 items times periods"));
    }
    let mut entries = vec![0_usize; calendar.names.len()];
    for slot in &calendar.slots {
        if let Slot::In(period) = slot {
            entries[*period as usize] += 1;
        }
    }
    let name_of =
        |test: fn(usize) -> bool| entries.iter().position(|count| test(*count)).map(|index| &calendar.names[index]);
    if let Some(name) = name_of(|count| count > 1).filter(|_| !calendar.is_summed && !calendar.is_regrouped) {
        report.say(format!("{name} appears more than once, and its sales are added up."));
    }
    // A day without a row is usually a day the shop was shut; a month without one was lost.
    let usual = if calendar.is_summed || calendar.period == Period::Day { Hole::Zero } else { Hole::Missing };
    let gaps = report.findings.options.gaps.unwrap_or(usual);
    if let Some(name) = name_of(|count| count == 0) {
        let absent = count(entries.iter().filter(|count| **count == 0).count() as f64, "period");
        report.say(format!(
            "The table leaves out {absent}, starting with {name}. Such a gap is taken as: {}.",
            gaps.label().to_lowercase()
        ));
        report.findings.options.gaps = Some(gaps);
    }
    Ok(entries.iter().map(|&count| if count == 0 && gaps == Hole::Missing { f64::NAN } else { 0.0 }).collect())
}
