//! Which rows of a stock list belong to which items.

use crate::table::Item;
use std::collections::HashMap;

/// Items and rows that are the same thing. Either side may be empty.
#[derive(Debug, Default)]
pub(super) struct Match {
    pub items: Vec<usize>,
    pub rows: Vec<usize>,
    /// The two are spelled differently, or one gives a name where the other has a code.
    pub is_loose: bool,
}

type Label = fn(&Item) -> &str;

const CODE: Label = |item| &item.code;
const DESCRIPTION: Label = |item| &item.description;

/// A variant or a location tells items apart only where both tables have them.
pub(super) fn match_rows(items: &[Item], rows: &[Item]) -> Vec<Match> {
    let shared = |label: Label| -> Label {
        let is_in_both = [items, rows].iter().all(|side| side.iter().any(|item| !label(item).is_empty()));
        if is_in_both { label } else { |_| "" }
    };
    let (variant, location) = (shared(|item| &item.variant), shared(|item| &item.location));

    let (mut matches, mut places) = (Vec::<Match>::new(), HashMap::new());
    for (index, item) in items.iter().chain(rows).enumerate() {
        let place = *places.entry([CODE, variant, location].map(|label| label(item))).or_insert(matches.len());
        if place == matches.len() {
            matches.push(Match::default());
        }
        match index.checked_sub(items.len()) {
            None => matches[place].items.push(index),
            Some(row) => matches[place].rows.push(row),
        }
    }

    for (of_item, of_row) in [(CODE, CODE), (CODE, DESCRIPTION), (DESCRIPTION, CODE)] {
        let mut alike: HashMap<[String; 3], [Vec<usize>; 2]> = HashMap::new();
        for (place, found) in matches.iter().enumerate() {
            let (side, item, name) = match (found.items.first(), found.rows.first()) {
                (Some(&index), None) => (0, &items[index], of_item),
                (None, Some(&index)) => (1, &rows[index], of_row),
                _ => continue,
            };
            if !name(item).is_empty() {
                alike.entry([name, variant, location].map(|label| loosely(label(item)))).or_default()[side].push(place);
            }
        }
        // Where either side has two candidates, a guess could give one item another's stock.
        for [of_items, of_rows] in alike.into_values() {
            if let ([item], [row]) = (of_items.as_slice(), of_rows.as_slice()) {
                (matches[*item].rows, matches[*item].is_loose) = (std::mem::take(&mut matches[*row].rows), true);
            }
        }
    }
    matches
}

/// Without what a spreadsheet or a typist changes: case, runs of spaces, and the zeros before a number.
fn loosely(text: &str) -> String {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    if text.bytes().all(|byte| byte.is_ascii_digit()) { text.trim_start_matches('0').to_owned() } else { text }
}
