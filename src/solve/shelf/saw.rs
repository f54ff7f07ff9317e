//! Searching the lead times between two corners, where a shelf life is in the way.
//!
//! With whole units the ceiling rises in jumps as the lead time grows, while the largest order that meets the targets falls
//! in steps. Cost is then a saw, and its lowest points are where the ceiling has just jumped or an order only just fits.

use super::Search;
use super::lead_time::Sounding;
use super::line::{Line, Point};
use super::stage::{Stage, Trial};

/// A stretch that is in the running is halved this often, whatever is found there.
const LEAST_HALVINGS: u32 = 2;
/// The share of a stretch that counts as beside its end.
const BESIDE: f64 = 0.1;
/// Orders this many steps from a tooth's own are tried in its place.
const MOST_STEPS: u32 = 4;
/// A lower crash cost makes orders smaller, and so saves up to this much more than it would on the same ones.
const MORE_ORDERS: f64 = 1.1;
/// A lead time shorter than this many of its standard deviations changes the shape of demand as it grows.
const STEADY_LEAD: f64 = 3.0;
const MOST_PROBES: u32 = 80;
const SAME_DAY: f64 = 1e-9;
/// Where the ceiling rises smoothly, the search stops at this share of the lead time.
pub(super) const NARROWEST: f64 = 2e-4;
/// Luck apart, cost is taken to come no further than this share below both ends of a stretch.
const DEEPEST_SAG: f64 = 0.05;
/// Below this ceiling, luck can put a target within reach on one day alone.
const LOW_CEILING: f64 = 300.0;

/// The best policy at one lead time, if any meets the targets.
#[derive(Clone, Copy)]
struct Tooth {
    days: f64,
    best: Option<Trial>,
    /// What it would cost if `r` need not be whole.
    floor: f64,
}

impl Search<'_> {
    /// Searches the saw between two corners, by halving wherever a better policy could hide.
    pub fn search_saw(&mut self, line: Line, shorter: Sounding, longer: Sounding) {
        let [first, last] = [shorter, longer].map(|end| self.tooth(&self.stage(end.days), end.lowest));
        if let Some((one, other)) = first.best.zip(last.best) {
            let lower = one.cost.min(other.cost);
            if !self.might_gain(lower - DEEPEST_SAG * lower.abs() - 2.0 * self.luck(one).max(self.luck(other))) {
                return;
            }
        }
        // A corner may lie at the foot of a tooth, and so say little of those beside it.
        let (mut waiting, mut from) = (Vec::new(), first);
        for (days, round) in [(first.days, f64::ceil as fn(f64) -> f64), (last.days, f64::floor)] {
            let days = self.jump_near(line, days, round);
            if days > from.days + SAME_DAY && days < last.days - SAME_DAY && self.is_grainy() {
                let near = if from.days == first.days && days < 0.5 * (first.days + last.days) { first } else { last };
                let tooth = self.probe(days, near, near);
                waiting.push((std::mem::replace(&mut from, tooth), tooth, 0));
            }
        }
        waiting.push((from, last, 0));
        for _ in 0..MOST_PROBES {
            // The likeliest goes first, so that it can rule out the rest.
            let lower = |index: &usize| waiting[*index].0.cost().min(waiting[*index].1.cost());
            let Some(next) = (0..waiting.len()).min_by(|one, other| lower(one).total_cmp(&lower(other))) else { break };
            let (near, far, halvings) = waiting.remove(next);
            if self.is_ruled_out(near, far) {
                continue;
            }
            if let Some(edge) = self.edge_of_tooth(near, far) {
                waiting.push((near, edge, halvings + 1));
                let next = edge.days * (1.0 + NARROWEST);
                waiting.extend((next < far.days).then(|| (self.probe(next, edge, far), far, halvings + 1)));
                continue;
            }
            // Where cost keeps falling towards a corner, a look beside it saves halving all the way there.
            let share = match halvings >= LEAST_HALVINGS && !self.is_whole {
                true if near.days == first.days && near.cost() < far.cost() => BESIDE,
                true if far.days == last.days && far.cost() < near.cost() => 1.0 - BESIDE,
                _ => 0.5,
            };
            match self.jump_between(line, near.days, far.days, share) {
                Some(days) if self.may_hide_a_gain(line, near, far, halvings) => {
                    let middle = self.probe(days, near, far);
                    waiting.extend([(near, middle, halvings + 1), (middle, far, halvings + 1)]);
                }
                None if line.step == 0.0 => self.stretch_tooth(line, near, far.days),
                _ => {}
            }
        }
    }

    /// Under a ceiling that rises smoothly, the last day before `near`'s order has to lose a pack.
    fn edge_of_tooth(&mut self, near: Tooth, far: Tooth) -> Option<Tooth> {
        let quantity = near.best.filter(|_| !self.is_whole)?.quantity;
        let Line { least, step, .. } = self.stage(far.days).quantities;
        // Across many teeth, halving is quicker than going from one edge to the next.
        let lost = quantity - far.best.map_or(least - step, |best| best.quantity);
        (lost > 0.0 && lost < 2.5 * step).then_some(())?;
        let days = self
            .last_fresh_day(near.days, far.days, Some(quantity))
            .filter(|&days| days > near.days && days < far.days)?;
        Some(self.probe(days, near, near))
    }

    /// The whole day, or the jump of the ceiling, that `round` chooses for a lead time.
    fn jump_near(&self, line: Line, days: f64, round: fn(f64) -> f64) -> f64 {
        let (per_day, life) = (self.per_day(), self.shelf.life_days.unwrap_or(0.0));
        match line.step > 0.0 {
            true => round(days),
            false if self.is_grainy() => round(per_day * (days + life)) / per_day - life,
            false => days,
        }
    }

    fn jump_between(&self, line: Line, near: f64, far: f64, share: f64) -> Option<f64> {
        let days = self.jump_near(line, near + share * (far - near), f64::round);
        let apart = if self.is_grainy() { SAME_DAY } else { NARROWEST * far };
        (days > near + apart && days < far - apart).then_some(days)
    }

    fn may_hide_a_gain(&mut self, line: Line, near: Tooth, far: Tooth, halvings: u32) -> bool {
        let lower = if near.cost() < far.cost() { near } else { far };
        let Some(best) = lower.best else {
            return halvings < LEAST_HALVINGS || (line.step > 0.0 && self.stage(near.days).ceiling < LOW_CEILING);
        };
        let luck = line.step * self.luck(best);
        let is_leading = self.best.is_some_and(|leader| leader.cost >= best.cost);
        let is_unknown = halvings == 0 || (halvings < LEAST_HALVINGS && self.is_in_reach(best.cost));
        is_leading
            || is_unknown
            || self.might_gain(best.cost - luck)
            || near.best.is_some_and(|policy| self.would_gain_at(policy, far.days, true))
    }

    /// Whether nothing between two teeth can win. A policy there does no better than its like at the shorter lead time
    /// would with the same safety stock, nothing rounded, and the longer one's crash cost.
    fn is_ruled_out(&mut self, near: Tooth, far: Tooth) -> bool {
        let Some(best) = near.best.filter(|_| self.scenario.family().is_some()) else { return false };
        let stage = self.stage(near.days);
        let allowance = self.rounding_allowance(&stage);
        let orders = self.scenario.demand.per_year / stage.exposure.mean_order(best.quantity);
        let saving = MORE_ORDERS * orders * (stage.crash_cost - self.scenario.crash_cost(far.days));
        // Its like needs a lower reorder point, and demand of much the same shape.
        let has_like = best.reorder_point >= self.per_day() * (far.days - near.days)
            && near.days >= STEADY_LEAD * self.scenario.lead_time.sd_days;
        if !has_like || self.might_gain((near.floor - saving).min(far.floor) - allowance) {
            return false;
        }
        // An uncertain lead time skews demand less as it grows, which can bring a target within reach.
        let leeway = if self.scenario.lead_time.sd_days > 0.0 { (far.days / near.days).ln() } else { 0.0 };
        let unrounded = self.unrounded(&stage, best, leeway).min(near.floor);
        unrounded - saving <= far.cost() && !self.might_gain(unrounded - saving - allowance)
    }

    /// The least that a policy's order, or a larger one, costs under a ceiling that is not rounded down. It may miss
    /// the targets by `leeway`.
    fn unrounded(&mut self, stage: &Stage, policy: Trial, leeway: f64) -> f64 {
        let exact = self.scenario.most_position(stage.days).unwrap_or(f64::INFINITY);
        let ceiling = if self.shelf.counts { exact.ceil() } else { exact };
        let (mut least, extra) = (f64::INFINITY, self.scenario.carrying_cost() * (ceiling - stage.ceiling));
        for steps in 0..=MOST_STEPS {
            let quantity = policy.quantity + f64::from(steps) * stage.quantities.step;
            let (lot, highest) = (self.lot(stage, quantity), ceiling - quantity);
            let fits = self.is_whole && highest >= stage.least_reorder_point;
            match fits.then(|| self.price(stage, lot, highest).0) {
                Some(trial) if trial.miss <= leeway && (steps < 2 || trial.cost - extra < least) => {
                    // A larger order may meet the targets with less than the whole of the extra room.
                    least = least.min(trial.cost - if steps > 0 { extra } else { 0.0 });
                }
                _ => return least,
            }
        }
        f64::NEG_INFINITY
    }

    /// About the most that a policy could save if rounding left room for one more unit, or one more pack.
    fn luck(&self, policy: Trial) -> f64 {
        let (stage, position) = (self.stage(policy.days), policy.reorder_point + policy.quantity);
        let larger_order = stage.quantities.step / (stage.exposure.mean_order(policy.quantity) + stage.quantities.step);
        let more_stock = 1.0 / (0.1 * position).min(4.0 * stage.exposure.exposed().1).max(2.0);
        larger_order.max(more_stock) * policy.cost.abs()
    }

    /// Whether a policy would be the best at a longer lead time, if it still met the targets there. `r` may follow the
    /// ceiling up.
    fn would_gain_at(&mut self, policy: Trial, days: f64, follows: bool) -> bool {
        let stage = self.stage(days);
        let rise = if follows { stage.ceiling - self.stage(policy.days).ceiling } else { 0.0 };
        let reorder_point = policy.reorder_point + rise;
        if reorder_point < stage.least_reorder_point {
            return follows;
        }
        let cost = self.try_policy(&stage, self.lot(&stage, policy.quantity), reorder_point).0.cost;
        self.might_gain(cost)
    }

    /// Lengthens the lead time of a tooth's policy, short of the next jump. A higher reorder point may go further.
    fn stretch_tooth(&mut self, line: Line, tooth: Tooth, until: f64) {
        let (Some(best), Stage { quantities: Line { least, step, .. }, ceiling, .. }) =
            (tooth.best, self.stage(tooth.days))
        else {
            return;
        };
        let higher = Trial { reorder_point: best.reorder_point + 1.0, ..best };
        if self.is_whole
            && higher.reorder_point + higher.quantity <= ceiling
            && self.would_gain_at(higher, until, false)
        {
            self.fit_lead_time(Line { most: until, ..line }, higher);
        }
        let smaller = |steps: u32| {
            let change = f64::from(steps) * step;
            Trial { quantity: best.quantity - change, reorder_point: best.reorder_point + change, ..best }
        };
        let most_steps = if self.is_whole { MOST_STEPS } else { u32::from(step > 0.0) };
        for policy in (0..=most_steps).map(smaller).take_while(|policy| policy.quantity >= least) {
            if self.would_gain_at(policy, until, false) {
                self.fit_lead_time(Line { most: until, ..line }, policy);
            } else if policy.quantity < best.quantity {
                break;
            }
        }
    }

    /// Searches a lead time from the order quantities on either side of it.
    fn probe(&mut self, days: f64, near: Tooth, far: Tooth) -> Tooth {
        let stage = self.stage(days);
        let [one, other] = [near, far].map(|tooth| tooth.best.map(|best| best.quantity));
        let is_alike = |&(one, other): &(f64, f64)| {
            one.max(other) < 2.5 * one.min(other) && !stage.quantities.is_empty() && self.ideal_shipments(one).is_none()
        };
        let Some((one, other)) = one.zip(other).filter(is_alike) else {
            let lowest = self.best_quantity(&stage, None);
            return self.tooth(&stage, lowest);
        };
        let (stride, mut tooth) =
            (0.1 * (one - other).abs() + 0.01 * one, Tooth { days, best: None, floor: f64::INFINITY });
        stage.quantities.valley(0.5 * (one + other), stride, self.precision, &mut |quantity| {
            let floor = self.sample(&stage, quantity);
            tooth = if floor < tooth.floor { Tooth { days, best: self.latest, floor } } else { tooth };
            floor
        });
        tooth
    }

    fn tooth(&mut self, stage: &Stage, lowest: Point) -> Tooth {
        let best = lowest.value.is_finite().then(|| {
            self.sample(stage, lowest.at);
            self.latest
        });
        Tooth { days: stage.days, best: best.flatten(), floor: lowest.value }
    }
}

impl Tooth {
    fn cost(&self) -> f64 {
        self.best.map_or(f64::INFINITY, |best| best.cost)
    }
}
