//! `lotwise orders`.

use crate::files::say;
use crate::progress::Progress;
use crate::{plan, table};
use chrono::DateTime;
use lotwise::Problems;
use lotwise::catalogue::orders::Inventory;
use std::time::UNIX_EPOCH;

#[derive(clap::Args)]
#[group(id = "order-arguments")]
pub struct Arguments {
    #[command(flatten)]
    stock: table::StockArguments,
    /// List every item with its status, not only those to order today
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    plan: plan::Arguments,
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    let Arguments { stock, all, plan } = arguments;
    let Some((catalogue, settings)) = plan.open(stock.path().as_slice())? else { return Ok(()) };
    let mut inventory = Inventory::new(catalogue);
    if let Some(stock) = stock.open(plan.table())? {
        inventory.join(&stock).map_err(name_flag)?;
    }
    if !all {
        inventory.check_stock().map_err(name_flag)?;
    }
    inventory.notices.iter().chain(&inventory.mismatches()).for_each(say);
    plan::say_borrowed(&inventory.catalogue, &settings);
    let mut progress = Progress::new("Planning");
    let planned = inventory.catalogue.plan_with(&settings, &mut |share| progress.show(share));
    drop(progress);
    planned.check()?;
    let list = inventory.orders(&settings, &planned);
    let age = today().and_then(|today| inventory.age_warning(&today));
    plan::say_warnings(&planned, &settings);
    age.iter().chain(&list.findings(&inventory)).for_each(say);
    say(list.headline(&inventory, ""));
    plan.table().write(&list.sheet(&inventory, *all))
}

fn today() -> Option<String> {
    let seconds = UNIX_EPOCH.elapsed().ok()?.as_secs().try_into().ok()?;
    Some(DateTime::from_timestamp(seconds, 0)?.date_naive().to_string())
}

fn name_flag(mut problems: Problems) -> Problems {
    problems.0.iter_mut().for_each(|problem| problem.path = "--stock".to_owned());
    problems
}
