//! Items from a line for each sale.

use super::figures::Sold;
use super::read::check_item_count;
use super::rows::Body;
use super::{Catalogue, Item, Sales, Timeline};
use crate::format::table::{Findings, Role, Row};
use crate::model::Problems;
use std::collections::{HashMap, HashSet};

/// Estimating visits every period of every item, sold in or not.
const MOST_ITEM_PERIODS: u64 = 500_000_000;

pub(super) fn read(mut body: Body, findings: &mut Findings) -> Result<Catalogue, Problems> {
    let layout = body.layout;
    let (calendar, periods) = body.date_rows(layout.find(Role::Date).unwrap_or(0), true, findings)?;
    let (code_column, description_column) = (layout.find(Role::Item), layout.find(Role::Description));
    let quantity_column = body.figures.sales_columns[0];

    let mut places: HashMap<&str, usize> = HashMap::new();
    let mut groups: Vec<Group> = Vec::new();
    for (&row, period) in body.rows.iter().zip(periods) {
        let code = code_column.map_or("All sales", |column| row.cell(column));
        match body.figures.sold(row, quantity_column)? {
            _ if code.is_empty() => body.skipped.add(row.line, || "no item".to_owned()),
            Sold::Missing => body.skipped.add(row.line, || "no quantity".to_owned()),
            Sold::Unreadable => body.skipped.add(row.line, || body.figures.complaint(row, quantity_column)),
            Sold::Units(sold) => {
                let place = *places.entry(code).or_insert(groups.len());
                if place == groups.len() {
                    check_item_count(place + 1)?;
                    groups.push(Group { code, rows: Vec::new(), sales: Vec::new() });
                }
                groups[place].rows.push(row);
                groups[place].sales.push((period, sold));
            }
        }
    }
    if groups.len() as u64 * calendar.names.len() as u64 > MOST_ITEM_PERIODS {
        return Err(Problems::one(
            "period",
            "Items times periods is more than 500,000,000, the limit. Choose a longer period, or split the file.",
        ));
    }
    let twins = groups.len() - places.keys().map(|code| code.to_lowercase()).collect::<HashSet<_>>().len();
    if twins > 0 {
        findings
            .notices
            .push(format!("Codes that differ only in letter case are kept apart; {twins} have such a twin."));
    }

    let item = |Group { code, rows, sales }: Group| {
        let description =
            description_column.and_then(|column| rows.iter().map(|row| row.cell(column)).find(|text| !text.is_empty()));
        let mut item = Item {
            code: code.to_owned(),
            description: description.unwrap_or_default().to_owned(),
            sales: Sales::Lines(sales),
            ..Item::default()
        };
        body.figures.read_inputs(&rows, &mut item);
        body.figures.read_distribution(rows[0], &mut item);
        item
    };
    Ok(Catalogue {
        items: groups.into_iter().map(item).collect(),
        timeline: Some(Timeline { period: calendar.period, names: calendar.names }),
        inputs: body.figures.inputs(),
        skipped: body.skipped,
    })
}

/// One item's lines.
struct Group<'a> {
    code: &'a str,
    rows: Vec<Row<'a>>,
    sales: Vec<(u32, f64)>,
}
