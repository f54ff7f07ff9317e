//! Modal dialogs, and the one that hands over what a frame may not copy or save.

use super::files;
use super::state::{App, Handout};
use super::widgets::{button, effect, following, link, paragraph, when};
use leptos::prelude::*;
use std::sync::Arc;

/// Opens as it is made. `closed` runs on Close or Escape, and should remove it.
pub fn dialog(title: &'static str, closed: Arc<dyn Fn() + Send + Sync>, children: Vec<AnyView>) -> AnyView {
    let element = NodeRef::<leptos::html::Dialog>::new();
    effect(move || drop(element.get().map(|dialog| dialog.show_modal())));
    let close = move || element.get_untracked().into_iter().for_each(|dialog| dialog.close());
    view! {
        <dialog node_ref=element aria-label=title on:close=move |_: web_sys::Event| closed()>
            <div class="dialog-head">
                <h2>{title}</h2>
                {button("Close", close)}
            </div>
            {children}
        </dialog>
    }
    .into_any()
}

/// Text that selects itself, ready to be copied by hand.
pub fn selectable(name: &'static str, label: &'static str, text: Signal<String>) -> AnyView {
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
    view! { <textarea readonly rows="5" name=name aria-label=label prop:value=text on:focus=select></textarea> }
        .into_any()
}

/// Shows the app's handout while there is one.
#[component]
pub fn HandoutDialog(app: App) -> impl IntoView {
    let content = move || match app.handout.get() {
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
        vec![dialog("Copy it from here", Arc::new(move || app.handout.set(None)), vec![following(content), elsewhere])]
    };
    when(move || app.handout.read().is_some(), make)
}
