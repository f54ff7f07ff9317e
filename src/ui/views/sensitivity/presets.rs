//! The paper's figures and tables, for the current inputs.

use super::range::{FIRST, LOG, PRESET, SECOND, box_unit};
use crate::analysis::paper_sweeps::{PAPER_SWEEPS, PaperSweep};
use crate::format::draft::spell;
use crate::format::presets::PAPER;
use crate::model::Field;
use crate::model::digits::round_to;
use crate::ui::parts::blocks::{Action, Block, Row};
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{group, paragraph, section};
use crate::ui::state::{App, Case};
use crate::ui::views::live::live;
use crate::ui::views::words::{PAPER_COLUMNS, solution_row, solution_table, value_of};
use leptos::prelude::*;

pub fn buttons(app: App) -> Vec<AnyView> {
    let button = |preset: &'static PaperSweep| Action::new(preset.label, move || apply(app, preset)).button();
    let label = paragraph("aside", "Redo the paper’s");
    vec![group("controls presets", [label].into_iter().chain(PAPER_SWEEPS.iter().map(button)).collect())]
}

/// The table of the figure that was chosen, if any.
pub fn table(app: App) -> AnyView {
    let (key, path) = (app.text(PRESET), app.text(FIRST.input));
    let preset = move || PAPER_SWEEPS.iter().find(|preset| preset.key == *key.read() && preset.path == *path.read());
    let rows = move |case: &Case| Ok(preset().map(|preset| preset_table(app, preset, case)).unwrap_or_default());
    when(move || preset().is_some(), move || vec![section("At the paper’s values", vec![live(app, rows)])])
}

fn apply(app: App, preset: &PaperSweep) {
    if app.studied.get_untracked().is_none_or(|case| !preset.suits(&case.scenario)) {
        load_paper(app, "These inputs have nothing to vary for that figure, so the paper’s example was loaded.");
    }
    let size = Field::find(preset.path).and_then(|field| box_unit(app, field)).map_or(1.0, |(_, size)| size);
    let [from, to] = [preset.from, preset.to].map(|end| spell(round_to(end / size, 5), false));
    app.edit(&|draft| {
        FIRST.choose(draft, preset.path, [&from, &to]);
        SECOND.choose(draft, "", ["", ""]);
        draft.set(PRESET, preset.key);
        draft.set(LOG, "");
    });
}

fn load_paper(app: App, message: &str) {
    PAPER.scenario().into_iter().for_each(|paper| app.load(message, &paper));
}

fn preset_table(app: App, preset: &PaperSweep, case: &Case) -> Vec<Block> {
    let Some(field) = Field::find(preset.path).filter(|_| preset.suits(&case.scenario)) else { return Vec::new() };
    let measures = &PAPER_COLUMNS[usize::from(preset.path == "limits.shipments")..];
    let mut table = solution_table(preset.label, &field.label(), measures, case);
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
