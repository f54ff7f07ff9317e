//! A table of results, on its way to CSV, xlsx or JavaScript.

use crate::format::text::push_csv_text;
use crate::format::tree::Tree;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Cell {
    Empty,
    Number(f64),
    Text(String),
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        if value.is_finite() { Self::Number(value) } else { Self::Empty }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl<T: Into<Self>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, T::into)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Sheet {
    pub fn new(headings: &[&str], rows: impl Iterator<Item = Vec<Cell>>) -> Self {
        Self { headings: headings.iter().map(|heading| (*heading).to_owned()).collect(), rows: rows.collect() }
    }

    /// Numbers keep every digit. Text never becomes a formula.
    pub fn to_csv(&self) -> String {
        let headings: Vec<Cell> = self.headings.iter().map(|heading| heading.as_str().into()).collect();
        let (mut csv, mut digits) = (String::new(), zmij::Buffer::new());
        for row in [&headings].into_iter().chain(&self.rows) {
            for (index, cell) in row.iter().enumerate() {
                if index > 0 {
                    csv.push(',');
                }
                match cell {
                    Cell::Empty => {}
                    Cell::Number(value) => csv += digits.format(value + 0.0).trim_end_matches(".0"),
                    Cell::Text(text) => push_csv_text(&mut csv, text),
                }
            }
            csv.push('\n');
        }
        csv
    }

    /// With the byte-order mark that tells a spreadsheet that the file is UTF-8.
    pub fn to_csv_file(&self) -> String {
        let mut csv = self.to_csv();
        csv.insert(0, '\u{feff}');
        csv
    }

    /// An object for each row, keyed by the headings.
    pub fn into_records(self) -> Tree {
        let value = |cell: Cell| match cell {
            Cell::Empty => Tree::Null,
            Cell::Number(value) => Tree::Number(value),
            Cell::Text(text) => Tree::Text(text),
        };
        let record =
            |row: Vec<Cell>| Tree::Object(self.headings.iter().cloned().zip(row.into_iter().map(value)).collect());
        Tree::List(self.rows.into_iter().map(record).collect())
    }
}
