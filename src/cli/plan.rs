//! `lotwise plan`.

use crate::progress::Progress;
use crate::{files, table};
use lotwise::Problems;
use lotwise::catalogue::plan::Basis;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A scenario file, which supplies whatever a row lacks
    #[arg(long, value_name = "FILE")]
    scenario: PathBuf,
    /// Give each item the demand model that its history suggests, not the scenario's
    #[arg(long)]
    suggested: bool,
    #[command(flatten)]
    table: table::Arguments,
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    arguments.table.check_files(&[&arguments.scenario])?;
    let scenario = files::scenario(&arguments.scenario)?;
    let Some((catalogue, marks)) = arguments.table.open()? else { return Ok(()) };
    let borrowed = catalogue.borrowed(&scenario);
    if !borrowed.is_empty() {
        files::say(format!("Borrowed from the scenario: {}.", borrowed.join(", ")));
    }
    let mut progress = Progress::new("Planning");
    let lines = catalogue
        .plan(&Basis { scenario, marks, uses_suggested: arguments.suggested }, &mut |share| progress.show(share));
    drop(progress);
    arguments.table.write(&catalogue.plan_sheet(&lines))
}
