//! Everything on the page as the user typed it. Text is the state, so a half-typed value is never lost.

use super::amount::{Amount, Dimension, Span};
use super::entries::{self, SHELF};
pub use super::entries::{
    BACKORDER_MODEL, COMPONENTS, COUNTS, CREDIT_FORMULA, DISTRIBUTION, LIFE_DAYS, MANUFACTURER, NAME, REVIEW_DAYS,
    WHOLE_UNITS, component_name,
};
use super::tree::Tree;
use super::typed::Wanted;
pub use super::typed::{Typed, spell};
use crate::model::digits::{plain, round_to};
use crate::model::{Field, Inputs, MOST_COMPONENTS, PARAMETERS, Problems, Range, Scenario, Shelf};
use std::sync::Arc;

pub const CURRENCY: &str = "currency";
/// The value of a ticked box.
pub const ON: &str = "1";
/// The backorder model that stands for `α = ∞` or `ε = ∞`: the fixed fraction 0.
pub const NOBODY_WAITS: &str = "none";
/// The backorder model that stands for the fixed fraction 1.
pub(crate) const EVERYONE_WAITS: &str = "all";
/// As a lost-sale cost: the selling price less the purchase price.
pub(crate) const MARGIN: &str = "margin";
pub(crate) const DEMAND: &str = "demand.per_year";
pub(crate) const VARIATION: &str = "demand.sd_per_week";
pub(crate) const PRICE: &str = "retailer.unit_cost";
pub(crate) const SELLING_PRICE: &str = "retailer.selling_price";
pub(crate) const HOLDING: &str = "retailer.holding_rate";
pub(crate) const SHORTAGE: &str = "retailer.shortage_cost";
pub(crate) const LOST_SALE: &str = "retailer.lost_sale_cost";

/// Text by key. A scenario's keys are its fields' paths; the rest are the views' settings. A blank is not stored.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// Sorted by key. Shared text keeps a copy cheap, and each edit makes several.
    texts: Vec<(Arc<str>, Arc<str>)>,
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
        let waiting = [NOBODY_WAITS, EVERYONE_WAITS].iter().position(|law| *law == self.get(BACKORDER_MODEL));
        let mut source = |path: &str| {
            let text = self.get(path);
            Ok(match path {
                BACKORDER_MODEL if waiting.is_some() => Tree::Text("fixed".to_owned()),
                "backorders.fraction" if waiting.is_some() => Tree::Number(f64::from(waiting == Some(1))),
                LOST_SALE if waiting == Some(1) => Tree::Null,
                "limits.shipments" if self.get(MANUFACTURER) != ON => Tree::Null,
                MANUFACTURER | WHOLE_UNITS | COUNTS => Tree::Flag(text == ON),
                SHELF => Tree::Flag(self.has_shelf()),
                COMPONENTS => Tree::Number(self.components() as f64),
                _ if Field::find(path).is_some() => {
                    self.number(path)?.or_else(|| self.implied(path)).map_or(Tree::Null, Tree::Number)
                }
                _ if text.is_empty() => Tree::Null,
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
        if key == LOST_SALE && self.loses_margin() {
            let [selling, buying] = [SELLING_PRICE, PRICE].map(|key| self.number(key).ok().flatten());
            let value = selling.zip(buying).map_or(0.0, |(selling, buying)| (selling - buying).max(0.0));
            return Ok(Some(Typed {
                value,
                reading: Some(format!("Selling less purchase price: {}", plain(round_to(value, 12)))),
            }));
        }
        self.wanted(key).read(self.get(key))
    }

    fn wanted(&self, key: &str) -> Wanted<'_> {
        let field = self.field_of(key);
        let price = || self.number(PRICE).ok().flatten().filter(|price| *price > 0.0).unwrap_or(1.0);
        Wanted {
            dimension: field.map_or(Dimension::None, Dimension::of),
            is_share: self.is_share(key),
            price: field.filter(|field| field.parameter.path == HOLDING).map(|_| price()),
            currency: self.get(CURRENCY),
        }
    }

    /// The input whose unit the box at `key` has.
    fn field_of(&self, key: &str) -> Option<Field> {
        Field::find(match key {
            "sweep.from" | "sweep.to" => self.get("sweep.input"),
            "sweep.and_from" | "sweep.and_to" => self.get("sweep.and"),
            "policy.lead_time_days" => "limits.lead_time_days",
            _ => key,
        })
    }

    pub(crate) fn is_share(&self, key: &str) -> bool {
        key == "tornado.change" || self.field_of(key).is_some_and(|field| field.parameter.unit.is_percent())
    }

    /// The value of a required input that the others make it needless to give.
    pub(crate) fn implied(&self, key: &str) -> Option<f64> {
        let stage = |last: &str| format!("{}.{last}", key.rsplit_once('.').unwrap_or_default().0);
        match key {
            DEMAND => self.quiet_and_busy().map(|[quiet, busy]| (quiet + busy) / 2.0),
            SHORTAGE => Some(0.0),
            PRICE => (!self.needs_price()).then_some(1.0),
            _ if key.ends_with(".minimum_days") => {
                let normal = self.number(&stage("normal_days")).ok().flatten();
                Some(normal.filter(|days| Range::Days.allows(*days)).unwrap_or(0.0))
            }
            _ if key.ends_with(".crash_cost_per_day") => {
                self.get(&stage("minimum_days")).trim().is_empty().then_some(0.0)
            }
            _ => None,
        }
    }

    /// Both as units a year, where variation is given as a range.
    pub(crate) fn quiet_and_busy(&self) -> Option<[f64; 2]> {
        let text = self.get(VARIATION);
        let span = Amount::split(text).span.unwrap_or(Span::Week);
        Some(self.wanted(VARIATION).ends(text)?.ok()?.map(|sold| Dimension::Rate.convert(sold, span)))
    }

    pub(crate) fn loses_margin(&self) -> bool {
        self.get(LOST_SALE).trim().eq_ignore_ascii_case(MARGIN)
    }

    /// Whether the box holds anything but a blank or a zero.
    pub(crate) fn is_set(&self, key: &str) -> bool {
        !matches!(self.number(key), Ok(None | Some(0.0)))
    }

    /// False where holding is given as money, and nothing else depends on what a unit costs.
    pub(crate) fn needs_price(&self) -> bool {
        let holding = Amount::split(self.get(HOLDING));
        !holding.is_for_each_unit
            || holding.number.ends_with('%')
            || self.loses_margin()
            || ["credit.period_years", "credit.pay_rate"].iter().any(|key| self.is_set(key))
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
