//! What time is worth: the cost at each lead time, and the most that it pays to give for a shorter one.

use super::choices::with_lead_time;
use super::relevance::can_shorten;
use super::spaced;
use crate::model::{Scenario, Solution, mean_order};
use crate::solve::optimum;

/// Cost is concave in the price of an order, so Newton's method closes in from below, and quickly.
const MOST_ROUNDS: usize = 12;
const CURVE_POINTS: usize = 22;
/// A lead time with more corners than this is only sampled evenly.
const MOST_CORNERS: usize = 12;

/// What a shorter lead time is worth, before it is paid for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Worth {
    /// Money a year that it would save if it were free.
    pub per_year: f64,
    /// The price on every order at which it would just break even.
    pub per_order: f64,
}

/// The least yearly cost at one lead time.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LeadTimeCost {
    pub days: f64,
    /// With the days saved paid for; none if the lead time cannot be shortened.
    pub paid: Option<f64>,
    /// If this lead time cost nothing to have.
    pub free: Option<f64>,
}

/// The best policy if the lead time were simply `days`, with `premium` added to the cost of every order.
fn at_a_price(scenario: &Scenario, days: f64, premium: f64) -> Option<Solution> {
    let changed = scenario.edit(|inputs| {
        inputs.fix_lead_time(if inputs.limits.whole_units { days.round() } else { days });
        inputs.retailer.order_cost += premium;
    });
    optimum(&changed.ok()?).ok()
}

/// What going from `from_days`, which is paid for, to `to_days` is worth. The policy adapts to both time and price.
pub fn worth(scenario: &Scenario, from_days: f64, to_days: f64) -> Option<Worth> {
    let paid = scenario.crash_cost(from_days);
    let before = at_a_price(scenario, from_days, paid)?.cost.total;
    let mut worth = Worth { per_year: 0.0, per_order: 0.0 };
    for round in 0..MOST_ROUNDS {
        let after = at_a_price(scenario, to_days, paid + worth.per_order)?;
        let saving = before - after.cost.total;
        if saving <= 1e-9 * before.abs() {
            break;
        }
        if round == 0 {
            worth.per_year = saving;
        }
        worth.per_order += saving * mean_order(scenario, &after.policy) / scenario.demand.per_year;
    }
    Some(worth)
}

/// From the shortest lead time to the normal one, with every corner. If it cannot be shortened, from 0 to double.
pub fn cost_by_lead_time(scenario: &Scenario) -> Vec<LeadTimeCost> {
    let (lead_time, corners) = (&scenario.lead_time, scenario.breakpoints());
    let (normal, is_priced) = (lead_time.normal_days(), can_shorten(scenario));
    let (from, to) = if is_priced { (lead_time.minimum_days(), normal) } else { (0.0, (2.0 * normal).max(7.0)) };
    let mut all: Vec<f64> = spaced(from, to, CURVE_POINTS - usize::from(!is_priced)).collect();
    for corner in corners.iter().filter(|_| corners.len() <= MOST_CORNERS) {
        all.insert(all.partition_point(|days| *days < corner.days), corner.days);
    }
    if scenario.limits.whole_units {
        all = all.into_iter().map(f64::round).filter(|days| (from..=to).contains(days)).collect();
    }
    all.dedup_by(|one, other| (*one - *other).abs() <= 1e-9 * to);
    let total = |best: Option<Solution>| best.map(|best| best.cost.total);
    let cost = |days: f64| LeadTimeCost {
        days,
        paid: total(is_priced.then(|| with_lead_time(scenario, days).ok()).flatten()),
        free: total(at_a_price(scenario, days, 0.0)),
    };
    all.into_iter().map(cost).collect()
}
