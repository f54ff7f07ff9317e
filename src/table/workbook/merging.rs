//! Wide sheets that list the same items for other periods, as one wider table.

use super::joining::{Table, is_period, push_line};
use crate::model::Problems;
use crate::table::cells::Kind;
use crate::table::words::{Cue, Cues};
use crate::table::{Row, is_total};
use std::collections::{HashMap, HashSet};

/// The headings before the first period, and the columns of periods. None unless there are some of each.
pub(super) fn across(table: &Table) -> Option<(Vec<&str>, Vec<usize>)> {
    let headings = table.headings();
    let periods: Vec<usize> = (0..headings.used_width()).filter(|&column| is_period(headings.cell(column))).collect();
    let first = *periods.first().filter(|first| **first > 0 && periods.len() > 2)?;
    Some((headings.cells().take(first).collect(), periods))
}

/// None if a period stands on two sheets, since one may then be a copy or a forecast.
pub(super) fn side_by_side(tables: &[Table]) -> Result<Option<String>, Problems> {
    let Some(parts) = tables.iter().map(across).collect::<Option<Vec<_>>>() else { return Ok(None) };
    let mut headings = parts[0].0.clone();
    let labels = headings.len();
    let mut starts = Vec::new();
    for (table, (_, periods)) in tables.iter().zip(&parts) {
        starts.push(headings.len());
        headings.extend(periods.iter().map(|&column| table.headings().cell(column)));
    }
    if headings[labels..].iter().collect::<HashSet<_>>().len() < headings.len() - labels {
        return Ok(None);
    }
    let is_name =
        |heading: &&str| Cues::of(heading).any(&[Cue::Item, Cue::Sku, Cue::Code, Cue::Barcode, Cue::Location]);
    let are_names: Vec<bool> = headings[..labels].iter().map(is_name).collect();
    let (mut items, mut places) = (Vec::<Vec<(usize, Row)>>::new(), HashMap::new());
    for (sheet, table) in tables.iter().enumerate() {
        let mut counts = HashMap::new();
        for row in table.rows().filter(|row| !row.cells().take(labels).any(is_total)) {
            let key = identity(row, &are_names);
            // The second row of a code on one sheet goes with the second on another.
            let count = *counts.entry(key.clone()).and_modify(|count| *count += 1).or_insert(0);
            let place = *places.entry((key, count)).or_insert(items.len());
            items.resize(items.len().max(place + 1), Vec::new());
            items[place].push((sheet, row));
        }
    }
    let mut text = String::new();
    push_line(&mut text, headings.iter().copied())?;
    for rows in items {
        let mut cells = vec![""; headings.len()];
        for (sheet, row) in rows {
            let own = (0..labels).map(|it| (it, it)).chain((starts[sheet]..).zip(parts[sheet].1.iter().copied()));
            own.for_each(|(place, column)| cells[place] = row.cell(column));
        }
        push_line(&mut text, cells.into_iter())?;
    }
    Ok(Some(text))
}

/// A row's codes and names, without its number or its price, which may change from sheet to sheet.
fn identity<'a>(row: Row<'a>, are_names: &[bool]) -> Vec<&'a str> {
    let names = |(cell, is_name): &(&str, &bool)| **is_name || Kind::of(cell) == Kind::Text;
    row.cells().zip(are_names).filter(names).map(|(cell, _)| cell).collect()
}
