//! Opening, saving and copying, with a way round for frames that forbid them.

use super::app::App;
use crate::format::link::{LONGEST_LINK, write_link};
use crate::format::scenario::LARGEST_FILE;
use crate::model::digits::excerpt;
use crate::ui::host;
use crate::ui::parts::screen::{Handout, file_stem};
use crate::{read_scenario, write_scenario};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::File;

/// The address that opens what is on screen.
pub fn link(app: App, query: &str) -> String {
    format!(
        "{}{}{query}#{}",
        host::page_address(),
        if query.is_empty() { "" } else { "?" },
        write_link(&app.draft.read())
    )
}

/// Saves the whole of Lotwise as a file that opens on what is on screen, with the options in `query`.
pub fn save_single_file(app: App, query: &str) {
    let link = write_link(&app.draft.read_untracked());
    if link.len() > LONGEST_LINK {
        return app.complain("This scenario is too large to go with the file. Use Save scenario instead.".to_owned());
    }
    let failed =
        move || app.complain("The single file could not be fetched. Check the connection, and try again.".to_owned());
    host::download_single_file(&format!("{query}#{link}"), Closure::once_into_js(failed));
}

pub fn copy_link(app: App) {
    let link = untrack(|| link(app, &host::read_address("search")));
    if link.len() > LONGEST_LINK {
        return app.complain("This scenario is too large for a link. Save it as a file instead.".to_owned());
    }
    copy(app, link, "Link copied. It opens exactly this scenario and view.");
}

pub fn copy(app: App, text: String, success: &'static str) {
    let shown = text.clone();
    let done = move |was_copied: bool| {
        if was_copied { app.say(success) } else { app.screen.handout.set(Some(Handout::Text(shown))) }
    };
    host::copy_text(&text, Closure::once_into_js(done));
}

pub fn save_scenario(app: App) {
    match app.draft.read_untracked().scenario() {
        Ok(scenario) => app.screen.save_text(
            &(file_stem(scenario.name.as_deref().unwrap_or("scenario")) + ".json"),
            &write_scenario(&scenario),
        ),
        Err(_) => app.complain("Mend the marked inputs before saving. A link keeps them as they are.".to_owned()),
    }
}

pub fn open_scenario(app: App, file: &File) {
    let name = excerpt(&file.name());
    let done = move |bytes: Option<Vec<u8>>| match bytes.map(|bytes| read_scenario(&bytes)) {
        Some(Ok(scenario)) => app.load(&format!("Opened “{name}”."), &scenario),
        Some(Err(problems)) => app.complain(format!("“{name}” was not opened, and nothing was changed.\n{problems}")),
        None => app.complain(format!("“{name}” could not be read. Choose it again.")),
    };
    host::read_file(file, LARGEST_FILE, Closure::once_into_js(done));
}
