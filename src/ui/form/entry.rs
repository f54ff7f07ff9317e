//! A box for one number. It keeps the text as typed, and says how it was read or why it was not.

use super::slider::slider;
use crate::Problems;
use crate::model::{Absent, Field};
use crate::ui::parts::widgets::symbol;
use crate::ui::state::App;
use crate::ui::state::keys::label_of;
use leptos::prelude::*;

pub struct Entry {
    pub key: String,
    pub label: String,
    pub symbol: &'static str,
    pub unit: Signal<String>,
    pub help: &'static str,
    /// What a blank box stands for.
    pub placeholder: Signal<String>,
    pub problems: Signal<Problems>,
}

impl Entry {
    pub fn of_field(app: App, field: Field) -> Self {
        let parameter = field.parameter;
        let placeholder = move || match parameter.absent {
            Absent::Required => String::new(),
            Absent::Zero => "0".to_owned(),
            Absent::Like(path) => app.draft.read().get(path).to_owned(),
            Absent::Free => "none".to_owned(),
        };
        Self {
            key: field.path(),
            label: field.label(),
            symbol: parameter.symbol,
            unit: Signal::derive(move || parameter.unit.describe(&app.currency.read())),
            help: parameter.help,
            placeholder: Signal::derive(placeholder),
            problems: app.problems.into(),
        }
    }

    /// One of a view's own settings.
    pub fn of_setting(key: &str, unit: &'static str, problems: Signal<Problems>) -> Self {
        let label = label_of(key).unwrap_or_default();
        Self { key: key.to_owned(), label, symbol: "", unit: unit.into(), help: "", placeholder: "".into(), problems }
    }

    /// The box with its label, help and remarks.
    pub fn draw(self, app: App, has_slider: bool) -> AnyView {
        let [ask, answer] = help(&self.key, &self.label, self.help);
        let key = self.key.clone();
        let slider = Field::find(&key).filter(|_| has_slider).map(|field| slider(app, field));
        view! {
            <div class="field">
                <label for=key>
                    {self.label.clone()} " " {symbol(self.symbol)} " " <span class="unit">{self.unit}</span>
                </label>
                {ask}
                {slider}
                {self.input(app, false)}
                {answer}
                {self.remark(app, false)}
            </div>
        }
        .into_any()
    }

    /// A box in a table has no label beside it, so it carries its own.
    pub fn input(&self, app: App, is_in_table: bool) -> AnyView {
        let (key, problems, text) = (StoredValue::new(self.key.clone()), self.problems, app.text(&self.key));
        let is_invalid = move || problems.read().about(&key.read_value()).map(|_| "true");
        let described =
            if is_in_table { format!("{}-remark", self.key) } else { format!("{0}-remark {0}-help", self.key) };
        view! {
            <input
                type="text"
                inputmode="decimal"
                autocomplete="off"
                spellcheck="false"
                id=self.key.clone()
                name=self.key.clone()
                aria-label=is_in_table.then(|| self.label.clone())
                aria-describedby=described
                aria-invalid=is_invalid
                readonly=!app.may_edit(&self.key)
                placeholder=self.placeholder
                prop:value=text
                on:input=move |event| app.set(&key.read_value(), &event_target_value(&event))
            />
        }
        .into_any()
    }

    /// What is wrong with the box, or else how an unclear spelling was read.
    pub fn remark(&self, app: App, is_in_table: bool) -> AnyView {
        let (key, problems, label) = (self.key.clone(), self.problems, self.label.clone());
        let (text, swept) = (app.text(&key), key.starts_with("sweep.").then(|| app.text("sweep.input")));
        let remark = Memo::new(move |_| {
            // Only these bear on how the box is read, so an edit elsewhere does not read it again.
            // They are read, since a memo that is only tracked never runs.
            [text, app.currency].iter().chain(&swept).for_each(|memo| drop(memo.read()));
            let reading = || app.draft.read_untracked().typed(&key).ok()??.reading.map(|reading| (reading, "remark"));
            let (text, class) = problems
                .read()
                .about(&key)
                .map(|problem| (problem.message.clone(), "remark is-error"))
                .or_else(reading)
                .unwrap_or_default();
            (if is_in_table && !text.is_empty() { format!("{label}: {text}") } else { text }, class)
        });
        remark_line(format!("{}-remark", self.key), remark)
    }
}

/// A button, if there is help to give, and the line that it shows.
pub(super) fn help(key: &str, label: &str, text: &'static str) -> [AnyView; 2] {
    let (is_shown, name) = (RwSignal::new(false), format!("About {label}"));
    let expanded = move || if is_shown.get() { "true" } else { "false" };
    let button = (!text.is_empty()).then(|| {
        view! {
            <button
                type="button"
                class="help"
                aria-label=name
                aria-expanded=expanded
                on:click=move |_| is_shown.set(!is_shown.get())
            >
                "?"
            </button>
        }
    });
    [
        button.into_any(),
        view! {
            <p class="aside" id=format!("{key}-help") hidden=move || !is_shown.get()>
                {text}
            </p>
        }
        .into_any(),
    ]
}

/// The problem with an input that is not a number, if it has one.
pub(super) fn complaint(problems: Signal<Problems>, key: String) -> AnyView {
    let id = format!("{key}-remark");
    remark_line(
        id,
        Memo::new(move |_| {
            (problems.read().about(&key).map(|problem| problem.message.clone()).unwrap_or_default(), "remark is-error")
        }),
    )
}

fn remark_line(id: String, remark: Memo<(String, &'static str)>) -> AnyView {
    view! {
        <p id=id class=move || remark.read().1 hidden=move || remark.read().0.is_empty()>
            {move || remark.get().0}
        </p>
    }
    .into_any()
}
