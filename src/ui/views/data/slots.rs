//! The pieces of the view that the desk knows nothing of.

use super::state::{DataState, Keeping};
use crate::desk::{DO, Part, SAMPLE};
use crate::model::digits::fixed;
use crate::ui::host;
use crate::ui::host::job::Status;
use leptos::prelude::*;

/// It shows until a file is open, and for as long as pasted cells are.
pub fn paste(data: DataState) -> AnyView {
    let paste = move |event: web_sys::Event| {
        let text = event_target_value(&event);
        if data.workspace.read_untracked().files()[1] == SAMPLE[1].0 {
            data.set_one("stock.*", "");
        }
        let file = if text.trim().is_empty() { String::new() } else { host::hold_table(&text.as_str().into()) };
        // Mending a pasted cell keeps the answers already given.
        if data.pasted.read_untracked().is_empty() {
            data.open_as("sales", &file, "Pasted cells");
        } else {
            data.set_one("sales.file", &file);
            data.tidy();
        }
        data.pasted.set(text);
    };
    view! {
        <textarea
            name="table.text"
            rows="2"
            wrap="off"
            aria-label="Paste cells"
            placeholder="Or paste cells from a spreadsheet here"
            hidden=move || data.pasted.read().is_empty() && !data.workspace.read().files()[0].is_empty()
            prop:value=data.pasted
            on:input=paste
        ></textarea>
    }
    .into_any()
}

pub fn keeping(data: DataState) -> Part {
    let (keep, forget) = (Part::button("Keep on this device", DO, "keep"), Part::button("Forget", DO, "forget"));
    let parts = match &*data.keeping.read() {
        Keeping::Unknown | Keeping::Off => vec![keep],
        Keeping::On => vec![forget, Part::words("aside", "Kept on this device. Browsers may clear it.")],
        Keeping::Failed => {
            let text = "This could not be saved: the browser has no room, or does not allow it.";
            vec![keep, forget, Part::words("complaint", text)]
        }
        Keeping::Unreadable(reason) => vec![forget, Part::words("complaint", reason)],
    };
    Part::group("controls keeping", parts)
}

/// The backtest of the item at `place`.
pub fn replay(data: DataState, place: &str) -> Part {
    if !data.backtest.is_done() {
        return verdict(data);
    }
    let found = data.verdict.read().parts.iter().find(|part| part.key == place).cloned();
    found.unwrap_or_else(|| Part::paragraph("aside", "This item is not among those that the plan was tested on."))
}

pub fn verdict(data: DataState) -> Part {
    let (text, button) = match *data.backtest.status.read() {
        Status::Idle => return data.verdict.read().parts.first().cloned().unwrap_or_default(),
        Status::Running(share) => {
            let done = fixed(100.0 * share.unwrap_or(0.0), 0);
            (format!("Testing this plan on your own history: {done}%"), Part::button("Skip", DO, "skip"))
        }
        _ => ("This plan is not tested.".to_owned(), Part::button("Test it", DO, "test")),
    };
    Part::group("verdict is-waiting", vec![Part::paragraph("", &text), button])
}
