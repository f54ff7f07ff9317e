//! `lotwise solve`.

use crate::{files, report};
use lotwise::Problems;
use lotwise::format::sentence::sentence;
use lotwise::solve::assess;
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
    let best = assess(&scenario, lotwise::solve(&scenario)?);
    if arguments.json {
        return files::print_json(&best);
    }
    let table = report::table(&report::solution_rows(&[&best], scenario.manufacturer.is_some()));
    files::print(sentence(&scenario, &best, "").concat() + "\n\n" + &table + &report::notes(best.messages("")))
}
