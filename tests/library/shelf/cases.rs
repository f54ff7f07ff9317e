//! Optima and figures from an independent exhaustive search.

use crate::support::{cases, scenario};
use lotwise::solve::assess;
use lotwise::{Proposal, evaluate, solve};

#[test]
fn every_known_policy_has_its_figures() {
    let cases = cases("shelf");
    assert_eq!(cases.len(), 150);
    for (index, case) in cases.iter().enumerate() {
        let (scenario, known) = (scenario(&case["scenario"]), |key: &str| case["best_known"][key].as_f64().unwrap());
        let proposal = Proposal {
            order_quantity: Some(known("order_quantity")),
            reorder_point: Some(known("reorder_point")),
            lead_time_days: Some(known("lead_time_days")),
            shipments: Some(known("shipments")),
            safety_factor: None,
        };
        let priced = assess(&scenario, evaluate(&scenario, &proposal).unwrap());
        let shelf = priced.shelf.unwrap();
        for (key, value, tolerance) in [
            ("total_cost", priced.cost.total, 2e-4 * priced.cost.total),
            ("fill_rate", priced.service.fill_rate, 1e-4),
            ("cycle_service", priced.service.cycle_service, 2e-3),
            ("orders_per_year", shelf.orders_per_year, 2e-4 * shelf.orders_per_year),
            ("stock_on_hand", shelf.stock_on_hand, 2e-4 * shelf.stock_on_hand + f64::EPSILON),
        ] {
            assert!((value - known(key)).abs() <= tolerance, "row {index}: {key} is {value}\n{case}");
        }
    }
}

#[test]
fn every_known_optimum_is_matched() {
    for (index, case) in cases("shelf").iter().enumerate() {
        let scenario = scenario(&case["scenario"]);
        let best = solve(&scenario).unwrap();
        let known = case["best_known"]["total_cost"].as_f64().unwrap();
        assert!(best.cost.total <= known * 1.001, "row {index}: {best:?}\n{case}");
        let again = evaluate(&scenario, &best.policy.proposal()).unwrap();
        assert!(again.notes.iter().all(|note| note.code() != "limit_broken"), "row {index}: {again:?}");
    }
}
