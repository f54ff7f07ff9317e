//! `lotwise solve`.

use crate::{files, report};
use lotwise::Problems;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A scenario file
    pub file: PathBuf,
    /// Print JSON instead of a table
    #[arg(long)]
    pub json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    let scenario = files::scenario(&arguments.file)?;
    let solution = lotwise::solve(&scenario)?;
    if arguments.json {
        return files::print_json(&solution);
    }
    let table = report::table(&report::solution_rows(&[&solution], scenario.manufacturer.is_some()));
    files::print(table + &report::notes(solution.notes.iter().map(|note| note.message(""))))
}
