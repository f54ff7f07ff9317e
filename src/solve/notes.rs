//! Deciding which notes a result carries.

use super::optimum;
use crate::model::{CreditFormula, Distribution, Limit, Limits, Note, Problems, Scenario, Solution, price};

/// A limit binds if lifting it saves more than this share of the cost.
const BINDING: f64 = 1e-9;

pub(super) fn explain_optimum(scenario: &Scenario, solution: &mut Solution) {
    add_model_notes(scenario, solution, optimum);
    if solution.policy.safety_factor == 0.0 && solution.expected_shortage > 0.0 {
        solution.notes.push(Note::NoSafetyStock);
    }
    if scenario.limits == Limits::default() {
        return;
    }
    for limit in Limit::ALL {
        let lifted = limit.lifted(scenario.limits);
        if lifted == scenario.limits {
            continue;
        }
        let freer = scenario.edit(|inputs| inputs.limits = lifted).and_then(|freer| optimum(&freer));
        let cost_per_year = freer.ok().map(|freer| solution.cost.total - freer.cost.total);
        if cost_per_year.is_none_or(|cost| cost > BINDING * solution.cost.total.abs()) {
            solution.notes.push(Note::LimitBinds { limit, cost_per_year });
        }
    }
}

pub(super) fn explain_proposal(scenario: &Scenario, solution: &mut Solution) {
    let policy = solution.policy;
    add_model_notes(scenario, solution, |extended| price(extended, policy));
    if solution.safety_stock < 0.0 {
        solution.notes.push(Note::ReorderBelowMean { mean: policy.reorder_point - solution.safety_stock });
    }
    let broken = Limit::ALL.into_iter().filter(|limit| limit.is_broken(&scenario.limits, &policy, &solution.service));
    solution.notes.extend(broken.map(|limit| Note::LimitBroken { limit }));
}

/// `again` reaches the same kind of result in another scenario.
fn add_model_notes(
    scenario: &Scenario,
    solution: &mut Solution,
    again: impl Fn(&Scenario) -> Result<Solution, Problems>,
) {
    let (credit, policy) = (scenario.credit, solution.policy);
    if policy.order_quantity < scenario.credit_period_sales() && credit.earn_rate + credit.pay_rate > 0.0 {
        solution.notes.push(match credit.formula {
            CreditFormula::Extended => Note::ExtendedCredit,
            CreditFormula::Published => {
                let extended = scenario.edit(|inputs| inputs.credit.formula = CreditFormula::Extended);
                let extended_cost = extended.and_then(|extended| again(&extended)).ok().map(|other| other.cost.total);
                Note::CreditOutlastsCycle { extended_cost }
            }
        });
    }
    if scenario.demand.distribution == Distribution::Normal {
        let demand = scenario.demand_over(policy.lead_time_days);
        if demand.is_often_negative() {
            solution.notes.push(Note::NegativeDemand { chance: demand.chance_of_negative() });
        }
    }
    let some_wait = solution.expected_shortage * solution.backorder_fraction > 0.0;
    if some_wait && scenario.retailer.shortage_cost < scenario.backorder_interest() {
        solution.notes.push(Note::BackorderEarns);
    }
}
