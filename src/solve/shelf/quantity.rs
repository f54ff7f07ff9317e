//! The best order quantity and shipments for one lead time.
//!
//! Cost can have two valleys in `Q`: near the economic order, and at the smallest. Each is first found as if the reorder
//! point and the shipments need not be whole. Whole numbers are then tried outwards for as long as that floor is below
//! the best so far.

use super::Search;
use super::line::{FINE, Line, Point, ROUGH};
use super::reorder::Trail;
use super::stage::Stage;
use crate::model::DAYS_PER_YEAR;
use crate::solve::order::{Interest, retailer_curve};

/// Rounding costs at most one unit's keep. An order large enough to need more steps than this makes that negligible.
const MOST_STEPS: u32 = 48;
/// Steps are taken several at a time while that moves `r` by no more than these units, and `Q` by this share.
const SLIGHT_UNITS: f64 = 0.15;
const SLIGHT_SHARE: f64 = 0.007;
/// The first move from a guess, as a share of it.
const STRIDE: f64 = 0.2;
const ROUGH_STRIDE: f64 = 0.3;
/// A `Q` below this share of the guess is searched again on its own scale, if doubling it multiplies the mean order by this.
const TINY: f64 = 0.01;
const SHARP: f64 = 1.01;

/// What a rough search found, for a fine one to start from.
#[derive(Clone, Copy)]
pub(super) struct Glimpse {
    pub lowest: Point,
    line: Line,
    /// The bottom of the economic order's valley.
    valley: f64,
    trail: Trail,
}

impl Search<'_> {
    /// About the lowest point of a lead time's floor, in the valley of the economic order or at the smallest. None
    /// if no order can meet the targets.
    pub fn rough_quantity(&mut self, stage: &Stage) -> Option<Glimpse> {
        let (line, mut trail) = (self.quantities_within_life(stage)?, Trail::default());
        let start = line.nearest(self.economic_order(stage));
        let valley =
            line.valley(start, ROUGH_STRIDE * start, ROUGH, &mut |quantity| self.floor(stage, quantity, &mut trail));
        let mut lowest = valley;
        if valley.at > line.least && self.least_cost_of_ordering(stage, line.least) < valley.value {
            let smallest = Point { at: line.least, value: self.floor(stage, line.least, &mut Trail::default()) };
            lowest = if smallest.value < lowest.value { smallest } else { lowest };
        }
        Some(Glimpse { lowest, line, valley: valley.at, trail })
    }

    /// Tries the best policies at a lead time. Gives the lowest point of their floor, which is infinite if none meets
    /// the targets.
    pub fn best_quantity(&mut self, stage: &Stage, glimpse: Option<Glimpse>) -> Point {
        let Some(line) = glimpse.map(|glimpse| glimpse.line).or_else(|| self.quantities_within_life(stage)) else {
            return Point::nowhere(stage);
        };
        let start = line.nearest(self.economic_order(stage));
        let (from, mut trail) = glimpse.map_or((start, Trail::default()), |glimpse| (glimpse.valley, glimpse.trail));
        let mut lowest =
            line.valley(from, STRIDE * from, FINE, &mut |quantity| self.floor(stage, quantity, &mut trail));
        let ideal = self.ideal_shipments(stage.exposure.mean_order(lowest.at));
        for shipments in ideal.into_iter().flat_map(|ideal| [ideal.floor(), ideal.floor() + 1.0]) {
            if self.might_gain(lowest.value) {
                let mut height = |quantity: f64| self.level(stage, quantity, Some(shipments), &mut trail);
                line.valley(lowest.at, 0.5 * STRIDE * lowest.at, FINE, &mut height);
            }
        }
        let reached = self.step_outwards(stage, line, lowest, trail);
        if reached > line.least && self.might_gain(self.least_cost_of_ordering(stage, line.least)) {
            let mut trail = Trail::default();
            let smallest = Point { at: line.least, value: self.floor(stage, line.least, &mut trail) };
            self.step_outwards(stage, Line { most: reached - line.step, ..line }, smallest, trail);
            lowest = if smallest.value < lowest.value { smallest } else { lowest };
        }
        // With rare gamma sales the mean order goes as the logarithm of a tiny `Q`, too sharply for the first search.
        let mean_order = |quantity: f64| stage.exposure.mean_order(quantity);
        if line.step == 0.0 && lowest.at < TINY * start && mean_order(2.0 * lowest.at) > SHARP * mean_order(lowest.at) {
            let mut trail = Trail::default();
            lowest = line.valley(lowest.at, lowest.at, FINE, &mut |quantity| self.floor(stage, quantity, &mut trail));
        }
        lowest
    }

    /// Tries `quantity`, and gives what it would cost if neither `r` nor `m` had to be whole.
    pub fn floor(&mut self, stage: &Stage, quantity: f64, trail: &mut Trail) -> f64 {
        self.level(stage, quantity, None, trail)
    }

    /// [`Self::floor`], or the same with the `shipments` held.
    fn level(&mut self, stage: &Stage, quantity: f64, shipments: Option<f64>, trail: &mut Trail) -> f64 {
        let lot = self.lot(stage, quantity);
        let making = |shipments: f64| self.production.with_shipments(shipments).at(lot.mean_order);
        let held = shipments.or(self.ideal_shipments(lot.mean_order));
        let change = held.map_or(0.0, |held| making(held) - making(lot.shipments));
        self.best_reorder_point(stage, lot, trail) + change
    }

    /// None if the shipments are not a choice.
    fn ideal_shipments(&self, mean_order: f64) -> Option<f64> {
        let is_free = self.scenario.limits.shipments.is_none() && self.production.has_setups();
        is_free.then(|| (self.production.ideal_run() / mean_order).max(1.0))
    }

    /// Tries steps of `Q` on either side of `from` that might gain. Gives the least `Q` tried.
    fn step_outwards(&mut self, stage: &Stage, line: Line, from: Point, trail: Trail) -> f64 {
        let (allowance, mut least) = (self.rounding_allowance(stage), from.at);
        for direction in [-1.0, 1.0] {
            let (mut point, mut trail) = (from, trail);
            for _ in 0..MOST_STEPS {
                let slight = (SLIGHT_UNITS / trail.slope().abs()).min(SLIGHT_SHARE * point.at);
                let stride = if line.step > 0.0 { line.step.max(slight) } else { 0.0 };
                let next = line.nearest(point.at + direction * stride);
                if next == point.at || !self.might_gain(point.value - allowance) {
                    break;
                }
                point = Point { at: next, value: self.floor(stage, next, &mut trail) };
                least = least.min(next);
            }
        }
        least
    }

    /// The order quantities that can meet the targets under the shelf life. If none can, the smallest comes nearest,
    /// and is tried.
    fn quantities_within_life(&mut self, stage: &Stage) -> Option<Line> {
        let (line, limits) = (stage.quantities, &self.scenario.limits);
        self.has_met_life |= line.is_empty();
        if line.is_empty() || stage.ceiling.is_infinite() || limits.fill_rate.or(limits.cycle_service).is_none() {
            return Some(line).filter(|line| !line.is_empty());
        }
        // A smaller order leaves room for a higher reorder point, so the search runs along `−Q`.
        let backwards = Line { least: -line.most, most: -line.least, step: line.step };
        let (mean, sd) = stage.exposure.exposed();
        let scale = sd + 0.1 * line.most;
        let crossing = backwards.crossing(mean + sd - stage.ceiling, scale, 0.5 * scale, &mut |place| {
            let highest = (stage.ceiling + place).max(stage.least_reorder_point);
            self.try_policy(stage, self.lot(stage, -place), highest).0.miss
        });
        self.has_met_life |= crossing.at.is_none_or(|place| -place < 2.0 * self.economic_order(stage));
        crossing.at.map(|place| Line { most: -place, ..line })
    }

    /// A guess that lies in the larger valley if there is one.
    fn economic_order(&self, stage: &Stage) -> f64 {
        let scenario = self.scenario;
        let (retailer, interest) = (retailer_curve(scenario, stage.days), Interest::new(scenario));
        let order = |making| interest.best_order(retailer.plus(making), 0.0, f64::INFINITY).quantity;
        let shipments = scenario.limits.shipments.unwrap_or_else(|| {
            self.production.best_shipments(order(self.production.with_shipments(1.0))).min(crate::model::MOST_SHIPMENTS)
        });
        let between_checks = scenario.demand.per_year / DAYS_PER_YEAR * self.shelf.review_days;
        let economic = order(self.production.with_shipments(shipments));
        economic.max(1.3 * between_checks) + 0.5 * stage.exposure.exposed().1
    }

    /// A floor under the cost of any policy with this order quantity. It rules the smallest out at once when that means
    /// a great many orders.
    fn least_cost_of_ordering(&self, stage: &Stage, quantity: f64) -> f64 {
        let (scenario, mean_order) = (self.scenario, stage.exposure.mean_order(quantity));
        let per_order = scenario.retailer.order_cost + stage.crash_cost;
        let most_earned = scenario.demand.per_year * scenario.backorder_interest();
        scenario.demand.per_year / mean_order * per_order
            - most_earned * (2.0 + scenario.credit_period_sales() / mean_order)
    }
}

impl Point {
    /// The floor of a lead time at which no policy meets the targets.
    pub fn nowhere(stage: &Stage) -> Self {
        Self { at: stage.quantities.least, value: f64::INFINITY }
    }
}
