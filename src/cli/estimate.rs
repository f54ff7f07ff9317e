//! `lotwise estimate`.

use crate::progress::Progress;
use crate::table::{self, name_flags};
use lotwise::Problems;
use lotwise::catalogue::plan::OneOffs;
use lotwise::catalogue::{Catalogue, Marks};

/// A table, and what counts as its history.
#[derive(clap::Args)]
#[group(id = "history-arguments")]
pub struct Arguments {
    /// Leave out the one-off orders that the notes flag: all, or those of each item given as --leave-out-one-offs=ITEM
    #[arg(long, value_name = "ITEM", num_args = 0..=1, require_equals = true)]
    leave_out_one_offs: Option<Vec<String>>,
    #[command(flatten)]
    pub table: table::Arguments,
}

impl Arguments {
    /// None if only a preview was wanted.
    pub fn open(&self) -> Result<Option<(Catalogue, Marks, OneOffs)>, Problems> {
        let Some((catalogue, marks)) = self.table.open()? else { return Ok(None) };
        let chosen = self.leave_out_one_offs.as_ref().map(|names| OneOffs::left_out_of(&catalogue, names));
        let one_offs = chosen.transpose().map_err(|mut problems| {
            problems.0.iter_mut().for_each(|problem| "--leave-out-one-offs".clone_into(&mut problem.path));
            problems
        })?;
        Ok(Some((catalogue, marks, one_offs.unwrap_or_default())))
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    arguments.table.check_files(&[])?;
    let Some((catalogue, marks, one_offs)) = arguments.open()? else { return Ok(()) };
    let mut progress = Progress::new("Estimating");
    let sheet = catalogue.estimates_with(&marks, &one_offs, &mut |share| progress.show(share)).map_err(name_flags)?;
    drop(progress);
    arguments.table.write(&sheet)
}
