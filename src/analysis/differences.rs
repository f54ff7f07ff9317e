//! Why a simulated figure departs from the formula's.

use super::experiment::Figure;
use crate::model::digits::{figure as digits, percent};
use crate::model::{CreditFormula, Distribution, Scenario, Solution};
use crate::simulate::Outcome;

/// A gap smaller than this share is not worth a reader's time, however sure it is.
const NOTICEABLE: f64 = 0.005;

pub(super) fn explain(figure: &Figure, scenario: &Scenario, solution: &Solution, outcome: &Outcome) -> Option<String> {
    let (formula, interval) = figure.formula.zip(figure.interval)?;
    let size = if figure.key.starts_with("service.") { 1.0 - formula } else { formula.abs() };
    let gap = (figure.simulated - formula).abs();
    if (interval.low..=interval.high).contains(&formula) || gap <= NOTICEABLE * size || gap < 1e-6 {
        return None;
    }
    let total = outcome.total();
    let quantity = solution.policy.order_quantity;
    let outlasts = scenario.credit.formula == CreditFormula::Published && quantity < scenario.credit_period_sales();
    let reason = match figure.key.rsplit('.').next()? {
        "total" => "It is the sum of the gaps in the terms.",
        "shortage" | "cycle_service" | "fill_rate" => return Some(shortage_causes(scenario, solution, outcome)),
        "interest_paid" | "interest_earned" if outlasts => {
            "The published formula counts interest on stock already sold when the credit outlasts the cycle."
        }
        "interest_paid" | "interest_earned" => {
            "The formula sells every lot at an even pace. Real lots sell fast or slowly, and interest is not linear in \
             that pace."
        }
        "cycle_stock" | "safety_stock" | "on_hand" => {
            "The formula’s average stock is approximate. It lets backorders count as negative stock and orders exactly \
             at the reorder point; the simulation counts the shelf, and calls what is left from earlier lots safety \
             stock."
        }
        "holding" => {
            "The formula spaces shipments evenly. Here a finished lot waits for its order, and production can fall \
             behind."
        }
        "ordering" | "crashing" | "setup" | "credit" if total.lost > NOTICEABLE / 2.0 * total.demanded => {
            "Lost sales are never reordered, while the formula orders for all demand."
        }
        _ => "Probably chance: about one figure in twenty falls outside its 95% interval.",
    };
    Some(reason.to_owned())
}

fn shortage_causes(scenario: &Scenario, solution: &Solution, outcome: &Outcome) -> String {
    let (total, policy) = (outcome.total(), solution.policy);
    let demand = scenario.demand_over(policy.lead_time_days);
    let mut causes = Vec::new();
    if scenario.demand.distribution == Distribution::DistributionFree {
        causes.push("The formula gives the worst case, and the simulated demand is milder.".to_owned());
    }
    let overshoot = total.overshoot / total.orders.max(1.0);
    if overshoot > 0.01 * demand.sd {
        causes.push(format!(
            "Demand overshoots the reorder point by {} units on average before an order goes out.",
            digits(overshoot, 2)
        ));
    }
    if demand.sd > 0.0 && scenario.demand.distribution == Distribution::Normal {
        causes.push("Demand that is never negative has a longer upper tail than the normal curve.".to_owned());
    }
    if total.late_shipments > 0.01 * total.orders {
        causes.push(format!("{} of shipments waited for production.", percent(total.late_shipments / total.orders)));
    }
    if demand.mean + 2.0 * demand.sd > policy.order_quantity {
        causes.push("Several orders are often on their way at once, and the formula treats each alone.".to_owned());
    }
    causes.push("Orders also tend to fall in busy spells, which the formula ignores.".to_owned());
    causes.truncate(3);
    causes.join(" ")
}
