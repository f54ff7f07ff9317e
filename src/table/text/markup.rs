//! The table in a web page, or in Excel's XML of 2003. Many programs export one of these and call it xls.

use super::mark::SHEET_MARK;
use crate::table::LARGEST_TABLE;

/// A cell may span, or skip to, this many columns.
const WIDEST_SPAN: usize = 1000;
const ENTITIES: [(&str, char); 8] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", ' '),
    ("pound", '£'),
    ("euro", '€'),
];

/// As tab-separated text. None if no table has two rows.
pub(super) fn largest_table(markup: &str) -> Option<String> {
    let (mut best, mut table) = (Table::default(), Table::default());
    for piece in markup.split('<').skip(1) {
        let (tag, text) = piece.split_once('>').unwrap_or((piece, ""));
        let name = tag.split(char::is_whitespace).next().unwrap_or_default().trim_end_matches('/').to_ascii_lowercase();
        match name.replace("ss:", "").as_str() {
            "table" | "/table" => {
                table.end_row();
                best = std::cmp::max_by_key(std::mem::take(&mut table), best, |table| table.rows);
            }
            "tr" | "/tr" | "row" | "/row" => table.end_row(),
            "td" | "th" | "cell" => table.start_cell(tag),
            "/td" | "/th" | "/cell" => table.end_cell(),
            "br" | "/p" | "/div" => table.cell.iter_mut().for_each(|cell| cell.push(' ')),
            _ => {}
        }
        table.cell.iter_mut().for_each(|cell| cell.push_str(text));
        if table.text.len() > LARGEST_TABLE {
            return None;
        }
    }
    (best.rows >= 2).then(|| format!("{SHEET_MARK}\n{}", best.text))
}

#[derive(Default)]
struct Table {
    text: String,
    rows: usize,
    /// How many tabs the row has so far, and the column of its next cell.
    tabs: usize,
    next: usize,
    cell: Option<String>,
}

impl Table {
    fn start_cell(&mut self, tag: &str) {
        self.end_cell();
        let tag = tag.to_ascii_lowercase();
        let number = |name: &str| {
            let digits = tag.split_once(name)?.1.trim_start_matches(['"', '\'']);
            let number = digits.split(|letter: char| !letter.is_ascii_digit()).next()?.parse::<usize>().ok()?;
            Some(number.min(WIDEST_SPAN))
        };
        let column = number("ss:index=").map_or(self.next, |index| index.saturating_sub(1).max(self.next));
        self.text.extend(std::iter::repeat_n('\t', column - self.tabs));
        let span = number("colspan=").or(number("mergeacross=").map(|more| more + 1)).unwrap_or(1);
        (self.tabs, self.next, self.cell) = (column, column + span.max(1), Some(String::new()));
    }

    fn end_cell(&mut self) {
        let Some(cell) = self.cell.take() else { return };
        let text = unescaped(&cell).split_whitespace().collect::<Vec<_>>().join(" ");
        self.text += &if text.contains('"') { format!("\"{}\"", text.replace('"', "\"\"")) } else { text };
    }

    fn end_row(&mut self) {
        self.end_cell();
        if self.next > 0 {
            self.text.push('\n');
            (self.rows, self.tabs, self.next) = (self.rows + 1, 0, 0);
        }
    }
}

fn unescaped(text: &str) -> String {
    let letter = |name: &str| match name.strip_prefix('#') {
        Some(code) => {
            let number = code.strip_prefix(['x', 'X']).map_or_else(|| code.parse(), |hex| u32::from_str_radix(hex, 16));
            char::from_u32(number.ok()?).filter(|letter| *letter != '\0')
        }
        None => ENTITIES.iter().find(|(other, _)| *other == name).map(|(_, letter)| *letter),
    };
    let mut pieces = text.split('&');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |done, piece| match piece.split_once(';').and_then(|(name, rest)| Some((letter(name)?, rest))) {
        Some((letter, rest)) => done + letter.encode_utf8(&mut [0; 4]) + rest,
        None => done + "&" + piece,
    })
}
