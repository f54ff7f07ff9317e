//! Both tails of the negative binomial and gamma distributions, at any size and in bounded time.
//!
//! Each is an incomplete beta function `I_q(a, b)`: counts have `a = x + 1`, and the gamma is the limit `a → ∞`. A
//! shelf's figures are differences of differences of these, so they need more digits, and at larger sizes, than statrs
//! keeps.

use crate::model::demand::{log_gap, normal_tail};
use statrs::consts::{LN_SQRT_2PI, SQRT_2PI};
use statrs::function::gamma::ln_gamma;

/// Stands for an infinite parameter.
pub(super) const ENDLESS: f64 = 1e150;
/// With both parameters above this, the saddle-point formula is good to 1e-8.
const LARGE: f64 = 2000.0;
const MOST_TERMS: u32 = 400;
const PRECISION: f64 = 1e-14;

/// How a distribution divides at a point `x`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sides {
    /// `P(X ≤ x)`.
    pub below: f64,
    /// `P(X > x)`.
    pub above: f64,
    /// `E[X − μ; X > x]`, from which the loss functions follow. [`Beta::sides`] gives it in units of variance ÷ mean.
    pub weight: f64,
}

impl Sides {
    pub fn from_below(below: f64, weight: f64) -> Self {
        Self { below, above: (1.0 - below).max(0.0), weight }
    }

    pub fn from_above(above: f64, weight: f64) -> Self {
        Self { below: (1.0 - above).max(0.0), above, weight }
    }
}

/// `I_q(a, b)` as a function of `a`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Beta {
    pub b: f64,
    pub q: f64,
    /// `1 − q`, which subtracting would lose.
    pub p: f64,
    stirling: f64,
}

impl Beta {
    pub fn new(b: f64, q: f64, p: f64) -> Self {
        Self { b, q, p, stirling: stirling_error(b) }
    }

    /// Whether [`Self::sides`] keeps every digit up to this `a`.
    pub fn is_exact_at(&self, a: f64) -> bool {
        a.min(self.b) <= LARGE
    }

    /// `ap` is `a·p`, which stays finite as `a` does not, and `excess` is `a·p − b·q`.
    pub fn sides(&self, a: f64, ap: f64, excess: f64) -> Sides {
        let Self { b, q, p, stirling } = *self;
        // Loader's (2000) form of `qᵃ·pᵇ/B(a, b)`, in which nothing large cancels.
        let ratio = (ap + b * p) / b;
        let mut deviance = b * if ratio < 0.5 { ratio - 1.0 - ratio.ln() } else { log_gap(excess / b) };
        let mut correction = -stirling;
        if a < ENDLESS {
            deviance += a * log_gap((-excess / a).max(-1.0));
            correction += stirling_error(a + b) - stirling_error(a);
        }
        let spread = (b / (1.0 + b / a)).sqrt();
        let weight = spread / SQRT_2PI * (correction - deviance).exp();
        if weight == 0.0 || weight.is_nan() {
            Sides::from_below(f64::from(u8::from(excess > 0.0)), 0.0)
        } else if !self.is_exact_at(a) {
            saddle_point(deviance, excess / spread, (a - b) / (a + b) / spread, weight)
        } else if excess > 3.0 * q {
            let fraction = if a < ENDLESS { fraction(a, b * q, q, excess) } else { gamma_fraction(b, excess) };
            Sides::from_above(weight / fraction, weight)
        } else {
            Sides::from_below((weight / fraction(b, ap, p, -excess)).clamp(0.0, 1.0), weight)
        }
    }
}

/// `ln n!` less Stirling's formula for it.
fn stirling_error(n: f64) -> f64 {
    if n < 15.0 {
        return ln_gamma(n + 1.0) - (n + 0.5) * n.ln() + n - LN_SQRT_2PI;
    }
    let inverse = 1.0 / n;
    let t = inverse * inverse;
    inverse * (1.0 / 12.0 - t * (1.0 / 360.0 - t * (1.0 / 1260.0 - t * (1.0 / 1680.0 - t / 1188.0))))
}

/// Lugannani and Rice (1980). `score` is the distance from the mean in standard deviations.
fn saddle_point(deviance: f64, score: f64, skew: f64, weight: f64) -> Sides {
    let root = (2.0 * deviance).sqrt();
    let shift = if score.abs() < 1e-4 { -skew / 3.0 } else { 1.0 / score - 1.0 / root.copysign(score) };
    let normal = normal_tail(root);
    if score >= 0.0 {
        Sides::from_above((normal.chance + normal.density * shift).max(0.0), weight)
    } else {
        Sides::from_below((normal.chance - normal.density * shift).max(0.0), weight)
    }
}

/// The continued fraction of DiDonato and Morris (1992) for `I_x(a, b)`, given `b·x` and `excess = a·(1 − x) − b·x`.
fn fraction(a: f64, bx: f64, x: f64, excess: f64) -> f64 {
    let mut inverse = 1.0 / (a + 1.0);
    continued(a * inverse * (excess + 1.0), |m| {
        let (rising, falling) = (a + (m - 1.0), m * (bx - m * x) * inverse);
        let numerator = rising * inverse * (rising * x + bx) * falling;
        inverse = 1.0 / (a + 2.0 * m + 1.0);
        (numerator, m + falling + (a + m) * inverse * (excess + 1.0 + m * (2.0 - x)))
    })
}

/// Its limit for the upper tail of a gamma distribution, which is Legendre's, and takes half the arithmetic.
fn gamma_fraction(shape: f64, excess: f64) -> f64 {
    continued(excess + 1.0, |m| (m * (shape - m), excess + 1.0 + 2.0 * m))
}

/// `start + n₁/(d₁ + n₂/(d₂ + …))`, where `term` gives the `m`th numerator and denominator.
fn continued(start: f64, mut term: impl FnMut(f64) -> (f64, f64)) -> f64 {
    let (mut tops, mut bottoms) = ([1.0, start], [0.0, 1.0]);
    // The determinant of the last two convergents, which measures their difference without a division.
    let mut gap = 1.0;
    // Two terms at a time, since the tests cost as much as a term.
    for pair in 1..=MOST_TERMS / 2 {
        let m = f64::from(2 * pair);
        let ((odd_over, odd_under), (over, under)) = (term(m - 1.0), term(m));
        let advance = |[before, last]: [f64; 2]| {
            let odd = odd_under * last + odd_over * before;
            [odd, under * odd + over * last]
        };
        (tops, bottoms, gap) = (advance(tops), advance(bottoms), gap * (odd_over * over).abs());
        if gap <= PRECISION * (tops[1] * bottoms[0]).abs() {
            break;
        }
        if bottoms[1].abs() > 1e100 {
            (tops, bottoms, gap) = (tops.map(|top| top * 1e-100), bottoms.map(|bottom| bottom * 1e-100), gap * 1e-200);
        }
    }
    tops[1] / bottoms[1]
}
