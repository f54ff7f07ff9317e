//! Which columns date the rows.

use super::priors::{RULED_OUT, date_prior};
use super::profile::Profile;
use super::survey::Survey;
use crate::table::cells::Kind;
use crate::table::time::Label;
use crate::table::words::{Cue, dates_the_last};
use crate::table::{DateOrder, Period, Role};

#[derive(Clone, Copy)]
pub(super) struct Dating {
    pub date: usize,
    /// Completes a date column that holds only months or weeks.
    pub year: Option<usize>,
    pub day: Option<usize>,
}

impl Dating {
    pub fn columns(self) -> impl Iterator<Item = usize> {
        [Some(self.date), self.year, self.day].into_iter().flatten()
    }
}

impl Survey<'_> {
    pub fn dating(&self) -> Option<Dating> {
        let chosen = |role: Role| self.chosen(role).first().copied();
        let year =
            chosen(Role::Year).or_else(|| self.date_part(Period::Year, |number| (1900.0..=2200.0).contains(&number)));
        // In any language, a few years in a row are years.
        let holds_years = |column: &Profile| {
            let (least, most) = (column.figures().fold(f64::MAX, f64::min), column.figures().fold(0.0, f64::max));
            column.cues.only(&[Cue::Unknown])
                && column.is_whole()
                && column.uniqueness() < 0.3
                && (1990.0..=2050.0).contains(&least)
                && most - least < column.values.len() as f64
        };
        let (named_year, unnamed_year) = (year, self.holding(Kind::Number).find(|(_, it)| holds_years(it)));
        let year = year.or(unnamed_year.map(|(index, _)| index));
        // Beside the months, weeks that never pass 6 are those of a month.
        let has_months = self.free().take(300).any(|(_, it)| it.cues.period() == Some(Period::Month) && it.varies());
        let is_of_month = |column: &Profile| {
            let is_low =
                |value: &&str| matches!(label(value), Some(Label::Bare(..=6) | Label::Nth { number: ..=6, .. }));
            has_months && column.cues.period() == Some(Period::Week) && column.values.iter().all(is_low)
        };
        let scores = self
            .free()
            .take(300)
            .filter(|(_, column)| !is_of_month(column))
            .filter_map(|(index, column)| Some((index, date_score(column, year.is_some())?)));
        let best =
            scores.fold(None, |best: Option<(usize, f64)>, next| best.filter(|best| best.1 >= next.1).or(Some(next)));
        let date =
            chosen(Role::Date).or(best.map(|(index, _)| index)).or(named_year.filter(|_| self.periods.is_empty()))?;
        let column = &self.columns[date];
        let lacks_year = column.mostly(|value| matches!(label(value), Some(Label::Nth { .. } | Label::Bare(..=54))));
        let year = year.filter(|&year| year != date && (lacks_year || self.columns[year].chosen.is_some()));
        // A day that never passes 7 could be of the week.
        let has_months = year.is_some() && column.cues.period() == Some(Period::Month);
        let day = self.date_part(Period::Day, |number| (1.0..=31.0).contains(&number));
        let day =
            day.filter(|&day| has_months && day != date && self.columns[day].figures().any(|number| number > 7.0));
        Some(Dating { date, year, day: chosen(Role::DayOfMonth).or(day) })
    }

    fn date_part(&self, period: Period, is_in_range: fn(f64) -> bool) -> Option<usize> {
        let fits = |column: &Profile| {
            let number =
                |value: &str| if let Some(Label::Bare(number)) = label(value) { f64::from(number) } else { 0.0 };
            column.cues.period() == Some(period)
                && names_part(column, true)
                && column.mostly(|it| is_in_range(number(it)))
        };
        self.free().find(|(_, column)| fits(column)).map(|(index, _)| index)
    }
}

fn label(value: &str) -> Option<Label> {
    Label::read(value.strip_suffix(".0").unwrap_or(value))
}

/// Whether the heading is like "Week no.", and not like "Weekly sales" or "Per year".
fn names_part(column: &Profile, may_say_more: bool) -> bool {
    use Cue::*;
    let cues = column.cues.without(if may_say_more { &[Unknown, Sales, Document, Created] } else { &[] });
    let heading = column.heading.to_lowercase();
    let is_rate = heading.contains("per ") || heading.starts_with("per_") || heading.ends_with("ly");
    cues.any(&[Period, Date, Time]) && cues.only(&[Period, Date, Time, Number, Code, Name, Opening]) && !is_rate
}

/// None if the column cannot date its rows.
fn date_score(column: &Profile, has_year: bool) -> Option<f64> {
    let (prior, period) = (date_prior(column.cues), column.cues.period());
    let grain = |value: &str| {
        let stamp = |order: DateOrder| label(value)?.stamp(order, false).or(label(value)?.stamp(order, true));
        stamp(DateOrder::DayFirst)
            .or(stamp(DateOrder::MonthFirst))
            .or(stamp(DateOrder::YearFirst))
            .map(|stamp| stamp.grain)
    };
    let is_named =
        (column.cues.has(Cue::Date) && !column.cues.any(&[Cue::Review, Cue::Rate])) || names_part(column, false);
    let has_labels = column.mostly(|value| label(value).is_some());
    let is_packed = column.kind == Kind::Number
        && column.mostly(|value| value.len() == 8 && !value.contains(['.', ',']) && grain(value).is_some());
    let by_values = match column.kind {
        _ if prior == RULED_OUT || column.input.is_some_and(|input| input.role.is_duration()) => return None,
        _ if dates_the_last(&column.heading) => return None,
        Kind::Blank | Kind::Time => return None,
        // The ends of a report that covers all time.
        _ if column.mostly(|value| value.len() == 10 && (value.contains("9999") || value.contains("0000")))
            && !column.varies() =>
        {
            return None;
        }
        _ if (column.kind == Kind::Date || is_named || is_packed)
            && column.mostly(|value| grain(value) == Some(Period::Day)) =>
        {
            8.0
        }
        Kind::Date if column.mostly(|value| grain(value).is_some()) => 5.0,
        _ if is_named && column.mostly(|value| grain(value).is_some_and(|grain| grain < Period::Year)) => 5.0,
        // Words that pass for months, as "OUT" does in Portuguese, are not many.
        Kind::Date if is_named || column.values.len() > 2 || column.count() <= 2 => 2.0,
        _ if has_labels && period != Some(Period::Year) && names_part(column, has_year) => 2.0,
        // Dates that cannot be read are better reported than passed over.
        Kind::Text
            if column.cues.has(Cue::Date)
                && column.cues.is_known()
                && column.mostly(|it| it.contains(char::is_numeric)) =>
        {
            -2.0
        }
        _ => return None,
    };
    // Of "Month" and "Week" the finer is better, but a day of the month is no date by itself.
    let fineness = match period.filter(|_| by_values < 8.0) {
        Some(Period::Week) => 0.5,
        Some(Period::Day) => -0.5,
        Some(Period::Quarter | Period::Year) => -0.25,
        None if column.cues.has(Cue::Time) && by_values < 5.0 => -1.0,
        _ => 0.0,
    };
    // The day on which a file was loaded stands on every row.
    let day = |value: &&str| value.split([' ', 'T']).next().unwrap_or_default().to_owned();
    let is_one_day = column.count() > 5 && column.values.iter().all(|value| day(value) == day(&column.values[0]));
    let sameness = if by_values == 8.0 && is_one_day && column.values[0].len() >= 8 { 7.0 } else { 0.0 };
    // "Date not captured" dates nothing.
    let are_words: Vec<bool> =
        column.values.iter().map(|it| by_values == 8.0 && !it.contains(char::is_numeric)).collect();
    let dated = column.places.iter().flatten().filter(|place| !are_words[usize::from(**place)]).count();
    Some(by_values + prior + fineness + 6.0 * dated as f64 / column.places.len().max(1) as f64 - sameness)
}
