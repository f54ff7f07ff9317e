//! The page's state. The draft is the only source; the answer and everything else follow from it.

use super::embedding::Embedding;
use super::views::View;
use super::widgets::{effect, steady};
use super::{bridge, host};
use crate::format::draft::{CURRENCY, Draft, spell};
use crate::model::{Field, Inputs, digits};
use crate::solve::solve_and_effort;
use crate::{Problems, Scenario, Solution};
use leptos::prelude::*;
use std::sync::Arc;

/// A view solves a few hundred neighbours of the scenario. Past this many evaluations of the loss function for one
/// solve, it waits for a pause in the editing; past the second figure, until it is asked.
const LIVE_EFFORT: u32 = 600;
const UNASKED_EFFORT: u32 = 30_000;
const SETTLE_MILLISECONDS: u32 = 120;
const MOST_UNDOS: usize = 50;

/// A scenario with its answer.
#[derive(Debug, PartialEq)]
pub struct Case {
    pub scenario: Scenario,
    pub best: Solution,
    pub currency: String,
    effort: u32,
}

impl Case {
    pub fn is_slow(&self) -> bool {
        self.effort > LIVE_EFFORT
    }

    pub fn money(&self, amount: f64) -> String {
        digits::money(amount, &self.currency)
    }

    pub fn cents(&self, amount: f64) -> String {
        digits::cents(amount, &self.currency)
    }
}

/// A line that reports on what the user just did.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub text: String,
    pub is_error: bool,
    pub offers_undo: bool,
}

/// What to show when the browser may refuse to copy or save it.
#[derive(Clone, Debug, PartialEq)]
pub enum Handout {
    Text(String),
    /// A data URL.
    Picture(String),
    /// Something that only a tab of its own can save.
    Binary,
}

/// Everything that a view can do to the page.
pub enum Command {
    Edit(Draft),
    /// An edit that can be undone, with what to say about it.
    Change(Draft, String),
    Complain(String),
    HandOut(Handout),
}

#[derive(Clone, Copy)]
pub struct App {
    /// Whether this is the second program's copy: see [`bridge`].
    is_mirror: bool,
    pub draft: RwSignal<Draft>,
    pub problems: Memo<Problems>,
    /// The last good answer.
    pub solved: Memo<Option<Arc<Case>>>,
    /// The answer that the views work from, which lags only where solving is slow.
    pub studied: Memo<Option<Arc<Case>>>,
    released: RwSignal<Option<Arc<Case>>>,
    /// False while edits keep coming.
    pub is_settled: RwSignal<bool>,
    pub currency: Memo<String>,
    pub view: Memo<View>,
    pub embedding: StoredValue<Embedding>,
    undos: RwSignal<Vec<Draft>>,
    pub message: RwSignal<Option<Message>>,
    pub handout: RwSignal<Option<Handout>>,
    /// Also notifies when the theme or the pixel ratio changes.
    pub is_printing: RwSignal<bool>,
}

impl App {
    pub fn new(embedding: Embedding, is_mirror: bool) -> Self {
        let (draft, embedding) = (RwSignal::new(Draft::default()), StoredValue::new(embedding));
        let currency = Memo::new(move |_| draft.read().get(CURRENCY).trim().chars().take(8).collect::<String>());
        let inputs = Memo::new(move |_| draft.read().only(|key| Draft::is_scenario_key(key) || key == CURRENCY));
        let outcome = Memo::new(move |_| -> Result<Arc<Case>, Problems> {
            let scenario = inputs.read().scenario()?;
            let (best, effort) = solve_and_effort(&scenario)?;
            Ok(Arc::new(Case { scenario, best, currency: currency.get(), effort }))
        });
        let solved = Memo::new(move |last: Option<&Option<Arc<Case>>>| outcome.get().ok().or_else(|| last?.clone()));
        let released = RwSignal::new(None);
        let studied = Memo::new(move |last: Option<&Option<Arc<Case>>>| {
            let is_due = |case: &Arc<Case>| !case.is_slow() || released.read().as_ref() == Some(case);
            solved.get().filter(is_due).or_else(|| last?.clone())
        });
        let app = Self {
            is_mirror,
            draft,
            problems: Memo::new(move |_| outcome.get().err().unwrap_or_default()),
            solved,
            studied,
            released,
            is_settled: RwSignal::new(true),
            currency,
            view: Memo::new(move |_| embedding.read_value().view(draft.read().get("view"))),
            embedding,
            undos: RwSignal::new(Vec::new()),
            message: RwSignal::new(None),
            handout: RwSignal::new(None),
            is_printing: RwSignal::new(false),
        };
        effect(move || {
            if let Some(case) =
                solved.get().filter(|case| !is_mirror && case.is_slow() && case.effort <= UNASKED_EFFORT)
            {
                host::after("study", 200, move || released.set(Some(case.clone())));
            }
        });
        app
    }

    /// Whether the views are waiting to be asked to catch up with the answer.
    pub fn is_waiting_to_study(self) -> bool {
        self.solved.get().is_some_and(|case| case.effort > UNASKED_EFFORT && self.studied.get() != Some(case))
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

    /// Takes an edit, which may be one of a stream.
    pub fn take(self, draft: Draft) {
        self.is_settled.maybe_update(std::mem::take);
        host::after(if self.is_mirror { "settle mirror" } else { "settle" }, SETTLE_MILLISECONDS, move || {
            self.is_settled.set(true)
        });
        self.draft.set(draft);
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

    pub fn run(self, command: Command) {
        if self.is_mirror {
            bridge::send(&command);
        }
        match command {
            Command::Edit(draft) => self.take(draft),
            Command::Change(draft, text) => {
                let before = std::mem::replace(&mut *self.draft.write(), draft);
                let offers_undo = before != *self.draft.read_untracked();
                if offers_undo {
                    self.undos.update(|undos| {
                        undos.drain(..undos.len().saturating_sub(MOST_UNDOS - 1));
                        undos.push(before);
                    });
                }
                self.message.set(Some(Message { text, is_error: false, offers_undo }));
            }
            Command::Complain(text) => self.message.set(Some(Message { text, is_error: true, offers_undo: false })),
            Command::HandOut(handout) => self.handout.set(Some(handout)),
        }
    }

    fn edited(self, edit: &dyn Fn(&mut Draft)) -> Draft {
        let mut draft = self.draft.get_untracked();
        edit(&mut draft);
        draft
    }

    pub fn edit(self, edit: &dyn Fn(&mut Draft)) {
        self.run(Command::Edit(self.edited(edit)));
    }

    pub fn set(self, key: &str, text: &str) {
        if self.may_edit(key) {
            self.edit(&|draft| draft.set(key, text));
        }
    }

    /// Makes a change that can be undone, and says so.
    pub fn change(self, what: &str, edit: &dyn Fn(&mut Draft)) {
        self.run(Command::Change(self.edited(edit), what.to_owned()));
    }

    pub fn load(self, what: &str, inputs: &Inputs) {
        if self.may_load() {
            self.change(what, &|draft| draft.load(inputs));
        } else {
            self.complain("This example’s inputs are fixed, so another scenario cannot be loaded here.".to_owned());
        }
    }

    /// Takes a value picked on a chart.
    pub fn adopt(self, field: Field, value: f64) {
        let text = spell(digits::round_to(value, 5), field.parameter.unit.is_percent());
        if self.may_edit(&field.path()) {
            self.change(&format!("{} is now {text}.", field.label()), &|draft| draft.set(&field.path(), &text));
        }
    }

    pub fn can_undo(self) -> bool {
        !self.undos.read().is_empty()
    }

    pub fn undo(self) {
        let Some(mut before) = self.undos.write().pop() else { return };
        before.set("view", self.view.get_untracked().key());
        self.draft.set(before);
        self.say("Undone.");
    }

    /// Undoing must not carry one person's scenario into another's work.
    pub fn forget_undos(self) {
        self.undos.set(Vec::new());
        self.message.set(None);
    }

    pub fn say(self, text: &str) {
        self.message.set(Some(Message { text: text.to_owned(), is_error: false, offers_undo: false }));
    }

    pub fn complain(self, text: String) {
        self.run(Command::Complain(text));
    }
}
