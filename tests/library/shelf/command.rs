//! A shelf on the command line.

use crate::support::assert_near;
use serde_json::Value;
use std::process::Command;

fn printed(arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    let ended = command.current_dir(env!("CARGO_MANIFEST_DIR")).args(arguments.split(' ')).output().unwrap();
    assert!(ended.status.success(), "{}", String::from_utf8_lossy(&ended.stderr));
    String::from_utf8(ended.stdout).unwrap()
}

fn json(arguments: &str) -> Value {
    serde_json::from_str(&printed(&format!("{arguments} --json"))).unwrap()
}

#[test]
fn a_result_has_shelf_figures_only_with_a_shelf() {
    let result = json("solve examples/spare-part.json");
    let figure = |key: &str| result["shelf"][key].as_f64().unwrap();
    assert_near(figure("orders_per_year") * figure("mean_order"), 60.0, 1e-9);
    assert_eq!(json("compare examples/spare-part.json")["integrated"], result);
    assert!(json("solve examples/shop.json").get("shelf").is_none());

    let table = printed("solve examples/spare-part.json");
    assert!(table.starts_with("Every 7 days, if stock plus what is on order is") && table.contains("Orders a year"));
    assert!(printed("simulate examples/spare-part.json --years 20").contains("checked every 7 days"));
}

#[test]
fn an_overstated_service_is_among_the_notes() {
    let result = json("solve tests/cases/lumpy-item.json");
    let note = result["notes"].as_array().unwrap().iter().find(|note| note["code"] == "service_overstated").unwrap();
    assert_near(note["likely"]["fill_rate"].as_f64().unwrap(), 0.6, 0.04);
    assert_eq!(note["shelf"], serde_json::json!({ "review_days": 0.0, "counts": true }));
    assert!(printed("solve tests/cases/lumpy-item.json").contains("not 95.2%"));
}
