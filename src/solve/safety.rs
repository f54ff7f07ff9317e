//! The best safety factor for one lead time and number of shipments, with `Q` at its best for every `k`.

use super::K_TOLERANCE;
use super::order::{Curve, Interest};
use crate::model::{Backorders, Distribution, LeadTimeDemand, Scenario};
use std::cell::Cell;

/// A scan moves `k` so that the expected shortage falls by about this much in its logarithm at each step. Every bend
/// in the cost comes from a function of the shortage that changes over a factor of `e` or more.
const SCAN_STEP: f64 = 0.3;
const MOST_SCAN_STEPS: usize = 3000;
const MOST_ROOT_STEPS: usize = 200;

/// A closed range.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub least: f64,
    pub most: f64,
}

impl Span {
    pub const NON_NEGATIVE: Self = Self { least: 0.0, most: f64::INFINITY };
}

/// The cost at one `k`, with its derivatives as `Q` follows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Probe {
    pub k: f64,
    pub quantity: f64,
    pub cost: f64,
    /// What one more unit short in each cycle would cost a year.
    pub shortage_price: f64,
    short: f64,
    slope: f64,
    curvature: f64,
    /// The change in `k` that cuts the expected shortage by a factor of about `e`.
    reach: f64,
}

pub(super) struct Subproblem<'a> {
    pub scenario: &'a Scenario,
    pub interest: &'a Interest,
    pub demand: LeadTimeDemand,
    /// Every cost but interest and those that depend on `k`.
    pub base: Curve,
    pub quantity: Span,
    /// `1 − f` under a fill-rate target `f`, which is the limit `Q ≥ B/(1 − f)`.
    pub unfilled: Option<f64>,
    pub evaluations: &'a Cell<u32>,
}

impl Subproblem<'_> {
    /// The cheapest `k` in `range`, or none if no `k` there meets the fill rate. `start` is a guess. A result that costs
    /// `cutoff` or more shows only that nothing is cheaper than `cutoff`.
    pub fn minimise(&self, mut range: Span, start: f64, cutoff: f64) -> Option<Probe> {
        if let Some(unfilled) = self.unfilled.filter(|_| self.quantity.most.is_finite()) {
            // The slack keeps a target that a whole-number policy meets exactly from being lost to rounding.
            let allowed = unfilled * self.quantity.most * (1.0 + 1e-13);
            range.least = least_k(range.least, self.evaluations, |k| self.demand.shortage(k) <= allowed);
        }
        if range.least > range.most {
            None
        } else if self.demand.sd == 0.0 || range.least == range.most {
            Some(self.probe(range.least))
        } else if self.is_convex() {
            Some(self.descend(range, start.max(range.least).min(range.most), false, cutoff))
        } else {
            Some(self.scan(range, cutoff))
        }
    }

    pub fn probe(&self, k: f64) -> Probe {
        self.evaluations.set(self.evaluations.get().saturating_add(1));
        let scenario = self.scenario;
        let (tail, scale) = (self.demand.tail(k), self.demand.scale());
        let (short, short_1, short_2) = (scale * tail.loss, -scale * tail.chance, scale * tail.density);
        let [lost, lost_1, lost_2] = scenario.backorders.lost(short);
        let (per_short, per_lost) = self.shortage_rates();
        let carrying = scenario.carrying_cost();

        let curve = Curve {
            inverse: per_short * short + per_lost * lost,
            linear: 0.0,
            constant: carrying * (k * scale + lost),
        };
        let fill_floor = self.unfilled.map_or(0.0, |unfilled| short / unfilled);
        let least = self.quantity.least.max(fill_floor).min(self.quantity.most);
        let order = self.interest.best_order(self.base.plus(curve), least, self.quantity.most);
        let (quantity, cost, reach) = (order.quantity, order.cost, tail.loss / tail.chance);
        if quantity == 0.0 {
            return Probe {
                k,
                quantity,
                cost,
                shortage_price: 0.0,
                short,
                slope: carrying * scale,
                curvature: 0.0,
                reach,
            };
        }

        // Partial derivatives of cost in `k` and `Q`, then the way `Q` moves with `k`.
        let per_unit = 1.0 / quantity;
        let per_order = (per_short + per_lost * lost_1) * per_unit;
        let shortage_price = per_order + carrying * lost_1;
        let by_k = carrying * scale + shortage_price * short_1;
        let by_kk = (per_lost * per_unit + carrying) * lost_2 * short_1 * short_1 + shortage_price * short_2;
        let by_kq = -per_order * short_1 * per_unit;
        let by_q = order.curve.linear - order.curve.inverse * per_unit * per_unit;
        let by_qq = 2.0 * order.curve.inverse * per_unit.powi(3);
        let (slope, curvature) = match self.unfilled {
            Some(unfilled) if quantity <= fill_floor && by_q > 0.0 => {
                let (q_1, q_2) = (short_1 / unfilled, short_2 / unfilled);
                (by_k + by_q * q_1, by_kk + 2.0 * by_kq * q_1 + by_qq * q_1 * q_1 + by_q * q_2)
            }
            _ if quantity > least && quantity < self.quantity.most => (by_k, by_kk - by_kq * by_kq / by_qq),
            _ => (by_k, by_kk),
        };
        Probe { k, quantity, cost, shortage_price, short, slope, curvature, reach }
    }

    /// What a unit short, and on top of that a unit lost, add to the `1/Q` part of cost.
    fn shortage_rates(&self) -> (f64, f64) {
        let (retailer, per_year) = (&self.scenario.retailer, self.scenario.demand.per_year);
        let interest = self.scenario.backorder_interest();
        (per_year * (retailer.shortage_cost - interest), per_year * (retailer.lost_sale_cost + interest))
    }

    /// The least that a unit short can add to the `1/Q` part of cost: customers are most patient when little is short.
    fn least_shortage_rate(&self) -> f64 {
        let (per_short, per_lost) = self.shortage_rates();
        per_short + per_lost * (1.0 - self.scenario.backorders.fraction(0.0))
    }

    /// Whether cost is jointly convex in `(Q, k)`, so that a local minimum is the only one. See `docs/model.md`.
    fn is_convex(&self) -> bool {
        self.scenario.demand.distribution != Distribution::Gamma
            && !matches!(self.scenario.backorders, Backorders::Exponential { .. })
            && self.least_shortage_rate() >= 0.0
            && self.base.inverse + self.interest.above.inverse >= 0.0
    }

    /// Newton's method on the slope, kept inside a shrinking bracket. `falls_at_least` says that the slope is known to
    /// be negative at the lower end; otherwise an end is tried only when a step points past it. A finite
    /// `cutoff` needs convex cost, and ends the search once the tangent shows that nothing is cheaper.
    fn descend(&self, range: Span, start: f64, falls_at_least: bool, cutoff: f64) -> Probe {
        let holding = self.scenario.carrying_cost() * self.demand.scale();
        let Span { least: mut low, most: mut high } = range;
        let (mut tried_low, mut tried_high) = (falls_at_least, falls_at_least);
        let mut probe = self.probe(start);
        let mut steps = [f64::INFINITY; 2];
        for _ in 0..MOST_ROOT_STEPS {
            let k = probe.k;
            if probe.slope < 0.0 {
                (low, tried_low) = (k, true);
            } else {
                (high, tried_high) = (k, true);
            }
            if probe.cost > cutoff && self.tangent_floor(&probe, low) >= cutoff {
                break;
            }
            // The gain from more safety stock decays like the tail, so its logarithm is nearly straight in `k`.
            let gain = holding - probe.slope;
            let step = (gain / holding).ln() * gain / probe.curvature;
            let tolerance = K_TOLERANCE * (1.0 + k);
            let converged = probe.curvature > 0.0 && step.abs() <= tolerance && probe.slope.abs() <= 1e-3 * holding;
            if converged || high - low <= 1e-14 * (1.0 + k) || probe.cost == f64::NEG_INFINITY {
                break;
            }
            let is_closing_in = step.abs() < 0.5 * steps[0] || high.is_infinite();
            let next = match k + step {
                next if next > low && next < high && is_closing_in => next.min(8.0 * (1.0 + k)),
                _ if !tried_low => low,
                _ if high.is_infinite() => 2.0 * k + 1.0,
                _ if !tried_high => high,
                _ => 0.5 * (low + high),
            };
            steps = [steps[1], (next - k).abs()];
            probe = self.probe(next);
        }
        probe
    }

    /// Convex cost lies above its tangent. Downhill, that holds as far as `low`, or until it meets the rising floor.
    fn tangent_floor(&self, probe: &Probe, low: f64) -> f64 {
        if probe.slope >= 0.0 {
            return probe.cost - probe.slope * (probe.k - low);
        }
        let holding = self.scenario.carrying_cost() * self.demand.scale();
        probe.cost + probe.slope * (probe.cost - self.floor_beyond(probe)) / (holding - probe.slope)
    }

    /// Walks up in `k`, refining every valley, until a floor shows that nothing further on can be cheaper.
    fn scan(&self, range: Span, cutoff: f64) -> Probe {
        let mut last = self.probe(range.least);
        let mut best = last;
        for _ in 0..MOST_SCAN_STEPS {
            let is_exhausted = last.k >= range.most || last.short == 0.0 || !last.reach.is_finite();
            if is_exhausted || self.floor_beyond(&last) >= best.cost.min(cutoff) {
                break;
            }
            let next = self.probe((last.k + SCAN_STEP * last.reach).min(range.most));
            if last.slope < 0.0 && next.slope >= 0.0 {
                let valley =
                    self.descend(Span { least: last.k, most: next.k }, 0.5 * (last.k + next.k), true, f64::INFINITY);
                best = if valley.cost <= best.cost { valley } else { best };
            }
            best = if next.cost < best.cost { next } else { best };
            last = next;
        }
        best
    }

    /// No `k` beyond the probe's costs less than this.
    fn floor_beyond(&self, probe: &Probe) -> f64 {
        let inverse = self.least_shortage_rate().min(0.0) * probe.short;
        let constant = self.scenario.carrying_cost() * probe.k * self.demand.scale();
        let curve = self.base.plus(Curve { inverse, linear: 0.0, constant });
        self.interest.best_order(curve, self.quantity.least, self.quantity.most).cost
    }
}

/// The least `k` from `start` up that `is_enough`, which must stay true once it is. The answer errs on the safe side.
pub(super) fn least_k(start: f64, evaluations: &Cell<u32>, is_enough: impl Fn(f64) -> bool) -> f64 {
    let is_enough = |k: f64| {
        evaluations.set(evaluations.get().saturating_add(1));
        is_enough(k)
    };
    if is_enough(start) {
        return start;
    }
    let (mut low, mut high) = (start, 2.0 * start + 2.0);
    for _ in 0..MOST_ROOT_STEPS {
        if is_enough(high) {
            break;
        }
        (low, high) = (high, 4.0 * high);
    }
    for _ in 0..MOST_ROOT_STEPS {
        let middle = 0.5 * (low + high);
        if high - low <= 1e-13 * high {
            break;
        }
        if is_enough(middle) { high = middle } else { low = middle }
    }
    high
}
