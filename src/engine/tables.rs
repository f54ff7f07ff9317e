//! The public functions of a table.

use super::boundary::{Thrown, to_js};
use super::given::{self, Given};
use js_sys::Uint8Array;
use lotwise::Problems;
use lotwise::catalogue::plan::Basis;
use lotwise::catalogue::{Catalogue, Marks, Skipped, read};
use lotwise::format::table::sheet::Sheet;
use lotwise::format::table::{LARGEST_TABLE, Options};
use lotwise::format::tree::Tree;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct Outcome {
    items: Tree,
    summary: String,
    notices: Vec<String>,
    skipped: Skipped,
    #[serde(skip_serializing_if = "Option::is_none")]
    borrowed: Option<Vec<String>>,
}

struct Opened {
    catalogue: Catalogue,
    notices: Vec<String>,
    marks: Marks,
    uses_suggested: bool,
}

impl Opened {
    fn new(table: &JsValue, options: JsValue) -> Result<Self, Problems> {
        let bytes = match table.dyn_ref::<Uint8Array>() {
            // One byte past the limit is enough to be refused.
            Some(bytes) => bytes.subarray(0, LARGEST_TABLE as u32 + 1).to_vec(),
            None => table
                .as_string()
                .ok_or_else(|| Problems::one("table", "Give the table as a string or a Uint8Array."))?
                .into_bytes(),
        };
        let mut given = Given::new(options, &[&Options::KEYS[..], &["columns", "out_of_stock", "suggested"]].concat())?;
        let mut pairs: Vec<(String, String)> =
            Options::KEYS.iter().filter_map(|key| Some(((*key).to_owned(), given.text(key)?))).collect();
        pairs.extend(given.pairs("columns").into_iter().map(|(name, role)| (format!("column.{name}"), role)));
        let (marks, uses_suggested) = (given.pairs("out_of_stock"), given.flag("suggested"));
        given.problems.into_result()?;
        let reading = read(&bytes, &Options::from_pairs(&pairs)?);
        let catalogue = reading.catalogue?;
        Ok(Self { marks: Marks::new(&catalogue, &marks)?, catalogue, notices: reading.notices, uses_suggested })
    }

    fn finish(self, sheet: Sheet, borrowed: Option<Vec<String>>) -> Result<JsValue, Thrown> {
        let summary = self.catalogue.summary();
        to_js(&Outcome {
            items: sheet.into_records(),
            summary,
            notices: self.notices,
            skipped: self.catalogue.skipped,
            borrowed,
        })
    }
}

#[wasm_bindgen]
pub fn estimate(table: JsValue, options: JsValue) -> Result<JsValue, Thrown> {
    let opened = Opened::new(&table, options)?;
    let sheet = opened.catalogue.estimates(&opened.marks, &mut |_| {})?;
    opened.finish(sheet, None)
}

#[wasm_bindgen]
pub fn plan(table: JsValue, scenario: JsValue, options: JsValue) -> Result<JsValue, Thrown> {
    let (scenario, opened) = (given::scenario(scenario)?, Opened::new(&table, options)?);
    let borrowed = opened.catalogue.borrowed(&scenario);
    let lines = opened
        .catalogue
        .plan(&Basis { scenario, marks: opened.marks.clone(), uses_suggested: opened.uses_suggested }, &mut |_| {});
    let sheet = opened.catalogue.plan_sheet(&lines);
    opened.finish(sheet, Some(borrowed))
}
