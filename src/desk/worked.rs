//! The plan and the order list for the open files.

use super::figures::overrides;
use super::settings::{UNIT_COST, lacks, settings};
use super::workspace::{SCENARIO, Workspace};
use crate::catalogue::orders::{Inventory, OrderList, Overrides};
use crate::catalogue::plan::{Plan, Settings};
use crate::model::Problems;
use std::collections::HashMap;

pub(super) struct Worked {
    pub settings: Settings,
    pub plan: Plan,
    pub list: OrderList,
    /// About marks that were passed over.
    pub warnings: Problems,
    /// The shop's unit cost is good enough to size an order, but not to put a value on it.
    pub has_guessed_cost: bool,
    /// What the list has taken in so far.
    applied: HashMap<String, Overrides>,
}

impl Worked {
    pub fn new(workspace: &Workspace, inventory: &Inventory, progress: &mut dyn FnMut(f64)) -> Result<Self, Problems> {
        let mut warnings = Problems::default();
        let settings = settings(workspace, inventory, &mut warnings)?;
        let plan = inventory.catalogue.plan_with(&settings, progress);
        let mut worked = Self {
            list: inventory.orders(&settings, &plan),
            has_guessed_cost: [UNIT_COST, SCENARIO].iter().all(|key| workspace.get(key).trim().is_empty()),
            applied: HashMap::new(),
            settings,
            plan,
            warnings,
        };
        (0..worked.list.orders.len()).for_each(|index| worked.hide_guessed_cost(inventory, index));
        Ok(worked)
    }

    /// Works out again only the orders whose typed figures changed.
    pub fn apply(&mut self, workspace: &Workspace, inventory: &Inventory) {
        let typed = overrides(workspace);
        if typed == self.applied {
            return;
        }
        for (index, name) in inventory.items().map(|item| item.name()).enumerate() {
            if typed.get(&name) != self.applied.get(&name) {
                let overrides = typed.get(&name).copied().unwrap_or_default();
                self.list.orders[index] = inventory.order(index, &self.settings, &self.plan, overrides);
                self.hide_guessed_cost(inventory, index);
            }
        }
        self.applied = typed;
    }

    fn hide_guessed_cost(&mut self, inventory: &Inventory, index: usize) {
        if self.has_guessed_cost && lacks(inventory, inventory.item(index), UNIT_COST) {
            self.list.orders[index].unit_cost = None;
        }
    }
}
