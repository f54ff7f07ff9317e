//! What the text in one box means.

use super::amount::{Amount, Dimension, Span};
use super::number::{Decimal, read_number};
use crate::model::digits::{excerpt, figure, plain, read_plain};

/// Nine weeks in ten lie between a quiet and a busy one, which for normal demand is this many standard deviations.
pub(crate) const QUIET_TO_BUSY: f64 = 3.289_707_253_902_944;

/// A number read from a box.
#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    pub value: f64,
    /// How it was read, where the spelling could mean something else.
    pub reading: Option<String>,
}

/// What a box is for.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    pub dimension: Dimension,
    pub is_share: bool,
    /// For a share of a price that may be given as money instead.
    pub price: Option<f64>,
    pub currency: &'a str,
}

impl Wanted<'_> {
    /// None if `text` is blank.
    pub(super) fn read(self, text: &str) -> Result<Option<Typed>, String> {
        let (text, amount) = (text.trim(), Amount::split(text));
        if text.is_empty() {
            return Ok(None);
        }
        if let Some(ends) = self.ends(text).filter(|_| self.dimension == Dimension::Spread) {
            let [quiet, busy] = ends?;
            let value = self.dimension.convert((busy - quiet) / QUIET_TO_BUSY, amount.span.unwrap_or(Span::Week));
            let reading = Some(format!("A standard deviation of {} a week", figure(value, 3)));
            return Ok(Some(Typed { value, reading }));
        }
        let is_duration = self.dimension.is_duration();
        if let Some(span) = amount.span.filter(|_| is_duration && amount.number.is_empty() && text.len() > 3) {
            return Ok(Some(Typed { value: self.dimension.convert(1.0, span), reading: None }));
        }
        if amount.span.is_some() && (self.dimension == Dimension::None || amount.is_rate == is_duration) {
            return Err(format!("“{}” is not in this box’s terms. Enter {}.", excerpt(text), self.example()));
        }
        let price = self.price.filter(|_| amount.is_for_each_unit && !amount.number.ends_with('%'));
        // A share that comes with words was never released, so nothing stored depends on its being a fraction.
        let is_percent = self.is_share && price.is_none() && amount.number != text && !amount.number.ends_with('%');
        let number = if is_percent { format!("{}%", amount.number) } else { amount.number.to_owned() };
        let mut typed = Self { is_share: self.is_share && price.is_none(), ..self }
            .number(&number)
            .ok_or_else(|| self.refusal(text))?;
        typed.value = amount.span.map_or(typed.value, |span| self.dimension.convert(typed.value, span));
        typed.value /= price.unwrap_or(1.0);
        Ok(Some(typed))
    }

    /// The quiet and the busy end, if `text` is a range.
    pub(super) fn ends(self, text: &str) -> Option<Result<[f64; 2], String>> {
        let ends = Amount::split(text).ends()?.map(|end| Some(self.number(end)?.value).filter(|sold| *sold >= 0.0));
        Some(match ends {
            [Some(quiet), Some(busy)] if quiet <= busy => Ok([quiet, busy]),
            [Some(_), Some(_)] => Err("The quiet week sells more than the busy one. Put the smaller first.".to_owned()),
            _ => Err("Enter the units sold in a quiet week and in a busy one, such as 25 to 60.".to_owned()),
        })
    }

    /// As links have always had it, a bare share up to 1 is a fraction and a larger one a percentage.
    fn number(self, text: &str) -> Option<Typed> {
        let currency = self.currency;
        let is_symbol =
            !currency.contains(|letter: char| letter.is_ascii_digit() || "-−%,".contains(letter)) && currency != ".";
        let bare = text.strip_prefix(currency).or(text.strip_suffix(currency)).filter(|_| is_symbol).unwrap_or(text);
        let number = read_number(bare, Decimal::Point).filter(|_| !bare.ends_with(['-', ',']))?;
        let is_bare_share = self.is_share && !number.is_percent && number.value != 0.0;
        let value = match read_number(&format!("{bare}%"), Decimal::Point) {
            Some(percent) if is_bare_share && number.value.abs() > 1.0 => percent.value,
            _ => number.value,
        };
        let is_unclear = number.is_ambiguous
            || is_bare_share
            || (number.is_percent && !self.is_share)
            || number.proves == Some(Decimal::Comma);
        let shown = || if self.is_share { spell(value, true) } else { plain(value) };
        Some(Typed { value, reading: is_unclear.then(|| format!("Read as {}", shown())) })
    }

    fn refusal(self, text: &str) -> String {
        if ["∞", "inf", "infinity"].contains(&text.to_ascii_lowercase().as_str()) {
            return "Enter a finite number. For α or ε = ∞, choose “Nobody waits”.".to_owned();
        }
        format!("“{}” is not a number. Enter {}.", excerpt(text), self.example())
    }

    fn example(self) -> &'static str {
        match self.dimension {
            _ if self.price.is_some() => "one like 20%, or 3 a unit",
            _ if self.is_share => "one like 20%",
            Dimension::Rate | Dimension::Spread => "one like 40, or 40 a week",
            Dimension::Days | Dimension::Years => "one like 10, 10 days or 2 weeks",
            _ => "one like 1500, 1,500 or 0.2",
        }
    }
}

/// How a box shows `value`: a spelling that reads back exactly, and that no one could read another way.
pub fn spell(value: f64, is_share: bool) -> String {
    let scientific = format!("{value:e}");
    let hundredfold = scientific
        .split_once('e')
        .and_then(|(digits, power)| read_plain(&format!("{digits}e{}", power.parse::<i32>().ok()? + 2)));
    let unambiguous = |mut text: String| {
        if read_number(&text, Decimal::Point).is_some_and(|number| number.is_ambiguous) {
            text.insert(text.find('e').unwrap_or(text.len()), '0');
        }
        text
    };
    match hundredfold.filter(|_| is_share).map(|percent| unambiguous(plain(percent)) + "%") {
        Some(text) if read_number(&text, Decimal::Point).is_some_and(|number| number.value == value) => text,
        _ => unambiguous(plain(value)),
    }
}
