//! Items from a line for each sale.

use super::figures::Sold;
use super::read::check_item_count;
use super::rows::Body;
use super::{Catalogue, Item, Sales, Timeline};
use crate::format::table::{Findings, Quantity, Role, Row};
use crate::model::Problems;
use std::collections::{HashMap, HashSet};

/// Estimating visits every period of every item, sold in or not.
const MOST_ITEM_PERIODS: u64 = 500_000_000;

pub(super) fn read(mut body: Body, findings: &mut Findings) -> Result<Catalogue, Problems> {
    let layout = body.layout;
    let headed = group_headings(&body, findings);
    let (calendar, periods) = body.date_rows(layout.find(Role::Date).unwrap_or(0), true, findings)?;
    let (code_column, description_column) = (layout.find(Role::Item), layout.find(Role::Description));
    let quantity_column =
        body.figures.sales_columns.first().copied().filter(|_| findings.options.quantity != Some(Quantity::Lines));

    let mut places: HashMap<&str, usize> = HashMap::new();
    let mut groups: Vec<Group> = Vec::new();
    for (&row, period) in body.rows.iter().zip(periods) {
        let code = code_column.map_or("All sales", |column| row.cell(column));
        let above =
            || headed[..headed.partition_point(|(line, _)| *line <= row.line)].last().map_or("", |(_, code)| code);
        let code = if code.is_empty() { above() } else { code };
        match quantity_column.map_or(Ok(Sold::Units(1.0)), |column| body.figures.sold(row, column))? {
            _ if code.is_empty() => body.skipped.add(row.line, || "no item".to_owned()),
            Sold::Missing => body.skipped.add(row.line, || "no quantity".to_owned()),
            Sold::Unreadable => {
                body.skipped.add(row.line, || body.figures.complaint(row, quantity_column.unwrap_or_default()))
            }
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
    let quantities = || groups.iter().flat_map(|group| &group.sales).map(|(_, sold)| *sold);
    if quantities().filter(|sold| *sold < 0.0).count() > 2 * quantities().filter(|sold| *sold > 0.0).count() {
        findings.notices.push(
            "Most quantities are negative, as in a stock ledger, so those are taken as sales and the rest as returns."
                .to_owned(),
        );
        groups.iter_mut().flat_map(|group| &mut group.sales).for_each(|(_, sold)| *sold = -*sold);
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

/// Where most lines name no item, each name heads a group: its line and its text. Otherwise none.
fn group_headings<'a>(body: &Body<'a>, findings: &mut Findings) -> Vec<(u32, &'a str)> {
    let Some(column) = body.layout.find(Role::Item) else { return Vec::new() };
    let named = || body.rows.iter().map(|row| (row.line, row.cell(column))).filter(|(_, code)| !code.is_empty());
    if 2 * named().count() > body.rows.len() {
        return Vec::new();
    }
    findings.notices.push("Most lines name no item, and are given the item named above them.".to_owned());
    named().collect()
}

/// One item's lines.
struct Group<'a> {
    code: &'a str,
    rows: Vec<Row<'a>>,
    sales: Vec<(u32, f64)>,
}
