//! Many items at once: reading them from a table, estimating their demand and planning each.

mod borrowing;
pub mod desk;
mod entry_types;
pub mod estimate;
mod figures;
pub mod listing;
mod marks;
pub mod plan;
mod read;
mod rows;
pub mod sample;
mod series;
mod subtotals;
mod transactions;
mod year_grid;

use crate::table::items::Sales;
pub use crate::table::items::{Catalogue, Item, MOST_ITEMS, Skip, Skipped, Timeline};
pub use marks::Marks;
pub use read::{Reading, read};
