//! The best reorder point for one order quantity.
//!
//! There are three reasons to raise it: either target is missed, or the next unit saves more than it costs. Each is
//! measured as a logarithm that falls as `r` rises, so the best `r` is where the largest of them comes down to 0.

use super::Search;
use super::line::{FAR, Line};
use super::stage::{BARELY_MET, Lot, Stage, Trial};
use crate::model::{Family, Levels};

const USUAL_SLOPE: f64 = -0.2;
/// No shortage at all, within this many standard deviations of the mean, is a kink and not a tail that has died away.
const KINK_WITHIN: f64 = 5.0;

/// The last reorder point found, which foretells the next, even at another lead time.
#[derive(Clone, Copy, Default)]
pub(super) struct Trail {
    last: Option<Mark>,
}

#[derive(Clone, Copy)]
struct Mark {
    days: f64,
    quantity: f64,
    /// `r − E X(L + R)`.
    margin: f64,
    slope: f64,
    reach: f64,
}

impl Trail {
    /// The change in the best `r` for each unit of `Q`.
    pub fn slope(&self) -> f64 {
        self.last.map_or(USUAL_SLOPE, |last| last.slope)
    }

    pub fn margin(&self, quantity: f64, sd: f64) -> f64 {
        self.last.map_or(sd - 0.1 * quantity, |last| last.margin + (quantity - last.quantity) * last.slope)
    }

    fn mark(&mut self, days: f64, quantity: f64, margin: f64, reach: f64) {
        let alike = self.last.filter(|last| last.days == days);
        let slope = alike.map(|last| (margin - last.margin) / (quantity - last.quantity));
        let slope = slope.filter(|slope| slope.is_finite()).map_or(self.slope(), |slope| slope.clamp(-1.0, 0.0));
        self.last = Some(Mark { days, quantity, margin, slope, reach });
    }
}

impl Search<'_> {
    /// Tries the best reorder point for `lot`. Gives what it would cost if a target could be met without rounding `r`
    /// up, which unlike the cost itself is smooth in `Q`; infinite if the shelf life forbids meeting it.
    pub fn best_reorder_point(&mut self, stage: &Stage, lot: Lot, trail: &mut Trail) -> f64 {
        let most = (stage.ceiling - lot.quantity).max(stage.least_reorder_point);
        let line = Line { least: stage.least_reorder_point, most, step: self.unit() };
        let (mean, sd) = stage.exposure.exposed();
        let scale = sd + 0.05 * lot.mean_order;
        let (mut short, mut enough) = (None::<Trial>, None::<Trial>);
        let guess = mean + trail.margin(lot.quantity, sd);
        let reach = trail.last.map_or(0.5 * scale, |last| last.reach);
        let crossing = line.crossing(guess, scale, reach, self.precision, &mut |reorder_point| {
            let (trial, levels) = self.try_policy(stage, lot, reorder_point);
            let excess = trial.miss.max(self.gain_from_more(lot, &levels, sd));
            self.has_met_kink |= levels.unfilled == 0.0 && (reorder_point - mean) < KINK_WITHIN * sd;
            *(if excess <= 0.0 { &mut enough } else { &mut short }) = Some(trial);
            excess
        });
        trail.mark(stage.days, lot.quantity, crossing.estimate - mean, crossing.reach);
        self.has_met_life |= crossing.at.is_none() || most < line.least + stage.quantities.step;
        self.has_met_target |= enough.or(short).is_none_or(|trial| trial.miss > BARELY_MET)
            || short.zip(enough).is_some_and(|(short, enough)| !short.meets_targets() && short.cost < enough.cost);

        self.latest = None;
        let (kept, mut level) = match (short, enough) {
            (Some(short), Some(enough)) if !short.meets_targets() => {
                let spare = if enough.miss > -FAR { enough.miss / (enough.miss - short.miss) } else { 1.0 };
                (enough, enough.cost - spare * (enough.cost - short.cost).max(0.0))
            }
            (Some(short), Some(enough)) if short.cost < enough.cost => (short, short.cost),
            (_, Some(trial)) => (trial, trial.cost),
            (Some(trial), None) if trial.meets_targets() => (trial, trial.cost),
            _ => return f64::INFINITY,
        };
        self.latest = Some(kept);
        // Normal demand that is often negative leaves every customer short over a range of `r`, and so hides a second
        // valley at the lowest.
        if self.scenario.family() == Some(Family::Normal) && mean < 2.0 * sd && kept.miss <= -FAR {
            let (lowest, _) = self.try_policy(stage, lot, line.least);
            self.has_met_target |= !lowest.meets_targets() && lowest.cost < level;
            level = if lowest.meets_targets() { level.min(lowest.cost) } else { level };
        }
        let floor = level - self.rounding_allowance(stage);
        if self.is_whole && self.scenario.breakpoints().len() > 1 && self.might_gain(floor) {
            self.near_misses.push((floor, kept));
        }
        level
    }

    /// Whether the best reorder point for `lot` is no higher than this one.
    pub fn is_enough(&mut self, stage: &Stage, lot: Lot, reorder_point: f64) -> bool {
        let (trial, levels) = self.try_policy(stage, lot, reorder_point);
        trial.meets_targets() && self.gain_from_more(lot, &levels, stage.exposure.exposed().1) <= 0.0
    }

    /// About the most that rounding `r` can add to the cost when no target binds.
    pub fn rounding_allowance(&self, stage: &Stage) -> f64 {
        let units = if self.has_met_kink { 1.0 } else { (0.5 / stage.exposure.exposed().1).min(0.6) };
        self.unit() * self.scenario.carrying_cost() * units
    }

    /// The logarithm of what one more unit of `r` saves in shortages over what it costs in stock.
    fn gain_from_more(&self, lot: Lot, levels: &Levels, sd: f64) -> f64 {
        let (scenario, retailer) = (self.scenario, &self.scenario.retailer);
        let (carrying, interest) = (scenario.carrying_cost(), scenario.backorder_interest());
        let [_, leaving, _] = scenario.backorders.lost(levels.unfilled * lot.mean_order);
        let per_unit = retailer.shortage_cost - interest + (retailer.lost_sale_cost + interest) * leaving;
        let price = scenario.demand.per_year * per_unit + carrying * leaving * lot.mean_order;
        if price <= 0.0 || levels.unfilled == 0.0 {
            return -FAR;
        }
        if levels.on_hand_rise == 0.0 {
            return FAR;
        }
        let saving = price * levels.unfilled_fall.max(0.0) / levels.on_hand_rise;
        let against = |keep: f64| {
            let gain = (saving / keep).ln();
            if gain.abs() >= self.precision.flat { gain } else { 0.0 }
        };
        let as_safety_stock = against(carrying);
        if scenario.credit.pay_rate == 0.0 {
            return as_safety_stock;
        }
        // Stock up to half an order bears no interest here, so the best may lie at that corner.
        let as_cycle_stock = against(retailer.holding_rate * retailer.unit_cost);
        // Its measure falls as steeply as the others, or the search would follow it far past their crossing.
        let steepness = (lot.mean_order / sd).clamp(4.0, 1e4);
        as_safety_stock.max(steepness * (0.5 * lot.mean_order / levels.on_hand).ln()).min(as_cycle_stock)
    }
}
