//! Refusing a zipped workbook that would not fit in memory, before any of it is held there.

use crate::model::Problems;
use crate::model::digits::excerpt;
use crate::table::limits::too_large;
use quick_xml::events::{BytesStart, Event};
use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};
use zip::ZipArchive;

const MOST_INFLATED: u64 = 1_000_000_000;
/// Real sheets shrink about tenfold, and fiftyfold at most; the allowance is for small ones.
const MOST_RATIO: u64 = 200;
const ALLOWANCE: u64 = 20_000_000;
/// In xls and ods, every cell up to the furthest one takes memory.
pub(super) const MOST_SPANNED_CELLS: u64 = 10_000_000;

pub(super) struct Archive {
    pub is_ods: bool,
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

pub(super) fn too_spread_out() -> Problems {
    Problems::one(
        "file",
        "A sheet spans more than 10,000,000 cells, the limit for xls and ods. Delete any stray cell far from the \
         table, or save it as xlsx or CSV.",
    )
}

pub(super) fn check_archive(bytes: &[u8]) -> Result<Archive, Problems> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = MOST_INFLATED.min(ALLOWANCE + MOST_RATIO * bytes.len() as u64);
    for index in 0..archive.len() {
        // The size that an entry declares may be false, so it is inflated and counted too.
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = if entry.size() > room {
            entry.size()
        } else {
            io::copy(&mut entry.take(room + 1), &mut io::sink()).map_err(damaged)?
        };
        room = room.checked_sub(size).ok_or_else(|| too_large("1 GB, or 200 times its own size, once unpacked"))?;
    }
    let Ok(content) = archive.by_name("content.xml") else { return Ok(Archive { is_ods: false }) };
    check_ods_extent(content)?;
    Ok(Archive { is_ods: true })
}

/// An ods file can repeat a row or a cell a million times in a few bytes.
fn check_ods_extent(content: impl Read) -> Result<(), Problems> {
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
    let (mut earlier_sheets, mut rows, mut column, mut height, mut width) = (0_u64, 0_u64, 0_u64, 0_u64, 0_u64);
    // Ends with the file, whose size is already checked.
    loop {
        buffer.clear();
        let (Event::Start(tag) | Event::Empty(tag)) = (match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            event => event,
        }) else {
            continue;
        };
        match tag.name().as_ref() {
            "table:table" => (earlier_sheets, rows, height, width) = (earlier_sheets + height * width, 0, 0, 0),
            "table:table-row" => (rows, column) = (rows + repeats(&tag, "table:number-rows-repeated"), 0),
            "table:table-cell" | "table:covered-table-cell" => {
                column += repeats(&tag, "table:number-columns-repeated");
                if tag
                    .attributes()
                    .flatten()
                    .any(|it| it.key.as_ref().starts_with("office:") || it.key.as_ref() == "table:formula")
                {
                    (height, width) = (rows, width.max(column));
                }
            }
            _ => {}
        }
        if earlier_sheets.saturating_add(height.saturating_mul(width)) > MOST_SPANNED_CELLS {
            return Err(too_spread_out());
        }
    }
}

pub(super) fn repeats(tag: &BytesStart, name: &str) -> u64 {
    let value = tag.try_get_attribute(name).ok().flatten();
    value.map_or(1, |it| u64::from(it.value.parse().unwrap_or(u32::MAX)))
}
