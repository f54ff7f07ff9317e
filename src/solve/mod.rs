//! The optimiser. From the inside out: `order` gives `Q` in closed form, `safety` searches `k`, `branch` settles the
//! whole-number decisions, and `lead_times` chooses `L`. A scenario with a shelf has no closed form, and
//! goes to `shelf`.

mod assess;
mod branch;
mod lead_times;
mod notes;
mod order;
mod overstated;
pub mod paper;
mod refusals;
mod safety;
mod shelf;

use crate::model::{Note, Problems, Proposal, Scenario, Solution, price};
use branch::Search;
use shelf::{Found, Ledger};

pub use assess::assess;
pub use order::best_shipments;

/// `k` has converged when a step is smaller than this share of `1 + k`.
const K_TOLERANCE: f64 = 1e-9;
/// Costs closer than this share are a tie, which goes to the longer lead time.
const COST_TOLERANCE: f64 = 1e-13;
/// One solve stops looking for a better policy after this many evaluations of the loss function.
const MOST_EVALUATIONS: u32 = 500_000;

/// The cheapest policy within the scenario's limits, with notes on where the model is stretched and what each limit
/// costs.
pub fn solve(scenario: &Scenario) -> Result<Solution, Problems> {
    solve_and_effort(scenario).map(|(solution, _)| solution)
}

/// [`solve`], and how many times finding the optimum evaluated the loss function.
pub fn solve_and_effort(scenario: &Scenario) -> Result<(Solution, u32), Problems> {
    let mut ledger = Ledger::default();
    let (mut solution, found) = search(scenario, &mut ledger)?;
    notes::explain_optimum(scenario, &mut solution, found.idle, &mut |other| {
        search(other, &mut ledger).map(|(solution, _)| solution)
    });
    Ok((solution, found.evaluations))
}

/// [`solve`] without the explanatory notes, some of which take further solves.
pub fn optimum(scenario: &Scenario) -> Result<Solution, Problems> {
    search(scenario, &mut Ledger::default()).map(|(solution, _)| solution)
}

fn search(scenario: &Scenario, ledger: &mut Ledger) -> Result<(Solution, Found), Problems> {
    let found = match scenario.shelf() {
        Some(shelf) => shelf::optimise(scenario, shelf, ledger)?,
        None => {
            let mut search = Search::new(scenario);
            lead_times::explore(&mut search);
            let (evaluations, was_cut_short) = (search.evaluations(), search.was_cut_short());
            Found { policy: search.policy()?, evaluations, was_cut_short, idle: [None; 2] }
        }
    };
    let mut solution = price(scenario, found.policy)?;
    if found.was_cut_short {
        solution.notes.push(Note::SearchCutShort);
    }
    Ok((solution, found))
}

/// The cost and service of any policy. One that breaks a limit is priced too, with a note.
pub fn evaluate(scenario: &Scenario, proposal: &Proposal) -> Result<Solution, Problems> {
    let mut solution = price(scenario, proposal.check(scenario)?)?;
    notes::explain_proposal(scenario, &mut solution);
    Ok(solution)
}
