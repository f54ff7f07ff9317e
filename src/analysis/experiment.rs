//! A simulation set beside the formula.

use super::differences::Run;
use crate::format::scenario::read_scenario;
use crate::model::{Distribution, Policy, Problems, Proposal, Scenario, Solution, TERMS, digits, shelf_figures};
use crate::simulate::{self, Estimate, History, Interval, Moment, Outcome, Process, Rule, Settings};
use crate::solve::{evaluate, optimum};
use serde::{Deserialize, Serialize};

/// One measure of a policy, simulated and by formula.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// Its path in a result, where it has one: `cost.total`, `cost.terms.ordering`, `service.fill_rate`.
    pub key: String,
    pub label: String,
    pub simulated: f64,
    /// The 95% interval; none for a replay, which happens once.
    pub interval: Option<Interval>,
    pub formula: Option<f64>,
    /// Why the two differ, where they do by more than chance.
    pub difference: Option<String>,
}

impl Figure {
    /// The simulated value, its interval and the formula's value, for a reader.
    pub fn cells(&self, currency: &str) -> [String; 3] {
        let show = |value: f64| match self.key.split('.').next() {
            Some("cost") => digits::cents(value, currency),
            Some("service") => digits::percent(value),
            _ => digits::figure(value, 4),
        };
        let interval = self.interval.map(|ends| format!("{} to {}", show(ends.low), show(ends.high)));
        [show(self.simulated), interval.unwrap_or_default(), self.formula.map(show).unwrap_or_default()]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub policy: Policy,
    pub figures: Vec<Figure>,
}

impl Trial {
    pub fn figure(&self, key: &str) -> Option<&Figure> {
        self.figures.iter().find(|figure| figure.key == key)
    }
}

/// The normal and distribution-free optima, meeting the same customers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Caution {
    pub normal: Trial,
    pub distribution_free: Trial,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub years: f64,
    pub policy: Policy,
    pub figures: Vec<Figure>,
    /// The joint cost of each year.
    pub yearly_costs: Vec<f64>,
    /// The first few order cycles; for a replay, all of it.
    pub stock_path: Vec<Moment>,
    /// None with counted demand, which has no distribution to choose.
    pub caution: Option<Caution>,
    /// Where the simulation cannot match the scenario.
    pub notes: Vec<String>,
}

impl Report {
    /// Each reason for a difference once, after the labels of the figures it explains.
    pub fn differences(&self) -> Vec<(String, &str)> {
        let mut reasons: Vec<(String, &str)> = Vec::new();
        for figure in &self.figures {
            let Some(reason) = figure.difference.as_deref() else { continue };
            match reasons.iter_mut().find(|(_, other)| *other == reason) {
                Some((labels, _)) => *labels += &format!(", {}", figure.label.to_ascii_lowercase()),
                None => reasons.push((figure.label.clone(), reason)),
            }
        }
        reasons
    }
}

/// An experiment as a message for a worker. Each `scenario` is a scenario file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Experiment {
    Simulate { scenario: String, policy: Policy, settings: Settings },
    Replay { scenario: String, history: History },
}

impl Experiment {
    pub fn run(&self, progress: &mut dyn FnMut(f64)) -> Result<Report, Problems> {
        match self {
            Self::Simulate { scenario, policy, settings } => {
                let proposal =
                    Proposal { safety_factor: Some(policy.safety_factor).filter(|k| *k != 0.0), ..policy.proposal() };
                simulate(&read_scenario(scenario.as_bytes())?, Some(&proposal), settings, progress)
            }
            Self::Replay { scenario, history } => replay(&read_scenario(scenario.as_bytes())?, history),
        }
    }
}

/// Simulates `proposal`, or the optimum. `progress` is told the share done.
pub fn simulate(
    scenario: &Scenario,
    proposal: Option<&Proposal>,
    settings: &Settings,
    progress: &mut dyn FnMut(f64),
) -> Result<Report, Problems> {
    let solution = proposal.map_or_else(|| optimum(scenario), |proposal| evaluate(scenario, proposal))?;
    let (process, runs) = (Some(settings.process), if scenario.is_counted() { 1.0 } else { 3.0 });
    let outcome = simulate::run(scenario, &rule(&solution), settings, &mut |share| progress(share / runs))?;
    let mut rival = |distribution: Distribution, stage: f64| -> Result<Trial, Problems> {
        let rival = optimum(&scenario.assuming(distribution))?;
        if rival.policy == solution.policy && distribution == scenario.demand.distribution {
            return Ok(Trial { policy: rival.policy, figures: figures(scenario, &rival, &outcome, process) });
        }
        // Both meet equally patient customers: `β` comes from one demand model, not from each policy's own.
        let rule = rule(&evaluate(scenario, &rival.policy.proposal())?);
        let outcome = simulate::run(scenario, &rule, settings, &mut |share| progress((stage + share) / 3.0))?;
        Ok(Trial {
            policy: rival.policy,
            figures: figures(&scenario.assuming(distribution), &rival, &outcome, process),
        })
    };
    let rivals = (!scenario.is_counted())
        .then(|| (rival(Distribution::Normal, 1.0), rival(Distribution::DistributionFree, 2.0)));
    let mut report = report(scenario, &solution, outcome, process);
    report.notes.extend(settings.process.mismatches(scenario, solution.policy.lead_time_days));
    match rivals {
        None => {}
        Some((Ok(normal), Ok(distribution_free))) => report.caution = Some(Caution { normal, distribution_free }),
        Some((Err(problems), _) | (_, Err(problems))) => {
            report.notes.push(format!("The normal and distribution-free policies were not compared. {problems}"))
        }
    }
    Ok(report)
}

/// Runs the optimum through the demand that really happened.
pub fn replay(scenario: &Scenario, history: &History) -> Result<Report, Problems> {
    let solution = optimum(scenario)?;
    let mut report = report(scenario, &solution, simulate::replay(scenario, &rule(&solution), history)?, None);
    report.notes.push(
        "This replay is in-sample: the policy was fitted to this same history, so it flatters the policy. Each \
         period’s sales are spread evenly over it, missing periods are left out, and the shelf starts full."
            .to_owned(),
    );
    if history.sales.iter().any(|&sales| sales < 0.0) {
        report.notes.push("Periods in which returns exceeded sales are replayed as no demand.".to_owned());
    }
    Ok(report)
}

fn rule(solution: &Solution) -> Rule {
    Rule { policy: solution.policy, backorder_fraction: solution.backorder_fraction }
}

fn report(scenario: &Scenario, solution: &Solution, outcome: Outcome, process: Option<Process>) -> Report {
    let keeps = scenario
        .shelf()
        .and_then(|shelf| shelf.life_days)
        .map(|_| "The shelf life limits the policy, but nothing spoils in the simulation.".to_owned());
    Report {
        years: outcome.years(),
        policy: solution.policy,
        figures: figures(scenario, solution, &outcome, process),
        yearly_costs: outcome.yearly_costs(),
        stock_path: outcome.path,
        caution: None,
        notes: Vec::from_iter(keeps),
    }
}

/// `process` is none for a replay.
fn figures(scenario: &Scenario, solution: &Solution, outcome: &Outcome, process: Option<Process>) -> Vec<Figure> {
    let run = process.map(|process| Run { scenario, solution, total: outcome.total(), process });
    let figure = |key: &str, label: &str, estimate: Estimate, formula: Option<f64>| Figure {
        key: key.to_owned(),
        label: label.to_owned(),
        simulated: estimate.mean,
        interval: estimate.interval,
        formula,
        difference: run.as_ref().zip(formula).and_then(|(run, formula)| run.explain(key, estimate, formula)),
    };
    let (cost, service) = (solution.cost, solution.service);
    let mut figures = vec![figure("cost.total", "Cost a year", outcome.cost(&|cost| cost.total), Some(cost.total))];
    for term in TERMS.iter().filter(|term| term.applies(scenario)) {
        let estimate = outcome.cost(&|cost| (term.of)(&cost.terms));
        figures.push(figure(&format!("cost.terms.{}", term.key), term.label, estimate, Some((term.of)(&cost.terms))));
    }
    let shelf = shelf_figures(scenario, &solution.policy);
    let on_hand =
        shelf.map_or(solution.policy.order_quantity / 2.0 + solution.stock_at_delivery(), |shelf| shelf.stock_on_hand);
    figures.extend([
        figure("service.cycle_service", "Cycle service", outcome.cycle_service(), Some(service.cycle_service)),
        figure("service.fill_rate", "Fill rate", outcome.fill_rate(), Some(service.fill_rate)),
        figure(
            "stock.on_hand",
            "Mean stock on hand",
            outcome.per_year(&|tally| tally.lot_stock + tally.older_stock),
            Some(on_hand),
        ),
        figure("stock.backorders", "Mean backorders", outcome.per_year(&|tally| tally.backlog), None),
        figure(
            "demand.per_year",
            "Demand a year",
            outcome.per_year(&|tally| tally.demanded),
            Some(scenario.demand.per_year),
        ),
    ]);
    figures.extend(shelf.map(|shelf| {
        figure("orders.per_year", "Orders a year", outcome.per_year(&|tally| tally.orders), Some(shelf.orders_per_year))
    }));
    figures
}
