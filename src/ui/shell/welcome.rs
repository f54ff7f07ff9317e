//! What Lotwise is for, and where to begin.

use crate::format::draft::{Draft, NAME};
use crate::format::link::start;
use crate::format::presets::PRESETS;
use crate::ui::parts::reactive::following;
use crate::ui::parts::widgets::{Select, choices, link};
use crate::ui::state::App;
use crate::ui::state::starts::Start;
use leptos::prelude::*;
use std::sync::Arc;

pub fn paper_link() -> AnyView {
    link("https://doi.org/10.1051/ro/2020007".into(), "Sarkar and Giri (2020)")
}

pub fn begin(app: App, start: Start) {
    let inputs = |draft: &Draft| draft.only(Draft::is_scenario_key);
    let (before, mut fresh) = (app.draft.get_untracked(), Draft::default());
    Start::of(&before).begin(&mut fresh);
    // With nothing of the user's replaced, a message would only cover the form.
    if inputs(&before) == inputs(&fresh) {
        app.change_quietly(&|draft| start.begin(draft));
    } else {
        app.change(&format!("“{}” has replaced your inputs.", start.label()), &|draft| start.begin(draft));
    }
}

#[component]
pub fn Welcome(app: App) -> impl IntoView {
    let paper = start();
    let current = Memo::new(move |_| {
        let draft = app.draft.read();
        Some(Start::of(&draft)).filter(|start| *start != Start::Paper || draft.get(NAME) == paper.get(NAME))
    });
    let offer = |start: Start| {
        let pressed = move || if current.get() == Some(start) { "true" } else { "false" };
        view! {
            <button type="button" aria-pressed=pressed on:click=move |_| begin(app, start)>
                {start.label()}
            </button>
        }
    };
    view! {
        <div class="welcome">
            <p>"Work out how much stock to order, and when. After " {paper_link()} "."</p>
            <div class="starts" role="group" aria-label="Start from">
                <span aria-hidden="true">"Start from"</span>
                {Start::ALL.map(offer)}
            </div>
            {examples(app)}
        </div>
    }
}

/// Shows the example that the inputs match, if it is not one of the starts.
fn examples(app: App) -> AnyView {
    let others = &PRESETS[1..];
    let scenarios: Vec<_> = others.iter().map(|preset| preset.scenario().ok()).collect();
    let current = Memo::new(move |_| {
        let case = app.solved.get().filter(|_| app.problems.read().0.is_empty())?;
        scenarios.iter().position(|scenario| scenario.as_ref() == Some(&case.scenario))
    });
    let chosen = Arc::new(move |label: &str| {
        if let Some(Ok(scenario)) = others.iter().find(|preset| preset.label == label).map(|preset| preset.scenario()) {
            app.load(&format!("Loaded “{label}”."), &scenario);
        }
    });
    following(move || {
        let labels = others.iter().map(|preset| (preset.label, preset.label));
        let choices = choices(&[("", "More examples")].into_iter().chain(labels).collect::<Vec<_>>());
        let value = current.get().map_or("", |index| others[index].label).to_owned();
        let (name, label) = ("preset".to_owned(), "More examples".to_owned());
        vec![Select { name, label, choices, value, class: "bare examples", chosen: chosen.clone() }.draw()]
    })
}
