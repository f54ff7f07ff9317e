//! Which inputs the form shows, and where. Any input that bears on the answer is among them.

use super::extras::{EXTRAS, Extra, FASTER};
use super::keys::{CYCLE_SERVICE, FILL_RATE, LEAD_TIME, STAGE_COST, STAGE_LEAST, is_in_use};
use super::starts::Start;
use crate::format::draft::{
    BACKORDER_MODEL, COMPONENTS, COUNTS, CREDIT_FORMULA, DEMAND, DISTRIBUTION, Draft, EVERYONE_WAITS, HOLDING,
    LOST_SALE, ON, PRICE, REVIEW_DAYS, SELLING_PRICE, SHORTAGE, VARIATION, WHOLE_UNITS,
};

/// Lists the extras that are open while they have no effect, and the measure of the service target.
pub const SHOWN: &str = "form.shown";
const TARGETS: [(&str, &str); 2] = [(FILL_RATE, "fill"), (CYCLE_SERVICE, "cycle")];

/// The inputs that some start leads with, in order.
pub const MAIN: [&str; 18] = [
    DEMAND,
    VARIATION,
    FILL_RATE,
    CYCLE_SERVICE,
    SHORTAGE,
    LEAD_TIME,
    REVIEW_DAYS,
    "retailer.order_cost",
    PRICE,
    SELLING_PRICE,
    HOLDING,
    BACKORDER_MODEL,
    "backorders.alpha",
    "backorders.theta",
    "backorders.epsilon",
    "backorders.fraction",
    COUNTS,
    DISTRIBUTION,
];

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub main: Vec<&'static str>,
    /// The extras on offer.
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub extra: &'static Extra,
    pub inputs: Vec<&'static str>,
    pub is_open: bool,
}

impl Layout {
    pub fn of(draft: &Draft) -> Self {
        let (start, target) = (Start::of(draft), main_target(draft));
        let leads = |key: &&str| match *key {
            FILL_RATE | CYCLE_SERVICE => *key == target,
            SHORTAGE => start != Start::Shop,
            PRICE => start != Start::Textbook || draft.needs_price() || !draft.get(PRICE).is_empty(),
            SELLING_PRICE => start == Start::Shop || draft.loses_margin(),
            DISTRIBUTION => start != Start::Textbook,
            REVIEW_DAYS | COUNTS => start == Start::Shop,
            _ => start == Start::Shop || !key.starts_with("backorders."),
        };
        let mut main: Vec<&str> = MAIN.into_iter().filter(leads).collect();
        let mut parts: Vec<Part> = Vec::new();
        for extra in EXTRAS.iter().filter(|extra| !main.contains(&extra.inputs[0])) {
            let is_free = |key: &&str| !main.contains(key) && is_in_use(draft, key);
            let inputs: Vec<&str> = extra.inputs.iter().copied().filter(is_free).collect();
            let is_open = is_listed(draft, extra.key) || inputs.iter().any(|key| is_at_work(draft, key));
            parts.push(Part { extra, inputs, is_open });
        }
        let has_stages = parts.iter().any(|part| part.extra.key == FASTER && part.is_open);
        main.retain(|key| is_in_use(draft, key) && !(has_stages && *key == LEAD_TIME));
        Self { main, parts }
    }

    pub fn part(&self, key: &str) -> Option<&Part> {
        self.parts.iter().find(|part| part.extra.key == key)
    }
}

/// Sets one input, without the form changing shape round it.
pub fn type_in(draft: &mut Draft, key: &str, text: &str) {
    let (before, target) = (Layout::of(draft), main_target(draft));
    draft.set(key, text);
    if key == LEAD_TIME && before.main.contains(&LEAD_TIME) {
        [STAGE_LEAST, STAGE_COST].into_iter().for_each(|key| draft.set(key, ""));
    }
    if main_target(draft) != target {
        lead_with(draft, target);
    }
    let after = Layout::of(draft);
    for part in before.parts.iter().filter(|part| part.is_open) {
        if after.part(part.extra.key).is_some_and(|part| !part.is_open) {
            list(draft, part.extra.key, true);
        }
    }
}

pub fn add(draft: &mut Draft, extra: &Extra) {
    extra.fill(draft);
    list(draft, extra.key, true);
}

pub fn remove(draft: &mut Draft, extra: &Extra) {
    if let Some(part) = Layout::of(draft).part(extra.key) {
        extra.clear(draft, &part.inputs);
    }
    list(draft, extra.key, false);
}

/// Makes the main target one of `measure`, with the same figure. If both were set, they change places.
pub fn change_measure(draft: &mut Draft, measure: &str) {
    let old = main_target(draft);
    if old != measure && draft.get(measure).is_empty() {
        let text = draft.get(old).to_owned();
        draft.set(old, "");
        draft.set(measure, &text);
    }
    lead_with(draft, measure);
}

fn main_target(draft: &Draft) -> &'static str {
    let listed = TARGETS.iter().find(|(_, name)| is_listed(draft, name));
    listed.or(TARGETS.iter().find(|(key, _)| !draft.get(key).is_empty())).map_or(FILL_RATE, |(key, _)| key)
}

fn lead_with(draft: &mut Draft, target: &str) {
    TARGETS.iter().for_each(|(key, name)| list(draft, name, *key == target));
}

fn is_listed(draft: &Draft, name: &str) -> bool {
    draft.get(SHOWN).split(',').any(|other| other == name)
}

fn list(draft: &mut Draft, name: &str, is_listed: bool) {
    let others = draft.get(SHOWN).split(',').filter(|other| *other != name && !other.is_empty());
    let names = others.chain(is_listed.then_some(name)).collect::<Vec<_>>().join(",");
    draft.set(SHOWN, &names);
}

/// Whether an input that is in use makes any difference, or has a fault.
fn is_at_work(draft: &Draft, key: &str) -> bool {
    let text = draft.get(key).trim();
    match key {
        COMPONENTS => {
            draft.components() != 1
                || !matches!(draft.number(STAGE_COST), Ok(None | Some(0.0..)))
                || (!draft.get(STAGE_LEAST).is_empty()
                    && (draft.number(STAGE_LEAST) != draft.number(LEAD_TIME) || draft.get(STAGE_COST).is_empty()))
        }
        BACKORDER_MODEL => !["", "fixed", EVERYONE_WAITS].contains(&text),
        "backorders.fraction" => draft.number(key) != Ok(Some(1.0)),
        DISTRIBUTION => !["", "normal"].contains(&text),
        CREDIT_FORMULA => !["", "published", "extended"].contains(&text),
        COUNTS | WHOLE_UNITS => text == ON,
        // It matters only through the credit, which then has an input of its own at work.
        SELLING_PRICE => !matches!(draft.number(key), Ok(None | Some(0.0..))),
        LOST_SALE if draft.loses_margin() => Start::of(draft) != Start::Shop,
        // Even a 0 here changes the answer, or is refused.
        _ if ["limits.", "shelf."].iter().any(|section| key.starts_with(section)) => !text.is_empty(),
        _ => key.starts_with("manufacturer.") || draft.is_set(key),
    }
}
