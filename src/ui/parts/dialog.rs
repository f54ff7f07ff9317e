//! Modal dialogs.

use super::reactive::effect;
use super::widgets::button;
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
