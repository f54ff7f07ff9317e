//! Cost over order quantity and reorder point.

use super::{round_up, spaced};
use crate::model::{Cost, Exposure, Policy, Scenario, Shelf, price, terms};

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
    if let Some(shelf) = scenario.shelf() {
        return on_shelf(scenario, shelf, mine, best);
    }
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

fn on_shelf(scenario: &Scenario, shelf: Shelf, mine: &Policy, best: &Policy) -> Option<CostMap> {
    let exposure = Exposure::new(scenario, shelf, mine.lead_time_days);
    let (small, large) = (mine.order_quantity.min(best.order_quantity), mine.order_quantity.max(best.order_quantity));
    let (low, high) = (mine.reorder_point.min(best.reorder_point), mine.reorder_point.max(best.reorder_point));
    let (unit, order) = (f64::from(u8::from(shelf.counts)), exposure.mean_order(large));
    let quantities: Vec<f64> = spaced((0.45 * small).max(unit), 1.8 * order + 2.0 * unit, SIDE).collect();
    let margin = (2.0 * exposure.exposed().1).max(0.2 * order).max(2.0 * unit);
    // Where a top-up gives way to larger lots, the reorder point falls by about half of what they grow.
    let lowest = (low - margin - 0.9 * (order - large)).max(low.min(0.0 - unit));
    let reorder_points: Vec<f64> = spaced(lowest, high + 1.25 * margin, SIDE).collect();

    let crash_cost = scenario.crash_cost(mine.lead_time_days);
    let column = |quantity: f64| {
        let mean_order = exposure.mean_order(quantity);
        let cost = |reorder_point: f64| {
            let flow = exposure.flow(mean_order, &exposure.levels(reorder_point, quantity));
            vec![Cost::from(terms(scenario, &flow, crash_cost, f64::from(mine.shipments))).total]
        };
        reorder_points.iter().flat_map(|&reorder_point| blend(reorder_point, shelf.counts, &cost)).collect()
    };
    let columns: Vec<Vec<f64>> = quantities.iter().map(|&quantity| blend(quantity, shelf.counts, &column)).collect();
    let costs: Vec<Vec<f64>> = (0..SIDE).map(|row| columns.iter().map(|column| column[row]).collect()).collect();
    costs.iter().flatten().all(|cost| cost.is_finite()).then_some(CostMap { quantities, reorder_points, costs })
}

/// The costs at `place` or, if it must be whole, on the straight line between its whole neighbours'.
fn blend(place: f64, is_whole: bool, costs: &dyn Fn(f64) -> Vec<f64>) -> Vec<f64> {
    let share = place - place.floor();
    if !is_whole || share == 0.0 {
        return costs(place);
    }
    costs(place.floor()).iter().zip(costs(place.ceil())).map(|(low, high)| low + share * (high - low)).collect()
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
