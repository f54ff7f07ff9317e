//! Every item's order: ranked, summed up, and as a table.

use super::inventory::{Inventory, names};
use super::order::{Order, Overrides, Status};
use crate::catalogue::plan::{Plan, Settings};
use crate::model::digits::{count, money, round_to};
use crate::model::{Problems, whole_below};
use crate::table::{Cell, Output, Sheet};
use std::collections::{HashMap, HashSet};

pub const ORDER_COLUMNS: &[Output<Order>] = &[
    Output::new("item", |item, _| item.code.as_str().into()),
    Output::new("order_now", |_, order| tidy(order.quantity)),
    Output::new("packs", |_, order| hundredths(order.packs())),
    Output::new("unit_cost", |_, order| tidy(order.unit_cost)),
    Output::new("value", |_, order| hundredths(order.value())),
    Output::new("supplier", |item, _| item.supplier.as_str().into()),
    Output::new("days_left", |_, order| order.days_left.map(whole_below).into()),
    Output::new("on_hand", |_, order| tidy(order.stock.on_hand)),
    Output::new("on_order", |_, order| tidy(order.stock.on_order)),
    Output::new("owed", |_, order| tidy(order.stock.owed)),
    Output::new("reorder_point", |_, order| hundredths(order.policy.map(|policy| policy.reorder_point))),
    Output::new("status", |_, order| order.status.key().into()),
    Output::new("excess", |_, order| tidy(Some(order.excess).filter(|units| *units > 0.0))),
    Output::new("excess_value", |_, order| hundredths(order.excess_value())),
    Output::new("variant", |item, _| item.variant.as_str().into()),
    Output::new("location", |item, _| item.location.as_str().into()),
    Output::new("description", |item, _| item.description.as_str().into()),
    Output::new("note", |_, order| {
        let joint = if order.caution.is_empty() || order.note.is_empty() { "" } else { "; " };
        Cell::Text([&order.caution, joint, &order.note].concat())
    }),
];

fn hundredths(value: Option<f64>) -> Cell {
    value.map(|value| (value * 100.0).round() / 100.0).into()
}

/// Without the rounding error of sums such as 0.1 + 0.2.
fn tidy(value: Option<f64>) -> Cell {
    value.map(|value| if value.fract() == 0.0 { value } else { round_to(value, 12) }).into()
}

/// ", worth 1,234"; "at least" that if some values are not known, and blank if none is.
pub(crate) fn worth(values: impl Iterator<Item = Option<f64>> + Clone, currency: &str) -> String {
    let doubt = if values.clone().all(|value| value.is_some()) { "" } else { "at least " };
    let total = values.flatten().reduce(|sum, value| sum + value);
    total.map(|total| format!(", worth {doubt}{}", money(total, currency))).unwrap_or_default()
}

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct OrderList {
    /// In the order of [`Inventory::items`].
    pub orders: Vec<Order>,
}

impl Inventory {
    /// `plan` is the catalogue's, made with `settings`.
    pub fn orders(&self, settings: &Settings, plan: &Plan) -> OrderList {
        let order = |index| self.order(index, settings, plan, Overrides::default());
        OrderList { orders: (0..self.items().count()).map(order).collect() }
    }

    /// Refuses a catalogue with no stock at all, whose empty list would seem to say that nothing is needed.
    pub fn check_stock(&self) -> Result<(), Problems> {
        if self.catalogue.items.iter().any(|item| item.stock.on_hand.is_some()) {
            return Ok(());
        }
        let message = "No item’s stock on hand is known. Give a stock list, or give a column the role “on_hand”.";
        Err(Problems::one("stock", message))
    }
}

impl OrderList {
    /// The orders that `is_wanted` accepts, most urgent first. Those to place come first, and together by supplier.
    pub fn ranked(&self, inventory: &Inventory, is_wanted: &dyn Fn(&Order) -> bool) -> Vec<&Order> {
        let mut orders: Vec<&Order> = self.orders.iter().filter(|order| is_wanted(order)).collect();
        let days = |order: &Order| order.days_left.unwrap_or(f64::INFINITY);
        let value = |order: &Order| order.suggested.unwrap_or(0.0) * order.unit_cost.unwrap_or(0.0);
        orders.sort_by(|one, other| days(one).total_cmp(&days(other)).then(value(other).total_cmp(&value(one))));
        let mut suppliers: HashMap<&str, usize> = HashMap::new();
        orders.sort_by_cached_key(|order| {
            let next = suppliers.len();
            let is_due = order.status == Status::Order || order.is_placed();
            if is_due { *suppliers.entry(&inventory.item(order.item).supplier).or_insert(next) } else { usize::MAX }
        });
        orders
    }

    /// The items to order today, or with `has_all` every item.
    pub fn sheet(&self, inventory: &Inventory, has_all: bool) -> Sheet {
        let ranked = self.ranked(inventory, &|order| has_all || order.is_placed());
        Sheet::of(ORDER_COLUMNS, ranked.into_iter().map(|order| (inventory.item(order.item), order)))
    }

    /// "Order 5 items today from 2 suppliers, worth 1,234."
    pub fn headline(&self, inventory: &Inventory, currency: &str) -> String {
        let placed: Vec<&Order> = self.orders.iter().filter(|order| order.is_placed()).collect();
        if placed.is_empty() {
            let is_sure = self.orders.iter().all(|order| !matches!(order.status, Status::Unknown | Status::Unplanned));
            let doubt = if is_sure { "" } else { ", among the items with a plan and a stock figure" };
            return format!("Nothing to order today{doubt}.");
        }
        let suppliers: HashSet<&str> = placed.iter().map(|it| inventory.item(it.item).supplier.as_str()).collect();
        let mut sentence = format!("Order {} today", count(placed.len() as f64, "item"));
        if !suppliers.contains("") {
            sentence += &format!(" from {}", count(suppliers.len() as f64, "supplier"));
        }
        sentence + &worth(placed.iter().map(|order| order.value()), currency) + "."
    }

    /// What the list of orders does not show: items that it cannot speak for, overstock and dead stock.
    pub fn findings(&self, inventory: &Inventory) -> Vec<String> {
        let sentence = |(status, lead): (Status, &str)| {
            let found = || self.orders.iter().filter(move |order| order.status == status);
            let worth = worth(found().map(Order::excess_value), "");
            let (number, names) = (found().count(), names(found().map(|order| inventory.item(order.item))));
            (number > 0).then(|| format!("{lead}, {}{worth}: {names}.", count(number as f64, "item")))
        };
        [
            (Status::Unknown, "Not ordered as their stock is not known"),
            (Status::Unplanned, "Not ordered as they could not be planned"),
            (Status::Overstock, "Overstock"),
            (Status::Dead, "Dead stock"),
        ]
        .into_iter()
        .filter_map(sentence)
        .chain(self.doubt())
        .collect()
    }

    /// A list that knows of no earlier order may repeat it.
    pub(crate) fn doubt(&self) -> Option<String> {
        let is_silent = self.orders.iter().all(|order| order.stock.on_order.is_none());
        (is_silent && self.orders.iter().any(Order::is_placed)).then(|| {
            "Nothing is known to be on order. If a delivery is on its way, enter it, so as not to order it again."
                .to_owned()
        })
    }
}
