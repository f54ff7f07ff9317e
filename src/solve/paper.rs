//! The paper's Algorithms 1 (normal demand) and 2 (distribution-free), with their equations derived again from the
//! cost. They know nothing of limits, and stop at the first number of shipments that costs more than the last.

use super::K_TOLERANCE;
use super::order::{Interest, Production, retailer_curve};
use super::safety::{Probe, Span, Subproblem};
use crate::model::{Distribution, Policy, Problems, Scenario, Solution, price};
use statrs::function::erf::erfc_inv;
use std::cell::Cell;
use std::f64::consts::SQRT_2;

const MOST_ITERATES: usize = 200;
const MOST_SHIPMENTS: u32 = 200;
/// Over all trials, which bounds the trace for a lead time of many components.
const MOST_EVALUATIONS: u32 = 200_000;

/// Step 2 for one number of shipments and one lead time.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub shipments: u32,
    pub lead_time_days: f64,
    /// Each `k`, starting from 0, with the `Q` that follows from it.
    pub iterates: Vec<(f64, f64)>,
    /// False if `k` was still moving after 200 rounds.
    pub settled: bool,
    pub cost: f64,
}

/// Why the search over shipments ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    CostRose,
    NoManufacturer,
    WorkLimit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub solution: Solution,
    pub stop: Stop,
    pub evaluations: u32,
    /// Empty unless a trace was asked for.
    pub trials: Vec<Trial>,
}

/// Runs Algorithm 1 or 2, whichever suits the scenario's demand.
pub fn run(scenario: &Scenario, with_trace: bool) -> Result<Run, Problems> {
    if scenario.shelf().is_some() {
        return Err(Problems::one(
            "shelf",
            "The paper’s algorithms assume constant watching and no overshoot. Take the shelf away to follow them.",
        ));
    }
    if scenario.demand.distribution == Distribution::Gamma {
        return Err(Problems::one(
            "demand.distribution",
            "The paper has no algorithm for gamma demand. Choose normal or distribution-free.",
        ));
    }
    let (interest, production, evaluations) = (Interest::new(scenario), Production::new(scenario), Cell::new(0));
    let mut trials = Vec::new();
    let mut best: Option<(f64, Policy)> = None;
    let mut stop = Stop::WorkLimit;
    for shipments in 1..=MOST_SHIPMENTS {
        for days in scenario.breakpoints().iter().map(|point| point.days) {
            let demand = scenario.demand_over(days);
            let subproblem = Subproblem {
                scenario,
                interest: &interest,
                demand,
                base: retailer_curve(scenario, days).plus(production.with_shipments(f64::from(shipments))),
                quantity: Span::NON_NEGATIVE,
                unfilled: None,
                evaluations: &evaluations,
            };
            let mut iterates = Vec::new();
            let (Probe { k, quantity, cost, .. }, settled) = alternate(&subproblem, |probe| {
                if with_trace {
                    iterates.push((probe.k, probe.quantity));
                }
            });
            if quantity == 0.0 || !cost.is_finite() {
                return Err(Problems::one(
                    "scenario",
                    "The paper’s equation for Q has no positive root here. Raise the order or shortage cost.",
                ));
            }
            if with_trace {
                trials.push(Trial { shipments, lead_time_days: days, iterates, settled, cost });
            }
            if best.is_none_or(|(lowest, _)| cost < lowest) {
                let reorder_point = demand.mean + k * demand.sd;
                best = Some((
                    cost,
                    Policy {
                        order_quantity: quantity,
                        safety_factor: k,
                        reorder_point,
                        lead_time_days: days,
                        shipments,
                    },
                ));
            }
        }
        if scenario.manufacturer.is_none() {
            stop = Stop::NoManufacturer;
        } else if best.is_some_and(|(_, policy)| policy.shipments < shipments) {
            stop = Stop::CostRose;
        }
        if stop != Stop::WorkLimit || evaluations.get() > MOST_EVALUATIONS {
            break;
        }
    }
    let (_, policy) = best.ok_or_else(|| Problems::one("lead_time.components", "Give at least one component."))?;
    Ok(Run { solution: price(scenario, policy)?, stop, evaluations: evaluations.get(), trials })
}

/// Steps 2a to 2d: `Q` from `k`, then `k` from `Q`, until neither moves.
fn alternate(subproblem: &Subproblem, mut record: impl FnMut(&Probe)) -> (Probe, bool) {
    let scenario = subproblem.scenario;
    let mut probe = subproblem.probe(0.0);
    record(&probe);
    for _ in 0..MOST_ITERATES {
        // At the best `k`, the slope of the loss function equals this ratio.
        let ratio = scenario.carrying_cost() / probe.shortage_price;
        let k = match scenario.demand.distribution {
            _ if subproblem.demand.sd == 0.0 || !(ratio > 0.0 && ratio < 0.5) => 0.0,
            Distribution::DistributionFree => (0.5 - ratio) / (ratio * (1.0 - ratio)).sqrt(),
            _ => SQRT_2 * erfc_inv(2.0 * ratio),
        };
        if (k - probe.k).abs() <= K_TOLERANCE * (1.0 + k) {
            return (probe, true);
        }
        probe = subproblem.probe(k);
        record(&probe);
    }
    (probe, false)
}
