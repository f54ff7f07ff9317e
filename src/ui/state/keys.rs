//! The inputs that are not numbers, and which inputs matter in a draft.

use crate::format::amount::Amount;
use crate::format::draft::{self, Draft, ON};
use crate::model::{Field, Problem, parameters};

pub const FILL_RATE: &str = "limits.fill_rate";
pub const CYCLE_SERVICE: &str = "limits.cycle_service";
/// The first stage, which is all of a lead time that has no others.
pub const LEAD_TIME: &str = "lead_time.components.0.normal_days";
pub const STAGE_LEAST: &str = "lead_time.components.0.minimum_days";
pub const STAGE_COST: &str = "lead_time.components.0.crash_cost_per_day";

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

pub const OTHERS: [Other; 9] = [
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
    Other { key: draft::MANUFACTURER, label: "Plan with the manufacturer", kind: Kind::Tick },
    Other { key: draft::COMPONENTS, label: "Lead-time components", kind: Kind::Components },
    Other {
        key: draft::BACKORDER_MODEL,
        label: "When it runs out",
        kind: Kind::Choice(&[
            (draft::EVERYONE_WAITS, "Everyone waits"),
            (draft::NOBODY_WAITS, "Nobody waits"),
            ("fixed", "A fixed share waits"),
            ("hyperbolic", "Fewer wait: hyperbolic"),
            ("exponential", "Fewer wait: exponential"),
        ]),
    },
    Other {
        key: draft::CREDIT_FORMULA,
        label: "Credit formula",
        kind: Kind::Choice(&[("published", "Published"), ("extended", "Extended (long credit)")]),
    },
    Other { key: draft::WHOLE_UNITS, label: "Whole units and whole days", kind: Kind::Tick },
    Other { key: draft::COUNTS, label: "Sold in whole units", kind: Kind::Tick },
    Other { key: draft::CURRENCY, label: "Currency symbol", kind: Kind::Text },
];

pub fn help_for(key: &str) -> &'static str {
    match key {
        draft::DISTRIBUTION => {
            "Normal suits steady sales, and gamma widely varying ones. Distribution-free assumes no shape, and plans \
             for the worst."
        }
        draft::BACKORDER_MODEL => {
            "Whether customers who find none wait for the next delivery, or go elsewhere. Under the paper’s two laws, \
             the larger the shortage the fewer wait."
        }
        draft::CREDIT_FORMULA => {
            "They differ only when a lot sells out before it is paid for. The paper’s formula then overstates \
             interest, and the extended one does not."
        }
        draft::COUNTS => "Counts each customer and unit, which matters when sales are few or come in lumps.",
        draft::DEMAND => "How many units customers ask for, on average. You can type it in words, like “40 a week”.",
        draft::VARIATION => {
            "How much demand varies: its standard deviation, or a quiet and a busy week, with nine weeks in ten \
             between them. My data works it out from your sales."
        }
        draft::HOLDING => {
            "What it costs to keep a unit for a year, as money or as a share of its purchase price: space, insurance, \
             damage and cash tied up. Interest under a supplier’s credit is counted separately."
        }
        draft::SHORTAGE => {
            "The penalty for each unit that is not on the shelf when asked for. If you do not know it, leave it blank \
             and give a service target."
        }
        draft::SELLING_PRICE => {
            "What customers pay. In My shop, a lost sale costs you this less the purchase price. Under a supplier’s \
             credit, takings earn interest."
        }
        "credit.period_years" => "How long after delivery you pay. A year is 52 weeks, or 364 days.",
        LEAD_TIME => "From placing an order to having it on the shelf.",
        "service" => {
            "How often you want to be in stock: an alternative to a shortage cost. Fill rate is the share of demand met \
             from the shelf. Cycle service, in % of cycles, is the chance of getting to the next delivery with no shortage."
        }
        _ => Field::find(key).map_or("", |field| field.parameter.help),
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

/// The label as the form has it, where the unit is chosen beside the box.
pub fn label_in(draft: &Draft, key: &str) -> Option<String> {
    let label = match key {
        draft::DEMAND => "Demand",
        draft::VARIATION if Amount::split(draft.get(key)).ends().is_some() => "Quiet to busy",
        draft::VARIATION => "Std deviation",
        draft::HOLDING => "Holding, a year",
        draft::REVIEW_DAYS => "Check every",
        LEAD_TIME if draft.components() == 1 => "Lead time",
        _ => return label_of(key),
    };
    Some(label.to_owned())
}

/// False for names, ticks and choices.
pub fn is_number(key: &str) -> bool {
    !OTHERS.iter().any(|other| other.key == key) && !key.ends_with(".name")
}

/// A problem, led by the label of its field rather than the path.
pub fn describe(problem: &Problem) -> String {
    label_of(&problem.path).map_or_else(|| problem.message.clone(), |label| format!("{label}: {}", problem.message))
}

/// The key of every input, with the lead time's components as one.
pub fn editable_keys() -> impl Iterator<Item = String> {
    let numbers = parameters().filter(|parameter| !parameter.is_component()).map(|parameter| parameter.path);
    numbers.chain(OTHERS.iter().map(|other| other.key)).filter(|key| Draft::is_scenario_key(key)).map(str::to_owned)
}

/// False for an input that the others leave no part to, such as a manufacturer's without a manufacturer.
pub fn is_in_use(draft: &Draft, key: &str) -> bool {
    let law = draft.get(draft::BACKORDER_MODEL);
    match key {
        "backorders.alpha" => law == "hyperbolic",
        "backorders.theta" | "backorders.epsilon" => law == "exponential",
        "backorders.fraction" => law == "fixed",
        draft::LOST_SALE => law != draft::EVERYONE_WAITS,
        draft::DISTRIBUTION => draft.get(draft::COUNTS) != ON,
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
