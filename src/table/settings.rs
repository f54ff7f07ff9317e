//! Corrections to how a table is read. The page, the command line and JavaScript all give them as keys and text.

use crate::format::table::Options;
use crate::model::Problems;

/// One way to correct a reading.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TableOption {
    pub key: &'static str,
    pub label: &'static str,
    /// What stands for its value in a command's help.
    pub value_name: &'static str,
    pub help: &'static str,
}

const fn option(key: &'static str, label: &'static str, value_name: &'static str, help: &'static str) -> TableOption {
    TableOption { key, label, value_name, help }
}

/// Every option but the columns' roles.
pub const OPTIONS: &[TableOption] = &[
    option("encoding", "Encoding", "ENCODING", "Such as utf-8 or windows-1252"),
    option("delimiter", "Cells are split by", "DELIMITER", "comma, semicolon, tab, bar, space or none"),
    option("decimal", "Decimal mark", "DECIMAL", "point or comma"),
    option("header_row", "Header row", "LINE", "The line of the headings, or 0 for none"),
    option("shape", "Shape", "SHAPE", "transactions, items_in_rows, periods_in_rows, list or item_table"),
    option("period", "Period", "PERIOD", "day, week, fortnight, four_weeks, month, quarter or year"),
    option("date_order", "Date order", "ORDER", "dmy, mdy or ymd"),
    option("quantity", "Quantity", "SOURCE", "Give lines if each transaction is one unit"),
    option("keep", "Rows that are sales", "TYPES", "Which entry types are sales, separated by commas, or all"),
    option("blank", "A blank means", "MEANING", "What a blank among the sales means: zero or missing"),
    option("dash", "A dash means", "MEANING", "What a dash among the sales means: zero or missing"),
    option(
        "gaps",
        "A period with no row means",
        "MEANING",
        "What a period with no row or column means: zero or missing",
    ),
    option("sheet", "Sheet", "SHEET", "A workbook's sheet, by name or number"),
];

/// What is left out is detected.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub(super) options: Options,
    pub(super) sheet: Option<String>,
}

impl Settings {
    /// The keys are those of [`OPTIONS`], and a later pair replaces an earlier one. A column's key is `column.` and its
    /// heading or number, and its text is `role` or `role:unit`.
    pub fn from_pairs(pairs: &[(String, String)]) -> Result<Self, Problems> {
        let (mut sheets, others): (Vec<_>, Vec<_>) = pairs.iter().cloned().partition(|(key, _)| key == "sheet");
        Ok(Self { options: Options::from_pairs(&others)?, sheet: sheets.pop().map(|(_, name)| name) })
    }
}
