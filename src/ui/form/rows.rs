//! The control for each input.

use super::bound::{choice, tick};
use super::entry::Entry;
use super::number_box::menu;
use super::remarks::{help, remark};
use super::stages::stages;
use super::variation::variation;
use crate::format::draft::VARIATION;
use crate::model::{Absent, Field};
use crate::ui::host;
use crate::ui::parts::widgets::{choices, group, text_box};
use crate::ui::state::keys::{CYCLE_SERVICE, FILL_RATE, Kind, OTHERS, help_for};
use crate::ui::state::{App, layout};
use leptos::prelude::*;
use std::sync::Arc;

pub fn row(app: App, key: &'static str) -> Vec<AnyView> {
    match (Field::find(key), OTHERS.iter().find(|other| other.key == key)) {
        (Some(field), _) if key == VARIATION => vec![variation(app, field)],
        (Some(field), _) => {
            let is_explored = !matches!(field.parameter.absent, Absent::Free | Absent::Like(_));
            vec![Entry::of_field(app, field).draw(app, is_explored || !app.may_load())]
        }
        (_, Some(other)) => {
            let explained = |control: AnyView| {
                let [ask, answer] = help(key, other.label, help_for(key));
                group("explained", vec![control, ask, answer])
            };
            let control = match other.kind {
                Kind::Choice(list) => explained(choice(app, key, other.label, move || choices(list))),
                Kind::Tick => explained(tick(app, key, other.label)),
                Kind::Text => {
                    text_box(key, other.label, app.text(key).into(), Arc::new(move |text| app.set(key, &text)))
                }
                Kind::Components => stages(app),
            };
            vec![control, remark(app, key, app.problems.into(), None)]
        }
        _ => Vec::new(),
    }
}

/// As [`row`], but a service target comes with the choice of how it is measured.
pub fn main_row(app: App, key: &'static str) -> Vec<AnyView> {
    let Some(field) = Field::find(key).filter(|_| [FILL_RATE, CYCLE_SERVICE].contains(&key)) else {
        return row(app, key);
    };
    let entry = Entry { label: "Service target".to_owned(), help: help_for("service"), ..Entry::of_field(app, field) };
    let list = Memo::new(|_| choices(&[(FILL_RATE, "% fill rate"), (CYCLE_SERVICE, "% of cycles")]));
    let chosen = move |measure: &str| {
        app.edit(&|draft| layout::change_measure(draft, measure));
        host::focus_on("[name='service.unit']");
    };
    let measures = menu("service", "the service target", list, key.into(), Arc::new(chosen));
    vec![entry.row(app, vec![entry.input(entry.number_box(app), false), measures])]
}
