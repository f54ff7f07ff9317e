//! How the answer moves with one input.

use super::sweep_chart::{Study, adopting, chosen_field, input_choices};
use super::tornado;
use crate::Problems;
use crate::analysis::curves::{CHART_STEPS, curves};
use crate::analysis::paper_sweeps::{PAPER_SWEEPS, PaperSweep};
use crate::analysis::sweep::{Sweep, default_range};
use crate::format::draft::{Draft, ON, spell};
use crate::format::presets::PAPER;
use crate::model::Field;
use crate::ui::form::{Entry, choice_with, tick};
use crate::ui::parts::blocks::{Action, Block, Row, blocks};
use crate::ui::parts::chart::Figure;
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{group, paragraph, section};
use crate::ui::state::keys::describe;
use crate::ui::state::{App, Case};
use crate::ui::views::live::{later, live};
use crate::ui::views::words::{self, PAPER_COLUMNS, solution_row, solution_table, value_of};
use leptos::prelude::*;
use std::sync::Arc;

const INPUT: &str = "sweep.input";
const ENDS: [&str; 2] = ["sweep.from", "sweep.to"];
const LOG: &str = "sweep.log";
const PRESET: &str = "sweep.preset";
/// More switches than this are drawn but not listed.
const MOST_LISTED: usize = 8;

pub fn draw(app: App) -> Vec<AnyView> {
    let settings = app.settings(|key| key.starts_with("sweep."));
    let field = Signal::derive(move || chosen_field(settings.read().get(INPUT), &*app.studied.get()?));
    let sweep = Memo::new(move |_| Some(sweep(&settings.read(), field.get()?, &*app.studied.get()?)));
    let problems = Signal::derive(move || sweep.get().and_then(Result::err).unwrap_or_default());
    // While the range is half typed, the last good charts stay.
    let study = Memo::new_with_compare(
        move |last: Option<&Option<Arc<Study>>>| {
            let (Some(case), Some(Ok(sweep))) = (app.studied.get(), sweep.get()) else { return last?.clone() };
            Some(Arc::new(Study {
                curves: curves(&case.scenario, &sweep, true),
                is_log: settings.read().get(LOG) == ON,
                case,
                sweep,
            }))
        },
        |_, _| true,
    );

    let end = |index: usize| {
        let usual = move || {
            Some(spell(
                usual_ends(&settings.read(), field.get()?, &*app.studied.get()?)[index],
                field.get()?.parameter.unit.is_percent(),
            ))
        };
        Entry {
            placeholder: Signal::derive(move || usual().unwrap_or_default()),
            ..Entry::of_setting(ENDS[index], "", problems)
        }
        .draw(app, false)
    };
    let chosen = Arc::new(move |path: &str| app.edit(&|draft| choose(draft, path, ["", ""], "")));
    let controls = vec![
        choice_with(app, INPUT, "Vary", Memo::new(move |_| input_choices(app)), chosen),
        end(0),
        end(1),
        tick(app, LOG, "Log scale"),
    ];

    let cursor = RwSignal::new(None);
    let chart = move |measure: words::Measure, height: f64| {
        let figure = Figure::new(app.screen, move || {
            study
                .get()
                .filter(|study| measure.applies(&study.case))
                .map(|study| study.chart(&measure, measure.symbol.is_empty()))
        });
        Figure {
            height,
            cursor,
            ..adopting(app, figure, Signal::derive(move || study.get().map(|study| study.sweep.field)))
        }
        .draw()
    };
    let small = [words::QUANTITY, words::REORDER, words::SAFETY, words::WAITING, words::LEAD_TIME, words::SHIPMENTS];
    let preset = Memo::new(move |_| {
        PAPER_SWEEPS
            .iter()
            .position(|preset| preset.key == settings.read().get(PRESET) && preset.path == settings.read().get(INPUT))
    });
    let table = move || {
        vec![section(
            "At the paper’s values",
            vec![live(app, move |case| {
                Ok(preset.get().map(|index| preset_table(app, &PAPER_SWEEPS[index], case)).unwrap_or_default())
            })],
        )]
    };
    vec![
        group("controls", controls),
        paragraph("aside presets", "Or redo a figure or table of Sarkar and Giri’s paper:"),
        group(
            "controls presets",
            PAPER_SWEEPS.iter().map(|preset| Action::new(preset.label, move || apply(app, preset)).button()).collect(),
        ),
        chart(words::COST, 230.0),
        group("small-charts", small.map(|measure| chart(measure, 160.0)).into()),
        group("", vec![blocks(move || study.get().map(|study| remarks(&study)).unwrap_or_default())]),
        when(move || preset.get().is_some(), table),
        later(app, &tornado::draw),
    ]
}

fn usual_ends(settings: &Draft, field: Field, case: &Case) -> [f64; 2] {
    let (from, to) = default_range(&case.scenario, field);
    [if settings.get(LOG) == ON && from <= 0.0 { to / 100.0 } else { from }, to]
}

fn sweep(settings: &Draft, field: Field, case: &Case) -> Result<Sweep, Problems> {
    let (mut ends, mut problems) = (usual_ends(settings, field, case), Problems::default());
    // A range typed for an input that the scenario no longer has would mislead.
    for (end, key) in ends.iter_mut().zip(ENDS).filter(|_| settings.get(INPUT) == field.path()) {
        match settings.number(key) {
            Ok(typed) => *end = typed.unwrap_or(*end),
            Err(message) => problems.add(key, message),
        }
    }
    problems.into_result()?;
    let [from, to] = if ends[0] > ends[1] { [ends[1], ends[0]] } else { ends };
    Sweep::new(&case.scenario, &field.path(), from, to, CHART_STEPS, settings.get(LOG) == ON).map_err(|mut problems| {
        problems.0.iter_mut().for_each(|problem| problem.path.insert_str(0, "sweep."));
        problems
    })
}

fn choose(draft: &mut Draft, path: &str, ends: [&str; 2], preset: &str) {
    for (key, text) in [(INPUT, path), (ENDS[0], ends[0]), (ENDS[1], ends[1]), (PRESET, preset)] {
        draft.set(key, text);
    }
}

fn apply(app: App, preset: &PaperSweep) {
    if app.studied.get_untracked().is_none_or(|case| !preset.suits(&case.scenario)) {
        load_paper(app, "These inputs have nothing to vary for that figure, so the paper’s example was loaded.");
    }
    app.edit(&|draft| {
        choose(draft, preset.path, [&spell(preset.from, false), &spell(preset.to, false)], preset.key);
        draft.set(LOG, "");
    });
}

fn load_paper(app: App, message: &str) {
    PAPER.scenario().into_iter().for_each(|paper| app.load(message, &paper));
}

fn remarks(study: &Study) -> Vec<Block> {
    let (field, Some(curve)) = (study.sweep.field, study.current()) else { return Vec::new() };
    let gap = |(from, to, problem)| {
        Block::Note(
            format!(
                "No valid answer from about {} to {}. {}",
                value_of(field, from),
                value_of(field, to),
                describe(problem)
            ),
            None,
        )
    };
    let mut remarks: Vec<Block> = curve.gaps().into_iter().map(gap).collect();
    let switches = curve.switches.iter().filter(|_| field.parameter.path != "limits.shipments").take(MOST_LISTED);
    let switches: Vec<String> = switches
        .map(|switch| {
            format!("{} near {}", switch.describe(), value_of(field, crate::model::digits::round_to(switch.value(), 3)))
        })
        .collect();
    if !switches.is_empty() {
        let model = curve.distribution.label().to_ascii_lowercase();
        remarks.push(Block::Aside(format!(
            "Dashed rules mark where shipments or lead time switch under {model} demand: {}.",
            switches.join("; ")
        )));
    }
    if curve.formula.is_some() {
        remarks.push(Block::Aside(
            "Where it is shaded, a lot sells out before it is paid for, which the paper assumes away. The two \
             formulas part there."
                .to_owned(),
        ));
    }
    remarks.push(Block::Aside("Click a point, or press Enter on it, to adopt that value.".to_owned()));
    remarks
}

fn preset_table(app: App, preset: &PaperSweep, case: &Case) -> Vec<Block> {
    let Some(field) = Field::find(preset.path).filter(|_| preset.suits(&case.scenario)) else { return Vec::new() };
    let measures = &PAPER_COLUMNS[usize::from(preset.path == "limits.shipments")..];
    let mut table = solution_table(preset.label, &field.label(), measures);
    for (value, best) in preset.rows(&case.scenario) {
        let name = value_of(field, value);
        table.rows.push(best.map_or_else(
            |_| Row::led(name.clone(), vec!["no answer".to_owned()]),
            |best| solution_row(name.clone(), &best, measures, case),
        ));
    }
    let is_own = PAPER.scenario().is_ok_and(|paper| paper != case.scenario);
    let load = app
        .may_load()
        .then(|| Action::new("Load the paper’s example", move || load_paper(app, "Loaded the paper’s example.")));
    [Block::Table(table)]
        .into_iter()
        .chain(is_own.then(|| Block::Note("These figures are for your inputs, not the paper’s.".to_owned(), load)))
        .collect()
}
