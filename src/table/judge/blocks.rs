//! A table laid out in blocks: side by side, or a row for each year of an item's months.

use super::header::Header;
use super::period_headings::period_columns;
use super::unstack::{by_list, push};
use crate::model::Problems;
use crate::model::digits::excerpt;
use crate::table::cells::Kind;
use crate::table::time::Label;
use crate::table::words::{Cue, Cues};
use crate::table::{Grid, Period, Row, Settings, is_total};
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

const MOST_COLUMNS: usize = 2000;
/// The layout is judged from this many rows.
const ROWS: usize = 100;
/// Blocks that agree in more rows than this do not do so by chance.
const FEWEST_COPIED: usize = 10;
const MOST_YEARS: usize = 60;

/// The plain table that the blocks make. None if there are no blocks, or if it would lack a column that the user names.
pub(super) fn as_one(
    grid: &Grid,
    header: &Header,
    settings: &Settings,
    notices: &mut Vec<String>,
) -> Result<Option<Grid>, Problems> {
    let has = |grid: &Grid, name: &str| {
        header.row.map(|row| grid.row(row)).is_some_and(|headings| {
            name.parse().is_ok_and(|number: usize| number <= headings.width())
                || headings.cells().any(|cell| cell.to_lowercase() == name.to_lowercase())
        })
    };
    for layout in [outward_only, side_by_side, years_in_rows, without_side_tables, by_list] {
        let mut said = Vec::new();
        let Some(plain) = layout(grid, header, &mut said)? else { continue };
        if settings.columns.iter().all(|(name, ..)| has(&plain, name) || !has(grid, name)) {
            notices.append(&mut said);
            return Ok(Some(plain));
        }
    }
    Ok(None)
}

/// Only these columns, without the rows of data that are blank in them.
fn cropped(grid: &Grid, header: &Header, columns: Range<usize>) -> Result<Grid, Problems> {
    let mut plain = Grid::default();
    for (index, row) in grid.rows(0).enumerate() {
        let cells: Vec<&str> = columns.clone().map(|column| row.cell(column)).collect();
        if index < header.first_data || cells.iter().any(|cell| !cell.is_empty()) {
            push(&mut plain, cells, row)?;
        }
    }
    Ok(plain)
}

/// None unless a blank column parts dated figures from another table, which has rows of its own and counts no units.
fn without_side_tables(grid: &Grid, header: &Header, notices: &mut Vec<String>) -> Result<Option<Grid>, Problems> {
    let Some(headings) = header.row.map(|row| grid.row(row)) else { return Ok(None) };
    let (width, body) = (headings.used_width().min(MOST_COLUMNS), || grid.rows(header.first_data));
    let is_gap =
        |&column: &usize| headings.cell(column).is_empty() && body().take(ROWS).all(|row| row.cell(column).is_empty());
    let Some(gap) = (2..width.saturating_sub(2)).find(is_gap) else { return Ok(None) };
    let kind = |column: usize| Kind::usual(body().take(ROWS).map(|row| Kind::of(row.cell(column))));
    // How many rows a block has, if they all come first.
    let height = |block: Range<usize>| {
        let is_used = |row: &Row| block.clone().any(|column| !row.cell(column).is_empty());
        Some(body().take_while(is_used).count()).filter(|&height| !body().skip(height).any(|row| is_used(&row)))
    };
    let counts =
        |column: usize| Cues::of(headings.cell(column)).any(&[Cue::Quantity, Cue::Sold, Cue::Status, Cue::Cancelled]);
    let is_aside = [Kind::Date, Kind::Number].iter().all(|wanted| (0..gap).any(|column| kind(column) == *wanted))
        && [Kind::Text, Kind::Number].iter().all(|wanted| (gap..width).any(|column| kind(column) == *wanted))
        && !(gap..width).any(counts)
        && height(0..gap).zip(height(gap..width)).is_some_and(|(own, other)| own.abs_diff(other) > 1);
    if !is_aside {
        return Ok(None);
    }
    let plain = cropped(grid, header, 0..gap)?;
    notices.push(format!("What stands to the right of column {} is another table, and is not read.", gap + 1));
    Ok(Some(plain))
}

/// None unless two registers, each with its dates, stand side by side under titles like "Inward" and "Outward".
fn outward_only(grid: &Grid, header: &Header, notices: &mut Vec<String>) -> Result<Option<Grid>, Problems> {
    let Some(row) = header.row.filter(|row| *row > 0) else { return Ok(None) };
    let (titles, headings) = (grid.row(row - 1), grid.row(row));
    let starts: Vec<usize> = (0..titles.width()).filter(|&it| !titles.cell(it).is_empty()).take(3).collect();
    let [left, right] = starts[..] else { return Ok(None) };
    let (mut inward, mut outward) = (left..right, right..headings.used_width());
    if Cues::of(titles.cell(right)).any(&[Cue::Received, Cue::Purchase]) {
        std::mem::swap(&mut inward, &mut outward);
    }
    let is_register = |block: &Range<usize>, of: &[Cue]| {
        Cues::of(titles.cell(block.start)).any(of) && block.clone().any(|it| Cues::of(headings.cell(it)).has(Cue::Date))
    };
    if !is_register(&inward, &[Cue::Received, Cue::Purchase]) || !is_register(&outward, &[Cue::Sold, Cue::Sales]) {
        return Ok(None);
    }
    let plain = cropped(grid, header, outward.clone())?;
    let [read, unread] = [outward, inward].map(|block| excerpt(titles.cell(block.start)));
    notices.push(format!("Of two tables side by side, “{read}” is read and “{unread}” is not."));
    Ok(Some(plain))
}

/// None unless the headings are like "Date, Item, Qty, Date, Item, Qty".
fn side_by_side(grid: &Grid, header: &Header, notices: &mut Vec<String>) -> Result<Option<Grid>, Problems> {
    let Some(headings) = header.row.map(|row| grid.row(row)).filter(|_| header.others.is_empty()) else {
        return Ok(None);
    };
    let width = headings.used_width();
    let start = headings.cells().position(|cell| !cell.is_empty()).unwrap_or(0);
    let step = (1..width.min(MOST_COLUMNS)).find(|step| headings.cell(start + step) == headings.cell(start));
    let Some(step) = step.filter(|_| width <= MOST_COLUMNS) else { return Ok(None) };
    let block = || (start..start + step).map(|column| headings.cell(column)).filter(|cell| !cell.is_empty());
    let repeats = (start + step..width).all(|column| headings.cell(column) == headings.cell(column - step));
    // With only a date and a figure, each block may be another item.
    let is_table = block().count() >= 3
        && block().any(|cell| Cues::of(cell).any(&[Cue::Date, Cue::Period]))
        && block().any(|cell| Cues::of(cell).any(&[Cue::Item, Cue::Sku, Cue::Code, Cue::Name, Cue::Description]));
    let is_whole = (start..start + step).all(|it| headings.cell(it).is_empty() || !headings.cell(it + step).is_empty());
    if !repeats || !is_table || !is_whole {
        return Ok(None);
    }
    let is_copy = |row: Row| (start + step..width).all(|column| row.cell(column) == row.cell(column - step));
    if grid.rows(header.first_data).all(is_copy) && grid.len() > header.first_data + FEWEST_COPIED {
        notices.push("The same table stands several times side by side, and is read once.".to_owned());
        return cropped(grid, header, 0..start + step).map(Some);
    }
    let mut plain = Grid::default();
    for (index, row) in grid.rows(0).enumerate() {
        for first in (start..width).step_by(step).take(if index < header.first_data { 1 } else { width }) {
            let cells: Vec<&str> = (0..start).chain(first..first + step).map(|column| row.cell(column)).collect();
            if index < header.first_data || cells[start..].iter().any(|cell| !cell.is_empty()) {
                push(&mut plain, cells, row)?;
            }
        }
    }
    notices.push(format!("The table is in {} blocks side by side, read as one.", (width - start).div_ceil(step)));
    Ok(Some(plain))
}

/// None unless the headings are like "Item, Year, Jan, Feb". An item's years then stand on its first row.
fn years_in_rows(grid: &Grid, header: &Header, notices: &mut Vec<String>) -> Result<Option<Grid>, Problems> {
    let Some(headings) = header.row.map(|row| grid.row(row)) else { return Ok(None) };
    let months = period_columns(headings);
    let lacks_year = |&column: &usize| {
        matches!(Label::read(headings.cell(column)), Some(Label::Nth { period: Some(_), .. }))
            && Label::read(&format!("{} 2024", headings.cell(column))).is_some()
    };
    let is_year = |cues: Cues| cues.period() == Some(Period::Year) && cues.only(&[Cue::Period, Cue::Sales]);
    let fits = (4..=53).contains(&months.len()) && months.iter().all(lacks_year);
    let Some(column) = headings.cells().position(|cell| fits && is_year(Cues::of(cell))) else { return Ok(None) };
    let year_of = |row: Row| row.cell(column).parse::<u32>().ok().filter(|year| (1900..=2200).contains(year));
    let body = || grid.rows(header.first_data).filter(|row| !headings.is_repeated_by(*row));
    let years: Vec<u32> = body().filter_map(year_of).collect::<BTreeSet<_>>().into_iter().collect();
    let others: Vec<usize> = (0..headings.used_width()).filter(|it| *it != column && !months.contains(it)).collect();
    let names = |&&other: &&usize| {
        Cues::of(headings.cell(other)).any(&[Cue::Sku, Cue::Code, Cue::Item, Cue::Location])
            || Kind::usual(body().take(ROWS).map(|row| Kind::of(row.cell(other)))) == Kind::Text
    };
    let labels: Vec<usize> = others.iter().filter(names).copied().collect();
    if labels.is_empty() || !(2..=MOST_YEARS).contains(&years.len()) {
        return Ok(None);
    }
    let (mut items, mut places) = (Vec::<Vec<(usize, Row)>>::new(), HashMap::new());
    for row in body() {
        let Some(year) = year_of(row).and_then(|year| years.binary_search(&year).ok()) else {
            if row.cells().any(is_total) || months.iter().all(|&month| row.cell(month).is_empty()) {
                items.push(vec![(0, row)]);
                continue;
            }
            return Ok(None);
        };
        let key: Vec<&str> = labels.iter().map(|&label| row.cell(label)).collect();
        let place = *places.entry(key).or_insert(items.len());
        items.resize(items.len().max(place + 1), Vec::new());
        if items[place].iter().any(|(other, _)| *other == year) {
            return Ok(None);
        }
        items[place].push((year, row));
    }
    let dated: Vec<String> = (years.iter())
        .flat_map(|year| months.iter().map(move |&month| format!("{} {year}", headings.cell(month))))
        .collect();
    let mut plain = Grid::default();
    for (index, row) in grid.rows(0).enumerate().take(header.first_data) {
        let across = dated.iter().map(String::as_str).filter(|_| Some(index) == header.row);
        push(&mut plain, others.iter().map(|&it| row.cell(it)).chain(across).collect(), row)?;
    }
    for rows in items {
        let Some(&(_, latest)) = rows.iter().max_by_key(|(year, _)| *year) else { continue };
        let mut cells: Vec<&str> = others.iter().map(|&it| latest.cell(it)).collect();
        cells.resize(others.len() + dated.len(), "");
        for (year, row) in &rows {
            let own = cells[others.len() + year * months.len()..].iter_mut().zip(&months);
            own.for_each(|(cell, &month)| *cell = row.cell(month));
        }
        push(&mut plain, cells, rows[0].1)?;
    }
    notices.push("An item has a row for each year, and these are read as one history.".to_owned());
    Ok(Some(plain))
}
