//! How stock is really kept: checked now and then, sold in whole units, and perishable.

use super::parameters::Access;
use super::{Absent, Field, PARAMETERS, Parameter, Range, Unit};
use serde::Serialize;

pub(crate) const REVIEW_DAYS: &str = "shelf.review_days";
pub(crate) const COUNTS: &str = "shelf.counts";
pub(crate) const LIFE_DAYS: &str = "shelf.life_days";

/// The optional `shelf` section of a scenario. With one, service and stock are counted exactly rather than by the
/// paper's formula.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Shelf {
    /// `R`: the stock position is checked this often; 0 is after every sale.
    pub review_days: f64,
    /// Demand comes in whole units, in place of the scenario's distribution.
    pub counts: bool,
    /// Stock keeps this long, so `r + Q` is at most the mean demand over this and the lead time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub life_days: Option<f64>,
}

impl Shelf {
    pub fn new(review_days: f64, counts: bool) -> Self {
        Self { review_days, counts, life_days: None }
    }

    /// The same shelf, with stock that keeps for `life_days`.
    pub fn keeping(self, life_days: Option<f64>) -> Self {
        Self { life_days, ..self }
    }

    /// None where it was left out, or `field` is not the shelf's.
    pub fn given(&self, field: Field) -> Option<f64> {
        match field.parameter.path {
            REVIEW_DAYS => Some(self.review_days),
            LIFE_DAYS => self.life_days,
            _ => None,
        }
    }

    /// Does nothing if `field` is not the shelf's.
    pub fn set(&mut self, field: Field, value: f64) {
        // Adding 0 turns −0 into 0.
        match field.parameter.path {
            REVIEW_DAYS => self.review_days = value + 0.0,
            LIFE_DAYS => self.life_days = Some(value + 0.0),
            _ => {}
        }
    }

    pub(crate) fn fields() -> impl Iterator<Item = Field> {
        SHELF_PARAMETERS.iter().map(|parameter| Field { parameter, component: 0 })
    }
}

/// What a policy does on a shelf, besides its service and cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ShelfFigures {
    /// `N`. An order of several lots counts once.
    pub orders_per_year: f64,
    /// `Q̄ = D/N`, units.
    pub mean_order: f64,
    /// `I`, the mean units on the shelf.
    pub stock_on_hand: f64,
}

/// The shelf is no part of [`super::Inputs`], so its rows are reached through a [`super::Scenario`] or a [`Shelf`].
const BESIDE_INPUTS: Access = Access { get: |_, _| None, set: |_, _, _| {} };

pub static SHELF_PARAMETERS: &[Parameter] = &[
    Parameter {
        path: REVIEW_DAYS,
        link_key: "R",
        label: "Days between checks",
        symbol: "R",
        unit: Unit::Plain("days"),
        range: Range::Days,
        absent: Absent::Zero,
        typical: 28.0,
        help: "How often someone looks at the stock and can place an order. 0 is after every sale.",
        aliases: &["review days", "review period", "review interval", "review cycle", "days between orders"],
        access: BESIDE_INPUTS,
    },
    Parameter {
        path: LIFE_DAYS,
        link_key: "life",
        label: "Shelf life",
        symbol: "",
        unit: Unit::Plain("days"),
        range: Range::Positive,
        absent: Absent::Free,
        typical: 180.0,
        help: "How long stock keeps once delivered. No more is held than sells in that time. Blank means that it keeps.",
        aliases: &["life days", "shelf life days", "days to expiry"],
        access: BESIDE_INPUTS,
    },
];

/// Every numeric input: [`PARAMETERS`], then [`SHELF_PARAMETERS`].
pub fn parameters() -> impl Iterator<Item = &'static Parameter> {
    PARAMETERS.iter().chain(SHELF_PARAMETERS)
}
