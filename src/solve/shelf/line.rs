//! Searches along one decision, which may move freely or in steps. Each takes a bounded number of trials.

use crate::model::{whole_above, whole_below};

/// Stands for an infinite logarithm in [`Line::crossing`].
pub(super) const FAR: f64 = 50.0;
/// Within this of 0, the secant method needs two more trials. Any after those are chasing rounding error.
const NEAR: f64 = 1e-4;
/// Steps below this share of a modest distance are as good as none, however close a crossing must be.
const SLIGHT_STEP: f64 = 1e-6;
/// A valley that takes more steps than this to narrow has a kink or a rough floor, and its height is known less finely.
const PATIENT_STEPS: u32 = 8;
const ROUGHEST_HEIGHT: f64 = 1e-5;
/// A bottom below this share of the stride was found too coarsely, and is looked for again this often.
const FAR_BELOW: f64 = 0.3;
const MOST_RESCALINGS: u32 = 6;
const MOST_TRIALS: u32 = 100;
const GOLDEN: f64 = 0.381_966_011_250_105;

/// The values that a decision may take.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    pub least: f64,
    pub most: f64,
    /// What they are multiples of; 0 if they need not be.
    pub step: f64,
}

/// A valley is found when its place or its height is known to these shares, and a crossing when the excess is no
/// further below 0 than `close`. Cost goes as the square of its own slope, so a slope within `flat` of 0 is as good as 0.
#[derive(Clone, Copy)]
pub(super) struct Precision {
    pub place: f64,
    pub height: f64,
    pub close: f64,
    pub flat: f64,
}

/// Fine enough for a sweep to draw a smooth curve.
pub(super) const FINE: Precision = Precision { place: 2e-4, height: 1e-8, close: 1e-8, flat: 0.0 };

/// Enough to choose between lead times.
pub(super) const FAIR: Precision = Precision { place: 1e-3, height: 2e-5, close: 1e-4, flat: 4e-3 };

/// Enough to tell whether a lead time is in the running.
pub(super) const ROUGH: Precision = Precision { place: 0.08, height: 2e-3, close: 2e-2, flat: 3e-2 };

/// A place on the line, and a function's value there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    pub at: f64,
    pub value: f64,
}

pub(super) struct Crossing {
    /// The least place with no excess; none if even the greatest has some.
    pub at: Option<f64>,
    /// Where the excess would be 0 if there were no steps, and no greatest place.
    pub estimate: f64,
    /// The distance over which the excess falls by 1, to start the next search with.
    pub reach: f64,
}

impl Line {
    pub fn new(least: f64, most: f64, step: f64) -> Self {
        if step == 0.0 {
            return Self { least, most, step };
        }
        Self { least: whole_above(least / step) * step, most: whole_below(most / step) * step, step }
    }

    pub fn is_empty(&self) -> bool {
        self.least > self.most
    }

    pub fn nearest(&self, place: f64) -> f64 {
        let place = if self.step > 0.0 { (place / self.step).round() * self.step } else { place };
        place.max(self.least).min(self.most)
    }

    /// Where a falling `excess` comes down to 0, by the secant method kept inside a bracket. `scale` is a modest
    /// distance to move, and `reach` a guess at [`Crossing::reach`].
    pub fn crossing(
        &self,
        guess: f64,
        scale: f64,
        mut reach: f64,
        precision: Precision,
        excess: &mut dyn FnMut(f64) -> f64,
    ) -> Crossing {
        let (mut short, mut enough, mut last) = (None::<Point>, None::<Point>, None::<Point>);
        let (mut at, mut stride, mut moves) = (self.nearest(guess), 2.0 * scale, [f64::INFINITY; 2]);
        let (mut close, mut near) = (precision.close, 0);
        let is_smooth = self.step <= SLIGHT_STEP.max(0.5 * close) * scale;
        for trial in 0..MOST_TRIALS {
            let value = excess(at);
            let here = Point { at, value: if value.is_nan() { FAR } else { value.clamp(-FAR, FAR) } };
            let is_short = here.value > 0.0;
            *(if is_short { &mut short } else { &mut enough }) = Some(here);
            let secant = last.filter(|last| last.value.abs().max(here.value.abs()) < FAR);
            let secant = secant.map(|last| (at - last.at) / (last.value - here.value));
            let secant = secant.filter(|reach| *reach > 0.0 && reach.is_finite());
            reach = secant.unwrap_or(reach);
            last = Some(here);

            let grain = self.step.max(1e-8 * scale).max(1e-15 * at.abs());
            let low = short.map_or(self.least, |point| point.at + grain);
            let high = enough.map_or(self.most, |point| point.at - grain);
            let is_at_end = if is_short { at >= self.most } else { at <= self.least };
            let is_bracketed = short.is_some() && enough.is_some();
            near += u32::from(here.value.abs() < NEAR);
            if near > 2 && is_smooth && close < NEAR {
                close = (4.0 * close.max(here.value.abs())).min(NEAR);
            }
            let is_close = enough.is_some_and(|point| point.value >= if is_smooth { -close } else { 0.0 });
            if is_at_end || is_close || (is_bracketed && high - low < -0.5 * grain) {
                break;
            }
            let mut change = reach * (here.value + 0.5 * close);
            if is_bracketed {
                let is_inside = (low - grain..=high + grain).contains(&(at + change));
                if secant.is_none() || !is_inside || change.abs() > 0.5 * moves[0] {
                    change = 0.5 * (low + high) - at;
                }
            } else {
                let is_lost = (trial > 0 && secant.is_none()) || trial > 8;
                change = if is_lost { stride } else { change.abs().min(stride) }.copysign(change);
                stride = stride.max(3.0 * change.abs());
            }
            let next = self.nearest((at + change + 0.5 * self.step).max(low).min(high));
            (moves, at) = ([moves[1], (next - at).abs()], next);
        }
        let estimate = match (short, enough) {
            (Some(short), Some(enough)) => {
                enough.at + (enough.at - short.at) * enough.value / (short.value - enough.value)
            }
            (Some(short), None) => at + (reach * short.value).min(2.0 * scale),
            _ => at,
        };
        Crossing { at: enough.map(|point| point.at), estimate, reach }
    }

    /// The bottom of the valley that `start` lies in. `stride` is a modest distance to move.
    pub fn valley(&self, start: f64, stride: f64, precision: Precision, height: &mut dyn FnMut(f64) -> f64) -> Point {
        let mut probe = |place: f64| {
            let at = self.nearest(place);
            Point { at, value: height(at).min(f64::INFINITY) }
        };
        let (mut best, mut distance) = (probe(start), stride.max(self.step));
        let (mut left, mut right) = (best, best);
        for _ in 0..MOST_TRIALS {
            if right.at == best.at && best.at < self.most {
                right = probe(best.at + distance.max(precision.place * best.at));
                if right.value < best.value {
                    (left, best, distance) = (best, right, 2.0 * distance);
                }
            } else if left.at == best.at && best.at > self.least {
                // The low end is neared by ratios, since cost can turn sharply there.
                let room = best.at - self.least;
                let next = best.at - distance.min(0.8 * room).max(self.step);
                left = probe(if room < 0.05 * stride { self.least } else { next });
                if left.value < best.value || left.value == f64::INFINITY && best.value == f64::INFINITY {
                    (right, best, distance) = (best, left, 2.0 * distance);
                }
            } else {
                break;
            }
        }
        self.narrow([left, best, right], stride, precision, &mut probe)
    }

    /// [`Self::valley`], searched again on its own scale for as long as the bottom lies far below the stride.
    pub fn lowland(
        &self,
        start: f64,
        mut stride: f64,
        precision: Precision,
        height: &mut dyn FnMut(f64) -> f64,
    ) -> Point {
        let mut bottom = self.valley(start, stride, precision, height);
        for _ in 0..MOST_RESCALINGS {
            if bottom.at <= self.least + self.step || bottom.at > FAR_BELOW * stride {
                break;
            }
            stride = 0.8 * bottom.at;
            bottom = Self { most: bottom.at, ..*self }.valley(bottom.at, stride, precision, height);
        }
        bottom
    }

    /// Brent's method, from a bracket whose middle point is the lowest.
    fn narrow(
        &self,
        bracket: [Point; 3],
        stride: f64,
        precision: Precision,
        probe: &mut dyn FnMut(f64) -> Point,
    ) -> Point {
        let [mut left, mut best, mut right] = bracket;
        let (mut second, mut third) = if left.value < right.value { (left, right) } else { (right, left) };
        let (mut moves, mut height) = ([f64::INFINITY; 2], precision.height);
        for step in 0..MOST_TRIALS {
            if step > PATIENT_STEPS && height < ROUGHEST_HEIGHT {
                height *= 10.0;
            }
            let grain = self.step.max(precision.place * best.at.max(stride));
            let (behind, ahead) = (best.at - left.at, right.at - best.at);
            // Two points of one height may have a deep valley between them.
            let has_three = step > 0 || behind.min(ahead) > 0.0;
            let is_flat = has_three && left.value.max(right.value) - best.value <= height * best.value.abs();
            if behind.max(ahead) <= 1.5 * grain || is_flat || !best.value.is_finite() {
                break;
            }
            let wider = if ahead > behind { ahead } else { -behind };
            let mut change = vertex(best, second, third);
            if behind.min(ahead) == 0.0 {
                change = 0.0;
            } else if !(change > -behind && change < ahead && change.abs() < 0.5 * moves[0]) {
                change = GOLDEN * wider;
            }
            let room = if change > 0.0 { ahead } else { behind };
            let size = change.abs().min(room - grain).max(grain);
            change = if room > 1.5 * grain && change != 0.0 { size.copysign(change) } else { grain.copysign(wider) };
            moves = [moves[1], change.abs()];

            let next = probe(best.at + change);
            if next.value < best.value {
                *(if change > 0.0 { &mut left } else { &mut right }) = best;
                (third, second, best) = (second, best, next);
            } else {
                *(if change > 0.0 { &mut right } else { &mut left }) = next;
                if next.value < second.value {
                    (third, second) = (second, next);
                } else if next.value < third.value {
                    third = next;
                }
            }
        }
        best
    }
}

/// How far from `best` the parabola through three points turns.
fn vertex(best: Point, second: Point, third: Point) -> f64 {
    let (near, far) = (second.at - best.at, third.at - best.at);
    let (near_rise, far_rise) = (far * (second.value - best.value), near * (third.value - best.value));
    0.5 * (far * near_rise - near * far_rise) / (near_rise - far_rise)
}
