//! The variation of demand: a standard deviation, or a quiet and a busy week.

use super::entry::Entry;
use super::number_box::{menu, name};
use super::slider::slider;
use crate::format::amount::{Amount, Span};
use crate::format::draft::{DEMAND, Draft, VARIATION, spell};
use crate::format::typed::QUIET_TO_BUSY;
use crate::model::Field;
use crate::model::digits::round_to;
use crate::ui::host;
use crate::ui::parts::reactive::following;
use crate::ui::parts::widgets::{choices, group};
use crate::ui::state::App;
use leptos::prelude::*;
use std::sync::Arc;

const RANGE: &str = "range";

pub fn variation(app: App, field: Field) -> AnyView {
    let (number, text) = (Entry::of_field(app, field).number_box(app), app.text(VARIATION));
    // A range typed in the one box stays there until the user moves on.
    let is_range = Memo::new(move |_| ends(&text.read()).is_some() && !number.is_focused.get());
    following(move || {
        let (is_range, entry) = (is_range.get(), untrack(|| Entry::of_field(app, field)));
        let list = Memo::new(move |_| match is_range {
            true => choices(&[(RANGE, "a week"), ("a week", "as a standard deviation…")]),
            false => [number.choices(), choices(&[(RANGE, "as a quiet and a busy week…")])].concat(),
        });
        let value = Signal::derive(move || if is_range { RANGE.to_owned() } else { name(number.measure.get()) });
        let chosen = move |unit: &str| {
            match unit {
                RANGE => app.set(VARIATION, &untrack(|| as_range(&app.draft.read()))),
                _ => number.choose(unit),
            }
            if is_range != (unit == RANGE) {
                host::focus_on(&format!("[name='{VARIATION}.unit']"));
            }
        };
        let units = untrack(|| menu(VARIATION, "variation", list, value, Arc::new(chosen)));
        untrack(|| match is_range {
            true => {
                let boxes = group("ends", vec![end(app, 0), view! { <span>"to"</span> }.into_any(), end(app, 1)]);
                vec![Entry { symbol: "", ..entry }.row(app, vec![boxes, units])]
            }
            false => {
                let slider = slider(app, field, number.measure);
                vec![entry.row(app, vec![entry.input(number, false), units, slider])]
            }
        })
    })
}

/// A range in any other span of time stays in the one box, with its words.
fn ends(text: &str) -> Option<[&str; 2]> {
    let amount = Amount::split(text);
    text.split_once(" to ")
        .map(<[&str; 2]>::from)
        .filter(|_| amount.span.is_none())
        .or_else(|| amount.ends().filter(|_| amount.span.is_none_or(|span| span == Span::Week)))
}

fn end(app: App, index: usize) -> AnyView {
    let text = app.text(VARIATION);
    let typed = move |event: web_sys::Event| {
        let (now, typed) = (text.get_untracked(), event_target_value(&event));
        let mut ends = ends(&now).unwrap_or_default();
        ends[index] = &typed;
        app.type_in(VARIATION, &ends.join(" to "));
    };
    view! {
        <input
            type="text"
            inputmode="decimal"
            autocomplete="off"
            id=(index == 0).then_some(VARIATION)
            name=[VARIATION, "demand.busy_week"][index]
            aria-label=["Quiet to busy: a quiet week", "Quiet to busy: a busy week"][index]
            aria-describedby=format!("{VARIATION}-remark {VARIATION}-help")
            aria-invalid=move || app.problems.read().about(VARIATION).map(|_| "true")
            prop:value=move || ends(&text.read()).unwrap_or_default()[index].to_owned()
            on:input=typed
        />
    }
    .into_any()
}

/// The same variation, round the same demand.
fn as_range(draft: &Draft) -> String {
    let [yearly, sd] = [DEMAND, VARIATION].map(|key| draft.number(key).ok().flatten().unwrap_or(0.0));
    let quiet = (yearly / 52.0 - QUIET_TO_BUSY * sd / 2.0).max(0.0);
    [quiet, quiet + QUIET_TO_BUSY * sd].map(|sold| spell(round_to(sold, 3), false)).join(" to ")
}
