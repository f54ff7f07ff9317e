//! The inputs, laid out from the library's table of parameters.

mod bound;
mod entry;
mod lead_time;
mod slider;

pub use bound::{choice, choice_with, tick};
pub use entry::Entry;

use crate::format::draft::{self, CURRENCY};
use crate::format::presets::PRESETS;
use crate::model::Field;
use crate::ui::parts::blocks::{Block, Row, Table, blocks};
use crate::ui::parts::reactive::{following, steady, when};
use crate::ui::parts::widgets::{Select, choices, details, fold, group, text_box};
use crate::ui::state::App;
use crate::ui::state::keys::{Kind, OTHERS, help_for, is_in_use, is_switch, label_of, shown_inputs};
use leptos::prelude::*;
use std::sync::Arc;

/// Each group's title, whether it starts open, and its keys. A star marks the inputs that get a slider.
const GROUPS: [(&str, bool, &str); 9] = [
    ("Demand", true, "*demand.per_year *demand.sd_per_week demand.distribution"),
    (
        "Retailer",
        true,
        "*retailer.order_cost *retailer.unit_cost *retailer.holding_rate *retailer.shortage_cost \
         *retailer.lost_sale_cost",
    ),
    ("Lead time", true, "lead_time.components"),
    (
        "Manufacturer",
        true,
        "manufacturer *manufacturer.production_per_year *manufacturer.setup_cost *manufacturer.unit_cost \
         *manufacturer.holding_rate",
    ),
    (
        "Customers who wait",
        true,
        "backorders.model *backorders.alpha *backorders.theta *backorders.epsilon *backorders.fraction",
    ),
    (
        "Trade credit",
        true,
        "*credit.period_years *credit.earn_rate *credit.pay_rate credit.manufacturer_rate retailer.selling_price \
         credit.formula",
    ),
    (
        "Limits and service targets",
        false,
        "limits.cycle_service limits.fill_rate limits.min_order limits.max_order limits.pack_size limits.whole_units \
         limits.shipments limits.lead_time_days",
    ),
    ("Late deliveries", false, "*lead_time.sd_days"),
    ("Name and currency", false, "name currency"),
];

#[component]
pub fn Form(app: App) -> impl IntoView {
    let (app, is_limited) = (app.steadied(), !app.may_load());
    let switches = steady(Box::new(move || app.draft.read().only(is_switch)));
    let mut parts: Vec<AnyView> = (!is_limited).then(|| presets(app)).into_iter().collect();
    for (title, starts_open, keys) in GROUPS {
        let keys = move || keys.split(' ').map(|key| (key.trim_start_matches('*'), key.starts_with('*')));
        let is_offered = |key: &str| {
            !is_limited
                || (key != CURRENCY && app.may_edit(key))
                || (key == draft::COMPONENTS && lead_time::has_editable_part(app))
        };
        let controls: Vec<AnyView> = keys()
            .filter(|(key, _)| is_offered(key))
            .map(|(key, has_slider)| {
                when(move || is_in_use(&switches.read(), key), move || control(app, key, has_slider || is_limited))
            })
            .collect();
        if is_limited {
            parts.extend(controls);
            continue;
        }
        // A folded group says when something in it is at work.
        let counted = move || {
            let draft = app.draft.read();
            let is_set =
                |key: &str| key.contains('.') && is_in_use(&draft, key) && !["", "0"].contains(&draft.get(key).trim());
            let set = keys().filter(|(key, _)| is_set(key)).count();
            if set == 0 { title.to_owned() } else { format!("{title} ({set} set)") }
        };
        let title = if starts_open { title.into() } else { Signal::derive(counted) };
        parts.push(details(title, RwSignal::new(starts_open), group("fields", controls)));
    }
    if is_limited {
        parts.push(fold(|| "Fixed inputs".to_owned(), move || vec![inputs_table(app, |app, key| !app.may_edit(key))]));
    }
    view! {
        <section
            class="inputs"
            class:is-limited=is_limited
            id="inputs"
            tabindex="-1"
            aria-label=if app.embedding.read_value().is_embedded { "Lotwise inputs" } else { "Inputs" }
        >
            {parts}
        </section>
    }
}

fn control(app: App, key: &'static str, has_slider: bool) -> Vec<AnyView> {
    match (Field::find(key), OTHERS.iter().find(|other| other.key == key)) {
        (Some(field), _) => vec![Entry::of_field(app, field).draw(app, has_slider)],
        (_, Some(other)) => {
            let control = match other.kind {
                Kind::Choice(list) => {
                    let [ask, answer] = entry::help(key, other.label, help_for(key));
                    group("explained", vec![choice(app, key, other.label, move || choices(list)), ask, answer])
                }
                Kind::Tick => tick(app, key, other.label),
                Kind::Text => {
                    text_box(key, other.label, app.text(key).into(), Arc::new(move |text| app.set(key, &text)))
                }
                Kind::Components => lead_time::components(app),
            };
            vec![control, entry::complaint(app.problems.into(), key.to_owned())]
        }
        _ => Vec::new(),
    }
}

/// Shows the example that the inputs match, if any.
fn presets(app: App) -> AnyView {
    let scenarios: Vec<_> = PRESETS.iter().map(|preset| preset.scenario().ok()).collect();
    let current = Memo::new(move |_| {
        let case = app.solved.get().filter(|_| app.problems.read().0.is_empty())?;
        scenarios.iter().position(|scenario| scenario.as_ref() == Some(&case.scenario))
    });
    let chosen = Arc::new(move |label: &str| {
        if let Some(Ok(scenario)) = PRESETS.iter().find(|preset| preset.label == label).map(|preset| preset.scenario())
        {
            app.load(&format!("Loaded “{label}”."), &scenario);
        }
    });
    following(move || {
        let labels = PRESETS.iter().map(|preset| (preset.label, preset.label));
        let own = current.get().is_none().then_some(("", "Your own inputs"));
        let (choices, value) = (
            choices(&own.into_iter().chain(labels).collect::<Vec<_>>()),
            current.get().map_or("", |index| PRESETS[index].label).to_owned(),
        );
        vec![
            Select {
                name: "preset".to_owned(),
                label: "Example".to_owned(),
                choices,
                value,
                class: "choice preset",
                chosen: chosen.clone(),
            }
            .draw(),
        ]
    })
}

/// The inputs that `keep` accepts, to read rather than change.
pub fn inputs_table(app: App, keep: fn(App, &str) -> bool) -> AnyView {
    blocks(move || {
        let mut table = Table::new("Inputs", &["Input", "Value", "Unit"]);
        for (key, text) in shown_inputs(&app.draft.read()).into_iter().filter(|(key, _)| keep(app, key)) {
            let unit =
                Field::find(&key).map(|field| field.parameter.unit.describe(&app.currency.read())).unwrap_or_default();
            let unit = unit.strip_prefix('%').unwrap_or(&unit).to_owned();
            table.rows.push(Row::led(label_of(&key).unwrap_or_default(), vec![text, unit]));
        }
        vec![Block::Table(table)]
    })
}
