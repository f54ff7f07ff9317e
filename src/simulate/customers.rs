//! Demand as a stream of events. It has a random generator of its own, so every policy can meet the same customers.

use super::{History, Settings};
use crate::model::digits::figure;
use crate::model::{DAYS_PER_YEAR, Scenario, WEEKS_PER_YEAR};
use rand::SeedableRng;
use rand_distr::{Distribution, Exp1, Gamma};
use rand_pcg::Pcg64Mcg;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Process {
    /// A flow whose rate is drawn afresh each day from a gamma distribution.
    Smooth,
    /// Customers arrive at random and take one unit each.
    Poisson,
    /// Customers arrive at random and take exponentially distributed amounts.
    Lumpy,
}

impl Process {
    pub const ALL: [Self; 3] = [Self::Smooth, Self::Poisson, Self::Lumpy];

    pub fn key(self) -> &'static str {
        ["smooth", "poisson", "lumpy"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Smooth: a daily flow", "Poisson: one unit at a time", "Lumpy: sales of random size"][self as usize]
    }

    /// Where this process cannot have the scenario's variance.
    pub fn mismatches(self, scenario: &Scenario, lead_time_days: f64) -> Vec<String> {
        let (sd, poisson_sd) = (scenario.demand.sd_per_week, (scenario.demand.per_year / WEEKS_PER_YEAR).sqrt());
        let mut notes = Vec::new();
        if self == Self::Poisson && (sd - poisson_sd).abs() > 0.01 * poisson_sd {
            notes.push(format!(
                "Poisson demand cannot match this scenario: its weekly standard deviation is always the root of the \
                 weekly mean, {}, where the scenario has {}. Smooth and lumpy demand match both.",
                figure(poisson_sd, 3),
                figure(sd, 3)
            ));
        }
        if self == Self::Lumpy && sd == 0.0 {
            notes.push("Lumpy demand cannot match a weekly variation of 0, so demand flows evenly instead.".to_owned());
        }
        if lead_time_days == 0.0 && scenario.lead_time.sd_days > 0.0 {
            notes.push(
                "A lead time of 0 cannot vary without going negative, so every delivery is immediate.".to_owned(),
            );
        }
        notes
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Demand {
    /// One customer wants this many units.
    Sale(f64),
    /// From now on, demand flows at this many units a year.
    Flow(f64),
}

enum Source {
    Steady { rate: f64 },
    Varying { step: f64, rates: Gamma<f64> },
    Arriving { per_year: f64, mean_size: Option<f64> },
    Recorded { step: f64, sales: Vec<f64> },
}

pub(super) struct Customers {
    source: Source,
    random: Pcg64Mcg,
    served: usize,
    clock: f64,
}

impl Customers {
    pub fn random(scenario: &Scenario, settings: &Settings) -> Self {
        let (mean, variance) = (scenario.demand.per_year, scenario.demand.sd_per_week.powi(2) * WEEKS_PER_YEAR);
        let source = match settings.process {
            Process::Poisson => Source::Arriving { per_year: mean, mean_size: None },
            _ if variance == 0.0 => Source::Steady { rate: mean },
            Process::Lumpy => {
                Source::Arriving { per_year: 2.0 * mean * mean / variance, mean_size: Some(variance / (2.0 * mean)) }
            }
            Process::Smooth => {
                // A short lead time needs several steps, or demand within it would vary too little.
                let shortest = scenario.lead_time.minimum_days();
                let step = 1.0 / (DAYS_PER_YEAR * (7.0 / shortest).ceil().min(8.0));
                let rates = Gamma::new(mean * mean * step / variance, variance / (mean * step));
                rates.map_or(Source::Steady { rate: mean }, |rates| Source::Varying { step, rates })
            }
        };
        Self::new(source, settings.seed)
    }

    pub fn recorded(history: &History) -> Self {
        Self::new(Source::Recorded { step: history.period_years, sales: history.sales.clone() }, 0)
    }

    fn new(source: Source, seed: u64) -> Self {
        Self { source, random: Pcg64Mcg::seed_from_u64(seed), served: 0, clock: 0.0 }
    }

    pub fn events_per_year(&self) -> f64 {
        match self.source {
            Source::Steady { .. } => 0.0,
            Source::Varying { step, .. } | Source::Recorded { step, .. } => 1.0 / step,
            Source::Arriving { per_year, .. } => per_year,
        }
    }

    /// The next event and its time in years, which is infinite when nothing more will happen.
    pub fn next_event(&mut self) -> (f64, Demand) {
        let index = self.served;
        self.served += 1;
        match &self.source {
            Source::Steady { rate } => (if index == 0 { 0.0 } else { f64::INFINITY }, Demand::Flow(*rate)),
            Source::Varying { step, rates } => (index as f64 * step, Demand::Flow(rates.sample(&mut self.random))),
            Source::Recorded { step, sales } => match sales.get(index) {
                Some(sold) => (index as f64 * step, Demand::Flow(sold.max(0.0) / step)),
                None => (f64::INFINITY, Demand::Flow(0.0)),
            },
            Source::Arriving { per_year, mean_size } => {
                let mut draw = || -> f64 { Exp1.sample(&mut self.random) };
                self.clock += draw() / per_year;
                (self.clock, Demand::Sale(mean_size.map_or(1.0, |mean| mean * draw())))
            }
        }
    }
}
