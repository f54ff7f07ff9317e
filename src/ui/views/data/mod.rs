//! From a sales file to a plan for every item. The worker holds the file; this holds what the user has asked of it.

mod item;
mod plan;
mod reading;
mod source;

use crate::catalogue::desk::{Answer, PlanPage, Request};
use crate::ui::host;
use crate::ui::host::job::{Job, parse};
use crate::ui::parts::progress::job_controls;
use crate::ui::parts::reactive::{effect, when};
use crate::ui::state::App;
use crate::ui::state::keys::describe;
use crate::{Scenario, write_scenario};
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::JsValue;

/// It outlives the view, so the file is still there after a look at another.
#[derive(Clone, Copy)]
pub struct DataState {
    /// Of the open file; blank if there is none.
    name: RwSignal<String>,
    pasted: RwSignal<String>,
    sheet: RwSignal<String>,
    /// Without its scenario, which comes from the inputs.
    request: RwSignal<Request>,
    answer: RwSignal<Option<Arc<Answer>>>,
    /// The item last opened in the other views, and the scenario it displaced, which the plan goes on borrowing from.
    opened: RwSignal<Option<(Scenario, Scenario)>>,
    job: Job,
}

impl DataState {
    pub fn new() -> Self {
        Self {
            name: RwSignal::default(),
            pasted: RwSignal::default(),
            sheet: RwSignal::default(),
            request: RwSignal::default(),
            answer: RwSignal::default(),
            opened: RwSignal::default(),
            job: Job::new("data"),
        }
    }

    /// `content` is a file or text.
    pub fn open(self, name: &str, content: &JsValue) {
        self.job.stop();
        host::set_table(content);
        self.name.set(name.to_owned());
        self.sheet.set(String::new());
        self.answer.set(None);
        self.request.set(Request::default());
    }

    /// The scenario that rows borrow from.
    fn basis(self, app: App) -> Option<Scenario> {
        let scenario = app.solved.get()?.scenario.clone();
        Some(self.opened.get().filter(|(item, _)| *item == scenario).map_or(scenario, |(_, displaced)| displaced))
    }

    fn start(self, app: App, kind: &str, done: Box<dyn Fn(JsValue)>) {
        let Some(scenario) = untrack(|| self.basis(app)) else { return };
        let request = Request { scenario: write_scenario(&scenario), ..self.request.get_untracked() };
        self.job.start(kind, &serde_json::to_string(&request).unwrap_or_default(), &self.sheet.read_untracked(), done);
    }

    fn refresh(self, app: App) {
        self.start(app, "plan", Box::new(move |answer| self.answer.set(parse(&answer).map(Arc::new))));
    }

    /// A part of the plan, which notifies only when it changes.
    fn part<T: PartialEq + Send + Sync + 'static>(self, part: fn(&PlanPage) -> T) -> Memo<Option<T>> {
        Memo::new(move |_| self.answer.read().as_ref()?.plan.as_ref().map(part))
    }
}

/// Replaces the text at `key`; a blank removes it.
fn set_pair(pairs: &mut Vec<(String, String)>, key: &str, text: &str) {
    pairs.retain(|(other, _)| other != key);
    pairs.extend((!text.is_empty()).then(|| (key.to_owned(), text.to_owned())));
}

pub fn draw(app: App, data: DataState) -> Vec<AnyView> {
    effect(move || {
        data.request.track();
        data.sheet.track();
        if data.basis(app).is_some() && !data.name.read().is_empty() {
            data.refresh(app);
        }
    });
    let has_plan = move || data.answer.get().is_some_and(|answer| answer.plan.is_some());
    let results = vec![
        when(move || data.answer.read().is_some(), move || vec![reading::draw(data)]),
        when(has_plan, move || vec![plan::draw(app, data), item::draw(app, data)]),
    ];
    vec![
        source::draw(app, data),
        job_controls(data.job, "Reading and planning", describe, move || data.refresh(app)),
        view! { <div class="report" class:is-stale=move || !data.job.is_done()>{results}</div> }.into_any(),
    ]
}
