//! How the answer is reached, and how it compares with the paper.

mod algorithm;
mod check;
mod mathml;
mod model;

use crate::ui::state::App;
use crate::ui::views::live::later;
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    vec![model::draw(app), later(app, &algorithm::draw), later(app, &check::draw)]
}
