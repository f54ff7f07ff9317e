//! The answer that leads every view: a sentence, and whether it is up to date.

use super::welcome::begin;
use crate::Problems;
use crate::format::draft::{DEMAND, REVIEW_DAYS};
use crate::format::sentence::sentence;
use crate::ui::form;
use crate::ui::host;
use crate::ui::parts::blocks::{Action, Block, blocks};
use crate::ui::parts::reactive::{effect, when};
use crate::ui::parts::widgets::{button, group, paragraph};
use crate::ui::state::extras::{CHECKS, EXTRAS};
use crate::ui::state::keys::label_in;
use crate::ui::state::starts::Start;
use crate::ui::state::{App, blame};
use leptos::prelude::*;

/// The sentence stays in view, and is read out once typing settles.
#[component]
pub fn Answer(app: App) -> impl IntoView {
    let pieces = Memo::new(move |_| {
        app.solved.get().map(|case| sentence(&case.scenario, &case.best, &case.currency)).unwrap_or_default()
    });
    let announcement = RwSignal::new(String::new());
    let mut was_shown = false;
    effect(move || {
        let text = first_problem(app, &app.problems.read())
            .map_or_else(|| pieces.read().concat(), |problem| format!("The answer is out of date. {problem}"));
        if std::mem::replace(&mut was_shown, true) {
            host::after("announce", 900, move || drop(announcement.try_set(text.clone())));
        }
    });
    let piece = |(index, text): (usize, String)| view! { <span class:stressed=index % 2 == 1>{text}</span> };
    let is_watched = move || app.solved.get().is_some_and(|case| case.scenario.is_watched());
    view! {
        <div class="answer">
            <p class="sentence">{move || pieces.get().into_iter().enumerate().map(piece).collect::<Vec<_>>()}</p>
            <div class="jump">{button("Inputs", || host::focus_on("#inputs"))}</div>
            {blocks(move || warning(app).into_iter().collect())}
            <p class="unseen" id="announcement" role="status">
                {announcement}
            </p>
        </div>
        {when(is_watched, move || vec![watching(app)])}
    }
}

fn first_problem(app: App, problems: &Problems) -> Option<String> {
    let problem = problems.0.first()?;
    let label = label_in(&app.draft.read_untracked(), &problem.path);
    Some(label.map_or_else(|| problem.message.clone(), |label| format!("{label}: {}", problem.message)))
}

fn warning(app: App) -> Option<Block> {
    let problems = app.problems.read();
    let Some(problem) = first_problem(app, &problems) else {
        let text = "This scenario is slow to solve, so the tables and charts are not kept up to date. Fixing the lead \
                    time speeds it up.";
        let update = || Some(Action::new("Update them", move || app.study()));
        return app.is_waiting_to_study().then(|| Block::Note(text.to_owned(), update()));
    };
    let start = if app.solved.read().is_some() { "Out of date." } else { "No answer yet." };
    let others = match blame::count(&problems) {
        1 => String::new(),
        count => format!(" ({count} to mend)"),
    };
    let path = problems.0[0].path.clone();
    // Someone who outgrows the example's factory with their first number was most likely after a plan of their own.
    let is_lost = path == DEMAND && problems.about("manufacturer.production_per_year").is_some() && app.may_load();
    let action = if is_lost {
        Action::new("No manufacturer? Use this in My shop", move || {
            let demand = app.draft.read_untracked().get(DEMAND).to_owned();
            begin(app, Start::Shop);
            app.set(DEMAND, &demand);
        })
    } else {
        Action::new("Show me", move || host::focus_on(&format!("[name='{path}'], #inputs:not(:has([name='{path}']))")))
    };
    Some(Block::Problem(format!("{start} {problem}{others}"), Some(action)))
}

fn watching(app: App) -> AnyView {
    let mend = move || match EXTRAS.iter().find(|extra| extra.key == CHECKS) {
        Some(checks) if app.may_load() => form::add(app, checks),
        _ => app.set(REVIEW_DAYS, "7"),
    };
    let mut parts = vec![paragraph("", "This assumes that stock is watched constantly, and ordered at once.")];
    parts.extend(app.may_edit(REVIEW_DAYS).then(|| button("I check weekly", mend)));
    group("assumption", parts)
}
