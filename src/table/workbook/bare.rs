//! An xls file that is one sheet's records with no container around them. Excel 2 to 4 saved these, and accounting
//! programs and web shops still write them.

use super::formats::Format;
use super::lines::Lines;
use super::looks::{Looks, Place};
use super::size::{MOST_SPANNED_CELLS, damaged, too_spread_out};
use crate::model::Problems;
use calamine::{Data, ExcelDateTime, ExcelDateTimeType};
use encoding_rs::{Encoding, WINDOWS_1252};
use std::collections::BTreeMap;

pub(super) const SHEET_NAME: &str = "Sheet1";
/// The high byte of a record's number is the version that brought it in.
const INTEGER: u8 = 0x02;
const NUMBER: u8 = 0x03;
const LABEL: u8 = 0x04;
const FORMULA: u8 = 0x06;
const FORMULA_TEXT: u8 = 0x07;
const END: u8 = 0x0A;
const NUMBER_FORMAT: u8 = 0x1E;
const DATE_SYSTEM: u8 = 0x22;
const CODE_PAGE: u8 = 0x42;
const STYLE: u8 = 0x43;
const PACKED_NUMBER: u8 = 0x7E;

#[derive(Default)]
struct Sheet {
    encoding: Option<&'static Encoding>,
    counts_from_1904: bool,
    format_codes: Vec<String>,
    /// For each style, the place of its number format.
    styles: Vec<u8>,
    /// With the place of the number format. Writers do not keep cells in order.
    cells: BTreeMap<Place, (Data, u8)>,
    /// The formula whose text is in the next record.
    awaited: Option<Place>,
}

pub(super) fn read(mut bytes: &[u8]) -> Result<String, Problems> {
    let mut sheet = Sheet::default();
    loop {
        let (&[kind, version, low, high], rest) = bytes.split_first_chunk().ok_or_else(cut_short)?;
        let (record, rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into()).ok_or_else(cut_short)?;
        if (kind, version) == (END, 0) {
            return sheet.text();
        }
        sheet.take(kind, version, record).ok_or_else(|| damaged("its records do not add up"))?;
        if sheet.cells.len() as u64 > MOST_SPANNED_CELLS {
            return Err(too_spread_out());
        }
        bytes = rest;
    }
}

fn cut_short() -> Problems {
    damaged("its end is missing")
}

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

impl Sheet {
    /// None if the record is shorter than its kind must be.
    fn take(&mut self, kind: u8, version: u8, record: &[u8]) -> Option<()> {
        match (kind, version) {
            (CODE_PAGE, 0) => self.encoding = Encoding::for_label(format!("windows-{}", word(record, 0)?).as_bytes()),
            (DATE_SYSTEM, 0) => self.counts_from_1904 = word(record, 0)? == 1,
            (NUMBER_FORMAT, 0 | 4) => self.format_codes.push(self.string(record.get(version as usize / 2..)?, true)?),
            (STYLE, 2 | 4) => self.styles.push(*record.get(1)?),
            (FORMULA_TEXT, 0 | 2) => {
                let text = Data::String(self.string(record, version == 0)?);
                self.cells.extend(self.awaited.take().map(|place| (place, (text, 0))));
            }
            (INTEGER, 0) | (NUMBER | LABEL, 0 | 2) | (FORMULA, 0 | 2 | 4) | (PACKED_NUMBER, 2) => {
                self.take_cell(kind, version == 0, record)?;
            }
            _ => {}
        }
        Some(())
    }

    fn take_cell(&mut self, kind: u8, is_oldest: bool, record: &[u8]) -> Option<()> {
        let place = (word(record, 0)?.into(), word(record, 2)?.into());
        let (format, body) = match is_oldest {
            true => (record.get(5)? & 0x3F, record.get(7..)?),
            false => (self.styles.get(usize::from(word(record, 4)?)).copied().unwrap_or(0), record.get(6..)?),
        };
        let value = match kind {
            INTEGER => Data::Float(word(body, 0)?.into()),
            LABEL => Data::String(self.string(body, is_oldest)?),
            PACKED_NUMBER => Data::Float(unpacked(i32::from_le_bytes(*body.first_chunk()?))),
            FORMULA if word(body, 6)? == u16::MAX => {
                self.awaited = Some(place);
                return Some(());
            }
            _ => Data::Float(Some(f64::from_le_bytes(*body.first_chunk()?)).filter(|number| number.is_finite())?),
        };
        self.cells.insert(place, (value, format));
        Some(())
    }

    /// Text after its length, which is one byte or two. With no code page, most writers mean UTF-8 or Western.
    fn string(&self, bytes: &[u8], is_short: bool) -> Option<String> {
        let (length, start) = if is_short { (u16::from(*bytes.first()?), 1) } else { (word(bytes, 0)?, 2) };
        let bytes = bytes.get(start..)?.get(..length.into())?;
        Some(match str::from_utf8(bytes) {
            Ok(text) if self.encoding.is_none() => text.to_owned(),
            _ => self.encoding.unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0.into_owned(),
        })
    }

    fn text(self) -> Result<String, Problems> {
        let formats: Vec<(Format, bool)> = self.format_codes.iter().map(|it| (Format::of(it), is_dated(it))).collect();
        let mut lines = Lines::new(Looks::default());
        for (place, (value, format)) in self.cells {
            let (format, is_date) = formats.get(usize::from(format)).unwrap_or(&(Format::Plain, false));
            let value = match value {
                Data::Float(days) if *is_date => {
                    Data::DateTime(ExcelDateTime::new(days, ExcelDateTimeType::DateTime, self.counts_from_1904))
                }
                value => value,
            };
            lines.push(place, &value, format)?;
        }
        Ok(lines.finish(SHEET_NAME)?.0)
    }
}

/// Thirty bits of a whole number or of a float, and a bit that says hundredths.
fn unpacked(bits: i32) -> f64 {
    let number = if bits & 2 == 0 { f64::from_bits(u64::from(bits as u32 & !3) << 32) } else { f64::from(bits >> 2) };
    if bits & 1 == 0 { number } else { number / 100.0 }
}

fn is_dated(code: &str) -> bool {
    code.split(['"', '[', ']'])
        .step_by(2)
        .any(|bare| ["yy", "mm", "dd"].iter().any(|it| bare.to_lowercase().contains(it)))
}
