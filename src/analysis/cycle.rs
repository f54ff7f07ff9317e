//! Both parties' stock over one production cycle, when demand runs at its average (the paper's Figures 1 and 2).

use crate::model::{DAYS_PER_YEAR, Scenario, Solution, mean_order};

/// A longer run is drawn only this far.
pub const MOST_SHIPMENTS_DRAWN: u32 = 400;

/// A corner of the stock paths. A jump is two corners on the same day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corner {
    pub day: f64,
    pub retailer: f64,
    pub manufacturer: f64,
}

/// Day 0 is the start of production. As in the paper, a lot is drawn at the retailer as it leaves the manufacturer.
/// Without a manufacturer, three order cycles. On a shelf every order is drawn at the mean size.
pub fn stock_cycle(scenario: &Scenario, solution: &Solution) -> Vec<Corner> {
    let (quantity, per_day) = (mean_order(scenario, &solution.policy), scenario.demand.per_year / DAYS_PER_YEAR);
    let lowest = solution.stock_at_delivery();
    let interval = quantity / per_day;
    let lots = if scenario.manufacturer.is_some() { solution.policy.shipments } else { 3 };
    let make_lot = scenario.manufacturer.map_or(0.0, |maker| quantity * DAYS_PER_YEAR / maker.production_per_year);
    let run_ends = make_lot * f64::from(lots);
    let corner = |day: f64, shipped: u32| {
        let made = if make_lot > 0.0 { quantity * (day / make_lot).min(f64::from(lots)) } else { 0.0 };
        let sent = quantity * f64::from(shipped);
        Corner { day, retailer: lowest + sent - per_day * (day - make_lot), manufacturer: (made - sent).max(0.0) }
    };
    let mut corners = vec![corner(0.0, 0)];
    for lot in 0..lots.min(MOST_SHIPMENTS_DRAWN) {
        let day = make_lot + interval * f64::from(lot);
        if lot > 0 && run_ends > day - interval && run_ends < day {
            corners.push(corner(run_ends, lot));
        }
        corners.extend([corner(day, lot), corner(day, lot + 1)]);
    }
    if lots <= MOST_SHIPMENTS_DRAWN {
        corners.push(corner(interval * f64::from(lots), lots));
    }
    corners
}
