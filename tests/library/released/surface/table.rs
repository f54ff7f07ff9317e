//! `lotwise::format::table` as released.

use lotwise::format::number::{Decimal, Number};
use lotwise::format::table::sheet::Sheet;
use lotwise::format::table::{
    Choice, Column, DateOrder, Delimiter, Findings, Grid, Hole, LARGEST_TABLE, Layout, MOST_CELLS, MOST_COLUMNS,
    MOST_LINES, Measure, Options, Period, Quantity, Role, Row, Shape, is_total, is_workbook, mentions_total,
};
use lotwise::format::tree::Tree;
use lotwise::model::{Field, Problems};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

built! {
    Column { heading: String, role: Role, measure: Option<Measure>, span: f64 }
    Layout { shape: Shape, header_row: Option<usize>, first_data: usize, columns: Vec<Column>,
        has_period_headings: bool, hint: Option<Period> }
    Options { encoding: Option<String>, delimiter: Option<Delimiter>, decimal: Option<Decimal>, header_row: Option<u32>,
        shape: Option<Shape>, period: Option<Period>, date_order: Option<DateOrder>, quantity: Option<Quantity>,
        keep: Option<String>, blank: Option<Hole>, dash: Option<Hole>, gaps: Option<Hole>, columns: Vec<(String, Role,
        Option<Measure>)> }
    Findings { options: Options, notices: Vec<String>, entry_types: Vec<String> }
}
readable! { Row<'a> { line: u32 } }
matched! {
    Measure { Time(Period), Percent, Fraction }
    Role { Ignore, Item, Description, Date, Year, DayOfMonth, Sales, EntryType, Distribution, LeadTime, HoldingCost,
        Input(Field) }
    DateOrder { DayFirst, MonthFirst, YearFirst }
    Delimiter { Tab, Semicolon, Bar, Comma, Space, None }
    Hole { Zero, Missing }
    Quantity { Column, Lines }
    Shape { Transactions, ItemsInRows, PeriodsInRows, List, ItemTable }
    Period { Day, Week, Fortnight, FourWeeks, Month, Quarter, Year }
}
typed! {
    Column::convert: fn(&Column, f64) -> f64;
    Column::name: fn(&Column, usize) -> String;
    Role::key: fn(Role) -> String;
    Role::label: fn(Role) -> String;
    Role::is_input: fn(Role) -> bool;
    Role::is_duration: fn(Role) -> bool;
    Role::describe: fn(Role, Measure) -> String;
    Role::convert: fn(Role, f64, Option<Measure>) -> f64;
    is_workbook: fn(&[u8]) -> bool;
    Grid::read: fn(&[u8], &mut Findings) -> Result<Grid, Problems>;
    Grid::len: fn(&Grid) -> usize;
    Grid::is_empty: fn(&Grid) -> bool;
    Grid::row: fn(&Grid, usize) -> Row<'_>;
    is_total: fn(&str) -> bool;
    mentions_total: fn(&str) -> bool;
    Layout::detect: fn(&Grid, &mut Findings) -> Result<Layout, Problems>;
    Layout::find: fn(&Layout, Role) -> Option<usize>;
    Layout::all: fn(&Layout, fn(Role) -> bool) -> Vec<usize>;
    Options::KEYS: [&str; 12];
    Options::from_pairs: fn(&[(String, String)]) -> Result<Options, Problems>;
    Period::per_year: fn(Period) -> f64;
    Period::days: fn(Period) -> f64;
    Period::weeks: fn(Period) -> f64;
    LARGEST_TABLE: usize;
    MOST_LINES: usize;
    MOST_CELLS: usize;
    MOST_COLUMNS: usize;
}
implemented! {
    Column: [Clone + Debug + PartialEq + Send + Sync];
    Measure: [Clone + Copy + Debug + PartialEq + Send + Sync + Choice];
    Role: [Clone + Copy + Debug + PartialEq + Send + Sync];
    Grid: [Debug + Default + Send + Sync];
    Row<'static>: [Clone + Copy + Debug + Send + Sync];
    Layout: [Clone + Debug + Send + Sync];
    DateOrder, Delimiter, Hole, Quantity, Shape: [Clone + Copy + Debug + PartialEq + Eq + Send + Sync + Choice];
    Options: [Clone + Debug + Default + PartialEq + Send + Sync];
    Period: [Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Send + Sync + Choice];
    Findings: [Clone + Debug + Default + Send + Sync];
}
fn calls_role_all() -> impl Iterator<Item = Role> {
    Role::all()
}
fn calls_role_measures(it: Role) -> impl Iterator<Item = Measure> {
    Role::measures(it)
}
fn calls_grid_rows(it: &Grid, start: usize) -> impl DoubleEndedIterator<Item = Row<'_>> + ExactSizeIterator {
    Grid::rows(it, start)
}
fn calls_row_width<'a>(it: &Row<'a>) -> usize {
    Row::width(it)
}
fn calls_row_cell<'a>(it: &Row<'a>, column: usize) -> &'a str {
    Row::cell(it, column)
}
fn calls_row_cells<'a>(it: Row<'a>) -> impl Iterator<Item = &'a str> {
    Row::cells(it)
}
fn calls_row_filled<'a>(it: Row<'a>) -> impl Iterator<Item = &'a str> {
    Row::filled(it)
}

mod calendar {
    use super::*;
    use lotwise::format::table::calendar::{Calendar, Dated, MOST_PERIODS, Slot};

    built! {
        Dated<'a> { text: &'a str, year: &'a str, day: Option<&'a str>, line: u32 }
        Calendar { period: Period, names: Vec<String>, slots: Vec<Slot>, is_summed: bool, is_regrouped: bool }
    }
    matched! { Slot { In(u32), NotADate, Stray, Partial } }
    typed! {
        MOST_PERIODS: usize;
        Calendar::new: fn(&[Dated<'_>], Option<Period>, bool, &mut Findings) -> Result<Calendar, Problems>;
        Calendar::numbered: fn(usize, Option<Period>) -> Result<Calendar, Problems>;
    }
    implemented! {
        Dated<'static>: [Clone + Copy + Debug + Send + Sync];
        Slot: [Clone + Copy + Debug + PartialEq + Send + Sync];
        Calendar: [Clone + Debug + Send + Sync];
    }
}

mod cells {
    use super::*;
    use lotwise::format::table::cells::{decimal_marks, is_dash, is_missing, quantity};

    typed! {
        is_missing: fn(&str) -> bool;
        is_dash: fn(&str) -> bool;
        quantity: fn(&str, Decimal) -> Option<(Number, Option<Period>)>;
        decimal_marks: fn(&[lotwise::format::table::Row<'_>], &[usize], &mut Findings) -> Result<Vec<Decimal>,
            Problems>;
    }
}

mod preview {
    use super::*;
    use lotwise::format::table::preview::{Choices, ColumnPreview, Preview, Setting};

    built! {
        Setting { key: String, label: String, value: String, choices: Choices }
        ColumnPreview { name: String, role: String, unit: String, units: Choices }
        Preview { settings: Vec<Setting>, columns: Vec<ColumnPreview>, column_count: usize, roles: Choices,
            rows: Vec<(u32, Vec<String>)> }
    }
    typed! { Preview::new: fn(&Findings, Option<&Grid>, Option<&Layout>) -> Preview; }
    implemented! {
        Setting, ColumnPreview: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
        Preview: [Clone + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    }
    fn names_choices(it: Choices) -> Vec<(String, String)> {
        it
    }
}

mod sheet {
    use super::*;
    use lotwise::format::table::sheet::{Cell, Sheet};

    built! { Sheet { headings: Vec<String>, rows: Vec<Vec<Cell>> } }
    matched! { Cell { Empty, Number(f64), Text(String) } }
    typed! {
        Sheet::to_csv: fn(&Sheet) -> String;
        Sheet::to_csv_file: fn(&Sheet) -> String;
        Sheet::into_records: fn(Sheet) -> Tree;
    }
    implemented! {
        Cell: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
        Cell: [for<'a> From<&'a str> + From<Option<f64>> + From<f64>];
        Sheet: [Clone + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    }
    fn calls_sheet_new(headings: &[&str], rows: impl Iterator<Item = Vec<Cell>>) -> Sheet {
        Sheet::new(headings, rows)
    }
}

mod workbook {
    use super::*;
    use lotwise::format::table::workbook::{SheetText, read_workbook};

    built! { SheetText { sheets: Vec<String>, sheet: String, text: String } }
    typed! { read_workbook: fn(&[u8], Option<&str>) -> Result<SheetText, Problems>; }
    implemented! { SheetText: [Clone + Debug + PartialEq + Send + Sync + Serialize]; }
}

mod xlsx {
    use super::*;
    use lotwise::format::table::xlsx::write_xlsx;

    typed! { write_xlsx: fn(&Sheet) -> Result<Vec<u8>, Problems>; }
}
