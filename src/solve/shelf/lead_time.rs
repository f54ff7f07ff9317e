//! Which lead times to try on a shelf.

use super::Search;
use super::line::{FAIR, FINE, Line, Point, Precision, ROUGH};
use super::saw::NARROWEST;
use super::stage::{Stage, Trial};
use super::valleys::Glimpse;
use crate::model::{Family, LARGEST};

/// Where a stretch between corners is sampled. The points next to the ends show which way cost leaves them.
const SAMPLES: [f64; 5] = [0.5, 0.02, 0.25, 0.75, 0.98];
/// A lead time whose rough floor is this share above the best is not searched finely.
const OUT_OF_REACH: f64 = 0.01;
/// A sample this share below the straight line between two corners shows that cost sags there.
const SLIGHT_SAG: f64 = 2e-3;
/// With a standard deviation above this many units, no lead time is worth choosing for the sake of one unit.
const FINE_GRAINED: f64 = 3000.0;
/// Each lead time tried is a search of its own, and cost changes slowly with it.
const COARSE: Precision = Precision { place: 2e-3, height: 1e-5, ..FINE };
/// Whole days tried on either side of the best, in case rounding favours one. The further ones keep near its order.
const SEARCHED_DAYS_AWAY: u32 = 6;
const MOST_DAYS_AWAY: u32 = 24;
/// A unit whose keep is below this share of the cost decides nothing.
const TELLING_UNIT: f64 = 1e-3;
/// A fitted lead time passes its target by this much, since the last digits of counted figures depend on the search's path.
const SAFE_MARGIN: f64 = 1e-6;
/// Policies priced while fitting lead times to whole reorder points.
const MOST_FITTING_TRIALS: u32 = 300;

/// The floor of one lead time's cost.
#[derive(Clone, Copy)]
pub(super) struct Sounding {
    pub days: f64,
    /// The order quantity at which it is lowest, and its height.
    pub lowest: Point,
}

pub(super) fn explore(search: &mut Search) {
    let (scenario, lead_time) = (search.scenario, &search.scenario.lead_time);
    let step = f64::from(u8::from(scenario.limits.whole_units));
    let line = match scenario.limits.lead_time_days {
        Some(days) => Line::new(days, days, step),
        None => Line::new(lead_time.minimum_days(), lead_time.normal_days(), step),
    };
    if line.least >= line.most || search.is_shortage_free() {
        search.sound(line.most);
        return search.look_for_other_valleys();
    }
    let mut places: Vec<f64> = Vec::new();
    for point in scenario.breakpoints() {
        for days in [point.days + 0.499 * step, point.days - 0.499 * step].map(|days| line.nearest(days)) {
            places.extend(places.last().is_none_or(|&last| days < last).then_some(days));
        }
    }
    search.precision = FAIR;
    let corners = search.sound_corners(&places);
    search.bearings.is_charted = true;
    for pair in corners.windows(2) {
        if !search.is_spent() {
            search.look_between(line, pair[1], pair[0]);
        }
    }
    // The search of a saw has already tried every whole day that could win.
    let is_settled = step > 0.0 && search.is_grainy() && search.best.is_some_and(|best| search.fills_ceiling(&best));
    if !is_settled {
        search.try_nearby_days(line);
    }
    search.look_for_other_valleys();
    search.polish();
    if is_settled {
        search.near_misses.clear();
    }
    if search.is_grainy() {
        search.fit_near_misses(line);
    }
}

impl Search<'_> {
    fn sound(&mut self, days: f64) -> Sounding {
        Sounding { days, lowest: self.best_quantity(&self.stage(days), None) }
    }

    /// Whether one unit is enough to decide between lead times.
    pub fn is_grainy(&self) -> bool {
        self.is_whole && self.scenario.demand_over(self.scenario.lead_time.minimum_days()).sd < FINE_GRAINED
    }

    /// Searches the best lead time again, finely.
    fn polish(&mut self) {
        self.precision = FINE;
        let Some(best) = self.best.filter(Trial::meets_targets) else { return };
        let stage = self.stage(best.days);
        self.polish_quantity(&stage, best.quantity);
    }

    /// Then a shorter lead time only adds stock. Normal demand can be negative, which spoils the argument.
    fn is_shortage_free(&self) -> bool {
        let scenario = self.scenario;
        matches!(scenario.family(), Some(Family::Gamma | Family::Counts))
            && self.has_no_target()
            && scenario.retailer.shortage_cost == 0.0
            && scenario.backorders.lost(LARGEST)[0] == 0.0
    }

    pub fn is_in_reach(&self, floor: f64) -> bool {
        floor.is_nan() || self.might_gain(floor - OUT_OF_REACH * floor.abs().min(f64::MAX))
    }

    /// Looks at every corner roughly, and then finely at those that could win, the likeliest first.
    fn sound_corners(&mut self, places: &[f64]) -> Vec<Sounding> {
        let (mut corners, mut glimpses) = (Vec::new(), Vec::new());
        for &days in places {
            if self.is_spent() {
                break;
            }
            let stage = self.stage(days);
            glimpses.extend(self.rough_quantity(&stage).map(|glimpse| (corners.len(), glimpse)));
            corners.push(Sounding { days, lowest: Point::nowhere(&stage) });
        }
        // There are too few to be worth the download of a sort.
        let height = |(_, (_, glimpse)): &(usize, &(usize, Glimpse))| glimpse.lowest.value;
        while let Some((next, _)) =
            glimpses.iter().enumerate().min_by(|one, other| height(one).total_cmp(&height(other)))
        {
            let (index, glimpse) = glimpses.remove(next);
            corners[index].lowest = self.refine(&self.stage(corners[index].days), glimpse);
        }
        corners
    }

    fn refine(&mut self, stage: &Stage, glimpse: Glimpse) -> Point {
        // A ceiling puts a kink at the bottom of the valley, so that a rough place means as rough a height.
        // Interest earned can bring that height near 0, but not the cost of holding an order.
        let scale = glimpse.lowest.value.abs().min(f64::MAX).max(self.scenario.carrying_cost() * glimpse.lowest.at);
        let kink = if self.has_met_life { ROUGH.place * scale } else { 0.0 };
        let floor = glimpse.lowest.value - self.rounding_allowance(stage) - kink;
        let is_worthwhile = (floor == f64::INFINITY || self.is_in_reach(floor)) && !self.is_spent();
        if is_worthwhile { self.best_quantity(stage, Some(glimpse)) } else { glimpse.lowest }
    }

    /// Samples a stretch with order quantities between those of its ends, and searches it if it dips below both.
    fn look_between(&mut self, line: Line, shorter: Sounding, longer: Sounding) {
        let ends = shorter.lowest.value.min(longer.lowest.value);
        let mut dip = Point { at: f64::NAN, value: ends - COARSE.height * ends.abs().min(f64::MAX) };
        let (mut span, ratio) = (longer.days - shorter.days, longer.lowest.at / shorter.lowest.at);
        let rise = longer.lowest.value - shorter.lowest.value;
        let (end, most) = (self.stage(longer.days), shorter.lowest.at.max(longer.lowest.at));
        let is_hemmed = self.has_met_life && (self.is_hemmed(shorter) || self.is_hemmed(longer));
        if is_hemmed && (self.is_grainy() || end.quantities.step > 0.0) {
            return self.search_saw(line, shorter, longer);
        }
        let mut sags = is_hemmed && !rise.is_finite();
        if sags && shorter.lowest.value.is_finite() && !self.is_whole && self.scenario.family().is_some() {
            span = self.last_fresh_day(shorter.days, longer.days, None).unwrap_or(longer.days) - shorter.days;
        }
        // The smallest order leaves the most room, so where it is best at both ends it is best between them.
        let tops_up = !sags && most <= end.quantities.least;
        for share in SAMPLES {
            // Cost mostly arches between corners, and then it cannot come below the straight line that joins them.
            let straight = shorter.lowest.value + share * rise;
            // Under a ceiling, or with a lead time as uncertain as it is long, it can fall away from a corner and then rise.
            let is_beside_corner =
                (is_hemmed || shorter.days < self.scenario.lead_time.sd_days) && (share - 0.5).abs() > 0.4;
            let likely = if is_beside_corner { shorter.lowest.value + share.round() * rise } else { straight };
            let least = likely - SLIGHT_SAG * straight.abs() - self.rounding_allowance(&end);
            if share != SAMPLES[0] && !sags && !least.is_nan() && !self.might_gain(least) {
                continue;
            }
            let days = line.nearest(shorter.days + (share * span).min(span - line.step).max(line.step));
            let stage = self.stage(days);
            if days >= longer.days || stage.quantities.is_empty() {
                continue;
            }
            // Ends in different valleys have nothing between them.
            let blend = if (0.4..2.5).contains(&ratio) { share } else { share.round() };
            let value = if is_hemmed && !tops_up {
                self.rough_quantity(&stage).map_or(f64::INFINITY, |glimpse| self.refine(&stage, glimpse).value)
            } else {
                self.sample(&stage, stage.quantities.nearest(shorter.lowest.at * ratio.powf(blend)))
            };
            sags |= value < straight - SLIGHT_SAG * straight.abs();
            dip = if value < dip.value { Point { at: days, value } } else { dip };
        }
        // The samples show most of a dip's depth.
        let unseen = (4.0 * (ends - dip.value) + self.rounding_allowance(&end)).min(0.005 * dip.value.abs());
        if !dip.at.is_nan() && self.might_gain(dip.value - unseen) {
            let stretch = Line { least: shorter.days, most: longer.days, step: line.step };
            let precision = if is_hemmed { Precision { place: NARROWEST, ..COARSE } } else { COARSE };
            self.rounds_off = false;
            let bottom = stretch.valley(dip.at, 0.15 * span, precision, &mut |days| self.sound(days).lowest.value);
            self.rounds_off = true;
            self.sound(bottom.at);
        }
    }

    fn try_nearby_days(&mut self, line: Line) {
        let Some(best) = self.best.filter(|_| line.step > 0.0) else { return };
        for direction in [1.0, -1.0] {
            let mut is_promising = true;
            for away in 1..=MOST_DAYS_AWAY {
                let days = best.days + direction * f64::from(away);
                if days < line.least || days > line.most {
                    break;
                }
                let stage = self.stage(days);
                let floor = match (is_promising && away <= SEARCHED_DAYS_AWAY) || stage.quantities.is_empty() {
                    true => self.best_quantity(&stage, None).value,
                    false if is_promising => self.sample_around(&stage, best.quantity),
                    false => self.sample(&stage, stage.quantities.nearest(best.quantity)),
                };
                is_promising &= self.might_gain(floor);
                // Rounding makes the floor itself uneven.
                let unevenness = if away > SEARCHED_DAYS_AWAY { 0.0 } else { self.rounding_allowance(&stage) };
                if !self.might_gain(floor - unevenness) {
                    break;
                }
            }
        }
    }

    fn fills_ceiling(&self, policy: &Trial) -> bool {
        let stage = self.stage(policy.days);
        policy.reorder_point + policy.quantity + stage.quantities.step > stage.ceiling
    }

    fn is_near_ceiling(&self, policy: &Trial) -> bool {
        policy.reorder_point + policy.quantity > self.stage(policy.days).roomy()
    }

    fn sample_around(&mut self, stage: &Stage, quantity: f64) -> f64 {
        let line = stage.quantities;
        let around = [0.0, -line.step, line.step].map(|change| line.nearest(quantity) + change);
        let allowed = around.into_iter().filter(|quantity| (line.least..=line.most).contains(quantity));
        allowed.map(|quantity| self.sample(stage, quantity)).fold(f64::INFINITY, f64::min)
    }

    /// A whole reorder point is seldom just right. A slightly longer lead time can use up what it has to spare, and a
    /// slightly shorter one can make one unit fewer enough.
    fn fit_near_misses(&mut self, line: Line) {
        let mut waiting = std::mem::take(&mut self.near_misses);
        // Under a ceiling, the floor at one lead time says too little about the next.
        waiting.extend(self.best.filter(|best| self.is_near_ceiling(best)).map(|best| (f64::MIN, best)));
        let (limit, mut fitted) = (self.trials + MOST_FITTING_TRIALS, Vec::new());
        while let Some(&(floor, trial)) = waiting.iter().min_by(|one, other| one.0.total_cmp(&other.0)) {
            if self.trials > limit || !self.might_gain(floor) {
                break;
            }
            waiting.retain(|(_, other)| (other.quantity, other.reorder_point) != (trial.quantity, trial.reorder_point));
            // One unit more is tried only for the likeliest, and only if a unit's keep could matter.
            let may_rise = fitted.is_empty() && self.scenario.carrying_cost() > TELLING_UNIT * trial.cost.abs();
            for reorder_point in [0.0, -1.0, 1.0][..2 + usize::from(may_rise)].iter().map(|it| trial.reorder_point + it)
            {
                if !fitted.contains(&(trial.quantity, reorder_point)) {
                    fitted.push((trial.quantity, reorder_point));
                    self.fit_lead_time(line, Trial { reorder_point, ..trial });
                }
            }
        }
    }

    /// Tries the best lead time for a policy's `Q` and `r`.
    pub fn fit_lead_time(&mut self, line: Line, Trial { days, quantity, reorder_point, .. }: Trial) {
        let per_day = self.per_day();
        let fresh_from = self.shelf.life_days.map_or(0.0, |life| (reorder_point + quantity) / per_day - life);
        let line = Line::new(line.least.max(fresh_from), line.most, line.step);
        let lot = self.lot(&self.stage(days), quantity);
        let mut price = |days: f64| {
            let stage = self.stage(days);
            let is_allowed = reorder_point >= stage.least_reorder_point && reorder_point + quantity <= stage.ceiling;
            is_allowed.then(|| self.try_policy(&stage, lot, reorder_point).0)
        };
        if line.is_empty() {
            return;
        }
        // A shorter lead time serves better, so the search for the longest that will do runs along `−L`.
        let backwards = Line { least: -line.most, most: -line.least, step: line.step };
        let scale = (1.0 / per_day).min(line.most - line.least).max(line.step);
        let mut miss = |place: f64| price(-place).map_or(f64::INFINITY, |trial| trial.miss + SAFE_MARGIN);
        let Some(place) = backwards.crossing(-days, scale, scale, FINE, &mut miss).at else { return };
        let allowed = Line { most: -place, ..line };
        allowed.valley(-place, 0.1 * scale, COARSE, &mut |days| price(days).map_or(f64::INFINITY, |trial| trial.cost));
    }
}
