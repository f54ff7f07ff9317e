//! The second step: a box for each thing that the files lack.

use super::scene::{Scene, fold, note, tick};
use crate::catalogue::orders::Inventory;
use crate::desk::part::{DO, Kind, Part};
use crate::desk::settings::{
    AVERAGES, CYCLE_SERVICE, EACH_ITEM, FILL_RATE, HOLDING_RATE, LEAD_TIME, ORDER_COST, REVIEW, SHARES, UNIT_COST,
    lacks, start, typed, value,
};
use crate::desk::workspace::{SCENARIO, Workspace};
use crate::format::draft::CURRENCY;
use crate::model::digits::{count, excerpt, figure, percent};
use crate::model::{Problems, Scenario};

/// The key, the label, and a line of help.
type Setting = (&'static str, &'static str, &'static str);

const MAIN: [Setting; 6] = [
    (LEAD_TIME, "Days until a delivery", "From placing the order"),
    (REVIEW, "Days between orders", "How often you make this list"),
    (FILL_RATE, "Service (%)", "Demand to meet from the shelf"),
    (CYCLE_SERVICE, "Service (%)", "Deliveries that find no shortage"),
    (ORDER_COST, "Cost of ordering an item", "Handling and freight"),
    (UNIT_COST, "Typical unit cost", "What you pay for one"),
];
const HOLDING: Setting = (HOLDING_RATE, "Holding stock (%)", "A year, as a share of its cost");

pub(super) fn step(
    workspace: &Workspace,
    inventory: Option<&Inventory>,
    problems: &Problems,
    finish: Option<Part>,
) -> Part {
    let mut parts = vec![Part::heading("How you order")];
    let Some(inventory) = inventory else {
        parts.push(Part::paragraph("aside", "Next, the few things that your files do not say."));
        return Part::group("data-step is-ahead", parts);
    };
    let start = start(workspace, inventory);
    let entry = |setting: Setting| entry(workspace, inventory, start.as_ref().ok()?, setting, problems);
    let has_other_service = start.as_ref().is_ok_and(|start| start.limits.cycle_service.is_some());
    let unused_service = if has_other_service { FILL_RATE } else { CYCLE_SERVICE };
    let is_wanted = |(key, ..): &Setting| *key != unused_service || !workspace.get(key).is_empty();

    let currency = Part::control(Kind::Entry, "Currency sign", "plan.currency", CURRENCY, "none").classed("text");
    let mut more = vec![Part::group(
        "settings",
        entry(HOLDING).into_iter().chain([Part::group("setting", vec![currency])]).collect(),
    )];
    if inventory.catalogue.timeline.is_some() {
        let label = "Forecast demand, rather than take the average of all history";
        more.push(tick(workspace, label, "plan.forecast", AVERAGES, workspace.get(AVERAGES).is_empty()));
        let label = "Give every item this service, however rare and dear it is";
        more.push(tick(workspace, label, "plan.each_item", EACH_ITEM, !workspace.get(EACH_ITEM).is_empty()));
    }
    more.push(Part::group("controls", vec![Part::button("Use the inputs of the other views", DO, "borrow")]));
    let is_needed = problems.about(HOLDING_RATE).is_some();
    parts.extend([
        Part::paragraph("aside", "A figure in grey is a guess, which stands until you type your own."),
        Part::group("settings", MAIN.into_iter().filter(is_wanted).filter_map(entry).collect()),
        Part::group("findings", borrowing(workspace, inventory, &start).into_iter().collect()),
        Part { value: if is_needed { "open" } else { "" }.to_owned(), ..fold("More settings", more) },
        Part::group("controls", finish.into_iter().chain([Part::slot("keep")]).collect()),
    ]);
    Part::group("data-step", parts)
}

/// None where every item has its own value.
fn entry(
    workspace: &Workspace,
    inventory: &Inventory,
    start: &Scenario,
    (key, label, help): Setting,
    problems: &Problems,
) -> Option<Part> {
    let items = &inventory.catalogue.items;
    let lacking = items.iter().filter(|item| lacks(inventory, item, key)).count();
    let problem = problems.about(key);
    if lacking == 0 && problem.is_none() {
        return None;
    }
    let guess = value(start, key).map_or("none".to_owned(), |value| spell(key, value));
    let entry = Part::control(Kind::Entry, label, &format!("plan.{key}"), key, &guess);
    let reading = typed(workspace, key).ok().flatten().and_then(|typed| typed.reading);
    let partly = (lacking < items.len()).then(|| format!("For the {} without one", count(lacking as f64, "item")));
    let parts = match problem {
        Some(problem) => vec![entry.classed("is-invalid"), Part::paragraph("complaint", &problem.message)],
        None => vec![entry, Part::paragraph("aside", reading.or(partly).as_deref().unwrap_or(help))],
    };
    Some(Part::group("setting", parts))
}

fn spell(key: &str, value: f64) -> String {
    figure(if SHARES.contains(&key) { 100.0 * value } else { value }, 4)
}

/// Says so when the plan starts from the other views' scenario, and not from a shop.
fn borrowing(workspace: &Workspace, inventory: &Inventory, start: &Result<Scenario, Problems>) -> Option<Part> {
    let text = match start {
        _ if workspace.get(SCENARIO).is_empty() => return None,
        Ok(scenario) => format!(
            "What neither the files nor these boxes give is borrowed from a copy of {}: {}.",
            name(scenario),
            inventory.catalogue.borrowed(scenario).join(", ").to_lowercase()
        ),
        Err(problems) => format!("The inputs copied from the other views cannot be read. {problems}"),
    };
    Some(note("note", &text, vec![Part::button("Plan as a shop", SCENARIO, "")]))
}

fn name(scenario: &Scenario) -> String {
    scenario.name.as_ref().map_or("the other views’ inputs".to_owned(), |name| format!("“{}”", excerpt(name)))
}

/// "Delivery in 14 days, orders every 7 days, 95% service." It leaves out what the files give.
pub(super) fn brief(Scene { workspace, inventory, worked }: Scene) -> String {
    let scenario = &worked.settings.basis.scenario;
    let phrase = |key: &str| {
        let value = value(scenario, key)?;
        inventory.catalogue.items.iter().any(|item| lacks(inventory, item, key)).then(|| match key {
            LEAD_TIME => format!("delivery in {}", count(value, "day")),
            REVIEW if value == 0.0 => "orders at any time".to_owned(),
            REVIEW => format!("orders every {}", count(value, "day")),
            _ => format!("{} service", percent(value)),
        })
    };
    let borrowed = (!workspace.get(SCENARIO).is_empty()).then(|| format!("the rest from {}", name(scenario)));
    let phrases: Vec<String> =
        [LEAD_TIME, REVIEW, FILL_RATE, CYCLE_SERVICE].into_iter().filter_map(phrase).chain(borrowed).collect();
    if phrases.is_empty() { String::new() } else { format!("Planned for {}.", phrases.join(", ")) }
}
