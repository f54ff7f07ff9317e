//! The paper's algorithms, run step by step beside the global optimum.

use crate::model::digits::{count, figure, fixed};
use crate::model::{Distribution, Limits};
use crate::solve::paper::{self, Run, Stop};
use crate::ui::form::choice;
use crate::ui::parts::blocks::{Action, Block, Cell, Row, Table, blocks};
use crate::ui::parts::widgets::{choices, group, paragraph};
use crate::ui::state::{App, Case};
use crate::ui::views::live::problem_blocks;
use crate::ui::views::words::{self, side_by_side};
use crate::{Problems, Solution, optimum};
use leptos::prelude::*;

const TRIAL: &str = "method.trial";
/// A longer trace is listed only this far.
const MOST_TRIALS: usize = 60;

/// The answer to the problem that the algorithm solves, with that problem's demand model.
type Simpler = (Solution, Distribution);
/// The algorithm's run and, unless the problem that it solves is the user's own, the exact answer to that problem.
type Race = Result<(Run, Option<Simpler>), Problems>;
/// What to say of a race, given the trial that the user picked.
type Part = fn(App, &Run, Option<&Simpler>, &Case, Option<usize>) -> Vec<Block>;

pub fn draw(app: App) -> Vec<AnyView> {
    let (algorithm, trial) = (app.text("method.algorithm"), app.text(TRIAL));
    let race = Memo::new(move |_| app.studied.get().map(|case| (race(&case, &algorithm.read()), case)));
    let part = move |make: Part| {
        blocks(move || match &*race.read() {
            Some((Ok((run, best)), case)) => make(app, run, best.as_ref(), case, trial.read().parse().ok()),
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
    vec![
        paragraph(
            "",
            "In the paper, a manufacturer makes m lots of Q units in one setup and ships them one at a time. The \
             retailer orders when its stock, counting what is on order, falls to r, and can pay to shorten the lead \
             time L. The two choose Q, r, L and m for the least joint cost.",
        ),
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
    ]
}

fn race(case: &Case, algorithm: &str) -> Race {
    let is_second =
        algorithm == "2" || (algorithm != "1" && case.scenario.demand.distribution == Distribution::DistributionFree);
    let scenario = case.scenario.with_shelf(None)?.edit(|inputs| {
        inputs.limits = Limits::default();
        inputs.demand.distribution = if is_second { Distribution::DistributionFree } else { Distribution::Normal };
    })?;
    let simpler = (scenario != case.scenario).then(|| optimum(&scenario)).transpose()?;
    Ok((paper::run(&scenario, true)?, simpler.map(|best| (best, scenario.demand.distribution))))
}

fn outcome(run: &Run, simpler: Option<&Simpler>, case: &Case) -> Vec<Block> {
    let best = simpler.map_or(&case.best, |(best, _)| best);
    let excess = run.solution.cost.total - best.cost.total;
    let stop = match run.stop {
        Stop::CostRose => format!("It stopped when cost rose at m = {}", run.solution.policy.shipments + 1),
        Stop::NoManufacturer => "With no manufacturer it tried only m = 1".to_owned(),
        Stop::WorkLimit => "It was stopped while cost was still falling".to_owned(),
    };
    let goal = if simpler.is_some() { "the best policy for its own problem" } else { "the global optimum" };
    let verdict = match excess > 1e-7 * best.cost.total.abs() {
        true => format!("{stop}, and missed {goal} by {} a year.", case.cents(excess)),
        false => format!("{stop}, and found {goal}."),
    };
    let columns = [("The algorithm", &run.solution), ("Exact search", best), ("Your answer", &case.best)];
    let Some((_, distribution)) = simpler else {
        let columns = [columns[0], ("Global optimum", best)];
        let table = side_by_side("The algorithm beside the global optimum", &columns, &words::PAPER_COLUMNS, case);
        return vec![Block::Text(verdict), Block::Table(table)];
    };
    let scenario = &case.scenario;
    let left_out = [
        (scenario.limits != Limits::default(), "leaves out your targets and limits"),
        (scenario.shelf().is_some(), "assumes that stock is watched constantly and sold smoothly"),
        (*distribution != scenario.demand.distribution, "takes another demand model"),
    ];
    let left_out: Vec<&str> = left_out.into_iter().filter(|(is_so, _)| *is_so).map(|(_, words)| words).collect();
    let caveat = format!(
        "The paper’s algorithm solves another problem than yours: it {}. Follow your answer.",
        left_out.join(", and ")
    );
    let table = side_by_side("The algorithm beside your answer", &columns, &words::PAPER_COLUMNS, case);
    vec![Block::Note(caveat, None), Block::Text(verdict), Block::Table(table)]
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
