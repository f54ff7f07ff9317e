//! The answer line by line.

use crate::analysis::working::{Line, MOST_STEPS, Step, Working, working};
use crate::ui::parts::blocks::{Block, Cell, Row, Table, blocks};
use crate::ui::parts::widgets::{button, group, paragraph, section};
use crate::ui::state::{App, files};
use leptos::prelude::*;

pub fn draw(app: App) -> AnyView {
    let whole = Memo::new_with_compare(
        move |_| app.studied.get().map(|case| working(&case.scenario, &case.best, &case.currency)),
        |_, _| true,
    );
    let copy = move || {
        if let Some(latex) = whole.read_untracked().as_ref().map(Working::latex) {
            files::copy(app, latex, "Copied as LaTeX. It needs the amsmath package.");
        }
    };
    let about = paragraph("aside", "Your answer line by line, with the numbers put in. A year is 52 weeks of 7 days.");
    let steps = (0..MOST_STEPS).map(|index| step(app, whole, index));
    section(
        "The working",
        [group("controls caption", vec![about, button("Copy as LaTeX", copy)])].into_iter().chain(steps).collect(),
    )
}

/// Formulas are slow to lay out, so each step follows the edits only while it is in sight.
fn step(app: App, whole: Memo<Option<Working>>, index: usize) -> AnyView {
    let element = NodeRef::new();
    let is_due = app.screen.is_due(element);
    let step = Memo::new(move |last: Option<&Step>| match (last, is_due.get()) {
        (Some(last), false) => last.clone(),
        _ => whole.read().as_ref().and_then(|whole| whole.steps.get(index).cloned()).unwrap_or_default(),
    });
    let text = move |make: fn(&Step) -> String| Signal::derive(move || make(&step.read()));
    let (title, words, key) = (text(|step| step.title.to_owned()), text(|step| step.text.clone()), text(Step::key));
    let sums = blocks(move || sums(&step.read(), &app.currency.read()));
    view! {
        <div class="step" node_ref=element hidden=move || step.read().lines.is_empty()>
            <div class="details">
                <h3>{title}</h3>
                <p>{words}</p>
                <p class="aside" inner_html=key></p>
            </div>
            {group("details", vec![sums])}
        </div>
    }
    .into_any()
}

fn sums(step: &Step, currency: &str) -> Vec<Block> {
    let row = |line: &Line| Row {
        name: line.label.to_owned(),
        cells: vec![
            Cell::Formula(line.mathml()),
            Cell::Text(line.result(currency), "result"),
            Cell::Text(line.meaning.to_owned(), "meaning quiet"),
        ],
        class: if line.label == "Total" { "total" } else { "" },
    };
    let table = Table::new(step.title, &["Quantity", "Formula", "Value", "In words"]);
    vec![
        Block::Table(Table { rows: step.lines.iter().map(row).collect(), ..table }),
        Block::Verdict(step.conclusion.clone()),
    ]
}
