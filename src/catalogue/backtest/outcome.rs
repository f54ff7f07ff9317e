//! What a backtest found, as figures, as a table and in words.

use crate::model::digits::{figure, fixed};
use crate::table::{Cell, Sheet};
use serde::{Deserialize, Serialize};

/// A fill rate this far below the promise is short of it, and this far is far short.
const SHORT: f64 = 0.03;
const FAR_SHORT: f64 = 0.1;
/// Stock within this share of the textbook rule's is about the same.
const SAME_STOCK: f64 = 0.02;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Backtest {
    /// The outcome, good or bad.
    pub sentence: String,
    /// How many periods were held out, and the names of the first and the last.
    pub periods: usize,
    pub from: String,
    pub to: String,
    /// The plan was made again after this many periods; in words, "4 weeks".
    pub replan_periods: usize,
    pub replan_interval: String,
    /// The scenario's fill-rate target.
    pub target: Option<f64>,
    pub plan: Outcome,
    pub textbook: Outcome,
    /// Tuned afterwards to deliver the plan's fill rate; where no `z` does, that of a 95% cycle service.
    pub textbook_z: f64,
    /// The plan's units in stock over the textbook rule's; none where no `z` delivers the plan's fill rate.
    pub stock_ratio: Option<f64>,
    /// What limits the evidence, in sentences.
    pub notes: Vec<String>,
    /// Those that were replayed, in the catalogue's order.
    pub items: Vec<ItemResult>,
}

/// What a rule did over the held-out periods.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The plans' fill rates, weighted by the demand that they expected. The textbook rule promises none.
    pub promised_fill_rate: Option<f64>,
    /// Units served from the shelf over units asked for; none if none were.
    pub fill_rate: Option<f64>,
    pub demand: f64,
    /// Mean units on hand, and their purchase value.
    pub stock: f64,
    pub stock_value: f64,
    pub orders: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ItemResult {
    /// Its place in the catalogue.
    pub index: usize,
    pub item: String,
    pub variant: String,
    pub location: String,
    pub plan: Outcome,
    pub textbook: Outcome,
}

type Column = (&'static str, fn(&ItemResult) -> Cell);

const COLUMNS: [Column; 13] = [
    ("item", |it| it.item.as_str().into()),
    ("demand", |it| it.plan.demand.into()),
    ("promised_fill_rate", |it| it.plan.promised_fill_rate.into()),
    ("fill_rate", |it| it.plan.fill_rate.into()),
    ("stock", |it| it.plan.stock.into()),
    ("stock_value", |it| it.plan.stock_value.into()),
    ("orders", |it| it.plan.orders.into()),
    ("textbook_fill_rate", |it| it.textbook.fill_rate.into()),
    ("textbook_stock", |it| it.textbook.stock.into()),
    ("textbook_stock_value", |it| it.textbook.stock_value.into()),
    ("textbook_orders", |it| it.textbook.orders.into()),
    ("location", |it| it.location.as_str().into()),
    ("variant", |it| it.variant.as_str().into()),
];

impl Backtest {
    /// A row for each item.
    pub fn sheet(&self) -> Sheet {
        let row = |item| COLUMNS.iter().map(|(_, value)| value(item)).collect();
        Sheet::new(&COLUMNS.map(|(heading, _)| heading), self.items.iter().map(row))
    }
}

/// "93.6%", but never 100% for less.
pub(super) fn share(share: f64) -> String {
    let tenths = (share * 1000.0).round().min(if share < 1.0 - 1e-9 { 999.0 } else { 1000.0 });
    fixed(tenths / 10.0, 1).trim_end_matches(".0").to_owned() + "%"
}

/// `span` is such as "the last 52 weeks".
pub(super) fn sentence(span: &str, plan: &Outcome, stock_ratio: Option<f64>) -> String {
    let Some(delivered) = plan.fill_rate else {
        return format!("Nothing was sold in {span}, so there is no demand to try the plan on.");
    };
    let gap = plan.promised_fill_rate.map_or(0.0, |promised| promised - delivered);
    let (only, beside) = match gap {
        gap if gap > FAR_SHORT => ("only ", "far short of"),
        gap if gap > SHORT => ("only ", "short of"),
        _ => ("", "against"),
    };
    let promise = plan.promised_fill_rate.map(|promised| format!(", {beside} the {} promised", share(promised)));
    let stock = stock_ratio.map(|ratio| {
        let amount = match ratio {
            ratio if (ratio - 1.0).abs() < SAME_STOCK => "about as much stock as".to_owned(),
            ratio if ratio >= 2.0 => format!("{} times the stock that", figure(ratio, 2)),
            ratio if ratio > 1.0 => format!("{}% more stock than", fixed(100.0 * (ratio - 1.0), 0)),
            ratio => format!("{}% less stock than", fixed(100.0 * (1.0 - ratio), 0)),
        };
        format!(", with {amount} the textbook rule needs for the same service")
    });
    format!(
        "Over {span}, planning only from earlier sales would have served {only}{} of demand from the shelf{}{}.",
        share(delivered),
        promise.unwrap_or_default(),
        stock.unwrap_or_default()
    )
}
