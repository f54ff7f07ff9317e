//! Many items at once: reading them from a table, estimating their demand and planning each.

pub mod backtest;
mod basis;
mod borrowing;
mod cores;
pub mod desk;
mod entry_types;
pub mod estimate;
mod estimate_sheet;
mod figures;
mod footing;
pub mod forecast;
pub mod listing;
mod marks;
pub mod plan;
mod read;
mod record;
mod rows;
pub mod sample;
mod series;
mod sharing;
mod subtotals;
mod transactions;
mod year_grid;

use crate::table::items::Sales;
pub use crate::table::items::{Catalogue, Item, MOST_ITEMS, Skip, Skipped, Timeline};
pub use marks::Marks;
pub use read::{Reading, read};
