//! A box for one number, with its label, unit and remarks.

use super::number_box::{NumberBox, unit_menu};
use super::remarks::{help, remark};
use super::slider::slider;
use crate::Problems;
use crate::format::draft::{CURRENCY, DEMAND, Draft, SHORTAGE};
use crate::model::digits::figure;
use crate::model::{Absent, Field, Unit};
use crate::ui::parts::widgets::symbol;
use crate::ui::state::App;
use crate::ui::state::keys::{LEAD_TIME, help_for, label_in, label_of};
use crate::ui::state::measures::Measure;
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
        let (parameter, key) = (field.parameter, field.path());
        let placeholder = move || match parameter.absent {
            _ if parameter.path == SHORTAGE => "none".to_owned(),
            _ if parameter.path == DEMAND => middle_week(&app.draft.read()).unwrap_or_default(),
            Absent::Required if parameter.path.ends_with("minimum_days") => "same".to_owned(),
            Absent::Required => String::new(),
            Absent::Zero => "0".to_owned(),
            Absent::Like(path) => {
                let draft = app.draft.read();
                Measure::of(&draft, path, None).show(&draft, path)
            }
            Absent::Free => "none".to_owned(),
        };
        let unit = move || match parameter.unit {
            Unit::Money(_) => parameter.unit.describe(&app.currency.read()),
            _ => parameter.unit.describe(""),
        };
        Self {
            label: label_in(&app.draft.read_untracked(), &key).unwrap_or_default(),
            symbol: if key == LEAD_TIME { "L" } else { parameter.symbol },
            unit: Signal::derive(unit),
            help: help_for(&key),
            placeholder: Signal::derive(placeholder),
            problems: app.problems.into(),
            key,
        }
    }

    /// One of a view's own settings.
    pub fn of_setting(key: &str, unit: &'static str, problems: Signal<Problems>) -> Self {
        let label = label_of(key).unwrap_or_default();
        Self { key: key.to_owned(), label, symbol: "", unit: unit.into(), help: "", placeholder: "".into(), problems }
    }

    pub fn draw(self, app: App, has_slider: bool) -> AnyView {
        let number = self.number_box(app);
        let (unit, measure) = (self.unit, number.measure);
        let menu = unit_menu(number, &self.label).unwrap_or_else(|| {
            let words = move || match unit.get() {
                words if measure.get() == Measure::Percent && !words.contains('%') => "%".to_owned(),
                words => words,
            };
            view! { <span class="unit" id=format!("{}-unit", self.key)>{words}</span> }.into_any()
        });
        let slider = Field::find(&self.key).filter(|_| has_slider).map(|field| slider(app, field, measure));
        let controls = vec![self.input(number, false), menu, slider.into_any()];
        self.row(app, controls)
    }

    pub(super) fn number_box(&self, app: App) -> NumberBox {
        NumberBox::new(app, &self.key)
    }

    /// The label, help and remarks round `controls`.
    pub(super) fn row(&self, app: App, controls: Vec<AnyView>) -> AnyView {
        let [ask, answer] = help(&self.key, &self.label, self.help);
        view! {
            <div class="field">
                <div class="name">
                    <label for=self.key.clone()>{self.label.clone()} " " {symbol(self.symbol)}</label>
                    {ask}
                </div>
                {controls}
                {answer}
                {remark(app, &self.key, self.problems, None)}
            </div>
        }
        .into_any()
    }

    /// A box in a table has no label beside it, so it carries its own.
    pub(super) fn input(&self, number: NumberBox, is_in_table: bool) -> AnyView {
        let (key, problems, app) = (number.key, self.problems, number.app);
        let is_invalid = move || problems.read().about(&key.read_value()).map(|_| "true");
        let described = match is_in_table {
            true => format!("{}-remark", self.key),
            false => format!("{0}-remark {0}-unit {0}-help", self.key),
        };
        let placeholder = self.placeholder;
        let is_priced = Field::find(&self.key).is_some() && !app.embedding.read_value().is_embedded;
        let typed = move |event: web_sys::Event| {
            let text = event_target_value(&event);
            number.take(&text);
            // “€4” says which currency the user thinks in.
            if let Some(sign) = number.currency_sign(&text).filter(|_| is_priced) {
                app.set(CURRENCY, &sign);
            }
        };
        view! {
            <input
                type="text"
                inputmode="decimal"
                autocomplete="off"
                spellcheck="false"
                node_ref=number.element
                id=self.key.clone()
                name=self.key.clone()
                aria-label=is_in_table.then(|| self.label.clone())
                aria-describedby=described
                aria-invalid=is_invalid
                readonly=!app.may_edit(&self.key)
                placeholder=move || placeholder.get().trim_end_matches('%').to_owned()
                on:input=typed
                on:focus=move |_| number.is_focused.set(true)
                on:blur=move |_| number.leave()
            />
        }
        .into_any()
    }
}

fn middle_week(draft: &Draft) -> Option<String> {
    Some(format!("{}/wk", figure(draft.implied(DEMAND)? / 52.0, 3)))
}
