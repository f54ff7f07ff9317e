//! `lotwise sweep`.

use crate::files;
use lotwise::Problems;
use lotwise::analysis::pairs::{Pairs, about_second};
use lotwise::analysis::sweep::{DEFAULT_STEPS, Sweep, assessed_sheet};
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
    /// A second input to vary, which gives a row for each pair of values
    #[arg(long, value_name = "PATH", requires_all = ["and_from", "and_to"])]
    and: Option<String>,
    /// The second input's first value
    #[arg(long, value_name = "FROM", requires = "and")]
    and_from: Option<f64>,
    /// The second input's last value
    #[arg(long, value_name = "TO", requires = "and")]
    and_to: Option<f64>,
    /// How many values of the second input
    #[arg(long, value_name = "STEPS", default_value_t = DEFAULT_STEPS, requires = "and")]
    and_steps: usize,
    /// Space the second input's values evenly in their logarithm
    #[arg(long, requires = "and")]
    and_log: bool,
}

pub fn run(given: &Arguments) -> Result<(), Problems> {
    let scenario = files::scenario(&given.file)?;
    let first = Sweep::new(&scenario, &given.vary, given.from, given.to, given.steps, given.log)?;
    let sheet = match (&given.and, given.and_from, given.and_to) {
        (Some(path), Some(from), Some(to)) => Sweep::new(&scenario, path, from, to, given.and_steps, given.and_log)
            .map_err(about_second)
            .and_then(|second| Pairs::new(first, second))
            .map_err(as_flags)?
            .sheet(&scenario),
        _ => assessed_sheet(first.field, &first.assess(&scenario)),
    };
    files::print(sheet.to_csv())
}

fn as_flags(mut problems: Problems) -> Problems {
    problems.0.iter_mut().for_each(|problem| problem.path = format!("--{}", problem.path.replace('_', "-")));
    problems
}
