//! The few things that a plan needs and a file may lack. They start as a shop's.

use super::workspace::{SCENARIO, Workspace};
use crate::catalogue::Marks;
use crate::catalogue::orders::Inventory;
use crate::catalogue::plan::{Basis, Settings};
use crate::format::draft::{self, Draft, ON, Typed};
use crate::format::scenario::read_scenario;
use crate::model::digits::{excerpt, percent};
use crate::model::{Demand, Distribution, Field, Inputs, MOST_DAYS, Problems, Retailer, Scenario, Shelf};
use crate::table::Item;

pub(super) const LEAD_TIME: &str = "lead_time.days";
pub(super) const REVIEW: &str = draft::REVIEW_DAYS;
pub(super) const FILL_RATE: &str = "limits.fill_rate";
pub(super) const CYCLE_SERVICE: &str = "limits.cycle_service";
pub(super) const ORDER_COST: &str = "retailer.order_cost";
pub(super) const UNIT_COST: &str = draft::PRICE;
pub(super) const HOLDING_RATE: &str = draft::HOLDING;
const NUMBERS: [&str; 7] = [LEAD_TIME, REVIEW, FILL_RATE, CYCLE_SERVICE, ORDER_COST, UNIT_COST, HOLDING_RATE];
pub(super) const SHARES: [&str; 3] = [FILL_RATE, CYCLE_SERVICE, HOLDING_RATE];

/// Set to plan from the average of all history.
pub(super) const AVERAGES: &str = "averages";
/// Set for every item to meet the service target, rather than the catalogue as a whole.
pub(super) const EACH_ITEM: &str = "each_item";
/// Set to leave out one-off orders.
pub(super) const ONE_OFFS: &str = "one_offs";
/// Followed by an item's name, it is set where that item's one-off orders are treated the other way.
pub(super) const ITEM_ONE_OFFS: &str = "item.one_offs.";
pub(super) const OUT_OF_STOCK: &str = "item.out_of_stock.";

/// What the user's figures replace: a shop, or the scenario that they asked for.
pub(super) fn start(workspace: &Workspace, inventory: &Inventory) -> Result<Scenario, Problems> {
    if !workspace.get(SCENARIO).is_empty() {
        return read_scenario(workspace.get(SCENARIO).as_bytes());
    }
    let mut shop = Inputs {
        demand: Demand { per_year: 1300.0, sd_per_week: 9.0, distribution: Distribution::Gamma },
        retailer: Retailer { order_cost: 2.0, unit_cost: 10.0, holding_rate: 0.25, ..Retailer::default() },
        ..Inputs::default()
    };
    shop.fix_lead_time(14.0);
    // A second target would silently raise the one that the file gives.
    let has_own_kind = inventory.catalogue.inputs.iter().any(|role| role.key() == CYCLE_SERVICE);
    *(if has_own_kind { &mut shop.limits.cycle_service } else { &mut shop.limits.fill_rate }) = Some(0.95);
    Scenario::on_shelf(shop, Some(Shelf::new(7.0, false)))
}

/// A scenario's value for one of the keys above.
pub(super) fn value(scenario: &Scenario, key: &str) -> Option<f64> {
    match key {
        LEAD_TIME => Some(scenario.lead_time.normal_days()),
        REVIEW => Some(scenario.shelf().map_or(0.0, |shelf| shelf.review_days)),
        _ => scenario.given(Field::find(key)?),
    }
}

/// Whether the files leave `key` open for this item.
pub(super) fn lacks(inventory: &Inventory, item: &Item, key: &str) -> bool {
    match key {
        LEAD_TIME => inventory.own(item, "lead_time").is_none(),
        REVIEW => item.shelf.review_days.is_none(),
        HOLDING_RATE => inventory.own(item, key).or(inventory.own(item, "holding_cost")).is_none(),
        _ => inventory.own(item, key).is_none(),
    }
}

/// What is typed in a setting's box. In a percent box a bare number is a percentage.
pub(super) fn typed(workspace: &Workspace, key: &str) -> Result<Option<Typed>, String> {
    let text = workspace.get(key).trim();
    if !SHARES.contains(&key) || text.is_empty() {
        return workspace.0.typed(key);
    }
    let mut percentage = Draft::default();
    percentage.set(key, &format!("{}%", text.trim_end_matches('%')));
    match percentage.typed(key) {
        Ok(Some(typed)) if typed.value > 0.0 && typed.value < 0.01 && !text.ends_with('%') => {
            let [meant, read] = [100.0 * typed.value, typed.value].map(percent);
            Err(format!("Is that {meant} or {read}? Type the one that you mean, with its sign."))
        }
        Ok(typed) => Ok(typed),
        Err(_) => Err(format!("“{}” is not a percentage. Enter a number from 0 to 100.", excerpt(text))),
    }
}

/// A problem's path is the key of the box at fault. Marks that cannot be used are passed over, and added to `warnings`.
pub(super) fn settings(
    workspace: &Workspace,
    inventory: &Inventory,
    warnings: &mut Problems,
) -> Result<Settings, Problems> {
    let (mut scenario, mut problems) = (start(workspace, inventory)?, Problems::default());
    for key in NUMBERS {
        match typed(workspace, key).and_then(|typed| typed.map(|it| changed(&scenario, key, it.value)).transpose()) {
            Ok(changed) => scenario = changed.unwrap_or(scenario),
            Err(message) => problems.add(key, message),
        }
    }
    problems.into_result()?;

    let catalogue = &inventory.catalogue;
    let mut pairs: Vec<(String, String)> =
        workspace.under(OUT_OF_STOCK).map(|(code, periods)| (code.to_owned(), periods.to_owned())).collect();
    pairs.retain(|(code, _)| catalogue.items.iter().any(|item| item.code == *code));
    pairs.retain(|pair| {
        let refusal = Marks::new(catalogue, std::slice::from_ref(pair)).err();
        let messages = refusal.iter().flat_map(|problems| &problems.0).map(|problem| &problem.message);
        for message in messages {
            let message = format!("The periods out of stock of {} are not used. {message}", excerpt(&pair.0));
            warnings.add(&format!("{OUT_OF_STOCK}{}", pair.0), message);
        }
        refusal.is_none()
    });
    let mut settings = Settings::new(Basis { scenario, marks: Marks::new(catalogue, &pairs)?, uses_suggested: false });
    settings.forecast = workspace.get(AVERAGES) != ON;
    settings.shares_target = workspace.get(EACH_ITEM) != ON;
    settings.one_offs.are_left_out = workspace.get(ONE_OFFS) == ON;
    settings.one_offs.except = workspace.under(ITEM_ONE_OFFS).map(|(code, _)| code.to_owned()).collect();
    Ok(settings)
}

fn changed(scenario: &Scenario, key: &str, value: f64) -> Result<Scenario, String> {
    let changed = match Field::find(key) {
        Some(field) => scenario.with(field, value),
        None if (0.0..=MOST_DAYS).contains(&value) => scenario.edit(|inputs| inputs.fix_lead_time(value)),
        None => return Err("Enter from 0 to 36,400 days.".to_owned()),
    };
    changed.map_err(|problems| problems.0.into_iter().map(|problem| problem.message).take(1).collect())
}
