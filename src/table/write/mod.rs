//! The tables that Lotwise writes.

mod output;
mod sheet;
#[cfg(feature = "workbooks")]
mod xlsx;

pub use output::{Output, headings};
pub use sheet::{Cell, Sheet};
#[cfg(feature = "workbooks")]
pub use xlsx::write_xlsx;
