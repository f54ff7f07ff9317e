//! The demand that is coming, and how far to trust it, from one item's history. `docs/forecast.md` gives the reasons.

mod band;
mod blend;
mod lag;
mod level;
mod method;
pub(super) mod one_offs;
mod season;
mod spread;

pub use band::Coming;
pub(super) use method::Method;
pub use one_offs::OneOff;

use crate::model::SMALLEST;
use crate::table::Period;
use blend::Blend;
use spread::Spread;

/// Older sales would count for next to nothing.
const LONGEST_YEARS: usize = 10;
/// Sales with at most this many periods for each are regular, and with more are intermittent (Syntetos and Boylan).
const REGULAR_GAP: f64 = 1.32;
/// An item is new until it has this many periods of history.
const NEW_PERIODS: usize = 8;
/// A first sale, or two, may be a launch or a rare order. So until sales prove regular, this many empty periods,
/// divided by the number with sales, are counted before the first.
const EMPTY_BEFORE: f64 = 12.0;
/// An item has stopped after a year in which this many periods with sales were to be expected, and none came.
const MISSED_SALES: f64 = 8.0;
/// A plan may still be in use after this many days, or one period of up to a month, so errors are measured up to that
/// late. If demand will by then have risen, this share of the rise is planned for, and of its square added to the variance.
const STALE_DAYS: f64 = 21.0;
const SHARE_OF_RISE: f64 = 1.0 / 3.0;
/// No forecast is below this share of the item's mean.
const LEAST_SHARE: f64 = 1e-4;
/// Whole sales are counted if no more than this are expected, or usually sold at once. Counts vary at least as much as
/// Poisson's, so they do not suit steadier sales of more than a few.
const MOST_COUNTED: f64 = 50.0;
const FEW: f64 = 5.0;
/// A forecast is called seasonal when less than this share of it ignores the season, and rising or falling from this
/// change in a year.
const SEASONAL_BELOW: f64 = 0.2;
const CLEAR_GROWTH: f64 = 0.1;
/// It is also called rising when it is lifted by this share for having run low.
const CLEAR_LAG: f64 = 0.02;

/// What a plan must provide for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Need {
    /// The rate and its spread, as a scenario takes them.
    pub per_year: f64,
    pub sd_per_week: f64,
    /// Whether counts suit it better than gamma.
    pub is_counted: bool,
    pub year_ahead: f64,
    pub method: Method,
    /// How many of the latest periods are unknown.
    pub unknown_since: usize,
}

impl Need {
    fn nothing(method: Method) -> Self {
        Self { per_year: 0.0, sd_per_week: 0.0, is_counted: false, year_ahead: 0.0, method, unknown_since: 0 }
    }

    /// Over the next `cover_days`.
    pub fn over(cover_days: f64, history: &[Option<f64>], period: Period) -> Self {
        Forecast::new(history, period).map_or_else(Self::nothing, |forecast| forecast.need(cover_days / period.days()))
    }
}

pub(super) struct Forecast {
    period: Period,
    /// From about the first sale, and never negative.
    sales: Vec<Option<f64>>,
    /// How many periods have sales, and how many there are for each.
    selling: usize,
    gap: f64,
    is_whole: bool,
    blend: Blend,
}

impl Forecast {
    /// An error is why no demand is expected. What comes before the first sale, zero or unknown, makes no difference.
    pub fn new(history: &[Option<f64>], period: Period) -> Result<Self, Method> {
        let year = period.per_year() as usize;
        let history = &history[history.len().saturating_sub(LONGEST_YEARS * year.max(4))..];
        let is_sale = |sold: &Option<f64>| sold.is_some_and(|sold| sold >= SMALLEST);
        let first = history.iter().position(is_sale).ok_or(Method::NeverSold)?;
        let selling = history.iter().filter(|sold| is_sale(sold)).count();
        let known = history[first..].iter().flatten().count();
        let silent = history.iter().rev().take_while(|sold| !is_sale(sold)).flatten().count();
        if silent >= year && silent as f64 * (selling - 1) as f64 >= MISSED_SALES * (known - silent) as f64 {
            return Err(Method::Stopped);
        }

        let gap = known as f64 / selling as f64;
        let is_regular = selling > 2 && gap <= REGULAR_GAP;
        let empty = if is_regular { 0 } else { f64::max(gap - 1.0, EMPTY_BEFORE / selling as f64).round() as usize };
        let since = history[first..].iter().map(|sold| sold.map(|sold| sold.max(0.0)));
        let sales: Vec<Option<f64>> = std::iter::repeat_n(Some(0.0), empty.min(first)).chain(since).collect();
        let is_whole = sales.iter().flatten().all(|sold| *sold == (*sold as u64) as f64);
        Ok(Self { period, blend: Blend::new(&sales, year, selling, gap), sales, selling, gap, is_whole })
    }

    /// The next `periods`, at most a year of them.
    pub fn coming(&self, periods: usize) -> Vec<Coming> {
        let (mut spread, mut measured) = (Spread::new(self, 0..1, 1), 0);
        let each = |skipped: usize| {
            // Errors grow slowly with distance, so they are measured afresh only as it doubles.
            if skipped > 2 * measured && skipped < self.longest_reach() {
                (spread, measured) = (Spread::new(self, skipped..skipped + 1, 1), skipped);
            }
            let mean = self.expected(skipped, 1.0);
            Coming::new(mean, spread.variance(mean))
        };
        (0..periods).map(each).collect()
    }

    /// Over `cover` periods.
    fn need(&self, cover: f64) -> Need {
        let year = self.period.per_year();
        // The cover is NaN if the item's lead time is incomplete, which its scenario will then say.
        let cover = if cover > 1.0 { cover.min(year) } else { 1.0 };
        let stale = (STALE_DAYS / self.period.days()).round() as usize;
        let now = self.expected(0, cover) / cover;
        let rise = (1..=stale).map(|skipped| self.expected(skipped, cover) / cover - now).fold(0.0, f64::max);
        let mean = self.sales.iter().flatten().sum::<f64>() / self.sales.len() as f64;
        let periods = (cover.round() as usize).min(self.longest_reach());
        let spread = Spread::new(self, 0..stale.min(self.longest_reach()) + 1, periods);
        let rate = (now + SHARE_OF_RISE * rise).max(LEAST_SHARE * mean).max(SMALLEST) * (1.0 + spread.lag);

        let measured = spread.variance(rate * periods as f64);
        // Beyond what can be measured, errors are taken to be halfway between independent and lasting.
        let unmeasured = (cover.round() / periods as f64).sqrt();
        let variance = measured / periods as f64 * unmeasured + SHARE_OF_RISE * rise * rise * cover;
        let is_small = rate * cover <= MOST_COUNTED && variance <= MOST_COUNTED * rate;
        let sd_per_week = (variance / self.period.weeks()).sqrt();
        Need {
            per_year: rate * year,
            sd_per_week: if sd_per_week < SMALLEST { 0.0 } else { sd_per_week },
            is_counted: self.is_whole && is_small && (variance >= rate || rate * cover <= FEW),
            year_ahead: self.expected(0, year),
            method: self.method(spread.lag),
            unknown_since: self.sales.iter().rev().take_while(|sold| sold.is_none()).count(),
        }
    }

    fn expected(&self, skipped: usize, periods: f64) -> f64 {
        self.blend.expected(self.sales.len(), skipped, periods)
    }

    /// Errors further ahead than this are too few, or made with a season that had seen them.
    fn longest_reach(&self) -> usize {
        (self.sales.len() / 3).min(self.period.per_year() as usize / 2).max(1)
    }

    fn method(&self, lag: f64) -> Method {
        match self.blend.growth() {
            _ if self.blend.plain_share() < SEASONAL_BELOW => Method::Seasonal,
            _ if self.gap * (self.selling as f64) < NEW_PERIODS as f64 - 0.5 => Method::New,
            _ if self.gap > REGULAR_GAP => Method::Intermittent,
            growth if growth > CLEAR_GROWTH || lag > CLEAR_LAG => Method::Rising,
            growth if growth < -CLEAR_GROWTH => Method::Falling,
            _ => Method::Level,
        }
    }
}
