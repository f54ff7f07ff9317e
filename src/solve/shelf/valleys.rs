//! Finding the valleys of cost in `Q`, as if the reorder point and the shipments need not be whole.
//!
//! There can be three: at the smallest order, near the economic order, and at a larger one that lets customers go short.

use super::Search;
use super::line::{Line, Point, ROUGH};
use super::reorder::Trail;
use super::stage::Stage;
use crate::solve::order::{Interest, retailer_curve};

/// The first move of a search, as shares of `Q`: from a guess, and from the best order at another lead time.
pub(super) const FINE_STRIDES: [f64; 2] = [0.2, 0.02];
const ROUGH_STRIDES: [f64; 2] = [0.3, 0.08];
/// Where a nearer valley is looked for, as shares of the first one's `Q`, and how close in height it must come.
const SMALLER: [f64; 2] = [0.3, 0.09];
const NEARLY: f64 = 0.015;
/// Orders above this share of a valley's `Q` belong to that valley.
const SAME_VALLEY: f64 = 0.7;
/// A rough search cannot tell a valley within this ratio of the plateau's edge from a slope down to it.
const BESIDE_EDGE: f64 = 1.12;
/// The smallest order is tried between corners only if it came within this share of the best at one of them.
const CONTENDER: f64 = 0.03;

/// What a rough search found, for a fine one to start from.
#[derive(Clone, Copy)]
pub(super) struct Glimpse {
    pub lowest: Point,
    /// The bottom of the valley that is not the smallest order's.
    pub valley: f64,
    pub trail: Trail,
    /// The floor at the smallest order; none if that was not tried.
    pub smallest: Option<f64>,
}

/// What the lead times searched so far say about the next.
#[derive(Clone, Copy, Default)]
pub(super) struct Bearings {
    valley: Option<f64>,
    trail: Trail,
    smallest_trail: Trail,
    smallest_contends: bool,
    /// Whether any lead time had a valley near its economic order.
    pub has_valley: bool,
    /// Whether every corner has been looked at, so that no new valley is to be expected.
    pub is_charted: bool,
}

impl Bearings {
    pub fn may_top_up(&self) -> bool {
        self.smallest_contends || !self.is_charted
    }

    /// The trail that best foretells `r` for this order.
    pub fn trail_for(&mut self, stage: &Stage, quantity: f64) -> &mut Trail {
        if quantity == stage.quantities.least { &mut self.smallest_trail } else { &mut self.trail }
    }
}

impl Search<'_> {
    /// About the lowest point of a lead time's floor. None if no order can meet the targets.
    pub fn rough_quantity(&mut self, stage: &Stage) -> Option<Glimpse> {
        let line = self.quantities_within_life(stage)?;
        let usual = std::mem::replace(&mut self.precision, ROUGH);
        let (valley, trail) = self.find_valley(stage, line, ROUGH_STRIDES);
        let (mut lowest, mut smallest) = (valley, None);
        let may_win = self.bearings.may_top_up() && self.least_cost_of_ordering(stage, line.least) < valley.value;
        if valley.at > line.least && may_win {
            let value = self.sample(stage, line.least);
            lowest = if value < lowest.value { Point { at: line.least, value } } else { lowest };
            smallest = Some(value);
        }
        self.precision = usual;
        let contends = |value: f64| value <= valley.value + CONTENDER * valley.value.abs();
        self.bearings.smallest_contends |= valley.at == line.least || smallest.is_some_and(contends);
        self.bearings.has_valley |= self.is_economic(stage, line, valley.at);
        Some(Glimpse { lowest, valley: valley.at, trail, smallest })
    }

    /// The lower of the valleys that are not the smallest order's, or that one if there is no other.
    pub fn find_valley(&mut self, stage: &Stage, line: Line, [long, short]: [f64; 2]) -> (Point, Trail) {
        let (economic, mut trail) = (line.nearest(self.economic_order(stage)), self.bearings.trail);
        // A crash cost can open a valley where the last lead time had none.
        let (start, stride) = match self.bearings.valley.map(|valley| line.nearest(valley)) {
            Some(valley) if self.is_economic(stage, line, valley) => (valley, short * valley),
            Some(valley) if self.bearings.is_charted && !self.bearings.has_valley => (valley, short * economic),
            _ => (economic, long * economic),
        };
        let found = self.descend(stage, line, start, stride, &mut trail);
        let (found, trail) = self.nearer_valley(stage, line, found, trail).unwrap_or((found, trail));
        self.take_bearings(stage, line, found, trail);
        (found, trail)
    }

    pub fn take_bearings(&mut self, stage: &Stage, line: Line, found: Point, trail: Trail) {
        self.has_met_target |= found.at == line.most && line.most < stage.quantities.most;
        (self.bearings.valley, self.bearings.trail) = (Some(found.at), trail);
    }

    /// The bottom of the valley that `start` lies in. Below the demand between checks, cost hardly changes with `Q`, and a
    /// long stride onto that plateau could pass over a valley at its edge. So the search stops at the edge first.
    pub fn descend(&mut self, stage: &Stage, line: Line, start: f64, stride: f64, trail: &mut Trail) -> Point {
        let (edge, precision) = (line.nearest(self.between_checks()), self.precision);
        let mut floor = |quantity: f64| self.floor(stage, quantity, trail);
        if start <= edge || edge == line.least {
            return line.lowland(start, stride, precision, &mut floor);
        }
        let bottom = Line { least: edge, ..line }.lowland(start, stride, precision, &mut floor);
        if bottom.at > BESIDE_EDGE * edge {
            return bottom;
        }
        let below = Line { most: edge, ..line }.lowland(edge, 0.5 * edge, precision, &mut floor);
        if below.value < bottom.value { below } else { bottom }
    }

    /// A lower valley at a smaller order, if the one found lets customers go short or is cut off by a limit.
    fn nearer_valley(&mut self, stage: &Stage, line: Line, found: Point, mut trail: Trail) -> Option<(Point, Trail)> {
        let runs_short = trail.margin(found.at, stage.exposure.exposed().1) < -self.between_checks();
        if self.bearings.is_charted || !(runs_short || found.at == line.most) {
            return None;
        }
        let (nearer, edge) =
            (Line { most: line.nearest(SAME_VALLEY * found.at), ..line }, line.least.max(self.between_checks()));
        for quantity in SMALLER.map(|share| line.nearest((share * found.at).max(1.2 * edge))) {
            if quantity > SAME_VALLEY * found.at || self.least_cost_of_ordering(stage, quantity) > found.value {
                break;
            }
            if self.floor(stage, quantity, &mut trail) < found.value + NEARLY * found.value.abs() {
                let bottom = self.descend(stage, nearer, quantity, ROUGH_STRIDES[0] * quantity, &mut trail);
                if bottom.value < found.value {
                    return Some((bottom, trail));
                }
            }
        }
        None
    }

    /// The mean demand between two checks.
    pub fn between_checks(&self) -> f64 {
        self.per_day() * self.shelf.review_days
    }

    /// Whether a valley is that of the economic order, rather than of topping up.
    fn is_economic(&self, stage: &Stage, line: Line, quantity: f64) -> bool {
        let is_bottom = quantity > 2.0 * line.least && stage.exposure.mean_order(quantity) < 2.0 * quantity;
        is_bottom || quantity > 0.4 * line.nearest(self.economic_order(stage))
    }

    /// [`Self::floor`], for an order that is tried alone.
    pub fn sample(&mut self, stage: &Stage, quantity: f64) -> f64 {
        let mut trail = *self.bearings.trail_for(stage, quantity);
        let value = self.floor(stage, quantity, &mut trail);
        *self.bearings.trail_for(stage, quantity) = trail;
        value
    }

    /// A guess that lies in the larger valley if there is one.
    pub fn economic_order(&self, stage: &Stage) -> f64 {
        let scenario = self.scenario;
        let (retailer, interest) = (retailer_curve(scenario, stage.days), Interest::new(scenario));
        let order = |making| interest.best_order(retailer.plus(making), 0.0, f64::INFINITY).quantity;
        let shipments = scenario.limits.shipments.unwrap_or_else(|| {
            self.production.best_shipments(order(self.production.with_shipments(1.0))).min(crate::model::MOST_SHIPMENTS)
        });
        let economic = order(self.production.with_shipments(shipments));
        economic.max(1.3 * self.between_checks()) + 0.5 * stage.exposure.exposed().1
    }

    /// A floor under the cost of any policy with this order quantity. It rules the smallest out at once when that means
    /// a great many orders.
    pub fn least_cost_of_ordering(&self, stage: &Stage, quantity: f64) -> f64 {
        let (scenario, mean_order) = (self.scenario, stage.exposure.mean_order(quantity));
        let per_order = scenario.retailer.order_cost + stage.crash_cost;
        let most_earned = scenario.demand.per_year * scenario.backorder_interest();
        scenario.demand.per_year / mean_order * per_order
            - most_earned * (2.0 + scenario.credit_period_sales() / mean_order)
    }
}
