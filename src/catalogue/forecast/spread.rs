//! How wrong a forecast is likely to be, from how wrong it has been.

use super::blend::Blend;

/// Errors count for less by a factor of e in this many years.
const MEMORY_YEARS: f64 = 3.0;
/// The history's own variance counts as this many errors, made before all the others.
const PRIOR_ERRORS: f64 = 2.0;
/// Variance is in proportion to demand, and above the usual level grows faster, by this further power.
const BUSY_POWER: f64 = 0.5;
/// The largest of a few sales understates the next. With `n` sales, the variance beyond `SMALL_SALES` times the mean is
/// raised by `UNSEEN_SALES / (n + 1)` of itself.
const UNSEEN_SALES: f64 = 6.0;
const SMALL_SALES: f64 = 2.0;

/// The errors of a forecast's total over some periods.
pub(super) struct Spread {
    /// The squared error for each unit sold.
    for_each_unit: f64,
    /// The usual total.
    usual: f64,
}

impl Spread {
    /// Of the total over `periods`, starting `skipped` after the forecast was made. `sales` hold at least one sale.
    pub fn new(sales: &[Option<f64>], blend: &Blend, year: usize, skipped: usize, periods: usize) -> Self {
        let memory = (-1.0 / (MEMORY_YEARS * year as f64)).exp();
        // Errors made before the season was known say little about a forecast that follows it.
        let first_year_weight = (3.0 * blend.plain_share()).min(1.0);
        let (length, known) = (periods as f64, || sales.iter().flatten());
        let count = known().count() as f64;
        let mean = known().sum::<f64>() / count;
        // A few periods may agree by chance, so one more is counted that misses by the whole mean.
        let variance = known().fold(mean * mean / count, |sum, sold| sum + (sold - mean).powi(2)) / count;
        let mut weight = PRIOR_ERRORS * first_year_weight;
        let (mut squares, mut units) = (weight * variance * length * (1.0 + length / count), weight * mean * length);

        for (start, window) in sales.windows(periods).enumerate().skip(skipped + 1) {
            let Some(sold) = window.iter().copied().sum::<Option<f64>>() else { continue };
            let error = sold - blend.expected(start - skipped, skipped, length);
            if !error.is_nan() {
                let own = if start - skipped <= year { first_year_weight } else { 1.0 };
                squares = squares * memory + own * error * error;
                units = units * memory + own * sold;
                weight = weight * memory + own;
            }
        }
        Self { for_each_unit: squares / units, usual: units / weight }
    }

    /// Of a total whose forecast is `expected`, for an item with `selling` periods of sales.
    pub fn variance(&self, expected: f64, selling: usize, is_whole: bool) -> f64 {
        let seen = self.for_each_unit * expected * (expected / self.usual).max(1.0).powf(BUSY_POWER);
        let of_large_sales = if is_whole { (seen - SMALL_SALES * expected).max(0.0) } else { seen };
        seen + of_large_sales * UNSEEN_SALES / (selling + 1) as f64
    }
}
