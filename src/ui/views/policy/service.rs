//! The price of better service.

use crate::analysis::choices::by_service;
use crate::model::Field;
use crate::model::digits::percent;
use crate::ui::form::choice;
use crate::ui::parts::chart::{Axis, Chart, Digits, Mark, Series, Style};
use crate::ui::parts::widgets::{choices, group, paragraph};
use crate::ui::state::{App, Case};
use crate::ui::views::live::live_figure;
use crate::ui::views::sweep_chart::adopting;
use crate::ui::views::words;
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    let measures = || choices(&[("cycle_service", "Cycle service"), ("fill_rate", "Fill rate")]);
    let measure = app.text("service.measure");
    let target = Signal::derive(move || Field::find(&format!("limits.{}", measure.get())));
    vec![
        adopting(app, live_figure(app, move |case| chart(case, target.get()?)), target).draw(),
        group("controls", vec![choice(app, "service.measure", "Measure", measures)]),
        paragraph(
            "aside",
            "Cycle service is the share of deliveries that arrive before stock runs out, and fill rate the share of \
             demand met from the shelf. The curve is flat where the policy meets the target anyway. Click a point to \
             set that target.",
        ),
    ]
}

fn chart(case: &Case, target: Field) -> Option<Chart> {
    let measure = if target.parameter.path == "limits.fill_rate" { words::FILL_RATE } else { words::CYCLE_SERVICE };
    let reached = (measure.of)(&case.best);
    // A shelf life wins over a target, and a policy that misses its target is no price for it.
    let cost = |(level, best): (f64, Option<crate::Solution>)| {
        (level, best.filter(|best| (measure.of)(best) >= level - 1e-6).map(|best| best.cost.total))
    };
    let (levels, costs) = by_service(&case.scenario, target, reached).into_iter().map(cost).unzip();
    let series = Series::new("Best cost", 0, Style::Line, costs);
    let x = Axis::new(&format!("{} (%)", target.label()), Digits::Share);
    let chart = Chart::new("Cost against service level", x, Axis::money("Cost", &case.currency), levels, vec![series]);
    let now = Mark { at: (reached, case.best.cost.total), label: format!("Now: {}", percent(reached)), colour: 0 };
    Some(Chart { marks: vec![now], ..chart })
}
