//! What the page's worker calls. Requests and answers are text that only Rust looks inside.

use super::boundary::Thrown;
use js_sys::{Function, Reflect, Uint8Array};
use lotwise::Problems;
use lotwise::analysis::experiment::Experiment;
use lotwise::desk::{self, Contents, Workspace};
use lotwise::table;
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

fn contents(fetch: &Function, file: &str, sheet: &str) -> Result<Contents, Problems> {
    fn part<T: DeserializeOwned + Default>(object: &JsValue, key: &str) -> T {
        serde_wasm_bindgen::from_value(Reflect::get(object, &key.into()).unwrap_or_default()).unwrap_or_default()
    }
    let found = fetch.call2(&JsValue::NULL, &file.into(), &sheet.into());
    let found = found.map_err(|error| part::<Problems>(&error, "problems"))?;
    let bytes: Uint8Array = Reflect::get(&found, &"bytes".into()).unwrap_or_default().unchecked_into();
    Ok(Contents::new(bytes.to_vec(), part(&found, "sheets"), part(&found, "sheet")))
}

#[wasm_bindgen]
pub struct Desk(desk::Desk);

#[wasm_bindgen]
impl Desk {
    /// `fetch` takes a file's identity and a sheet, and gives `{ bytes, sheets, sheet }` or throws `{ problems }`.
    #[wasm_bindgen(constructor)]
    pub fn new(fetch: Function) -> Self {
        Self(desk::Desk::new(Box::new(move |file, sheet| contents(&fetch, file, sheet))))
    }

    pub fn place(&mut self, request: &str) -> Result<String, Thrown> {
        Ok(self.0.place(&Workspace::read(request)?).write())
    }

    pub fn show(&mut self, request: &str, progress: &Function) -> Result<String, Thrown> {
        Ok(self.0.show(&Workspace::read(request)?, &mut reporter(progress)).write())
    }

    pub fn backtest(&mut self, request: &str, progress: &Function) -> Result<String, Thrown> {
        Ok(self.0.backtest(&Workspace::read(request)?, &mut reporter(progress)).write())
    }

    pub fn csv(&mut self, request: &str, progress: &Function) -> Result<Vec<u8>, Thrown> {
        Ok(self.0.export(&Workspace::read(request)?, &mut reporter(progress))?.to_csv_file().into_bytes())
    }

    /// The export as `writeWorkbook` takes it.
    pub fn sheet(&mut self, request: &str, progress: &Function) -> Result<String, Thrown> {
        json(&self.0.export(&Workspace::read(request)?, &mut reporter(progress))?)
    }
}
