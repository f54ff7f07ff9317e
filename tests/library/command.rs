//! The `lotwise` command.

use crate::support::{assert_near, fixture};
use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

/// Whether it succeeded, then its output and its errors.
fn lotwise(arguments: &str, input: &[u8]) -> (bool, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

fn json(arguments: &str) -> Value {
    serde_json::from_str(&lotwise(arguments, b"").1).unwrap()
}

#[test]
fn solve_and_compare_print_a_table_or_json() {
    assert!(lotwise("solve -", &fixture("../examples/paper.json")).1.contains("7,094.19"));
    assert_eq!(json("solve examples/paper.json --json")["policy"]["shipments"], 3);
    assert!(lotwise("compare examples/paper.json", b"").1.contains("2,735.67"));
    assert_near(json("compare examples/paper.json --json")["evai"].as_f64().unwrap(), 107.61, 0.005);
}

#[test]
fn errors_go_to_standard_error_with_a_failing_exit() {
    for (arguments, input, words) in [
        ("solve -", "{}", "demand.per_year: This is missing"),
        ("solve nowhere.json", "", "nowhere.json"),
        ("estimate -", "1\n2\n", "--period: "),
    ] {
        let (succeeded, output, errors) = lotwise(arguments, input.as_bytes());
        assert!(!succeeded && output.is_empty() && errors.contains(words), "{errors}");
    }
}

#[test]
fn sweep_prints_a_row_for_each_value() {
    let output = lotwise("sweep examples/paper.json --vary demand.sd_per_week --from 3 --to 9 --steps 4", b"").1;
    let costs: Vec<f64> =
        output.lines().skip(1).map(|row| row.split(',').nth(6).unwrap().parse::<f64>().unwrap().round()).collect();
    assert_eq!(costs, [6676.0, 6896.0, 7094.0, 7295.0]);
}

#[test]
fn simulate_repeats_for_a_seed() {
    let report = json("simulate examples/paper.json --years 40 --seed 3 --json");
    assert_eq!(report["yearly_costs"].as_array().unwrap().len(), 40);
    assert_eq!(report, json("simulate examples/paper.json --years 40 --seed 3 --json"));
    assert!(lotwise("simulate examples/paper.json --years 40", b"").1.contains("95% interval"));
}

#[test]
fn estimate_takes_corrections_and_marks() {
    let (_, output, _) = lotwise("estimate - --period week --out-of-stock Item=2", b"2\n0\n4\n6\n");
    assert!(
        output.starts_with("item,periods,per_year,sd_per_week,") && output.contains("\nItem,3,208,2,week,"),
        "{output}"
    );
    assert!(lotwise("estimate tests/tables/items-in-rows.ods --preview", b"").1.contains("--column 4=lead_time:day"));
}

#[test]
fn plan_says_what_it_borrowed_and_keeps_codes_as_text() {
    let (_, output, errors) = lotwise("plan tests/tables/item-table.csv --scenario examples/shop.json", b"");
    assert!(output.starts_with("item,order_quantity,reorder_point,safety_factor,lead_time_days,shipments,total_cost,"));
    assert!(
        output.lines().next().unwrap().ends_with(",note,location,variant")
            && output.contains("\n00123,")
            && output.contains("\n1E5,")
    );
    assert!(errors.contains("Shortage cost (scaled by unit cost)"));
}
