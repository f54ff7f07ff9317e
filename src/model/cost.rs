//! The expected yearly cost of a policy, term by term.

use super::{CreditFormula, Note, Policy, Problems, Scenario};
use serde::Serialize;

/// A policy with its service and cost. Every number is finite.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Solution {
    pub policy: Policy,
    /// `β`, the share of shortages that wait.
    pub backorder_fraction: f64,
    /// `B`, expected units short in a cycle.
    pub expected_shortage: f64,
    /// `r − μ`, units.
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

/// Prices a checked policy, without notes.
pub fn price(scenario: &Scenario, policy: Policy) -> Result<Solution, Problems> {
    let (retailer, credit) = (scenario.retailer, scenario.credit);
    let (per_year, quantity) = (scenario.demand.per_year, policy.order_quantity);
    let demand = scenario.demand_over(policy.lead_time_days);
    let k = if demand.sd > 0.0 { policy.safety_factor } else { certain_margin(policy.reorder_point, demand.mean) };
    let (safety_stock, short) = (k * demand.scale(), demand.shortage(k));
    let (waiting, [lost, ..]) = (scenario.backorders.fraction(short), scenario.backorders.lost(short));
    let orders = per_year / quantity;

    let sold_on_credit = scenario.credit_period_sales();
    let (financed, banked) = if credit.formula == CreditFormula::Extended && quantity < sold_on_credit {
        (0.0, sold_on_credit - quantity / 2.0)
    } else {
        ((quantity - sold_on_credit).powi(2) / (2.0 * quantity), sold_on_credit.powi(2) / (2.0 * quantity))
    };
    let earned =
        scenario.selling_price() * credit.earn_rate * banked + scenario.backorder_interest() * waiting * short * orders;

    let mut terms = Terms {
        ordering: retailer.order_cost * orders,
        crashing: scenario.crash_cost(policy.lead_time_days) * orders,
        cycle_stock: retailer.holding_rate * retailer.unit_cost * quantity / 2.0,
        safety_stock: scenario.carrying_cost() * (safety_stock + lost),
        shortage: (retailer.shortage_cost * short + retailer.lost_sale_cost * lost) * orders,
        interest_paid: retailer.unit_cost * credit.pay_rate * financed,
        interest_earned: 0.0 - earned,
        ..Terms::default()
    };
    if let Some(maker) = scenario.manufacturer {
        let (shipments, load) = (f64::from(policy.shipments), per_year / maker.production_per_year);
        terms.setup = maker.setup_cost * orders / shipments;
        terms.holding =
            maker.holding_rate * maker.unit_cost * quantity / 2.0 * (load + (shipments - 1.0) * (1.0 - load));
        terms.credit = scenario.manufacturer_rate() * retailer.unit_cost * sold_on_credit;
    }
    let cost = Cost::from(terms);
    let service = Service { cycle_service: demand.cycle_service(k), fill_rate: (1.0 - short / quantity).max(0.0) };
    if !(cost.total + service.cycle_service + policy.reorder_point + k).is_finite() {
        return Err(Problems::one(
            "scenario",
            "The inputs differ too much in size to compute with. Use larger or smaller units.",
        ));
    }
    Ok(Solution {
        policy,
        backorder_fraction: waiting,
        expected_shortage: short,
        safety_stock,
        service,
        cost,
        notes: Vec::new(),
    })
}

/// `r − μ` for certain demand, where rounding error in `μ` must not count as a shortage in every cycle.
fn certain_margin(reorder_point: f64, mean: f64) -> f64 {
    let margin = reorder_point - mean;
    if margin < 0.0 && -margin <= 1e-9 + 1e-14 * mean { 0.0 } else { margin }
}
