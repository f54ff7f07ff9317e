//! Parts of a view that follow the answer.

use crate::ui::parts::blocks::{Block, blocks};
use crate::ui::parts::chart::{Chart, Figure};
use crate::ui::parts::reactive::{following, when};
use crate::ui::parts::widgets::{fold, group, section};
use crate::ui::state::keys::describe;
use crate::ui::state::{App, Case};
use crate::{Problems, Scenario};
use leptos::prelude::*;
use std::sync::Arc;

pub fn problem_blocks(problems: &Problems) -> Vec<Block> {
    problems.0.iter().map(|problem| Block::Problem(describe(problem), None)).collect()
}

/// Blocks about the current answer, or why they cannot be had.
pub fn live(app: App, make: impl Fn(&Case) -> Result<Vec<Block>, Problems> + Send + Sync + 'static) -> AnyView {
    blocks(move || {
        app.studied
            .get()
            .map(|case| make(&case).unwrap_or_else(|problems| problem_blocks(&problems)))
            .unwrap_or_default()
    })
}

/// A chart of the current answer.
pub fn live_figure(app: App, make: impl Fn(&Case) -> Option<Chart> + Send + Sync + 'static) -> Figure {
    Figure::new(app.screen, move || make(&*app.studied.get()?))
}

/// The answer as it was when `element` was last due.
pub fn when_due(app: App, element: NodeRef<leptos::html::Div>) -> App {
    let is_due = app.screen.is_due(element);
    app.studying(Memo::new(move |last: Option<&Option<Arc<Case>>>| match last {
        Some(last) if !is_due.get() => last.clone(),
        _ => {
            is_due.track();
            app.studied.get()
        }
    }))
}

/// A part of a view that is usually below the fold. `make` is given an app whose answer waits until it is due.
pub fn later(app: App, make: &dyn Fn(App) -> AnyView) -> AnyView {
    let element = NodeRef::new();
    view! {
        <div class="later" node_ref=element>
            {make(when_due(app, element))}
        </div>
    }
    .into_any()
}

/// What `make` returns, for as long as the scenario passes `test`.
pub fn only_if(
    app: App,
    test: fn(&Scenario) -> bool,
    make: impl Fn() -> Vec<AnyView> + Send + Sync + 'static,
) -> AnyView {
    when(move || passes(app, test), make)
}

pub fn passes(app: App, test: fn(&Scenario) -> bool) -> bool {
    app.studied.read().as_ref().is_some_and(|case| test(&case.scenario))
}

/// How much of a question a scenario should be shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Showing {
    Open,
    Folded,
    Absent,
}

impl Showing {
    pub fn open_if(is_open: bool, otherwise: Self) -> Self {
        if is_open { Self::Open } else { otherwise }
    }
}

/// A question with its answer, below the fold.
pub fn topic(
    app: App,
    title: &'static str,
    showing: fn(&Scenario) -> Showing,
    make: fn(App) -> Vec<AnyView>,
) -> AnyView {
    let showing =
        Memo::new(move |_| app.studied.read().as_ref().map_or(Showing::Absent, |case| showing(&case.scenario)));
    following(move || {
        let draw = match showing.get() {
            Showing::Open => |app, title, make: fn(App) -> _| section(title, make(app)),
            Showing::Folded => {
                |app, title: &'static str, make: fn(App) -> _| fold(move || title.to_owned(), move || make(app))
            }
            Showing::Absent => return Vec::new(),
        };
        vec![untrack(|| later(app, &|app| draw(app, title, make)))]
    })
}

pub fn has_manufacturer(scenario: &Scenario) -> bool {
    scenario.manufacturer.is_some()
}

/// An answer to a question: a sentence, its picture, and the figures behind them.
#[derive(Default)]
pub struct Finding {
    pub verdict: String,
    pub chart: Option<Chart>,
    pub details: Vec<Block>,
}

/// A finding about the current answer, worked out once for all its parts.
pub fn finding(app: App, make: fn(App, &Case) -> Result<Finding, Problems>) -> Vec<AnyView> {
    let made = move |case: Arc<Case>| {
        make(app, &case).unwrap_or_else(|problems| Finding { details: problem_blocks(&problems), ..Finding::default() })
    };
    let found = Memo::new_with_compare(move |_| app.studied.get().map(made).unwrap_or_default(), |_, _| true);
    let chart = Figure::new(app.screen, move || found.read().chart.clone());
    vec![
        blocks(move || vec![Block::Verdict(found.read().verdict.clone())]),
        group("finding", vec![chart.draw(), group("details", vec![blocks(move || found.read().details.clone())])]),
    ]
}
