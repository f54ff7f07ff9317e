//! The views, each named for a question. Only the one that is showing is worked out.

mod compare;
mod data;
pub mod live;
mod method;
mod my_policy;
mod notes;
mod policy;
mod sensitivity;
mod simulate;
mod sweep_chart;

pub mod words;

pub use data::DataState;

use super::state::{App, View};
use leptos::prelude::*;

pub fn draw(view: View, app: App, data: DataState) -> Vec<AnyView> {
    match view {
        View::Policy => policy::draw(app),
        View::Sensitivity => sensitivity::draw(app),
        View::Compare => compare::draw(app),
        View::Simulate => simulate::draw(app),
        View::Data => data::draw(app, data),
        View::Method => method::draw(app),
    }
}
