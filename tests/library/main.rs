//! The library's tests, in one program so that they link once.

mod analyses;
mod cases;
#[cfg(feature = "cli")]
mod command;
mod course;
mod errors;
mod estimates;
mod forecasts;
mod formats;
mod forms;
mod fuzz;
mod layouts;
mod notes;
mod oracle;
mod orders;
mod paper;
mod plans;
mod properties;
mod random;
mod reading;
mod released;
mod shelf;
mod simulation;
mod support;
mod workbooks;
