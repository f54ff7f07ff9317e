//! The form: a few main inputs, the extras that have been added, and those that can be.

use super::rows::{main_row, row};
use super::summary::inputs_table;
use crate::format::draft::{COMPONENTS, CURRENCY, MANUFACTURER, NAME};
use crate::ui::host;
use crate::ui::parts::reactive::{following, steady, when};
use crate::ui::parts::widgets::{button, details, fold, group, paragraph};
use crate::ui::state::App;
use crate::ui::state::extras::{EXTRAS, Extra};
use crate::ui::state::keys::{LEAD_TIME, is_in_use};
use crate::ui::state::layout::{self, Layout, MAIN};
use leptos::prelude::*;

#[component]
pub fn Form(app: App) -> impl IntoView {
    let (app, is_limited) = (app.steadied(), !app.may_load());
    let layout = steady(Box::new(move || Layout::of(&app.draft.read())));
    view! {
        <section
            class="inputs"
            class:is-limited=is_limited
            id="inputs"
            tabindex="-1"
            aria-label=if app.embedding.read_value().is_embedded { "Lotwise inputs" } else { "Inputs" }
        >
            {if is_limited { exercise(app, layout) } else { whole(app, layout) }}
        </section>
    }
}

fn whole(app: App, layout: Memo<Layout>) -> Vec<AnyView> {
    let main = MAIN.map(|key| when(move || layout.read().main.contains(&key), move || main_row(app, key)));
    let is_open = move |extra: &Extra| layout.read().part(extra.key).map(|part| part.is_open);
    let mut parts = vec![group("fields", main.into())];
    parts.extend(EXTRAS.iter().map(|it| when(move || is_open(it) == Some(true), move || vec![added(app, layout, it)])));
    let offers = move || {
        let closed = EXTRAS.iter().filter(|extra| is_open(extra) == Some(false));
        let mut offers: Vec<AnyView> = closed.map(|extra| button(extra.label, move || add(app, extra))).collect();
        if !offers.is_empty() {
            offers.insert(0, paragraph("", "Add to the plan"));
        }
        offers
    };
    parts.push(group("offers", vec![following(offers)]));
    let naming = [NAME, CURRENCY].into_iter().flat_map(|key| row(app, key)).collect();
    parts.push(details("Name and currency".into(), RwSignal::new(false), group("fields", naming)));
    parts
}

pub fn add(app: App, extra: &'static Extra) {
    app.change_quietly(&|draft| layout::add(draft, extra));
    host::focus_on(&format!("#extra-{} :is(input[inputmode], input[type=checkbox], select)", extra.key));
}

fn added(app: App, layout: Memo<Layout>, extra: &'static Extra) -> AnyView {
    let has = move |key| layout.read().part(extra.key).is_some_and(|part| part.inputs.contains(key));
    let rows = extra.inputs.iter().map(|key| when(move || has(key), move || row(app, key))).collect();
    let remove = move |_| {
        app.change(&format!("Removed “{}”.", extra.label), &|draft| layout::remove(draft, extra));
        host::focus_on(".offers button");
    };
    view! {
        <div class="extra" id=format!("extra-{}", extra.key)>
            {details(extra.label.into(), RwSignal::new(true), group("fields", rows))}
            <button type="button" class="remove" aria-label=format!("Remove “{}”", extra.label) on:click=remove>
                "Remove"
            </button>
        </div>
    }
    .into_any()
}

/// Only the inputs that an embedded copy's author left open, with the rest to read.
fn exercise(app: App, layout: Memo<Layout>) -> Vec<AnyView> {
    let others = EXTRAS.iter().flat_map(|extra| extra.inputs).copied().filter(|key| !MAIN.contains(key));
    let mut keys: Vec<&str> = Vec::new();
    for key in MAIN.into_iter().chain([MANUFACTURER]).chain(others).chain([NAME]) {
        let has_open_stage = || app.embedding.read_value().editable.iter().flatten().any(|name| name.starts_with(key));
        if !keys.contains(&key) && (app.may_edit(key) || (key == COMPONENTS && has_open_stage())) {
            keys.push(key);
        }
    }
    let has_one_box = move || layout.read().main.contains(&LEAD_TIME) && app.may_edit(LEAD_TIME);
    let is_shown = move |key: &str| match key {
        LEAD_TIME => has_one_box(),
        COMPONENTS => !has_one_box(),
        _ => is_in_use(&app.draft.read(), key),
    };
    let rows = keys.into_iter().map(|key| when(move || is_shown(key), move || row(app, key))).collect();
    let fixed = move || vec![inputs_table(app, |app, key| !app.may_edit(key))];
    vec![group("fields", rows), fold(|| "Fixed inputs".to_owned(), fixed)]
}
