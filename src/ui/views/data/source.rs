//! Choosing a file, or pasting cells.

use super::DataState;
use crate::catalogue::sample::{TEMPLATE, synthetic_sample};
use crate::ui::parts::blocks::{Block, blocks};
use crate::ui::parts::widgets::{button, file_button, group, paragraph};
use crate::ui::state::App;
use leptos::prelude::*;
use std::sync::Arc;

const PASTED: &str = "Pasted cells";

pub fn draw(app: App, data: DataState) -> AnyView {
    let paste = move |event: web_sys::Event| {
        let text = event_target_value(&event);
        // Mending a pasted cell keeps the corrections already made.
        let request = (*data.name.read_untracked() == PASTED && !text.is_empty()).then(|| data.request.get_untracked());
        data.open(if text.trim().is_empty() { "" } else { PASTED }, &text.as_str().into());
        data.request.write().options = request.map(|request| request.options).unwrap_or_default();
        data.pasted.set(text);
    };
    let buttons = vec![
        file_button(
            "table.file",
            "Choose a file",
            ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods",
            Arc::new(move |file| data.open(&file.name(), &file)),
        ),
        button("Try a synthetic sample", move || {
            data.open("Synthetic sample (made-up figures)", &synthetic_sample().into())
        }),
        button("Download a template", move || app.screen.save_text("lotwise-template.csv", TEMPLATE)),
    ];
    let name = move || {
        Some(data.name.get())
            .filter(|name| !name.is_empty())
            .map(|name| Block::Text(format!("Open: {name}")))
            .into_iter()
            .collect()
    };
    let cells = view! {
        <textarea
            name="table.text"
            rows="2"
            wrap="off"
            aria-label="Paste cells"
            placeholder="Or paste cells from a spreadsheet here"
            prop:value=data.pasted
            on:input=paste
        ></textarea>
    };
    let children = vec![
        paragraph(
            "",
            "Drop a sales history or an item list anywhere on this page: CSV, xlsx, xls or ods, up to 200 MB. It is \
             read here, and nothing leaves your browser.",
        ),
        group("controls", buttons),
        cells.into_any(),
        blocks(name),
    ];
    group("drop-zone", children)
}
