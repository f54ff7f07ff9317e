//! `lotwise::solve` as released.

use lotwise::model::{Problems, Proposal, Scenario, Solution};
use lotwise::solve::{best_shipments, evaluate, optimum, solve, solve_and_effort};
use std::fmt::Debug;

typed! {
    best_shipments: fn(&Scenario, f64) -> f64;
    solve: fn(&Scenario) -> Result<Solution, Problems>;
    solve_and_effort: fn(&Scenario) -> Result<(Solution, u32), Problems>;
    optimum: fn(&Scenario) -> Result<Solution, Problems>;
    evaluate: fn(&Scenario, &Proposal) -> Result<Solution, Problems>;
}

mod paper {
    use super::*;
    use lotwise::solve::paper::{Run, Stop, Trial, run};

    built! {
        Trial { shipments: u32, lead_time_days: f64, iterates: Vec<(f64, f64)>, settled: bool, cost: f64 }
        Run { solution: Solution, stop: Stop, evaluations: u32, trials: Vec<Trial> }
    }
    matched! { Stop { CostRose, NoManufacturer, WorkLimit } }
    typed! { run: fn(&Scenario, bool) -> Result<Run, Problems>; }
    implemented! {
        Trial, Run: [Clone + Debug + PartialEq + Send + Sync];
        Stop: [Clone + Copy + Debug + PartialEq + Eq + Send + Sync];
    }
}
