//! Reading and writing workbooks from JavaScript.

mod boundary;

use boundary::{Thrown, to_js};
use lotwise::{Problems, table};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = readWorkbook)]
pub fn read_workbook(bytes: &[u8], sheet: Option<String>) -> Result<JsValue, Thrown> {
    to_js(&table::read_workbook(bytes, sheet.as_deref())?)
}

/// `sheet` is JSON from the engine.
#[wasm_bindgen(js_name = writeWorkbook)]
pub fn write_workbook(sheet: &str) -> Result<Vec<u8>, Thrown> {
    Ok(table::write_xlsx(&serde_json::from_str(sheet).map_err(|error| Problems::one("request", error.to_string()))?)?)
}
