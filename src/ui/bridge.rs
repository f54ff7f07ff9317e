//! The page is two programs, to keep its first load small. The first owns the state. The second handles files, the
//! Embed dialog and every view but Policy, from a mirror of the draft, and sends its edits back.

use super::blocks::{Action, Block, blocks};
use super::embed_dialog::embed_dialog;
use super::embedding::Embedding;
use super::state::{App, Command, Handout};
use super::views::{DataState, View};
use super::widgets::{effect, when};
use super::{files, host};
use crate::format::draft::Draft;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::File;

const CONTAINER: &str = "other-views";

fn encode(draft: &Draft) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(draft.iter()).finish()
}

fn decode(text: &str) -> Draft {
    let mut draft = Draft::default();
    form_urlencoded::parse(text.as_bytes()).for_each(|(key, text)| draft.set(&key, &text));
    draft
}

/// From the mirror to the owner.
pub fn send(command: &Command) {
    match command {
        Command::Edit(draft) => host::tell_page("edit", &encode(draft), ""),
        Command::Change(draft, what) => host::tell_page("change", &encode(draft), what),
        Command::Complain(text) => host::tell_page("complain", text, ""),
        Command::HandOut(Handout::Text(text)) => host::tell_page("text", text, ""),
        Command::HandOut(Handout::Picture(address)) => host::tell_page("picture", address, ""),
        Command::HandOut(Handout::Binary) => host::tell_page("binary", "", ""),
    }
}

/// What the first program asks of the second.
pub enum Errand {
    OpenScenario(File),
    SaveScenario,
    OpenTable(File),
    Embed,
}

impl Errand {
    pub fn send(self) {
        match self {
            Self::OpenScenario(file) => host::tell_views("open", "", &file),
            Self::SaveScenario => host::tell_views("save", "", &JsValue::NULL),
            Self::OpenTable(file) => host::tell_views("table", "", &file),
            Self::Embed => host::tell_views("embed", "", &JsValue::NULL),
        }
        host::load_views();
    }
}

/// Where the second program draws, with the owner's end of the bridge.
#[component]
pub fn OtherViews(app: App) -> impl IntoView {
    // None until it has started or failed to.
    let outcome: RwSignal<Option<Result<(), String>>> = RwSignal::new(None);
    let hear = move |kind: String, text: String, what: String| match kind.as_str() {
        "started" => outcome.set(Some(Ok(()))),
        "failed" if app.view.get_untracked() == View::Policy => {
            app.complain(format!("That could not be loaded ({text}). Check the connection."))
        }
        "failed" => outcome.set(Some(Err(text))),
        "edit" => app.run(Command::Edit(decode(&text))),
        "change" => app.run(Command::Change(decode(&text), what)),
        "complain" => app.run(Command::Complain(text)),
        "text" => app.run(Command::HandOut(Handout::Text(text))),
        "picture" => app.run(Command::HandOut(Handout::Picture(text))),
        _ => app.run(Command::HandOut(Handout::Binary)),
    };
    host::hear_as_page(Closure::<dyn Fn(String, String, String)>::new(hear).into_js_value());
    effect(move || {
        if app.view.get() != View::Policy {
            host::load_views();
        }
    });
    effect(move || {
        // With the inputs half typed, the mirror needs the last good ones too.
        let good = app.solved.get().filter(|_| !app.problems.read().0.is_empty()).map(|case| {
            let mut good = app.draft.get();
            good.load(&case.scenario);
            encode(&good)
        });
        if outcome.read().is_some() {
            host::tell_views("draft", &encode(&app.draft.read()), &good.into());
            if app.studied.get().is_some_and(|case| case.is_slow() && app.solved.get() == Some(case)) {
                host::tell_views("study", "", &JsValue::NULL);
            }
        }
    });
    effect(move || host::tell_views(if app.is_printing.get() { "print" } else { "screen" }, "", &JsValue::NULL));

    let status = move || match outcome.get() {
        _ if app.view.get() == View::Policy => Vec::new(),
        None => vec![Block::Aside("Loading this view…".to_owned())],
        Some(Err(cause)) => vec![Block::Problem(
            format!("This view could not be loaded ({cause}). Check the connection."),
            Some(Action::new("Try again", host::load_views)),
        )],
        Some(Ok(())) => Vec::new(),
    };
    view! {
        {blocks(status)}
        <div class="view" id=CONTAINER></div>
    }
}

pub fn mount_views() {
    let Some(container) = document().get_element_by_id(CONTAINER) else { return };
    leptos::mount::mount_to(container.unchecked_into(), mirror).forget();
}

fn mirror() -> impl IntoView {
    let (app, data) =
        (App::new(Embedding::read(&host::read_address("search"), host::is_framed()).0, true), DataState::new());
    let is_embedding = RwSignal::new(false);
    let hear = move |kind: String, text: String, more: JsValue| match kind.as_str() {
        "draft" => {
            if let Some(good) = more.as_string().filter(|_| app.solved.read_untracked().is_none()) {
                app.draft.set(decode(&good));
                app.solved.get_untracked();
            }
            let draft = decode(&text);
            if draft != *app.draft.read_untracked() {
                app.take(draft);
            }
        }
        "study" => app.study(),
        "embed" => is_embedding.set(true),
        "open" => files::open_scenario(app, more.unchecked_ref()),
        "save" => files::save_scenario(app),
        "table" => data.open(&more.unchecked_ref::<File>().name(), &more),
        look => app.is_printing.set(look == "print"),
    };
    host::hear_as_views(Closure::<dyn Fn(String, String, JsValue)>::new(hear).into_js_value());
    let shown = Memo::new(move |_| app.draft.read().iter().next().map(|_| app.view.get()));
    view! {
        // Keyed, so that a view is built afresh and the last one's work stops.
        <For each=move || shown.get() key=|view| *view let:view>
            {view.draw(app, data)}
        </For>
        {when(move || is_embedding.get() && shown.get().is_some(), move || vec![embed_dialog(app, is_embedding)])}
    }
}
