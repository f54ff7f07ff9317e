//! The answer that leads every view: a sentence, the headline figures, and whether they are up to date.

use crate::model::digits::{count, figure, units};
use crate::ui::host;
use crate::ui::parts::blocks::{Action, Block, blocks};
use crate::ui::parts::reactive::effect;
use crate::ui::parts::widgets::{button, symbol};
use crate::ui::state::keys::describe;
use crate::ui::state::{App, Case, View};
use crate::ui::views::words::{self, Measure, Unit};
use leptos::prelude::*;

const HEADLINES: [(&str, Measure); 8] = [
    ("policy.order_quantity", words::QUANTITY),
    ("policy.reorder_point", words::REORDER),
    ("policy.safety_factor", words::SAFETY),
    ("policy.lead_time_days", words::LEAD_TIME),
    ("policy.shipments", words::SHIPMENTS),
    ("backorder_fraction", words::WAITING),
    ("service.fill_rate", words::FILL_RATE),
    ("cost.total", words::COST),
];

/// The sentence in pieces; every second one is a figure to stress.
fn sentence(case: &Case) -> Vec<String> {
    let (policy, lead_time) = (case.best.policy, &case.scenario.lead_time);
    // A multiple of a pack must not be rounded out of being one.
    let quantity = if case.scenario.limits.pack_size.is_some() {
        figure(policy.order_quantity, 9)
    } else {
        units(policy.order_quantity)
    };
    let (normal, days) = (lead_time.normal_days(), count(policy.lead_time_days, "day"));
    let timing = if policy.lead_time_days < normal * (1.0 - 1e-9) {
        format!(" Pay to cut the lead time from {} to |{days}|.", figure(normal, 3))
    } else if lead_time.minimum_days() < normal {
        format!(" Keep the normal lead time of |{days}|.")
    } else {
        String::new()
    };
    let shipments = case
        .scenario
        .manufacturer
        .map(|_| format!(" Make |{}| per production run.", count(f64::from(policy.shipments), "shipment")));
    let noun = if quantity == "1" { "unit" } else { "units" };
    let start = format!(
        "Order |{quantity} {noun}| when stock falls to |{}|.{timing}{} Expected cost: ",
        units(policy.reorder_point),
        shipments.unwrap_or_default()
    );
    start.split('|').map(str::to_owned).chain([case.money(case.best.cost.total), " a year.".to_owned()]).collect()
}

/// The sentence stays in view, and is read out once typing settles.
#[component]
pub fn Answer(app: App) -> impl IntoView {
    let pieces = Memo::new(move |_| app.solved.get().map(|case| sentence(&case)).unwrap_or_default());
    let announcement = RwSignal::new(String::new());
    let mut was_shown = false;
    effect(move || {
        let text = app.problems.read().0.first().map_or_else(
            || pieces.read().concat(),
            |problem| format!("The answer is out of date. {}", describe(problem)),
        );
        if std::mem::replace(&mut was_shown, true) {
            host::after("announce", 900, move || announcement.set(text.clone()));
        }
    });
    let piece = |(index, text): (usize, String)| view! { <span class:stressed=index % 2 == 1>{text}</span> };
    let warnings = move || {
        let problems = app.problems.read();
        let start = if app.solved.read().is_some() { "Out of date." } else { "No answer yet." };
        match problems.0.first() {
            Some(problem) => {
                let others =
                    if problems.0.len() > 1 { format!(" ({} to mend)", problems.0.len()) } else { String::new() };
                let target = format!("[name='{}'], #inputs:not(:has([name='{0}']))", problem.path);
                vec![Block::Problem(
                    format!("{start} {}{others}", describe(problem)),
                    Some(Action::new("Show me", move || host::focus_on(&target))),
                )]
            }
            None if app.is_waiting_to_study() => vec![Block::Note(
                "This scenario is slow to solve, so the tables and charts are not kept up to date. Fixing the lead \
                 time speeds it up."
                    .to_owned(),
                Some(Action::new("Update them", move || app.study())),
            )],
            None => Vec::new(),
        }
    };
    view! {
        <div class="answer" class:is-aside=move || app.view.get() == View::Data>
            <p class="sentence">{move || pieces.get().into_iter().enumerate().map(piece).collect::<Vec<_>>()}</p>
            <div class="jump">{button("Inputs", || host::focus_on("#inputs"))}</div>
            {blocks(warnings)}
            <p class="unseen" id="announcement" role="status">
                {announcement}
            </p>
        </div>
    }
}

#[component]
pub fn Headlines(app: App) -> impl IntoView {
    let headline = |(name, measure): (&'static str, Measure)| {
        let text = move || app.solved.get().map(|case| measure.show(&case.best, &case));
        let unit = if measure.unit == Unit::Stepped("days") { " days" } else { "" };
        let is_absent = move || app.solved.get().is_some_and(|case| !measure.applies(&case));
        view! {
            <div hidden=is_absent>
                <dt>{measure.label} " " {symbol(measure.symbol)}</dt>
                <dd>
                    <output name=name aria-live="off" aria-label=measure.label>
                        {text}
                    </output>
                    {unit}
                </dd>
            </div>
        }
    };
    view! {
        <dl class="headlines" hidden=move || app.view.get() == View::Data>
            {HEADLINES.into_iter().map(headline).collect::<Vec<_>>()}
        </dl>
    }
}
