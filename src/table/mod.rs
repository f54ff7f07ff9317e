//! Tables as people save them, and the tables that Lotwise writes.
//!
//! Reading runs one way: bytes → cells (`text`, `workbook`) → what each column is (`judge`) → items with their
//! histories (`gather`). What the table cannot settle becomes a [`Question`].
//!
//! ```
//! use lotwise::table::{Settings, read};
//!
//! let table = "Date,Item,Qty,Status\n2025-03-03,Mug,8,Shipped\n2025-03-04,Mug,40,Cancelled\n2025-03-04,Mug,6,Shipped\n";
//! let outcome = read(table.as_bytes(), &Settings::default());
//! assert_eq!(outcome.catalogue?.items[0].code, "Mug");
//! assert_eq!((outcome.account.counted.units, outcome.account.left_out[0].1.units), (14.0, 40.0));
//! # Ok::<(), lotwise::Problems>(())
//! ```

mod account;
mod asking;
pub(crate) mod cells;
mod gather;
pub(crate) mod items;
mod judge;
mod layout;
mod limits;
mod options;
mod part;
mod period;
mod preview;
mod question;
mod read;
mod role;
mod settings;
mod text;
pub(crate) mod time;
mod words;
#[cfg(feature = "workbooks")]
mod workbook;
mod write;

pub use account::{Account, Tally};
pub use items::{Catalogue, Item, OwnShelf, Stock, Timeline};
pub use layout::Layout;
pub use limits::{LARGEST_TABLE, MOST_CELLS, MOST_COLUMNS, MOST_LINES};
pub use options::{Choice, DateOrder, Delimiter, Findings, Hole, Options, Quantity, Shape};
pub use period::Period;
pub use preview::{Choices, ColumnPreview, Preview, Setting};
pub use question::{Answer, Question};
pub use read::{Outcome, read, read_stock, signature};
pub use role::{Column, Measure, Role};
pub use settings::{OPTIONS, Settings, TableOption};
pub use text::{Grid, Row, is_workbook, refuse_other_kinds};
pub(crate) use words::names_stock;
pub use words::{is_total, mentions_total};
#[cfg(feature = "workbooks")]
pub use workbook::{SheetText, read_stock_workbook, read_workbook};
#[cfg(feature = "workbooks")]
pub use write::write_xlsx;
pub use write::{Cell, Output, Sheet, headings};
