//! A forecast without a season and two with one, weighted by their past errors. It can say what it would have expected
//! at any earlier time, which is what its errors are measured from.

use super::level::{self, FIT_MEMORY_YEARS, Level, TREND_YEARS};
use super::season;

/// More periods than this for each one with a sale is too sparse to show a trend, and this many to show a season
/// unless that cuts the squared error to this share.
const TREND_GAP: f64 = 1.3;
const SEASON_GAP: f64 = 2.0;
const SPARSE_SEASON_ERROR: f64 = 0.4;
/// A season needs this many periods with sales, and in a year.
const FEWEST_SALES: usize = 4;
/// A season gets its full say after this many periods of trial.
const TRIAL_PERIODS: f64 = 4.0;
/// Its weight goes as the share of error that it saves to a power, which grows with the evidence up to this.
const KEENEST: f64 = 4.0;
/// Keeps weights finite when a forecast has made no error at all.
const GREATEST_SAVING: f64 = 1e6;

pub(super) struct Blend {
    year: f64,
    /// The one without a season is first.
    views: Vec<View>,
}

struct View {
    /// The sum of the seasonal indices before each period.
    exposure: Vec<f64>,
    /// As known after 0, 1, … periods. The view without a season has a weight of 1.
    levels: Vec<Level>,
    weights: Vec<f64>,
}

impl Blend {
    /// `gap` is the mean number of periods for each of the `selling` ones that have sales.
    pub fn new(sales: &[Option<f64>], year: usize, selling: usize, gap: f64) -> Self {
        let length = sales.len() + 2 * year + 1;
        let view = |indices: &[f64]| {
            let mut exposure = vec![0.0; length + 1];
            indices.iter().enumerate().for_each(|(time, index)| exposure[time + 1] = exposure[time] + index);
            let levels = level::track(sales, indices, year as f64, gap < TREND_GAP);
            View { exposure, levels, weights: vec![1.0; sales.len() + 1] }
        };
        let mut views = vec![view(&vec![1.0; length])];
        if sales.len() > year && selling.min(year) >= FEWEST_SALES {
            for indices in season::readings(sales, year, length) {
                let mut seasonal = view(&indices);
                seasonal.weigh_against(&views[0], sales, year, gap >= SEASON_GAP);
                views.push(seasonal);
            }
        }
        Self { year: year as f64, views }
    }

    /// The units that were expected, with `known` periods seen, over `periods` that start `skipped` later. They may
    /// reach two years ahead.
    pub fn expected(&self, known: usize, skipped: usize, periods: f64) -> f64 {
        let middle = skipped as f64 + (periods + 1.0) / 2.0;
        let reach = middle / (1.0 + middle / (TREND_YEARS * self.year));
        self.mean_of(known, |view| view.expected(known, skipped, periods, reach))
    }

    /// The share of the latest forecast that ignores the season.
    pub fn plain_share(&self) -> f64 {
        1.0 / self.views.iter().filter_map(|view| view.weights.last()).sum::<f64>()
    }

    /// The change in a year at the latest trend, as a share of the level.
    pub fn growth(&self) -> f64 {
        let known = self.views[0].levels.len() - 1;
        let of = |part: fn(Level) -> f64| self.mean_of(known, |view| part(view.levels[known]));
        self.year * of(|level| level.trend) / of(|level| level.value)
    }

    fn mean_of(&self, known: usize, part: impl Fn(&View) -> f64) -> f64 {
        let (mut sum, mut total) = (0.0, 0.0);
        for view in self.views.iter().filter(|view| view.weights[known] > 0.0) {
            (sum, total) = (sum + view.weights[known] * part(view), total + view.weights[known]);
        }
        sum / total
    }
}

impl View {
    /// `reach` is how many periods' trend is added.
    fn expected(&self, known: usize, skipped: usize, periods: f64, reach: f64) -> f64 {
        let (start, whole) = (known + skipped, periods as usize);
        let [last, next] = [self.exposure[start + whole], self.exposure[start + whole + 1]];
        let exposure = last - self.exposure[start] + (periods - whole as f64) * (next - last);
        let level = self.levels[known];
        let rate = level.value + level.trend * reach;
        // NaN, before anything is known, stays NaN.
        if rate < 0.0 { 0.0 } else { rate * exposure }
    }

    /// The first year made the indices, so only later errors count.
    fn weigh_against(&mut self, plain: &Self, sales: &[Option<f64>], year: usize, is_sparse: bool) {
        let memory = (-1.0 / (FIT_MEMORY_YEARS * year as f64)).exp();
        let (mut own_error, mut plain_error, mut evidence, mut selling) = (0.0, 0.0, 0.0, 0.0);
        self.weights[..=year].fill(0.0);
        for (time, sold) in sales.iter().enumerate().skip(year) {
            if let Some(sold) = *sold {
                let error = |view: &Self| (sold - view.expected(time, 0, 1.0, 1.0)).powi(2);
                own_error = own_error * memory + error(self);
                plain_error = plain_error * memory + error(plain);
                evidence = evidence * memory + 1.0;
                selling += f64::from(sold > 0.0);
            }
            let saving = if plain_error > 0.0 { f64::min(plain_error / own_error, GREATEST_SAVING) } else { 0.0 };
            self.weights[time + 1] = if is_sparse {
                // Zeros foretold in a quiet spell, or one lucky sale, are no evidence of a season.
                let is_clear = selling >= 2.0 && saving * SPARSE_SEASON_ERROR > 1.0;
                if is_clear { (saving * SPARSE_SEASON_ERROR).powi(KEENEST as i32) } else { 0.0 }
            } else {
                saving.powi(f64::min(evidence / 2.0, KEENEST).ceil() as i32) * f64::min(evidence / TRIAL_PERIODS, 1.0)
            };
        }
    }
}
