//! What a table gives: items with their histories.

use super::{Choice, Period, Role};
use crate::model::Distribution;
use crate::model::digits::count;
use serde::{Deserialize, Serialize};

pub const MOST_ITEMS: usize = 250_000;
/// Only this many skipped rows are listed; all are counted.
const MOST_LISTED: usize = 1000;

#[derive(Clone, Debug, Default)]
pub struct Catalogue {
    pub items: Vec<Item>,
    /// None for a table without history.
    pub timeline: Option<Timeline>,
    /// The inputs that the table has columns for.
    pub inputs: Vec<Role>,
    pub skipped: Skipped,
}

#[derive(Clone, Debug)]
pub struct Timeline {
    pub period: Period,
    pub names: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Item {
    pub code: String,
    /// A size or colour that tells it from others with its code; blank if there is none.
    pub variant: String,
    /// Blank unless the table's stores or warehouses are kept apart.
    pub location: String,
    pub description: String,
    pub supplier: String,
    pub stock: Stock,
    pub shelf: OwnShelf,
    /// The first period that counts: those before it came before the item was on sale.
    pub launch: usize,
    pub(crate) sales: Sales,
    /// Periods whose sales are not known, or say nothing since it was out of stock.
    pub(crate) unknown: Vec<u32>,
    /// Its value for each of the catalogue's inputs, in the unit of the scenario's field.
    pub own: Vec<Option<f64>>,
    pub distribution: Option<Distribution>,
    /// An input that could not be read, which stops this item from being planned.
    pub fault: Option<String>,
    /// What else was odd about its rows.
    pub remark: Option<String>,
}

impl Item {
    /// Adds to what is said of it.
    pub(super) fn note(&mut self, remark: &str) {
        self.remark =
            Some(self.remark.take().map_or_else(|| remark.to_owned(), |earlier| format!("{earlier}; {remark}")));
    }

    /// "MUG blue at North".
    pub fn name(&self) -> String {
        let parts = [("", &self.code), (" ", &self.variant), (" at ", &self.location)];
        parts.into_iter().filter(|(_, part)| !part.is_empty()).flat_map(|(joint, part)| [joint, part]).collect()
    }
}

/// In units. What the table does not give is unknown, never zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Stock {
    pub on_hand: Option<f64>,
    pub on_order: Option<f64>,
    /// Sold, and not yet delivered to the customer.
    pub owed: Option<f64>,
}

/// An item's own values for a scenario's `shelf`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct OwnShelf {
    pub review_days: Option<f64>,
    pub life_days: Option<f64>,
    pub counts: Option<bool>,
}

#[derive(Clone, Debug)]
pub(crate) enum Sales {
    /// Every period, with NaN where it is missing.
    Series(Vec<f64>),
    /// A period and a quantity for each sale.
    Lines(Vec<(u32, f64)>),
}

impl Default for Sales {
    fn default() -> Self {
        Self::Lines(Vec::new())
    }
}

impl Catalogue {
    /// "8 items over 300 weeks, from 2014-01-05 to 2019-09-29".
    pub fn summary(&self) -> String {
        let items = count(self.items.len() as f64, "item");
        let Some(Timeline { period, names }) = &self.timeline else { return items + " without history" };
        let periods = match period {
            Period::Fortnight | Period::FourWeeks => {
                format!("{} of {}", count(names.len() as f64, "period"), period.label().to_lowercase())
            }
            _ => count(names.len() as f64, period.key()),
        };
        let ends = names.first().zip(names.last()).map(|(first, last)| format!(", from {first} to {last}"));
        format!("{items} over {periods}{}", ends.unwrap_or_default())
    }

    /// Units sold in each period; none where that is not known, before the item's launch and when it was out of stock.
    pub(crate) fn recorded(&self, item: &Item) -> Vec<Option<f64>> {
        let mut history = match &item.sales {
            Sales::Series(sales) => sales.iter().map(|sold| Some(*sold).filter(|sold| !sold.is_nan())).collect(),
            Sales::Lines(lines) => {
                let mut history = vec![Some(0.0); self.timeline.as_ref().map_or(0, |timeline| timeline.names.len())];
                for (period, sold) in lines {
                    history[*period as usize] = history[*period as usize].map(|sum| sum + sold);
                }
                history
            }
        };
        history.iter_mut().take(item.launch).for_each(|sold| *sold = None);
        for period in &item.unknown {
            history.get_mut(*period as usize).into_iter().for_each(|sold| *sold = None);
        }
        history
    }
}

/// Rows, and single cells, that were not used.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Skipped {
    pub count: usize,
    /// The first 1,000.
    pub rows: Vec<Skip>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skip {
    pub line: u32,
    pub reason: String,
}

impl Skipped {
    pub(super) fn add(&mut self, line: u32, reason: impl FnOnce() -> String) {
        self.count += 1;
        if self.rows.len() < MOST_LISTED {
            self.rows.insert(self.rows.partition_point(|other| other.line <= line), Skip { line, reason: reason() });
        }
    }
}
