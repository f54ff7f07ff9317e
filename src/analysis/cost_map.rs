//! Cost over order quantity and reorder point.

use super::{round_up, spaced};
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

impl CostMap {
    /// The least cost on the grid, with its column and row.
    pub fn lowest(&self) -> (f64, usize, usize) {
        let cells = self
            .costs
            .iter()
            .enumerate()
            .flat_map(|(row, costs)| costs.iter().enumerate().map(move |(column, cost)| (*cost, column, row)));
        cells.fold((f64::INFINITY, 0, 0), |best, cell| if cell.0 < best.0 { cell } else { best })
    }

    /// Round costs at which to draw contours, rising ever faster from the lowest.
    pub fn levels(&self) -> Vec<f64> {
        let lowest = self.lowest().0;
        let rise = self.costs[SIDE / 2].iter().fold(lowest, |highest, cost| highest.max(*cost)) - lowest;
        if rise <= 1e-9 * lowest.abs() {
            return Vec::new();
        }
        let unit = round_up(rise / 150.0);
        [2.0, 6.0, 15.0, 35.0, 80.0].map(|units| ((lowest / unit).ceil() + units) * unit).to_vec()
    }

    /// The outline of the region that costs less than `level`, as `(Q, r)`. The cost has one valley, so the points can be
    /// joined in order of their bearing from its bottom.
    pub fn contour(&self, level: f64) -> Vec<(f64, f64)> {
        let (_, bottom_column, bottom_row) = self.lowest();
        let mut outline: Vec<(f64, (f64, f64))> = Vec::new();
        let mut add = |column: f64, row: f64| {
            let bearing = (row - bottom_row as f64).atan2(column - bottom_column as f64);
            let along =
                |values: &[f64], place: f64| values[0] + (values[SIDE - 1] - values[0]) * place / (SIDE - 1) as f64;
            let place = outline.partition_point(|(other, _)| *other < bearing);
            outline.insert(place, (bearing, (along(&self.quantities, column), along(&self.reorder_points, row))));
        };
        for (row, column) in (0..SIDE * SIDE).map(|cell| (cell / SIDE, cell % SIDE)) {
            let here = self.costs[row][column];
            if here < level && [row, column].iter().any(|place| [0, SIDE - 1].contains(place)) {
                add(column as f64, row as f64);
            }
            for (across, up) in [(1, 0), (0, 1)] {
                let next = self.costs.get(row + up).and_then(|costs| costs.get(column + across));
                if let Some(next) = next.filter(|next| (**next < level) != (here < level)) {
                    let share = (level - here) / (next - here);
                    add(column as f64 + share * across as f64, row as f64 + share * up as f64);
                }
            }
        }
        outline.into_iter().map(|(_, point)| point).collect()
    }
}
