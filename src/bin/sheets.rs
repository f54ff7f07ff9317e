//! Workbooks for JavaScript, apart from the engine because few visits need them. It is only its exports.

#[cfg(target_arch = "wasm32")]
#[path = "../engine/sheets.rs"]
mod sheets;

fn main() {}
