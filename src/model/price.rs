//! From a policy to its service and cost, by the paper's formula or on the scenario's shelf.

use super::cost::{Flow, terms};
use super::{Cost, Policy, Problems, Scenario, Service, Solution, exposure};

/// Prices a checked policy, without notes.
pub fn price(scenario: &Scenario, policy: Policy) -> Result<Solution, Problems> {
    let (flow, service, safety_stock) = match scenario.shelf() {
        Some(shelf) => {
            let counted = exposure::count(scenario, shelf, &policy);
            (counted.flow, counted.service, counted.safety_stock)
        }
        None => by_formula(scenario, &policy),
    };
    let crash_cost = scenario.crash_cost(policy.lead_time_days);
    let cost = Cost::from(terms(scenario, &flow, crash_cost, f64::from(policy.shipments)));
    if !(cost.total + service.cycle_service + policy.reorder_point + safety_stock).is_finite() {
        return Err(Problems::out_of_scale());
    }
    Ok(Solution {
        policy,
        backorder_fraction: scenario.backorders.fraction(flow.short),
        expected_shortage: flow.short,
        safety_stock,
        service,
        cost,
        notes: Vec::new(),
    })
}

fn by_formula(scenario: &Scenario, policy: &Policy) -> (Flow, Service, f64) {
    let (demand, order) = (scenario.demand_over(policy.lead_time_days), policy.order_quantity);
    let k = if demand.sd > 0.0 { policy.safety_factor } else { certain_margin(policy.reorder_point, demand.mean) };
    let (safety_stock, short) = (k * demand.scale(), demand.shortage(k));
    let service = Service { cycle_service: demand.cycle_service(k), fill_rate: (1.0 - short / order).max(0.0) };
    (Flow { order, short, cycle_stock: order / 2.0, safety_stock }, service, safety_stock)
}

/// `r − μ` for certain demand, where rounding error in `μ` must not count as a shortage in every cycle.
fn certain_margin(reorder_point: f64, mean: f64) -> f64 {
    let margin = reorder_point - mean;
    if margin < 0.0 && -margin <= 1e-9 + 1e-14 * mean { 0.0 } else { margin }
}
