//! Writing a sheet as an xlsx workbook.

use super::sheet::{Cell, Sheet};
use crate::model::Problems;
use rust_xlsxwriter::{Format, Workbook, XlsxError};

/// The most characters that Excel keeps in a cell.
const LONGEST_TEXT: usize = 32_767;

/// Text is stored as text, so `00123` keeps its zeros and `=1+1` is not a formula.
pub fn write_xlsx(sheet: &Sheet) -> Result<Vec<u8>, Problems> {
    write(sheet).map_err(|error| {
        Problems::one("output", format!("The workbook cannot be written: {error}. Export CSV instead."))
    })
}

fn write(sheet: &Sheet) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let page = workbook.add_worksheet().set_name("Lotwise")?;
    let (bold, rounded) = (Format::new().set_bold(), Format::new().set_num_format("#,##0.00##"));
    for (column, heading) in (0..).zip(&sheet.headings) {
        page.write_string_with_format(0, column, heading, &bold)?;
        page.set_column_width(column, heading.len().max(12) as f64 + 3.0)?;
    }
    for (row, cells) in (1..).zip(&sheet.rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Empty => continue,
                Cell::Number(value) if value.fract() == 0.0 => page.write_number(row, column, *value)?,
                Cell::Number(value) => page.write_number_with_format(row, column, *value, &rounded)?,
                Cell::Text(text) => page.write_string(row, column, &text[..text.floor_char_boundary(LONGEST_TEXT)])?,
            };
        }
    }
    page.set_freeze_panes(1, 1)?;
    page.autofilter(0, 0, sheet.rows.len() as u32, sheet.headings.len().saturating_sub(1) as u16)?;
    workbook.save_to_buffer()
}
