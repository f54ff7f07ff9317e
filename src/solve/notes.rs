//! Deciding which notes a result carries.

use super::shelf::Idle;
use crate::model::{CreditFormula, Distribution, Limit, Limits, Note, Problems, Scenario, Solution, mean_order, price};

/// A limit binds if lifting it saves more than this share of the cost.
const BINDING: f64 = 1e-9;
/// The same on a shelf, where the search stops sooner.
const BINDING_ON_SHELF: f64 = super::shelf::WORTH_A_LONG_SEARCH;

/// Reaches the same kind of result in a scenario with other limits or credit terms.
type Again<'a> = &'a mut dyn FnMut(&Scenario) -> Result<Solution, Problems>;

pub(super) fn binds(scenario: &Scenario, solution: &Solution, saving: f64) -> bool {
    saving > solution.cost.total.abs() * if scenario.shelf().is_some() { BINDING_ON_SHELF } else { BINDING }
}

/// Whoever sets a target has said what service will do, and needs no advice on the shortage cost.
fn has_target(scenario: &Scenario) -> bool {
    [scenario.limits.fill_rate, scenario.limits.cycle_service].into_iter().flatten().any(|target| target > 0.0)
}

/// Whether a target is passed by so much that lifting it is not worth a second search. A whole reorder point, or a
/// shelf life, can leave room under a target that binds.
fn has_room(scenario: &Scenario, solution: &Solution, limit: Limit) -> bool {
    let (target, reached) = match limit {
        Limit::FillRate => (scenario.limits.fill_rate, solution.service.fill_rate),
        Limit::CycleService => (scenario.limits.cycle_service, solution.service.cycle_service),
        _ => return false,
    };
    let is_smooth = scenario.lot_step().is_none() && scenario.shelf().is_some_and(|shelf| shelf.life_days.is_none());
    let is_unlimited = scenario.family().is_some() && limit.lifted(scenario.limits) == Limits::default();
    is_smooth && is_unlimited && target.is_some_and(|target| 1.0 - reached < 0.8 * (1.0 - target))
}

pub(super) fn explain_optimum(scenario: &Scenario, solution: &mut Solution, idle: Idle, optimum: Again) {
    add_model_notes(scenario, solution, optimum);
    let has_none = match scenario.shelf().and(scenario.family()) {
        Some(_) => solution.safety_stock <= 0.0 || solution.service.fill_rate == 0.0,
        None if scenario.shelf().is_some() => solution.service.cycle_service < 1e-9,
        None => solution.policy.safety_factor == 0.0,
    };
    if has_none && solution.expected_shortage > 0.0 && solution.service.cycle_service < 0.9 && !has_target(scenario) {
        solution.notes.push(Note::NoSafetyStock);
    }
    if scenario.limits == Limits::default() {
        return;
    }
    for limit in Limit::ALL {
        let lifted = limit.lifted(scenario.limits);
        // Only a shelf life can break a limit here, and that has its own note.
        let is_broken = || limit.is_broken(&scenario.limits, &solution.policy, &solution.service);
        if lifted == scenario.limits
            || idle.contains(&Some(limit))
            || (scenario.shelf().is_some() && (is_broken() || has_room(scenario, solution, limit)))
        {
            continue;
        }
        let freer = scenario.edit(|inputs| inputs.limits = lifted).and_then(|freer| optimum(&freer));
        let cost_per_year = freer.ok().map(|freer| solution.cost.total - freer.cost.total);
        if cost_per_year.is_none_or(|cost| binds(scenario, solution, cost)) {
            solution.notes.push(Note::LimitBinds { limit, cost_per_year });
        }
    }
}

pub(super) fn explain_proposal(scenario: &Scenario, solution: &mut Solution) {
    let policy = solution.policy;
    add_model_notes(scenario, solution, &mut |extended| price(extended, policy));
    // Exact figures hold for any reorder point.
    if solution.safety_stock < 0.0 && scenario.shelf().and(scenario.family()).is_none() {
        solution.notes.push(Note::ReorderBelowMean { mean: policy.reorder_point - solution.safety_stock });
    }
    let broken = Limit::ALL.into_iter().filter(|limit| limit.is_broken(&scenario.limits, &policy, &solution.service));
    solution.notes.extend(broken.map(|limit| Note::LimitBroken { limit }));
}

fn add_model_notes(scenario: &Scenario, solution: &mut Solution, again: Again) {
    let (credit, policy) = (scenario.credit, solution.policy);
    if credit.earn_rate + credit.pay_rate > 0.0 && mean_order(scenario, &policy) < scenario.credit_period_sales() {
        solution.notes.push(match credit.formula {
            CreditFormula::Extended => Note::ExtendedCredit,
            CreditFormula::Published => {
                let extended = scenario.edit(|inputs| inputs.credit.formula = CreditFormula::Extended);
                let extended_cost = extended.and_then(|extended| again(&extended)).ok().map(|other| other.cost.total);
                Note::CreditOutlastsCycle { extended_cost }
            }
        });
    }
    if scenario.demand.distribution == Distribution::Normal && !scenario.is_counted() {
        let demand = scenario.demand_over(policy.lead_time_days);
        if demand.is_often_negative() {
            solution.notes.push(Note::NegativeDemand { chance: demand.chance_of_negative() });
        }
    }
    let some_wait = solution.expected_shortage * solution.backorder_fraction > 0.0;
    let goes_by_target = scenario.retailer.shortage_cost == 0.0 && has_target(scenario);
    if some_wait && !goes_by_target && scenario.retailer.shortage_cost < scenario.backorder_interest() {
        solution.notes.push(Note::BackorderEarns);
    }
}
