//! The length of one period of a history.

use super::Choice;
use crate::model::{DAYS_PER_YEAR, WEEKS_PER_YEAR};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

    /// The period that a lower-case word such as "weekly" or "days" speaks of.
    pub(super) fn named(word: &str) -> Option<Self> {
        Some(match word {
            "day" | "days" | "daily" | "tag" | "tage" | "jour" | "jours" | "dia" | "día" | "dias" | "días" => {
                Self::Day
            }
            "week" | "weeks" | "weekly" | "wk" | "wks" | "kw" | "cw" | "woche" | "wochen" | "semaine" | "semana" => {
                Self::Week
            }
            "month" | "months" | "monthly" | "mo" | "mth" | "mths" | "monat" | "monate" | "mois" | "mes" => Self::Month,
            "quarter" | "quarters" | "quarterly" | "qtr" | "quartal" | "trimestre" => Self::Quarter,
            "year" | "years" | "yearly" | "annual" | "annum" | "yr" | "yrs" | "jahr" | "année" | "año" => Self::Year,
            _ => return None,
        })
    }
}
