//! What fits under a shelf life's ceiling on `r + Q`.

use super::Search;
use super::lead_time::Sounding;
use super::line::{FAIR, FINE, Line};
use super::stage::Stage;

impl Search<'_> {
    /// The order quantities that can meet the targets under the shelf life. If none can, the nearest is tried.
    pub fn quantities_within_life(&mut self, stage: &Stage) -> Option<Line> {
        let line = stage.quantities;
        self.has_met_life |= line.is_empty();
        if line.is_empty() || stage.ceiling.is_infinite() || self.has_no_target() {
            return Some(line).filter(|line| !line.is_empty());
        }
        let ((mean, sd), precision) = (stage.exposure.exposed(), self.precision);
        let (scale, is_bound) = (sd + 0.1 * line.most, self.scenario.family().is_none());
        let mut miss = |quantity: f64| {
            let highest = (stage.ceiling - quantity).max(stage.least_reorder_point);
            self.try_policy(stage, self.lot(stage, quantity), highest).0.miss
        };
        // A smaller order leaves room for a higher reorder point. But the bound spreads one shortage over each order, so
        // there an order can be too small as well.
        let (mut least, mut safest) = (Some(line.least), line.least);
        if is_bound && miss(line.least) > 0.0 {
            safest = line.valley(0.4 * line.most, 0.2 * line.most, FAIR, &mut miss).at;
            least = Line { most: safest, ..line }.crossing(0.5 * safest, scale, 0.5 * scale, precision, &mut miss).at;
        }
        let most = least.and_then(|_| {
            let backwards = Line { least: -line.most, most: -safest, step: line.step };
            backwards.crossing(mean + sd - stage.ceiling, scale, 0.5 * scale, precision, &mut |place| miss(-place)).at
        });
        let within = least.zip(most).map(|(least, place)| Line { least, most: -place, step: line.step });
        self.has_met_life |= within.is_none_or(|within| within.most < 2.0 * self.economic_order(stage));
        self.has_met_target |= within.is_none_or(|within| within.least > line.least);
        within
    }

    /// Whether the shelf life leaves little room above the best policy at a lead time.
    pub fn is_hemmed(&mut self, Sounding { days, lowest }: Sounding) -> bool {
        let stage = self.stage(days);
        let highest = (stage.roomy() - lowest.at).floor();
        !(lowest.value.is_finite()
            && highest >= stage.least_reorder_point
            && self.is_enough(&stage, self.lot(&stage, lowest.at), highest))
    }

    /// The longest lead time of a stretch at which an order, or else the smallest, can still meet the targets.
    pub fn last_fresh_day(&mut self, shorter: f64, longer: f64, quantity: Option<f64>) -> Option<f64> {
        let (backwards, span) = (Line { least: -longer, most: -shorter, step: 0.0 }, longer - shorter);
        let crossing = backwards.crossing(-shorter - 0.5 * span, 0.25 * span, span, FINE, &mut |place| {
            let stage = self.stage(-place);
            let quantity = quantity.unwrap_or(stage.quantities.least);
            if quantity > stage.quantities.most {
                return f64::INFINITY;
            }
            self.try_policy(&stage, self.lot(&stage, quantity), stage.ceiling - quantity).0.miss
        });
        crossing.at.map(|place| -place)
    }
}
