//! How the answer moves with one input, or with two.

mod curves;
mod map;
mod presets;
mod range;
mod tornado;

use super::live::{has_manufacturer, later, passes};
use super::sweep_chart::input_choices;
use crate::analysis::curves::CHART_STEPS;
use crate::ui::form::{choice_with, tick};
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{Choices, group};
use crate::ui::state::App;
use leptos::prelude::*;
use range::{FIRST, LOG, SECOND, Varied};
use std::sync::Arc;

pub fn draw(app: App) -> Vec<AnyView> {
    let settings = app.settings(|key| key.starts_with("sweep."));
    let inputs = Memo::new(move |_| input_choices(app));
    let others = Memo::new(move |_| {
        let none = (String::new(), "None (add one for a map)".to_owned());
        let first = settings.read().get(FIRST.input).to_owned();
        [none].into_iter().chain(inputs.get().into_iter().filter(|(path, _)| *path != first)).collect()
    });
    let select = |varied: &'static Varied, label, list: Memo<Choices>| {
        let chosen = move |path: &str| {
            app.edit(&|draft| {
                // An input cannot be both axes.
                if draft.get(SECOND.input) == path {
                    SECOND.choose(draft, "", ["", ""]);
                }
                varied.choose(draft, path, ["", ""]);
            })
        };
        choice_with(app, varied.input, label, list, Arc::new(chosen))
    };
    let is_pair =
        Memo::new(move |_| app.studied.get().is_some_and(|case| SECOND.field(&settings.read(), &case).is_some()));
    let sweep = Memo::new(move |_| {
        let settings = settings.read();
        Some((FIRST.sweep(app, &settings, &*app.studied.get()?, CHART_STEPS)?.ok()?, FIRST.is_log(&settings)))
    });
    let mut first = vec![select(&FIRST, "Vary", inputs)];
    first.extend(FIRST.boxes(app, settings));
    first.push(tick(app, LOG, "Log scale"));
    let second = vec![select(&SECOND, "and", others), when(move || is_pair.get(), move || SECOND.boxes(app, settings))];
    vec![
        group("varied", vec![group("controls", first), group("controls", second)]),
        when(move || !is_pair.get() && passes(app, has_manufacturer), move || presets::buttons(app)),
        when(move || is_pair.get(), move || map::draw(app, settings)),
        when(move || !is_pair.get(), move || curves::draw(app, sweep)),
        presets::table(app),
        later(app, &tornado::draw),
    ]
}
