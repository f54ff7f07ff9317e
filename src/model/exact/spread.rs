//! Demand over one stretch of time, and its loss functions averaged over a range of stock positions.

use super::beta::{Beta, ENDLESS, Sides};
use super::memo::Memo;
use crate::model::demand::normal_tail;
use std::cell::Cell;

/// Counts below this are cheaper to add up than to take from the beta function.
const SUMMED: f64 = 40.0;
/// The most counts added up from a point already known.
const MOST_STEPS: f64 = 40.0;
/// Adding up changes the last digits. With a wider spread than this, those can decide whether a count meets a target.
const STEPPED_SD: f64 = 1000.0;
/// A chance below `e` to minus this is taken as 0.
const NO_CHANCE: f64 = 30.0;
/// Poisson demand is the negative binomial whose variance is only this share above its mean.
const POISSON_EXCESS: f64 = 1e-14;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    Normal,
    Gamma,
    /// Negative binomial, or Poisson if the variance equals the mean.
    Counts,
}

#[derive(Clone, Debug)]
pub(super) struct Spread {
    family: Family,
    pub mean: f64,
    pub sd: f64,
    /// Variance ÷ mean, which is about the size of a large sale; 0 for the normal.
    lump: f64,
    beta: Beta,
    /// The chance of a count of 0.
    nothing: f64,
    /// The last two counts that were worked out afresh, the latest first. A search comes back close to them.
    known: Cell<[Option<(f64, Sides)>; 2]>,
    pub memo: Memo,
}

/// What lies on one side of a point `x`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Losses {
    pub chance: f64,
    /// `E(X − x)⁺` above, `E(x − X)⁺` below.
    pub first: f64,
    /// Half the mean square of the same.
    pub second: f64,
}

/// Means over the positions `y` from just above `r` to `r + Q`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Averages {
    /// `b = E(X − y)⁺`.
    pub owed: f64,
    /// `E(y − X)⁺`.
    pub held: f64,
    /// `p = P(X > y)`.
    pub short: f64,
    /// `1 − p`, to full precision when that is small.
    pub covered: f64,
}

impl Spread {
    pub fn new(family: Family, mean: f64, variance: f64) -> Self {
        let mut spread = Self {
            family,
            mean,
            sd: variance.sqrt(),
            lump: 0.0,
            beta: Beta::default(),
            nothing: 0.0,
            known: Cell::default(),
            memo: Memo::default(),
        };
        match family {
            Family::Normal => {}
            // Demand that is never negative and averages 0 is always 0.
            _ if mean == 0.0 || variance == 0.0 => spread.sd = 0.0,
            Family::Gamma => {
                spread.lump = variance / mean;
                spread.beta = Beta::new(mean / spread.lump, 1.0, 0.0);
            }
            Family::Counts => {
                let excess = (variance / mean - 1.0).max(POISSON_EXCESS);
                spread.lump = 1.0 + excess;
                spread.beta = Beta::new(mean / excess, excess / spread.lump, 1.0 / spread.lump);
                spread.nothing = (-spread.beta.b * excess.ln_1p()).exp();
            }
        }
        spread
    }

    /// 1 for counts, and 0 for demand that divides without end.
    pub fn unit(&self) -> f64 {
        f64::from(u8::from(self.family == Family::Counts))
    }

    fn sides(&self, x: f64) -> Sides {
        let excess = x - self.mean;
        match self.family {
            _ if self.sd == 0.0 => Sides::from_below(f64::from(u8::from(excess >= 0.0)), 0.0),
            Family::Normal => {
                let tail = normal_tail(excess.abs() / self.sd);
                let from = if excess >= 0.0 { Sides::from_above } else { Sides::from_below };
                from(tail.chance, self.sd * tail.density)
            }
            _ if self.is_out_of_reach(excess) => Sides::from_above(0.0, 0.0),
            Family::Gamma if x > 0.0 => self.memo.at(x, || self.worked_out(x)),
            Family::Counts if x >= 0.0 => self.memo.at(x, || {
                self.recalled(x).unwrap_or_else(|| self.note(x, self.summed(x).unwrap_or_else(|| self.worked_out(x))))
            }),
            _ => Sides::from_below(0.0, 0.0),
        }
    }

    /// Whether Bernstein's inequality leaves next to no chance of this much above the mean. The top of a large order is
    /// mostly so far out, and this takes no logarithm.
    fn is_out_of_reach(&self, excess: f64) -> bool {
        let scale = self.lump - 0.5 * self.unit();
        excess > 0.0 && excess * excess > 2.0 * NO_CHANCE * (self.sd * self.sd + scale * excess)
    }

    fn worked_out(&self, x: f64) -> Sides {
        let (excess, p) = (x - self.mean, self.beta.p);
        let sides = match self.family {
            Family::Counts => self.beta.sides(x + 1.0, (x + 1.0) * p, (excess + 1.0) * p),
            _ => self.beta.sides(ENDLESS, x / self.lump, excess / self.lump),
        };
        Sides { weight: sides.weight * self.lump, ..sides }
    }

    fn note(&self, x: f64, sides: Sides) -> Sides {
        self.known.set([Some((x, sides)), self.known.get()[0]]);
        sides
    }

    /// From a known point at `x`, or a few counts away.
    fn recalled(&self, x: f64) -> Option<Sides> {
        let can_step = self.sd < STEPPED_SD && self.beta.is_exact_at(x + MOST_STEPS + 1.0);
        let reach = if can_step { MOST_STEPS.min(0.5 * x) } else { 0.0 };
        let known = self.known.get();
        let distance = |index: usize| known[index].map_or(f64::INFINITY, |(at, _)| (x - at).abs());
        let index = usize::from(distance(1) < distance(0));
        let (at, from) = known[index].filter(|_| distance(index) <= reach)?;
        self.known.set([known[index], known[1 - index]]);
        let steps = (x - at).abs() as u32;
        if steps == 0 || f64::from(steps) != (x - at).abs() {
            return (x == at).then_some(from);
        }
        // The weight at a count, in lumps, is its chance times `start + growth·count`, and the next count's times that count.
        let (start, growth) = (self.mean * self.beta.p, self.beta.q);
        let (mut weight, mut passed) = (from.weight / self.lump, 0.0);
        for step in (0..steps).map(f64::from) {
            let count = if x > at { at + step + 1.0 } else { at - step };
            let (near, far) = if x > at { (count, start + growth * count) } else { (start + growth * count, count) };
            let inverse = 1.0 / near;
            passed += weight * inverse;
            weight *= far * inverse;
        }
        let passed = passed.copysign(x - at);
        let sides = Sides { below: from.below + passed, above: from.above - passed, weight: weight * self.lump };
        // A tail that is mostly used up has lost its digits.
        (from.weight > 0.0 && sides.below > 0.1 * from.below && sides.above > 0.1 * from.above).then_some(sides)
    }

    /// None where that would be slow, or leave too few digits of the upper tail.
    fn summed(&self, x: f64) -> Option<Sides> {
        if x >= SUMMED {
            return None;
        }
        let (start, growth) = (self.mean * self.beta.p, self.beta.q);
        let (mut chance, mut below) = (self.nothing, self.nothing);
        for count in (0..x as u32).map(f64::from) {
            chance *= (start + growth * count) / (count + 1.0);
            below += chance;
        }
        let weight = chance * (start + growth * x) * self.lump;
        (below < 1.0 - 1e-9).then(|| Sides::from_below(below, weight))
    }

    pub fn above(&self, x: f64) -> Losses {
        self.losses(x, 1.0)
    }

    /// Above `x` if `side` is 1, and below if it is −1. Stein's identity gives all three families the same form.
    fn losses(&self, x: f64, side: f64) -> Losses {
        let (sides, gap) = (self.sides(x), self.mean - x);
        let chance = if side > 0.0 { sides.above } else { sides.below };
        let square = (gap * gap + self.sd * self.sd) * chance + side * sides.weight * (gap + self.lump);
        Losses { chance, first: (sides.weight + side * gap * chance).max(0.0), second: 0.5 * square.max(0.0) }
    }

    /// `E min(X, most)`.
    pub fn capped_mean(&self, most: f64) -> f64 {
        let sides = self.sides(most);
        (self.mean * sides.below - sides.weight).max(0.0) + most * sides.above
    }

    pub fn averages(&self, reorder_point: f64, quantity: f64) -> Averages {
        let unit = self.unit();
        let margin = reorder_point - self.mean + 0.5 * (quantity + unit);
        // The smaller side keeps its digits, and gives the other.
        let side = if margin >= 0.0 { 1.0 } else { -1.0 };
        let (low, high) = (self.losses(reorder_point, side), self.losses(reorder_point + quantity, side));
        let (rise, chance_rise) = (high.first - low.first, high.chance - low.chance);
        let smooth_over =
            if self.family == Family::Normal { self.sd } else { self.sd.max(self.lump).min(reorder_point) };
        let (loss, chance) = if quantity <= (0.01 * smooth_over).max(1e-6 * self.sd).max(unit) {
            // Over so narrow a range the differences would be noise, and the Euler–Maclaurin formula is exact enough.
            let bend = side * chance_rise * (quantity - unit / quantity) / 12.0;
            (0.5 * (low.first + high.first) + bend, 0.5 * (low.chance + high.chance - unit * chance_rise / quantity))
        } else {
            (side * (low.second - high.second) / quantity, -side * rise / quantity)
        };
        // Whole positions lie half a unit above the range's, on average.
        let loss = (loss + 0.5 * unit * rise / quantity).max(0.0);
        let chance = (chance + unit * chance_rise / quantity).clamp(0.0, 1.0);
        if side > 0.0 {
            Averages { owed: loss, held: loss + margin, short: chance, covered: 1.0 - chance }
        } else {
            Averages { owed: loss - margin, held: loss, short: 1.0 - chance, covered: chance }
        }
    }
}
