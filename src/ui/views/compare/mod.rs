//! The answer beside its alternatives. Only those that the scenario has are shown.

mod findings;
mod laws;

use super::live::{Showing, finding, has_manufacturer, only_if, topic};
use super::my_policy;
use crate::analysis::relevance::{has_credit, loses_sales};
use crate::model::{Backorders, Scenario};
use crate::ui::parts::widgets::section;
use crate::ui::state::App;
use Showing::{Absent, Folded};
use leptos::prelude::*;

const MINE: &str = "My current policy";

pub fn draw(app: App) -> Vec<AnyView> {
    vec![
        only_if(app, has_manufacturer, move || {
            vec![section("Together or apart?", finding(app, findings::together_or_apart))]
        }),
        only_if(app, |it| !has_manufacturer(it), move || vec![section(MINE, my_policy::draw(app))]),
        topic(
            app,
            "What if the distribution is unknown?",
            |it| Showing::open_if(it.shelf().is_none(), Folded),
            |app| finding(app, findings::known_or_not),
        ),
        topic(
            app,
            "What do credit and lost sales change?",
            |it| Showing::open_if(has_credit(it) || loses_sales(it), Absent),
            |app| finding(app, findings::special_cases),
        ),
        topic(
            app,
            "What does lead time do to backorders?",
            |it| Showing::open_if(loses_sales(it) && (it.shelf().is_none() || has_law(it)), Absent),
            |app| finding(app, |app, case| Ok(laws::compared(app, case))),
        ),
        topic(app, MINE, |it| Showing::open_if(has_manufacturer(it), Absent), my_policy::draw),
    ]
}

/// Whether the share who wait depends on the shortage.
fn has_law(scenario: &Scenario) -> bool {
    !matches!(scenario.backorders, Backorders::Fixed { .. })
}
