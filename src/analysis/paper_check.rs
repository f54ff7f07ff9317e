//! The paper's tables, recomputed beside the printed figures.

use super::compare::coordination;
use super::printed::{self, PrintedRow};
use super::variants::{AS_IT_IS, NO_CREDIT_NO_LOST_SALES};
use crate::format::presets::PAPER;
use crate::model::digits::plain;
use crate::model::{Backorders, DAYS_PER_WEEK, Distribution, Inputs, Problems, Scenario, Solution};
use crate::solve::optimum;

pub const TABLES: [(u8, &str); 8] = [
    (4, "Each number of shipments, normal demand"),
    (5, "Apart and together"),
    (6, "Beside the model without credit or lost sales"),
    (7, "Each number of shipments, distribution-free"),
    (8, "Exponential backorders"),
    (9, "The credit period"),
    (10, "Impatience"),
    (11, "Weekly variation"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    pub heading: &'static str,
    pub printed: f64,
    pub computed: f64,
    /// How many decimals the paper prints.
    pub decimals: usize,
}

impl Figure {
    /// Whether they match to one unit of the last printed digit. Shipments and weeks must match exactly.
    pub fn agrees(&self) -> bool {
        let is_count = matches!(self.heading, "m" | "L, weeks");
        (self.printed - self.computed).abs() <= if is_count { 1e-9 } else { 10_f64.powi(-(self.decimals as i32)) }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub label: String,
    pub scenario: Scenario,
    pub figures: Vec<Figure>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub rows: Vec<Row>,
    /// Why the figures that differ do, and what else a reader should know.
    pub remarks: &'static [&'static str],
}

const ROUNDED_POLICIES: &str = "The paper prices its policies after rounding them, to Q = 136 and k = 1.31 together \
                                and Q = 112 apart. Lotwise keeps every digit, which moves about a dollar between the \
                                parties.";

pub fn check_table(number: u8) -> Result<Table, Problems> {
    let example = PAPER.scenario()?;
    let varied = |rows: &[PrintedRow], symbol: &str, change: fn(&mut Inputs, f64)| -> Result<Vec<Row>, Problems> {
        rows.iter().map(|row| varied_row(example.edit(|inputs| change(inputs, row[0]))?, symbol, row)).collect()
    };
    let (rows, remarks): (_, &[&str]) = match number {
        4 => (varied(&printed::TABLE_4, "m", |inputs, m| inputs.limits.shipments = Some(m))?, &[]),
        5 => (
            apart_and_together(&example)?,
            &[
                ROUNDED_POLICIES,
                "The retailer’s cost includes shortening the lead time, which equation (4.2) leaves out.",
            ],
        ),
        6 => (
            beside_earlier_model(&example)?,
            &[
                ROUNDED_POLICIES,
                "The text gives the retailer 60% of the allocated cost; the table’s own figures give 38.5%.",
            ],
        ),
        7 => (
            varied(&printed::TABLE_7, "m", |inputs, m| {
                (inputs.limits.shipments, inputs.demand.distribution) = (Some(m), Distribution::DistributionFree)
            })?,
            &["Equation (5.13) counts the retailer’s cycle stock twice. The table counts it once, as Lotwise does."],
        ),
        8 => (
            varied(&printed::TABLE_8, "ε", |inputs, epsilon| {
                inputs.backorders = finite(epsilon, Backorders::Exponential { theta: 0.6, epsilon })
            })?,
            &[
                "The paper does not state θ. With θ = 0.6, every k, r, Q and cost is reproduced.",
                "The column headed L seems to hold m, which is 3: the printed reorder points need 4 weeks.",
                "β cannot exceed θ, and falls from 0.6 to 0. The printed column does not follow from this law.",
            ],
        ),
        9 => (
            varied(&printed::TABLE_9, "t_c", |inputs, years| inputs.credit.period_years = years)?,
            &["From t_c = 0.3 on, the credit outlasts the order cycle, which the paper’s assumptions rule out. The \
               rise in cost comes from that: under the extended formula, cost keeps falling."],
        ),
        10 => (
            varied(&printed::TABLE_10, "α", |inputs, alpha| {
                inputs.backorders = finite(alpha, Backorders::Hyperbolic { alpha })
            })?,
            &[],
        ),
        11 => (
            varied(&printed::TABLE_11, "σ", |inputs, sd| inputs.demand.sd_per_week = sd)?,
            &["At σ = 1 the printed row is the best policy for 6 weeks, but keeping the normal 8 weeks is cheaper \
               still."],
        ),
        _ => return Err(Problems::one("method.table", "Choose a table from 4 to 11.")),
    };
    Ok(Table { rows, remarks })
}

/// Infinite impatience is the fixed fraction 0.
pub(super) fn finite(parameter: f64, law: Backorders) -> Backorders {
    if parameter.is_finite() { law } else { Backorders::Fixed { fraction: 0.0 } }
}

fn figures(printed: &[f64], computed: &[(&'static str, f64, usize)]) -> Vec<Figure> {
    let pairs = printed.iter().zip(computed).filter(|(printed, _)| !printed.is_nan());
    pairs.map(|(&printed, &(heading, computed, decimals))| Figure { heading, printed, computed, decimals }).collect()
}

fn policy_figures(solution: &Solution) -> [(&'static str, f64, usize); 6] {
    let policy = solution.policy;
    [
        ("m", f64::from(policy.shipments), 0),
        ("L, weeks", policy.lead_time_days / DAYS_PER_WEEK, 0),
        ("k", policy.safety_factor, 2),
        ("r", policy.reorder_point, 0),
        ("Q", policy.order_quantity, 0),
        ("β", solution.backorder_fraction, 2),
    ]
}

fn varied_row(scenario: Scenario, symbol: &str, printed: &PrintedRow) -> Result<Row, Problems> {
    let best = optimum(&scenario)?;
    let computed = [policy_figures(&best).as_slice(), &[("Cost", best.cost.total, 0)]].concat();
    let value = if printed[0].is_finite() { plain(printed[0]) } else { "∞".to_owned() };
    Ok(Row { label: format!("{symbol} = {value}"), figures: figures(&printed[1..], &computed), scenario })
}

fn apart_and_together(example: &Scenario) -> Result<Vec<Row>, Problems> {
    let both = coordination(example)?;
    let row = |label: &str, solution: &Solution, printed: &[f64; 8]| {
        let [m, weeks, k, r, quantity, waiting] = policy_figures(solution);
        let computed = [
            quantity,
            weeks,
            k,
            r,
            waiting,
            m,
            ("Retailer", solution.cost.retailer, 2),
            ("Manufacturer", solution.cost.manufacturer, 2),
        ];
        Row { label: label.to_owned(), scenario: example.clone(), figures: figures(printed, &computed) }
    };
    Ok(vec![
        row("Apart", &both.independent, &printed::TABLE_5[0]),
        row("Together", &both.integrated, &printed::TABLE_5[1]),
    ])
}

fn beside_earlier_model(example: &Scenario) -> Result<Vec<Row>, Problems> {
    let models = [("The paper", AS_IT_IS, 2), ("Ouyang, Wu and Ho", NO_CREDIT_NO_LOST_SALES, 1)];
    let rows = models.iter().zip(&printed::TABLE_6).map(|((label, case, decimals), printed)| {
        let both = case.outcome(example)?;
        let (together, apart) = (both.integrated.cost, both.independent.cost);
        let computed = [
            ("Retailer", together.retailer),
            ("Manufacturer", together.manufacturer),
            ("Joint", together.total),
            ("Retailer, allocated", both.allocation.retailer),
            ("Manufacturer, allocated", both.allocation.manufacturer),
            ("Retailer, apart", apart.retailer),
            ("Manufacturer, apart", apart.manufacturer),
            ("Joint, apart", apart.total),
        ];
        let figures = figures(printed, &computed.map(|(heading, cost)| (heading, cost, *decimals)));
        Ok(Row { label: (*label).to_owned(), scenario: case.scenario(example)?, figures })
    });
    rows.collect()
}
