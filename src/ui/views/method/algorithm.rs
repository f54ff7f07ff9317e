//! The paper's algorithms, run step by step beside the global optimum.

use crate::model::digits::{count, figure, fixed};
use crate::model::{Distribution, Limits};
use crate::solve::paper::{self, Run, Stop};
use crate::ui::form::choice;
use crate::ui::parts::blocks::{Action, Block, Cell, Row, Table, blocks};
use crate::ui::parts::widgets::{choices, group, paragraph, section};
use crate::ui::state::{App, Case};
use crate::ui::views::live::problem_blocks;
use crate::ui::views::words::{self, side_by_side};
use crate::{Problems, Solution, optimum};
use leptos::prelude::*;

const TRIAL: &str = "method.trial";
/// A longer trace is listed only this far.
const MOST_TRIALS: usize = 60;

/// The algorithm's run and the optimum of the same problem, which has no limits.
type Race = Result<(Run, Solution), Problems>;

pub fn draw(app: App) -> AnyView {
    let (algorithm, trial) = (app.text("method.algorithm"), app.text(TRIAL));
    let race = Memo::new(move |_| app.studied.get().map(|case| (race(&case, &algorithm.read()), case)));
    let part = move |make: fn(App, &Run, &Solution, &Case, Option<usize>) -> Vec<Block>| {
        blocks(move || match &*race.read() {
            Some((Ok((run, best)), case)) => make(app, run, best, case, trial.read().parse().ok()),
            _ => Vec::new(),
        })
    };
    let list = || {
        choices(&[
            ("", "The one for this demand model"),
            ("1", "Algorithm 1: normal demand"),
            ("2", "Algorithm 2: distribution-free"),
        ])
    };
    let children = vec![
        paragraph(
            "",
            "For m = 1, 2, 3… and each corner of the lead time, start from k = 0. Find Q from k, then k from Q, until \
             neither moves. Keep the cheapest, and stop at the first m that costs more than the last. The equations \
             are derived again from the cost, which mends a few slips in the printed ones.",
        ),
        group("controls", vec![choice(app, "method.algorithm", "Run", list)]),
        blocks(move || {
            race.read().iter().filter_map(|(race, _)| race.as_ref().err()).flat_map(problem_blocks).collect()
        }),
        part(|_, run, best, case, _| outcome(run, best, case)),
        group(
            "pair",
            vec![
                group("", vec![part(|app, run, _, case, chosen| trials(app, run, case, chosen))]),
                group("", vec![part(|_, run, _, _, chosen| iterates(run, chosen))]),
            ],
        ),
    ];
    section("The paper’s algorithms, step by step", children)
}

fn race(case: &Case, algorithm: &str) -> Race {
    let is_second =
        algorithm == "2" || (algorithm != "1" && case.scenario.demand.distribution == Distribution::DistributionFree);
    let scenario = case.scenario.edit(|inputs| {
        inputs.limits = Limits::default();
        inputs.demand.distribution = if is_second { Distribution::DistributionFree } else { Distribution::Normal };
    })?;
    Ok((paper::run(&scenario, true)?, optimum(&scenario)?))
}

fn outcome(run: &Run, best: &Solution, case: &Case) -> Vec<Block> {
    let excess = run.solution.cost.total - best.cost.total;
    let stop = match run.stop {
        Stop::CostRose => format!("It stopped when cost rose at m = {}", run.solution.policy.shipments + 1),
        Stop::NoManufacturer => "With no manufacturer it tried only m = 1".to_owned(),
        Stop::WorkLimit => "It was stopped while cost was still falling".to_owned(),
    };
    let verdict = match excess > 1e-7 * best.cost.total.abs() {
        true => format!("{stop}, and missed the global optimum by {} a year.", case.cents(excess)),
        false => format!("{stop}, and found the global optimum."),
    };
    let table = side_by_side(
        "The algorithm beside the global optimum",
        &[("The algorithm", &run.solution), ("Global optimum", best)],
        &words::PAPER_COLUMNS,
        case,
    );
    let is_simplified =
        case.scenario.limits != Limits::default() || case.scenario.demand.distribution == Distribution::Gamma;
    let caveat = is_simplified.then(|| {
        Block::Note("The paper has no limits and no gamma demand, so both columns leave them out.".to_owned(), None)
    });
    [Block::Text(verdict), Block::Table(table)].into_iter().chain(caveat).collect()
}

/// The trial that the user picked, or else the winning one.
fn shown(run: &Run, chosen: Option<usize>) -> usize {
    let policy = run.solution.policy;
    let winner = || {
        run.trials
            .iter()
            .position(|trial| (trial.shipments, trial.lead_time_days) == (policy.shipments, policy.lead_time_days))
    };
    chosen.filter(|index| *index < run.trials.len()).or_else(winner).unwrap_or(0)
}

fn trials(app: App, run: &Run, case: &Case, chosen: Option<usize>) -> Vec<Block> {
    let mut table = Table::new(
        "Each number of shipments and lead time tried",
        &["m", "L (days)", "k", "Q", "Cost a year", "Steps"],
    );
    let shown = shown(run, chosen);
    for (index, trial) in run.trials.iter().enumerate().take(MOST_TRIALS) {
        let (k, quantity) = trial.iterates.last().copied().unwrap_or_default();
        let row = Row::led(
            trial.shipments.to_string(),
            vec![figure(trial.lead_time_days, 4), fixed(k, 3), figure(quantity, 5), case.cents(trial.cost)],
        );
        let show = Action::new(&format!("Show {}", trial.iterates.len()), move || app.set(TRIAL, &index.to_string()));
        table.rows.push(row.with_cell(Cell::Button(show)).with_class(if index == shown { "chosen" } else { "" }));
    }
    let rest = (run.trials.len() > MOST_TRIALS).then(|| {
        Block::Aside(format!("These are the first {MOST_TRIALS} of {}.", count(run.trials.len() as f64, "trial")))
    });
    [Block::Table(table)].into_iter().chain(rest).collect()
}

fn iterates(run: &Run, chosen: Option<usize>) -> Vec<Block> {
    let Some(trial) = run.trials.get(shown(run, chosen)) else { return Vec::new() };
    let mut table = Table::new("Each k and Q in turn", &["Step", "k", "Q"]);
    table.rows = (1..)
        .zip(&trial.iterates)
        .map(|(step, (k, quantity)): (u32, _)| Row::led(step.to_string(), vec![fixed(*k, 7), fixed(*quantity, 5)]))
        .collect();
    let end = if trial.settled { "" } else { " They had not settled when the steps ran out." };
    vec![
        Block::Table(table),
        Block::Aside(format!("The steps for m = {} and {}.{end}", trial.shipments, count(trial.lead_time_days, "day"))),
    ]
}
