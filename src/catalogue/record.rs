//! An item's history as estimates and plans use it, with its one-off orders found and perhaps left out.

use super::basis::OneOffs;
use super::forecast::{OneOff, one_offs};
use super::{Catalogue, Item, Marks};
use crate::model::digits::units;
use crate::table::Period;
use crate::table::items::Sales;

pub(super) struct Record {
    pub period: Period,
    pub history: Vec<Option<f64>>,
    pub one_offs: Found,
}

/// An item's one-off orders, and what became of them.
#[derive(Default)]
pub(super) struct Found {
    pub orders: Vec<OneOff>,
    are_left_out: bool,
}

impl Record {
    pub fn new(item: &Item, mut history: Vec<Option<f64>>, period: Period, choice: &OneOffs) -> Self {
        let orders = one_offs::find(&history, period, |period| largest_line(item, period));
        let are_left_out = !orders.is_empty() && choice.leaves_out(item);
        for order in orders.iter().filter(|_| are_left_out) {
            history[order.period] = Some(order.usual);
        }
        Self { period, history, one_offs: Found { orders, are_left_out } }
    }
}

impl Found {
    /// "one-off order of 600 (2025-05-05)", for each.
    pub fn notes(&self, catalogue: &Catalogue) -> impl Iterator<Item = String> {
        let names = catalogue.timeline.as_ref().map_or(&[][..], |timeline| &timeline.names);
        let fate = if self.are_left_out { " left out" } else { "" };
        self.orders.iter().map(move |OneOff { period, sold, usual }| {
            format!("one-off order of {} ({}){fate}", units(sold - usual), names[*period])
        })
    }
}

impl Catalogue {
    /// None for a table without history.
    pub(super) fn record(&self, item: &Item, marks: &Marks, choice: &OneOffs) -> Option<Record> {
        self.timeline.as_ref().map(|timeline| Record::new(item, self.history(item, marks), timeline.period, choice))
    }
}

fn largest_line(item: &Item, period: usize) -> Option<f64> {
    let Sales::Lines(lines) = &item.sales else { return None };
    lines.iter().filter(|(time, _)| *time as usize == period).map(|(_, units)| *units).reduce(f64::max)
}
