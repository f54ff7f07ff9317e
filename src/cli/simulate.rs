//! `lotwise simulate`.

use crate::progress::Progress;
use crate::{files, report};
use lotwise::analysis::experiment::{Figure, Report, simulate};
use lotwise::model::digits::{count, figure};
use lotwise::simulate::Settings;
use lotwise::{Problems, Proposal, Scenario, optimum};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// A scenario file
    file: PathBuf,
    /// Years to simulate [default: 500]
    #[arg(long)]
    years: Option<f64>,
    /// The same seed repeats a run exactly [default: 1]
    #[arg(long)]
    seed: Option<f64>,
    /// How demand arrives: smooth, poisson or lumpy; on a shelf with counts, smooth and lumpy are counted [default: smooth]
    #[arg(long)]
    process: Option<String>,
    /// Simulate this order quantity instead of the optimum's
    #[arg(long)]
    order_quantity: Option<f64>,
    /// Simulate this reorder point instead of the optimum's
    #[arg(long)]
    reorder_point: Option<f64>,
    /// Simulate this lead time instead of the optimum's
    #[arg(long)]
    lead_time_days: Option<f64>,
    /// Simulate this number of shipments instead of the optimum's
    #[arg(long)]
    shipments: Option<f64>,
    /// Print JSON instead of a table
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    let Arguments { order_quantity, reorder_point, lead_time_days, shipments, .. } = *arguments;
    let scenario = files::scenario(&arguments.file)?;
    let settings = Settings::new(arguments.years, arguments.seed, arguments.process.as_deref())?;
    let own = Proposal { order_quantity, reorder_point, lead_time_days, shipments, safety_factor: None };
    let proposal = if own == Proposal::default() { None } else { Some(own.or(&optimum(&scenario)?.policy)) };
    let mut progress = Progress::new("Simulating");
    let report = simulate(&scenario, proposal.as_ref(), &settings, &mut |share| progress.show(share));
    drop(progress);
    if arguments.json { files::print_json(&report?) } else { files::print(describe(&scenario, &report?, &settings)) }
}

fn describe(scenario: &Scenario, report: &Report, settings: &Settings) -> String {
    let policy = report.policy;
    let checks = scenario.shelf().filter(|_| !scenario.is_watched());
    let mut text = format!(
        "Order {} at {}{}, lead time {} days, {} a run; {} years of {} demand, seed {}\n\n",
        figure(policy.order_quantity, 5),
        figure(policy.reorder_point, 4),
        checks.map(|shelf| format!(", checked every {}", count(shelf.review_days, "day"))).unwrap_or_default(),
        figure(policy.lead_time_days, 4),
        policy.shipments,
        settings.years,
        if settings.process.is_counted_in(scenario) { "counted" } else { settings.process.key() },
        settings.seed
    );
    let row = |label: &str, figure: &Figure| [label.to_owned()].into_iter().chain(figure.cells("")).collect();
    let mut rows: Vec<Vec<String>> = vec![["", "Simulated", "95% interval", "Formula"].map(str::to_owned).to_vec()];
    rows.extend(report.figures.iter().map(|figure| row(&figure.label, figure)));
    for (name, trial) in report
        .caution
        .iter()
        .flat_map(|both| [("Normal policy", &both.normal), ("Distribution-free policy", &both.distribution_free)])
    {
        rows.extend([Vec::new(), vec![name.to_owned()]]);
        let headlines = ["cost.total", "service.cycle_service", "service.fill_rate"].map(|key| trial.figure(key));
        rows.extend(headlines.into_iter().flatten().map(|figure| row(&format!("  {}", figure.label), figure)));
    }
    text += &report::table(&rows);
    let differences = report.differences().into_iter().map(|(labels, reason)| format!("{labels}: {reason}"));
    text + &report::notes(report.notes.iter().cloned().chain(differences))
}
