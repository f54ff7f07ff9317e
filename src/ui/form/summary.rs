//! The inputs as a table, to read rather than change.

use crate::model::Field;
use crate::ui::parts::blocks::{Block, Row, Table, blocks};
use crate::ui::state::App;
use crate::ui::state::keys::{label_in, label_of, shown_inputs};
use leptos::prelude::*;

/// Lists those that `keep` accepts.
pub fn inputs_table(app: App, keep: fn(App, &str) -> bool) -> AnyView {
    blocks(move || {
        let (mut table, draft) = (Table::new("Inputs", &["Input", "Value", "Unit"]), app.draft.read());
        for (key, text) in shown_inputs(&draft).into_iter().filter(|(key, _)| keep(app, key)) {
            // A value with words of its own needs no unit, nor a label that names another.
            let is_worded = text.contains(|letter: char| letter.is_alphabetic() && letter != 'e');
            let field = Field::find(&key).filter(|_| !is_worded);
            let unit = field.map(|field| field.parameter.unit.describe(&app.currency.read())).unwrap_or_default();
            let unit = unit.strip_prefix('%').unwrap_or(&unit).to_owned();
            let label = if is_worded || draft.components() == 1 && key.starts_with("lead_time.") {
                label_in(&draft, &key)
            } else {
                label_of(&key)
            };
            table.rows.push(Row::led(label.unwrap_or_default(), vec![text, unit]));
        }
        vec![Block::Table(table)]
    })
}
