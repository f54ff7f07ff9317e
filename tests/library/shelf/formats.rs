//! A shelf in files, drafts and links, and what is refused.

use super::figures::item;
use crate::support::{changed, paths, shop};
use lotwise::format::link::{read_link, start, write_link};
use lotwise::model::{Field, Shelf};
use lotwise::{Problems, Proposal, Scenario, evaluate, read_scenario, write_scenario};

fn with_section(section: &str) -> Result<Scenario, Problems> {
    read_scenario(write_scenario(&shop()).replacen('{', &format!("{{\"shelf\": {section},"), 1).as_bytes())
}

#[test]
fn a_shelf_survives_a_file_and_a_link() {
    for shelf in [Shelf::default(), Shelf::new(3.5, false), Shelf::new(0.0, true).keeping(Some(60.0))] {
        let scenario = shop().with_shelf(Some(shelf)).unwrap();
        assert_eq!(read_scenario(write_scenario(&scenario).as_bytes()).unwrap(), scenario);
        let mut draft = start();
        draft.load_scenario(&scenario);
        assert_eq!(read_link(&write_link(&draft)).unwrap().scenario().unwrap(), scenario);
        draft.load_scenario(&shop());
        assert_eq!(draft.scenario().unwrap(), shop());
    }
    assert!(!write_scenario(&shop()).contains("shelf"));
    let by_hand = read_link("v=1&R=7&counts=1&life=90").unwrap().scenario().unwrap();
    assert_eq!(by_hand.shelf(), Some(Shelf::new(7.0, true).keeping(Some(90.0))));
}

#[test]
fn an_empty_section_is_a_shelf_and_null_is_none() {
    assert_eq!(with_section("{}").unwrap().shelf(), Some(Shelf::default()));
    assert_eq!(with_section("null").unwrap().shelf(), None);
}

#[test]
fn every_fault_is_named() {
    let faults = with_section(r#"{"review_days": -1, "counts": "yes", "life_days": 0, "review": 7}"#).unwrap_err();
    assert_eq!(paths(&faults), ["shelf.review", "shelf.counts", "shelf.review_days", "shelf.life_days"]);
    assert!(faults.0[0].message.contains("review_days"));
    assert_eq!(paths(&with_section("7").unwrap_err()), ["shelf"]);

    let counted = item(100.0, 3.0, 7.0, Shelf::new(7.0, true));
    let refusal = changed(&counted, &[("limits.max_order", 0.5)]).unwrap_err();
    assert!(refusal.about("limits.max_order").unwrap().message.contains("shelf.counts"), "{refusal}");
    let halves = Proposal { order_quantity: Some(7.5), reorder_point: Some(2.2), ..Proposal::default() };
    assert_eq!(paths(&evaluate(&counted, &halves).unwrap_err()), ["policy.order_quantity", "policy.reorder_point"]);
    assert_eq!(paths(&lotwise::solve::paper::run(&counted, false).unwrap_err()), ["shelf"]);
}

#[test]
fn edits_keep_the_shelf_and_a_refused_one_changes_nothing() {
    let review = Field::find("shelf.review_days").unwrap();
    let mut scenario = changed(&shop().with(review, 7.0).unwrap(), &[("demand.per_year", 900.0)]).unwrap();
    assert_eq!(paths(&scenario.set_shelf(Some(Shelf::new(f64::NAN, true))).unwrap_err()), ["shelf.review_days"]);
    assert_eq!((scenario.shelf(), scenario.value(review)), (Some(Shelf::new(7.0, false)), Some(7.0)));
}
