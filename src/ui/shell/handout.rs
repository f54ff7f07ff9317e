//! The dialog that hands over what a frame may not copy or save.

use crate::ui::parts::dialog::{dialog, selectable};
use crate::ui::parts::reactive::{following, when};
use crate::ui::parts::screen::Handout;
use crate::ui::parts::widgets::{link, paragraph};
use crate::ui::state::{App, files};
use leptos::prelude::*;
use std::sync::Arc;

/// Shows the app's handout while there is one.
#[component]
pub fn HandoutDialog(app: App) -> impl IntoView {
    let content = move || match app.screen.handout.get() {
        Some(Handout::Text(text)) => vec![
            paragraph("", "This page may not be allowed to copy or save here. Select the text and copy it yourself."),
            selectable("handout", "Text to copy", text.into()),
        ],
        Some(Handout::Picture(address)) => vec![
            paragraph("", "If nothing was saved, right-click or long-press the picture to copy it."),
            view! { <img src=address alt="The chart" /> }.into_any(),
        ],
        _ => vec![paragraph("", "If nothing was saved, this frame does not allow downloads.")],
    };
    let make = move || {
        let elsewhere = link(Signal::derive(move || files::link(app, "")), "Open in a new tab");
        vec![dialog(
            "Copy it from here",
            Arc::new(move || app.screen.handout.set(None)),
            vec![following(content), elsewhere],
        )]
    };
    when(move || app.screen.handout.read().is_some(), make)
}
