//! Numeric inputs addressed by path, through the table of parameters.

use super::digits::{percent, plain};
use super::parameters::Access;
use super::{Inputs, LARGEST, MOST_COMPONENTS, MOST_DAYS, MOST_SHIPMENTS, PARAMETERS, SMALLEST, parameters};

/// One row of [`PARAMETERS`] or [`super::SHELF_PARAMETERS`].
pub struct Parameter {
    /// In a lead-time component's path, `#` stands for its position.
    pub path: &'static str,
    /// Its key in links. Stored by users, so it never changes.
    pub link_key: &'static str,
    pub label: &'static str,
    /// The paper's symbol, with `_` before a subscript.
    pub symbol: &'static str,
    pub unit: Unit,
    pub range: Range,
    pub absent: Absent,
    /// The top of a sensible range to explore when the current value is 0 or unset.
    pub typical: f64,
    pub help: &'static str,
    /// Other names that a column of a table may go by, in lower case.
    pub aliases: &'static [&'static str],
    pub(super) access: Access,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Plain(&'static str),
    /// Money, followed by these words.
    Money(&'static str),
    /// A fraction that people read as a percentage, followed by these words.
    Percent(&'static str),
}

impl Unit {
    pub fn is_percent(self) -> bool {
        matches!(self, Self::Percent(_))
    }

    pub fn describe(self, currency: &str) -> String {
        let (sign, words) = match self {
            Self::Plain(words) => ("", words),
            Self::Money(words) => (currency, words),
            Self::Percent(words) => ("%", words),
        };
        format!("{sign} {words}").trim().to_owned()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Range {
    Positive,
    NonNegative,
    Days,
    /// 0 to 1.
    Share,
    /// From 0 up to, but not, 1.
    Target,
    /// A whole number from 1.
    Count,
}

impl Range {
    pub fn allows(self, value: f64) -> bool {
        let in_scale = value == 0.0 || (SMALLEST..=LARGEST).contains(&value);
        in_scale
            && match self {
                Self::Positive => value > 0.0,
                Self::NonNegative => true,
                Self::Days => value <= MOST_DAYS,
                Self::Share => value <= 1.0,
                Self::Target => value < 1.0,
                Self::Count => (1.0..=MOST_SHIPMENTS).contains(&value) && value.fract() == 0.0,
            }
    }

    pub fn accepted(self) -> &'static str {
        match self {
            Self::Positive => "a number above 0",
            Self::NonNegative => "a number, 0 or more",
            Self::Days => "a number of days from 0 to 36,400",
            Self::Share => "a share from 0 to 1 (100%)",
            Self::Target => "a share from 0 to below 1 (100%), such as 0.95",
            Self::Count => "a whole number from 1 to 1,000,000,000",
        }
    }

    /// Why `value` is refused and what to give instead.
    pub fn refusal(self, value: f64) -> String {
        let accepted = self.accepted();
        if !value.is_finite() {
            format!("This is not a finite number. Enter {accepted}.")
        } else if value > LARGEST || (value > 0.0 && value < SMALLEST) {
            format!("{} is out of scale: sizes run from 1e-18 to 1e18. Enter {accepted}.", plain(value))
        } else if matches!(self, Self::Share | Self::Target) {
            format!("{} is out of range. Enter {accepted}.", percent(value))
        } else {
            format!("{} is out of range. Enter {accepted}.", plain(value))
        }
    }
}

/// What leaving an input out means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Absent {
    Required,
    Zero,
    /// The same as the input at this path.
    Like(&'static str),
    /// No limit.
    Free,
}

/// One numeric input: a parameter and, in the lead time, which component.
#[derive(Clone, Copy)]
pub struct Field {
    pub parameter: &'static Parameter,
    pub component: usize,
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.parameter, other.parameter) && self.component == other.component
    }
}

impl std::fmt::Debug for Field {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.path())
    }
}

impl Field {
    pub fn find(path: &str) -> Option<Self> {
        parameters().find_map(|parameter| Some(Self { parameter, component: Self::position(parameter.path, path)? }))
    }

    /// The number that stands in `text` where `pattern` has `#`; 0 if they are simply equal.
    pub(crate) fn position(pattern: &str, text: &str) -> Option<usize> {
        // Most patterns part from the text within a few bytes, and every edit tries them all.
        let shared = pattern.bytes().zip(text.bytes()).take_while(|&(one, other)| one == other && one != b'#').count();
        if pattern.as_bytes().get(shared) != Some(&b'#') {
            return (pattern.len() == shared && text.len() == shared).then_some(0);
        }
        let digits = text.get(shared..)?.strip_suffix(pattern.get(shared + 1..)?)?;
        digits.parse().ok().filter(|index: &usize| *index < MOST_COMPONENTS && index.to_string() == digits)
    }

    /// Every field that means something in `inputs`, set or not.
    pub fn all(inputs: &Inputs) -> impl Iterator<Item = Self> + '_ {
        PARAMETERS.iter().flat_map(move |parameter| {
            (0..parameter.count(inputs))
                .map(move |component| Self { parameter, component })
                .filter(|field| field.applies(inputs))
        })
    }

    /// False for a manufacturer's input without a manufacturer, another backorder law's, or the shelf's.
    pub fn applies(self, inputs: &Inputs) -> bool {
        self.given(inputs).is_some()
            || (matches!(self.parameter.absent, Absent::Like(_) | Absent::Free) && !self.is_shelf())
    }

    /// Whether it belongs to the shelf, which [`Inputs`] does not hold: read and set it through the scenario.
    pub fn is_shelf(self) -> bool {
        self.parameter.path.starts_with("shelf.")
    }

    pub fn path(self) -> String {
        self.parameter.path.replace('#', &self.component.to_string())
    }

    /// The label, made unique among components.
    pub fn label(self) -> String {
        if self.parameter.is_component() {
            format!("{}, component {}", self.parameter.label, self.component + 1)
        } else {
            self.parameter.label.to_owned()
        }
    }

    /// The value as given: none where it was left out.
    pub fn given(self, inputs: &Inputs) -> Option<f64> {
        (self.parameter.access.get)(inputs, self.component)
    }

    /// The value in force.
    pub fn value(self, inputs: &Inputs) -> Option<f64> {
        self.given(inputs).or_else(|| match self.parameter.absent {
            Absent::Like(path) => Self::find(path)?.given(inputs),
            _ => None,
        })
    }

    /// Does nothing where the field does not [apply](Self::applies).
    pub fn set(self, inputs: &mut Inputs, value: f64) {
        // Adding 0 turns −0 into 0.
        (self.parameter.access.set)(inputs, self.component, value + 0.0);
    }
}

impl Parameter {
    pub fn is_component(&self) -> bool {
        self.link_key.as_bytes().last() == Some(&b'#')
    }

    /// How many fields it stands for.
    pub(super) fn count(&self, inputs: &Inputs) -> usize {
        if self.is_component() { inputs.lead_time.components.len() } else { 1 }
    }
}
