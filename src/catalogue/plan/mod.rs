//! A policy and a class for every item.

mod columns;
mod outlook;
mod planned;
mod warnings;

pub use super::basis::{Basis, OneOffs, Settings};
pub use columns::{PLAN_COLUMNS, PLAN_HEADINGS};
pub use outlook::Outlook;
pub use planned::{Line, Planned};

use super::footing::Footing;
use super::sharing::Sharing;
use super::{Catalogue, Item, cores};
use crate::model::Problems;
use crate::table::Sheet;

/// Classes A and B end where the items before them make up these shares of yearly spending.
const CLASS_ENDS: [(f64, &str); 2] = [(0.8, "A"), (0.95, "B")];
/// Estimating or forecasting is about this share of the work.
const FOOTINGS: f64 = 0.3;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// In the catalogue's order.
    pub items: Vec<Planned>,
    /// Sentences to show beside the plan.
    pub warnings: Vec<String>,
}

impl Plan {
    /// How many items have a policy.
    pub fn planned(&self) -> usize {
        self.items.iter().filter(|item| item.line.solution.is_some()).count()
    }

    /// Refuses a plan in which no item has a policy, with the commonest reason.
    pub fn check(&self) -> Result<(), Problems> {
        if self.planned() > 0 {
            return Ok(());
        }
        let reason = warnings::commonest_refusal(&self.items).map(|reason| format!(": {reason}"));
        Err(Problems::one("plan", format!("No item could be planned{}.", reason.unwrap_or_default())))
    }
}

impl Catalogue {
    /// `progress` is told the share done.
    pub fn plan_with(&self, settings: &Settings, progress: &mut dyn FnMut(f64)) -> Plan {
        let all: Vec<&Item> = self.items.iter().collect();
        let footings = cores::each(all.len(), &mut |share| progress(FOOTINGS * share), |index| {
            Footing::new(self, all[index], self.record(all[index], &settings.basis.marks, &settings.one_offs), settings)
        });
        let sharing = Sharing::new(self, &all, &footings, settings);
        let mut items = cores::each(all.len(), &mut |share| progress(FOOTINGS + (1.0 - FOOTINGS) * share), |index| {
            Planned::new(self, all[index], &footings[index], sharing, settings)
        });
        classify(&mut items);
        Plan { warnings: warnings::all(self, &items, settings), items }
    }

    /// A line for each item, in order, from the mean of its history. `progress` is told the share done.
    pub fn plan(&self, basis: &Basis, progress: &mut dyn FnMut(f64)) -> Vec<Line> {
        self.plan_with(&Settings::new(basis.clone()), progress).items.into_iter().map(|item| item.line).collect()
    }

    /// The columns about shelves and forecasts are there if an item has one.
    pub fn sheet_of(&self, plan: &Plan) -> Sheet {
        Sheet::of(columns::needed_for(&plan.items), self.items.iter().zip(&plan.items))
    }

    pub fn plan_sheet(&self, lines: &[Line]) -> Sheet {
        let planned = lines.iter().cloned().map(Planned::from);
        Sheet::of(&PLAN_COLUMNS[..PLAN_HEADINGS.len()], self.items.iter().zip(planned))
    }
}

fn classify(items: &mut [Planned]) {
    let mut ranked: Vec<(f64, usize)> =
        items.iter().map(Planned::spending).zip(0..).filter(|(spending, _)| *spending > 0.0).collect();
    ranked.sort_unstable_by(|one, other| other.0.total_cmp(&one.0).then(one.1.cmp(&other.1)));
    let total: f64 = ranked.iter().map(|(spending, _)| spending).sum();
    let mut before = 0.0;
    for (spending, index) in ranked {
        let class = CLASS_ENDS.iter().find(|(end, _)| before < end * total).map_or("C", |(_, class)| class);
        items[index].line.class = class;
        before += spending;
    }
}
