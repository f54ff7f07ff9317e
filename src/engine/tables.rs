//! The public functions of a table.

use super::boundary::{Thrown, to_js};
use super::given::{self, Given};
use js_sys::{Date, Object, Reflect, Uint8Array};
use lotwise::catalogue::orders::Inventory;
use lotwise::catalogue::plan::{Basis, OneOffs, Settings};
use lotwise::catalogue::{Catalogue, Marks, Skipped};
use lotwise::format::tree::Tree;
use lotwise::table::{self, Account, LARGEST_TABLE, OPTIONS, Sheet};
use lotwise::{Problems, Scenario};
use serde::Serialize;
use wasm_bindgen::prelude::*;

const PLAN_OPTIONS: [&str; 5] = ["out_of_stock", "suggested", "leave_out_one_offs", "forecast", "target_each_item"];
const ORDER_OPTIONS: [&str; 3] = ["stock", "stock_options", "all"];

/// How the table was read, which every result begins with.
#[derive(Serialize)]
struct Report {
    summary: String,
    notices: Vec<String>,
    skipped: Skipped,
    account: Account,
}

#[derive(Serialize)]
struct Items {
    items: Tree,
}

#[derive(Serialize)]
struct Planning {
    borrowed: Vec<String>,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct Ordering {
    sentence: String,
    findings: Vec<String>,
    unmatched: Vec<String>,
    unlisted: Vec<String>,
}

fn bytes(path: &str, table: &JsValue) -> Result<Vec<u8>, Problems> {
    match table.dyn_ref::<Uint8Array>() {
        // One byte past the limit is enough to be refused.
        Some(bytes) => Ok(bytes.subarray(0, LARGEST_TABLE as u32 + 1).to_vec()),
        None => (table.as_string().map(String::into_bytes))
            .ok_or_else(|| Problems::one(path, "Give the table as a string or a Uint8Array.")),
    }
}

/// The corrections to a reading, then `others`. A sheet is chosen by `readWorkbook`.
fn keys(others: &[&'static str]) -> Vec<&'static str> {
    let corrections = OPTIONS.iter().map(|option| option.key).filter(|key| *key != "sheet");
    corrections.chain(["columns"]).chain(others.iter().copied()).collect()
}

fn corrections(given: &mut Given) -> Result<table::Settings, Problems> {
    let single = OPTIONS.iter().filter_map(|option| Some((option.key.to_owned(), given.text(option.key)?)));
    let mut pairs: Vec<(String, String)> = single.collect();
    pairs.extend(given.pairs("columns").into_iter().map(|(name, role)| (format!("column.{name}"), role)));
    std::mem::take(&mut given.problems).into_result()?;
    table::Settings::from_pairs(&pairs)
}

fn open(table: &[u8], given: &mut Given) -> Result<(Catalogue, Marks, OneOffs, Report), Problems> {
    let (marks, (for_all, names)) = (given.pairs("out_of_stock"), given.flag_or_texts("leave_out_one_offs"));
    let outcome = table::read(table, &corrections(given)?);
    let catalogue = outcome.catalogue?;
    let report = Report {
        summary: catalogue.summary(),
        notices: outcome.notices,
        skipped: catalogue.skipped.clone(),
        account: outcome.account,
    };
    let marks = Marks::new(&catalogue, &marks)?;
    let mut one_offs = OneOffs::left_out_of(&catalogue, &names)?;
    one_offs.are_left_out = for_all;
    Ok((catalogue, marks, one_offs, report))
}

fn open_to_plan(
    table: &JsValue,
    scenario: Scenario,
    given: &mut Given,
) -> Result<(Catalogue, Settings, Report), Problems> {
    let mut settings =
        Settings::new(Basis { scenario, marks: Marks::default(), uses_suggested: given.flag("suggested") });
    settings.forecast = given.flag("forecast");
    settings.shares_target = !given.flag("target_each_item");
    let (catalogue, marks, one_offs, report) = open(&bytes("table", table)?, given)?;
    (settings.basis.marks, settings.one_offs) = (marks, one_offs);
    Ok((catalogue, settings, report))
}

/// One object with the members of them all.
fn merged(parts: &[JsValue]) -> Object {
    parts.iter().fold(Object::new(), |whole, part| Object::assign(&whole, part.unchecked_ref()))
}

fn items(sheet: Sheet) -> Result<JsValue, Thrown> {
    to_js(&Items { items: sheet.into_records() })
}

#[wasm_bindgen]
pub fn estimate(table: JsValue, options: JsValue) -> Result<Object, Thrown> {
    let table = bytes("table", &table)?;
    let (catalogue, marks, one_offs, report) = open(&table, &mut Given::new(options, &keys(&PLAN_OPTIONS[..3]))?)?;
    Ok(merged(&[items(catalogue.estimates_with(&marks, &one_offs, &mut |_| {})?)?, to_js(&report)?]))
}

#[wasm_bindgen]
pub fn plan(table: JsValue, scenario: JsValue, options: JsValue) -> Result<Object, Thrown> {
    let (scenario, mut given) = (given::scenario(scenario)?, Given::new(options, &keys(&PLAN_OPTIONS))?);
    let (catalogue, settings, report) = open_to_plan(&table, scenario, &mut given)?;
    let plan = catalogue.plan_with(&settings, &mut |_| {});
    let planning = Planning { borrowed: catalogue.borrowed(&settings.basis.scenario), warnings: plan.warnings.clone() };
    Ok(merged(&[items(catalogue.sheet_of(&plan))?, to_js(&report)?, to_js(&planning)?]))
}

#[wasm_bindgen]
pub fn backtest(table: JsValue, scenario: JsValue, options: JsValue) -> Result<Object, Thrown> {
    let (scenario, mut given) = (given::scenario(scenario)?, Given::new(options, &keys(&PLAN_OPTIONS))?);
    let (catalogue, mut settings, report) = open_to_plan(&table, scenario, &mut given)?;
    settings.forecast |= given.get("forecast").is_none();
    Ok(merged(&[to_js(&catalogue.backtest(&settings, &mut |_| {})?)?, to_js(&report)?]))
}

#[wasm_bindgen]
pub fn orders(table: JsValue, scenario: JsValue, options: JsValue) -> Result<Object, Thrown> {
    let scenario = given::scenario(scenario)?;
    let (stock, options) = without_stock(options);
    let mut given = Given::new(options, &keys(&[&PLAN_OPTIONS[..], &ORDER_OPTIONS].concat()))?;
    let has_all = given.flag("all");
    let (catalogue, settings, mut report) = open_to_plan(&table, scenario, &mut given)?;
    let mut inventory = Inventory::new(catalogue);
    match (stock, given.get("stock_options")) {
        (Some(stock), options) => {
            let (stock, notices) = read_stock(&bytes("stock", &stock)?, options.cloned().unwrap_or(Tree::Null))?;
            inventory.join(&stock)?;
            report.notices.extend(notices.into_iter().chain(inventory.notices.iter().cloned()));
        }
        (None, Some(_)) => Err(Problems::one("stock_options", "There is no stock list to correct. Give it as stock."))?,
        (None, None) => {}
    }
    if !has_all {
        inventory.check_stock()?;
    }
    let plan = inventory.catalogue.plan_with(&settings, &mut |_| {});
    plan.check()?;
    let list = inventory.orders(&settings, &plan);
    let ordering = Ordering {
        sentence: list.headline(&inventory, ""),
        findings: list.findings(&inventory),
        unmatched: inventory.unmatched.iter().map(table::Item::name).collect(),
        unlisted: inventory.unlisted.iter().map(|&index| inventory.item(index).name()).collect(),
    };
    let today = String::from(Date::new_0().to_iso_string().slice(0, "2025-03-31".len() as u32));
    let warnings = inventory.age_warning(&today).into_iter().chain(plan.warnings).collect();
    let planning = Planning { borrowed: inventory.catalogue.borrowed(&settings.basis.scenario), warnings };
    Ok(merged(&[items(list.sheet(&inventory, has_all))?, to_js(&report)?, to_js(&planning)?, to_js(&ordering)?]))
}

/// Parts the stock list, which may be bytes, from the options that are plain data.
fn without_stock(options: JsValue) -> (Option<JsValue>, JsValue) {
    let stock = Reflect::get(&options, &"stock".into()).ok().filter(|stock| !stock.is_null_or_undefined());
    if stock.is_none() {
        return (None, options);
    }
    let rest = merged(&[options]);
    // Deleting a property of a fresh object cannot fail.
    let _ = Reflect::delete_property(&rest, &"stock".into());
    (stock, rest.into())
}

/// Its items and its notices. A problem is shown under the option that holds its cause.
fn read_stock(stock: &[u8], options: Tree) -> Result<(Catalogue, Vec<String>), Problems> {
    let read = || {
        let outcome = table::read_stock(stock, &corrections(&mut Given::from_tree(options, &keys(&[]))?)?);
        Ok((outcome.catalogue?, outcome.notices.iter().map(|notice| format!("Stock list: {notice}")).collect()))
    };
    read().map_err(|mut problems: Problems| {
        for problem in &mut problems.0 {
            problem.path = match problem.path.as_str() {
                "file" => "stock".to_owned(),
                "options" => "stock_options".to_owned(),
                option => format!("stock_options.{option}"),
            };
        }
        problems
    })
}
