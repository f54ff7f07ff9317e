//! The library's tests, in one program so that they link once.

mod analyses;
mod cases;
#[cfg(feature = "cli")]
mod command;
mod errors;
mod estimates;
mod formats;
mod fuzz;
mod layouts;
mod notes;
mod oracle;
mod paper;
mod plans;
mod properties;
mod random;
mod simulation;
mod support;
mod workbooks;
