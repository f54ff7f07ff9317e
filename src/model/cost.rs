//! The expected yearly cost of a policy, term by term.

use super::{CreditFormula, Inputs, Note, Policy, Scenario};
use serde::Serialize;

/// A policy with its service and cost. Every number is finite.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Solution {
    pub policy: Policy,
    /// `β`, the share of shortages that wait.
    pub backorder_fraction: f64,
    /// `B`, expected units short in a cycle.
    pub expected_shortage: f64,
    /// `r − μ`, units. On a shelf, which also counts overshoot: the mean net stock just before a delivery.
    pub safety_stock: f64,
    pub service: Service,
    pub cost: Cost,
    pub notes: Vec<Note>,
}

impl Solution {
    /// The net stock expected as a lot arrives: the safety stock, plus the sales that were lost rather than owed.
    pub fn stock_at_delivery(&self) -> f64 {
        self.safety_stock + (1.0 - self.backorder_fraction) * self.expected_shortage
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Service {
    /// The chance of no shortage in a cycle.
    pub cycle_service: f64,
    /// The share of demand met from the shelf.
    pub fill_rate: f64,
}

/// Money a year.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Cost {
    pub total: f64,
    pub retailer: f64,
    pub manufacturer: f64,
    pub terms: Terms,
}

/// Money a year. Interest earned is negative, so the terms add up to the total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Terms {
    pub ordering: f64,
    pub crashing: f64,
    pub cycle_stock: f64,
    pub safety_stock: f64,
    pub shortage: f64,
    pub interest_paid: f64,
    pub interest_earned: f64,
    pub setup: f64,
    pub holding: f64,
    pub credit: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Party {
    Retailer,
    Manufacturer,
}

/// One of the [`Terms`], for code that treats them all alike.
pub struct Term {
    pub key: &'static str,
    pub label: &'static str,
    pub party: Party,
    pub of: fn(&Terms) -> f64,
}

impl Term {
    /// False for the manufacturer's terms when there is none.
    pub fn applies(&self, scenario: &Scenario) -> bool {
        self.party == Party::Retailer || scenario.manufacturer.is_some()
    }
}

macro_rules! term {
    ($name:ident, $label:literal, $party:ident) => {
        Term { key: stringify!($name), label: $label, party: Party::$party, of: |terms| terms.$name }
    };
}

pub const TERMS: [Term; 10] = [
    term!(ordering, "Ordering", Retailer),
    term!(crashing, "Shortening the lead time", Retailer),
    term!(cycle_stock, "Cycle stock", Retailer),
    term!(safety_stock, "Safety stock", Retailer),
    term!(shortage, "Shortages", Retailer),
    term!(interest_paid, "Interest paid", Retailer),
    term!(interest_earned, "Interest earned", Retailer),
    term!(setup, "Setups", Manufacturer),
    term!(holding, "Finished stock", Manufacturer),
    term!(credit, "Giving credit", Manufacturer),
];

impl From<Terms> for Cost {
    fn from(terms: Terms) -> Self {
        let sum =
            |party: Party| TERMS.iter().filter(|term| term.party == party).map(|term| (term.of)(&terms)).sum::<f64>();
        let (retailer, manufacturer) = (sum(Party::Retailer), sum(Party::Manufacturer));
        Self { total: retailer + manufacturer, retailer, manufacturer, terms }
    }
}

/// What a policy does, by either way of counting: the paper's formula or a shelf.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flow {
    /// Units in the mean order.
    pub order: f64,
    /// `B`, units short for each order.
    pub short: f64,
    /// The mean stock, in two parts: the second also bears interest.
    pub cycle_stock: f64,
    pub safety_stock: f64,
}

/// The one cost function. `crash_cost` is `C(L)`.
pub(crate) fn terms(inputs: &Inputs, flow: &Flow, crash_cost: f64, shipments: f64) -> Terms {
    let (retailer, credit, per_year) = (&inputs.retailer, &inputs.credit, inputs.demand.per_year);
    let Flow { order, short, cycle_stock, safety_stock } = *flow;
    let (waiting, [lost, ..]) = (inputs.backorders.fraction(short), inputs.backorders.lost(short));
    let orders = per_year / order;

    let sold_on_credit = inputs.credit_period_sales();
    let (financed, banked) = if credit.formula == CreditFormula::Extended && order < sold_on_credit {
        (0.0, sold_on_credit - order / 2.0)
    } else {
        ((order - sold_on_credit).powi(2) / (2.0 * order), sold_on_credit.powi(2) / (2.0 * order))
    };
    let earned =
        inputs.selling_price() * credit.earn_rate * banked + inputs.backorder_interest() * waiting * short * orders;

    let mut terms = Terms {
        ordering: retailer.order_cost * orders,
        crashing: crash_cost * orders,
        cycle_stock: retailer.holding_rate * retailer.unit_cost * cycle_stock,
        safety_stock: inputs.carrying_cost() * (safety_stock + lost),
        shortage: (retailer.shortage_cost * short + retailer.lost_sale_cost * lost) * orders,
        interest_paid: retailer.unit_cost * credit.pay_rate * financed,
        interest_earned: 0.0 - earned,
        ..Terms::default()
    };
    if let Some(maker) = inputs.manufacturer {
        let load = per_year / maker.production_per_year;
        terms.setup = maker.setup_cost * orders / shipments;
        terms.holding = maker.holding_rate * maker.unit_cost * order / 2.0 * (load + (shipments - 1.0) * (1.0 - load));
        terms.credit = inputs.manufacturer_rate() * retailer.unit_cost * sold_on_credit;
    }
    terms
}
