//! Numbers as people type them: `1,500`, `1 500`, `0,2`, `20%`, `$200`, `1e3`.

use super::text::narrow;
use crate::model::digits::read_plain;

/// No number is written with more characters than this.
const LONGEST: usize = 400;
pub(crate) const CURRENCY_SIGNS: &str = "$¢£¤¥֏৳฿₡₦₩₪₫€₭₮₱₲₴₵₸₹₺₼₽₾₿￥";
const CURRENCY_WORDS: [&str; 24] = [
    "US$", "A$", "C$", "NZ$", "HK$", "R$", "USD", "EUR", "GBP", "JPY", "INR", "CHF", "CAD", "AUD", "CNY", "SEK", "NOK",
    "DKK", "PLN", "Rs.", "Rs", "kr", "zł", "Kč",
];

/// The character between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// A percentage is already divided by 100.
    pub value: f64,
    pub is_percent: bool,
    /// The decimal mark that the spelling proves, as `0,2` and `1.234.567` do.
    pub proves: Option<Decimal>,
    /// `1,500` and `1.500` mean something else with the other decimal mark.
    pub is_ambiguous: bool,
}

/// Reads a finite number. `assumed` is the decimal mark only where the spelling leaves it open.
pub fn read_number(text: &str, assumed: Decimal) -> Option<Number> {
    if text.len() > LONGEST {
        return None;
    }
    let text = narrow(text);
    let (body, is_negative, is_percent) = strip_signs(&text)?;
    let (mantissa, exponent) = match body.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, i32::from(exponent.parse::<i16>().ok()?)),
        None => (body, 0),
    };
    let (mark, is_ambiguous) = decimal_mark(mantissa, assumed);
    let (whole, fraction) = match mark {
        Some(Decimal::Comma) => mantissa.split_once(','),
        Some(Decimal::Point) => mantissa.split_once('.'),
        None => None,
    }
    .unwrap_or((mantissa, ""));
    if !is_well_grouped(whole)
        || !fraction.bytes().all(|byte| byte.is_ascii_digit())
        || whole.len() + fraction.len() == 0
    {
        return None;
    }
    let exponent = exponent - if is_percent { 2 } else { 0 };
    let size = match read_plain(mantissa) {
        Some(size) if exponent == 0 && mark != Some(Decimal::Comma) => size,
        // Moving the exponent, rather than dividing, makes `7%` exactly what `0.07` is.
        _ => read_plain(&format!("{}.{fraction}e{exponent}", whole.replace(|it: char| !it.is_ascii_digit(), "")))?,
    };
    let underflowed = size == 0.0 && mantissa.contains(|letter| ('1'..='9').contains(&letter));
    let value = if is_negative { 0.0 - size } else { size };
    (size.is_finite() && !underflowed).then_some(Number {
        value,
        is_percent,
        proves: mark.filter(|_| !is_ambiguous),
        is_ambiguous,
    })
}

/// Peels off the sign, a currency and a per cent sign. Accountants' `(5)` and `5-` are negative.
fn strip_signs(text: &str) -> Option<(&str, bool, bool)> {
    const MINUS: [char; 3] = ['-', '−', '–'];
    let mut body = text.trim();
    if body.starts_with(|letter: char| letter.is_ascii_digit())
        && body.ends_with(|letter: char| letter.is_ascii_digit())
    {
        return Some((body, false, false));
    }
    let (mut minus, mut percent, mut currency) = (0, 0, 0);
    for _ in 0..4 {
        let bracketed = body.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        if let Some(rest) = bracketed.or(body.strip_prefix(MINUS)).or(body.strip_suffix(MINUS)) {
            (body, minus) = (rest.trim(), minus + 1);
        } else if let Some(rest) = body.strip_suffix('%') {
            (body, percent) = (rest.trim(), percent + 1);
        } else if let Some(rest) = strip_currency(body) {
            (body, currency) = (rest.trim(), currency + 1);
        } else if let Some(rest) = body.strip_prefix('+').filter(|_| minus == 0) {
            body = rest.trim();
        }
    }
    (minus <= 1 && percent + currency <= 1).then_some((body, minus == 1, percent == 1))
}

fn strip_currency(text: &str) -> Option<&str> {
    let is_sign = |letter: char| CURRENCY_SIGNS.contains(letter);
    let word = CURRENCY_WORDS.iter().find_map(|word| text.strip_prefix(word).or(text.strip_suffix(word)));
    word.or(text.strip_prefix(is_sign)).or(text.strip_suffix(is_sign))
}

/// The decimal mark, if either appears, and whether it had to be assumed.
fn decimal_mark(digits: &str, assumed: Decimal) -> (Option<Decimal>, bool) {
    let Some(at) = digits.rfind(['.', ',']) else { return (None, false) };
    let (before, last, after) = (&digits[..at], digits.as_bytes()[at], &digits[at + 1..]);
    let (this, other) = if last == b'.' { (Decimal::Point, Decimal::Comma) } else { (Decimal::Comma, Decimal::Point) };
    let could_be_thousands = after.len() == 3
        && (1..=3).contains(&before.len())
        && !before.starts_with('0')
        && before.bytes().all(|byte| byte.is_ascii_digit());
    if before.as_bytes().contains(&last) {
        (Some(other), false)
    } else if could_be_thousands {
        (Some(assumed), true)
    } else {
        (Some(this), false)
    }
}

/// Plain digits, or groups of three (or Indian twos and a three) with one kind of separator.
fn is_well_grouped(whole: &str) -> bool {
    let Some(separator) = whole.chars().find(|letter| !letter.is_ascii_digit()) else { return true };
    let groups: Vec<&str> = whole.split(separator).collect();
    let [first, middle @ .., last] = groups.as_slice() else { return false };
    (separator.is_whitespace() || ",.'’_".contains(separator))
        && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && (middle.iter().all(|group| group.len() == 3)
            || (first.len() < 3 && middle.iter().all(|group| group.len() == 2)))
}
