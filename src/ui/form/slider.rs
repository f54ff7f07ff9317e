//! A slider beside a box. Its range follows the value, so it never limits what is typed.

use crate::analysis::round_up;
use crate::analysis::sweep::default_range;
use crate::model::digits::{plain, read_plain, round_to};
use crate::model::{Field, Range};
use crate::ui::parts::reactive::effect;
use crate::ui::state::App;
use crate::ui::state::keys::{LEAD_TIME, STAGE_LEAST};
use crate::ui::state::measures::Measure;
use leptos::prelude::*;

/// It moves in the `measure` of its box.
pub fn slider(app: App, field: Field, measure: RwSignal<Measure>) -> AnyView {
    let element = NodeRef::<leptos::html::Input>::new();
    let (text, is_held) = (app.text(&field.path()), RwSignal::new(false));
    // While edits keep coming the range stays put, or the thumb would run away from the pointer.
    let range = Memo::new(move |last: Option<&[f64; 3]>| {
        match (last, app.screen.is_settled.get().then(|| app.solved.get()).flatten()) {
            (Some(last), case) if is_held.get() || case.is_none() => *last,
            (_, Some(case)) => {
                let (from, to) = default_range(&case.scenario, field);
                let size = measure.get().size(&app.draft.read_untracked());
                // A lead time without stages can go down as well as up.
                let is_whole_lead_time =
                    field.path() == LEAD_TIME && app.draft.read_untracked().get(STAGE_LEAST).is_empty();
                let (from, to) = (if is_whole_lead_time { 0.0 } else { from / size }, round_to(to / size, 12));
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
        let draft = app.draft.read_untracked();
        if let Ok(value) = draft.number(&field.path()) {
            input.set_value(&plain(value.map_or(from, |value| value / measure.get().size(&draft))));
        }
    });
    let moved = move |event: web_sys::Event| {
        if let Some(value) = read_plain(&event_target_value(&event)) {
            app.type_in(&field.path(), &measure.get_untracked().spell(round_to(value, 12)));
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
