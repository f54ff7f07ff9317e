//! Parts of a view that follow the answer.

use crate::Problems;
use crate::ui::parts::blocks::{Block, blocks};
use crate::ui::parts::chart::{Chart, Figure};
use crate::ui::state::keys::describe;
use crate::ui::state::{App, Case};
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

/// A part of a view that is usually below the fold. `make` is given an app whose answer waits until it is due.
pub fn later(app: App, make: &dyn Fn(App) -> AnyView) -> AnyView {
    let element = NodeRef::new();
    let is_due = app.screen.is_due(element);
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
