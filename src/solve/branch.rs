//! Branch and bound over the whole-number decisions: shipments, packs and a whole reorder point.
//!
//! A region is solved as if everything were continuous. That is a floor under its cost, so the region is dropped if it
//! cannot beat the best so far, and otherwise split around the first decision that came out fractional.

use super::order::{Curve, Interest, Production, retailer_curve};
use super::safety::{Probe, Span, Subproblem, least_k};
use super::{COST_TOLERANCE, MOST_EVALUATIONS, refusals};
use crate::model::digits::round_to;
use crate::model::{LeadTimeDemand, MOST_SHIPMENTS, Policy, Problems, Scenario, as_whole, whole_above, whole_below};
use std::cell::Cell;

/// Keeps the recursion well inside a browser's stack.
const MOST_DEPTH: u32 = 400;

#[derive(Clone, Copy)]
struct Region {
    quantity: Span,
    k: Span,
    shipments: Span,
    depth: u32,
}

/// What is settled once the lead time is.
struct Stage {
    days: f64,
    demand: LeadTimeDemand,
    retailer: Curve,
}

#[derive(Clone, Copy)]
struct Candidate {
    days: f64,
    demand: LeadTimeDemand,
    shipments: f64,
    probe: Probe,
}

pub(super) struct Search<'a> {
    pub scenario: &'a Scenario,
    interest: Interest,
    production: Production,
    order_step: Option<f64>,
    best: Option<Candidate>,
    /// A region must promise less than this to be explored.
    cutoff: f64,
    /// The last `k` found, which is usually close to the next.
    guess: f64,
    evaluations: Cell<u32>,
    cut_short: bool,
}

impl<'a> Search<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self {
            scenario,
            interest: Interest::new(scenario),
            production: Production::new(scenario),
            order_step: scenario.limits.order_step(),
            best: None,
            cutoff: f64::INFINITY,
            guess: 1.5,
            evaluations: Cell::new(0),
            cut_short: false,
        }
    }

    pub fn evaluations(&self) -> u32 {
        self.evaluations.get()
    }

    pub fn was_cut_short(&self) -> bool {
        self.cut_short
    }

    /// Whether to give up looking for better. A search with no answer yet gets as long again.
    pub fn is_spent(&mut self) -> bool {
        let spent = self.evaluations() > if self.best.is_some() { MOST_EVALUATIONS } else { 2 * MOST_EVALUATIONS };
        self.cut_short |= spent;
        spent
    }

    /// Keeps the best policy with this lead time if it beats the best so far.
    pub fn try_lead_time(&mut self, days: f64) {
        if self.is_spent() {
            return;
        }
        let (scenario, limits) = (self.scenario, &self.scenario.limits);
        let stage = Stage { days, demand: scenario.demand_over(days), retailer: retailer_curve(scenario, days) };
        let mut k = Span::NON_NEGATIVE;
        if let Some(target) = limits.cycle_service {
            k.least = least_k(0.0, &self.evaluations, |k| stage.demand.cycle_service(k) >= target);
        }
        let quantity = Span { least: limits.min_order.unwrap_or(0.0), most: limits.max_order.unwrap_or(f64::INFINITY) };
        let region = |least: f64, most: f64| Region { quantity, k, shipments: Span { least, most }, depth: 0 };
        let floor = stage.retailer.plus(self.interest.above).plus(self.production.with_ideal_run());
        match limits.shipments {
            Some(fixed) => self.explore(&stage, region(fixed, fixed)),
            None if !self.production.has_setups() => self.explore(&stage, region(1.0, 1.0)),
            None if floor.linear > 0.0 => self.explore(&stage, region(1.0, f64::INFINITY)),
            // This floor falls for ever as `Q` grows; leaving out one shipment caps `Q`.
            None => {
                self.explore(&stage, region(1.0, 1.0));
                self.explore(&stage, region(2.0, f64::INFINITY));
            }
        }
    }

    /// Like [`Self::try_lead_time`], but finds that lead time's least cost even if it is not the best.
    pub fn cost_of_lead_time(&mut self, days: f64) -> f64 {
        let before = (self.best, self.cutoff);
        self.cutoff = f64::INFINITY;
        self.try_lead_time(days);
        let cost = self.cutoff;
        if cost >= before.1 {
            (self.best, self.cutoff) = before;
        }
        cost
    }

    fn explore(&mut self, stage: &Stage, region: Region) {
        self.cut_short |= region.depth > MOST_DEPTH;
        if region.depth > MOST_DEPTH || self.is_spent() {
            return;
        }
        let Some(probe) = self.relax(stage, region).filter(|probe| probe.cost < self.cutoff) else { return };
        let region = Region { depth: region.depth + 1, ..region };
        let (demand, shipments) = (&stage.demand, region.shipments);
        let reorder_point = demand.mean + probe.k * demand.scale();

        // The upper part goes first: more stock never breaks a service target, so it reaches an answer sooner.
        if let Some(step) = self.order_step.filter(|step| as_whole(probe.quantity / step).is_none()) {
            let packs = (probe.quantity / step).floor();
            self.explore(stage, Region { quantity: Span { least: (packs + 1.0) * step, ..region.quantity }, ..region });
            self.explore(stage, Region { quantity: Span { most: packs * step, ..region.quantity }, ..region });
        } else if self.scenario.limits.whole_units && as_whole(reorder_point).is_none() {
            let k_at = |point: f64| (point - demand.mean) / demand.scale();
            self.explore(stage, Region { k: Span { least: k_at(reorder_point.ceil()), ..region.k }, ..region });
            self.explore(stage, Region { k: Span { most: k_at(reorder_point.floor()), ..region.k }, ..region });
        } else if shipments.least == shipments.most {
            self.keep(stage, shipments.least, probe);
        } else {
            let suited = self.production.best_shipments(probe.quantity).max(shipments.least).min(shipments.most);
            if suited > MOST_SHIPMENTS {
                return self.keep(stage, suited, probe);
            }
            for (least, most) in [(suited, suited), (shipments.least, suited - 1.0), (suited + 1.0, shipments.most)] {
                if least <= most {
                    self.explore(stage, Region { shipments: Span { least, most }, ..region });
                }
            }
        }
    }

    /// The region's least cost if nothing had to be whole.
    fn relax(&mut self, stage: &Stage, region: Region) -> Option<Probe> {
        let (Span { mut least, mut most }, shipments) = (region.quantity, region.shipments);
        let production = if shipments.least == shipments.most {
            self.production.with_shipments(shipments.least)
        } else {
            // Each number of shipments is the best for one band of `Q`, and need not be looked at outside it.
            least = least.max(self.production.threshold(shipments.most));
            most = most.min(self.production.threshold(shipments.least - 1.0));
            self.production.with_ideal_run()
        };
        if let Some(step) = self.order_step {
            (least, most) = (whole_above(least / step).max(1.0) * step, whole_below(most / step) * step);
        }
        if least > most {
            return None;
        }
        let subproblem = Subproblem {
            scenario: self.scenario,
            interest: &self.interest,
            demand: stage.demand,
            base: stage.retailer.plus(production),
            quantity: Span { least, most },
            unfilled: self.scenario.limits.fill_rate.filter(|&target| target > 0.0).map(|target| 1.0 - target),
            evaluations: &self.evaluations,
        };
        let probe = subproblem.minimise(region.k, self.guess, self.cutoff)?;
        self.guess = probe.k;
        Some(probe)
    }

    fn keep(&mut self, stage: &Stage, shipments: f64, probe: Probe) {
        self.best = Some(Candidate { days: stage.days, demand: stage.demand, shipments, probe });
        self.cutoff = probe.cost - COST_TOLERANCE * probe.cost.abs();
    }

    /// The best policy found, or why there is none.
    pub fn policy(&self) -> Result<Policy, Problems> {
        let Some(Candidate { days, demand, shipments, probe }) = self.best else {
            return Err(Problems::out_of_scale());
        };
        if probe.quantity == 0.0 {
            return Err(self.no_minimum(probe.cost));
        }
        if shipments > MOST_SHIPMENTS {
            return Err(refusals::too_many_shipments());
        }
        let order_quantity = match self.order_step {
            None => probe.quantity,
            Some(step) if step.fract() == 0.0 => (probe.quantity / step).round() * step,
            // 3 packs of 0.1 are 0.3, which the bare product is not.
            Some(step) => round_to((probe.quantity / step).round() * step, 15),
        };
        let (mut k, mut reorder_point) = (probe.k, demand.mean + probe.k * demand.scale());
        if self.scenario.limits.whole_units {
            reorder_point = reorder_point.round();
        }
        if demand.sd == 0.0 {
            k = 0.0;
        }
        Ok(Policy {
            order_quantity,
            safety_factor: k,
            reorder_point,
            lead_time_days: days,
            shipments: shipments as u32,
        })
    }

    fn no_minimum(&self, limit_of_cost: f64) -> Problems {
        if limit_of_cost.is_finite() {
            return Problems::one(
                "retailer.order_cost",
                "If ordering costs nothing, a smaller order is always cheaper and cost has no minimum. Enter more \
                 than 0, or set a minimum order.",
            );
        }
        Problems::one(
            "retailer.shortage_cost",
            format!(
                "Backorders earn more interest than they and the orders cost, so cost falls without bound as orders \
                 shrink and has no minimum. Enter at least {}, or set a minimum order.",
                round_to(self.scenario.backorder_interest() * 1.005, 3)
            ),
        )
    }
}
