//! Harmless faults in a workbook's container, which spreadsheets overlook and our libraries refuse.

use std::borrow::Cow;
use std::io::Cursor;
use zip::ZipArchive;
use zip::read::ZipReadOptions;

/// Where the time and the date stand in an entry's own header, and in the directory's.
const OWN: usize = 10;
const LISTED: usize = 12;
const LENGTH: usize = 4;

/// In an xls file: where the header gives the size of a sector and the directory's first, and an entry's links.
const SECTOR_BITS: usize = 30;
const DIRECTORY: usize = 48;
const ENTRY_BYTES: usize = 128;
const SIBLINGS: std::ops::Range<usize> = 68..76;
const CHILD: std::ops::Range<usize> = 76..80;

pub(super) fn mended(bytes: &[u8]) -> Cow<'_, [u8]> {
    if bytes.starts_with(b"PK") { aligned(bytes) } else { relinked(bytes).map_or(bytes.into(), Cow::Owned) }
}

/// Some programs write the tree of an xls file's streams out of order. Only the workbook's is needed, so it is made the
/// only one.
fn relinked(bytes: &[u8]) -> Option<Vec<u8>> {
    let sector = 1_usize << bytes.get(SECTOR_BITS).filter(|bits| matches!(bits, 9 | 12))?;
    let first = u32::from_le_bytes(bytes.get(DIRECTORY..DIRECTORY + 4)?.try_into().ok()?) as usize;
    let start = first.checked_add(1)?.checked_mul(sector)?;
    let name: Vec<u8> = "Workbook\0".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let mut entries = bytes.get(start..)?.get(..sector)?.chunks(ENTRY_BYTES);
    let index = entries.position(|entry| entry.starts_with(&name))?;
    let mut mended = bytes.to_vec();
    mended[start..][CHILD].copy_from_slice(&(index as u32).to_le_bytes());
    mended[start + index * ENTRY_BYTES..][SIBLINGS].fill(u8::MAX);
    Some(mended)
}

/// A zip gives the time of each entry twice, and SharePoint changes only one. This puts the directory's in both.
fn aligned(bytes: &[u8]) -> Cow<'_, [u8]> {
    let mut aligned = Cow::Borrowed(bytes);
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else { return aligned };
    for index in 0..archive.len() {
        let lenient = ZipReadOptions::new().enforce_header_consistency(false);
        let Ok(entry) = archive.by_index_with_options(index, lenient) else { continue };
        let (own, listed) = (entry.header_start() as usize + OWN, entry.central_header_start() as usize + LISTED);
        let stamps = bytes.get(own..own + LENGTH).zip(bytes.get(listed..listed + LENGTH));
        if let Some((_, stamp)) = stamps.filter(|(one, other)| one != other) {
            aligned.to_mut()[own..own + LENGTH].copy_from_slice(stamp);
        }
    }
    aligned
}
