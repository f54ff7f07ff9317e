//! The columns of a table of results, each declared once with its heading and its value.

use super::sheet::{Cell, Sheet};
use crate::table::Item;
use std::borrow::Borrow;

/// A column of a table with a row for each item. `T` is what was worked out for the item.
pub struct Output<T> {
    pub heading: &'static str,
    value: fn(&Item, &T) -> Cell,
}

impl<T> Output<T> {
    pub const fn new(heading: &'static str, value: fn(&Item, &T) -> Cell) -> Self {
        Self { heading, value }
    }

    pub fn cell(&self, item: &Item, result: &T) -> Cell {
        (self.value)(item, result)
    }
}

/// The headings of the first `N` columns.
pub const fn headings<T, const N: usize>(columns: &[Output<T>]) -> [&'static str; N] {
    let (mut headings, mut index) = ([""; N], 0);
    while index < N {
        headings[index] = columns[index].heading;
        index += 1;
    }
    headings
}

impl Sheet {
    /// A row for each item and its result.
    pub fn of<'a, T>(columns: &[Output<T>], rows: impl Iterator<Item = (&'a Item, impl Borrow<T>)>) -> Self {
        let headings: Vec<&str> = columns.iter().map(|column| column.heading).collect();
        let cells =
            rows.map(|(item, result)| columns.iter().map(|column| column.cell(item, result.borrow())).collect());
        Self::new(&headings, cells)
    }
}
