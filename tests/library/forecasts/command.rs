//! `plan --forecast` and `backtest` on the command line.

use serde_json::Value;
use std::process::Command;

/// Whether it succeeded, then its output and its errors.
fn run(command: &str, table: &str, flags: &[&str]) -> (bool, String, String) {
    let mut lotwise = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    lotwise.current_dir(env!("CARGO_MANIFEST_DIR")).args([command]).args(flags);
    if command != "estimate" {
        lotwise.args(["--scenario", "examples/shop.json"]);
    }
    let output = lotwise.arg(format!("tests/library/forecasts/tables/{table}.csv")).output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.success(), out, errors)
}

#[test]
fn a_plan_is_forecast_only_when_asked() {
    assert!(run("plan", "seasonal", &[]).1.contains(",1559.5,"));
    let (succeeded, plan, errors) = run("plan", "seasonal", &["--forecast"]);
    assert!(succeeded && plan.contains(",seasonal,") && errors.contains("checked after every sale"), "{plan}{errors}");
}

#[test]
fn one_off_orders_are_left_out_by_a_flag() {
    assert!(run("plan", "one-off-order", &[]).2.contains("--leave-out-one-offs"));
    for flag in ["--leave-out-one-offs", "--leave-out-one-offs=Bolt"] {
        assert!(run("estimate", "one-off-order", &[flag]).1.contains(",501.8"));
    }
    let (succeeded, _, errors) = run("plan", "one-off-order", &["--leave-out-one-offs=Nut"]);
    assert!(!succeeded && errors.contains("--leave-out-one-offs: There is no item “Nut”"), "{errors}");
}

#[test]
fn a_backtest_prints_a_sentence_or_json() {
    let json = |flags: &[&str]| serde_json::from_str::<Value>(&run("backtest", "seasonal", flags).1).unwrap();
    let (forecast, mean) = (json(&["--json"]), json(&["--json", "--no-forecast"]));
    assert_eq!((&forecast["periods"], &forecast["plan"]["demand"]), (&8.into(), &1469.0.into()));
    assert!(forecast["plan"]["fill_rate"].is_number() && forecast["plan"]["stock"] != mean["plan"]["stock"]);
    assert!(run("backtest", "seasonal", &["--forecast"]).1.starts_with(forecast["sentence"].as_str().unwrap()));

    let (succeeded, _, errors) = run("backtest", "slow-item-borrowed-sd", &[]);
    assert!(!succeeded && errors.contains("no sales history"), "{errors}");
}

#[test]
fn a_plan_without_a_planned_item_fails() {
    let (succeeded, plan, errors) = run("plan", "seasonal", &["--out-of-stock", "Fan=2-24"]);
    assert!(!succeeded && plan.contains("not planned"));
    assert!(errors.contains("No item could be planned: it takes two periods"), "{errors}");
}
