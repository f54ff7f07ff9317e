//! Averages of what was counted, with 95% intervals by batch means.

use super::events::{Moment, World};
use super::{Rule, Tally};
use crate::model::{Cost, Scenario};
use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, StudentsT};

/// Neighbouring years share stock and orders, so years are pooled into this many nearly independent batches.
const BATCHES: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub mean: f64,
    /// None with a single batch.
    pub interval: Option<Interval>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    scenario: Scenario,
    crash_cost: f64,
    yearly: Vec<Tally>,
    batches: Vec<Tally>,
    pub path: Vec<Moment>,
    /// On hand less backorders, as counting began and as it ended.
    pub opening_stock: f64,
    pub closing_stock: f64,
}

impl Outcome {
    pub(super) fn new(scenario: &Scenario, rule: &Rule, yearly: Vec<Tally>, world: World) -> Self {
        let count = yearly.len().min(BATCHES);
        let batch =
            |index: usize| Tally::sum(&yearly[index * yearly.len() / count..(index + 1) * yearly.len() / count]);
        Self {
            scenario: scenario.clone(),
            crash_cost: scenario.crash_cost(rule.policy.lead_time_days),
            batches: (0..count).map(batch).collect(),
            yearly,
            opening_stock: world.opening_stock,
            closing_stock: world.net_stock(),
            path: world.path,
        }
    }

    pub fn total(&self) -> Tally {
        Tally::sum(&self.batches)
    }

    pub fn years(&self) -> f64 {
        self.total().years
    }

    pub fn yearly_costs(&self) -> Vec<f64> {
        self.yearly.iter().map(|tally| tally.cost(&self.scenario, self.crash_cost).total / tally.years).collect()
    }

    /// Money a year.
    pub fn cost(&self, part: &dyn Fn(&Cost) -> f64) -> Estimate {
        self.per_year(&|tally| part(&tally.cost(&self.scenario, self.crash_cost)))
    }

    pub fn per_year(&self, count: &dyn Fn(&Tally) -> f64) -> Estimate {
        self.ratio(count, &|tally| tally.years)
    }

    pub fn fill_rate(&self) -> Estimate {
        self.share(&|tally| tally.sold, &|tally| tally.demanded)
    }

    pub fn cycle_service(&self) -> Estimate {
        self.share(&|tally| tally.deliveries_in_time, &|tally| tally.deliveries)
    }

    /// With nothing to take a share of, service is perfect unless someone went short.
    fn share(&self, part: &dyn Fn(&Tally) -> f64, whole: &dyn Fn(&Tally) -> f64) -> Estimate {
        let total = self.total();
        if whole(&total) == 0.0 {
            return Estimate { mean: f64::from(u8::from(total.backordered + total.lost == 0.0)), interval: None };
        }
        let Estimate { mean, interval } = self.ratio(part, whole);
        Estimate {
            mean: mean.min(1.0),
            interval: interval.map(|ends| Interval { low: ends.low.clamp(0.0, 1.0), high: ends.high.min(1.0) }),
        }
    }

    fn ratio(&self, top: &dyn Fn(&Tally) -> f64, bottom: &dyn Fn(&Tally) -> f64) -> Estimate {
        let (total, count) = (self.total(), self.batches.len() as f64);
        let mean = top(&total) / bottom(&total);
        let squares: f64 = self.batches.iter().map(|batch| (top(batch) - mean * bottom(batch)).powi(2)).sum();
        let interval = StudentsT::new(0.0, 1.0, count - 1.0).ok().map(|student| {
            let half = student.inverse_cdf(0.975) * (squares * count / (count - 1.0)).sqrt() / bottom(&total);
            Interval { low: mean - half, high: mean + half }
        });
        Estimate { mean, interval }
    }
}
