//! Demand as a stream of events. It has a random generator of its own, so every policy can meet the same customers.

use super::{History, Settings};
use crate::model::digits::figure;
use crate::model::{DAYS_PER_WEEK, DAYS_PER_YEAR, Scenario, WEEKS_PER_YEAR};
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Exp1, Gamma};
use rand_pcg::Pcg64Mcg;
use serde::{Deserialize, Serialize};
use std::f64::consts::E;

/// With more counted customers a year than this, smooth demand lets them flow instead.
const MOST_COUNTED: f64 = 20_000.0;
/// On a shelf, smooth demand with fewer large sales a day than this comes as separate sales.
const FEW_SALES: f64 = 2.0;
/// Gamma sales smaller than this share of a large one merge into a steady trickle.
const TRICKLE: f64 = 1e-3;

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

    /// Those that differ in `scenario`. With counts, smooth and lumpy demand are both the counted demand of the formula.
    pub fn offered(scenario: &Scenario) -> &'static [Self] {
        if Self::Smooth.is_counted_in(scenario) { &Self::ALL[..2] } else { &Self::ALL }
    }

    pub fn label_in(self, scenario: &Scenario) -> &'static str {
        if self.is_counted_in(scenario) { "Counted: whole units, in sales of random size" } else { self.label() }
    }

    /// Whether this gives the counted demand of the scenario's shelf.
    pub fn is_counted_in(self, scenario: &Scenario) -> bool {
        scenario.is_counted()
            && (self == Self::Lumpy || (self == Self::Smooth && counted_customers(scenario) <= MOST_COUNTED))
    }

    /// Where this process cannot have the scenario's variance.
    pub fn mismatches(self, scenario: &Scenario, lead_time_days: f64) -> Vec<String> {
        let sd = (scenario.variance_per_day() * DAYS_PER_WEEK).sqrt();
        let poisson_sd = (scenario.demand.per_year / WEEKS_PER_YEAR).sqrt();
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
        if self == Self::Smooth && scenario.is_counted() && !self.is_counted_in(scenario) {
            notes.push(
                "There are too many customers to follow quickly, so demand flows with the same mean and variance. \
                 Lumpy demand counts them one by one."
                    .to_owned(),
            );
        }
        if lead_time_days == 0.0 && scenario.lead_time.sd_days > 0.0 {
            notes.push(
                "A lead time of 0 cannot vary without going negative, so every delivery is immediate.".to_owned(),
            );
        }
        notes
    }
}

/// Variance ÷ mean.
fn lump(scenario: &Scenario) -> f64 {
    scenario.variance_per_day() * DAYS_PER_YEAR / scenario.demand.per_year
}

/// How many arrive in a year if demand is counted.
fn counted_customers(scenario: &Scenario) -> f64 {
    let excess = lump(scenario) - 1.0;
    scenario.demand.per_year * if excess > 0.0 { excess.ln_1p() / excess } else { 1.0 }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Demand {
    /// One customer wants this many units.
    Sale(f64),
    /// From now on, demand flows at this many units a year.
    Flow(f64),
}

enum Source {
    Steady {
        rate: f64,
    },
    Varying {
        step: f64,
        rates: Gamma<f64>,
    },
    Arriving {
        per_year: f64,
        mean_size: Option<f64>,
    },
    /// Customers who each take a logarithmically distributed number of units, which makes demand negative binomial.
    Counted {
        per_year: f64,
        lump: f64,
    },
    /// The gamma process: sales of size `lump·x` at the rate `e⁻ˣ/x`. Of those `proposed` a year, some are dropped.
    Jumping {
        proposed: f64,
        lump: f64,
        trickle: f64,
    },
    Recorded {
        step: f64,
        sales: Vec<f64>,
    },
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
        let (lump, has_shelf) = (lump(scenario), scenario.shelf().is_some());
        let variance = if scenario.is_counted() { variance.max(mean) } else { variance };
        let source = match settings.process {
            process if process.is_counted_in(scenario) => {
                Source::Counted { per_year: counted_customers(scenario), lump }
            }
            Process::Poisson => Source::Arriving { per_year: mean, mean_size: None },
            _ if variance == 0.0 => Source::Steady { rate: mean },
            Process::Lumpy => {
                Source::Arriving { per_year: 2.0 * mean * mean / variance, mean_size: Some(variance / (2.0 * mean)) }
            }
            // A flow would spread one large sale over many orders.
            Process::Smooth if has_shelf && mean / lump < FEW_SALES * DAYS_PER_YEAR => {
                let proposed = mean / lump * (1.0 / E - TRICKLE.ln());
                Source::Jumping { proposed, lump, trickle: -mean * (-TRICKLE).exp_m1() }
            }
            Process::Smooth => {
                // A short lead time needs several steps, or demand within it would vary too little.
                let shortest = scenario.lead_time.minimum_days();
                let steps = (7.0 / shortest).ceil().clamp(if has_shelf { 4.0 } else { 1.0 }, 8.0);
                let step = 1.0 / (DAYS_PER_YEAR * steps);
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
            Source::Arriving { per_year, .. } | Source::Counted { per_year, .. } => per_year,
            Source::Jumping { proposed, .. } => proposed,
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
            Source::Counted { per_year, lump } => {
                self.clock += wait(&mut self.random) / per_year;
                (self.clock, Demand::Sale(logarithmic(*lump, &mut self.random)))
            }
            Source::Jumping { trickle, .. } if index == 0 => (0.0, Demand::Flow(*trickle)),
            Source::Jumping { proposed, lump, .. } => {
                self.clock += wait(&mut self.random) / proposed;
                (self.clock, Demand::Sale(lump * gamma_jump(&mut self.random)))
            }
        }
    }
}

fn wait(random: &mut Pcg64Mcg) -> f64 {
    Exp1.sample(random)
}

/// Kemp's (1981) method: a geometric number whose own parameter is drawn first.
fn logarithmic(lump: f64, random: &mut Pcg64Mcg) -> f64 {
    if lump <= 1.0 {
        return 1.0;
    }
    let stops = lump.powf(-random.random::<f64>());
    1.0 + (wait(random) / -(-stops).ln_1p()).floor()
}

/// Proposes a size at the rate `1/x` up to 1 and `e⁻ˣ` beyond, then thins that to `e⁻ˣ/x`. A dropped sale is 0.
fn gamma_jump(random: &mut Pcg64Mcg) -> f64 {
    let place = random.random::<f64>() * (1.0 / E - TRICKLE.ln());
    let size = if place < 1.0 / E { 1.0 + wait(random) } else { (1.0 / E - place).exp() };
    let kept = if size > 1.0 { 1.0 / size } else { (-size).exp() };
    if random.random::<f64>() < kept { size } else { 0.0 }
}
