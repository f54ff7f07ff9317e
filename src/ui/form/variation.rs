//! The variation of demand: a standard deviation, or a quiet and a busy week.

use super::entry::Entry;
use super::number_box::{menu, name};
use super::slider::slider;
use crate::format::amount::{Amount, Dimension, Span};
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

/// A range's spans: the value in the menu, and the words that follow it in the draft. A week needs none.
const RANGES: [(&str, Span, &str); 3] =
    [("range a day", Span::Day, " a day"), (RANGE, Span::Week, ""), ("range a month", Span::Month, " a month")];
const RANGE: &str = "range";

pub fn variation(app: App, field: Field) -> AnyView {
    let (number, text) = (Entry::of_field(app, field).number_box(app), app.text(VARIATION));
    // A range typed in the one box stays there until the user moves on.
    let is_range = Memo::new(move |_| ends(&text.read()).is_some() && !number.is_focused.get());
    following(move || {
        let (is_range, entry) = (is_range.get(), untrack(|| Entry::of_field(app, field)));
        let list = Memo::new(move |_| match is_range {
            true => choices(&[
                (RANGES[0].0, "a day"),
                (RANGE, "a week"),
                (RANGES[2].0, "a month"),
                ("a week", "as a standard deviation…"),
            ]),
            false => [number.choices(), choices(&[(RANGE, "as a quiet and a busy week…")])].concat(),
        });
        let value = Signal::derive(move || match ends(&text.read()).filter(|_| is_range) {
            Some((_, place)) => RANGES[place].0.to_owned(),
            None => name(number.measure.get()),
        });
        let chosen = move |unit: &str| {
            let (range, now) = (RANGES.iter().find(|(value, ..)| *value == unit), text.get_untracked());
            match (range, ends(&now).filter(|_| app.was_just_typed(VARIATION))) {
                (Some((.., words)), Some((ends, _))) => app.set(VARIATION, &(ends.join(" to ") + words)),
                (Some((_, span, words)), None) => {
                    app.set(VARIATION, &(as_range(&app.draft.get_untracked(), *span) + words));
                }
                (None, _) => number.choose(unit),
            }
            if is_range != range.is_some() {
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

/// The quiet and the busy end, and their place in [`RANGES`]. A range a year stays in the one box, with its words.
fn ends(text: &str) -> Option<([&str; 2], usize)> {
    let amount = Amount::split(text);
    let place = RANGES.iter().position(|(_, span, _)| *span == amount.span.unwrap_or(Span::Week))?;
    // As the two boxes write it, either end may be blank.
    let written = text.strip_suffix(RANGES[place].2).filter(|_| amount.span != Some(Span::Week));
    Some((written.and_then(|text| text.split_once(" to ")).map(<[&str; 2]>::from).or_else(|| amount.ends())?, place))
}

fn end(app: App, index: usize) -> AnyView {
    let text = app.text(VARIATION);
    let typed = move |event: web_sys::Event| {
        let (now, typed) = (text.get_untracked(), event_target_value(&event));
        let (mut ends, place) = ends(&now).unwrap_or((["", ""], 1));
        ends[index] = &typed;
        app.type_in(VARIATION, &(ends.join(" to ") + RANGES[place].2));
    };
    view! {
        <input
            type="text"
            inputmode="decimal"
            autocomplete="off"
            id=(index == 0).then_some(VARIATION)
            name=[VARIATION, "demand.busy_week"][index]
            aria-label=["Quiet to busy: when quiet", "Quiet to busy: when busy"][index]
            aria-describedby=format!("{VARIATION}-remark {VARIATION}-help")
            aria-invalid=move || app.problems.read().about(VARIATION).map(|_| "true")
            prop:value=move || ends(&text.read()).unwrap_or_default().0[index].to_owned()
            on:input=typed
        />
    }
    .into_any()
}

/// The same variation, round the same demand.
fn as_range(draft: &Draft, span: Span) -> String {
    let [usual, sd] = [(DEMAND, Dimension::Rate), (VARIATION, Dimension::Spread)]
        .map(|(key, dimension)| draft.number(key).ok().flatten().unwrap_or(0.0) / dimension.convert(1.0, span));
    let quiet = (usual - QUIET_TO_BUSY * sd / 2.0).max(0.0);
    [quiet, quiet + QUIET_TO_BUSY * sd].map(|sold| spell(round_to(sold, 3), false)).join(" to ")
}
