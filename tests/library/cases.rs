//! Optima found by an independent exhaustive search.

use crate::support::{assert_near, cases, scenario};
use lotwise::{Proposal, evaluate, solve};

fn check(name: &str, rows: usize) {
    let cases = cases(name);
    assert_eq!(cases.len(), rows);
    for (index, case) in cases.iter().enumerate() {
        let (scenario, known) = (scenario(&case["scenario"]), &case["best_known"]);
        let expected = known["total_cost"].as_f64().unwrap();
        let found = solve(&scenario).unwrap_or_else(|problems| panic!("{name} row {index}: {problems}"));
        assert!(
            (found.cost.total - expected).abs() <= 1e-7 * expected.abs(),
            "{name} row {index}: {found:?} against {known}"
        );

        let proposal = Proposal {
            order_quantity: known["order_quantity"].as_f64(),
            safety_factor: known["safety_factor"].as_f64(),
            reorder_point: known["reorder_point"].as_f64(),
            lead_time_days: known["lead_time_days"].as_f64(),
            shipments: known["shipments"].as_f64(),
        };
        assert_near(evaluate(&scenario, &proposal).unwrap().cost.total, expected, 1e-9 * expected.abs());
    }
}

#[test]
fn the_papers_tables() {
    check("paper", 40);
}

#[test]
fn textbook_and_degenerate_cases() {
    check("edges", 11);
}

#[test]
fn random_cases() {
    check("reference", 300);
}

#[test]
fn random_cases_with_limits() {
    check("reference-limits", 200);
}
