//! Scenarios with a shelf.

mod cases;
mod figures;
mod fuzz;
mod optimum;
mod random;
