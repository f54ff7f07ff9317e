//! A plan as the page lists it: searched, sorted, totalled, and a screenful at a time.

use super::Catalogue;
use super::plan::{Line, PLAN_COLUMNS, PLAN_HEADINGS, Planned};
use crate::table::Cell;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

pub const PAGE_ROWS: usize = 25;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Query {
    /// Text to find in the code, description or note.
    pub search: String,
    /// A column of the plan; none for the order of the file.
    pub sort: Option<usize>,
    pub is_descending: bool,
}

/// Sums over the items that match, in money a year except for the stock.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Totals {
    pub items: usize,
    pub planned: usize,
    pub cost: f64,
    pub spending: f64,
    /// The purchase value of the retailer's average stock.
    pub stock_value: f64,
    /// How many items are in classes A, B and C.
    pub classes: [usize; 3],
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    order: Vec<usize>,
    pub totals: Totals,
}

impl Listing {
    pub fn new(catalogue: &Catalogue, lines: &[Line], query: &Query) -> Self {
        let wanted = query.search.trim().to_lowercase();
        let matches = |&index: &usize| {
            let item = &catalogue.items[index];
            wanted.is_empty()
                || [&item.code, &item.description, &lines[index].note]
                    .iter()
                    .any(|text| text.to_lowercase().contains(&wanted))
        };
        let mut order: Vec<usize> = (0..lines.len()).filter(matches).collect();
        let mut totals = Totals { items: order.len(), ..Totals::default() };
        for line in order.iter().map(|&index| &lines[index]) {
            let Some(solution) = &line.solution else { continue };
            totals.planned += 1;
            totals.cost += solution.cost.total;
            totals.spending += line.spending();
            totals.stock_value +=
                line.unit_cost * (solution.policy.order_quantity / 2.0 + solution.stock_at_delivery());
            totals
                .classes
                .iter_mut()
                .zip(["A", "B", "C"])
                .for_each(|(count, class)| *count += usize::from(line.class == class));
        }
        if let Some(column) = query.sort.map(|place| &PLAN_COLUMNS[place.min(PLAN_HEADINGS.len() - 1)]) {
            let key = |index: usize| match column.cell(&catalogue.items[index], &Planned::from(lines[index].clone())) {
                Cell::Text(text) if text.is_empty() => Cell::Empty,
                Cell::Text(text) => Cell::Text(text.to_lowercase()),
                other => other,
            };
            let mut keyed: Vec<(Cell, usize)> = order.iter().map(|&index| (key(index), index)).collect();
            keyed.sort_by(|one, other| compare(&one.0, &other.0, query.is_descending));
            order = keyed.into_iter().map(|(_, index)| index).collect();
        }
        Self { order, totals }
    }

    /// The rows of one page, counted from 0, each with its item's place in the catalogue.
    pub fn page(&self, catalogue: &Catalogue, lines: &[Line], page: usize) -> Vec<(usize, Vec<Cell>)> {
        let shown = self.order.iter().skip(page.saturating_mul(PAGE_ROWS)).take(PAGE_ROWS);
        let row = |&index: &usize| {
            let (item, planned) = (&catalogue.items[index], Planned::from(lines[index].clone()));
            (index, PLAN_COLUMNS[..PLAN_HEADINGS.len()].iter().map(|column| column.cell(item, &planned)).collect())
        };
        shown.map(row).collect()
    }
}

/// Empty cells go last in either direction.
fn compare(one: &Cell, other: &Cell, is_descending: bool) -> Ordering {
    let ascending = match (one, other) {
        (Cell::Number(one), Cell::Number(other)) => one.total_cmp(other),
        (Cell::Text(one), Cell::Text(other)) => one.cmp(other),
        _ => return (*one == Cell::Empty).cmp(&(*other == Cell::Empty)),
    };
    if is_descending { ascending.reverse() } else { ascending }
}
