//! The length of one period of a history.

use super::Choice;
use crate::model::{DAYS_PER_YEAR, WEEKS_PER_YEAR};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Period {
    Day,
    Week,
    Fortnight,
    FourWeeks,
    Month,
    Quarter,
    Year,
}

impl Choice for Period {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Day, "day", "Day"),
        (Self::Week, "week", "Week"),
        (Self::Fortnight, "fortnight", "Two weeks"),
        (Self::FourWeeks, "four_weeks", "Four weeks"),
        (Self::Month, "month", "Month"),
        (Self::Quarter, "quarter", "Quarter"),
        (Self::Year, "year", "Year"),
    ];
}

impl Period {
    /// Sales are most often kept by these, in this order.
    pub(super) const USUAL: [Self; 5] = [Self::Month, Self::Week, Self::Day, Self::Quarter, Self::Year];

    pub fn per_year(self) -> f64 {
        [DAYS_PER_YEAR, WEEKS_PER_YEAR, 26.0, 13.0, 12.0, 4.0, 1.0][self as usize]
    }

    pub fn days(self) -> f64 {
        DAYS_PER_YEAR / self.per_year()
    }

    pub fn weeks(self) -> f64 {
        WEEKS_PER_YEAR / self.per_year()
    }

    /// None for the periods that are counted in days.
    pub(super) fn months(self) -> Option<i32> {
        (self >= Self::Month).then(|| (12.0 / self.per_year()) as i32)
    }
}
