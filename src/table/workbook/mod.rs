//! One sheet of an xlsx, xls or ods workbook as it shows, as tab-separated text whose lines are the sheet's rows.

mod bare;
mod choosing;
mod formats;
mod joining;
mod lines;
mod linking;
mod looks;
mod mending;
mod merging;
mod size;

use crate::model::Problems;
use crate::model::digits::excerpt;
use crate::table::LARGEST_TABLE;
use crate::table::limits::too_large;
use crate::table::text::{is_bare_sheet, with_notice};
use calamine::{Ods, Reader, SheetType, SheetVisible, Sheets, Xls, XlsOptions, Xlsx};
use choosing::{Standing, Wanted};
use formats::Format;
use joining::{Table, names_other_than_sales};
use lines::Lines;
use looks::Looks;
use serde::Serialize;
use size::{MOST_SPANNED_CELLS, check_archive, damaged, too_spread_out};
use std::io::Cursor;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct SheetText {
    /// The names of all the sheets, and last, as `Jan:Dec`, that of any which were read as one.
    pub sheets: Vec<String>,
    /// The one that was read.
    pub sheet: String,
    pub text: String,
}

/// Headings are looked for in this many rows of this many sheets.
const HEADING_ROWS: u32 = 80;
const MOST_JOINED: usize = 400;
/// Orders and their lines are looked for in a workbook of up to this many sheets.
const MOST_LINKED: usize = 20;

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// `sheet` is a name, or a number from 1. Without it, the first visible sheet that looks like sales is read, or else
/// the first with a table of figures. Sheets that continue its history are read with it.
pub fn read_workbook(bytes: &[u8], sheet: Option<&str>) -> Result<SheetText, Problems> {
    read_guarded(bytes, sheet, Wanted::Sales)
}

/// As [`read_workbook`], but looks for a sheet that lists stock.
pub fn read_stock_workbook(bytes: &[u8], sheet: Option<&str>) -> Result<SheetText, Problems> {
    read_guarded(bytes, sheet, Wanted::Stock)
}

fn read_guarded(bytes: &[u8], sheet: Option<&str>, wanted: Wanted) -> Result<SheetText, Problems> {
    if bytes.len() > LARGEST_TABLE {
        return Err(too_large("200 MB"));
    }
    // calamine panics on some damaged xls files.
    std::panic::catch_unwind(|| read(bytes, sheet, wanted))
        .unwrap_or_else(|_| Err(damaged("its records do not add up")))
}

fn read(bytes: &[u8], sheet: Option<&str>, wanted: Wanted) -> Result<SheetText, Problems> {
    if is_bare_sheet(bytes) {
        let sheets = vec![bare::SHEET_NAME.to_owned()];
        sheet.map(|name| named(name, &sheets)).transpose()?;
        return Ok(SheetText { sheet: sheets[0].clone(), sheets, text: bare::read(bytes)? });
    }
    let mended = mending::mended(bytes);
    let bytes = &*mended;
    let mut book = open(bytes)?;
    let worksheets: Vec<_> =
        book.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect();
    let sheets: Vec<String> = worksheets.iter().map(|sheet| sheet.name.clone()).collect();
    if sheets.is_empty() {
        return Err(Problems::one("file", "This workbook has no sheets. Export it again."));
    }
    let candidates: Vec<String> = match sheet.filter(|name| !is_joined(name, &sheets)) {
        None => {
            worksheets.into_iter().filter(|it| it.visible == SheetVisible::Visible).map(|sheet| sheet.name).collect()
        }
        Some(name) => vec![named(name, &sheets)?.clone()],
    };
    let mut best: Option<(Standing, String, String)> = None;
    let may_link = wanted == Wanted::Sales && (2..=MOST_LINKED).contains(&candidates.len());
    let (mut linkable, mut size) = (Vec::new(), 0);
    for sheet in candidates.iter().cloned() {
        let (text, numbers) = match read_sheet(&mut book, bytes, &sheet, u32::MAX) {
            // A later sheet that cannot be read spoils no earlier one.
            Err(_) if best.as_ref().is_some_and(|(top, ..)| top.rank > 1) => continue,
            read => read?,
        };
        let standing = Standing { rank: wanted.rank(&sheet, &text, numbers), numbers };
        size += text.len();
        if may_link && size <= LARGEST_TABLE && !standing.is_unbeatable() {
            linkable.push((sheet.clone(), text.clone()));
        }
        best = best.filter(|(top, ..)| !standing.beats(*top)).or(Some((standing, sheet, text)));
        if standing.is_unbeatable() {
            break;
        }
    }
    let (standing, sheet, text) =
        best.ok_or_else(|| Problems::one("file", "This workbook has no visible sheet. Choose a sheet by name."))?;
    if !standing.is_a_history() {
        let tables: Vec<Table> = linkable.into_iter().filter_map(|(name, text)| Table::new(&name, &text)).collect();
        if let Some((sheet, text)) = linking::link(&tables)? {
            return Ok(SheetText { sheets: [sheets, vec![sheet.clone()]].concat(), sheet, text });
        }
    }
    let alike = alike(&mut book, bytes, &candidates, &sheet, &text);
    let Some(other) = alike.first() else { return Ok(SheetText { sheets, sheet, text }) };
    let (mut tables, mut size) = (Vec::new(), 0);
    for name in candidates.iter().filter(|name| **name == sheet || alike.contains(name)) {
        let own = if *name == sheet { text.clone() } else { read_sheet(&mut book, bytes, name, u32::MAX)?.0 };
        size += own.len();
        if size > LARGEST_TABLE {
            return Err(too_large("200 MB of text or 3,000,000 rows"));
        }
        tables.extend(Table::new(name, &own));
    }
    let joined = if wanted == Wanted::Sales { joining::join(tables)? } else { joining::join_lists(&tables)? };
    Ok(match joined {
        Some((sheet, text)) => SheetText { sheets: [sheets, vec![sheet.clone()]].concat(), sheet, text },
        None => {
            let notice =
                format!("Other sheets, such as “{}”, are laid out like this one, but are not read.", excerpt(other));
            SheetText { sheets, sheet, text: with_notice(&text, &notice) }
        }
    })
}

/// The sheet with this name, or this number from 1.
fn named<'a>(name: &str, sheets: &'a [String]) -> Result<&'a String, Problems> {
    let by_number = || sheets.get(name.parse::<usize>().ok()?.checked_sub(1)?);
    sheets.iter().find(|other| other.to_lowercase() == name.to_lowercase()).or_else(by_number).ok_or_else(|| {
        Problems::one("sheet", format!("There is no sheet “{}”. Choose one of: {}.", excerpt(name), sheets.join(", ")))
    })
}

/// Whether `name` is like `Jan:Dec`. Its last sheet is not checked, since next month's workbook has another.
fn is_joined(name: &str, sheets: &[String]) -> bool {
    name.split_once(':').is_some_and(|(first, _)| sheets.iter().any(|sheet| sheet == first))
}

/// Those of the `visible` sheets whose headings say that they may continue the sheet `name`, whose text is `text`.
fn alike(book: &mut Book, bytes: &[u8], visible: &[String], name: &str, text: &str) -> Vec<String> {
    let is_other = |other: &&String| *other != name && names_other_than_sales(other) == names_other_than_sales(name);
    let mut others = visible.iter().filter(is_other).take(MOST_JOINED).peekable();
    let start = &text[..text.match_indices('\n').nth(HEADING_ROWS as usize).map_or(text.len(), |(end, _)| end)];
    let Some(own) = others.peek().and_then(|_| Table::new(name, start)) else { return Vec::new() };
    let is_alike = |other: &&String| {
        let start = read_sheet(book, bytes, other, HEADING_ROWS).ok();
        start.and_then(|(text, _)| Table::new(other, &text)).is_some_and(|table| table.may_continue(&own))
    };
    others.filter(is_alike).cloned().collect()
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

/// The text of the sheet's first `rows`, and how many numbers they have.
fn read_sheet(book: &mut Book, bytes: &[u8], name: &str, rows: u32) -> Result<(String, usize), Problems> {
    let looks = match book {
        _ if rows <= HEADING_ROWS => None,
        Sheets::Xlsx(_) => Looks::of_xlsx(bytes, name),
        Sheets::Xls(book) => book.merge_cells_by_sheet_name(name).ok().map(|merged| Looks::of_merged(&merged)),
        _ => Looks::of_ods(bytes, name),
    };
    let mut lines = Lines::new(looks.unwrap_or_default());
    if let Sheets::Xlsx(book) = book {
        // Streamed, because a range would be as large as the box around its furthest cell.
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        let codes = cells.styles().iter().map(|style| style.number_format.as_ref().map_or("", |it| &it.format_code));
        let formats: Vec<Format> = codes.map(Format::of).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            if cell.get_position().0 >= rows {
                break;
            }
            let format = formats.get(style).unwrap_or(&Format::Plain);
            lines.push(cell.get_position(), &cell.get_value().clone().into(), format)?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells().take_while(|(row, ..)| top + (*row as u32) < rows) {
            lines.push((top + row as u32, left + column as u32), value, &Format::Plain)?;
        }
    }
    lines.finish(name)
}
