//! Many items at once: reading them from a table, estimating their demand and planning each.

pub mod backtest;
mod basis;
mod borrowing;
mod cores;
pub mod desk;
pub mod estimate;
mod estimate_sheet;
mod footing;
pub mod forecast;
pub mod listing;
mod marks;
pub mod orders;
pub mod plan;
mod read;
mod record;
pub mod sample;
mod sharing;

pub use crate::table::items::{Catalogue, Item, MOST_ITEMS, Skip, Skipped, Timeline};
pub use marks::Marks;
pub use read::{Reading, read};
