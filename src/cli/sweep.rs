//! `lotwise sweep`.

use crate::files;
use lotwise::Problems;
use lotwise::analysis::sweep::{DEFAULT_STEPS, Sweep, sweep_sheet};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// A scenario file
    file: PathBuf,
    /// The input to vary, such as demand.sd_per_week
    #[arg(long, value_name = "PATH")]
    vary: String,
    /// Its first value
    #[arg(long)]
    from: f64,
    /// Its last value
    #[arg(long)]
    to: f64,
    /// How many values, both ends included
    #[arg(long, default_value_t = DEFAULT_STEPS)]
    steps: usize,
    /// Space the values evenly in their logarithm
    #[arg(long)]
    log: bool,
}

pub fn run(Arguments { file, vary, from, to, steps, log }: &Arguments) -> Result<(), Problems> {
    let scenario = files::scenario(file)?;
    let sweep = Sweep::new(&scenario, vary, *from, *to, *steps, *log)?;
    files::print(sweep_sheet(sweep.field, &sweep.run_with(&scenario, lotwise::solve)).to_csv())
}
