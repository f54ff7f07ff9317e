//! The working as it is read: steps made of lines.

use super::formula::Formula;
use super::typeset::{Markup, Setter, escape};
use crate::model::digits::{cents, figure, percent};

const MATH: &str = r#"<math displaystyle="true">"#;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Amount {
    /// Followed by these words.
    Plain(&'static str),
    Money(&'static str),
    Share,
}

/// One quantity: its formula, the same with the numbers put in, and its value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    pub label: &'static str,
    /// With `_` before a subscript. Empty for a term of the cost.
    pub symbol: String,
    pub value: f64,
    /// A remark on the formula, which may be empty.
    pub meaning: &'static str,
    pub(super) formula: Option<Formula>,
    pub(super) amount: Amount,
}

/// A part of the working with one purpose.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Step {
    pub title: &'static str,
    pub text: String,
    /// The inputs that this step is the first to use.
    pub givens: Vec<Line>,
    pub lines: Vec<Line>,
    /// What follows from the lines, which may be empty.
    pub conclusion: String,
}

impl Line {
    /// Whether the value comes from the formula shown, rather than from a search or a table.
    pub fn is_worked(&self) -> bool {
        self.formula.as_ref().is_some_and(|formula| formula.value().is_finite())
    }

    fn has_numbers(&self) -> bool {
        self.is_worked() && self.formula.as_ref().is_some_and(Formula::takes_numbers)
    }

    /// The value with its unit.
    pub fn result(&self, currency: &str) -> String {
        let (digits, words) = match self.amount {
            Amount::Plain(words) => (figure(self.value, 4), words),
            Amount::Money(words) => (cents(self.value, currency), words),
            Amount::Share => (percent(self.value), ""),
        };
        format!("{digits} {words}").trim_end().to_owned()
    }

    /// The symbol, the formula, and the formula in numbers: as many of them as the line has.
    fn sides(&self, markup: Markup) -> Vec<String> {
        let symbol = Some(Formula::Symbol(self.symbol.clone(), self.value)).filter(|_| !self.symbol.is_empty());
        let numbers = self.formula.as_ref().filter(|_| self.has_numbers());
        let set = |(formula, in_numbers): (Option<&Formula>, bool)| {
            let mut setter = Setter { markup, in_numbers, is_under_root: false, text: String::new() };
            setter.side(formula?);
            Some(setter.text)
        };
        [(symbol.as_ref(), false), (self.formula.as_ref(), false), (numbers, true)]
            .into_iter()
            .filter_map(set)
            .collect()
    }

    /// Everything but the result, as HTML in pieces that a narrow screen can break between.
    /// It holds no text of the user's.
    pub fn mathml(&self) -> String {
        let between = format!("</math></span><span>{MATH}<mrow></mrow><mo>=</mo>");
        format!("<span>{MATH}{}</math></span>", self.sides(Markup::MathMl).join(&between))
    }

    fn latex(&self, currency: &str) -> String {
        let mut sides = self.sides(Markup::Latex);
        sides.push(format!(r"\text{{{}}}", escape(&self.result(currency))));
        // The numbers go on a line of their own, which keeps both within a page's width.
        if let [.., formula, _, _] = sides.as_mut_slice()
            && self.has_numbers()
        {
            *formula += " \\\\\n  &\\qquad";
        }
        format!(r"  &\text{{{}:}}\quad {}", escape(self.label), sides.join(" = "))
    }
}

impl Step {
    /// What the symbols of [`Self::givens`] stand for, as HTML. It holds no text of the user's.
    pub fn key(&self) -> String {
        self.key_in(|given| format!("{} = {}", given.mathml(), given.result("")))
    }

    fn key_in(&self, equation: fn(&Line) -> String) -> String {
        let entry = |given: &Line| format!("{} {}", given.label.to_ascii_lowercase(), equation(given));
        let entries = self.givens.iter().map(entry).collect::<Vec<_>>().join("; ");
        if entries.is_empty() { entries } else { format!("Given: {entries}.") }
    }

    pub(super) fn latex(&self, currency: &str) -> String {
        let key =
            self.key_in(|given| format!("${}$ = {}", given.sides(Markup::Latex).concat(), escape(&given.result(""))));
        let lines: Vec<String> = self.lines.iter().map(|line| line.latex(currency)).collect();
        let parts = [
            format!(r"\subsection*{{{}}}", escape(self.title)),
            escape(&self.text),
            key.replace('’', "'"),
            format!("\\begin{{align*}}\n{}\n\\end{{align*}}", lines.join(" \\\\\n")),
            escape(&self.conclusion),
        ];
        parts.iter().filter(|part| !part.is_empty()).map(|part| format!("{part}\n")).collect()
    }
}
