//! The paper's algorithms and tables.

use crate::support::{assert_near, cases, paper, scenario};
use lotwise::analysis::paper_check::{TABLES, check_table};
use lotwise::analysis::paper_sweeps::PAPER_SWEEPS;
use lotwise::solve::paper::{Stop, run};

#[test]
fn the_algorithms_reach_the_optimum_of_every_table_row() {
    for case in cases("paper") {
        let (scenario, known) = (scenario(&case["scenario"]), &case["best_known"]);
        let (run, expected) = (run(&scenario, true).unwrap(), known["total_cost"].as_f64().unwrap());
        // A row that fixes the shipments is one stage of the algorithm.
        let stage = run.trials.iter().filter(|trial| Some(f64::from(trial.shipments)) == scenario.limits.shipments);
        let cost = stage.map(|trial| trial.cost).reduce(f64::min).unwrap_or(run.solution.cost.total);
        assert_near(cost, expected, 1e-7 * expected);
    }
}

#[test]
fn the_algorithm_stops_too_soon_on_the_last_edge_case() {
    let case = cases("edges").pop().unwrap();
    let (run, known) = (run(&scenario(&case["scenario"]), false).unwrap(), &case["best_known"]);
    assert_eq!(run.stop, Stop::CostRose);
    assert!(f64::from(run.solution.policy.shipments) < known["shipments"].as_f64().unwrap());
    assert!(run.solution.cost.total > known["total_cost"].as_f64().unwrap() * (1.0 + 1e-5));
}

#[test]
fn the_trace_holds_every_trial_from_k_at_zero() {
    let run = run(&paper(), true).unwrap();
    let tried: Vec<(u32, f64)> = run.trials.iter().map(|trial| (trial.shipments, trial.lead_time_days)).collect();
    assert_eq!(
        tried,
        (1..=4).flat_map(|shipments| [56.0, 42.0, 28.0, 21.0].map(|days| (shipments, days))).collect::<Vec<_>>()
    );
    assert!(run.trials.iter().all(|trial| trial.settled && trial.iterates[0].0 == 0.0 && trial.iterates.len() > 2));
}

#[test]
fn the_check_finds_the_known_misprints_and_explains_them() {
    let (mut figures, mut misprints) = (0, 0);
    for (number, _) in TABLES {
        let table = check_table(number).unwrap();
        let all = || table.rows.iter().flat_map(|row| &row.figures);
        let differing = all().filter(|figure| !figure.agrees()).count();
        assert!(differing == 0 || !table.remarks.is_empty(), "Table {number} is not explained");
        if ![5, 6].contains(&number) {
            (figures, misprints) = (figures + all().count(), misprints + differing);
        }
    }
    let rows = cases("paper");
    assert_eq!(figures, rows.iter().map(|row| row["printed"].as_object().unwrap().len()).sum::<usize>());
    assert_eq!(misprints, rows.iter().filter_map(|row| row["misprinted"].as_array()).map(Vec::len).sum::<usize>());
}

#[test]
fn the_sweep_presets_give_table_10_down_to_its_infinite_row() {
    let costs: Vec<f64> =
        PAPER_SWEEPS[2].rows(&paper()).into_iter().map(|(_, best)| best.unwrap().cost.total).collect();
    assert_eq!(costs.len(), 9);
    for (cost, printed) in
        costs.into_iter().zip([7059.0, 7145.0, 7173.0, 7261.0, 7278.0, 7290.0, 7297.0, 7299.0, 7305.0])
    {
        assert_near(cost, printed, 1.0);
    }
}
