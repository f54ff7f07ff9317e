//! The first release's paths to what is in [`crate::table`].

pub use crate::table::{
    Choice, Column, DateOrder, Delimiter, Findings, Grid, Hole, LARGEST_TABLE, Layout, MOST_CELLS, MOST_COLUMNS,
    MOST_LINES, Measure, Options, Period, Quantity, Role, Row, Shape, is_total, is_workbook, mentions_total,
};

pub mod calendar {
    pub use crate::table::time::{Calendar, Dated, MOST_PERIODS, Slot};
}

pub mod cells {
    pub use crate::table::cells::{decimal_marks, is_dash, is_missing, quantity};
}

pub mod preview {
    pub use crate::table::{Choices, ColumnPreview, Preview, Setting};
}

pub mod sheet {
    pub use crate::table::{Cell, Sheet};
}

#[cfg(feature = "workbooks")]
pub mod workbook {
    pub use crate::table::{SheetText, read_workbook};
}

#[cfg(feature = "workbooks")]
pub mod xlsx {
    pub use crate::table::write_xlsx;
}
