//! The best policy with one decision held, which shows what that decision is worth.

use super::spaced;
use crate::model::{Field, Limit, Problems, Scenario, Solution};
use crate::solve::optimum;

/// The best policy for each number of shipments: the first few, and those around `best`.
pub fn by_shipments(scenario: &Scenario, best: u32) -> Vec<Solution> {
    let first = 1..=best.saturating_add(1).clamp(4, 8).min(if best > 7 { 3 } else { 8 });
    let around = best.saturating_sub(2).max(first.end() + 1)..=best + 2;
    let fixed =
        |shipments: u32| optimum(&scenario.edit(|inputs| inputs.limits.shipments = Some(f64::from(shipments)))?);
    first.chain(around).filter_map(|shipments| fixed(shipments).ok()).collect()
}

pub fn with_lead_time(scenario: &Scenario, days: f64) -> Result<Solution, Problems> {
    let days = if scenario.limits.whole_units { nearest_whole_day(scenario, days) } else { days };
    optimum(&scenario.edit(|inputs| inputs.limits.lead_time_days = Some(days))?)
}

fn nearest_whole_day(scenario: &Scenario, days: f64) -> f64 {
    [days.round(), days.floor(), days.ceil()]
        .into_iter()
        .find(|&whole| scenario.lead_time.allows(whole))
        .unwrap_or(days)
}

/// One component of the lead time, in the order in which they are shortened.
#[derive(Clone, Debug, PartialEq)]
pub struct Shortening {
    pub component: usize,
    /// The whole lead time before and after this component is shortened as far as it goes.
    pub from_days: f64,
    pub to_days: f64,
    /// How much of that the chosen policy takes.
    pub days_taken: f64,
    /// Money a year saved by taking all of it; negative if it costs more than it saves.
    pub saving: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LeadTimeAdvice {
    /// The first [`MOST_SHORTENINGS`] at most.
    pub steps: Vec<Shortening>,
    /// Money a year that the chosen lead time saves over the normal one.
    pub saving: Option<f64>,
}

pub const MOST_SHORTENINGS: usize = 30;

pub fn lead_time_advice(scenario: &Scenario, chosen: &Solution) -> LeadTimeAdvice {
    let points = &scenario.breakpoints()[..scenario.breakpoints().len().min(MOST_SHORTENINGS + 1)];
    let costs: Vec<Option<f64>> =
        points.iter().map(|point| with_lead_time(scenario, point.days).ok().map(|best| best.cost.total)).collect();
    let step = |index: usize| {
        let (from_days, to_days) = (points[index - 1].days, points[index].days);
        Some(Shortening {
            component: points[index].component?,
            from_days,
            to_days,
            days_taken: (from_days - chosen.policy.lead_time_days.max(to_days)).max(0.0),
            saving: costs[index - 1].zip(costs[index]).map(|(before, after)| before - after),
        })
    };
    LeadTimeAdvice {
        steps: (1..points.len()).filter_map(step).collect(),
        saving: costs[0].map(|normal| normal - chosen.cost.total),
    }
}

/// The best policy at each service target from well below `reached` up to 99.9% or beyond. `target` is
/// `limits.cycle_service` or `limits.fill_rate`.
pub fn by_service(scenario: &Scenario, target: Field, reached: f64) -> Vec<(f64, Option<Solution>)> {
    let shortfall = (1.0 - reached).clamp(1e-5, 0.5);
    let (widest, narrowest) = ((4.0 * shortfall).min(0.5), (shortfall / 8.0).min(1e-3));
    // Targets crowd towards 100%, where cost turns sharply upwards.
    let levels = spaced(widest.sqrt(), narrowest.sqrt(), 41).map(|root| 1.0 - root * root);
    let best = |level: f64| {
        let held = scenario.with(target, level).ok()?;
        // A shelf life can put a target out of reach.
        let is_met = |best: &Solution| {
            let limit = Limit::ALL.into_iter().find(|limit| limit.path() == target.parameter.path);
            held.shelf().and(limit).is_none_or(|limit| !limit.is_broken(&held.limits, &best.policy, &best.service))
        };
        optimum(&held).ok().filter(is_met)
    };
    levels.map(|level| (level, best(level))).collect()
}
