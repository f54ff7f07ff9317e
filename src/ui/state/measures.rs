//! The unit beside a box. The draft keeps number and unit as one text, such as `40 a week`; the page shows them apart.

use crate::format::amount::{Amount, Dimension, Span};
use crate::format::draft::{Draft, HOLDING, PRICE, spell};
use crate::format::number::{CURRENCY_SIGNS, Decimal, read_number};
use crate::model::Field;
use crate::model::digits::round_to;

const SPANS: [Span; 4] = [Span::Day, Span::Week, Span::Month, Span::Year];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Plain,
    Percent,
    /// Money for holding one unit.
    Money,
    Time(Dimension, Span),
}

impl Measure {
    /// What the box at `key` may be in.
    pub fn all(draft: &Draft, key: &str) -> Vec<Self> {
        match Field::find(key).map(Dimension::of) {
            _ if key == HOLDING => vec![Self::Percent, Self::Money],
            _ if draft.is_share(key) => vec![Self::Percent],
            None | Some(Dimension::None) => vec![Self::Plain],
            Some(dimension) => SPANS.map(|span| Self::Time(dimension, span)).into(),
        }
    }

    /// The measure of the text at `key`. A blank box, or one that holds no number, stays in `usual`.
    pub fn of(draft: &Draft, key: &str, usual: Option<Self>) -> Self {
        let (all, text) = (Self::all(draft, key), draft.get(key));
        let usual = usual.filter(|usual| all.contains(usual)).unwrap_or(match all[0] {
            Self::Time(dimension, _) if !dimension.is_duration() => Self::Time(dimension, bare_span(dimension)),
            first => first,
        });
        let amount = Amount::split(text);
        match all[0] {
            _ if amount.span.is_none() && !is_number(amount.number) => usual,
            Self::Time(dimension, _) => Self::Time(dimension, amount.span.unwrap_or(bare_span(dimension))),
            _ if key == HOLDING && amount.is_for_each_unit && !amount.number.ends_with('%') => Self::Money,
            first => first,
        }
    }

    /// The words that follow the number in the draft.
    pub fn ending(self) -> &'static str {
        match self {
            Self::Plain => "",
            Self::Percent => "%",
            Self::Money => " a unit",
            Self::Time(dimension, span) if dimension.is_duration() => {
                [" days", " weeks", " months", " years"][span as usize]
            }
            Self::Time(_, span) => [" a day", " a week", " a month", " a year"][span as usize],
        }
    }

    pub fn label(self, currency: &str) -> String {
        match self {
            Self::Percent => "% of price".to_owned(),
            Self::Money => format!("{currency} a unit").trim().to_owned(),
            _ => self.ending().trim().to_owned(),
        }
    }

    /// What the draft holds when `typed` is in a box of this measure. Words that are typed win over the measure.
    pub fn join(self, key: &str, typed: &str) -> String {
        let amount = Amount::split(typed);
        let is_worded = amount.span.is_some() || amount.is_for_each_unit || amount.number.ends_with('%');
        if key == HOLDING && !amount.is_for_each_unit && typed.contains(|sign| CURRENCY_SIGNS.contains(sign)) {
            format!("{} a unit", typed.trim())
        } else if is_worded || self.is_bare() || !is_number(amount.number) {
            typed.to_owned()
        } else {
            format!("{}{}", amount.number, self.ending())
        }
    }

    /// What a box of this measure shows for the text at `key`.
    pub fn show(self, draft: &Draft, key: &str) -> String {
        let (text, amount) = (draft.get(key), Amount::split(draft.get(key)));
        match (self, draft.number(key)) {
            (Self::Plain, _) | (_, Err(_) | Ok(None)) => text.to_owned(),
            (Self::Time(..), _) if amount.number.is_empty() => "1".to_owned(),
            (Self::Time(..), _) => amount.number.to_owned(),
            _ if amount.span.is_some_and(|span| span != Span::Year) => text.to_owned(),
            (Self::Money, _) => amount.number.to_owned(),
            // A link may hold a bare fraction.
            (Self::Percent, Ok(Some(share))) => match amount.number.strip_suffix('%') {
                Some(number) => number.trim_end().to_owned(),
                None => spell(round_to(100.0 * share, 15), false),
            },
        }
    }

    /// The value of the input when its box holds 1. A percentage counts as the fraction that it stands for.
    pub fn size(self, draft: &Draft) -> f64 {
        match self {
            Self::Time(dimension, span) => dimension.convert(1.0, span),
            Self::Money => 1.0 / draft.number(PRICE).ok().flatten().filter(|price| *price > 0.0).unwrap_or(1.0),
            Self::Plain | Self::Percent => 1.0,
        }
    }

    /// What the draft holds for `count` times [`Self::size`].
    pub fn spell(self, count: f64) -> String {
        spell(count, self == Self::Percent) + if self == Self::Percent || self.is_bare() { "" } else { self.ending() }
    }

    /// Whether a number without words is in this measure.
    fn is_bare(self) -> bool {
        matches!(self, Self::Time(dimension, span) if span == bare_span(dimension)) || self == Self::Plain
    }
}

fn bare_span(dimension: Dimension) -> Span {
    match dimension {
        Dimension::Days => Span::Day,
        Dimension::Spread => Span::Week,
        _ => Span::Year,
    }
}

fn is_number(text: &str) -> bool {
    read_number(text, Decimal::Point).is_some()
}
