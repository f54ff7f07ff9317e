//! How long a period is, where the dates do not say.

use super::draft::Draft;
use super::survey::Survey;
use crate::table::time::Label;
use crate::table::words::{DateWord, date_word, period_in, words};
use crate::table::{Period, Role, Row};
use std::collections::HashSet;

/// The period that a heading or a title names.
pub(super) fn hint(survey: &Survey, draft: &Draft) -> Option<Period> {
    let with = |role: Role| (0..draft.parts.len()).filter(move |&index| draft.parts[index] == role.into()).take(2);
    let timed = with(Role::Date).chain(with(Role::Item)).chain(with(Role::Sales));
    let header_line = survey.header.row.map(|row| survey.grid.row(row).line);
    let titles = survey
        .grid
        .rows(0)
        .take(survey.header.first_data)
        .filter(|row| Some(row.line) != header_line)
        .flat_map(Row::filled);
    let named: Vec<Period> = titles.take(1000).filter_map(period_in).filter(|period| *period != Period::Year).collect();
    // A "weekly report" may have a column for each of 01/01 to 01/07.
    let parts = |&index: &usize| match Label::read(&survey.columns[index].heading)? {
        Label::MonthAnd { month, number, is_named: false } => Some(month + number),
        _ => None,
    };
    let sums: Vec<u32> = survey.periods.iter().take(3).filter_map(parts).collect();
    let are_adjacent = matches!(sums[..], [first, second, third] if second == first + 1 && third == second + 1);
    let of_titles = named.first().copied().filter(|first| named.iter().all(|period| period == first));
    let of_titles = of_titles.filter(|period| *period != Period::Week || !are_adjacent);
    let weekday = |&index: &usize| {
        words(&survey.columns[index].heading).into_iter().find(|word| date_word(word) == Some(DateWord::Weekday))
    };
    let weekdays: HashSet<String> = survey.periods.iter().take(7).filter_map(weekday).collect();
    let by_weekdays = (weekdays.len() > 2).then_some(Period::Day);
    // Beside a year, "periods" that run to 12 are months, and those that run to 52 are weeks.
    let last = with(Role::Date).next().filter(|_| draft.find(Role::Year).is_some());
    let by_count = last.and_then(|date| match survey.columns[date].figures().fold(0.0, f64::max) as u32 {
        12 => Some(Period::Month),
        52 | 53 => Some(Period::Week),
        _ => None,
    });
    timed
        .filter_map(|index| period_in(&survey.columns[index].heading))
        .next()
        .or(of_titles)
        .or(by_count)
        .or(by_weekdays)
}
