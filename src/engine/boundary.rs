//! Results and errors on their way to JavaScript.

use lotwise::Problems;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::JsValue;

/// Becomes an `Error` with a `problems` list.
pub struct Thrown(Problems);

impl From<Problems> for Thrown {
    fn from(problems: Problems) -> Self {
        Self(problems)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(problems): Thrown) -> Self {
        let error = js_sys::Error::new(&problems.to_string());
        // Setting a property of a fresh object cannot fail.
        let _ = js_sys::Reflect::set(&error, &"problems".into(), &to_js(&problems).unwrap_or_default());
        error.into()
    }
}

pub fn to_js(value: &impl Serialize) -> Result<JsValue, Thrown> {
    value.serialize(&Serializer::json_compatible()).map_err(|error| Problems::one("output", error.to_string()).into())
}
