//! A scenario as a flat list of paths and values: the meeting point of files and the form.

use super::tree::Tree;
use crate::model::digits::excerpt;
use crate::model::{
    Absent, Backorders, Component, CreditFormula, Distribution, Field, Inputs, Manufacturer, Problems, Scenario, Shelf,
};

pub const NAME: &str = "name";
pub const DISTRIBUTION: &str = "demand.distribution";
/// A flag: whether there is one.
pub const MANUFACTURER: &str = "manufacturer";
/// A number: how many there are.
pub const COMPONENTS: &str = "lead_time.components";
pub const COMPONENT_NAME: &str = "lead_time.components.#.name";
pub const BACKORDER_MODEL: &str = "backorders.model";
pub const CREDIT_FORMULA: &str = "credit.formula";
pub const WHOLE_UNITS: &str = "limits.whole_units";
/// A flag: whether there is one.
pub const SHELF: &str = "shelf";
pub const REVIEW_DAYS: &str = crate::model::REVIEW_DAYS;
pub const COUNTS: &str = crate::model::COUNTS;
pub const LIFE_DAYS: &str = crate::model::LIFE_DAYS;

pub const LONGEST_NAME: usize = 200;

pub fn component_name(index: usize) -> String {
    COMPONENT_NAME.replace('#', &index.to_string())
}

/// Everything that `inputs` states.
pub fn list(inputs: &Inputs) -> Vec<(String, Tree)> {
    let text = |value: &str| Tree::Text(value.to_owned());
    let mut entries = vec![
        (NAME.to_owned(), inputs.name.as_deref().map_or(Tree::Null, text)),
        (MANUFACTURER.to_owned(), Tree::Flag(inputs.manufacturer.is_some())),
        (COMPONENTS.to_owned(), Tree::Number(inputs.lead_time.components.len() as f64)),
        (BACKORDER_MODEL.to_owned(), text(inputs.backorders.key())),
    ];
    for (index, part) in inputs.lead_time.components.iter().enumerate() {
        entries.push((component_name(index), part.name.as_deref().map_or(Tree::Null, text)));
    }
    entries
        .extend(Field::all(inputs).map(|field| (field.path(), field.given(inputs).map_or(Tree::Null, Tree::Number))));
    entries.push((DISTRIBUTION.to_owned(), text(inputs.demand.distribution.key())));
    entries.push((CREDIT_FORMULA.to_owned(), text(inputs.credit.formula.key())));
    entries.push((WHOLE_UNITS.to_owned(), Tree::Flag(inputs.limits.whole_units)));
    entries
}

/// Everything that `shelf` states. Without one, each is empty.
pub fn list_shelf(shelf: Option<Shelf>) -> [(String, Tree); 3] {
    let number = |value: Option<f64>| value.map_or(Tree::Null, Tree::Number);
    [
        (REVIEW_DAYS.to_owned(), number(shelf.map(|shelf| shelf.review_days))),
        (COUNTS.to_owned(), Tree::Flag(shelf.is_some_and(|shelf| shelf.counts))),
        (LIFE_DAYS.to_owned(), number(shelf.and_then(|shelf| shelf.life_days))),
    ]
}

/// Builds a scenario by asking `source` for each path that matters. It answers with the value, which is
/// [`Tree::Null`] if there is none, or with why the value cannot be read.
pub fn assemble(
    source: &mut dyn FnMut(&str) -> Result<Tree, String>,
    problems: Problems,
) -> Result<Scenario, Problems> {
    let mut reader = Reader { source, problems };
    let mut inputs = Inputs { name: reader.name(NAME), ..Inputs::default() };
    inputs.manufacturer = reader.flag(MANUFACTURER).then(Manufacturer::default);
    inputs.limits.whole_units = reader.flag(WHOLE_UNITS);
    if let Some(index) = reader.choice(DISTRIBUTION, &Distribution::ALL.map(Distribution::key)) {
        inputs.demand.distribution = Distribution::ALL[index];
    }
    if let Some(index) = reader.choice(CREDIT_FORMULA, &CreditFormula::ALL.map(CreditFormula::key)) {
        inputs.credit.formula = CreditFormula::ALL[index];
    }
    let law = reader.choice(BACKORDER_MODEL, &Backorders::LAWS.map(Backorders::key));
    inputs.backorders = law.map_or_else(Backorders::default, |index| Backorders::LAWS[index]);
    if let Tree::Number(count) = reader.get(COMPONENTS) {
        let named = |index: usize| Component { name: reader.name(&component_name(index)), ..Component::default() };
        inputs.lead_time.components = (0..count as usize).map(named).collect();
    }

    let fields: Vec<Field> = Field::all(&inputs).collect();
    for field in fields {
        if law.is_some() || !field.parameter.path.starts_with("backorders.") {
            reader.number(field).into_iter().for_each(|value| field.set(&mut inputs, value));
        }
    }
    let shelf = reader.flag(SHELF).then(|| {
        let mut shelf = Shelf::new(0.0, reader.flag(COUNTS));
        for field in Shelf::fields() {
            reader.number(field).into_iter().for_each(|value| shelf.set(field, value));
        }
        shelf
    });
    Scenario::after(reader.problems, inputs, shelf)
}

struct Reader<'a> {
    source: &'a mut dyn FnMut(&str) -> Result<Tree, String>,
    problems: Problems,
}

impl Reader<'_> {
    /// What cannot be read is NaN, which is neither missing nor a value to check against others.
    fn get(&mut self, path: &str) -> Tree {
        (self.source)(path).unwrap_or_else(|message| {
            self.problems.add(path, message);
            Tree::Number(f64::NAN)
        })
    }

    /// None if it is left out, and may be.
    fn number(&mut self, field: Field) -> Option<f64> {
        let (path, accepted) = (field.path(), field.parameter.range.accepted());
        let complaint = match self.get(&path) {
            Tree::Number(value) => return Some(value),
            Tree::Null if field.parameter.absent != Absent::Required => return None,
            Tree::Null => format!("This is missing. Enter {accepted}."),
            Tree::Text(text) => format!("“{}” is text. Enter {accepted}, without quotes.", excerpt(&text)),
            other => format!("This is {}. Enter {accepted}.", other.kind()),
        };
        self.problems.add(&path, complaint);
        Some(f64::NAN)
    }

    fn name(&mut self, path: &str) -> Option<String> {
        match self.get(path) {
            Tree::Null => {}
            Tree::Text(name) if name.chars().count() <= LONGEST_NAME => return Some(name),
            _ => self.problems.add(path, "A name is text of at most 200 characters."),
        }
        None
    }

    fn flag(&mut self, path: &str) -> bool {
        match self.get(path) {
            Tree::Null => {}
            Tree::Flag(flag) => return flag,
            other => self.problems.add(path, format!("This is {}. Enter true or false.", other.kind())),
        }
        false
    }

    fn choice(&mut self, path: &str, keys: &[&str]) -> Option<usize> {
        let given = match self.get(path) {
            Tree::Null => return None,
            Tree::Text(text) => match keys.iter().position(|key| *key == text) {
                Some(index) => return Some(index),
                None => format!("“{}”", excerpt(&text)),
            },
            _ => "This".to_owned(),
        };
        self.problems.add(path, format!("{given} is not one of the choices. Enter one of: {}.", keys.join(", ")));
        None
    }
}

/// Of `known`, the name most like `name`.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> &'a str {
    let name = excerpt(name).to_ascii_lowercase();
    let distance = |other: &&&str| {
        let shared = if other.contains(&name) || name.contains(**other) { other.len().abs_diff(name.len()) } else { 0 };
        strsim::levenshtein(&name, other) * 4 - shared.min(strsim::levenshtein(&name, other)) * 3
    };
    known.iter().min_by_key(distance).copied().unwrap_or_default()
}

pub fn unknown_key(key: &str, known: &[&str]) -> String {
    format!("Unknown key. The nearest known key is “{}”.", nearest(key, known))
}
