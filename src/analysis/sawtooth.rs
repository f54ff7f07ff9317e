//! The stock of a retailer who watches it constantly, when demand runs at its average.

use crate::model::{DAYS_PER_YEAR, Policy, Scenario};
use crate::simulate::Moment;

const MOST_CYCLES: f64 = 30.0;
/// Counted demand is drawn a unit at a time, up to this many.
const MOST_SALES: f64 = 150.0;
/// Tells just before an event from just after it, as a share of the gap between such events.
const INSTANT: f64 = 1e-7;

/// From just after a delivery, for three order cycles or until an order placed in them has arrived. A jump is two
/// moments on the same day.
pub fn sawtooth(scenario: &Scenario, policy: &Policy) -> Vec<Moment> {
    // Time is measured in the units that sell in it, from the placing of an order.
    let (per_day, lot) = (scenario.demand.per_year / DAYS_PER_YEAR, policy.order_quantity);
    let (lead, top) = (per_day * policy.lead_time_days, policy.reorder_point + lot);
    let cycles = ((lead / lot).floor() + 2.0).clamp(3.0, MOST_CYCLES);
    let is_stepped = scenario.is_counted() && cycles * lot <= MOST_SALES;
    let (end, gap) = (lead + cycles * lot, if is_stepped { 1.0 } else { lot });
    let deliveries = (0..=cycles as u32).map(|cycle| lead + f64::from(cycle) * lot);
    let mut times: Vec<f64> = deliveries.collect();
    for time in (1..=(cycles * lot / gap).round() as u32).map(|event| ((lead / gap).floor() + f64::from(event)) * gap) {
        times.insert(times.partition_point(|other| *other < time), time.min(end));
    }
    times.dedup_by(|one, other| *one - *other < INSTANT * gap);

    let lots_by = |time: f64, side: f64| lot * (time / lot + side * INSTANT).floor();
    let tidy = |units: f64| if units.abs() < 1e-9 * (top.abs() + lead) { 0.0 } else { units };
    let moment = |time: f64, (sale, order): (f64, f64)| {
        let left = top - if is_stepped { (time + sale * INSTANT).floor() } else { time };
        let (net_stock, position) = (tidy(left + lots_by(time - lead, order)), tidy(left + lots_by(time, order)));
        Moment { day: (time - lead) / per_day, net_stock, position }
    };
    let sides = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0)];
    let mut path: Vec<Moment> = times.iter().flat_map(|time| sides.map(|side| moment(*time, side))).skip(2).collect();
    path.pop();
    path.dedup();
    path
}
