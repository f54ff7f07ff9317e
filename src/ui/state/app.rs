//! The page's state. The draft is the only source; the answer and everything else follow from it.

use super::blame::{self, Typing};
use super::case::Case;
use super::embedding::Embedding;
use super::keys::{LEAD_TIME, label_in};
use super::layout::{self, SHOWN};
use super::measures::Measure;
use super::starts::START;
use super::view::View;
use crate::format::draft::{CURRENCY, Draft};
use crate::model::{Field, digits};
use crate::ui::host;
use crate::ui::parts::reactive::{effect, steady};
use crate::ui::parts::screen::Screen;
use crate::{Problems, Scenario};
use leptos::prelude::*;
use std::sync::Arc;

const SETTLE_MILLISECONDS: u32 = 120;
const MOST_UNDOS: usize = 50;

/// A line that reports on what the user just did.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub text: String,
    pub is_error: bool,
    pub offers_undo: bool,
}

#[derive(Clone, Copy)]
pub struct App {
    pub draft: RwSignal<Draft>,
    pub problems: Memo<Problems>,
    /// The last good answer.
    pub solved: Memo<Option<Arc<Case>>>,
    /// The answer that the views work from, which lags only where solving is slow.
    pub studied: Memo<Option<Arc<Case>>>,
    released: RwSignal<Option<Arc<Case>>>,
    pub currency: Memo<String>,
    pub view: Memo<View>,
    pub embedding: StoredValue<Embedding>,
    /// Lasts until another input is changed.
    typing: RwSignal<Option<Typing>>,
    undos: RwSignal<Vec<Draft>>,
    pub message: RwSignal<Option<Message>>,
    pub screen: Screen,
}

impl App {
    pub fn new(embedding: Embedding) -> Self {
        let (draft, embedding) = (RwSignal::new(Draft::default()), StoredValue::new(embedding));
        let currency = Memo::new(move |_| draft.read().get(CURRENCY).trim().chars().take(8).collect::<String>());
        let inputs = Memo::new(move |_| draft.read().only(|key| Draft::is_scenario_key(key) || key == CURRENCY));
        let outcome = Memo::new(move |_| -> Result<Arc<Case>, Problems> {
            Case::solve(inputs.read().scenario()?, currency.get()).map(Arc::new)
        });
        let solved = Memo::new(move |last: Option<&Option<Arc<Case>>>| outcome.get().ok().or_else(|| last?.clone()));
        let released = RwSignal::new(None);
        let studied = Memo::new(move |last: Option<&Option<Arc<Case>>>| {
            let is_due = |case: &Arc<Case>| !case.is_slow() || released.read().as_ref() == Some(case);
            solved.get().filter(is_due).or_else(|| last?.clone())
        });
        let typing = RwSignal::new(None::<Typing>);
        let problems = Memo::new(move |_| match outcome.get() {
            Ok(_) => Problems::default(),
            Err(problems) => blame::explain(problems, &inputs.read(), typing.read().as_ref()),
        });
        let app = Self {
            draft,
            problems,
            typing,
            solved,
            studied,
            released,
            currency,
            view: Memo::new(move |_| embedding.read_value().view(draft.read().get("view"))),
            embedding,
            undos: RwSignal::new(Vec::new()),
            message: RwSignal::new(None),
            screen: Screen::new(),
        };
        effect(move || {
            if let Some(case) = solved.get().filter(|case| case.is_slow() && !case.is_too_slow_to_study_unasked()) {
                host::after("study", 200, move || released.set(Some(case.clone())));
            }
        });
        app
    }

    /// Whether the views are waiting to be asked to catch up with the answer.
    pub fn is_waiting_to_study(self) -> bool {
        self.solved.get().is_some_and(|case| case.is_too_slow_to_study_unasked() && self.studied.get() != Some(case))
    }

    pub fn studying(self, studied: Memo<Option<Arc<Case>>>) -> Self {
        Self { studied, ..self }
    }

    /// For the form, where every box follows the problems and the currency.
    pub fn steadied(self) -> Self {
        let Self { problems, currency, .. } = self;
        Self {
            problems: steady(Box::new(move || problems.get())),
            currency: steady(Box::new(move || currency.get())),
            ..self
        }
    }

    pub fn study(self) {
        self.released.set(self.solved.get_untracked());
    }

    /// The text at `key`, which notifies only when it changes.
    pub fn text(self, key: &str) -> Memo<String> {
        let key = key.to_owned();
        steady(Box::new(move || self.draft.read().get(&key).to_owned()))
    }

    /// The settings that `keep` accepts, so that a view is not worked out again for a change it does not depend on.
    pub fn settings(self, keep: fn(&str) -> bool) -> Memo<Draft> {
        Memo::new(move |_| self.draft.read().only(keep))
    }

    pub fn may_edit(self, key: &str) -> bool {
        self.embedding.read_value().may_edit(key)
    }

    /// Whether a whole other scenario may be loaded.
    pub fn may_load(self) -> bool {
        self.embedding.read_value().editable.is_none()
    }

    fn edited(self, edit: &dyn Fn(&mut Draft)) -> Draft {
        let mut draft = self.draft.get_untracked();
        edit(&mut draft);
        draft
    }

    /// Takes an edit, which may be one of a stream.
    pub fn edit(self, edit: &dyn Fn(&mut Draft)) {
        let is_settled = self.screen.is_settled;
        is_settled.maybe_update(std::mem::take);
        host::after("settle", SETTLE_MILLISECONDS, move || is_settled.set(true));
        self.draft.set(self.edited(edit));
    }

    pub fn set(self, key: &str, text: &str) {
        if !Draft::is_scenario_key(key) {
            self.edit(&|draft| draft.set(key, text));
        } else if self.may_edit(key) {
            self.typing.set(None);
            self.edit(&|draft| layout::type_in(draft, key, text));
        }
    }

    /// As [`Self::set`], for text from the user's own hand, which is then held to account for any new problem.
    pub fn type_in(self, key: &str, text: &str) {
        let earlier = self.typing.get_untracked().filter(|typing| typing.key == key).map(|typing| typing.earlier);
        let earlier = earlier.unwrap_or_else(|| self.problems.get_untracked());
        self.set(key, text);
        if Draft::is_scenario_key(key) {
            self.typing.set(Some(Typing { key: key.to_owned(), earlier }));
        }
    }

    pub fn was_just_typed(self, key: &str) -> bool {
        self.typing.read_untracked().as_ref().is_some_and(|typing| typing.key == key)
    }

    pub fn open(self, view: View) {
        self.set("view", view.key());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Makes a change that can be undone, and says so.
    pub fn change(self, what: &str, edit: &dyn Fn(&mut Draft)) {
        let offers_undo = self.change_quietly(edit);
        self.message.set(Some(Message { text: what.to_owned(), is_error: false, offers_undo }));
    }

    /// As [`Self::change`], for one that is plain to see. False if it changed nothing.
    pub fn change_quietly(self, edit: &dyn Fn(&mut Draft)) -> bool {
        let (before, after) = (self.draft.get_untracked(), self.edited(edit));
        let offers_undo = before != after;
        self.typing.set(None);
        self.draft.set(after);
        if offers_undo {
            self.undos.update(|undos| {
                undos.drain(..undos.len().saturating_sub(MOST_UNDOS - 1));
                undos.push(before);
            });
        }
        self.message.set(None);
        offers_undo
    }

    pub fn load(self, what: &str, scenario: &Scenario) {
        if self.may_load() {
            self.change(what, &|draft| {
                draft.load_scenario(scenario);
                [START, SHOWN].into_iter().for_each(|key| draft.set(key, ""));
            });
        } else {
            self.complain("This example’s inputs are fixed, so another scenario cannot be loaded here.".to_owned());
        }
    }

    /// Takes a value picked on a chart.
    pub fn adopt(self, field: Field, value: f64) {
        self.adopt_all(&[(field, value)]);
    }

    /// Takes several as one change, each in the unit of its box.
    pub fn adopt_all(self, values: &[(Field, f64)]) {
        let (mut draft, mut said) = (self.draft.get_untracked(), Vec::new());
        for (field, value) in values.iter().filter(|(field, _)| self.may_edit(&field.path())) {
            let (key, measure) = (field.path(), Measure::of(&draft, &field.path(), None));
            let text = measure.spell(digits::round_to(value / measure.size(&draft), 5));
            let is_renamed = text.contains(' ') || key == LEAD_TIME;
            let label = label_in(&draft, &key).filter(|_| is_renamed).unwrap_or_else(|| field.label());
            said.push(format!("{label} is now {text}."));
            layout::type_in(&mut draft, &key, &text);
        }
        if !said.is_empty() {
            self.change(&said.join(" "), &|current| current.clone_from(&draft));
        }
    }

    pub fn can_undo(self) -> bool {
        !self.undos.read().is_empty()
    }

    pub fn undo(self) {
        let Some(mut before) = self.undos.write().pop() else { return };
        before.set("view", self.view.get_untracked().key());
        self.typing.set(None);
        self.draft.set(before);
        self.say("Undone.");
    }

    /// Undoing must not carry one person's scenario into another's work.
    pub fn forget_undos(self) {
        self.undos.set(Vec::new());
        self.typing.set(None);
        self.message.set(None);
    }

    pub fn say(self, text: &str) {
        self.message.set(Some(Message { text: text.to_owned(), is_error: false, offers_undo: false }));
    }

    pub fn complain(self, text: String) {
        self.message.set(Some(Message { text, is_error: true, offers_undo: false }));
    }
}
