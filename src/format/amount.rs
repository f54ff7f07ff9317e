//! A number with the words that people put round it: `40 a week`, `30 days`, `3 a unit a year`, `25 to 60`.

use crate::model::{Field, Unit};

/// No unit takes more words than this.
const MOST_WORDS: usize = 8;
const LINKS: [&str; 7] = ["a", "an", "per", "every", "/", "of", "the"];
/// Words that only repeat what the box already says.
const FILLERS: [&str; 6] = ["units", "items", "pieces", "order", "run", "price"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Span {
    Day,
    Week,
    Month,
    Year,
}

/// Each span with its plural, which may be cut short, its abbreviations and its adverbs.
const SPANS: [(Span, &str, [&str; 2], [&str; 2]); 4] = [
    (Span::Day, "days", ["dy", "dys"], ["daily", "nightly"]),
    (Span::Week, "weeks", ["wk", "wks"], ["weekly", "pw"]),
    (Span::Month, "months", ["mth", "mths"], ["monthly", "pcm"]),
    (Span::Year, "years", ["yr", "yrs"], ["yearly", "annually"]),
];

impl Span {
    /// A year is 52 weeks of 7 days.
    fn in_a_year(self) -> f64 {
        [364.0, 52.0, 12.0, 1.0][self as usize]
    }
}

/// How an input's value depends on the span of time that it is given in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Dimension {
    /// Units a year.
    Rate,
    /// A standard deviation a week, which grows as the root of time.
    Spread,
    Days,
    Years,
    /// A share a year.
    Interest,
    None,
}

impl Dimension {
    pub(crate) fn of(field: Field) -> Self {
        match field.parameter.unit {
            Unit::Plain("units a year") => Self::Rate,
            Unit::Plain("units a week") => Self::Spread,
            Unit::Plain("days") => Self::Days,
            Unit::Plain("years") => Self::Years,
            Unit::Percent("a year") => Self::Interest,
            _ => Self::None,
        }
    }

    pub(crate) fn is_duration(self) -> bool {
        matches!(self, Self::Days | Self::Years)
    }

    /// `value`, given in or for each `span`, in the input's own unit.
    pub(crate) fn convert(self, value: f64, span: Span) -> f64 {
        match self {
            Self::Rate | Self::Interest => value * span.in_a_year(),
            Self::Spread => value * (span.in_a_year() / 52.0).sqrt(),
            Self::Days if span == Span::Day => value,
            Self::Days if span == Span::Week => value * 7.0,
            Self::Days => value * 364.0 / span.in_a_year(),
            Self::Years => value / span.in_a_year(),
            Self::None => value,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Amount<'a> {
    /// What is left without the words. It need not be a number.
    pub number: &'a str,
    pub span: Option<Span>,
    /// So much in each span, rather than so many spans.
    pub is_rate: bool,
    pub is_for_each_unit: bool,
}

impl<'a> Amount<'a> {
    /// A word may be cut short, so that it is understood while it is being typed.
    pub(crate) fn split(text: &'a str) -> Self {
        let text = text.trim();
        let mut amount = Self { number: text, span: None, is_rate: false, is_for_each_unit: false };
        let (mut after_span, mut after_unit) = (false, false);
        for _ in 0..MOST_WORDS {
            let letters = amount.number.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
            let rest = amount.number.strip_suffix('/').unwrap_or(letters);
            let word = amount.number[rest.len()..].to_ascii_lowercase();
            let is_link = LINKS.contains(&word.as_str()) || ["p", "pe"].contains(&word.as_str());
            let span = SPANS.iter().filter(|_| amount.span.is_none() && !is_link && !word.is_empty()).find(
                |(_, plural, short, adverbs)| {
                    plural.starts_with(&word) || short.contains(&word.as_str()) || adverbs.contains(&word.as_str())
                },
            );
            let is_unit = !word.is_empty() && ("unit".starts_with(&word) || word == "item");
            if let Some((span, _, _, adverbs)) = span {
                (amount.span, amount.is_rate) = (Some(*span), adverbs.contains(&word.as_str()));
            } else if is_link || word == "each" {
                amount.is_rate |= after_span;
                amount.is_for_each_unit |= after_unit || (word == "each" && !after_span);
            } else if !is_unit && !FILLERS.contains(&word.as_str()) {
                break;
            }
            (after_span, after_unit, amount.number) = (span.is_some(), is_unit, rest.trim_end());
        }
        for lead in ["every ", "Every ", "about ", "About "] {
            amount.number = amount.number.strip_prefix(lead).unwrap_or(amount.number);
        }
        amount
    }

    /// The two ends of `25 to 60` or `25-60`, either of which may be blank.
    pub(crate) fn ends(&self) -> Option<[&'a str; 2]> {
        let is_between_numbers = |(low, high): &(&str, &str)| {
            low.trim_end().ends_with(|letter: char| letter.is_ascii_digit()) && !high.is_empty()
        };
        let dashed = || self.number.split_once(['-', '–']).filter(is_between_numbers);
        self.number.split_once("to").or_else(dashed).map(|(low, high)| [low.trim(), high.trim()])
    }
}
