//! The views, each named for a question. Only the one that is showing is worked out.

mod compare;
mod data;
mod method;
mod my_policy;
mod policy;
mod sensitivity;
mod simulate;
mod sweep_chart;
mod tornado;

pub use data::DataState;
pub use policy::draw as draw_policy;

use super::state::App;
use leptos::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum View {
    Policy,
    Sensitivity,
    Compare,
    Simulate,
    Data,
    Method,
}

impl View {
    pub const ALL: [Self; 6] =
        [Self::Policy, Self::Sensitivity, Self::Compare, Self::Simulate, Self::Data, Self::Method];

    pub fn key(self) -> &'static str {
        ["policy", "sensitivity", "compare", "simulate", "data", "method"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Policy", "Sensitivity", "Compare", "Simulate", "My data", "Method"][self as usize]
    }

    pub fn find(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|view| view.key() == key)
    }

    pub fn open(self, app: App) {
        app.set("view", self.key());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Policy belongs to the first program, which calls [`draw_policy`].
    pub fn draw(self, app: App, data: DataState) -> Vec<AnyView> {
        match self {
            Self::Policy => Vec::new(),
            Self::Sensitivity => sensitivity::draw(app),
            Self::Compare => compare::draw(app),
            Self::Simulate => simulate::draw(app),
            Self::Data => data::draw(app, data),
            Self::Method => method::draw(app),
        }
    }
}
