//! A slider beside a box. Its range follows the value, so it never limits what is typed.

use crate::analysis::round_up;
use crate::analysis::sweep::default_range;
use crate::format::draft::spell;
use crate::model::digits::{plain, round_to};
use crate::model::{Field, Range};
use crate::ui::parts::reactive::effect;
use crate::ui::state::App;
use leptos::prelude::*;

pub(super) fn slider(app: App, field: Field) -> AnyView {
    let element = NodeRef::<leptos::html::Input>::new();
    let (text, is_held) = (app.text(&field.path()), RwSignal::new(false));
    // While edits keep coming the range stays put, or the thumb would run away from the pointer.
    let range = Memo::new(move |last: Option<&[f64; 3]>| {
        match (last, app.screen.is_settled.get().then(|| app.solved.get()).flatten()) {
            (Some(last), case) if is_held.get() || case.is_none() => *last,
            (_, Some(case)) => {
                let (from, to) = default_range(&case.scenario, field);
                let step = if field.parameter.range == Range::Count { 1.0 } else { round_up((to - from) / 200.0) };
                [round_to((from / step - 1e-9).ceil() * step, 12), to, step]
            }
            _ => [0.0, 1.0, 0.01],
        }
    });
    let mut shown = None;
    effect(move || {
        let (Some(input), [from, to, step]) = (element.get(), range.get()) else { return };
        if shown.replace([from, to, step]) != Some([from, to, step]) {
            input.set_min(&plain(from));
            input.set_max(&plain(to));
            input.set_step(&plain(step));
        }
        text.track();
        if let Ok(value) = app.draft.read_untracked().number(&field.path()) {
            input.set_value(&plain(value.unwrap_or(from)));
        }
    });
    let moved = move |event: web_sys::Event| {
        if let Ok(value) = event_target_value(&event).parse() {
            app.set(&field.path(), &spell(round_to(value, 12), field.parameter.unit.is_percent()));
        }
    };
    view! {
        <input
            type="range"
            node_ref=element
            aria-label=format!("{}, slider", field.label())
            aria-valuetext=text
            on:input=moved
            on:pointerdown=move |_| is_held.set(true)
            on:focus=move |_| is_held.set(true)
            on:blur=move |_| is_held.set(false)
        />
    }
    .into_any()
}
