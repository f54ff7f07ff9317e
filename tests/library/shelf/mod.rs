//! Scenarios with a shelf.

mod analyses;
mod cases;
#[cfg(feature = "cli")]
mod command;
mod figures;
mod formats;
mod fuzz;
mod notes;
mod optimum;
mod random;
mod sentence;
mod simulation;
