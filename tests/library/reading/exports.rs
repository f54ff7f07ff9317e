//! The made-up tables in `tests/tables/exports`, each modelled on a kind of real export.

use super::{answered, items, outcome, outcome_with, own, per_year, totals};
use crate::support::{assert_near, fixture};
use lotwise::catalogue::Marks;
use lotwise::table::{Catalogue, Item};
use serde_json::Value;

fn export(name: &str) -> Vec<u8> {
    fixture(&format!("tables/exports/{name}"))
}

fn expectations() -> Vec<Value> {
    String::from_utf8(export("expected.jsonl"))
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap())
}

fn fits(catalogue: &Catalogue, reading: &Value) -> bool {
    let is_named = |item: &&Item| {
        texts(&reading["item"])
            .all(|word| [&item.code, &item.description, &item.variant, &item.location].iter().any(|it| *it == word))
    };
    let has_demand = |item: &Item| match (catalogue.estimate(item, &Marks::default()), reading["per_year"].as_array()) {
        (Some(estimate), Some(rates)) => {
            rates.iter().any(|it| (it.as_f64().unwrap() - estimate.per_year.unwrap()).abs() < 0.01)
        }
        (estimate, rates) => estimate.is_none() && rates.is_none(),
    };
    reading["items"] == catalogue.items.len() && catalogue.items.iter().filter(is_named).any(has_demand)
}

#[test]
fn a_clear_export_is_read_and_an_ambiguous_one_is_asked_about() {
    let expectations = expectations();
    assert_eq!(expectations.len(), 25);
    for expected in expectations {
        let name = expected["file"].as_str().unwrap();
        let outcome = outcome(export(name), &[]);
        if expected["ambiguous"] == true {
            let question = outcome.question.expect(name);
            assert!(texts(&expected["about"]).any(|words| question.text.contains(words)), "{name}: {question:?}");
        } else {
            let catalogue = outcome.catalogue.expect(name);
            let readings = expected["readings"].as_array().unwrap();
            assert!(readings.iter().any(|reading| fits(&catalogue, reading)), "{name}: {}", totals(&catalogue));
        }
    }
    let master = answered(export("master-with-dates.csv"), "Units sold in a month");
    assert_eq!((master.items.len(), own(&master, 0, "demand.per_year")), (8, Some(12.0 * 277.0)));
    assert_eq!(master.items[0].stock.on_hand, Some(31.0));
}

#[test]
fn a_preview_given_back_as_options_reads_alike() {
    for expected in expectations().iter().filter(|expected| expected["ambiguous"] == false) {
        let table = export(expected["file"].as_str().unwrap());
        let first = outcome(&table, &[]);
        let settings = first
            .preview
            .settings
            .iter()
            .filter(|it| !it.value.is_empty())
            .map(|it| (it.key.clone(), it.value.clone()));
        let roles =
            (1..).zip(&first.preview.columns).map(|(number, column)| (format!("column.{number}"), column.role.clone()));
        let again = outcome_with(&table, &settings.chain(roles).collect::<Vec<_>>()).catalogue;
        assert_eq!(again.map(|it| totals(&it)), first.catalogue.map(|it| totals(&it)), "{}", expected["file"]);
    }
}

#[test]
fn stores_are_pooled_with_an_offer_to_split_them() {
    let table = export("stores-merged.csv");
    let pooled = outcome(&table, &[]);
    assert_near(per_year(&pooled.catalogue.unwrap(), "Kettle"), 1889.0 + 260.0, 1.0);
    let offer = pooled.pooling.unwrap();
    assert_eq!(offer.answers[1].samples, ["North", "South"]);
    for split in [outcome_with(&table, &offer.answers[1].options), outcome(&table, &[("column.Store", "location")])] {
        assert_eq!(split.pooling, None);
        let split = split.catalogue.unwrap();
        assert_near(per_year(&split, "Kettle at North"), 1889.0, 0.5);
        assert_near(per_year(&split, "Kettle at South"), 260.0, 0.5);
    }
    let wide = items(export("wide-store-label-lost.csv"), &[("locations", "pool")]);
    assert_near(per_year(&wide, "MUG"), 2496.0, 1e-9);
}

#[test]
fn headings_split_over_three_rows_keep_their_inputs() {
    let catalogue = items(export("split-headings-cost-lost.csv"), &[]);
    let inputs = ["retailer.unit_cost", "retailer.order_cost", "lead_time", "limits.min_order"]
        .map(|role| own(&catalogue, 0, role));
    assert_eq!(inputs, [2.4, 6.0, 35.0, 20.0].map(Some));
    assert!(totals(&catalogue).starts_with("12 weeks: 1=307 "));
}

#[test]
fn demand_allows_for_days_out_of_stock() {
    let table = export("stockout-days-column.csv");
    assert_near(per_year(&items(&table, &[]), "Syrup"), 721.0, 0.5);
    assert_near(per_year(&items(&table, &[("column.Days out of stock", "ignore")]), "Syrup"), 591.0, 1e-9);
}

#[test]
fn an_unfinished_last_month_is_left_out_with_its_units() {
    let table = export("part-month.csv");
    let outcome = outcome(&table, &[]);
    let catalogue = outcome.catalogue.unwrap();
    let estimate = catalogue.estimate(&catalogue.items[0], &Marks::default()).unwrap();
    assert_near(estimate.per_year.unwrap(), 3663.0, 0.5);
    assert_near(estimate.sd_per_week.unwrap(), 5.2, 0.05);
    assert_eq!((outcome.account.counted.units, outcome.account.left_out[0].1.units), (3358.0, 41.0));
    assert_eq!(totals(&items(&table, &[("last_period", "whole")])), "12 months: Saline=3399");
}

#[test]
fn what_a_plan_or_an_order_needs_reaches_the_item() {
    let stock = items(export("on-hand-ignored.csv"), &[]).items[1].stock;
    assert_eq!((stock.on_hand, stock.on_order, stock.owed), (Some(900.0), Some(300.0), None));
    assert_eq!(items(export("review-period.csv"), &[]).items[0].shelf.review_days, Some(90.0));
    assert_eq!(items(export("shelf-life.csv"), &[]).items[0].shelf.life_days, Some(14.0));
    assert_eq!(own(&items(export("slow-item-borrowed-sd.csv"), &[]), 1, "demand.per_year"), Some(120_000.0));
    // Neither a low season at the end nor one huge order is taken for a fault of the file.
    assert!(totals(&items(export("seasonal.csv"), &[])).starts_with("24 months"));
    assert_eq!(outcome(export("one-off-order.csv"), &[]).account.counted.lines, 21);
}
