//! A formula that is both shown and worked out from one spelling, so that the two cannot disagree.
//!
//! Tokens are separated by spaces, and neighbours are multiplied. `[ a / b ]` is a fraction, `√[ a ]` a root, `⌈ a ⌉`
//! rounds up, `max( a , b )` calls a function, `c_b` has a subscript, and `)²` or `σ²` is squared.

use crate::model::digits::read_plain;
use statrs::consts::SQRT_2PI;
use statrs::function::erf::{erfc, erfc_inv};
use statrs::function::gamma::checked_gamma_ur;
use std::f64::consts::SQRT_2;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Formula {
    Number(f64),
    /// With its value, which is NaN for one that is only ever shown.
    Symbol(String, f64),
    /// Each term, and whether it is subtracted.
    Sum(Vec<(bool, Formula)>),
    Product(Vec<Formula>),
    /// What is inside a pair of brackets, with the token that opened them.
    Group(String, Vec<Formula>),
    Square(Box<Formula>),
}

type Tokens<'a> = std::iter::Peekable<std::str::Split<'a, char>>;

impl Formula {
    /// `value_of` gives each symbol's value.
    pub fn read(notation: &str, value_of: &dyn Fn(&str) -> f64) -> Self {
        sum(&mut notation.split(' ').peekable(), value_of)
    }

    pub fn value(&self) -> f64 {
        match self {
            Self::Number(value) | Self::Symbol(_, value) => *value,
            Self::Sum(terms) => {
                terms.iter().map(|(minus, term)| if *minus { -term.value() } else { term.value() }).sum()
            }
            Self::Product(factors) => factors.iter().map(Self::value).product(),
            Self::Square(base) => base.value().powi(2),
            Self::Group(opener, parts) => {
                let [a, b] = [0, 1].map(|index| parts.get(index).map_or(f64::NAN, Self::value));
                match opener.as_str() {
                    "(" => a,
                    "[" => a / b,
                    "√[" => a.sqrt(),
                    "⌈" => a.ceil(),
                    "exp(" => a.exp(),
                    "min(" => a.min(b),
                    "max(" => a.max(b),
                    "φ(" => (-0.5 * a * a).exp() / SQRT_2PI,
                    "Φ(" => 0.5 * erfc(-a / SQRT_2),
                    "Φ⁻¹(" if a > 0.0 && a < 1.0 => SQRT_2 * erfc_inv(2.0 * (1.0 - a)),
                    "Γ(" if b <= 0.0 => 1.0,
                    "Γ(" => checked_gamma_ur(a, b).unwrap_or(f64::NAN),
                    _ => f64::NAN,
                }
            }
        }
    }

    /// Whether putting the numbers in shows anything that the formula and its value do not.
    pub fn takes_numbers(&self) -> bool {
        !matches!(self, Self::Symbol(..)) && self.has(|part| matches!(part, Self::Symbol(..)))
    }

    pub fn has_fraction(&self) -> bool {
        self.has(|part| matches!(part, Self::Group(opener, _) if opener == "["))
    }

    fn has(&self, is_wanted: fn(&Self) -> bool) -> bool {
        is_wanted(self)
            || match self {
                Self::Number(_) | Self::Symbol(..) => false,
                Self::Sum(terms) => terms.iter().any(|(_, term)| term.has(is_wanted)),
                Self::Product(parts) | Self::Group(_, parts) => parts.iter().any(|part| part.has(is_wanted)),
                Self::Square(base) => base.has(is_wanted),
            }
    }
}

fn sum(tokens: &mut Tokens, value_of: &dyn Fn(&str) -> f64) -> Formula {
    let mut terms = Vec::new();
    loop {
        let minus = tokens.next_if(|token| matches!(*token, "+" | "−")) == Some("−");
        let mut factors = Vec::new();
        while let Some(token) = tokens.next_if(|token| !token.starts_with(['+', '−', '/', ',', ')', ']', '⌉'])) {
            factors.push(factor(token, tokens, value_of));
        }
        terms.push((minus, if factors.len() == 1 { factors.remove(0) } else { Formula::Product(factors) }));
        if !matches!(tokens.peek(), Some(&("+" | "−"))) {
            break;
        }
    }
    if matches!(terms[..], [(false, _)]) { terms.remove(0).1 } else { Formula::Sum(terms) }
}

fn factor(token: &str, tokens: &mut Tokens, value_of: &dyn Fn(&str) -> f64) -> Formula {
    let (formula, last) = if token.ends_with(['(', '[', '⌈']) {
        let mut parts = vec![sum(tokens, value_of)];
        while tokens.next_if(|token| matches!(*token, "/" | ",")).is_some() {
            parts.push(sum(tokens, value_of));
        }
        (Formula::Group(token.to_owned(), parts), tokens.next().unwrap_or_default())
    } else {
        let name = token.trim_end_matches('²');
        let number = read_plain(name).filter(|_| name.starts_with(|first: char| first.is_ascii_digit()));
        (number.map_or_else(|| Formula::Symbol(name.to_owned(), value_of(name)), Formula::Number), token)
    };
    if last.ends_with('²') { Formula::Square(Box::new(formula)) } else { formula }
}
