//! A last look at orders far from the best one, at its lead time.
//!
//! Cost can dip at several sizes of order where more customers leave as a shortage grows, or where a shelf life trades
//! the order against the reorder point with no target to hold either.

use super::Search;
use super::line::{FAIR, Point};
use super::stage::{Stage, Trial};
use super::valleys::Glimpse;
use crate::model::Backorders;

/// Shares of the best `Q` that are sampled, unless the search has taken more trials than this.
const NEAR: [f64; 4] = [0.78, 0.5, 0.22, 0.08];
const TRIALS_TO_SPARE: u32 = 120;
/// Beyond those, powers of a quarter are sampled up to this one, or down to the demand between checks.
const FARTHEST: i32 = 8;

impl Search<'_> {
    pub fn look_for_other_valleys(&mut self) {
        let Some(best) = self.best.filter(Trial::meets_targets) else { return };
        let is_traded = self.has_met_life && self.has_no_target();
        if matches!(self.scenario.backorders, Backorders::Fixed { .. }) && !is_traded {
            return;
        }
        let (stage, usual) = (self.stage(best.days), std::mem::replace(&mut self.precision, FAIR));
        self.look_below(&stage, best, is_traded || self.trials <= TRIALS_TO_SPARE);
        if is_traded {
            let largest = stage.quantities.most;
            let largest = Point { at: largest, value: self.sample(&stage, largest) };
            if self.is_in_reach(largest.value) {
                self.search_from(&stage, largest);
            }
        }
        self.precision = usual;
    }

    fn look_below(&mut self, stage: &Stage, best: Trial, looks_near: bool) {
        let (line, is_smallest) = (stage.quantities, best.quantity == stage.quantities.least);
        let from = if is_smallest { line.nearest(self.economic_order(stage)) } else { best.quantity };
        let (own, edge) = ((is_smallest && self.bearings.has_valley).then_some(1.0), self.between_checks() / from);
        let near = NEAR.into_iter().filter(|_| looks_near);
        let far = (3..=FARTHEST).map(|power| 0.25_f64.powi(power)).take_while(|&share| share > edge);
        let (mut last, mut is_falling) =
            (Point { at: from, value: if is_smallest { f64::INFINITY } else { best.cost } }, false);
        let mut trail = *self.bearings.trail_for(stage, from);
        // The 0 is never open, and so shows whether the share before it was a dip.
        for quantity in own.into_iter().chain(near).chain(far).chain([0.0]).map(|share| line.nearest(share * from)) {
            let is_open = quantity > line.least && self.might_gain(self.least_cost_of_ordering(stage, quantity));
            let value = if is_open { self.floor(stage, quantity, &mut trail) } else { f64::INFINITY };
            let here = Point { at: quantity, value };
            if is_open && (self.might_gain(value) || self.best.is_some_and(|leader| leader.quantity == quantity)) {
                return self.search_from(stage, here);
            }
            if is_falling && last.value < value && self.is_in_reach(last.value) {
                self.search_from(stage, last);
            }
            if !is_open {
                break;
            }
            (last, is_falling) = (here, value < last.value);
        }
    }

    fn search_from(&mut self, stage: &Stage, lowest: Point) {
        let trail = *self.bearings.trail_for(stage, lowest.at);
        self.best_quantity(stage, Some(Glimpse { lowest, valley: lowest.at, trail, smallest: None }));
    }
}
