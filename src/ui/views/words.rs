//! How inputs and policies are named on the page.

use crate::analysis::relevance::{can_shorten, loses_sales};
use crate::model::digits::{figure, percent, plain, round_to};
use crate::model::{Field, Scenario, Solution};
use crate::ui::parts::blocks::{Block, Row, Table};
use crate::ui::state::Case;

/// A value of an input, in its own terms.
pub fn value_of(field: Field, value: f64) -> String {
    match value {
        f64::INFINITY => "∞".to_owned(),
        _ if field.parameter.unit.is_percent() => percent(value),
        _ if value.abs() < 1e-6 => plain(round_to(value, 4)),
        _ => figure(value, 4),
    }
}

/// One thing to say about a solution.
#[derive(Clone, Copy)]
pub struct Measure {
    pub label: &'static str,
    pub symbol: &'static str,
    pub unit: Unit,
    pub of: fn(&Solution) -> f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    MoneyAYear,
    Share,
    Plain(&'static str),
    /// A decision that moves in jumps.
    Stepped(&'static str),
}

pub const COST: Measure = Measure { label: "Cost a year", symbol: "", unit: Unit::MoneyAYear, of: |it| it.cost.total };
pub const RETAILER: Measure =
    Measure { label: "Retailer’s cost", symbol: "", unit: Unit::MoneyAYear, of: |it| it.cost.retailer };
pub const MANUFACTURER: Measure =
    Measure { label: "Manufacturer’s cost", symbol: "", unit: Unit::MoneyAYear, of: |it| it.cost.manufacturer };
pub const QUANTITY: Measure =
    Measure { label: "Order", symbol: "Q", unit: Unit::Plain("units"), of: |it| it.policy.order_quantity };
pub const REORDER: Measure =
    Measure { label: "Reorder point", symbol: "r", unit: Unit::Plain("units"), of: |it| it.policy.reorder_point };
pub const SAFETY: Measure = Measure {
    label: "Safety factor",
    symbol: "k",
    unit: Unit::Plain("std deviations"),
    of: |it| it.policy.safety_factor,
};
pub const LEAD_TIME: Measure =
    Measure { label: "Lead time", symbol: "L", unit: Unit::Stepped("days"), of: |it| it.policy.lead_time_days };
pub const SHIPMENTS: Measure =
    Measure { label: "Shipments", symbol: "m", unit: Unit::Stepped("a run"), of: |it| f64::from(it.policy.shipments) };
pub const WAITING: Measure =
    Measure { label: "Share who wait", symbol: "β", unit: Unit::Share, of: |it| it.backorder_fraction };
pub const CYCLE_SERVICE: Measure =
    Measure { label: "Cycle service", symbol: "", unit: Unit::Share, of: |it| it.service.cycle_service };
pub const FILL_RATE: Measure =
    Measure { label: "Fill rate", symbol: "", unit: Unit::Share, of: |it| it.service.fill_rate };

/// A policy, and what it does to customers.
pub const DECISIONS: [Measure; 6] = [QUANTITY, REORDER, SAFETY, LEAD_TIME, SHIPMENTS, WAITING];
/// The columns of the paper's tables.
pub const PAPER_COLUMNS: [Measure; 7] = [SHIPMENTS, LEAD_TIME, SAFETY, REORDER, QUANTITY, WAITING, COST];

impl Measure {
    pub fn heading(&self) -> String {
        let days = if self.unit == Unit::Stepped("days") { " (days)" } else { "" };
        format!("{} {}", self.label, self.symbol).trim_end().to_owned() + days
    }

    pub fn show(&self, solution: &Solution, case: &Case) -> String {
        let value = (self.of)(solution);
        match self.unit {
            Unit::MoneyAYear => case.cents(value),
            Unit::Share => percent(value),
            Unit::Plain(_) | Unit::Stepped(_) => figure(value, 4),
        }
    }

    /// False for what is no decision in this scenario, or cannot vary in it.
    pub fn applies(&self, case: &Case) -> bool {
        let scenario = &case.scenario;
        match self.symbol {
            "k" => scenario.shelf().is_none(),
            "L" => can_shorten(scenario),
            "β" => loses_sales(scenario),
            _ => {
                scenario.manufacturer.is_some()
                    || ![SHIPMENTS.label, RETAILER.label, MANUFACTURER.label].contains(&self.label)
            }
        }
    }
}

/// An input's name. A lead time that is only one duration is called that.
pub fn name_of(field: Field, case: &Case) -> String {
    match (field.parameter.is_component(), case.scenario.lead_time.components.len()) {
        (true, 1) if field.parameter.path.ends_with("normal_days") => "Lead time".to_owned(),
        (true, 1) => field.parameter.label.to_owned(),
        _ => field.label(),
    }
}

/// On a shelf, `Q` can be far from the size of an order.
pub fn about_lots(case: &Case) -> Option<Block> {
    let text =
        "Q is one lot, and an order holds as many lots as it takes. Where Q is tiny, stock is simply topped up to r.";
    case.scenario.shelf().and(case.scenario.family()).map(|_| Block::Aside(text.to_owned()))
}

/// The measure of service that the scenario has a target for, or else the fill rate.
pub fn service_measure(scenario: &Scenario) -> Measure {
    if scenario.limits.cycle_service.is_some() && scenario.limits.fill_rate.is_none() {
        CYCLE_SERVICE
    } else {
        FILL_RATE
    }
}

/// Solutions side by side, a row for each measure. The last row stands out.
pub fn side_by_side(caption: &str, columns: &[(&str, &Solution)], measures: &[Measure], case: &Case) -> Table {
    let mut table =
        Table::new(caption, &[&[""][..], &columns.iter().map(|(name, _)| *name).collect::<Vec<_>>()].concat());
    for measure in measures.iter().filter(|measure| measure.applies(case)) {
        table.rows.push(Row::led(
            measure.heading(),
            columns.iter().map(|(_, solution)| measure.show(solution, case)).collect(),
        ));
    }
    table.rows.last_mut().into_iter().for_each(|row| row.class = "total");
    table
}

/// A table to fill with [`solution_row`]s.
pub fn solution_table(caption: &str, first: &str, measures: &[Measure], case: &Case) -> Table {
    let mut table = Table::new(caption, &[first]);
    table.headings.extend(measures.iter().filter(|measure| measure.applies(case)).map(Measure::heading));
    table
}

pub fn solution_row(name: String, solution: &Solution, measures: &[Measure], case: &Case) -> Row {
    let shown = measures.iter().filter(|measure| measure.applies(case));
    Row::led(name, shown.map(|measure| measure.show(solution, case)).collect())
}

/// With a plus sign on an increase.
pub fn signed(amount: f64, case: &Case) -> String {
    let text = case.cents(if amount.abs() < 1e-9 * case.best.cost.total.abs() { 0.0 } else { amount });
    if amount > 0.0 && text != case.cents(0.0) { format!("+{text}") } else { text }
}
