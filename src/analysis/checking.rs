//! Checking stock now and then: what it looks like, and what checking more often would save.

use crate::model::{DAYS_PER_YEAR, Scenario, Shelf, Solution, mean_order, whole_below};
use crate::simulate::Moment;
use crate::solve::optimum;

/// Intervals that people keep to, in days.
const USUAL_INTERVALS: [f64; 7] = [182.0, 91.0, 28.0, 14.0, 7.0, 3.0, 1.0];
const MOST_INTERVALS: usize = 3;
const ORDERS_DRAWN: f64 = 4.0;
const MOST_CHECKS_DRAWN: f64 = 400.0;

/// The best policy at a shorter review interval.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Checking {
    pub review_days: f64,
    pub best: Solution,
    /// Money a year saved on today's interval, before what the checks themselves cost. It can be negative: a long
    /// interval gathers lumpy demand into fewer orders.
    pub saving: f64,
}

/// The next few shorter intervals, then a check after every sale. Empty if that is already so.
pub fn more_often(scenario: &Scenario, today: &Solution) -> Vec<Checking> {
    let Some(shelf) = scenario.shelf().filter(|_| !scenario.is_watched()) else { return Vec::new() };
    let shorter = USUAL_INTERVALS.into_iter().filter(|days| *days < 0.8 * shelf.review_days).take(MOST_INTERVALS);
    let checking = |review_days: f64| {
        let best = optimum(&scenario.with_shelf(Some(Shelf { review_days, ..shelf })).ok()?).ok()?;
        Some(Checking { review_days, saving: today.cost.total - best.cost.total, best })
    };
    shorter.chain([0.0]).filter_map(checking).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    pub day: f64,
    /// Stock plus what is on order, as the check finds it.
    pub position: f64,
    /// Units; 0 if the position is above the reorder point.
    pub ordered: f64,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CheckedStock {
    /// The corners of the stock path. A jump is two on the same day.
    pub path: Vec<Moment>,
    pub checks: Vec<Check>,
}

/// A few order cycles when demand runs at its average, from a check that lifts the position to `r + Q`. None if stock is
/// watched.
pub fn checked_stock(scenario: &Scenario, solution: &Solution) -> Option<CheckedStock> {
    let interval = scenario.shelf().filter(|_| !scenario.is_watched())?.review_days;
    let (policy, per_day) = (&solution.policy, scenario.demand.per_year / DAYS_PER_YEAR);
    let (quantity, lead) = (policy.order_quantity, policy.lead_time_days);
    // The units ordered from check 0 up to this one. Checks before 0 follow the same rule, and fill the pipeline.
    let ordered_by = |check: f64| quantity * whole_below(per_day * interval * check / quantity);
    let left = |day: f64, check: f64| policy.reorder_point + quantity + ordered_by(check) - per_day * day;
    let checks =
        (ORDERS_DRAWN * mean_order(scenario, policy) / per_day / interval).ceil().clamp(4.0, MOST_CHECKS_DRAWN);
    let checks_on_the_way = (lead / interval).ceil();
    let arrival_delay = (lead - (checks_on_the_way - 1.0) * interval).clamp(0.0, interval);

    let mut stock = CheckedStock { path: Vec::new(), checks: Vec::new() };
    for check in (0..=checks as u32).map(f64::from) {
        let (day, arrived) = (check * interval, check - checks_on_the_way);
        let moment = |day: f64, placed: f64, arrived: f64| Moment {
            day,
            net_stock: left(day, arrived),
            position: left(day, placed),
        };
        let ordered = ordered_by(check) - ordered_by(check - 1.0);
        stock.checks.push(Check { day, position: left(day, check - 1.0), ordered });
        stock.path.extend([moment(day, check - 1.0, arrived), moment(day, check, arrived)]);
        if check < checks {
            stock.path.extend([arrived, arrived + 1.0].map(|arrived| moment(day + arrival_delay, check, arrived)));
        }
    }
    // With no lead time, an order arrives as it is placed and not an interval earlier.
    if lead == 0.0 {
        stock.path.iter_mut().for_each(|moment| moment.net_stock = moment.position);
    }
    stock.path.dedup();
    Some(stock)
}
