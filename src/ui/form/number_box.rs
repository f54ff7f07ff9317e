//! Keeps a box and its unit in step with the draft, without disturbing what is being typed.

use crate::format::draft::{CURRENCY, HOLDING, PRICE};
use crate::format::number::CURRENCY_SIGNS;
use crate::model::digits::round_to;
use crate::model::{Field, Unit};
use crate::ui::parts::reactive::{effect, following};
use crate::ui::parts::widgets::{Choices, Select};
use crate::ui::state::App;
use crate::ui::state::measures::Measure;
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct NumberBox {
    pub app: App,
    pub key: StoredValue<String>,
    pub element: NodeRef<leptos::html::Input>,
    pub measure: RwSignal<Measure>,
    pub is_focused: RwSignal<bool>,
    /// Without a unit beside it, the box keeps whatever words it was given.
    has_menu: StoredValue<bool>,
}

impl NumberBox {
    pub fn new(app: App, key: &str) -> Self {
        let measure = RwSignal::new(Measure::of(&app.draft.read_untracked(), key, None));
        let (text, swept) =
            (app.text(key), key.starts_with("sweep.").then(|| app.settings(|key| key.starts_with("sweep."))));
        let (key, element) = (StoredValue::new(key.to_owned()), NodeRef::<leptos::html::Input>::new());
        let has_menu = StoredValue::new(true);
        effect(move || {
            // They are read, since a memo that is only tracked never runs.
            drop((text.read(), swept.map(|swept| swept.read())));
            let (draft, key) = (app.draft.read_untracked(), key.read_value());
            let now = match has_menu.get_value() {
                true => Measure::of(&draft, &key, Some(measure.get_untracked())),
                false => Measure::Plain,
            };
            measure.maybe_update(|last| std::mem::replace(last, now) != now);
            if let Some(input) = element.get().filter(|input| now.join(&key, &input.value()) != draft.get(&key)) {
                input.set_value(&now.show(&draft, &key));
            }
        });
        Self { app, key, element, measure, is_focused: RwSignal::new(false), has_menu }
    }

    pub fn without_menu(self) -> Self {
        self.has_menu.set_value(false);
        self
    }

    pub fn take(self, typed: &str) {
        let key = self.key.get_value();
        self.app.type_in(&key, &self.measure.get_untracked().join(&key, typed));
    }

    /// Words that were typed move to the unit beside the box.
    pub fn leave(self) {
        let (Some(input), Some(measure)) =
            (self.element.try_get_untracked().flatten(), self.measure.try_get_untracked())
        else {
            return;
        };
        input.set_value(&measure.show(&self.app.draft.read_untracked(), &self.key.read_value()));
        self.is_focused.set(false);
    }

    /// The sign in an amount of money, unless the currency already has it.
    pub fn currency_sign(self, typed: &str) -> Option<String> {
        let key = self.key.get_value();
        let is_money = key == HOLDING || matches!(Field::find(&key)?.parameter.unit, Unit::Money(_));
        let sign = typed.chars().find(|sign| is_money && CURRENCY_SIGNS.contains(*sign))?;
        (!self.app.draft.read_untracked().get(CURRENCY).contains(sign)).then(|| sign.to_string())
    }

    /// A number that was just typed was meant in the new unit. Any other keeps its value.
    pub fn change_measure(self, measure: Measure) {
        let (app, key, old) = (self.app, self.key.get_value(), self.measure.get_untracked());
        let draft = app.draft.get_untracked();
        self.measure.set(measure);
        let Ok(Some(value)) = draft.number(&key) else { return };
        let shown = old.show(&draft, &key);
        if (app.was_just_typed(&key) && !shown.contains([' ', '-'])) || (key == HOLDING && draft.get(PRICE).is_empty())
        {
            app.type_in(&key, &measure.join(&key, shown.trim_matches(|sign| CURRENCY_SIGNS.contains(sign))));
        } else {
            app.set(&key, &measure.spell(round_to(value / measure.size(&draft), 5)));
        }
    }

    pub fn choices(self) -> Choices {
        let all = Measure::all(&self.app.draft.read_untracked(), &self.key.read_value());
        all.iter().map(|measure| (name(*measure), measure.label(&self.app.currency.read()))).collect()
    }

    pub fn choose(self, chosen: &str) {
        let all = Measure::all(&self.app.draft.read_untracked(), &self.key.read_value());
        all.into_iter().filter(|measure| name(*measure) == chosen).for_each(|measure| self.change_measure(measure));
    }
}

pub fn name(measure: Measure) -> String {
    measure.ending().trim().to_owned()
}

/// None for a box that has only one unit.
pub fn unit_menu(number: NumberBox, label: &str) -> Option<AnyView> {
    let list = Memo::new(move |_| number.choices());
    let (value, chosen) =
        (Signal::derive(move || name(number.measure.get())), Arc::new(move |it: &str| number.choose(it)));
    (list.read_untracked().len() > 1).then(|| menu(&number.key.read_value(), label, list, value, chosen))
}

/// A choice of unit for the box at `key`.
pub fn menu(
    key: &str,
    label: &str,
    list: Memo<Choices>,
    value: Signal<String>,
    chosen: Arc<dyn Fn(&str) + Send + Sync>,
) -> AnyView {
    let (name, label) = (format!("{key}.unit"), format!("Unit of {}", label.to_ascii_lowercase()));
    following(move || {
        let (name, label, chosen) = (name.clone(), label.clone(), chosen.clone());
        vec![Select { name, label, choices: list.get(), value: String::new(), class: "bare", chosen }.following(value)]
    })
}
