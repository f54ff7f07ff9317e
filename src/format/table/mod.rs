//! Tables as people save them: bytes → text → [`Grid`] → [`Layout`]. Also the tables that Lotwise writes.

pub mod calendar;
pub mod cells;
mod columns;
mod date_order;
mod dates;
mod decode;
mod delimiter;
mod grid;
mod header;
mod headings;
mod layout;
mod options;
mod period;
pub mod preview;
mod roles;
pub mod sheet;
mod spacing;
mod survey;
mod units;
#[cfg(feature = "workbooks")]
pub mod workbook;
#[cfg(feature = "workbooks")]
mod workbook_size;
#[cfg(feature = "workbooks")]
pub mod xlsx;

pub use columns::{Column, Measure, Role};
pub use decode::is_workbook;
pub use grid::{Grid, Row};
pub use headings::{is_total, mentions_total};
pub use layout::Layout;
pub use options::{Choice, DateOrder, Delimiter, Hole, Options, Quantity, Shape};
pub use period::Period;

use crate::model::Problems;

pub const LARGEST_TABLE: usize = 200_000_000;
pub const MOST_LINES: usize = 3_000_000;
pub const MOST_CELLS: usize = 50_000_000;
pub const MOST_COLUMNS: usize = 250_000;

/// A refusal of a table that is past one of the limits.
pub(crate) fn too_large(what: &str) -> Problems {
    Problems::one("file", format!("This has more than {what}, the limit. Split it, or remove what is not needed."))
}

/// What reading a table has settled so far, which is shown even when a later step has a question.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// The options as given, with what was detected filled in.
    pub options: Options,
    /// Assumptions that the user should see.
    pub notices: Vec<String>,
    /// The values that the `keep` option can take.
    pub entry_types: Vec<String>,
}
