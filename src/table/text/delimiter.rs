//! What separates the cells of a text.

use crate::format::number::{Decimal, read_number};
use crate::model::Problems;
use crate::table::Delimiter;

const SAMPLE_BYTES: usize = 1 << 20;
const SAMPLE_LINES: usize = 200;

fn is_number(text: &str) -> bool {
    read_number(text, Decimal::Point).is_some()
}

impl Delimiter {
    /// The last two are never met: spaces become tabs first, and NUL is removed.
    pub(super) fn byte(self) -> u8 {
        [b'\t', b';', b'|', b',', b'\t', 0][self as usize]
    }
}

pub(super) fn reader(text: &str, delimiter: Delimiter) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter.byte()).from_reader(text.as_bytes())
}

/// Excel's `sep=;` first line: the delimiter, and the rest. As in Excel, that line is not counted.
pub(super) fn declared(text: &str) -> Option<(Delimiter, &str)> {
    let (first, rest) = text.split_once('\n')?;
    let first = first.trim_start_matches('"');
    let mark = first.strip_prefix("sep=").or(first.strip_prefix("SEP="))?;
    let known = [Delimiter::Tab, Delimiter::Semicolon, Delimiter::Bar, Delimiter::Comma];
    Some((known.into_iter().find(|delimiter| mark.as_bytes().first() == Some(&delimiter.byte()))?, rest))
}

/// A spreadsheet that opened every line as one cell saves each in quotation marks. Gives the lines as they were.
pub(super) fn unquoted(text: &str) -> Option<String> {
    let inner = |line: &'_ str| {
        let inner = line.strip_prefix('"')?.strip_suffix('"')?;
        (!inner.replace("\"\"", "").contains('"')).then(|| inner.replace("\"\"", "\""))
    };
    let first: Vec<String> =
        text.lines().filter(|it| !it.is_empty()).take(SAMPLE_LINES).map(inner).collect::<Option<_>>()?;
    // A column of names or of numbers may hold commas too, but its heading does not.
    let is_table = first.len() > 1
        && !is_number(&first[0])
        && [Delimiter::Comma, Delimiter::Semicolon].iter().any(|&it| {
            10 * score(&first.join("\n"), it) >= 19 * first.len() && first[0].contains(char::from(it.byte()))
        });
    is_table.then(|| text.lines().map(|line| inner(line).unwrap_or_else(|| line.to_owned()) + "\n").collect())
}

pub(super) fn detect(text: &str) -> Result<Delimiter, Problems> {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let lines: Vec<&str> =
        sample.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty()).take(SAMPLE_LINES).collect();
    if let Some(delimiter) = of_bare_numbers(&lines)? {
        return Ok(delimiter);
    }
    // The last of equals wins: commas also occur inside numbers and names.
    let scores =
        [Delimiter::Comma, Delimiter::Bar, Delimiter::Semicolon, Delimiter::Tab].map(|it| (score(sample, it), it));
    Ok(match scores.into_iter().max_by_key(|(score, _)| *score) {
        // A quoted note can run over many lines.
        Some((score, delimiter))
            if 2 * score >= reader(sample, delimiter).into_byte_records().take(lines.len()).count().max(1) =>
        {
            delimiter
        }
        _ if 2 * lines.iter().filter(|line| is_spaced(line)).count() > lines.len() => Delimiter::Space,
        _ => Delimiter::None,
    })
}

/// One point for each line that the delimiter splits, and one more if it gives the usual number of cells.
fn score(sample: &str, delimiter: Delimiter) -> usize {
    let records = reader(sample, delimiter).into_byte_records().take(SAMPLE_LINES).flatten();
    let widths: Vec<usize> = records.map(|record| record.len()).filter(|&width| width > 1).collect();
    widths.len() + widths.iter().map(|width| widths.iter().filter(|other| *other == width).count()).max().unwrap_or(0)
}

/// How many cells most lines have.
pub(super) fn usual_width(text: &str, delimiter: Delimiter) -> usize {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let records = reader(sample, delimiter).into_byte_records().take(SAMPLE_LINES).flatten();
    let widths: Vec<usize> = records.map(|record| record.len()).filter(|&width| width > 1).collect();
    widths.iter().copied().max_by_key(|width| widths.iter().filter(|other| *other == width).count()).unwrap_or(1)
}

fn is_spaced(line: &str) -> bool {
    line.split_whitespace().skip(1).all(is_number) && line.contains(' ')
}

/// In a single column of numbers, commas and spaces belong to the numbers.
fn of_bare_numbers(lines: &[&str]) -> Result<Option<Delimiter>, Problems> {
    let is_whole_line = |line: &&&str| is_number(line) && !line.contains('\t');
    let numbers: Vec<&&str> = lines.iter().filter(is_whole_line).collect();
    let split_otherwise =
        lines.iter().filter(|line| !is_whole_line(line) && line.contains([',', ';', '\t', '|'])).count();
    if numbers.len() < 2 || split_otherwise > 0 {
        return Ok(None);
    }
    let has_heading = lines.first().is_some_and(|line| !is_whole_line(&line));
    if !has_heading && numbers.iter().all(|line| line.contains(',')) {
        let message = format!(
            "A line such as “{}” could be one number or two cells. Choose “none” for one number a line, or “comma” \
             for two columns.",
            numbers[0]
        );
        return Err(Problems::one("delimiter", message));
    }
    Ok(Some(Delimiter::None))
}

/// Turns the spaces between columns into tabs. Where a line has runs of spaces, single ones belong to a cell.
pub(super) fn spaces_to_tabs(text: &str) -> String {
    let mut tabbed = String::with_capacity(text.len());
    for line in text.lines().map(str::trim) {
        let gap = if line.contains("  ") && !is_spaced(line) { "  " } else { " " };
        tabbed += &line.split(gap).filter(|cell| !cell.trim().is_empty()).collect::<Vec<_>>().join("\t");
        tabbed.push('\n');
    }
    tabbed
}
