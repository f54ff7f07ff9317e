//! Numbers for people to read, with sensible digits at every magnitude.

/// The shortest spelling that reads back as the same number.
pub fn plain(value: f64) -> String {
    if value != 0.0 && !(1e-6..1e15).contains(&value.abs()) { format!("{value:e}") } else { (value + 0.0).to_string() }
}

/// The number that a program wrote, such as `-1.5e3`.
pub(crate) fn read_plain(text: &str) -> Option<f64> {
    // The browser rounds just as Rust does, and Rust's tables for it would add 12 KB to the page.
    #[cfg(all(feature = "page", target_arch = "wasm32"))]
    let value = (!text.is_empty()).then(|| wasm_bindgen::JsValue::from_str(text).unchecked_into_f64());
    #[cfg(not(all(feature = "page", target_arch = "wasm32")))]
    let value: Option<f64> = text.parse().ok();
    value.filter(|value| !value.is_nan())
}

/// `value` to `figures` significant figures.
pub fn round_to(value: f64, figures: usize) -> f64 {
    read_plain(&format!("{value:.*e}", figures.saturating_sub(1))).unwrap_or(value)
}

/// Exactly `decimals` decimals, with thousands grouped and a true minus sign.
pub fn fixed(value: f64, decimals: usize) -> String {
    if value.abs() >= 1e15 {
        return format!("{value:.2e}").replace('-', "−");
    }
    let digits = format!("{:.decimals$}", value.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    let mut text = String::from(if value < 0.0 && !is_zero { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && index < whole && (whole - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// At least `figures` significant figures, never rounding the whole part, without trailing zeros.
pub fn figure(value: f64, figures: i32) -> String {
    if value == 0.0 || value.abs() >= 1e15 {
        return fixed(value, 0);
    }
    if value.abs() < 1e-6 {
        return format!("{value:.1e}").replace('-', "−");
    }
    let decimals = (figures - 1 - value.abs().log10().floor() as i32).max(0) as usize;
    let text = fixed(value, decimals);
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

/// Units for a sentence: whole from 10 up.
pub fn units(value: f64) -> String {
    figure(value, 2)
}

/// Money for a sentence: whole from 1,000 up.
pub fn money(value: f64, currency: &str) -> String {
    if value.abs() >= 1000.0 { with_currency(&fixed(value, 0), currency) } else { cents(value, currency) }
}

/// Money for a table: to the cent, or to two figures where that would show nothing.
pub fn cents(value: f64, currency: &str) -> String {
    let tiny = (1e-6..0.005).contains(&value.abs());
    with_currency(&if tiny { figure(value, 2) } else { fixed(value, 2) }, currency)
}

fn with_currency(amount: &str, currency: &str) -> String {
    let gap = if currency.ends_with(char::is_alphabetic) { "\u{a0}" } else { "" };
    let (sign, digits) = amount.strip_prefix('−').map_or(("", amount), |digits| ("−", digits));
    format!("{sign}{currency}{gap}{digits}")
}

/// A share as a percentage, with more figures near 100%, where they matter.
pub fn percent(share: f64) -> String {
    let figures = if share > 0.99 && share < 1.0 { (2.0 - (1.0 - share).log10()).clamp(4.0, 7.0) as i32 } else { 3 };
    format!("{}%", figure(share * 100.0, figures))
}

/// "1 day", "2 days".
pub fn count(value: f64, noun: &str) -> String {
    let number = figure(value, 3);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// The start of a user's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
