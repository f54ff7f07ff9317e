//! A cell's value as its number format shows it, without the rounding.

use crate::format::draft::spell;
use crate::table::words::{Cue, Cues, has_currency};
use calamine::Data;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Format {
    Plain,
    Percent,
    /// A pattern of zeros and fixed signs, such as `00000` or `000-0000`, in which codes are shown.
    Padded(String),
    /// A number, though letters in its format, as in `0.00 EUR`, pass for those of a date.
    Amount,
}

impl Format {
    pub fn of(code: &str) -> Self {
        let first = code.split(';').next().unwrap_or_default();
        // What is quoted or in brackets is shown as it stands, or is a colour or a currency.
        let bare: String = first.split(['"', '[', ']']).step_by(2).collect();
        let pattern: String = first.chars().filter(|letter| !['"', '\\'].contains(letter)).collect();
        let is_money = has_currency(&pattern) || Cues::of(&pattern).has(Cue::Money);
        let is_code = bare.chars().all(|letter| "0-\\ ".contains(letter))
            && pattern.matches('0').count() > 1
            && pattern.ends_with('0');
        match () {
            () if bare.replace("\\%", "").contains('%') => Self::Percent,
            () if is_code && !is_money && !first.contains('[') => Self::Padded(pattern),
            () if bare.contains(['0', '#']) && !bare.contains(':') && !bare.contains("ss") => Self::Amount,
            () => Self::Plain,
        }
    }

    /// None for an empty cell.
    pub fn show(&self, value: &Data) -> Option<String> {
        Some(match value {
            Data::Empty => return None,
            Data::Float(number) => self.number(*number),
            Data::Int(number) => self.number(*number as f64),
            Data::DateTime(moment) if *self != Self::Plain => self.number(moment.as_f64()),
            Data::DateTime(moment) if moment.is_duration() => days(moment.as_f64()),
            Data::DateTime(moment) if (0.0..2e5).contains(&moment.as_f64()) => {
                let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
                if moment.as_f64() < 1.0 {
                    format!("{hour:02}:{minute:02}")
                } else {
                    format!("{year}-{month:02}-{day:02}")
                }
            }
            Data::DurationIso(text) => match hours(text) {
                Some(hours) if hours < 24.0 => format!("{:02}:{:02}", hours as u32, (hours.fract() * 60.0) as u32),
                hours => hours.map_or_else(|| text.clone(), |hours| days(hours / 24.0)),
            },
            other => other.to_string().replace(['\t', '\r', '\n'], " "),
        })
    }

    fn number(&self, number: f64) -> String {
        let is_whole = number.fract() == 0.0 && (0.0..1e20).contains(&number);
        match self {
            Self::Padded(pattern) if is_whole => padded(&format!("{number:.0}"), pattern),
            Self::Percent => spell(number, true),
            // Long codes are stored as numbers too.
            _ if is_whole => format!("{:.0}", number + 0.0),
            _ => spell(number, false),
        }
    }
}

/// The digits fill the pattern's zeros from the right, and any left over go before the first zero.
fn padded(digits: &str, pattern: &str) -> String {
    let places = pattern.matches('0').count();
    let digits = format!("{digits:0>places$}");
    let (mut rest, mut shown) = (digits.as_str(), String::new());
    for letter in pattern.chars() {
        if letter == '0' {
            let (taken, after) = rest.split_at(if rest.len() == digits.len() { digits.len() - places + 1 } else { 1 });
            (shown, rest) = (shown + taken, after);
        } else {
            shown.push(letter);
        }
    }
    shown
}

fn days(length: f64) -> String {
    format!("{} days", spell(length, false))
}

/// From a duration such as `PT72H30M00S`.
fn hours(text: &str) -> Option<f64> {
    let (days, time) = text.strip_prefix('P')?.split_once('T')?;
    let lengths = [('D', 24.0), ('H', 1.0), ('M', 1.0 / 60.0), ('S', 1.0 / 3600.0)];
    let part = |part: &str| {
        lengths.iter().find_map(|(unit, length)| Some(part.strip_suffix(*unit)?.parse::<f64>().ok()? * length))
    };
    [days, time]
        .into_iter()
        .flat_map(|text| text.split_inclusive(char::is_alphabetic))
        .map(part)
        .sum::<Option<f64>>()
        .filter(|it| it.is_finite())
}
