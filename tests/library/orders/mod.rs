//! The order list, the join with a stock list, and the desk behind the My data view.

#[cfg(feature = "cli")]
mod command;
mod desk;
mod joining;
mod keeping;
mod opening;
mod quantities;
mod support;
