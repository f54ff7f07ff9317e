//! The first line of a sheet's text, which says what its cells cannot.

/// Starts the text of a workbook's sheet. Its name and any notices follow on the same line, with tabs between.
pub(super) const SHEET_MARK: &str = "sep=\t";
const NAME_MARK: &str = "sheet=";

#[cfg(feature = "workbooks")]
pub fn sheet_mark<'a>(name: &str, notices: impl IntoIterator<Item = &'a String>) -> String {
    let remarks = [format!("{NAME_MARK}{name}")].into_iter().chain(notices.into_iter().cloned());
    let remarks: Vec<String> = remarks.map(|remark| remark.replace(char::is_control, " ")).collect();
    format!("{SHEET_MARK}{}\n", remarks.join("\t"))
}

/// A sheet's text with one more notice.
#[cfg(feature = "workbooks")]
pub fn with_notice(text: &str, notice: &str) -> String {
    text.replacen('\n', &format!("\t{}\n", notice.replace(char::is_control, " ")), 1)
}

fn remarks(bytes: &[u8]) -> Option<impl Iterator<Item = &str>> {
    let line = bytes.strip_prefix(SHEET_MARK.as_bytes())?.split(|byte| matches!(byte, b'\r' | b'\n')).next()?;
    Some(std::str::from_utf8(line).ok()?.split('\t').filter(|remark| !remark.is_empty()).take(5))
}

/// The notices at the start of a sheet's text. None if this is not such a text.
pub fn sheet_notices(bytes: &[u8]) -> Option<Vec<String>> {
    Some(remarks(bytes)?.filter(|remark| !remark.starts_with(NAME_MARK)).map(str::to_owned).collect())
}

pub(super) fn sheet_name(bytes: &[u8]) -> &str {
    remarks(bytes).and_then(|mut remarks| remarks.find_map(|it| it.strip_prefix(NAME_MARK))).unwrap_or_default()
}
