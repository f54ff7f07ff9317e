//! Setting a result on a shelf: its figures there, and whether the paper's formula promises too much.

use super::notes::binds;
use super::optimum;
use crate::model::{
    Assessment, DAYS_PER_WEEK, DAYS_PER_YEAR, Distribution, Exact, Family, Limit, Note, Overstatement, Policy,
    Scenario, Service, Shelf, ShelfNote, Solution, misses_clearly, shelf_figures,
};

/// Few people check stock less often than this, and many no more often.
const USUAL_REVIEW_DAYS: f64 = DAYS_PER_WEEK;
/// Any check loses a little service, so the usual one is worth a note only if it loses this much of the fill rate.
const LOST_TO_CHECKS: f64 = 0.05;
/// A cycle-service target is clearly missed by this much.
const CYCLE_MISS: f64 = 0.05;

/// Adds the shelf's figures and notes to what [`crate::solve()`], [`optimum`] or [`crate::evaluate`] gave for `scenario`.
///
/// ```
/// let scenario = lotwise::read_scenario(br#"{
///     "demand": { "per_year": 50.5, "sd_per_week": 4.34, "distribution": "gamma" },
///     "retailer": { "order_cost": 12.9, "unit_cost": 36.3, "holding_rate": 0.25, "shortage_cost": 0 },
///     "lead_time": { "components": [{ "normal_days": 7, "minimum_days": 7, "crash_cost_per_day": 0 }] },
///     "limits": { "fill_rate": 0.95 }
/// }"#)?;
/// let on_paper = lotwise::assess(&scenario, lotwise::solve(&scenario)?);
/// assert_eq!(on_paper.shelf_notes[0].code(), "service_overstated");
///
/// let mended = scenario.with_shelf(on_paper.shelf_notes[0].cure())?;
/// let on_shelf = lotwise::assess(&mended, lotwise::solve(&mended)?);
/// assert!(on_shelf.service.fill_rate >= 0.95 && on_shelf.shelf_notes.is_empty());
/// # Ok::<(), lotwise::Problems>(())
/// ```
pub fn assess(scenario: &Scenario, solution: Solution) -> Assessment {
    let mut shelf_notes = Vec::from_iter(overstatement(scenario, &solution));
    shelf_notes.extend(erratic_lead_time(scenario, &solution));
    add_life_notes(scenario, &solution, &mut shelf_notes);
    Assessment { shelf: shelf_figures(scenario, &solution.policy), solution, shelf_notes }
}

/// No one is served from a shelf that is already bare. Curves fitted to a very uncertain lead time can say otherwise.
fn erratic_lead_time(scenario: &Scenario, solution: &Solution) -> Option<ShelfNote> {
    let (shelf, family) = scenario.shelf().zip(scenario.family()).filter(|_| scenario.lead_time.sd_days > 0.0)?;
    let OnShelf { exact, reorder_point, quantity } =
        OnShelf::new(scenario, family, &solution.policy, shelf.review_days);
    let at_most = 1.0 - exact.already_short(reorder_point, quantity);
    misses_clearly(solution.service.fill_rate, at_most).then_some(ShelfNote::ErraticLeadTime { at_most })
}

fn add_life_notes(scenario: &Scenario, solution: &Solution, notes: &mut Vec<ShelfNote>) {
    let (policy, service) = (&solution.policy, &solution.service);
    let Some(most) = scenario.most_position(policy.lead_time_days) else { return };
    if !scenario.sells_in_time(policy) {
        return notes.push(ShelfNote::LifeExceeded { most });
    }
    for (limit, reached) in [(Limit::FillRate, service.fill_rate), (Limit::CycleService, service.cycle_service)] {
        // A policy that was given, rather than found, has its own note for a missed target.
        if limit.is_broken(&scenario.limits, policy, service) && !solution.notes.contains(&Note::LimitBroken { limit })
        {
            notes.push(ShelfNote::LifeBeatsTarget { limit, reached });
        }
    }
    let room = most - policy.reorder_point - policy.order_quantity;
    if room <= 0.01 * most + scenario.lot_step().unwrap_or(0.0)
        && !notes.iter().any(|note| matches!(note, ShelfNote::LifeBeatsTarget { .. }))
    {
        let keeps = scenario.with_shelf(scenario.shelf().map(|shelf| shelf.keeping(None)));
        let freer = keeps.and_then(|keeps| optimum(&keeps)).ok().filter(|freer| !scenario.sells_in_time(&freer.policy));
        let saving = freer.map(|freer| solution.cost.total - freer.cost.total);
        let saving = saving.filter(|&saving| binds(scenario, solution, saving));
        notes.extend(saving.map(|cost_per_year| ShelfNote::LifeBinds { cost_per_year }));
    }
}

/// The rule is in `docs/shelf.md`.
fn overstatement(scenario: &Scenario, solution: &Solution) -> Option<ShelfNote> {
    let (shelf, distribution) = (scenario.shelf(), scenario.demand.distribution);
    if shelf.is_some() && scenario.family().is_some() {
        return None;
    }
    let (policy, promised) = (&solution.policy, solution.service);
    let lump = scenario.variance_per_day() * DAYS_PER_YEAR / scenario.demand.per_year;
    let demand = scenario.demand_over(policy.lead_time_days);
    // This is the test for `negative_demand`, without its cost.
    let suits_normal = distribution == Distribution::Normal && demand.mean >= 1.645 * demand.sd;
    let family = match distribution {
        _ if suits_normal => Family::Normal,
        Distribution::Gamma if !scenario.limits.whole_units => Family::Gamma,
        // Counts would add variance that the scenario does not have.
        _ if lump < 0.98 => Family::Gamma,
        _ => Family::Counts,
    };
    let note = |review_days: f64, cause: Overstatement, likely: Service| {
        let is_enough = family != Family::Gamma || distribution == Distribution::Gamma;
        let mended = Shelf { review_days, counts: family == Family::Counts, ..shelf.unwrap_or_default() };
        Some(ShelfNote::ServiceOverstated { promised, likely, cause, mended: is_enough.then_some(mended) })
    };
    let on_shelf = |review_days: f64| OnShelf::new(scenario, family, policy, review_days);

    // With normal demand, overshoot leaves `lump/2` more units short in each cycle that runs short at all.
    let is_far_from_missing =
        suits_normal && 0.5 * lump * (1.0 - promised.cycle_service) < 0.005 * policy.order_quantity;
    let has_cycle_target = scenario.limits.cycle_service.is_some() && lump > 0.1 * demand.sd;
    if !is_far_from_missing || has_cycle_target {
        let review_days = shelf.map_or(0.0, |shelf| shelf.review_days);
        let own = on_shelf(review_days);
        if misses_clearly(promised.fill_rate, own.fill_rate())
            || (has_cycle_target && promised.cycle_service - own.service().cycle_service > CYCLE_MISS)
        {
            let is_bound = distribution == Distribution::DistributionFree;
            let cause = if is_bound { Overstatement::BeyondBound } else { Overstatement::LargeSales };
            return note(review_days, cause, own.service());
        }
    }
    // A check finds the position this far below the reorder point on average, and no more than that can go unfilled.
    let overshoot = 0.5 * (lump + scenario.demand.per_year / DAYS_PER_YEAR * USUAL_REVIEW_DAYS);
    if shelf.is_some() || (suits_normal && overshoot < LOST_TO_CHECKS * policy.order_quantity) {
        return None;
    }
    let weekly = on_shelf(USUAL_REVIEW_DAYS);
    if promised.fill_rate - weekly.fill_rate() > LOST_TO_CHECKS {
        return note(USUAL_REVIEW_DAYS, Overstatement::Checks { review_days: USUAL_REVIEW_DAYS }, weekly.service());
    }
    None
}

/// A policy from the paper's formula, counted exactly.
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

    fn service(&self) -> Service {
        let Self { ref exact, reorder_point, quantity } = *self;
        let levels = exact.levels(reorder_point, quantity);
        let risk = exact.risk(reorder_point, quantity, exact.mean_order(quantity), &levels);
        Service { cycle_service: 1.0 - risk, fill_rate: 1.0 - levels.unfilled }
    }
}
