//! Demand during a lead time, and how much of it a reorder point fails to cover.

use super::{DAYS_PER_WEEK, DAYS_PER_YEAR, Demand, Distribution, Inputs};
use statrs::consts::SQRT_2PI;
use statrs::function::{erf::erfc, gamma};
use std::f64::consts::FRAC_1_SQRT_2;

/// Above this shape the incomplete gamma function is slow and loses digits, and its expansion is good to 1e-10.
const LARGE_SHAPE: f64 = 1e4;
/// Normal demand that is negative more often than this is worth a warning.
const OFTEN_NEGATIVE: f64 = 0.05;

#[derive(Clone, Copy, Debug)]
pub struct LeadTimeDemand {
    /// `μ`, units.
    pub mean: f64,
    /// `s`, units.
    pub sd: f64,
    distribution: Distribution,
}

/// What lies beyond the reorder point `μ + k·s`, in standard deviations.
#[derive(Clone, Copy, Debug)]
pub struct Tail {
    /// The loss function, `B/s`.
    pub loss: f64,
    /// Minus its slope in `k`: for a known distribution, the chance of a shortage.
    pub chance: f64,
    /// Its curvature in `k`: the density.
    pub density: f64,
}

impl LeadTimeDemand {
    pub fn new(inputs: &Inputs, days: f64) -> Self {
        Self::of(inputs, inputs.demand, days)
    }

    /// With `demand` in place of the inputs' own.
    pub(super) fn of(inputs: &Inputs, demand: Demand, days: f64) -> Self {
        let per_day = demand.per_year / DAYS_PER_YEAR;
        let mean = per_day * days;
        let variance = demand.sd_per_week.powi(2) * days / DAYS_PER_WEEK + (per_day * inputs.lead_time.sd_days).powi(2);
        // Demand that is never negative and averages 0 is always 0.
        let always_zero = demand.distribution == Distribution::Gamma && mean == 0.0;
        Self { mean, sd: if always_zero { 0.0 } else { variance.sqrt() }, distribution: demand.distribution }
    }

    /// Units of safety stock for each 1 of `k`. Certain demand counts it in plain units, so that a reorder point away
    /// from the mean can still be expressed.
    pub fn scale(&self) -> f64 {
        if self.sd > 0.0 { self.sd } else { 1.0 }
    }

    pub fn tail(&self, k: f64) -> Tail {
        if self.sd == 0.0 {
            return whole_tail(k);
        }
        match self.distribution {
            Distribution::Normal => normal_tail(k),
            Distribution::DistributionFree => worst_tail(k),
            Distribution::Gamma => gamma_tail((self.mean / self.sd).powi(2), k),
        }
    }

    /// `B = E(X − r)⁺`, units a cycle.
    pub fn shortage(&self, k: f64) -> f64 {
        self.scale() * self.tail(k).loss
    }

    /// `P(X ≤ r)`; for an unknown distribution, the least it can be.
    pub fn cycle_service(&self, k: f64) -> f64 {
        if self.sd > 0.0 && self.distribution == Distribution::DistributionFree {
            if k > 0.0 { 1.0 / (1.0 + k.powi(-2)) } else { 0.0 }
        } else {
            1.0 - self.tail(k).chance
        }
    }

    pub fn is_often_negative(&self) -> bool {
        self.chance_of_negative() > OFTEN_NEGATIVE
    }

    /// The chance that a normal distribution with this mean and spread is below zero.
    pub fn chance_of_negative(&self) -> f64 {
        if self.sd > 0.0 { normal_tail(self.mean / self.sd).chance } else { 0.0 }
    }
}

/// The tail when demand is sure to be on one side of the reorder point.
fn whole_tail(k: f64) -> Tail {
    Tail { loss: (-k).max(0.0), chance: if k < 0.0 { 1.0 } else { 0.0 }, density: 0.0 }
}

pub(super) fn normal_tail(k: f64) -> Tail {
    let density = (-0.5 * k * k).exp() / SQRT_2PI;
    let chance = 0.5 * erfc(k * FRAC_1_SQRT_2);
    Tail { loss: (density - k * chance).max(0.0), chance, density }
}

/// The bound of Gallego and Moon (1993), written so that neither sign of `k` cancels.
fn worst_tail(k: f64) -> Tail {
    let root = (1.0 + k * k).sqrt();
    let loss = if k >= 0.0 { 0.5 / (root + k) } else { 0.5 * (root - k) };
    Tail { loss, chance: loss / root, density: 0.5 / root.powi(3) }
}

fn gamma_tail(shape: f64, k: f64) -> Tail {
    let excess = k / shape.sqrt();
    let x = shape * (1.0 + excess);
    if !(x > 0.0 && x.is_finite()) {
        return whole_tail(k);
    }
    // `weight` is xᵃ·e⁻ˣ/(Γ(a)·√a), the step between the two incomplete gamma functions in `B`.
    let (chance, weight) = if shape < LARGE_SHAPE {
        let weight = (shape * x.ln() - x - gamma::ln_gamma(shape)).exp() / shape.sqrt();
        (gamma::checked_gamma_ur(shape, x).unwrap_or(0.0).max(0.0), weight)
    } else {
        large_gamma_tail(shape, excess)
    };
    Tail { loss: (weight - k * chance).max(0.0), chance, density: weight / (1.0 + excess) }
}

/// `t − ln(1 + t)`, without cancelling near 0.
pub(super) fn log_gap(t: f64) -> f64 {
    if t.abs() < 1e-3 { t * t * (0.5 - t * (1.0 / 3.0 - t * (0.25 - t / 5.0))) } else { t - t.ln_1p() }
}

/// Temme's uniform expansion, to its second term.
fn large_gamma_tail(shape: f64, t: f64) -> (f64, f64) {
    let eta = (2.0 * log_gap(t)).sqrt().copysign(t);
    let normal = normal_tail(eta * shape.sqrt());
    if normal.density == 0.0 {
        return (normal.chance, 0.0);
    }
    let first = -1.0 / 3.0 + eta * (1.0 / 12.0 - eta * (2.0 / 135.0 - eta / 864.0));
    let second = -1.0 / 540.0 - eta / 288.0;
    let chance = normal.chance + normal.density * (first + second / shape) / shape.sqrt();
    (chance, normal.density * (-1.0 / (12.0 * shape)).exp())
}
