//! Where the working is written. It remembers each symbol's value, for the lines that follow.

use super::formula::Formula;
use super::line::{Amount, Line, Step};
use crate::model::{Scenario, Solution, Unit};

/// A line agrees with the solver when the two are this close, as a share. That is finer than any line is shown.
const AGREEMENT: f64 = 1e-6;

pub(super) const UNITS: Amount = Amount::Plain("units");
pub(super) const NUMBER: Amount = Amount::Plain("");
pub(super) const AN_ORDER: Amount = Amount::Money("an order");
pub(super) const A_UNIT: Amount = Amount::Money("a unit");
pub(super) const A_UNIT_YEAR: Amount = Amount::Money("a unit a year");

pub(super) struct Board<'a> {
    pub scenario: &'a Scenario,
    pub best: &'a Solution,
    pub currency: &'a str,
    pub steps: Vec<Step>,
    /// The latest value of a symbol is the last.
    values: Vec<(String, f64)>,
    /// The inputs that no line has used yet.
    unused: Vec<Line>,
}

impl<'a> Board<'a> {
    /// The decisions are known from the start, since each depends on the others.
    pub fn new(scenario: &'a Scenario, best: &'a Solution, currency: &'a str) -> Self {
        let mut board = Self { scenario, best, currency, steps: Vec::new(), values: Vec::new(), unused: Vec::new() };
        for field in scenario.fields().filter(|field| !field.parameter.is_component()) {
            let parameter = field.parameter;
            let symbol = match parameter.path {
                "limits.cycle_service" => "P_1",
                "limits.fill_rate" => "P_2",
                "shelf.life_days" => "T",
                "limits.min_order" => "Q_min",
                "limits.max_order" => "Q_max",
                "limits.shipments" | "limits.lead_time_days" => continue,
                _ => parameter.symbol,
            };
            let Some(value) = scenario.value(field) else { continue };
            let words = match parameter.unit {
                Unit::Percent("at least") => "",
                Unit::Plain(words) | Unit::Money(words) | Unit::Percent(words) => words,
            };
            board.give(parameter.label, symbol, words, value);
        }
        let policy = best.policy;
        board.know("Q", policy.order_quantity);
        board.know("L", policy.lead_time_days);
        board.know("m", f64::from(policy.shipments));
        board
    }

    /// An input, which the first step to use it will name.
    pub fn give(&mut self, label: &'static str, symbol: &str, unit: &'static str, value: f64) {
        self.know(symbol, value);
        self.unused.push(line(label, symbol, None, Amount::Plain(unit), value));
    }

    pub fn know(&mut self, symbol: &str, value: f64) {
        self.values.push((symbol.to_owned(), value));
    }

    /// NaN for a symbol that has no value.
    pub fn value(&self, symbol: &str) -> f64 {
        self.values.iter().rfind(|(other, _)| other == symbol).map_or(f64::NAN, |(_, value)| *value)
    }

    pub fn begin(&mut self, title: &'static str, text: &str) {
        self.steps.push(Step { title, text: text.to_owned(), ..Step::default() });
    }

    /// Adds a sentence to the start of the step.
    pub fn say(&mut self, text: &str) {
        if let Some(step) = self.steps.last_mut() {
            step.text = format!("{} {text}", step.text).trim_start().to_owned();
        }
    }

    /// Adds a sentence to the end of the step.
    pub fn conclude(&mut self, text: &str) {
        if let Some(step) = self.steps.last_mut() {
            step.conclusion = format!("{} {text}", step.conclusion).trim_start().to_owned();
        }
    }

    /// Remarks on the last line.
    pub fn explain(&mut self, meaning: &'static str) {
        if let Some(line) = self.steps.last_mut().and_then(|step| step.lines.last_mut()) {
            line.meaning = meaning;
        }
    }

    /// Works out `symbol = formula`, or a bare formula. A line that has no finite value is left out.
    pub fn work(&mut self, label: &'static str, equation: &str, amount: Amount) -> f64 {
        let (symbol, formula) = self.read(equation);
        let value = formula.value();
        self.write(line(label, symbol, Some(formula), amount, value));
        value
    }

    /// Works out a figure that the solver has too. Where extreme inputs leave the formula too few digits to reach it,
    /// the solver's figure stands alone, so that the working never shows another answer.
    pub fn reach(&mut self, label: &'static str, equation: &str, amount: Amount, answer: f64) {
        let (symbol, formula) = self.read(equation);
        let agrees = (formula.value() - answer).abs() <= AGREEMENT * answer.abs() + 1e-8;
        self.write(line(label, symbol, agrees.then_some(formula), amount, answer));
    }

    /// A value that comes from a search or a table, after its symbol or its definition.
    pub fn state(&mut self, label: &'static str, equation: &str, amount: Amount, value: f64) {
        let (symbol, definition) = equation
            .split_once(" = ")
            .map_or((equation, None), |(symbol, definition)| (symbol, Some(Formula::read(definition, &|_| f64::NAN))));
        self.write(line(label, symbol, definition, amount, value));
    }

    fn read<'e>(&mut self, equation: &'e str) -> (&'e str, Formula) {
        let (symbol, notation) = equation.split_once(" = ").unwrap_or(("", equation));
        let formula = Formula::read(notation, &|name| self.value(name));
        for name in notation.split(' ').map(|token| token.trim_end_matches('²')) {
            if let Some((index, step)) =
                self.unused.iter().position(|given| given.symbol == name).zip(self.steps.last_mut())
            {
                step.givens.push(self.unused.remove(index));
            }
        }
        (symbol, formula)
    }

    fn write(&mut self, line: Line) {
        self.know(&line.symbol, line.value);
        if let Some(step) = self.steps.last_mut().filter(|_| line.value.is_finite()) {
            step.lines.push(line);
        }
    }
}

fn line(label: &'static str, symbol: &str, formula: Option<Formula>, amount: Amount, value: f64) -> Line {
    Line { label, symbol: symbol.to_owned(), value, meaning: "", formula, amount }
}
