//! Readable tables for a terminal.

use lotwise::model::digits::{cents, figure, percent};
use lotwise::model::{Assessment, Party, ShelfFigures, TERMS};

/// Lines up rows, with the first column to the left and the rest to the right. An empty row is a blank line.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let line = |row: &Vec<String>| {
        let cell = |(column, text): (usize, &String)| match width(column) {
            width if column == 0 => format!("{text:<width$}"),
            width => format!("{text:>width$}"),
        };
        row.iter().enumerate().map(cell).collect::<Vec<_>>().join("   ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// Policy, service and cost, with a column for each solution.
pub fn solution_rows(solutions: &[&Assessment], has_manufacturer: bool) -> Vec<Vec<String>> {
    let row = |label: &str, show: &dyn Fn(&Assessment) -> String| -> Vec<String> {
        [label.to_owned()].into_iter().chain(solutions.iter().map(|solution| show(solution))).collect()
    };
    let mut rows = vec![
        row("Order quantity (Q)", &|it| figure(it.policy.order_quantity, 5)),
        row("Reorder point (r)", &|it| figure(it.policy.reorder_point, 4)),
        row("Safety factor (k)", &|it| figure(it.policy.safety_factor, 4)),
        row("Lead time, days (L)", &|it| figure(it.policy.lead_time_days, 4)),
        row("Shipments a run (m)", &|it| it.policy.shipments.to_string()),
        row("Shortages that wait", &|it| percent(it.backorder_fraction)),
        row("Cycle service", &|it| percent(it.service.cycle_service)),
        row("Fill rate", &|it| percent(it.service.fill_rate)),
    ];
    if solutions.iter().any(|solution| solution.shelf.is_some()) {
        let shelf_row = |label: &str, of: fn(ShelfFigures) -> f64| {
            row(label, &|it| it.shelf.map(|shelf| figure(of(shelf), 4)).unwrap_or_default())
        };
        rows.extend([
            shelf_row("Orders a year", |shelf| shelf.orders_per_year),
            shelf_row("Mean order", |shelf| shelf.mean_order),
            shelf_row("Mean stock on hand", |shelf| shelf.stock_on_hand),
        ]);
    }
    rows.push(Vec::new());
    let terms = |party: Party| {
        let of_party = TERMS.iter().filter(move |term| term.party == party);
        of_party.map(|term| row(&format!("  {}", term.label), &|it| cents((term.of)(&it.cost.terms), "")))
    };
    rows.push(row("Retailer", &|it| cents(it.cost.retailer, "")));
    rows.extend(terms(Party::Retailer));
    if has_manufacturer {
        rows.push(row("Manufacturer", &|it| cents(it.cost.manufacturer, "")));
        rows.extend(terms(Party::Manufacturer));
    }
    rows.push(row("Expected cost a year", &|it| cents(it.cost.total, "")));
    rows
}

pub fn notes(messages: impl IntoIterator<Item = String>) -> String {
    messages.into_iter().map(|message| format!("\nNote: {message}\n")).collect()
}
