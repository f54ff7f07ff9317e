//! While edits keep coming, as when a slider is dragged, only what is on screen follows them. The rest catches up when
//! they pause, or when it is scrolled to.

use super::host;
use super::state::{App, Case};
use super::widgets::effect;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// Whether the element should be up to date now.
pub fn is_due(app: App, element: NodeRef<leptos::html::Div>) -> Memo<bool> {
    let is_seen = RwSignal::new(true);
    effect(move || {
        let changed = move |seen: bool| {
            is_seen.try_set(seen);
        };
        if let Some(element) = element.get() {
            host::watch_sight(&element, Closure::<dyn Fn(bool)>::new(changed).into_js_value());
        }
    });
    Memo::new(move |_| is_seen.get() || app.is_settled.get())
}

/// A part of a view that is usually below the fold. `make` is given an app whose answer waits until it is due.
pub fn later(app: App, make: &dyn Fn(App) -> AnyView) -> AnyView {
    let element = NodeRef::new();
    let is_due = is_due(app, element);
    let studied = Memo::new(move |last: Option<&Option<Arc<Case>>>| match last {
        Some(last) if !is_due.get() => last.clone(),
        _ => {
            is_due.track();
            app.studied.get()
        }
    });
    view! {
        <div class="later" node_ref=element>
            {make(app.studying(studied))}
        </div>
    }
    .into_any()
}
