//! One sheet of an xlsx, xls or ods workbook, as tab-separated text whose lines are the sheet's rows.

use super::workbook_size::{MOST_SPANNED_CELLS, check_archive, too_spread_out};
use super::{LARGEST_TABLE, MOST_LINES, too_large};
use crate::format::draft::spell;
use crate::model::Problems;
use crate::model::digits::excerpt;
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, XlsOptions, Xlsx};
use serde::Serialize;
use std::fmt::Display;
use std::io::Cursor;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct SheetText {
    /// The names of all the sheets.
    pub sheets: Vec<String>,
    /// The one that was read.
    pub sheet: String,
    pub text: String,
}

/// Tells whatever reads the text that tabs split its cells.
const DECLARATION: &str = "sep=\t\n";

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// `sheet` is a name, or a number from 1. Without it, the first visible sheet that holds a table of figures is read.
pub fn read_workbook(bytes: &[u8], sheet: Option<&str>) -> Result<SheetText, Problems> {
    if bytes.len() > LARGEST_TABLE {
        return Err(too_large("200 MB"));
    }
    // calamine panics on some damaged xls files.
    std::panic::catch_unwind(|| read(bytes, sheet)).unwrap_or_else(|_| Err(damaged("its records do not add up")))
}

fn read(bytes: &[u8], sheet: Option<&str>) -> Result<SheetText, Problems> {
    let mut book = open(bytes)?;
    let worksheets: Vec<_> =
        book.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect();
    let sheets: Vec<String> = worksheets.iter().map(|sheet| sheet.name.clone()).collect();
    let candidates: Vec<String> = match sheet {
        None => worksheets
            .into_iter()
            .filter(|sheet| sheet.visible == SheetVisible::Visible)
            .map(|sheet| sheet.name)
            .collect(),
        Some(wanted) => {
            let by_number = || sheets.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
            let found = sheets.iter().find(|name| name.to_lowercase() == wanted.to_lowercase()).or_else(by_number);
            let unknown = || {
                Problems::one(
                    "sheet",
                    format!("There is no sheet “{}”. Choose one of: {}.", excerpt(wanted), sheets.join(", ")),
                )
            };
            vec![found.ok_or_else(unknown)?.clone()]
        }
    };
    let mut first_filled = None;
    for sheet in candidates {
        let lines = read_sheet(&mut book, &sheet)?;
        if lines.numbers >= 3 {
            return Ok(SheetText { sheets, sheet, text: lines.text });
        }
        first_filled =
            first_filled.filter(|(_, text): &(String, String)| text != DECLARATION).or(Some((sheet, lines.text)));
    }
    let (sheet, text) = first_filled
        .ok_or_else(|| Problems::one("file", "This workbook has no visible sheet. Choose a sheet by name."))?;
    Ok(SheetText { sheets, sheet, text })
}

pub(super) fn damaged(error: impl Display) -> Problems {
    let cause = excerpt(&error.to_string());
    Problems::one(
        "file",
        format!(
            "This workbook is damaged, protected by a password, or not xlsx, xls or ods ({cause}). Save it again as \
             xlsx or CSV."
        ),
    )
}

fn open(bytes: &[u8]) -> Result<Book<'_>, Problems> {
    let source = Cursor::new(bytes);
    if !bytes.starts_with(b"PK") {
        let mut options = XlsOptions::default();
        options.max_cells = MOST_SPANNED_CELLS as usize;
        let refusal = |error: calamine::XlsError| {
            if error.to_string().contains("cells") { too_spread_out() } else { damaged(error) }
        };
        Xls::new_with_options(source, options).map(Sheets::Xls).map_err(refusal)
    } else if check_archive(bytes)?.is_ods {
        Ods::new(source).map(Sheets::Ods).map_err(damaged)
    } else {
        Xlsx::new(source).map(Sheets::Xlsx).map_err(damaged)
    }
}

fn read_sheet(book: &mut Book, name: &str) -> Result<Lines, Problems> {
    let mut lines = Lines { text: DECLARATION.to_owned(), at: (0, 0), numbers: 0 };
    if let Sheets::Xlsx(book) = book {
        // Streamed, because a range would be as large as the box around its furthest cell.
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            lines.push(cell.get_position(), &cell.get_value().clone().into())?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            lines.push((top + row as u32, left + column as u32), value)?;
        }
    }
    Ok(lines)
}

struct Lines {
    text: String,
    at: (u32, u32),
    numbers: usize,
}

impl Lines {
    fn push(&mut self, (row, column): (u32, u32), value: &Data) -> Result<(), Problems> {
        let text = match value {
            Data::Empty => return Ok(()),
            Data::Float(number) => spell(*number, false),
            Data::DateTime(moment) if moment.is_datetime() && (1.0..2e5).contains(&moment.as_f64()) => {
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}")
            }
            other => other.to_string().replace(['\t', '\r', '\n'], " "),
        };
        self.numbers += usize::from(matches!(value, Data::Float(_) | Data::Int(_)));
        if (row, column) < self.at || column > 20_000 {
            return Err(damaged("its cells are out of order"));
        }
        if row as usize > MOST_LINES || self.text.len() > LARGEST_TABLE {
            return Err(too_large("200 MB of text or 3,000,000 rows"));
        }
        self.text.extend(std::iter::repeat_n('\n', (row - self.at.0) as usize));
        self.text.extend(std::iter::repeat_n('\t', (column - if row == self.at.0 { self.at.1 } else { 0 }) as usize));
        self.at = (row, column);
        self.text += &if text.contains('"') { format!("\"{}\"", text.replace('"', "\"\"")) } else { text };
        Ok(())
    }
}
