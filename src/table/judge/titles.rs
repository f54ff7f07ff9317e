//! What the name of a sheet, and the lines above its headings, say that it holds.

use super::header::Header;
use crate::table::words::Cue::*;
use crate::table::words::{Cues, words};
use crate::table::{Grid, Row};

/// Longer text is a note, which may mention anything.
const MOST_WORDS: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Title {
    Silent,
    Sales,
    /// The words that say so.
    Stock(String),
    /// Goods that came in, went back or were thrown away.
    OtherMoves(String),
}

impl Title {
    pub fn of(grid: &Grid, header: &Header) -> Self {
        let above = grid.rows(0).take(header.row.unwrap_or(0)).filter(|row| row.filled().nth(2).is_none());
        let titles: Vec<(&str, Cues)> = ([grid.sheet_name()].into_iter().chain(above.flat_map(Row::filled)))
            .filter(|text| words(text).len() <= MOST_WORDS)
            .map(|text| (text, Cues::of(text)))
            .collect();
        let find = |cues: &[_]| titles.iter().find(|(_, its)| its.any(cues)).map(|(text, _)| (*text).to_owned());
        match (find(&[Sales, Sold]), find(&[Stock]), find(&[Purchase, Received, Returned])) {
            _ if find(&[Movement]).is_some() => Self::Silent,
            (Some(_), None, None) => Self::Sales,
            (None, _, Some(text)) => Self::OtherMoves(text),
            (None, Some(text), None) => Self::Stock(text),
            _ => Self::Silent,
        }
    }
}
