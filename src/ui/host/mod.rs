//! The browser: address, storage, files and workers.

mod browser;
pub mod job;

pub use browser::*;
