//! Bytes → text → cells.

mod decode;
mod delimiter;
mod grid;
mod markup;

pub use decode::{is_workbook, refuse_other_kinds};
#[cfg(feature = "workbooks")]
pub(super) use delimiter::sheet_mark;
pub(super) use delimiter::sheet_notices;
pub use grid::{Grid, Row};
