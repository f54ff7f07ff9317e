//! Which lead times to try.

use super::branch::Search;
use crate::model::{Distribution, Scenario, whole_above, whole_below};

/// Where a stretch between breakpoints is sampled. The points next to the ends show which way cost leaves them.
const SAMPLES: [f64; 9] = [0.0, 1e-4, 0.17, 0.33, 0.5, 0.67, 0.83, 1.0 - 1e-4, 1.0];
/// Enough golden-section steps to shrink a bracket a hundred-million-fold.
const GOLDEN_STEPS: usize = 40;

pub(super) fn explore(search: &mut Search) {
    let scenario = search.scenario;
    let breakpoints = scenario.breakpoints();
    if let Some(days) = scenario.limits.lead_time_days {
        search.try_lead_time(if scenario.limits.whole_units { days.round() } else { days });
    } else if scenario.limits.whole_units {
        every_whole_day(search);
    } else {
        for point in breakpoints {
            search.try_lead_time(point.days);
        }
        if !is_concave_between_breakpoints(scenario) {
            for pair in breakpoints.windows(2) {
                between(search, pair[0].days, pair[1].days);
            }
        }
    }
}

/// A fill-rate target breaks concavity: it can pay to shorten the lead time only until the target is just met.
fn is_concave_between_breakpoints(scenario: &Scenario) -> bool {
    scenario.limits.fill_rate.is_none()
        && scenario.demand.distribution != Distribution::Gamma
        && scenario.retailer.shortage_cost >= scenario.backorder_interest()
}

/// Rounding the reorder point can favour any day. The breakpoints go first, so that most others fail at once.
fn every_whole_day(search: &mut Search) {
    let scenario = search.scenario;
    let (shortest, longest) =
        (whole_above(scenario.lead_time.minimum_days()), whole_below(scenario.lead_time.normal_days()));
    for point in scenario.breakpoints() {
        search.try_lead_time(point.days.round().max(shortest).min(longest));
    }
    for days in (shortest as u32..longest as u32).rev() {
        if search.is_spent() {
            break;
        }
        search.try_lead_time(f64::from(days));
    }
}

fn between(search: &mut Search, longer: f64, shorter: f64) {
    let days = SAMPLES.map(|share| if share == 1.0 { shorter } else { longer + share * (shorter - longer) });
    let costs = days.map(|days| search.cost_of_lead_time(days));
    for index in 1..SAMPLES.len() - 1 {
        if costs[index] < costs[index - 1] && costs[index] <= costs[index + 1] {
            refine(search, [days[index - 1], days[index], days[index + 1]], costs[index]);
        }
    }
}

/// Golden-section search of a valley whose middle point is the lowest known.
fn refine(search: &mut Search, [mut near, mut middle, mut far]: [f64; 3], mut lowest: f64) {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    for _ in 0..GOLDEN_STEPS {
        if (near - middle).abs() > (far - middle).abs() {
            (near, far) = (far, near);
        }
        let days = middle + GOLDEN * (far - middle);
        let cost = search.cost_of_lead_time(days);
        if cost < lowest {
            (near, middle, lowest) = (middle, days, cost);
        } else {
            far = days;
        }
    }
}
