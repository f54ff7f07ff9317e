//! A zipped workbook gives the time of each entry twice. SharePoint changes only one, and the zip reader refuses that.

use std::borrow::Cow;
use std::io::Cursor;
use zip::ZipArchive;
use zip::read::ZipReadOptions;

/// Where the time and the date stand in an entry's own header, and in the directory's.
const OWN: usize = 10;
const LISTED: usize = 12;
const LENGTH: usize = 4;

/// The same bytes, with the directory's time in every entry.
pub(super) fn aligned(bytes: &[u8]) -> Cow<'_, [u8]> {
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
