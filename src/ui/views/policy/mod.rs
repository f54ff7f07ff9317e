//! What to order, and why. A retailer alone sees the stock first, and only the questions that bear on it.

mod checking;
mod lead_time;
mod service;
mod stock;
mod tables;

use super::live::{Showing, has_manufacturer, later, live, live_figure, only_if, topic};
use super::notes::notes;
use super::sweep_chart::{Study, adopting, chosen_field, input_choices};
use super::words;
use crate::analysis::curves::CHART_STEPS;
use crate::analysis::relevance::can_shorten;
use crate::analysis::sweep::{Sweep, default_range};
use crate::ui::form::choice;
use crate::ui::parts::chart::Figure;
use crate::ui::parts::widgets::{button, group, section};
use crate::ui::state::{App, View};
use Showing::{Absent, Folded};
use leptos::prelude::*;

const MODELS: &str = "If demand is not normal";
const SERVICE: &str = "What does better service cost?";
const HEIGHT: f64 = 300.0;

pub fn draw(app: App) -> Vec<AnyView> {
    // The compact layout keeps only the first chart, and its address chooses what that shows.
    let is_compact = app.embedding.read_value().is_compact;
    let opening = move |first: fn(App) -> Vec<AnyView>, second: fn(App) -> Vec<AnyView>| {
        let lead = [group("lead half", first(app)), later(app, &|app| group("lead half", second(app)))];
        Vec::from(lead)
    };
    let money = |app| section("Where the money goes", vec![live(app, tables::breakdown)]);
    vec![
        group("notes", vec![live(app, move |case| Ok(notes(app, &case.best.notes, &case.shelf_notes, case)))]),
        only_if(app, has_manufacturer, move || {
            let mut parts = opening(cost_chart, stock_chart);
            let models = |app| only_if(app, |it| !it.is_counted(), move || vec![section(MODELS, models(app))]);
            parts.push(later(app, &|app| group("pair", vec![models(app), money(app)])));
            parts
        }),
        only_if(
            app,
            |scenario| !has_manufacturer(scenario),
            move || {
                let mut parts =
                    if is_compact { opening(cost_chart, stock_chart) } else { opening(stock_chart, cost_chart) };
                parts.push(later(app, &|app| group("pair", vec![money(app), section(SERVICE, service::draw(app))])));
                parts
            },
        ),
        topic(
            app,
            "What would checking more often save?",
            |it| Showing::open_if(!it.is_watched(), Absent),
            checking::draw,
        ),
        topic(
            app,
            "Is a shorter lead time worth paying for?",
            |it| Showing::open_if(can_shorten(it), Folded),
            lead_time::draw,
        ),
        topic(
            app,
            "How many shipments?",
            |it| Showing::open_if(has_manufacturer(it), Absent),
            |app| vec![live(app, tables::shipments)],
        ),
        topic(app, SERVICE, |it| if has_manufacturer(it) { Folded } else { Absent }, service::draw),
        topic(app, MODELS, |it| if has_manufacturer(it) || it.is_counted() { Absent } else { Folded }, models),
    ]
}

fn models(app: App) -> Vec<AnyView> {
    vec![live(app, tables::demand_models)]
}

fn stock_chart(app: App) -> Vec<AnyView> {
    let working = || button("Show the working", move || app.open(View::Method));
    let offers_working = app.embedding.read_value().views().contains(&View::Method);
    let caption = live(app, |case| Ok(stock::caption(case)));
    vec![
        Figure { height: HEIGHT, ..live_figure(app, stock::chart) }.draw(),
        group("controls caption", [caption].into_iter().chain(offers_working.then(working)).collect()),
    ]
}

fn cost_chart(app: App) -> Vec<AnyView> {
    let path = app.text("chart.input");
    let field = Signal::derive(move || chosen_field(&path.read(), &*app.studied.get()?));
    let chart = move || {
        let (case, field) = (app.studied.get()?, field.get()?);
        let (from, to) = default_range(&case.scenario, field);
        let sweep = Sweep::new(&case.scenario, &field.path(), from, to, CHART_STEPS, false).ok()?;
        Some(Study::new(app, case, sweep, false, false).chart(&words::COST, true))
    };
    vec![
        Figure { height: HEIGHT, ..adopting(app, Figure::new(app.screen, chart), field) }.draw(),
        group("controls", vec![choice(app, "chart.input", "Show cost against", move || input_choices(app))]),
    ]
}
