//! `lotwise backtest`.

use crate::progress::Progress;
use crate::{files, plan, report};
use lotwise::Problems;
use lotwise::catalogue::backtest::{Backtest, ItemResult, Outcome};
use lotwise::model::digits::{cents, excerpt, figure, percent, units};

/// The text lists this many of the items that fell shortest.
const WORST_SHOWN: usize = 10;

#[derive(clap::Args)]
#[command(mut_arg("forecast", |flag| flag.help("Try the forecast, as is done anyway")))]
#[command(mut_arg("output", |flag| flag.help("Also write a row for each item to this .csv or .xlsx file")))]
pub struct Arguments {
    /// Try the plan from the mean of all history, not the forecast
    #[arg(long, conflicts_with = "forecast")]
    no_forecast: bool,
    /// Print JSON, with every item
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    plan: plan::Arguments,
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    let Some((catalogue, mut settings)) = arguments.plan.open(&[])? else { return Ok(()) };
    settings.forecast = !arguments.no_forecast;
    plan::say_borrowed(&catalogue, &settings);
    let mut progress = Progress::new("Replaying");
    let backtest = catalogue.backtest(&settings, &mut |share| progress.show(share))?;
    drop(progress);
    if arguments.plan.table().output().is_some() {
        arguments.plan.table().write(&backtest.sheet())?;
    }
    if arguments.json { files::print_json(&backtest) } else { files::print(describe(&backtest)) }
}

fn describe(backtest: &Backtest) -> String {
    let row = |label: &str, show: fn(&Outcome) -> String| {
        vec![label.to_owned(), show(&backtest.plan), show(&backtest.textbook)]
    };
    let figures = report::table(&[
        vec![String::new(), "This plan".to_owned(), format!("Textbook rule, z = {}", figure(backtest.textbook_z, 3))],
        row("Promised fill rate", |it| share(it.promised_fill_rate)),
        row("Delivered fill rate", |it| share(it.fill_rate)),
        row("Mean stock, units", |it| units(it.stock)),
        row("Mean stock, value", |it| cents(it.stock_value, "")),
        row("Orders", |it| units(it.orders)),
    ]);
    format!(
        "{}\n\nFrom {} to {}, planned again every {}:\n\n{figures}{}{}",
        backtest.sentence,
        backtest.from,
        backtest.to,
        backtest.replan_interval,
        worst(&backtest.items),
        report::notes(backtest.notes.iter().cloned())
    )
}

fn worst(items: &[ItemResult]) -> String {
    let short = |item: &ItemResult| item.plan.demand * (1.0 - item.plan.fill_rate.unwrap_or(1.0));
    let mut worst: Vec<&ItemResult> = items.iter().filter(|item| short(item) > 1e-9 * item.plan.demand).collect();
    if items.len() < 2 || worst.is_empty() {
        return String::new();
    }
    worst.sort_by(|one, other| short(other).total_cmp(&short(one)));
    let headings = ["Most units short", "Short", "Promised", "Delivered", "Textbook"].map(String::from).to_vec();
    let rows = worst.into_iter().take(WORST_SHOWN).map(|it| {
        let name = [&it.item, &it.variant, &it.location].map(|part| excerpt(part)).join(" ");
        let shares = [it.plan.promised_fill_rate, it.plan.fill_rate, it.textbook.fill_rate].map(share);
        [name.trim_end().to_owned(), units(short(it))].into_iter().chain(shares).collect()
    });
    let table = report::table(&[headings].into_iter().chain(rows).collect::<Vec<_>>());
    format!("\n{table}\n--json or --output FILE gives every item.\n")
}

fn share(share: Option<f64>) -> String {
    share.map_or("–".to_owned(), percent)
}
