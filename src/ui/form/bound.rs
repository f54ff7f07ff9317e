//! Choices and ticks that are kept in the draft.

use crate::format::draft::ON;
use crate::ui::parts::reactive::following;
use crate::ui::parts::widgets::{Choices, Select, checkbox};
use crate::ui::state::App;
use leptos::prelude::*;
use std::sync::Arc;

/// A choice that is kept in the draft at `key`.
pub fn choice(
    app: App,
    key: &'static str,
    label: &'static str,
    list: impl Fn() -> Choices + Send + Sync + 'static,
) -> AnyView {
    choice_with(app, key, label, Memo::new(move |_| list()), Arc::new(move |value| app.set(key, value)))
}

pub fn choice_with(
    app: App,
    key: &'static str,
    label: &'static str,
    list: Memo<Choices>,
    chosen: Arc<dyn Fn(&str) + Send + Sync>,
) -> AnyView {
    let value = app.text(key);
    following(move || {
        vec![
            Select {
                name: key.to_owned(),
                label: label.to_owned(),
                choices: list.get(),
                value: value.get(),
                class: "choice",
                chosen: chosen.clone(),
            }
            .draw(),
        ]
    })
}

/// A tick that is kept in the draft at `key`.
pub fn tick(app: App, key: &'static str, label: &'static str) -> AnyView {
    checkbox(
        key,
        label,
        Signal::derive(move || app.draft.read().get(key) == ON),
        Arc::new(move |is_on| app.set(key, if is_on { ON } else { "" })),
    )
}
