//! How the answer is reached, and how it compares with the paper.

mod algorithm;
mod check;
mod working;

use super::live::{Showing, has_manufacturer, topic};
use crate::ui::state::App;
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    let of_paper = |scenario: &_| Showing::open_if(has_manufacturer(scenario), Showing::Folded);
    vec![
        working::draw(app),
        topic(app, "The paper’s algorithms, step by step", of_paper, algorithm::draw),
        topic(app, "Check the paper", of_paper, check::draw),
    ]
}
