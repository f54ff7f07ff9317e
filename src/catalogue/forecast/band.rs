//! A period's forecast with its band.

use serde::{Deserialize, Serialize};

/// Nine in ten normal values lie below this many standard deviations.
const TENTH: f64 = 1.281_552;

/// Units in one period. About eight periods in ten fall from `low` to `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Coming {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Coming {
    /// A gamma band, by Wilson and Hilferty's approximation, widened to hold the mean. What is not known is 0.
    pub(in crate::catalogue) fn new(mean: f64, variance: f64) -> Self {
        let mean = mean.max(0.0);
        let ninth = (variance / mean / mean / 9.0).max(0.0);
        let at = |z: f64| mean * (1.0 - ninth + z * ninth.sqrt()).max(0.0).powi(3);
        Self { mean, low: at(-TENTH), high: at(TENTH).max(mean) }
    }
}
