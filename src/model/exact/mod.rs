//! The exact figures of a policy on a shelf, as `docs/shelf.md` derives them.

mod arrival;
mod beta;
mod memo;
mod spread;

use super::{DAYS_PER_YEAR, Scenario};
use memo::Memo;
pub(crate) use spread::Family;
use spread::Spread;
use std::cell::OnceCell;
use std::rc::Rc;

/// A check after every sale is the limit of short intervals. This share of the time in which demand's spread changes
/// is short enough for seven digits, and long enough to keep them.
const SHORT_INTERVAL: f64 = 1e-3;
/// Demand this much smaller than a large sale holds one sale at most.
const ONE_SALE: f64 = 1e-6;
/// The points that a search remembers of each `X`, and of `Y`, which all its lead times share.
const LEAD_SLOTS: usize = 32;
const REVIEW_SLOTS: usize = 256;

/// What depends on the reorder point, with its change for each unit that the reorder point rises.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Levels {
    /// `u`, the share of demand not met from the shelf.
    pub unfilled: f64,
    /// `I`, units.
    pub on_hand: f64,
    pub unfilled_fall: f64,
    pub on_hand_rise: f64,
}

/// Demand at one lead time and review interval.
#[derive(Clone, Debug)]
pub(crate) struct Exact {
    /// `X(L)`, `X(L + R/2)` and `X(L + R)`. For a very short interval, the first and last stand a little further out.
    spreads: [Spread; 3],
    is_instant: bool,
    family: Family,
    /// The mean of `Y`, and its variance ÷ mean.
    review: (f64, f64),
    review_spread: OnceCell<Rc<Spread>>,
}

impl Exact {
    pub fn new(scenario: &Scenario, family: Family, days: f64, review_days: f64) -> Self {
        let per_day = scenario.demand.per_year / DAYS_PER_YEAR;
        let lump = (scenario.variance_per_day() / per_day).max(f64::from(u8::from(family == Family::Counts)));
        // A lead time of 0 cannot vary, unless demand may be negative too.
        let can_vary = days > 0.0 || family == Family::Normal;
        let lateness = if can_vary { (per_day * scenario.lead_time.sd_days).powi(2) } else { 0.0 };
        // From here on, time is measured in the units that sell in it.
        let (lead, review) = (per_day * days, per_day * review_days);
        let variance = |mean: f64| lump * mean + lateness;
        let middle = lead + 0.5 * review;
        let sd = variance(middle).sqrt();
        let steady_for = match family {
            Family::Normal if sd > 0.0 => sd.min(sd * sd / lump),
            _ if lateness > 0.0 => sd.min(middle * sd * sd / lateness),
            _ => sd.max(SHORT_INTERVAL * lump),
        };
        let shortest = (SHORT_INTERVAL * steady_for).max(1e-9 * (middle + per_day));
        let is_instant = review < shortest;
        let start = if is_instant { (middle - 0.5 * shortest).max(0.0) } else { lead };
        let spread = |mean: f64| Spread::new(family, mean, variance(mean));
        // Sales of one unit, watched, never overshoot.
        let is_one_by_one = family == Family::Counts && lump == 1.0;
        Self {
            spreads: [spread(start), spread(middle), spread(start + review.max(shortest))],
            is_instant,
            family: if family == Family::Counts { family } else { Family::Gamma },
            review: (if is_one_by_one { review } else { review.max(ONE_SALE * lump) }, lump),
            review_spread: OnceCell::new(),
        }
    }

    /// Makes it quick to come back to a point. `other` is the same demand and shelf at another lead time.
    pub fn remember(&mut self, other: Option<&Self>) {
        self.spreads.iter_mut().for_each(|spread| spread.memo = Memo::new(LEAD_SLOTS));
        self.review_spread = match other {
            Some(other) => other.review_spread.clone(),
            None => self.new_review(Memo::new(REVIEW_SLOTS)).into(),
        };
    }

    /// `Y`, which the fill rate alone does not need.
    fn review(&self) -> &Spread {
        self.review_spread.get_or_init(|| self.new_review(Memo::default()))
    }

    fn new_review(&self, memo: Memo) -> Rc<Spread> {
        let (mean, lump) = self.review;
        let mut spread = Spread::new(self.family, mean, mean * lump);
        spread.memo = memo;
        Rc::new(spread)
    }

    /// The mean and standard deviation of `X(L + R)`.
    pub fn exposed(&self) -> (f64, f64) {
        (self.spreads[2].mean, self.spreads[2].sd)
    }

    /// `Q̄ = Q·E Y / E min(Y, Q)`.
    pub fn mean_order(&self, quantity: f64) -> f64 {
        let review = self.review();
        let ordered = review.capped_mean(quantity).min(quantity).min(review.mean);
        if ordered > 0.0 { quantity * (review.mean / ordered) } else { quantity }
    }

    /// `p(L)`: the chance that stock has already run out when an order placed at a check could arrive.
    pub fn already_short(&self, reorder_point: f64, quantity: f64) -> f64 {
        self.spreads[0].averages(reorder_point, quantity).short
    }

    /// `u` alone.
    pub fn unfilled(&self, reorder_point: f64, quantity: f64) -> f64 {
        self.at_ends(reorder_point, quantity).unfilled
    }

    pub fn levels(&self, reorder_point: f64, quantity: f64) -> Levels {
        let ends = self.at_ends(reorder_point, quantity);
        // The ends of an instant lie close on either side of its middle, unless it starts at 0.
        if self.is_instant && self.spreads[0].mean > 0.0 {
            return ends;
        }
        let middle = self.spreads[1].averages(reorder_point, quantity);
        let simpson = |ends: f64, middle: f64| if self.is_instant { middle } else { (ends + 2.0 * middle) / 3.0 };
        Levels {
            on_hand: simpson(ends.on_hand, middle.held),
            on_hand_rise: simpson(ends.on_hand_rise, middle.covered),
            ..ends
        }
    }

    /// The levels, with stock as the mean of its first and last values.
    fn at_ends(&self, reorder_point: f64, quantity: f64) -> Levels {
        let [start, _, end] = &self.spreads;
        let (first, last) = (start.averages(reorder_point, quantity), end.averages(reorder_point, quantity));
        let demand = end.mean - start.mean;
        let (unfilled, fall) = if first.held < first.owed {
            (1.0 - (first.held - last.held) / demand, first.covered - last.covered)
        } else {
            ((last.owed - first.owed) / demand, last.short - first.short)
        };
        Levels {
            // Normal demand can be negative, and a varying lead time thins the far tail as time goes on.
            unfilled: unfilled.clamp(0.0, 1.0),
            on_hand: 0.5 * (first.held + last.held),
            unfilled_fall: fall / demand,
            on_hand_rise: 0.5 * (first.covered + last.covered),
        }
    }

    /// The share of deliveries that find someone waiting. Below `negligible`, it may be overstated.
    pub fn risk(&self, reorder_point: f64, quantity: f64, mean_order: f64, levels: &Levels, negligible: f64) -> f64 {
        let runs_out = levels.unfilled_fall * mean_order;
        let lead = &self.spreads[usize::from(self.is_instant)];
        if runs_out < negligible {
            // No order leaves the position below `r`.
            let most = runs_out + lead.above(reorder_point).chance;
            if most < negligible {
                return most.max(0.0);
            }
        }
        let too_low = arrival::chance_too_low(self.review(), lead, reorder_point + quantity, quantity, runs_out);
        (runs_out + too_low).clamp(0.0, 1.0)
    }
}
