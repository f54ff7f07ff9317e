//! Stock and quantities that the user typed in the list.

use super::workspace::Workspace;
use crate::catalogue::orders::{Order, Overrides};
use crate::model::LARGEST;
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Figure {
    OnHand,
    OnOrder,
    Owed,
    Order,
}

impl Figure {
    pub const ALL: [Self; 4] = [Self::OnHand, Self::OnOrder, Self::Owed, Self::Order];

    pub fn label(self) -> &'static str {
        ["On hand", "On order", "Owed", "Order"][self as usize]
    }

    /// In the workspace, for the item of this name.
    pub fn key(self, name: &str) -> String {
        format!("item.{}.{name}", ["on_hand", "on_order", "owed", "order"][self as usize])
    }

    /// As it stands, typed or not.
    pub fn of(self, order: &Order) -> Option<f64> {
        [order.stock.on_hand, order.stock.on_order, order.stock.owed, order.quantity][self as usize]
    }

    /// What was typed for the item of this name, or what is wrong with it.
    pub fn typed(self, workspace: &Workspace, name: &str) -> Result<Option<f64>, String> {
        let key = self.key(name);
        match workspace.0.number(&key)? {
            Some(units) if !(0.0..=LARGEST).contains(&units) || workspace.get(&key).contains('%') => {
                Err("Enter a number of units, 0 or more.".to_owned())
            }
            units => Ok(units),
        }
    }
}

/// By the items' names. A figure that cannot be read is left out, and the list says so beside it.
pub(super) fn overrides(workspace: &Workspace) -> HashMap<String, Overrides> {
    let mut all: HashMap<String, Overrides> = HashMap::new();
    for figure in Figure::ALL {
        for (name, _) in workspace.under(&figure.key("")) {
            let Overrides { stock, quantity } = all.entry(name.to_owned()).or_default();
            let places = [&mut stock.on_hand, &mut stock.on_order, &mut stock.owed, quantity];
            *places[figure as usize] = figure.typed(workspace, name).unwrap_or_default();
        }
    }
    all
}
