//! What the names of a file and a sheet, and the lines above its headings, say that it holds.

use super::header::Header;
use super::survey::Survey;
use crate::table::time::Label;
use crate::table::words::Cue::*;
use crate::table::words::{Cues, names_stock, words};
use crate::table::{DateOrder, Grid, Period, Row};

/// Longer text is a note, which may mention anything.
const MOST_WORDS: usize = 8;
const MOST_LINES: usize = 40;
/// Fewer days say too little about a year, so the user is asked.
const FEWEST_DAYS: i32 = 28;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Title {
    Silent,
    Sales,
    /// The words that say so.
    Stock(String),
    /// Only the file's name does. So do those of many sales histories, so it counts only for a table without dates.
    StockFile,
    /// Goods that came in, went back or were thrown away.
    OtherMoves(String),
}

impl Title {
    /// The name of the file speaks only where the table itself does not decide.
    pub fn of(grid: &Grid, header: &Header, file_name: &str) -> Self {
        let above =
            grid.rows(0).take(header.row.unwrap_or(0).min(MOST_LINES)).filter(|row| row.filled().nth(2).is_none());
        let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
        let inside = Self::among([grid.sheet_name()].into_iter().chain(above.flat_map(Row::filled)).collect());
        match (inside, Self::among(vec![stem])) {
            (None | Some(Self::Silent), Some(Self::Stock(_))) => Self::StockFile,
            (None, Some(other @ Self::OtherMoves(_))) => other,
            (inside, _) => inside.unwrap_or(Self::Silent),
        }
    }

    /// None if no title speaks of sales, of stock or of its movements.
    fn among(mut titles: Vec<&str>) -> Option<Self> {
        titles.retain(|text| words(text).len() <= MOST_WORDS);
        let first = |test: &dyn Fn(&str) -> bool| titles.iter().find(|text| test(text)).map(|text| (*text).to_owned());
        let find = |cues: &[_]| first(&|text| Cues::of(text).any(cues));
        Some(match (find(&[Sales, Sold]), first(&names_stock), find(&[Purchase, Received, Returned])) {
            _ if find(&[Movement]).is_some() => Self::Silent,
            (None, None, None) => return None,
            (Some(_), None, None) => Self::Sales,
            (None, _, Some(text)) => Self::OtherMoves(text),
            (None, Some(text), None) => Self::Stock(text),
            _ => Self::Silent,
        })
    }
}

impl Survey<'_> {
    /// The days that a report covers, by a title such as "From 1 Apr 2024 to 31 Mar 2025". None if that depends on the
    /// order of day and month.
    pub fn titled_days(&self) -> Option<f64> {
        let titles = self.grid.rows(0).take(self.header.row?.min(MOST_LINES));
        let dates = titles.map(dates_in).find(|dates| dates.len() == 2)?;
        let span = |order: DateOrder| Some(dates[1].stamp(order, false)?.day - dates[0].stamp(order, false)?.day + 1);
        let orders =
            self.settings.options.date_order.map_or(vec![DateOrder::DayFirst, DateOrder::MonthFirst], |it| vec![it]);
        let spans: Vec<i32> = orders.into_iter().filter_map(span).collect();
        let days = *spans.first()?;
        (days >= FEWEST_DAYS && spans.iter().all(|other| *other == days)).then_some(f64::from(days))
    }
}

/// The whole dates among a row's first words, each of which may be one word or three.
fn dates_in(row: Row) -> Vec<Label> {
    let all = row.filled().flat_map(str::split_whitespace).map(|word| word.trim_matches(['(', ')', ',', ':', '.']));
    let all: Vec<&str> = all.take(40).collect();
    let read = |words: &[&str]| {
        let is_day = |label: &Label| {
            let stamp = label.stamp(DateOrder::DayFirst, false).or(label.stamp(DateOrder::MonthFirst, false));
            label.is_plainly_a_period() && stamp.is_some_and(|stamp| stamp.grain == Period::Day)
        };
        Label::read(&words.join(" ")).filter(is_day)
    };
    let is_short = |words: &&[&str]| words.iter().all(|word| word.len() < 10 && !word.contains(['/', '-']));
    let (mut dates, mut rest) = (Vec::new(), &all[..]);
    while !rest.is_empty() {
        let found = read(&rest[..1]).zip(Some(1)).or_else(|| read(rest.get(..3).filter(is_short)?).zip(Some(3)));
        dates.extend(found.map(|(date, _)| date));
        rest = &rest[found.map_or(1, |(_, length)| length)..];
    }
    dates
}
