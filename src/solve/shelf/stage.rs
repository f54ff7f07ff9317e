//! One lead time: what may be chosen there, and what a choice costs.

use super::Search;
use super::line::{FAR, Line};
use crate::model::{Cost, DAYS_PER_YEAR, Exposure, LARGEST, Levels, terms};
use std::rc::Rc;

/// `Q` need not go below this share of a day's demand.
const LEAST_DAYS: f64 = 0.01;
/// Topping up is simpler to follow than ordering many small lots, so it wins if it costs within this share.
const SIMPLER: f64 = 5e-5;
/// A [`Trial::miss`] above this may be what stopped `r` from falling.
pub(super) const BARELY_MET: f64 = -0.1;
/// A risk of shortage need not be known exactly below this share of what its target allows, or if the fill rate is harder.
const AMPLY_MET: f64 = 0.5;
/// A policy this share below the ceiling is not affected by it.
const ROOMY: f64 = 0.01;

pub(super) struct Stage {
    pub days: f64,
    pub exposure: Rc<Exposure>,
    pub crash_cost: f64,
    pub quantities: Line,
    pub least_reorder_point: f64,
    /// The most that `r + Q` may be.
    pub ceiling: f64,
}

impl Stage {
    /// The `r + Q` above which the shelf life may forbid the next larger policy.
    pub fn roomy(&self) -> f64 {
        ((1.0 - ROOMY) * self.ceiling).ceil() - self.quantities.step - 2.0
    }
}

/// What is settled once the order quantity is.
#[derive(Clone, Copy)]
pub(super) struct Lot {
    pub quantity: f64,
    pub mean_order: f64,
    pub shipments: f64,
}

/// A policy that has been priced.
#[derive(Clone, Copy, Debug)]
pub(super) struct Trial {
    pub days: f64,
    pub quantity: f64,
    pub reorder_point: f64,
    pub shipments: f64,
    pub cost: f64,
    /// The cost, less a little for a simple rule.
    pub rank: f64,
    /// The logarithm of the share who go short over the share allowed, for the harder target.
    pub miss: f64,
}

impl Trial {
    pub fn meets_targets(&self) -> bool {
        self.miss <= 0.0
    }
}

impl Search<'_> {
    pub fn stage(&self, days: f64) -> Stage {
        let (scenario, limits) = (self.scenario, &self.scenario.limits);
        let exposure = self.ledger.exposure(days, || Exposure::new(scenario, self.shelf, days));
        // The bound is used in the paper's formula, which needs `k ≥ 0`.
        let lowest = match scenario.family() {
            None => exposure.exposed().0,
            Some(_) => -f64::from(u8::from(self.shelf.counts)),
        };
        let positions = Line::new(lowest, scenario.most_position(days).unwrap_or(f64::INFINITY), self.unit());
        let most = (positions.most - positions.least).min(limits.max_order.unwrap_or(LARGEST));
        let (step, small) = (scenario.lot_step().unwrap_or(0.0), LEAST_DAYS * scenario.demand.per_year / DAYS_PER_YEAR);
        let small = if step > 0.0 { small.min(1.0) } else { small }.min(most - step);
        let least = small.max(step).max(limits.min_order.unwrap_or(0.0)).max(crate::model::SMALLEST);
        Stage {
            days,
            exposure,
            crash_cost: scenario.crash_cost(days),
            quantities: Line::new(least, most, step),
            least_reorder_point: positions.least,
            ceiling: positions.most,
        }
    }

    /// What the reorder point is a multiple of, or 0.
    pub fn unit(&self) -> f64 {
        f64::from(u8::from(self.is_whole))
    }

    pub fn lot(&self, stage: &Stage, quantity: f64) -> Lot {
        let mean_order = stage.exposure.mean_order(quantity);
        let shipments = self.scenario.limits.shipments.unwrap_or_else(|| self.production.best_shipments(mean_order));
        Lot { quantity, mean_order, shipments }
    }

    /// Prices a policy, and keeps it if it is the best so far.
    pub fn try_policy(&mut self, stage: &Stage, lot: Lot, reorder_point: f64) -> (Trial, Levels) {
        let (trial, levels) = self.price(stage, lot, reorder_point);
        self.offer(trial);
        (trial, levels)
    }

    pub fn price(&mut self, stage: &Stage, lot: Lot, reorder_point: f64) -> (Trial, Levels) {
        let (Lot { quantity, mean_order, shipments }, limits) = (lot, &self.scenario.limits);
        let entry =
            self.ledger.entry([stage.days, quantity, reorder_point], || stage.exposure.levels(reorder_point, quantity));
        let levels = entry.levels;
        let flow = stage.exposure.flow(mean_order, &levels);
        let cost = Cost::from(terms(self.scenario, &flow, stage.crash_cost, shipments)).total;
        // For each target, the share who go short over the share allowed.
        let over = |short: f64, target: f64| short / (1.0 - target);
        let by_fill = limits.fill_rate.filter(|&target| target > 0.0).map_or(0.0, |it| over(levels.unfilled, it));
        let by_cycle = limits.cycle_service.filter(|&target| target > 0.0).map_or(0.0, |target| {
            let negligible = by_fill.clamp(AMPLY_MET, 1.0) * (1.0 - target);
            let known = entry.risk.filter(|&(risk, rough_below)| risk >= rough_below || risk < negligible);
            let risk = || (stage.exposure.risk(reorder_point, quantity, mean_order, &levels, negligible), negligible);
            over(entry.risk.insert(known.unwrap_or_else(risk)).0, target)
        });
        let (harder, easier) = (by_fill.max(by_cycle), by_fill.min(by_cycle));
        // The slack keeps a target that a whole-number policy meets exactly from being lost to rounding.
        let miss = if harder > 0.0 { (harder.ln() - 1e-12).max(-FAR) } else { -FAR };
        self.has_met_alone[usize::from(by_cycle > by_fill)] |= miss > BARELY_MET && easier <= 1.0;
        let tops_up = quantity == stage.quantities.least && mean_order > 2.0 * quantity;
        let rank = if tops_up { cost - SIMPLER * cost.abs() } else { cost };
        (Trial { days: stage.days, quantity, reorder_point, shipments, cost, rank, miss }, levels)
    }
}
