//! Cost over order quantity and reorder point.

use super::spaced;
use crate::model::{Policy, Scenario, price};

const SIDE: usize = 41;

#[derive(Clone, Debug, PartialEq)]
pub struct CostMap {
    pub quantities: Vec<f64>,
    pub reorder_points: Vec<f64>,
    /// A row of yearly costs for each reorder point.
    pub costs: Vec<Vec<f64>>,
}

/// A grid that holds both policies, priced at the lead time and shipments of `mine`.
pub fn cost_map(scenario: &Scenario, mine: &Policy, best: &Policy) -> Option<CostMap> {
    let demand = scenario.demand_over(mine.lead_time_days);
    let ends = |one: f64, other: f64| (one.min(other), one.max(other));
    let (small, large) = ends(mine.order_quantity, best.order_quantity);
    let (low, high) = ends(mine.reorder_point, best.reorder_point);
    let margin = if demand.sd > 0.0 { 2.0 * demand.sd } else { 0.2 * best.order_quantity };
    let quantities: Vec<f64> = spaced(0.45 * small, 1.8 * large, SIDE).collect();
    let reorder_points: Vec<f64> =
        spaced(low.min(demand.mean + margin / 2.0) - margin * 0.75, high.max(demand.mean) + 1.5 * margin, SIDE)
            .collect();
    let row = |&reorder_point: &f64| {
        let safety_factor = (reorder_point - demand.mean) / demand.scale();
        let cost = |&order_quantity: &f64| {
            price(scenario, Policy { order_quantity, reorder_point, safety_factor, ..*mine }).ok()
        };
        quantities.iter().map(|quantity| Some(cost(quantity)?.cost.total)).collect::<Option<Vec<f64>>>()
    };
    let costs = reorder_points.iter().map(row).collect::<Option<_>>()?;
    Some(CostMap { quantities, reorder_points, costs })
}
