//! Whether a result promises clearly more service than a real shelf would give. `docs/shelf.md` states the rule.

use crate::model::{
    DAYS_PER_WEEK, DAYS_PER_YEAR, Distribution, Exact, Family, Limit, Overstatement, Policy, Scenario, Shelf,
    ShelfNote, Solution,
};

/// The least miss in the fill rate that is ever worth a note, and the miss that always is.
const SLIGHT_MISS: f64 = 0.005;
const CLEAR_MISS: f64 = 0.02;
const CYCLE_MISS: f64 = 0.05;
const USUAL_REVIEW_DAYS: f64 = DAYS_PER_WEEK;
/// Any check loses a little service, so the usual one is worth a note only if it loses this much of the fill rate.
const LOST_TO_CHECKS: f64 = 0.1;
/// Normal demand with a mean of fewer standard deviations than this is often negative.
const SELDOM_NEGATIVE: f64 = 1.645;

/// A slight miss counts if it triples the share who go short.
fn misses_clearly(promised: f64, likely: f64) -> bool {
    promised - likely > (2.0 * (1.0 - promised)).clamp(SLIGHT_MISS, CLEAR_MISS)
}

pub(super) fn overstatement(scenario: &Scenario, solution: &Solution) -> Option<ShelfNote> {
    let (shelf, distribution) = (scenario.shelf(), scenario.demand.distribution);
    if shelf.is_some() && scenario.family().is_some() {
        return None;
    }
    let (policy, promised, is_whole) = (&solution.policy, solution.service, scenario.limits.whole_units);
    let (per_day, demand) = (scenario.demand.per_year / DAYS_PER_YEAR, scenario.demand_over(policy.lead_time_days));
    let (lump, is_slow) = (scenario.variance_per_day() / per_day, demand.mean < SELDOM_NEGATIVE * demand.sd);
    let family = match distribution {
        Distribution::Normal if !is_slow => Family::Normal,
        Distribution::Gamma if !is_whole => Family::Gamma,
        // Counts would add variance that the scenario does not have.
        _ if lump < 0.98 && !(is_whole && is_slow) => Family::Gamma,
        _ => Family::Counts,
    };
    let note = |review_days: f64, cause: Overstatement, measure: Limit, likely: f64| {
        let is_enough = family != Family::Gamma || distribution == Distribution::Gamma;
        let mended = Shelf { review_days, counts: family == Family::Counts, ..shelf.unwrap_or_default() };
        let promised = if measure == Limit::FillRate { promised.fill_rate } else { promised.cycle_service };
        Some(ShelfNote::ServiceOverstated { measure, promised, likely, cause, mended: is_enough.then_some(mended) })
    };
    // Most results are normal, and for them each miss has a ceiling that is far cheaper than the miss itself.
    let could_pass = |ceiling: f64, miss: f64| family != Family::Normal || ceiling > miss;
    let review_days = shelf.map_or(0.0, |shelf| shelf.review_days);
    let on_shelf = |review_days: f64| OnShelf::new(scenario, family, policy, review_days);
    let is_bound = distribution == Distribution::DistributionFree;
    let cause = if is_bound { Overstatement::BeyondBound } else { Overstatement::LargeSales };

    // Overshoot leaves `lump/2` more units short in each cycle that runs short at all.
    if could_pass(0.5 * lump * (1.0 - promised.cycle_service) / policy.order_quantity, SLIGHT_MISS) {
        let likely = on_shelf(review_days).fill_rate();
        if misses_clearly(promised.fill_rate, likely) {
            return note(review_days, cause, Limit::FillRate, likely);
        }
    }
    // It also acts like a reorder point that much lower.
    let cycle_ceiling = || 0.5 * lump / demand.sd * demand.tail(policy.safety_factor).density;
    if scenario.limits.cycle_service.is_some() && could_pass(cycle_ceiling(), 0.9 * CYCLE_MISS) {
        let likely = on_shelf(review_days).cycle_service();
        if promised.cycle_service - likely > CYCLE_MISS {
            return note(review_days, cause, Limit::CycleService, likely);
        }
    }
    // A check finds the position this far below the reorder point on average, and no more than that can go unfilled.
    let overshoot = 0.5 * (lump + per_day * USUAL_REVIEW_DAYS);
    if shelf.is_none() && could_pass(overshoot / policy.order_quantity, LOST_TO_CHECKS) {
        let (likely, review_days) = (on_shelf(USUAL_REVIEW_DAYS).fill_rate(), USUAL_REVIEW_DAYS);
        if promised.fill_rate - likely > LOST_TO_CHECKS {
            return note(review_days, Overstatement::Checks { review_days }, Limit::FillRate, likely);
        }
    }
    None
}

/// No one is served from a shelf that is already bare. Curves fitted to a very uncertain lead time can say otherwise.
pub(super) fn erratic_lead_time(scenario: &Scenario, solution: &Solution) -> Option<ShelfNote> {
    let (shelf, family) = scenario.shelf().zip(scenario.family()).filter(|_| scenario.lead_time.sd_days > 0.0)?;
    let on_shelf = OnShelf::new(scenario, family, &solution.policy, shelf.review_days);
    let at_most = 1.0 - on_shelf.exact.already_short(on_shelf.reorder_point, on_shelf.quantity);
    misses_clearly(solution.service.fill_rate, at_most).then_some(ShelfNote::ErraticLeadTime { at_most })
}

/// A policy, counted exactly.
struct OnShelf {
    exact: Exact,
    reorder_point: f64,
    quantity: f64,
}

impl OnShelf {
    fn new(scenario: &Scenario, family: Family, policy: &Policy, review_days: f64) -> Self {
        let (reorder_point, quantity) = policy.as_kept(family == Family::Counts);
        Self { exact: Exact::new(scenario, family, policy.lead_time_days, review_days), reorder_point, quantity }
    }

    fn fill_rate(&self) -> f64 {
        1.0 - self.exact.unfilled(self.reorder_point, self.quantity)
    }

    fn cycle_service(&self) -> f64 {
        let Self { ref exact, reorder_point, quantity } = *self;
        1.0 - exact.risk(
            reorder_point,
            quantity,
            exact.mean_order(quantity),
            &exact.levels(reorder_point, quantity),
            0.0,
        )
    }
}
