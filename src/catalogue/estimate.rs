//! Demand and its spread from a history, with warnings where the history is a poor guide.

use super::{Catalogue, Item, Marks};
use crate::model::{Distribution, Inputs, LeadTimeDemand};
use crate::table::Period;

/// Fewer periods than this give a standard deviation that is often off by a fifth or more.
const SHORT: usize = 12;
/// Syntetos and Boylan's cut: more periods than this between sales, on average, is intermittent.
const INTERMITTENT: f64 = 1.32;
/// A trend is clear when its slope is this many standard errors, and moves demand by this share of its mean.
const TREND_ERRORS: f64 = 4.0;
const TREND_SHARE: f64 = 0.3;
/// A season is clear when demand correlates this much, and this many standard errors, with a cycle before.
const SEASON_CORRELATION: f64 = 0.4;
const SEASON_ERRORS: f64 = 3.0;
/// A month of normal demand with more spread than this, relative to its mean, is negative one time in twenty.
const WIDE_SPREAD: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Short,
    Intermittent,
    Rising,
    Falling,
    Seasonal,
    Weekly,
}

impl Flag {
    pub fn brief(self) -> &'static str {
        ["short history", "intermittent", "rising trend", "falling trend", "seasonal", "weekday pattern"][self as usize]
    }

    pub fn advice(self) -> &'static str {
        match self {
            Self::Short => "The history has fewer than 12 periods, so both estimates are rough.",
            Self::Intermittent => "Many periods have no sales, which the normal curve describes badly.",
            Self::Rising => {
                "Sales are clearly rising. The model takes demand as level, so this average is too low for the year \
                 ahead."
            }
            Self::Falling => {
                "Sales are clearly falling. The model takes demand as level, so this average is too high for the year \
                 ahead."
            }
            Self::Weekly => {
                "Sales depend on the day of the week, which overstates their variation. With enough history, choose \
                 weekly periods."
            }
            Self::Seasonal => {
                "Sales follow a clear cycle. The model counts that as chance variation, which adds safety stock."
            }
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Estimate {
    /// How many periods are known.
    pub periods: usize,
    /// `D`; none without a period.
    pub per_year: Option<f64>,
    /// `σ`; none without two periods.
    pub sd_per_week: Option<f64>,
    pub flags: Vec<Flag>,
    pub suggested: Distribution,
}

impl Estimate {
    /// The mean and the sample standard deviation, scaled as if periods were independent.
    pub fn new(history: &[Option<f64>], period: Period) -> Self {
        let known = || history.iter().enumerate().filter_map(|(time, sold)| Some((time as f64, (*sold)?)));
        let periods = known().count();
        if periods == 0 {
            return Self::default();
        }
        let count = periods as f64;
        let (middle, mean) = known().fold((0.0, 0.0), |sums, (time, sold)| (sums.0 + time, sums.1 + sold));
        let (middle, mean) = (middle / count, mean / count);
        let (mut squares, mut products, mut times) = (0.0, 0.0, 0.0);
        for (time, sold) in known().map(|(time, sold)| (time - middle, sold - mean)) {
            (squares, products, times) = (squares + sold * sold, products + time * sold, times + time * time);
        }
        // Rounding in the mean must not pass for variation.
        let squares = if squares <= 1e-24 * mean * mean * count { 0.0 } else { squares };
        let sd_per_week = (periods > 1).then(|| (squares / (count - 1.0) / period.weeks()).sqrt());

        let slope = if squares > 0.0 { products / times } else { 0.0 };
        let unexplained = (squares - slope * products).max(0.0);
        let is_sure = slope * slope * times * (count - 2.0) > TREND_ERRORS.powi(2) * unexplained;
        let has_trend = periods >= 6 && is_sure && slope.abs() * count > TREND_SHARE * mean.abs();
        let residual = |time: usize| Some(history[time]? - mean - slope * (time as f64 - middle));
        let repeats_after = |cycle: usize| unexplained > 1e-9 * squares && has_cycle(history.len(), cycle, residual);
        let is_intermittent =
            mean > 0.0 && count > INTERMITTENT * known().filter(|(_, sold)| *sold > 0.0).count() as f64;
        let flags: Vec<Flag> = [
            (periods < SHORT, Flag::Short),
            (is_intermittent, Flag::Intermittent),
            (has_trend, if slope > 0.0 { Flag::Rising } else { Flag::Falling }),
            (repeats_after(period.per_year() as usize), Flag::Seasonal),
            (period == Period::Day && repeats_after(7), Flag::Weekly),
        ]
        .into_iter()
        .filter_map(|(holds, flag)| holds.then_some(flag))
        .collect();

        let per_year = mean * period.per_year();
        let is_wide = sd_per_week.is_some_and(|sd| sd * Period::Month.weeks().sqrt() > WIDE_SPREAD * per_year / 12.0);
        let suggested = match flags.is_empty() {
            _ if mean > 0.0 && (is_intermittent || is_wide) => Distribution::Gamma,
            true => Distribution::Normal,
            false => Distribution::DistributionFree,
        };
        Self { periods, per_year: Some(per_year), sd_per_week, flags, suggested }
    }

    /// The suggestion once the lead time is known, over which normal demand may prove to be often negative.
    pub fn suggested_for(&self, inputs: &Inputs) -> Distribution {
        let is_wide = LeadTimeDemand::new(inputs, inputs.lead_time.minimum_days()).is_often_negative();
        if is_wide { Distribution::Gamma } else { self.suggested }
    }

    pub fn flag_list(&self) -> String {
        self.flags.iter().map(|flag| flag.brief()).collect::<Vec<_>>().join("; ")
    }
}

/// Whether what the trend leaves repeats after `cycle` periods. A slow drift also correlates a cycle on, but more so
/// half a cycle on.
fn has_cycle(length: usize, cycle: usize, residual: impl Fn(usize) -> Option<f64>) -> bool {
    let correlation = |lag: usize| {
        let (mut pairs, mut products, mut early, mut late) = (0.0, 0.0, 0.0, 0.0);
        for (before, after) in (lag..length).filter_map(|time| residual(time - lag).zip(residual(time))) {
            (pairs, products, early, late) =
                (pairs + 1.0, products + before * after, early + before * before, late + after * after);
        }
        (products / f64::sqrt(early * late), pairs)
    };
    if cycle < 2 || length < 2 * cycle {
        return false;
    }
    let (strength, pairs) = correlation(cycle);
    strength > SEASON_CORRELATION && strength * f64::sqrt(pairs) > SEASON_ERRORS && strength > correlation(cycle / 2).0
}

impl Catalogue {
    /// None for a table without history.
    pub fn estimate(&self, item: &Item, marks: &Marks) -> Option<Estimate> {
        self.timeline.as_ref().map(|timeline| Estimate::new(&self.history(item, marks), timeline.period))
    }
}
