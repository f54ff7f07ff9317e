//! A seeded discrete-event simulation of both parties. It counts what happens and never calls the cost formula.

mod customers;
mod events;
mod outcome;
mod plant;
mod shelf;
mod tally;

pub use customers::Process;
pub use events::Moment;
pub use outcome::{Estimate, Interval, Outcome};
pub use tally::Tally;

use crate::model::digits::figure;
use crate::model::{DAYS_PER_YEAR, Policy, Problems, Scenario};
use customers::Customers;
use events::World;
use serde::{Deserialize, Serialize};

pub const MOST_YEARS: u32 = 100_000;
/// A run expected to take more events than this is refused.
const MOST_EVENTS: f64 = 1e8;
/// Lots on their way or unpaid at one time, which are held in memory.
const MOST_OPEN_LOTS: f64 = 1e5;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub years: u32,
    pub seed: u64,
    pub process: Process,
}

impl Default for Settings {
    fn default() -> Self {
        Self { years: 500, seed: 1, process: Process::Smooth }
    }
}

impl Settings {
    /// Checks settings as people give them; what is left out keeps its default.
    pub fn new(years: Option<f64>, seed: Option<f64>, process: Option<&str>) -> Result<Self, Problems> {
        let (mut settings, mut problems) = (Self::default(), Problems::default());
        let is_whole_in = |value: f64, least: f64, most: f64| value.fract() == 0.0 && (least..=most).contains(&value);
        match years {
            Some(years) if is_whole_in(years, 2.0, f64::from(MOST_YEARS)) => settings.years = years as u32,
            Some(_) => problems.add("simulate.years", "Enter a whole number of years from 2 to 100,000."),
            None => {}
        }
        match seed {
            Some(seed) if is_whole_in(seed, 0.0, 1e15) => settings.seed = seed as u64,
            Some(_) => problems.add("simulate.seed", "Enter a whole number from 0 to 1e15."),
            None => {}
        }
        match process.map(|key| Process::ALL.into_iter().find(|process| process.key() == key)) {
            Some(Some(process)) => settings.process = process,
            Some(None) => problems.add("simulate.process", "Choose smooth, poisson or lumpy."),
            None => {}
        }
        problems.into_result().map(|()| settings)
    }
}

/// How the retailer orders, and how its customers behave.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rule {
    pub policy: Policy,
    /// `β`, the chance that a customer who meets an empty shelf waits.
    pub backorder_fraction: f64,
}

/// Demand that really happened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub period_years: f64,
    pub sales: Vec<f64>,
}

/// Runs for `settings.years` after a warm-up that is not counted. `progress` is told the share done.
pub fn run(
    scenario: &Scenario,
    rule: &Rule,
    settings: &Settings,
    progress: &mut dyn FnMut(f64),
) -> Result<Outcome, Problems> {
    let policy = rule.policy;
    let (years, cycle) = (f64::from(settings.years), policy.order_quantity / scenario.demand.per_year);
    let cycle = checks_per_year(scenario).map_or(cycle, |checks| cycle.max(1.0 / checks));
    let lead_time = policy.lead_time_days / DAYS_PER_YEAR;
    let settling = 2.0 * (lead_time + scenario.credit.period_years + cycle * f64::from(policy.shipments));
    let warm_up = settling.ceil().min(years);
    let customers = Customers::random(scenario, settings);
    check_size(scenario, rule, years + warm_up, customers.events_per_year())?;

    let mut world = World::new(scenario, rule, customers, settings.seed);
    world.advance_to(warm_up)?;
    world.record_path((6.0 * cycle).max(2.0 * lead_time).min(years));
    let mut tallies = Vec::with_capacity(settings.years as usize);
    for year in 1..=settings.years {
        tallies.push(world.advance_to(warm_up + f64::from(year))?);
        if year.is_multiple_of(settings.years.div_ceil(100)) {
            progress(f64::from(year) / years);
        }
    }
    Ok(Outcome::new(scenario, rule, tallies, world))
}

/// Runs once through `history`, starting with a full shelf.
pub fn replay(scenario: &Scenario, rule: &Rule, history: &History) -> Result<Outcome, Problems> {
    let years = history.period_years * history.sales.len() as f64;
    if !(years > 0.0 && history.sales.iter().all(|sales| sales.is_finite())) {
        return Err(Problems::one("history", "There is no history to replay. Give at least one period of sales."));
    }
    check_size(scenario, rule, years, 1.0 / history.period_years)?;
    let mut world = World::new(scenario, rule, Customers::recorded(history), Settings::default().seed);
    world.record_path(years);
    let tally = world.advance_to(years)?;
    Ok(Outcome::new(scenario, rule, vec![tally], world))
}

fn checks_per_year(scenario: &Scenario) -> Option<f64> {
    scenario.shelf().filter(|_| !scenario.is_watched()).map(|shelf| DAYS_PER_YEAR / shelf.review_days)
}

/// One for each lot, or one at each check.
fn most_orders_per_year(scenario: &Scenario, rule: &Rule) -> f64 {
    (scenario.demand.per_year / rule.policy.order_quantity).min(checks_per_year(scenario).unwrap_or(f64::INFINITY))
}

fn check_size(scenario: &Scenario, rule: &Rule, years: f64, demand_events_per_year: f64) -> Result<(), Problems> {
    let orders_per_year = most_orders_per_year(scenario, rule);
    let open_years =
        (rule.policy.lead_time_days + scenario.lead_time.sd_days) / DAYS_PER_YEAR + scenario.credit.period_years;
    if orders_per_year * open_years > MOST_OPEN_LOTS {
        return Err(Problems::one(
            "policy.order_quantity",
            "Over 100,000 lots would be on their way or unpaid at once. Use a larger order.",
        ));
    }
    let checks = years * checks_per_year(scenario).unwrap_or(0.0);
    if checks > MOST_EVENTS {
        return Err(Problems::one(
            "shelf.review_days",
            "This run needs over 100,000,000 checks. Simulate fewer years, or enter 0 for a check after every sale.",
        ));
    }
    let events = checks + years * (demand_events_per_year + 4.0 * orders_per_year);
    if events > MOST_EVENTS {
        let message = format!(
            "This run needs about {} events, and the limit is 100,000,000. Simulate fewer years, or choose smooth \
             demand.",
            figure(events, 1)
        );
        return Err(Problems::one("simulate.years", message));
    }
    Ok(())
}
