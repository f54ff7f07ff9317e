//! How wrong a forecast is likely to be, from how wrong it has been.

use super::lag::Lag;
use super::{Forecast, REGULAR_GAP};
use std::ops::Range;

/// Errors count for less by a factor of e in this many years.
const MEMORY_YEARS: f64 = 3.0;
/// The history's own variance counts as this many errors, made before all the others.
const PRIOR_ERRORS: f64 = 2.0;
/// Variance is in proportion to demand, and above the usual level grows faster, by this further power.
const BUSY_POWER: f64 = 0.5;
/// A few sales say little about how much sales differ in size, so geometric sizes with their mean count as this many.
const PRIOR_SALES: f64 = 8.0;
/// The largest of a few sales understates the next. With `n` sales, the variance beyond `SMALL_SALES` times the mean is
/// raised by `UNSEEN_SALES / (n + 1)` of itself.
const UNSEEN_SALES: f64 = 4.0;
const SMALL_SALES: f64 = 2.0;

/// The errors of a forecast's total over some periods.
pub(super) struct Spread<'a> {
    forecast: &'a Forecast,
    /// The squared error for each unit sold.
    for_each_unit: f64,
    /// The usual total.
    usual: f64,
    /// The share by which the forecast has clearly been running low.
    pub lag: f64,
}

impl<'a> Spread<'a> {
    /// Of the total over `periods`, starting each of the `skips` in turn after the forecast was made.
    pub fn new(forecast: &'a Forecast, skips: Range<usize>, periods: usize) -> Self {
        let (Forecast { sales, blend, .. }, year) = (forecast, forecast.period.per_year());
        let memory = (-1.0 / (MEMORY_YEARS * year)).exp();
        // Errors made before the season was known say little about a forecast that follows it.
        let first_year_weight = (3.0 * blend.plain_share()).min(1.0);
        let (length, known) = (periods as f64, || sales.iter().flatten());
        let count = known().count() as f64;
        let mean = known().sum::<f64>() / count;
        // A few periods may agree by chance, so one more is counted that misses by the whole mean.
        let variance = known().fold(mean * mean / count, |sum, sold| sum + (sold - mean).powi(2)) / count;
        let mut weight = PRIOR_ERRORS * first_year_weight;
        let (mut squares, mut units) = (weight * variance * length * (1.0 + length / count), weight * mean * length);

        let mut lag = Lag::new(year);
        for (start, window) in sales.windows(periods).enumerate().skip(skips.start + 1) {
            let Some(sold) = window.iter().copied().sum::<Option<f64>>() else { continue };
            let skipped = (skips.start + start % skips.len()).min(start - 1);
            let expected = blend.expected(start - skipped, skipped, length);
            if !expected.is_nan() {
                let own = if start - skipped <= year as usize { first_year_weight } else { 1.0 };
                squares = squares * memory + own * (sold - expected).powi(2);
                units = units * memory + own * sold;
                weight = weight * memory + own;
                lag.add(expected, sold);
            }
        }

        let selling = forecast.selling as f64;
        let geometric = 2.0 * mean * count / selling - f64::from(forecast.is_whole);
        // Only where most periods are empty is the error mostly the size of a sale.
        let say = (1.0 - selling / count) * PRIOR_SALES / (PRIOR_SALES + selling);
        Self {
            forecast,
            for_each_unit: (squares / units).powf(1.0 - say) * geometric.powf(say),
            usual: units / weight,
            lag: if count <= REGULAR_GAP * selling { lag.share(length) } else { 0.0 },
        }
    }

    /// Of a total whose forecast is `expected`.
    pub fn variance(&self, expected: f64) -> f64 {
        let seen = self.for_each_unit * expected * (expected / self.usual).max(1.0).powf(BUSY_POWER);
        let of_large_sales = if self.forecast.is_whole { (seen - SMALL_SALES * expected).max(0.0) } else { seen };
        seen + of_large_sales * UNSEEN_SALES / (self.forecast.selling + 1) as f64
    }
}
