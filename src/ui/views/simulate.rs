//! A policy put to the test.

use super::live::{has_manufacturer, only_if, passes};
use super::{my_policy, words};
use crate::analysis::experiment::{Caution, Experiment, Report, Trial};
use crate::analysis::histogram::histogram;
use crate::format::draft::Draft;
use crate::model::digits::{figure, money, percent, units};
use crate::simulate::{Process, Settings};
use crate::ui::form::{Entry, choice};
use crate::ui::host;
use crate::ui::host::job::{Job, parse};
use crate::ui::parts::blocks::{Block, Cell, Row, Table, blocks};
use crate::ui::parts::chart::{Axis, Band, Chart, Digits, Figure, Series, Style};
use crate::ui::parts::progress::job_controls;
use crate::ui::parts::reactive::{effect, when};
use crate::ui::parts::widgets::{choices, fold, group, paragraph, section};
use crate::ui::state::keys::describe;
use crate::ui::state::{App, Case};
use crate::{Problems, write_scenario};
use leptos::prelude::*;
use std::sync::Arc;

/// Service that misses its promise by no more than this is close to it.
const SLIGHT: f64 = 0.01;
const CAUTION: &str = "What does caution buy?";

pub type Shown = RwSignal<Option<Arc<Report>>>;

/// Starts `experiment` in the worker, and shows its report unless a newer one has been asked for since.
pub fn start(job: Job, experiment: &Experiment, report: Shown) {
    job.send(
        "experiment",
        &serde_json::to_string(experiment).unwrap_or_default(),
        Box::new(move |answer| report.set(parse(&answer).map(Arc::new))),
    );
}

/// What `make` says of the report that is showing, given the currency.
pub fn report_blocks(app: App, report: Shown, make: fn(&Report, &str) -> Vec<Block>) -> AnyView {
    blocks(move || report.get().map(|report| make(&report, &app.currency.read())).unwrap_or_default())
}

pub fn draw(app: App) -> Vec<AnyView> {
    let (typed, own, job) =
        (app.settings(|key| key.starts_with("simulate.")), my_policy::typed(app), Job::new("simulate"));
    let is_own = move || typed.read().get("simulate.policy") == "own";
    let settings = Memo::new(move |_| settings(&typed.read()));
    let experiment = Memo::new(move |_| {
        let case = app.studied.get()?;
        let policy = if is_own() { own.get()?.ok()? } else { case.best.policy };
        Some(Experiment::Simulate { scenario: write_scenario(&case.scenario), policy, settings: settings.get().ok()? })
    });
    let (report, ran): (Shown, _) = (RwSignal::new(None), RwSignal::new(None));
    let tried = StoredValue::new(None);
    let run = move || {
        if let Some(experiment) = experiment.try_get_untracked().flatten() {
            start(job, &experiment, report);
            ran.set(Some(experiment));
            tried.set_value(app.studied.get_untracked());
        }
    };
    let mut pause = 0;
    effect(move || {
        experiment.track();
        job.stop();
        host::after("simulate", std::mem::replace(&mut pause, 250), run);
    });
    on_cleanup(move || job.stop());
    let is_current = move || job.is_done() && *ran.read() == *experiment.read();

    let problems = Signal::derive(move || settings.get().err().unwrap_or_default());
    let controls = vec![
        choice(app, "simulate.policy", "Policy", || {
            choices(&[("optimal", "The best policy"), ("own", "My own policy")])
        }),
        choice(app, "simulate.process", "Demand", move || {
            let Some(case) = app.studied.get() else { return Vec::new() };
            let named = |process: &Process| (process.key().to_owned(), process.label_in(&case.scenario).to_owned());
            Process::offered(&case.scenario).iter().map(named).collect()
        }),
        Entry { placeholder: "500".into(), ..Entry::of_setting("simulate.years", "", problems) }.draw(app, false),
        Entry { placeholder: "1".into(), ..Entry::of_setting("simulate.seed", "", problems) }.draw(app, false),
    ];
    let of_report = move |make| report_blocks(app, report, make);
    let caution_blocks = move || {
        vec![of_report(|report, currency| {
            report.caution.as_ref().map(|both| caution(both, currency)).unwrap_or_default()
        })]
    };
    let results = move || {
        let spread =
            Figure::new(app.screen, move || report.get().map(|report| spread_chart(&report, &app.currency.read())));
        vec![
            group(
                "details",
                vec![blocks(move || report.get().map(|report| judged(app, &report, tried)).unwrap_or_default())],
            ),
            group(
                "pair",
                vec![
                    Figure::new(app.screen, move || report.get().map(|report| path_chart(&report))).draw(),
                    spread.draw(),
                ],
            ),
            section("Simulated beside the formula", vec![of_report(figures)]),
            only_if(
                app,
                |it| has_manufacturer(it) && !it.is_counted(),
                move || vec![section(CAUTION, caution_blocks())],
            ),
            when(
                move || passes(app, |it| !has_manufacturer(it) && !it.is_counted()),
                move || vec![fold(|| CAUTION.to_owned(), caution_blocks)],
            ),
        ]
    };
    let results = when(move || report.read().is_some(), results);
    vec![
        paragraph(
            "aside",
            "The simulation counts every sale, order and shortage, and never uses the formula. \
             The same seed repeats exactly.",
        ),
        group("controls", controls),
        when(is_own, move || vec![my_policy::boxes(app, own)]),
        job_controls(job, "Simulating", describe, run),
        view! { <div class="report" class:is-stale=move || !is_current()>{results}</div> }.into_any(),
    ]
}

fn settings(typed: &Draft) -> Result<Settings, Problems> {
    let number = |key: &str| typed.number(key).map_err(|message| Problems::one(key, message));
    Settings::new(
        number("simulate.years")?,
        number("simulate.seed")?,
        Some(typed.get("simulate.process")).filter(|key| !key.is_empty()),
    )
}

/// The verdict on a run of the scenario in `tried`, and whether it bears out the service that was promised.
fn judged(app: App, report: &Report, tried: StoredValue<Option<Arc<Case>>>) -> Vec<Block> {
    let Some(case) = tried.get_value() else { return Vec::new() };
    let mut blocks = verdict(report, &app.currency.read());
    let target = words::service_measure(&case.scenario).label;
    let promise = report.figures.iter().find(|figure| figure.label == target).and_then(|figure| {
        let (promised, ends) = figure.formula.zip(figure.interval)?;
        let (name, [found, range, _]) = (target.to_ascii_lowercase(), figure.cells(""));
        let figures = format!("a {name} of {found} (95% interval {range}), against {} promised.", percent(promised));
        Some(match ends.high - promised {
            _ if ends.low - promised > SLIGHT => {
                Block::Verdict(format!("The simulation does better than the formula promised: {figures}"))
            }
            0.0.. => Block::Verdict(format!("The simulation confirms the service: {figures}")),
            gap if -gap <= SLIGHT.min(0.25 * (1.0 - promised)) => {
                Block::Verdict(format!("The simulation comes close to the promised service: {figures}"))
            }
            _ => Block::Note(format!("The simulation falls short of the promised service: {figures}"), None),
        })
    });
    blocks.splice(0..0, promise);
    blocks
}

pub fn verdict(report: &Report, currency: &str) -> Vec<Block> {
    let find = |key: &str| report.figures.iter().find(|figure| figure.key == key);
    let (Some(cost), Some(fill)) = (find("cost.total"), find("service.fill_rate")) else { return Vec::new() };
    let interval = cost
        .interval
        .map(|ends| format!(" (95% interval {} to {})", money(ends.low, currency), money(ends.high, currency)));
    // On a shelf an order need not be one lot, so two numbers do not describe the policy.
    let policy = match find("orders.per_year").is_none() {
        true => format!("ordering {} at {}", units(report.policy.order_quantity), units(report.policy.reorder_point)),
        false => "this policy".to_owned(),
    };
    let text = format!(
        "Over {} years, {policy} cost {} a year{} and met {} of demand from the shelf. The formula’s cost is {}.",
        figure(report.years, 2),
        money(cost.simulated, currency),
        interval.unwrap_or_default(),
        percent(fill.simulated),
        money(cost.formula.unwrap_or_default(), currency)
    );
    [Block::Text(text)].into_iter().chain(report.notes.iter().map(|note| Block::Note(note.clone(), None))).collect()
}

pub fn path_chart(report: &Report) -> Chart {
    let path = &report.stock_path;
    let series = vec![
        Series::new(
            "On hand, less backorders",
            0,
            Style::Line,
            path.iter().map(|moment| Some(moment.net_stock)).collect(),
        ),
        Series::new("With what is on order", 1, Style::Line, path.iter().map(|moment| Some(moment.position)).collect()),
    ];
    let axes = (Axis::new("Time (days)", Digits::Plain), Axis::new("Stock (units)", Digits::Plain).starting_at_zero());
    let chart =
        Chart::new("The retailer’s stock", axes.0, axes.1, path.iter().map(|moment| moment.day).collect(), series);
    Chart { levels: vec![(report.policy.reorder_point, "Reorder point".to_owned())], ..chart }
}

fn spread_chart(report: &Report, currency: &str) -> Chart {
    let (middles, shares) =
        histogram(&report.yearly_costs).into_iter().map(|(middle, share)| (middle, Some(share))).unzip();
    let y = Axis::new("Share of years (%)", Digits::Share).starting_at_zero();
    let mut chart = Chart::new(
        "Spread of yearly cost",
        Axis::money("Cost", currency),
        y,
        middles,
        vec![Series::new("Simulated years", 0, Style::Columns, shares)],
    );
    let formula = report.figures.first().and_then(|total| total.formula);
    chart.bands.extend(formula.map(|cost| Band { from: cost, to: cost, label: "Formula".to_owned() }));
    chart
}

pub fn figures(report: &Report, currency: &str) -> Vec<Block> {
    let reasons = report.differences();
    let has_intervals = report.figures.iter().any(|figure| figure.interval.is_some());
    let headings: &[&str] = if has_intervals {
        &["", "Simulated", "95% interval", "Formula", if reasons.is_empty() { "" } else { "Why they differ" }]
    } else {
        &["", "Replayed", "Formula"]
    };
    let mut table = Table::new("Simulated figures beside the formula’s", headings);
    // A term that is always 0 is no part of this scenario.
    for figure in
        report.figures.iter().filter(|it| !(it.key.contains("terms") && it.simulated == 0.0 && it.formula == Some(0.0)))
    {
        let [simulated, interval, formula] = figure.cells(currency);
        let reason = reasons
            .iter()
            .position(|(_, reason)| Some(*reason) == figure.difference.as_deref())
            .map(|index| format!("Note {}", index + 1));
        let row = match has_intervals {
            true => Row::led(figure.label.clone(), vec![simulated])
                .with_cell(Cell::Text(interval, "interval"))
                .with_cell(Cell::Text(formula, ""))
                .with_cell(Cell::Text(reason.unwrap_or_default(), "quiet")),
            false => Row::led(figure.label.clone(), vec![simulated, formula]),
        };
        table.rows.push(row.with_class(if figure.key == "cost.total" {
            "subtotal"
        } else if figure.key.starts_with("cost.") {
            "part"
        } else {
            ""
        }));
    }
    let notes = (1..)
        .zip(reasons)
        .map(|(number, (labels, reason)): (u32, _)| Block::Aside(format!("{number}. {labels}: {reason}")));
    [Block::Table(table)].into_iter().chain(notes).collect()
}

fn caution(both: &Caution, currency: &str) -> Vec<Block> {
    let mut table = Table::new(
        "Both policies on the same demand",
        &["Policy", "Order Q", "Reorder point r", "Lead time L (days)", "Cycle service", "Fill rate", "Cost a year"],
    );
    for (name, trial) in [("Normal", &both.normal), ("Distribution-free", &both.distribution_free)] {
        let decisions = [trial.policy.order_quantity, trial.policy.reorder_point, trial.policy.lead_time_days]
            .map(|value| figure(value, 4));
        let outcomes = ["service.cycle_service", "service.fill_rate", "cost.total"]
            .map(|key| trial.figure(key).map(|figure| figure.cells(currency)[0].clone()).unwrap_or_default());
        table.rows.push(Row::led(name, [decisions, outcomes].concat()));
    }
    let simulated = |trial: &Trial, key: &str| trial.figure(key).map_or(0.0, |figure| figure.simulated);
    let extra = simulated(&both.distribution_free, "cost.total") - simulated(&both.normal, "cost.total");
    let text = format!(
        "With the very same customers, the distribution-free policy cost {} a year {} than the normal one, and its \
         fill rate was {} against {}.",
        money(extra.abs(), currency),
        if extra >= 0.0 { "more" } else { "less" },
        percent(simulated(&both.distribution_free, "service.fill_rate")),
        percent(simulated(&both.normal, "service.fill_rate"))
    );
    vec![Block::Text(text), Block::Table(table)]
}
