//! What the page may ask.

use super::cabinet::{Cabinet, Fetch};
use super::part::Part;
use super::placing::place;
use super::screen::{self, Scene};
use super::settings::{UNIT_COST, lacks, settings};
use super::source::Opened;
use super::worked::Worked;
use super::workspace::Workspace;
use crate::model::Problems;
use crate::table::Sheet;

/// A backtest costs about thirteen plans, so a larger catalogue is sampled.
const MOST_REPLAYED: usize = 3000;

pub struct Desk {
    cabinet: Cabinet,
    /// Each step's result, with the part of the workspace that it was made from.
    opened: Option<(Workspace, Opened)>,
    worked: Option<(Workspace, Result<Worked, Problems>)>,
}

impl Desk {
    pub fn new(fetch: Fetch) -> Self {
        Self { cabinet: Cabinet::new(fetch), opened: None, worked: None }
    }

    /// Sorts the offered files into sales and stock. The part's `sets` open them, and its `text` says what was refused.
    pub fn place(&mut self, workspace: &Workspace) -> Part {
        place(workspace, &mut self.cabinet)
    }

    /// The parts are the first two steps, the list, the open item, and the list for printing, still as its wire form.
    /// `progress` is told the share of the items planned.
    pub fn show(&mut self, workspace: &Workspace, progress: &mut dyn FnMut(f64)) -> Part {
        let (opened, worked) = self.work(workspace, progress);
        screen::show(workspace, opened, worked)
    }

    /// The list that is showing, whole.
    pub fn export(&mut self, workspace: &Workspace, progress: &mut dyn FnMut(f64)) -> Result<Sheet, Problems> {
        let (opened, worked) = self.work(workspace, progress);
        let (inventory, worked) = opened.inventory.as_ref().zip(worked).ok_or_else(no_plan)?;
        Ok(screen::export(Scene { workspace, inventory, worked: worked.as_ref().map_err(Problems::clone)? }))
    }

    /// How the plan would have done on the later part of the history.
    pub fn backtest(&mut self, workspace: &Workspace, progress: &mut dyn FnMut(f64)) -> Part {
        let inventory = Self::open(&mut self.opened, &mut self.cabinet, workspace).inventory.as_ref();
        let has_costs = inventory.is_some_and(|it| it.items().any(|item| !lacks(it, item, UNIT_COST)));
        let backtest = inventory.ok_or_else(no_plan).and_then(|inventory| {
            let settings = settings(workspace, inventory, &mut Problems::default())?;
            inventory.catalogue.backtest_sample(&settings, MOST_REPLAYED, progress)
        });
        screen::verdict(&backtest, has_costs)
    }

    fn open<'a>(kept: &'a mut Option<(Workspace, Opened)>, cabinet: &mut Cabinet, workspace: &Workspace) -> &'a Opened {
        let reading = workspace.reading();
        kept.take_if(|(used, _)| *used != reading);
        &kept.get_or_insert_with(|| (reading, Opened::new(workspace, cabinet))).1
    }

    fn work(
        &mut self,
        workspace: &Workspace,
        progress: &mut dyn FnMut(f64),
    ) -> (&Opened, Option<&Result<Worked, Problems>>) {
        let basis = workspace.basis();
        self.worked.take_if(|(used, _)| *used != basis);
        let opened = Self::open(&mut self.opened, &mut self.cabinet, workspace);
        let Some(inventory) = &opened.inventory else { return (opened, None) };
        let (_, worked) = self.worked.get_or_insert_with(|| (basis, Worked::new(workspace, inventory, progress)));
        if let Ok(worked) = worked {
            worked.apply(workspace, inventory);
        }
        (opened, Some(worked))
    }
}

fn no_plan() -> Problems {
    Problems::one("file", "There is no plan yet. Open your sales, and answer any question about them.")
}
