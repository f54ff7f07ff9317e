//! The frame around the views: header, banners, inputs and messages.

use super::answer::Answer;
use super::baseline::Baseline;
use super::handout::HandoutDialog;
use super::headlines::Headlines;
use super::toolbar::Toolbar;
use super::welcome::{Welcome, paper_link};
use crate::ui::form::{Form, inputs_table};
use crate::ui::parts::reactive::{effect, following, when};
use crate::ui::parts::widgets::{button, group, link, paragraph, section};
use crate::ui::state::embedding::Embedding;
use crate::ui::state::session::Session;
use crate::ui::state::starts::Start;
use crate::ui::state::{App, View, files};
use crate::ui::views::DataState;
use crate::ui::{host, views};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::File;

#[component]
pub fn Shell() -> impl IntoView {
    let (embedding, problems) = Embedding::read(&host::read_address("search"), host::is_framed());
    host::set_theme(&embedding.theme);
    let (is_embedded, is_compact, offered) = (embedding.is_embedded, embedding.is_compact, embedding.views().to_vec());
    let app = App::new(embedding);
    let data = DataState::new();
    let session = Session::open(app);
    if !problems.0.is_empty() {
        app.complain(problems.to_string());
    }
    let (is_offline_ready, has_update) = (RwSignal::new(false), RwSignal::new(false));
    let hear = move |kind: String, file: Option<File>| match (kind.as_str(), file) {
        ("navigate", _) => session.navigate(),
        ("offline", _) => is_offline_ready.set(true),
        ("update", _) => has_update.set(true),
        (_, Some(file)) => open_dropped(app, data, file),
        (look, None) => app.screen.is_printing.set(look == "print"),
    };
    host::listen(Closure::<dyn Fn(String, Option<File>)>::new(hear).into_js_value());
    effect(move || document().set_title(&format!("{} · Lotwise", app.view.get().label())));

    let tab = |view: View| {
        let current = move || (app.view.get() == view).then_some("page");
        view! {
            <button type="button" aria-current=current on:click=move |_| app.open(view)>
                {view.label()}
            </button>
        }
    };
    // Tells its landmarks from those of the page around it.
    let name = is_embedded.then_some("Lotwise");
    let purpose = name.map_or("Views", |_| "Lotwise views");
    let tabs: Vec<_> = offered.into_iter().map(tab).collect();
    let tabs = (tabs.len() > 1).then(|| view! { <nav aria-label=purpose>{tabs}</nav> });
    let visiting = move || {
        let text = paragraph("", "You are looking at a shared link. Your own work is safe.");
        vec![group(
            "banner",
            vec![
                text,
                button("Back to my work", move || session.return_to_own_work()),
                button("Keep this instead", move || session.keep_as_own_work()),
            ],
        )]
    };
    let update = || {
        vec![group(
            "banner",
            vec![
                paragraph("", "A new version of Lotwise is ready. Your inputs will be kept."),
                button("Reload", host::apply_update),
            ],
        )]
    };
    let offline = move || match host::is_single_file() {
        true => "One file: works offline",
        false if is_offline_ready.get() => "Ready offline",
        false => "",
    };
    // My data has inputs and answers of its own.
    let is_data = Memo::new(move |_| app.view.get() == View::Data);
    let start = Memo::new(move |_| Start::of(&app.draft.read()));
    let inputs = move || when(move || !is_data.get(), move || vec![view! { <Form app /> }.into_any()]);
    let answer = move || vec![view! { <Answer app /> <Headlines app /> <Baseline app /> }.into_any()];
    let is_stale = move || !is_data.get() && (!app.problems.read().0.is_empty() || app.is_waiting_to_study());
    let welcome = move || vec![view! { <Welcome app /> }.into_any()];
    view! {
        <div
            class="shell"
            class:is-embedded=is_embedded
            class:is-compact=is_compact
            class:is-data=is_data
            class:is-plain=move || start.get() != Start::Paper
            class:is-shop=move || start.get() == Start::Shop
        >
            <header aria-label=name>
                <h1>"Lotwise"</h1>
                <div class="skip">{button("Skip to the results", || host::focus_on("#results"))}</div>
                {tabs}
                <Toolbar app session />
                <div class="banners" role="status">
                    {when(move || session.is_visiting(), visiting)}
                    {when(move || has_update.get(), update)}
                </div>
            </header>
            <main aria-label=name>
                {when(move || !is_data.get() && app.may_load() && !is_compact, welcome)}
                {inputs()}
                <div
                    class="results"
                    id="results"
                    tabindex="-1"
                    class:is-stale=is_stale
                >
                    {when(move || !is_data.get(), answer)}
                    <div class="view" data-view=move || app.view.get().key()>
                        // Keyed, so that a view is built afresh and the last one's work stops.
                        <For each=move || [app.view.get()] key=|view| *view let:view>
                            {views::draw(view, app, data)}
                        </For>
                    </div>
                    {when(
                        move || app.screen.is_printing.get() && !is_data.get(),
                        move || vec![section("Inputs", vec![inputs_table(app, |_, _| true)])],
                    )}
                </div>
                <Messages app />
            </main>
            <footer aria-label=name>
                <p>"After " {paper_link()} ", RAIRO Operations Research, doi:10.1051/ro/2020007. Everything is worked out in this browser."</p>
                <p id="offline" role="status">
                    {offline}
                </p>
                {is_embedded.then(|| link(Signal::derive(move || files::link(app, "")), "Open in a new tab"))}
            </footer>
            <HandoutDialog app />
        </div>
    }
}

/// A scenario by its ending; anything else is a table.
fn open_dropped(app: App, data: DataState, file: File) {
    if file.name().to_ascii_lowercase().ends_with(".json") || !app.embedding.read_value().views().contains(&View::Data)
    {
        files::open_scenario(app, &file);
    } else {
        data.open(&file.name(), &file);
        app.open(View::Data);
    }
}

/// The last message. An error stays until it is dismissed; the rest fade, since Undo is also in the toolbar.
#[component]
fn Messages(app: App) -> impl IntoView {
    effect(move || {
        let shown = app.message.get().filter(|message| !message.is_error);
        host::after("message", 8000, move || {
            drop(app.message.write().take_if(|message| shown.as_ref() == Some(message)))
        });
    });
    let message = move || {
        let Some(message) = app.message.get() else { return Vec::new() };
        let mut parts = vec![view! { <p>{message.text}</p> }.into_any()];
        parts.extend(message.offers_undo.then(|| button("Undo that", move || app.undo())));
        parts.push(button("Dismiss", move || app.message.set(None)));
        vec![group(if message.is_error { "message is-error" } else { "message" }, parts)]
    };
    view! {
        <div class="messages" role="status">
            {following(message)}
        </div>
    }
}
