//! A scenario with its answer.

use crate::model::{ShelfNote, digits};
use crate::solve::{assess, solve_and_effort};
use crate::{Problems, Scenario, Solution};

/// A view solves a few hundred neighbours of the scenario. Past this many evaluations of the loss function for one
/// solve, it waits for a pause in the editing; past the second figure, until it is asked.
const LIVE_EFFORT: u32 = 600;
const UNASKED_EFFORT: u32 = 30_000;

#[derive(Debug, PartialEq)]
pub struct Case {
    pub scenario: Scenario,
    pub best: Solution,
    pub shelf_notes: Vec<ShelfNote>,
    pub currency: String,
    effort: u32,
}

impl Case {
    pub fn solve(scenario: Scenario, currency: String) -> Result<Self, Problems> {
        let (best, effort) = solve_and_effort(&scenario)?;
        let assessed = assess(&scenario, best);
        Ok(Self { scenario, best: assessed.solution, shelf_notes: assessed.shelf_notes, currency, effort })
    }

    pub fn is_slow(&self) -> bool {
        self.effort > LIVE_EFFORT
    }

    pub fn is_too_slow_to_study_unasked(&self) -> bool {
        self.effort > UNASKED_EFFORT
    }

    pub fn money(&self, amount: f64) -> String {
        digits::money(amount, &self.currency)
    }

    pub fn cents(&self, amount: f64) -> String {
        digits::cents(amount, &self.currency)
    }
}
