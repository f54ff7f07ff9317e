//! What can be done with the scenario as a whole.

use super::baseline;
use super::embed_dialog::embed_dialog;
use crate::ui::host;
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{button, details, file_button, group};
use crate::ui::state::session::Session;
use crate::ui::state::{App, files};
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

#[component]
pub fn Toolbar(app: App, session: Session) -> impl IntoView {
    let reset = move || {
        app.change("Reset.", &|draft| {
            let view = draft.get("view").to_owned();
            *draft = session.beginning.get_value();
            draft.set("view", &view);
        });
    };
    let is_embedding = RwSignal::new(false);
    let mut more = vec![button("Save scenario", move || files::save_scenario(app))];
    if app.may_load() {
        more.push(file_button(
            "scenario.file",
            "Open scenario",
            ".json,application/json",
            Arc::new(move |file| files::open_scenario(app, &file)),
        ));
    }
    more.push(button("Pin as baseline", move || baseline::pin(app)));
    if !host::is_framed() {
        more.push(button("Print", || drop(window().print())));
    }
    if !app.embedding.read_value().is_embedded {
        more.push(button("Embed", move || is_embedding.set(true)));
    }
    if !host::is_single_file() && !host::is_framed() {
        more.push(button("Download as one file", move || files::save_single_file(app, &host::read_address("search"))));
    }

    // The menu shuts once something in it is used, or on Escape, and hands the focus back.
    let shut = |event: &web_sys::Event| {
        if let Ok(Some(menu)) = event_target::<web_sys::Element>(event).closest("details[open]") {
            drop(menu.remove_attribute("open"));
            let summary = menu.first_element_child().and_then(|it| it.dyn_into::<web_sys::HtmlElement>().ok());
            drop(summary.map(|summary| summary.focus()));
        }
    };
    let used = move |event: web_sys::MouseEvent| {
        if ["BUTTON", "INPUT"].contains(&event_target::<web_sys::Element>(&event).tag_name().as_str()) {
            shut(&event);
        }
    };
    view! {
        <div class="toolbar">
            <button type="button" disabled=move || !app.can_undo() on:click=move |_| app.undo()>
                "Undo"
            </button>
            {button("Reset", reset)}
            {button("Copy link", move || files::copy_link(app))}
            <div
                class="menu"
                on:click=used
                on:keydown=move |event| {
                    if event.key() == "Escape" {
                        shut(&event)
                    }
                }
            >
                {details("More".into(), RwSignal::new(false), group("menu-items", more))}
            </div>
        </div>
        {when(move || is_embedding.get(), move || vec![embed_dialog(app, is_embedding)])}
    }
}
