use lotwise::format::presets::PAPER;
use lotwise::{Scenario, read_scenario};
use serde_json::Value;

pub fn paper() -> Scenario {
    PAPER.scenario().unwrap()
}

pub fn scenario(json: &Value) -> Scenario {
    read_scenario(json.to_string().as_bytes()).unwrap_or_else(|problems| panic!("{problems}\n{json}"))
}

/// The rows of a file under `tests/cases`.
pub fn cases(name: &str) -> Vec<Value> {
    let path = format!("{}/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}
