//! `lotwise plan`, and the arguments of every command that plans.

use crate::progress::Progress;
use crate::{estimate, files, table};
use lotwise::Problems;
use lotwise::catalogue::Catalogue;
use lotwise::catalogue::plan::{Basis, Plan, Settings};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[group(id = "plan-arguments")]
pub struct Arguments {
    /// A scenario file, which supplies whatever a row lacks
    #[arg(long, value_name = "FILE")]
    scenario: PathBuf,
    /// Plan for the demand that is coming, not for the mean of all history
    #[arg(long)]
    forecast: bool,
    /// With a forecast, hold each item to the fill-rate target, not the catalogue as a whole
    #[arg(long)]
    target_each_item: bool,
    /// Without a forecast, give each item the demand model that its history suggests, not the scenario's
    #[arg(long)]
    suggested: bool,
    #[command(flatten)]
    history: estimate::Arguments,
}

impl Arguments {
    /// `others` are the command's other input files. None if only a preview was wanted.
    pub fn open(&self, others: &[&Path]) -> Result<Option<(Catalogue, Settings)>, Problems> {
        self.table().check_files(&[&[self.scenario.as_path()], others].concat())?;
        let scenario = files::scenario(&self.scenario)?;
        let Some((catalogue, marks, one_offs)) = self.history.open()? else { return Ok(None) };
        let mut settings = Settings::new(Basis { scenario, marks, uses_suggested: self.suggested });
        (settings.forecast, settings.shares_target) = (self.forecast, !self.target_each_item);
        settings.one_offs = one_offs;
        Ok(Some((catalogue, settings)))
    }

    pub fn table(&self) -> &table::Arguments {
        &self.history.table
    }
}

pub fn say_borrowed(catalogue: &Catalogue, settings: &Settings) {
    let borrowed = catalogue.borrowed(&settings.basis.scenario);
    if !borrowed.is_empty() {
        files::say(format!("Borrowed from the scenario: {}.", borrowed.join(", ")));
    }
}

/// With the flags that act on them.
pub fn say_warnings(plan: &Plan, settings: &Settings) {
    plan.warnings.iter().for_each(files::say);
    if !settings.one_offs.are_left_out && plan.items.iter().any(|item| item.one_offs > 0) {
        files::say("--leave-out-one-offs leaves out the one-off orders that the notes flag.");
    }
    if plan.items.iter().any(|item| item.is_below_target) {
        files::say("--target-each-item holds every item to the target.");
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    let Some((catalogue, settings)) = arguments.open(&[])? else { return Ok(()) };
    say_borrowed(&catalogue, &settings);
    let mut progress = Progress::new("Planning");
    let plan = catalogue.plan_with(&settings, &mut |share| progress.show(share));
    drop(progress);
    say_warnings(&plan, &settings);
    // The rows say why each item failed, but a file that holds a good plan is not replaced by none.
    if plan.planned() > 0 || arguments.table().output().is_none() {
        arguments.table().write(&catalogue.sheet_of(&plan))?;
    }
    plan.check()
}
