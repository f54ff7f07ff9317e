//! The model in words and formulas, with the current numbers beside each.

use super::mathml::mathml;
use crate::model::digits::{figure, percent};
use crate::model::{Backorders, CreditFormula, Distribution, TERMS};
use crate::ui::parts::blocks::{Block, Cell, Row, Table};
use crate::ui::parts::widgets::{paragraph, section};
use crate::ui::state::{App, Case};
use crate::ui::views::live::live;
use leptos::prelude::*;

/// In the order of [`TERMS`].
const TERM_FORMULAS: [(&str, &str); 10] = [
    ("[ A D / Q ]", "A fixed cost for each of D/Q orders."),
    ("[ C ( L ) D / Q ]", "Paid on each order to have it sooner."),
    ("r_b c_b [ Q / 2 ]", "On average, half a lot is on the shelf."),
    ("c_b ( r_b + I_c ) ( k s + ( 1 − β ) B )", "What is left as a lot arrives, held and financed all year."),
    ("( π + π_0 ( 1 − β ) ) [ B D / Q ]", "A penalty on each unit short, and lost profit on those who leave."),
    ("c_b I_c [ ( Q − D t_c )² / 2 Q ]", "On stock still unsold when the bill is due."),
    ("− c_s I_d ( [ ( D t_c )² / 2 Q ] + [ t_c β B D / Q ] )", "On takings banked until the bill is due."),
    ("[ S D / m Q ]", "One setup for every m lots."),
    ("r_v c_v [ Q / 2 ] ( m − 1 − ( m − 2 ) [ D / P ] )", "Lots that are made and wait to be shipped."),
    ("I_v c_b t_c D", "Interest forgone while waiting to be paid."),
];
/// The two interest terms when the extended formula's other branch applies.
const OUTLASTING: [(&str, &str, &str); 2] = [
    ("interest_paid", "0", "The lot is sold before the bill is due."),
    (
        "interest_earned",
        "− c_s I_d ( D t_c − [ Q / 2 ] + [ t_c β B D / Q ] )",
        "On takings banked until the bill is due, which is after the lot is sold.",
    ),
];

pub fn draw(app: App) -> AnyView {
    let children = vec![
        paragraph(
            "",
            "A manufacturer makes m lots of Q units in one setup and ships them one at a time. The retailer orders \
             when its stock, counting what is on order, falls to r, and can pay to shorten the lead time L. In a \
             shortage some customers wait and the rest leave. Each lot is paid for after a credit period. Lotwise \
             chooses Q, r, L and m for the least joint cost. A year is 52 weeks of 7 days.",
        ),
        live(app, |case| Ok(vec![Block::Table(quantities(case)), Block::Table(terms(case))])),
    ];
    section("The model", children)
}

fn row(name: &str, notation: &str, value: String, meaning: &str) -> Row {
    Row {
        name: name.to_owned(),
        cells: vec![
            Cell::Formula(mathml(notation)),
            Cell::Text(value, ""),
            Cell::Text(meaning.to_owned(), "prose quiet"),
        ],
        class: "",
    }
}

fn quantities(case: &Case) -> Table {
    let (scenario, best) = (&case.scenario, &case.best);
    let demand = scenario.demand_over(best.policy.lead_time_days);
    let shortage = match scenario.demand.distribution {
        Distribution::Normal => {
            ("B = s ( φ ( k ) − k ( 1 − Φ ( k ) ) )", "φ and Φ are the normal density and distribution.")
        }
        Distribution::DistributionFree => {
            ("B = [ s / 2 ] ( √[ 1 + k² ] − k )", "The most that any demand with this mean and spread can give.")
        }
        Distribution::Gamma => (
            "B = μ Γ ( a + 1 , [ r / b ] ) − r Γ ( a , [ r / b ] )",
            "Γ is the regularised upper gamma function, with shape a = μ²/s² and scale b = s²/μ.",
        ),
    };
    let waiting = match scenario.backorders {
        Backorders::Hyperbolic { .. } => ("β = [ 1 / 1 + α B ]", "The larger the shortage, the fewer wait."),
        Backorders::Exponential { .. } => ("β = θ · exp ( − ε B )", "The larger the shortage, the fewer wait."),
        Backorders::Fixed { .. } => ("β", "The same share waits, whatever the shortage."),
    };
    let mut table = Table::new("The quantities of the model", &["Quantity", "Formula", "Now", "In words"]);
    table.rows = vec![
        row(
            "Demand in a lead time",
            "μ = [ D L / 364 ]",
            figure(demand.mean, 4),
            "Units sold, on average, while an order is on its way.",
        ),
        row(
            "Its spread, s",
            "s² = [ σ² L / 7 ] + [ D² σ_L² / 364² ]",
            figure(demand.sd, 4),
            "From varying demand, and from a varying lead time.",
        ),
        row(
            "Reorder point",
            "r = μ + k s",
            figure(best.policy.reorder_point, 4),
            "The average, plus k standard deviations of safety stock.",
        ),
        row("Units short in a cycle", shortage.0, figure(best.expected_shortage, 4), shortage.1),
        row("Share who wait", waiting.0, percent(best.backorder_fraction), waiting.1),
        row(
            "Price of the lead time",
            "C ( L )",
            case.cents(scenario.crash_cost(best.policy.lead_time_days)),
            "For each order, shortening the cheapest components first.",
        ),
    ];
    table
}

fn terms(case: &Case) -> Table {
    let (scenario, cost) = (&case.scenario, case.best.cost);
    let outlasts = scenario.credit.formula == CreditFormula::Extended
        && case.best.policy.order_quantity < scenario.credit_period_sales();
    let mut table = Table::new("The terms of the cost", &["Term", "Formula", "A year", "In words"]);
    for (term, usual) in TERMS.iter().zip(TERM_FORMULAS).filter(|(term, _)| term.applies(scenario)) {
        let (notation, meaning) = OUTLASTING
            .iter()
            .find(|(key, ..)| outlasts && *key == term.key)
            .map_or(usual, |(_, notation, meaning)| (notation, meaning));
        table.rows.push(row(term.label, notation, case.cents((term.of)(&cost.terms)), meaning));
    }
    table.rows.push(Row::led("Total", vec![String::new(), case.cents(cost.total), String::new()]).with_class("total"));
    table
}
