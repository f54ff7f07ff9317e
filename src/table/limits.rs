//! How large a table may be.

use crate::model::Problems;

pub const LARGEST_TABLE: usize = 200_000_000;
pub const MOST_LINES: usize = 3_000_000;
pub const MOST_CELLS: usize = 50_000_000;
pub const MOST_COLUMNS: usize = 250_000;

/// A refusal of a table that is past one of the limits.
pub(super) fn too_large(what: &str) -> Problems {
    Problems::one("file", format!("This has more than {what}, the limit. Split it, or remove what is not needed."))
}
