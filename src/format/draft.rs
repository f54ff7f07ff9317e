//! Everything on the page as the user typed it. Text is the state, so a half-typed value is never lost.

use super::entries::{self, SHELF};
pub use super::entries::{
    BACKORDER_MODEL, COMPONENTS, COUNTS, CREDIT_FORMULA, DISTRIBUTION, LIFE_DAYS, MANUFACTURER, NAME, REVIEW_DAYS,
    WHOLE_UNITS, component_name,
};
use super::number::{Decimal, read_number};
use super::tree::Tree;
use crate::model::digits::{excerpt, plain};
use crate::model::{Field, Inputs, MOST_COMPONENTS, PARAMETERS, Problems, Scenario, Shelf};
use std::sync::Arc;

pub const CURRENCY: &str = "currency";
/// The value of a ticked box.
pub const ON: &str = "1";
/// The backorder model that stands for `α = ∞` or `ε = ∞`: the fixed fraction 0.
pub const NOBODY_WAITS: &str = "none";

/// Text by key. A scenario's keys are its fields' paths; the rest are the views' settings. A blank is not stored.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// Sorted by key. Shared text keeps a copy cheap, and each edit makes several.
    texts: Vec<(Arc<str>, Arc<str>)>,
}

/// A number read from a box.
#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    pub value: f64,
    /// How it was read, where the spelling could mean something else.
    pub reading: Option<String>,
}

impl Draft {
    pub fn get(&self, key: &str) -> &str {
        self.position(key).map_or("", |index| &self.texts[index].1)
    }

    pub fn set(&mut self, key: &str, text: &str) {
        match (self.position(key), text.is_empty()) {
            (Ok(index), true) => drop(self.texts.remove(index)),
            (Ok(index), false) => self.texts[index].1 = text.into(),
            (Err(index), false) => self.texts.insert(index, (key.into(), text.into())),
            (Err(_), true) => {}
        }
    }

    fn position(&self, key: &str) -> Result<usize, usize> {
        self.texts.binary_search_by(|(other, _)| (**other).cmp(key))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.texts.iter().map(|(key, text)| (&**key, &**text))
    }

    /// A copy with only the keys that `keep` accepts.
    pub fn only(&self, keep: fn(&str) -> bool) -> Self {
        Self { texts: self.texts.iter().filter(|(key, _)| keep(key)).cloned().collect() }
    }

    pub fn is_scenario_key(key: &str) -> bool {
        let section = key.split('.').next().unwrap_or_default();
        [NAME, "demand", "retailer", MANUFACTURER, "lead_time", "backorders", "credit", "limits", SHELF]
            .contains(&section)
    }

    /// Replaces the scenario and keeps the settings. Inputs that `inputs` has no use for, such as the manufacturer's in
    /// a shop, keep their text, ready to be switched on again. Inputs hold no shelf, so any shelf goes.
    pub fn load(&mut self, inputs: &Inputs) {
        self.texts.retain(|(key, _)| !key.starts_with(COMPONENTS));
        self.write(entries::list(inputs));
        self.set_shelf(None);
    }

    /// [`Self::load`], with the scenario's shelf.
    pub fn load_scenario(&mut self, scenario: &Scenario) {
        self.load(scenario);
        self.set_shelf(scenario.shelf());
    }

    pub fn set_shelf(&mut self, shelf: Option<Shelf>) {
        self.write(entries::list_shelf(shelf).into());
    }

    /// There is a shelf when anything is said about one.
    pub fn has_shelf(&self) -> bool {
        self.get(COUNTS) == ON || [REVIEW_DAYS, LIFE_DAYS].iter().any(|key| !self.get(key).trim().is_empty())
    }

    fn write(&mut self, entries: Vec<(String, Tree)>) {
        for (path, value) in entries {
            let text = match value {
                Tree::Number(value) => {
                    spell(value, Field::find(&path).is_some_and(|field| field.parameter.unit.is_percent()))
                }
                Tree::Text(text) => text,
                Tree::Flag(true) => ON.to_owned(),
                _ => String::new(),
            };
            self.set(&path, &text);
        }
    }

    pub fn scenario(&self) -> Result<Scenario, Problems> {
        let nobody_waits = self.get(BACKORDER_MODEL) == NOBODY_WAITS;
        let mut source = |path: &str| {
            let text = self.get(path);
            Ok(match path {
                BACKORDER_MODEL if nobody_waits => Tree::Text("fixed".to_owned()),
                "backorders.fraction" if nobody_waits => Tree::Number(0.0),
                "limits.shipments" if self.get(MANUFACTURER) != ON => Tree::Null,
                MANUFACTURER | WHOLE_UNITS | COUNTS => Tree::Flag(text == ON),
                SHELF => Tree::Flag(self.has_shelf()),
                COMPONENTS => Tree::Number(self.components() as f64),
                _ if text.is_empty() => Tree::Null,
                _ if Field::find(path).is_some() => self.number(path)?.map_or(Tree::Null, Tree::Number),
                _ => Tree::Text(text.to_owned()),
            })
        };
        entries::assemble(&mut source, Problems::default())
    }

    /// The number typed at `key`; none if it is blank.
    pub fn number(&self, key: &str) -> Result<Option<f64>, String> {
        Ok(self.typed(key)?.map(|typed| typed.value))
    }

    pub fn typed(&self, key: &str) -> Result<Option<Typed>, String> {
        // The ends of a sweep are in the unit of the input being swept.
        let owner = match key {
            "sweep.from" | "sweep.to" => self.get("sweep.input"),
            "sweep.and_from" | "sweep.and_to" => self.get("sweep.and"),
            _ => key,
        };
        let is_share =
            key == "tornado.change" || Field::find(owner).is_some_and(|field| field.parameter.unit.is_percent());
        read_typed(self.get(key), is_share, self.get(CURRENCY))
    }

    pub fn components(&self) -> usize {
        self.get(COMPONENTS).parse().unwrap_or(0).min(MOST_COMPONENTS)
    }

    /// The name of a component, then its three numbers.
    pub fn component_keys(component: usize) -> Vec<String> {
        let numbers = PARAMETERS.iter().filter(|parameter| parameter.is_component());
        [component_name(component)]
            .into_iter()
            .chain(numbers.map(|parameter| Field { parameter, component }.path()))
            .collect()
    }

    /// Adds a week that cannot be shortened.
    pub fn add_component(&mut self) {
        let count = self.components();
        if count < MOST_COMPONENTS {
            for (key, text) in Self::component_keys(count).iter().zip(["", "7", "7", "0"]) {
                self.set(key, text);
            }
            self.set(COMPONENTS, &(count + 1).to_string());
        }
    }

    pub fn remove_component(&mut self, index: usize) {
        let count = self.components();
        for row in index..count {
            for (key, below) in Self::component_keys(row).iter().zip(Self::component_keys(row + 1)) {
                let text = self.get(&below).to_owned();
                self.set(key, &text);
            }
        }
        self.set(COMPONENTS, &count.saturating_sub(1).to_string());
    }
}

/// How a box shows `value`: a spelling that reads back exactly, and that no one could read another way.
pub fn spell(value: f64, is_share: bool) -> String {
    let scientific = format!("{value:e}");
    let hundredfold = scientific
        .split_once('e')
        .and_then(|(digits, power)| format!("{digits}e{}", power.parse::<i32>().ok()? + 2).parse().ok());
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

/// Where a share is wanted, a bare number up to 1 is a fraction, as in the paper, and a larger one a percentage.
fn read_typed(text: &str, is_share: bool, currency: &str) -> Result<Option<Typed>, String> {
    let text = text.trim();
    if text.is_empty() {
        return Ok(None);
    }
    let is_symbol =
        !currency.contains(|letter: char| letter.is_ascii_digit() || "-−%,".contains(letter)) && currency != ".";
    let bare = text.strip_prefix(currency).or(text.strip_suffix(currency)).filter(|_| is_symbol).unwrap_or(text);
    let number = read_number(bare, Decimal::Point).filter(|_| !bare.ends_with(['-', ','])).ok_or_else(|| {
        if ["∞", "inf", "infinity"].contains(&text.to_ascii_lowercase().as_str()) {
            return "Enter a finite number. For α or ε = ∞, choose “Nobody waits”.".to_owned();
        }
        format!(
            "“{}” is not a number. Enter one like {}.",
            excerpt(text),
            if is_share { "20% or 0.2" } else { "1500, 1,500 or 0.2" }
        )
    })?;
    let is_bare_share = is_share && !number.is_percent && number.value != 0.0;
    let value = match read_number(&format!("{bare}%"), Decimal::Point) {
        Some(percent) if is_bare_share && number.value.abs() > 1.0 => percent.value,
        _ => number.value,
    };
    let is_unclear = number.is_ambiguous
        || is_bare_share
        || (number.is_percent && !is_share)
        || number.proves == Some(Decimal::Comma);
    let shown = || if is_share { spell(value, true) } else { plain(value) };
    Ok(Some(Typed { value, reading: is_unclear.then(|| format!("Read as {}", shown())) }))
}
