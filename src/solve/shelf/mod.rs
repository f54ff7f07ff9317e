//! The optimiser for a scenario with a shelf. From the inside out: `stage` prices a policy, `reorder` finds `r` for one
//! `Q`, `valleys`, `quantity` and `afield` search `Q` and `m`, and `lead_time` chooses `L`, with `life` and `saw` where a
//! shelf life is in the way.

mod afield;
mod lead_time;
mod ledger;
mod life;
mod line;
mod quantity;
mod reorder;
mod saw;
mod stage;
mod valleys;

use super::order::Production;
use super::refusals;
use crate::model::digits::round_to;
use crate::model::{DAYS_PER_YEAR, Limit, MOST_SHIPMENTS, Policy, Problems, Scenario, Shelf};
pub(super) use ledger::Ledger;
use line::{FINE, Precision};
use stage::Trial;
use valleys::Bearings;

/// A search goes on only while it might save more than this share of the cost.
const WORTHWHILE: f64 = 1e-4;
/// Where many policies cost almost the same, that share rises with the trials taken, between these counts, up to this.
pub(super) const WORTH_A_LONG_SEARCH: f64 = 6e-4;
const LONG_SEARCH: [f64; 2] = [120.0, 240.0];
/// One solve stops looking for a better policy after pricing this many.
const MOST_TRIALS: u32 = 60_000;
/// Pricing one policy evaluates the loss functions about this often.
const EVALUATIONS_PER_TRIAL: u32 = 8;

pub(super) type Idle = [Option<Limit>; 2];

pub(super) struct Found {
    pub policy: Policy,
    pub evaluations: u32,
    pub was_cut_short: bool,
    /// The service targets without which the search shows that it would have found the same.
    pub idle: Idle,
}

struct Search<'a> {
    scenario: &'a Scenario,
    shelf: Shelf,
    production: Production,
    /// Whether the reorder point is a whole number.
    is_whole: bool,
    best: Option<Trial>,
    /// The best policy for the last `Q` tried.
    latest: Option<Trial>,
    trials: u32,
    /// Policies with whole reorder points that another lead time might suit better, each with the least it could cost.
    near_misses: Vec<(f64, Trial)>,
    /// Whether the shelf life has stood in the way.
    has_met_life: bool,
    /// Whether a service target has.
    has_met_target: bool,
    /// Whether the fill rate, and the cycle service, has stood in the way of a policy that met the other.
    has_met_alone: [bool; 2],
    /// Whether shortages stop abruptly as `r` rises, as they can under a lead time that varies widely.
    has_met_kink: bool,
    ledger: &'a mut Ledger,
    precision: Precision,
    /// Whether whole numbers are tried around each floor that is found.
    rounds_off: bool,
    bearings: Bearings,
}

pub(super) fn optimise(scenario: &Scenario, shelf: Shelf, ledger: &mut Ledger) -> Result<Found, Problems> {
    let mut search = Search {
        scenario,
        shelf,
        production: Production::new(scenario),
        is_whole: shelf.counts || scenario.limits.whole_units,
        best: None,
        latest: None,
        trials: 0,
        near_misses: Vec::new(),
        has_met_life: false,
        has_met_target: false,
        has_met_alone: [false; 2],
        has_met_kink: false,
        ledger,
        precision: FINE,
        rounds_off: true,
        bearings: Bearings::default(),
    };
    lead_time::explore(&mut search);
    let Some(Trial { days, quantity, reorder_point, shipments, .. }) = search.best else {
        return Err(if search.trials == 0 { refusals::spoils(scenario) } else { Problems::out_of_scale() });
    };
    if shipments > MOST_SHIPMENTS {
        return Err(refusals::too_many_shipments());
    }
    let demand = scenario.demand_over(days);
    let policy = Policy {
        // 3 packs of 0.1 are 0.3, which the bare product is not.
        order_quantity: if scenario.lot_step().is_some_and(|step| step.fract() != 0.0) {
            round_to(quantity, 15)
        } else {
            quantity
        },
        safety_factor: if demand.sd > 0.0 { (reorder_point - demand.mean) / demand.sd } else { 0.0 },
        // Adding 0 turns −0 into 0.
        reorder_point: reorder_point + 0.0,
        lead_time_days: days + 0.0,
        shipments: shipments as u32,
    };
    Ok(Found {
        policy,
        evaluations: search.trials * EVALUATIONS_PER_TRIAL,
        was_cut_short: search.is_spent(),
        idle: [search.idle(0, Limit::FillRate), search.idle(1, Limit::CycleService)],
    })
}

impl Search<'_> {
    fn is_spent(&self) -> bool {
        self.trials > MOST_TRIALS
    }

    fn idle(&self, index: usize, target: Limit) -> Option<Limit> {
        let is_outdone = !self.has_met_alone[index] && self.best.is_some_and(|best| best.meets_targets());
        // Where waiting costs nothing, a valley of deep shortages can lie far from any policy that was tried.
        let may_hide = self.scenario.retailer.shortage_cost <= self.scenario.backorder_interest();
        (is_outdone || !(self.has_met_target || may_hide)).then_some(target)
    }

    fn has_no_target(&self) -> bool {
        self.scenario.limits.fill_rate.or(self.scenario.limits.cycle_service).is_none()
    }

    fn per_day(&self) -> f64 {
        self.scenario.demand.per_year / DAYS_PER_YEAR
    }

    fn is_long(&self) -> bool {
        f64::from(self.trials) > LONG_SEARCH[1]
    }

    /// Whether a policy that cost `floor` would be worth finding.
    fn might_gain(&self, floor: f64) -> bool {
        let kept = self.best.filter(Trial::meets_targets);
        let spent = ((f64::from(self.trials) - LONG_SEARCH[0]) / (LONG_SEARCH[1] - LONG_SEARCH[0])).clamp(0.0, 1.0);
        let worthwhile = WORTHWHILE + spent * (WORTH_A_LONG_SEARCH - WORTHWHILE);
        kept.map_or(floor < f64::INFINITY, |best| floor < best.cost - worthwhile * best.cost.abs())
    }

    /// Keeps the cheapest policy that meets the targets or, until one does, the nearest to them.
    fn offer(&mut self, trial: Trial) {
        self.trials += 1;
        let is_better = self.best.is_none_or(|best| {
            let nearer = best.miss.max(0.0) - trial.miss.max(0.0);
            let is_as_near = nearer.abs() < 1e-9 && best.meets_targets() == trial.meets_targets();
            if is_as_near { trial.rank < best.rank } else { nearer > 0.0 }
        });
        if is_better && trial.cost.is_finite() && !trial.miss.is_nan() {
            self.best = Some(trial);
        }
    }
}
