//! The inputs that are not numbers, and which inputs matter in a draft.

use crate::format::draft::{self, Draft, ON};
use crate::model::{Field, PARAMETERS, Problem};

#[derive(Clone, Copy)]
pub enum Kind {
    Choice(&'static [(&'static str, &'static str)]),
    Tick,
    Text,
    Components,
}

pub struct Other {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
}

pub const OTHERS: [Other; 8] = [
    Other { key: draft::NAME, label: "Name", kind: Kind::Text },
    Other {
        key: draft::DISTRIBUTION,
        label: "Demand model",
        kind: Kind::Choice(&[
            ("normal", "Normal"),
            ("distribution_free", "Distribution-free (worst case)"),
            ("gamma", "Gamma (lumpy, never negative)"),
        ]),
    },
    Other { key: draft::MANUFACTURER, label: "Plan together with a manufacturer", kind: Kind::Tick },
    Other { key: draft::COMPONENTS, label: "Lead-time components", kind: Kind::Components },
    Other {
        key: draft::BACKORDER_MODEL,
        label: "In a shortage",
        kind: Kind::Choice(&[
            ("hyperbolic", "Fewer wait: hyperbolic"),
            ("exponential", "Fewer wait: exponential"),
            ("fixed", "A fixed share waits"),
            (draft::NOBODY_WAITS, "Nobody waits (α or ε = ∞)"),
        ]),
    },
    Other {
        key: draft::CREDIT_FORMULA,
        label: "Credit formula",
        kind: Kind::Choice(&[("published", "Published"), ("extended", "Extended (long credit)")]),
    },
    Other { key: draft::WHOLE_UNITS, label: "Whole units and whole days", kind: Kind::Tick },
    Other { key: draft::CURRENCY, label: "Currency symbol", kind: Kind::Text },
];

pub fn help_for(key: &str) -> &'static str {
    match key {
        draft::DISTRIBUTION => {
            "Normal suits steady sales, and gamma slow or lumpy ones. Distribution-free assumes no shape, and plans \
             for the worst."
        }
        draft::BACKORDER_MODEL => {
            "How the share of customers who wait for the next delivery depends on the size of the shortage."
        }
        draft::CREDIT_FORMULA => {
            "They differ only when a lot sells out before it is paid for. The paper’s formula then overstates \
             interest, and the extended one does not."
        }
        _ => "",
    }
}

/// The views' own boxes, for messages about them.
const SETTINGS: [(&str, &str); 11] = [
    ("sweep.from", "From"),
    ("sweep.to", "To"),
    ("sweep.and_from", "From"),
    ("sweep.and_to", "To"),
    ("tornado.change", "Change"),
    ("policy.order_quantity", "My order"),
    ("policy.reorder_point", "My reorder point"),
    ("policy.lead_time_days", "My lead time"),
    ("policy.shipments", "My shipments"),
    ("simulate.years", "Years"),
    ("simulate.seed", "Seed"),
];

pub fn label_of(key: &str) -> Option<String> {
    let others = OTHERS.iter().map(|other| (other.key, other.label)).chain(SETTINGS);
    Field::find(key)
        .map(Field::label)
        .or_else(|| others.into_iter().find(|(other, _)| *other == key).map(|(_, label)| label.to_owned()))
}

/// A problem, led by the label of its field rather than the path.
pub fn describe(problem: &Problem) -> String {
    label_of(&problem.path).map_or_else(|| problem.message.clone(), |label| format!("{label}: {}", problem.message))
}

/// The key of every input, with the lead time's components as one.
pub fn editable_keys() -> impl Iterator<Item = String> {
    let numbers = PARAMETERS.iter().filter(|parameter| !parameter.is_component()).map(|parameter| parameter.path);
    numbers.chain(OTHERS.iter().map(|other| other.key)).filter(|key| Draft::is_scenario_key(key)).map(str::to_owned)
}

/// The keys that [`is_in_use`] reads.
pub fn is_switch(key: &str) -> bool {
    [draft::BACKORDER_MODEL, draft::MANUFACTURER].contains(&key)
}

/// False for a manufacturer's input without a manufacturer, or another backorder law's.
pub fn is_in_use(draft: &Draft, key: &str) -> bool {
    let law = draft.get(draft::BACKORDER_MODEL);
    match key {
        "backorders.alpha" => law == "hyperbolic",
        "backorders.theta" | "backorders.epsilon" => law == "exponential",
        "backorders.fraction" => law == "fixed",
        _ if key.starts_with("manufacturer.") || ["limits.shipments", "credit.manufacturer_rate"].contains(&key) => {
            draft.get(draft::MANUFACTURER) == ON
        }
        _ => true,
    }
}

pub fn keys_in_use(draft: &Draft) -> Vec<String> {
    editable_keys().filter(|key| is_in_use(draft, key)).collect()
}

/// Each input that has a value, with that value as a reader sees it.
pub fn shown_inputs(draft: &Draft) -> Vec<(String, String)> {
    let components = (0..draft.components()).flat_map(|index| Draft::component_keys(index).into_iter().skip(1));
    let shown = |key: String| {
        let text = draft.get(&key).trim();
        let text = match OTHERS.iter().find(|other| other.key == key).map(|other| other.kind) {
            Some(Kind::Choice(list)) => list.iter().find(|(other, _)| *other == text)?.1,
            Some(Kind::Tick) if text == ON => "yes",
            _ => text,
        };
        (!text.is_empty()).then(|| (key.clone(), text.to_owned()))
    };
    keys_in_use(draft).into_iter().chain(components).filter_map(shown).collect()
}
