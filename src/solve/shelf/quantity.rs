//! The best order quantity and shipments for one lead time.
//!
//! `valleys` finds a floor, at which neither the reorder point nor the shipments need be whole. Whole numbers are then tried
//! outwards for as long as that floor is below the best so far.

use super::Search;
use super::line::{Line, Point};
use super::reorder::Trail;
use super::stage::Stage;
use super::valleys::{FINE_STRIDES, Glimpse};

/// Rounding costs at most one unit's keep. An order large enough to need more steps than this makes that negligible.
const MOST_STEPS: u32 = 48;
/// The same once a search has grown long.
const FEW_STEPS: u32 = 12;
/// Steps are taken several at a time while that moves `r` by no more than these units, and `Q` by this share.
const SLIGHT_UNITS: f64 = 0.15;
const SLIGHT_SHARE: f64 = 0.007;
/// First moves, as shares of `Q`: from a rough bottom, from a fair one, and with other shipments.
const REFINING_STRIDE: f64 = 0.04;
const POLISHING_STRIDE: f64 = 0.004;
const SHIPMENTS_STRIDE: f64 = 0.1;
/// A `Q` below this share of the guess is searched again on its own scale, if doubling it multiplies the mean order by this.
const TINY: f64 = 0.01;
const SHARP: f64 = 1.01;

impl Search<'_> {
    /// Tries the best policies at a lead time. Gives the lowest point of their floor, which is infinite if none meets
    /// the targets.
    pub fn best_quantity(&mut self, stage: &Stage, glimpse: Option<Glimpse>) -> Point {
        let Some(line) = self.quantities_within_life(stage) else { return Point::nowhere(stage) };
        let precision = self.precision;
        let (mut lowest, mut trail) = match glimpse {
            Some(Glimpse { valley, mut trail, .. }) => {
                let found = self.descend(stage, line, valley, REFINING_STRIDE * valley, &mut trail);
                self.take_bearings(stage, line, found, trail);
                (found, trail)
            }
            None => self.find_valley(stage, line, FINE_STRIDES),
        };
        let ideal = self.ideal_shipments(stage.exposure.mean_order(lowest.at));
        for shipments in ideal.into_iter().flat_map(|ideal| [ideal.floor(), ideal.floor() + 1.0]) {
            if self.might_gain(lowest.value) {
                let mut height = |quantity: f64| self.level(stage, quantity, Some(shipments), &mut trail);
                line.valley(lowest.at, SHIPMENTS_STRIDE * lowest.at, precision, &mut height);
            }
        }
        let reached = self.step_outwards(stage, line, lowest, trail);
        let known = glimpse.and_then(|glimpse| glimpse.smallest);
        let may_win = self.bearings.may_top_up()
            && known.is_none_or(|value| self.is_in_reach(value - self.rounding_allowance(stage)))
            && self.might_gain(self.least_cost_of_ordering(stage, line.least));
        if reached > line.least && may_win {
            let smallest = Point { at: line.least, value: self.sample(stage, line.least) };
            let trail = *self.bearings.trail_for(stage, line.least);
            self.step_outwards(stage, Line { most: reached - line.step, ..line }, smallest, trail);
            lowest = if smallest.value < lowest.value { smallest } else { lowest };
        }
        // With rare gamma sales the mean order goes as the logarithm of a tiny `Q`, too sharply for the first search.
        let mean_order = |quantity: f64| stage.exposure.mean_order(quantity);
        let is_tiny = line.step == 0.0 && lowest.at < TINY * line.nearest(self.economic_order(stage));
        if is_tiny && mean_order(2.0 * lowest.at) > SHARP * mean_order(lowest.at) {
            let mut trail = Trail::default();
            lowest =
                line.valley(lowest.at, lowest.at, precision, &mut |quantity| self.floor(stage, quantity, &mut trail));
        }
        lowest
    }

    /// Narrows the valley at `quantity`, whose bottom is close by.
    pub fn polish_quantity(&mut self, stage: &Stage, quantity: f64) {
        let Some(line) = self.quantities_within_life(stage) else { return };
        let shipments = self.ideal_shipments(1.0).map(|_| self.lot(stage, quantity).shipments);
        let mut trail = *self.bearings.trail_for(stage, quantity);
        line.valley(quantity, POLISHING_STRIDE * quantity, self.precision, &mut |quantity| {
            self.level(stage, quantity, shipments, &mut trail)
        });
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
    pub fn ideal_shipments(&self, mean_order: f64) -> Option<f64> {
        let is_free = self.scenario.limits.shipments.is_none() && self.production.has_setups();
        is_free.then(|| (self.production.ideal_run() / mean_order).max(1.0))
    }

    /// Tries steps of `Q` on either side of `from` that might gain. Gives the least `Q` tried.
    fn step_outwards(&mut self, stage: &Stage, line: Line, from: Point, trail: Trail) -> f64 {
        let (allowance, mut least) = (self.rounding_allowance(stage), from.at);
        for direction in [-1.0, 1.0] {
            let (mut point, mut trail) = (from, trail);
            for _ in 0..if self.is_long() { FEW_STEPS } else { MOST_STEPS } {
                let slight = (SLIGHT_UNITS / trail.slope().abs()).min(SLIGHT_SHARE * point.at);
                let stride = if line.step > 0.0 { line.step.max(slight) } else { 0.0 };
                let next = line.nearest(point.at + direction * stride);
                if next == point.at || !self.rounds_off || !self.might_gain(point.value - allowance) {
                    break;
                }
                point = Point { at: next, value: self.floor(stage, next, &mut trail) };
                least = least.min(next);
            }
        }
        least
    }
}

impl Point {
    /// The floor of a lead time at which no policy meets the targets.
    pub fn nowhere(stage: &Stage) -> Self {
        Self { at: stage.quantities.least, value: f64::INFINITY }
    }
}
