//! What the page's worker calls. Requests and answers are JSON that only Rust looks inside.

use super::boundary::Thrown;
use js_sys::Function;
use lotwise::Problems;
use lotwise::analysis::experiment::Experiment;
use lotwise::catalogue::desk;
use lotwise::format::table;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

fn parse<T: DeserializeOwned>(json: &str) -> Result<T, Problems> {
    serde_json::from_str(json).map_err(|error| Problems::one("request", error.to_string()))
}

fn json(value: &impl Serialize) -> Result<String, Thrown> {
    serde_json::to_string(value).map_err(|error| Problems::one("output", error.to_string()).into())
}

fn reporter(progress: &Function) -> impl FnMut(f64) {
    |share| drop(progress.call1(&JsValue::NULL, &share.into()))
}

#[wasm_bindgen]
pub fn experiment(request: &str, progress: &Function) -> Result<String, Thrown> {
    json(&parse::<Experiment>(request)?.run(&mut reporter(progress))?)
}

#[wasm_bindgen(js_name = isWorkbook)]
pub fn is_workbook(start: &[u8]) -> bool {
    table::is_workbook(start)
}

#[wasm_bindgen(js_name = largestTable)]
pub fn largest_table() -> usize {
    table::LARGEST_TABLE
}

#[wasm_bindgen]
pub struct Desk(desk::Desk);

#[wasm_bindgen]
impl Desk {
    /// `sheets` are those of the workbook that the text came from, if it did, and `sheet` is the one that was read.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>, sheets: Vec<String>, sheet: String) -> Self {
        Self(desk::Desk::new(bytes, sheets, sheet))
    }

    pub fn answer(&mut self, request: &str, progress: &Function) -> Result<String, Thrown> {
        json(&self.0.answer(&parse(request)?, &mut reporter(progress))?)
    }

    pub fn csv(&mut self, request: &str, progress: &Function) -> Result<Vec<u8>, Thrown> {
        Ok(self.0.export(&parse(request)?, &mut reporter(progress))?.to_csv_file().into_bytes())
    }

    /// The plan as `writeWorkbook` takes it.
    pub fn sheet(&mut self, request: &str, progress: &Function) -> Result<String, Thrown> {
        json(&self.0.export(&parse(request)?, &mut reporter(progress))?)
    }
}
