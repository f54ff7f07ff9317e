//! Impossible input names its field and its cure.

use crate::support::{changed, paper, paths, shop};
use lotwise::{Problems, Proposal, evaluate, read_scenario, solve};

fn refusal(changes: &[(&str, f64)]) -> Problems {
    changed(&paper(), changes).and_then(|scenario| solve(&scenario)).unwrap_err()
}

#[test]
fn every_problem_is_listed_at_once() {
    let problems = refusal(&[
        ("manufacturer.production_per_year", 600.0),
        ("lead_time.components.1.minimum_days", 21.0),
        ("retailer.order_cost", -1.0),
    ]);
    assert_eq!(
        paths(&problems),
        ["retailer.order_cost", "manufacturer.production_per_year", "lead_time.components.1.minimum_days"]
    );
    for (problem, cure) in problems.0.iter().zip(["0 or more", "more than 600", "20 days or fewer"]) {
        assert!(problem.message.contains(cure), "{problem:?}");
    }
}

#[test]
fn a_cost_with_no_minimum_is_an_error() {
    let unbounded = refusal(&[("credit.period_years", 3.0), ("credit.earn_rate", 0.2)]);
    assert_eq!(paths(&unbounded), ["credit.formula"]);
    assert!(unbounded.to_string().contains("extended"));
    assert_eq!(
        paths(&refusal(&[("retailer.holding_rate", 0.0), ("credit.pay_rate", 0.0), ("credit.earn_rate", 0.0)])),
        ["retailer.holding_rate"]
    );
    assert_eq!(paths(&refusal(&[("manufacturer.holding_rate", 0.0)])), ["manufacturer.holding_rate"]);
    let free_orders = changed(&shop(), &[("retailer.order_cost", 0.0), ("demand.sd_per_week", 0.0)]).unwrap();
    assert_eq!(paths(&solve(&free_orders).unwrap_err()), ["retailer.order_cost"]);
}

#[test]
fn limits_that_conflict_name_each_other() {
    for (changes, names) in [
        ([("limits.min_order", 50.0), ("limits.max_order", 40.0)], ["limits.min_order", "limits.max_order"]),
        ([("limits.pack_size", 50.0), ("limits.max_order", 40.0)], ["limits.pack_size", "limits.max_order"]),
    ] {
        let text = refusal(&changes).to_string();
        assert!(names.iter().all(|name| text.contains(name)), "{text}");
    }
    assert_eq!(
        paths(&refusal(&[("limits.fill_rate", 1.0), ("limits.lead_time_days", 5.0)])),
        ["limits.fill_rate", "limits.lead_time_days"]
    );
}

#[test]
fn a_bad_file_names_its_fault() {
    for (file, path, words) in [
        (r#"{"demand": {"per_yaer": 1}}"#, "demand.per_yaer", "per_year"),
        (r#"{"version": 2}"#, "version", "version 2"),
        (r#"{"demand": {"per_year": "600"}}"#, "demand.per_year", "without quotes"),
        (r#"{"demand": {"per_year": 1, "per_year": 2}}"#, "demand.per_year", "twice"),
        (r#"{"backorders": {"model": "fixed", "alpha": 1}}"#, "backorders.alpha", "hyperbolic"),
        ("{}", "retailer.unit_cost", "missing"),
        ("{\"demand\": ", "file", "line 1"),
        ("", "file", "empty"),
        (&"[".repeat(5000), "file", "too deeply"),
        (&" ".repeat(1_000_001), "file", "1 MB"),
    ] {
        let problems = read_scenario(file.as_bytes()).unwrap_err();
        assert!(problems.about(path).is_some_and(|problem| problem.message.contains(words)), "{path}: {problems}");
    }
}

#[test]
fn an_impossible_policy_is_refused() {
    let proposal =
        Proposal { order_quantity: Some(0.0), lead_time_days: Some(3.0), shipments: Some(1.5), ..Proposal::default() };
    assert_eq!(
        paths(&evaluate(&paper(), &proposal).unwrap_err()),
        ["policy.order_quantity", "policy.shipments", "policy.lead_time_days", "policy.reorder_point"]
    );
}
