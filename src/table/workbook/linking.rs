//! The lines of orders on one sheet and their dates on another, as a database keeps them.

use super::joining::{Table, names_other_than_sales, push_line};
use crate::model::Problems;
use crate::model::digits::excerpt;
use crate::table::Row;
use crate::table::text::sheet_mark;
use crate::table::words::Cue::*;
use crate::table::words::{Cues, words};
use std::collections::HashMap;

/// The name and the text of the lines with their orders' dates, statuses and stores. None if no two sheets are so.
pub(super) fn link(tables: &[Table]) -> Result<Option<(String, String)>, Problems> {
    let of_sales = || tables.iter().filter(|table| !names_other_than_sales(&table.name));
    let has_lines = |table: &&Table| {
        table.date_column().is_none() && table.headings().filled().any(|it| Cues::of(it).any(&[Quantity, Sold]))
    };
    let mut pairs = of_sales().filter(has_lines).flat_map(|lines| of_sales().map(move |orders| (lines, orders)));
    let Some((lines, orders, (key, rows))) =
        pairs.find_map(|(lines, orders)| Some((lines, orders, index(lines, orders)?)))
    else {
        return Ok(None);
    };
    let date = orders.date_column();
    let is_of_order = |&column: &usize| {
        Cues::of(orders.headings().cell(column)).any(&[Date, Status, Cancelled, Location, Party, Supplier])
            || date == Some(column)
    };
    let carried: Vec<usize> = (0..orders.headings().used_width()).filter(is_of_order).collect();
    let (width, mut text) = (lines.headings().used_width(), String::new());
    let linked = lines.rows().map(|line| (line, rows.get(line.cell(key)).copied()));
    for (line, order) in [(lines.headings(), Some(orders.headings()))].into_iter().chain(linked) {
        let theirs = carried.iter().map(|&column| order.map_or("", |order| order.cell(column)));
        push_line(&mut text, (0..width).map(|column| line.cell(column)).chain(theirs))?;
    }
    let [own, other, key] = [&lines.name, &orders.name, lines.headings().cell(key)].map(excerpt);
    let notice = format!("The lines on “{own}” take their dates from “{other}”, by “{key}”.");
    Ok(Some((format!("{}:{}", lines.name, orders.name), sheet_mark("", [&notice]) + &text)))
}

/// The lines' column of order numbers, and the one dated row that `orders` has for nearly each.
fn index<'a>(lines: &Table, orders: &'a Table) -> Option<(usize, HashMap<&'a str, Row<'a>>)> {
    let is_key = |heading: &str| {
        let cues = Cues::of(heading);
        cues.any(&[Document, Sales])
            && cues.only(&[Document, Sales, Code, Number])
            && cues.any(&[Document, Code, Number])
    };
    orders.date_column()?;
    lines.headings().cells().enumerate().filter(|(_, it)| is_key(it)).take(3).find_map(|(key, heading)| {
        let theirs = orders.headings().cells().position(|other| words(other) == words(heading))?;
        let numbered = || orders.rows().filter(|row| !row.cell(theirs).is_empty());
        let rows: HashMap<&str, Row> = numbered().map(|row| (row.cell(theirs), row)).collect();
        let found = lines.rows().filter(|line| rows.contains_key(line.cell(key))).count();
        (rows.len() == numbered().count() && 10 * found >= 9 * lines.rows().count()).then_some((key, rows))
    })
}
