//! The library for JavaScript: the public module and the page's worker. It is only its exports.

#[cfg(target_arch = "wasm32")]
#[path = "../engine/mod.rs"]
mod engine;

fn main() {}
