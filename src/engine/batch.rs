//! Many solves in one call, with typed arrays in and out.

use super::boundary::Thrown;
use super::given;
use js_sys::{Array, Float64Array, Object, Reflect};
use lotwise::Problems;
use lotwise::analysis::batch::{BATCH_COLUMNS, solve_batch};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = solveBatch)]
pub fn solve_many(scenario: JsValue, columns: JsValue) -> Result<Object, Thrown> {
    let scenario = given::scenario(scenario)?;
    let refusal = |path: &str| {
        Problems::one(path, "Give an object whose keys are fields’ paths and whose values are Float64Arrays.")
    };
    let column = |entry: JsValue| {
        let entry: Array = entry.unchecked_into();
        let path = entry.get(0).as_string().unwrap_or_default();
        let values = entry.get(1).dyn_into::<Float64Array>().map_err(|_| refusal(&path))?;
        Ok((path, values.to_vec()))
    };
    let entries = Object::entries(Object::try_from(&columns).ok_or_else(|| refusal("columns"))?);
    let columns: Vec<(String, Vec<f64>)> = entries.iter().map(column).collect::<Result<_, Problems>>()?;
    let results = Object::new();
    for (key, values) in BATCH_COLUMNS.into_iter().zip(solve_batch(&scenario, &columns)?) {
        // Setting a property of a fresh object cannot fail.
        let _ = Reflect::set(&results, &key.into(), &Float64Array::from(values.as_slice()));
    }
    Ok(results)
}
