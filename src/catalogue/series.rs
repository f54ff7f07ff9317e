//! Items from a table with a cell for each item and period, or with no history at all.

use super::figures::Sold;
use super::read::check_item_count;
use super::rows::{Body, unplaced};
use super::subtotals::{RunningSums, group_heads};
use super::{Catalogue, Item, Sales, Timeline};
use crate::format::table::calendar::{Calendar, Dated, Slot};
use crate::format::table::{Choice, Findings, Hole, MOST_CELLS, Period, Role, Row, Shape, too_large};
use crate::model::Problems;
use crate::model::digits::count;
use std::collections::HashMap;

pub(super) fn items_in_rows(mut body: Body, findings: &mut Findings) -> Result<Catalogue, Problems> {
    let layout = body.layout;
    check_item_count(body.rows.len())?;
    let calendar = if layout.shape == Shape::ItemTable { None } else { Some(date_columns(&mut body, findings)?) };
    let blank = calendar.as_ref().map(|calendar| blank_series(calendar, body.rows.len(), findings)).transpose()?;
    let (code_column, description_column) = (layout.find(Role::Item), layout.find(Role::Description));
    let last_with_figures = body.rows.iter().rposition(|row| row.filled().nth(1).is_some()).unwrap_or(usize::MAX);

    let (mut items, mut lines, mut sums) = (Vec::with_capacity(body.rows.len()), Vec::new(), RunningSums::default());
    for (index, row) in std::mem::take(&mut body.rows).into_iter().enumerate() {
        let code = code_column.map_or_else(|| format!("Line {}", row.line), |column| row.cell(column).to_owned());
        if code.is_empty() || index > last_with_figures {
            body.skipped
                .add(row.line, || if code.is_empty() { "no item" } else { "a note below the table" }.to_owned());
            continue;
        }
        let description = description_column.map_or("", |column| row.cell(column)).to_owned();
        let mut item = Item { code, description, ..Item::default() };
        body.figures.read_inputs(&[row], &mut item);
        body.figures.read_distribution(row, &mut item);
        let mut size = item.own.iter().flatten().next().copied().unwrap_or(0.0);
        if let Some((calendar, mut series)) = calendar.as_ref().zip(blank.clone()) {
            for (index, slot) in calendar.slots.iter().enumerate() {
                if let Slot::In(period) = slot {
                    series[*period as usize] += body.units(row, body.figures.sales_columns[index], &mut item)?;
                }
            }
            size = series.iter().filter(|sold| !sold.is_nan()).sum();
            item.sales = Sales::Series(series);
        }
        if sums.is_total(&item.code, size) {
            body.skipped.add(row.line, || "a total".to_owned());
        } else {
            items.push(item);
            lines.push(row.line);
        }
    }
    let series =
        items.iter().filter_map(|item| if let Sales::Series(sales) = &item.sales { Some(&sales[..]) } else { None });
    let heads = group_heads(&series.collect::<Vec<_>>());
    heads.iter().for_each(|head| body.skipped.add(lines[*head], || "a total of the rows below it".to_owned()));
    let mut places = 0..;
    items.retain(|_| places.next().is_some_and(|place| heads.binary_search(&place).is_err()));
    Ok(finish(items, calendar, body, findings))
}

/// Sorts the columns of sales into periods by their headings.
fn date_columns(body: &mut Body, findings: &mut Findings) -> Result<Calendar, Problems> {
    let (layout, columns) = (body.layout, &body.figures.sales_columns);
    let Some(header) = body.header.filter(|_| layout.has_period_headings) else {
        findings.options.period = findings.options.period.or(layout.hint);
        return Calendar::numbered(columns.len(), findings.options.period);
    };
    let cells: Vec<Dated> = columns
        .iter()
        .map(|&column| Dated { text: header.cell(column), year: "", day: None, line: header.line })
        .collect();
    let calendar = Calendar::new(&cells, layout.hint, false, findings)?;
    for (cell, slot) in cells.iter().zip(&calendar.slots).filter(|(_, slot)| !matches!(slot, Slot::In(_))) {
        body.skipped.add(header.line, || format!("one column: {}", unplaced(*slot, cell.text, &calendar)));
    }
    Ok(calendar)
}

pub(super) fn periods_in_rows(mut body: Body, findings: &mut Findings) -> Result<Catalogue, Problems> {
    let (layout, columns) = (body.layout, body.figures.sales_columns.clone());
    let (calendar, periods) = match layout.find(Role::Date) {
        Some(date) => body.date_rows(date, false, findings)?,
        None => (body.number_rows(1, findings)?, (0..body.rows.len() as u32).collect()),
    };
    let blank = blank_series(&calendar, columns.len(), findings)?;
    let rows = std::mem::take(&mut body.rows);
    let mut shared = Item::default();
    body.figures.read_inputs(&rows, &mut shared);
    let mut items = Vec::with_capacity(columns.len());
    for column in columns {
        let (mut item, mut series) =
            (Item { code: layout.columns[column].name(column), ..shared.clone() }, blank.clone());
        for (&row, &period) in rows.iter().zip(&periods) {
            let sold = body.units(row, column, &mut item)?;
            // Among single sales, a blank is one that did not happen.
            series[period as usize] += if calendar.is_summed && sold.is_nan() { 0.0 } else { sold };
        }
        items.push(Item { sales: Sales::Series(series), ..item });
    }
    Ok(finish(items, Some(calendar), body, findings))
}

/// Every number in the table, row by row, is one period of one item.
pub(super) fn list(mut body: Body, findings: &mut Findings) -> Result<Catalogue, Problems> {
    let columns = body.figures.sales_columns.clone();
    let calendar = body.number_rows(columns.len(), findings)?;
    let heading = &body.layout.columns[columns[0]].heading;
    let mut item = Item { code: if heading.is_empty() { "Item" } else { heading }.to_owned(), ..Item::default() };
    let (rows, mut series) = (std::mem::take(&mut body.rows), Vec::new());
    for &row in &rows {
        for &column in &columns {
            series.push(body.units(row, column, &mut item)?);
        }
    }
    body.figures.read_inputs(&rows, &mut item);
    Ok(finish(vec![Item { sales: Sales::Series(series), ..item }], Some(calendar), body, findings))
}

impl Body<'_> {
    /// Units sold, or NaN where they are not known.
    fn units(&mut self, row: Row, column: usize, item: &mut Item) -> Result<f64, Problems> {
        let sold = self.figures.sold(row, column)?;
        self.blanks += usize::from(row.cell(column).is_empty());
        if sold == Sold::Unreadable {
            self.skipped.add(row.line, || format!("one cell: {}", self.figures.complaint(row, column)));
            item.remark.get_or_insert_with(|| {
                format!("line {}: {}, and is left out", row.line, self.figures.complaint(row, column))
            });
        }
        Ok(if let Sold::Units(units) = sold { units } else { f64::NAN })
    }

    fn number_rows(&self, periods_per_row: usize, findings: &mut Findings) -> Result<Calendar, Problems> {
        findings.options.period = findings.options.period.or(self.layout.hint);
        Calendar::numbered(self.rows.len().saturating_mul(periods_per_row), findings.options.period)
    }
}

/// A series to add sales to: 0 in each period, or NaN in those that the table leaves out and that count as missing.
fn blank_series(calendar: &Calendar, items: usize, findings: &mut Findings) -> Result<Vec<f64>, Problems> {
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
        findings.notices.push(format!("{name} appears more than once, and its sales are added up."));
    }
    // A day without a row is usually a day the shop was shut; a month without one was lost.
    let usual = if calendar.is_summed || calendar.period == Period::Day { Hole::Zero } else { Hole::Missing };
    let gaps = findings.options.gaps.unwrap_or(usual);
    if let Some(name) = name_of(|count| count == 0) {
        let absent = count(entries.iter().filter(|count| **count == 0).count() as f64, "period");
        findings.notices.push(format!(
            "The table leaves out {absent}, starting with {name}. Such a gap is taken as: {}.",
            gaps.label().to_lowercase()
        ));
        findings.options.gaps = Some(gaps);
    }
    Ok(entries.iter().map(|&count| if count == 0 && gaps == Hole::Missing { f64::NAN } else { 0.0 }).collect())
}

fn finish(mut items: Vec<Item>, calendar: Option<Calendar>, body: Body, findings: &mut Findings) -> Catalogue {
    if body.blanks > 0
        && calendar.as_ref().is_some_and(|calendar| !calendar.is_summed)
        && findings.options.blank.is_none()
    {
        findings.options.blank = Some(Hole::Missing);
        findings.notices.push(format!(
            "Left out as not known: {}. If a blank means no sales, as in a pivot table, say so.",
            count(body.blanks as f64, "blank cell")
        ));
    }
    let mut firsts: HashMap<&str, usize> = HashMap::with_capacity(items.len());
    let repeats: Vec<[usize; 2]> =
        (items.iter().enumerate().map(|(index, item)| [*firsts.entry(&item.code).or_insert(index), index]))
            .filter(|[first, index]| first != index)
            .collect();
    for index in repeats.into_iter().flatten() {
        items[index]
            .remark
            .get_or_insert_with(|| "this code appears more than once, and each is planned apart".to_owned());
    }
    let timeline = calendar.map(|calendar| Timeline { period: calendar.period, names: calendar.names });
    Catalogue { items, timeline, inputs: body.figures.inputs(), skipped: body.skipped }
}
