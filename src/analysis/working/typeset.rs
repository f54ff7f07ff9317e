//! Formulas as MathML and as LaTeX. Each piece of markup is a pair: the MathML, then the LaTeX.

use super::formula::Formula;
use crate::model::digits::{figure, plain};

/// Numbers are put in with this many figures, so that a calculator gets the four shown in the result.
const FIGURES: i32 = 5;

const GREEK: [(char, &str); 13] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('ε', "varepsilon"),
    ('θ', "theta"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('φ', "varphi"),
    ('Φ', "Phi"),
    ('Γ', "Gamma"),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Markup {
    MathMl,
    Latex,
}

pub(super) struct Setter {
    pub markup: Markup,
    /// Whether symbols give way to their values.
    pub in_numbers: bool,
    /// Without a maths font a root sign does not grow, and would seem to cover only the top of a fraction. So in
    /// MathML what is under one keeps to a single line.
    pub is_under_root: bool,
    pub text: String,
}

impl Setter {
    pub fn put(&mut self, pair: [&str; 2]) {
        self.text += pair[self.markup as usize];
    }

    pub fn sign(&mut self, sign: &str, latex: &str) {
        self.put([&format!(r#"<mo stretchy="false">{sign}</mo>"#), latex]);
    }

    pub fn number(&mut self, digits: &str) {
        match digits.split_once('e') {
            Some((digits, power)) => {
                self.number(digits);
                let latex = format!(r" \times 10^{{{}}}", power.replace('−', "-"));
                self.put([&format!("<mo>×</mo><msup><mn>10</mn><mn>{power}</mn></msup>"), &latex]);
            }
            None => self.put([&format!("<mn>{digits}</mn>"), &digits.replace('−', "-").replace(',', "{,}")]),
        }
    }

    fn name(&mut self, name: &str) {
        if let Some((base, below)) = name.split_once('_') {
            self.put(["<msub>", ""]);
            self.name(base);
            // Without a maths font a short subscript is not lowered, so each is given a tall one’s height.
            self.put([r#"<mpadded height="0.8em">"#, "_{"]);
            self.name(below);
            self.put(["</mpadded></msub>", "}"]);
        } else if let Some(base) = name.strip_suffix("⁻¹") {
            self.put(["<msup>", ""]);
            self.name(base);
            self.put(["<mn>−1</mn></msup>", "^{-1}"]);
        } else if name.starts_with(|first: char| first.is_ascii_digit()) {
            self.number(name);
        } else {
            let latex = match GREEK.iter().find(|(letter, _)| name.starts_with(*letter)) {
                Some((_, command)) => format!(r"\{command} "),
                None if name.len() > 1 => format!(r"\mathrm{{{name}}}"),
                None => name.to_owned(),
            };
            self.put([&format!("<mi>{name}</mi>"), &latex]);
        }
    }

    /// A formula whose terms may go on separate lines of a narrow screen.
    pub fn side(&mut self, formula: &Formula) {
        match formula {
            Formula::Sum(terms) => self.terms(terms, r#"</math><math displaystyle="true"><mrow></mrow>"#),
            _ => self.formula(formula),
        }
    }

    fn terms(&mut self, terms: &[(bool, Formula)], between: &str) {
        for (index, (minus, term)) in terms.iter().enumerate() {
            if index > 0 {
                self.put([between, ""]);
            }
            if *minus {
                self.sign("−", " - ");
            } else if index > 0 {
                self.sign("+", " + ");
            }
            self.formula(term);
        }
    }

    fn formula(&mut self, formula: &Formula) {
        match formula {
            Formula::Number(value) => self.number(&plain(*value)),
            Formula::Symbol(name, _) if !self.in_numbers => self.name(name),
            Formula::Symbol(_, value) => {
                let digits = figure(*value, if value.abs() < 1e-3 { 3 } else { FIGURES });
                if digits.contains(['−', 'e']) {
                    self.sign("(", "(");
                    self.number(&digits);
                    self.sign(")", ")");
                } else {
                    self.number(&digits);
                }
            }
            Formula::Sum(terms) => self.terms(terms, ""),
            Formula::Product(factors) => {
                for (index, factor) in factors.iter().enumerate() {
                    match index {
                        0 => {}
                        _ if self.in_numbers || matches!(factor, Formula::Number(_)) => {
                            self.put([r#"<mo lspace="0.1em" rspace="0.1em">×</mo>"#, r" \times "])
                        }
                        _ => self.put([r#"<mspace width="0.12em"></mspace>"#, r"\,"]),
                    }
                    self.formula(factor);
                }
            }
            Formula::Square(base)
                if matches!(&**base, Formula::Symbol(name, _) if name.contains('_')) && !self.in_numbers =>
            {
                self.formula(base);
                self.put([r#"<mn>²</mn>"#, "^2"]);
            }
            Formula::Square(base) => {
                self.put(["<msup><mrow>", "{"]);
                self.formula(base);
                self.put(["</mrow><mn>2</mn></msup>", "}^2"]);
            }
            Formula::Group(opener, parts) => self.group(opener, parts),
        }
    }

    fn group(&mut self, opener: &str, parts: &[Formula]) {
        if let ("[", [above, below], true) = (opener, parts, self.is_under_root) {
            let mut side = |part: &Formula, needs_brackets: bool, after: &str| {
                if needs_brackets {
                    self.group("(", std::slice::from_ref(part))
                } else {
                    self.formula(part)
                }
                self.put([after, ""]);
            };
            side(above, matches!(above, Formula::Sum(_)), r#"<mo lspace="0.15em" rspace="0.15em">/</mo>"#);
            return side(below, matches!(below, Formula::Sum(_) | Formula::Product(_)), "");
        }
        let is_tall = !self.is_under_root && parts.iter().any(Formula::has_fraction);
        let [open, between, close] = match opener {
            "[" => [["<mfrac><mrow>", r"\frac{"], ["</mrow><mrow>", "}{"], ["</mrow></mfrac>", "}"]],
            "√[" => [["<msqrt>", r"\sqrt{"], ["", ""], ["</msqrt>", "}"]],
            "⌈" => [["<mrow><mo>⌈</mo>", r"\left\lceil "], ["", ""], ["<mo>⌉</mo></mrow>", r"\right\rceil "]],
            _ if is_tall => {
                [["<mrow><mo>(</mo>", r"\left("], ["<mo>,</mo>", r",\ "], ["<mo>)</mo></mrow>", r"\right)"]]
            }
            _ => [
                [r#"<mrow><mo stretchy="false">(</mo>"#, r"\left("],
                ["<mo>,</mo>", r",\ "],
                [r#"<mo stretchy="false">)</mo></mrow>"#, r"\right)"],
            ],
        };
        let was_under_root = self.is_under_root;
        self.is_under_root |= opener == "√[" && self.markup == Markup::MathMl;
        if let Some(function) = opener.strip_suffix('(').filter(|function| !function.is_empty()) {
            self.name(function);
        }
        self.put(open);
        for (index, part) in parts.iter().enumerate() {
            if index > 0 {
                self.put(between);
            }
            self.formula(part);
        }
        self.put(close);
        self.is_under_root = was_under_root;
    }
}

/// Prose for LaTeX. It may hold a currency sign that the user typed.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        match (letter, GREEK.iter().find(|(greek, _)| *greek == letter)) {
            (_, Some((_, command))) => escaped += &format!(r"$\{command}$"),
            ('$' | '%' | '&' | '#' | '_' | '{' | '}', _) => escaped.extend(['\\', letter]),
            ('\\' | '^' | '~' | '<' | '>', _) => escaped += &format!(r"\texttt{{\char{}}}", u32::from(letter)),
            ('−', _) => escaped += "$-$",
            ('’', _) => escaped.push('\''),
            ('\u{a0}', _) => escaped.push('~'),
            _ => escaped.push(letter),
        }
    }
    escaped
}
