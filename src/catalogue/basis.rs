//! What a plan is made from, besides the table.

use super::{Catalogue, Item, Marks};
use crate::model::digits::excerpt;
use crate::model::{Problems, Scenario};
use serde::{Deserialize, Serialize};

/// What every item starts from.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis {
    pub scenario: Scenario,
    pub marks: Marks,
    /// Whether an item takes the demand model that its history suggests, rather than the scenario's.
    pub uses_suggested: bool,
}

/// A [`Basis`], and how histories are used.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    pub basis: Basis,
    /// Plans for the demand that is coming, rather than for the mean of all history.
    pub forecast: bool,
    /// Whether a forecast meets the scenario's fill-rate target across the catalogue, rather than for each item.
    pub shares_target: bool,
    pub one_offs: OneOffs,
}

impl Settings {
    /// Without a forecast, and with one-off orders kept.
    pub fn new(basis: Basis) -> Self {
        Self { basis, forecast: false, shares_target: true, one_offs: OneOffs::default() }
    }
}

/// Whose one-off orders are left out of their histories.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OneOffs {
    pub are_left_out: bool,
    /// The items that are treated the other way, each by its code or its [`Item::name`].
    pub except: Vec<String>,
}

impl OneOffs {
    /// Leaves out those of the items named, or with no names those of every item.
    pub fn left_out_of(catalogue: &Catalogue, names: &[String]) -> Result<Self, Problems> {
        let is_item = |name: &String| catalogue.items.iter().any(|item| item.code == *name || item.name() == *name);
        if let Some(name) = names.iter().find(|name| !is_item(name)) {
            let message = format!("There is no item “{}”. Give an item’s code, or none for all.", excerpt(name));
            return Err(Problems::one("leave_out_one_offs", message));
        }
        Ok(Self { are_left_out: names.is_empty(), except: names.to_vec() })
    }

    pub fn leaves_out(&self, item: &Item) -> bool {
        let is_excepted =
            !self.except.is_empty() && [&item.code, &item.name()].iter().any(|it| self.except.contains(it));
        self.are_left_out != is_excepted
    }
}
