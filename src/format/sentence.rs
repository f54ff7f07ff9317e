//! A policy as what a person does. A sentence comes in pieces, of which every second one is a figure to stress.

use crate::model::digits::{count, figure, money, units};
use crate::model::{Policy, Scenario, Solution, mean_order};

const POSITION: &str = "stock plus what is on order";
/// A lot smaller than this share of the mean order only rounds a top-up.
const SMALL_LOT: f64 = 0.03;
/// A mean order this much above one lot means that orders of several lots are common enough to mention.
const SEVERAL_LOTS: f64 = 1.02;

/// The whole answer: when and how much to order, the lead time, the shipments and the cost.
pub fn sentence(scenario: &Scenario, solution: &Solution, currency: &str) -> Vec<String> {
    let (policy, lead_time) = (&solution.policy, &scenario.lead_time);
    let (normal, days) = (lead_time.normal_days(), count(policy.lead_time_days, "day"));
    let mut text = marked_rule(scenario, policy);
    if policy.lead_time_days < normal * (1.0 - 1e-9) {
        // A slight cut needs more digits to show.
        let differs = |&digits: &i32| figure(normal, digits) != figure(policy.lead_time_days, digits);
        let digits = (3..12).find(differs).unwrap_or(12);
        let days = if digits > 3 { format!("{} days", figure(policy.lead_time_days, digits)) } else { days };
        text += &format!(" Pay to cut the lead time from {} to |{days}|.", figure(normal, digits));
    } else if lead_time.minimum_days() < normal {
        text += &format!(" Keep the normal lead time of |{days}|.");
    }
    if scenario.manufacturer.is_some() {
        text += &format!(" Make |{}| per production run.", count(f64::from(policy.shipments), "shipment"));
    }
    // The currency is the user's text, and may hold the mark.
    let mut pieces = pieces(&(text + " Expected cost: "));
    pieces.extend([money(solution.cost.total, currency), " a year.".to_owned()]);
    pieces
}

/// Only when and how much to order.
pub fn rule(scenario: &Scenario, policy: &Policy) -> Vec<String> {
    pieces(&marked_rule(scenario, policy))
}

fn pieces(marked: &str) -> Vec<String> {
    marked.split('|').map(str::to_owned).collect()
}

fn marked_rule(scenario: &Scenario, policy: &Policy) -> String {
    let (limits, quantity, reorder_point) = (&scenario.limits, policy.order_quantity, policy.reorder_point);
    let (shelf, mean_order) = (scenario.shelf().unwrap_or_default(), mean_order(scenario, policy));
    let when = match shelf.review_days {
        0.0 => "After every sale".to_owned(),
        1.0 => "Every |day|".to_owned(),
        days => format!("Every |{}|", count(days, "day")),
    };
    let is_single = shelf.counts && quantity == 1.0;
    if is_single && reorder_point == -1.0 {
        let how_often = if scenario.is_watched() { String::new() } else { format!(", {}", when.to_ascii_lowercase()) };
        return format!("|Keep none|; order what is asked for{how_often}.");
    }
    let has_set_lots = limits.pack_size.is_some() || limits.min_order.is_some_and(|least| least > 1.0);
    if is_single || (quantity <= SMALL_LOT * mean_order && !has_set_lots) {
        // Lots leave the position half a lot below the top on average, where a top-up leaves it at the top.
        let top = reorder_point + if is_single { 1.0 } else { 0.5 * quantity };
        return format!("{when}, count {POSITION} and top it up to |{}|.", figure(top, 3));
    }

    // A multiple of a pack must not be rounded out of being one.
    let lot = if limits.pack_size.is_some() { figure(quantity, 9) } else { units(quantity) };
    let (noun, level) = (if lot == "1" { "unit" } else { "units" }, units(reorder_point));
    let is_owed = shelf.counts && reorder_point == -1.0;
    let more = match mean_order > SEVERAL_LOTS * quantity {
        true if is_owed => format!(", or as many lots of {lot} as cover what is owed"),
        true => format!(", or as many lots of {lot} as lift it above {level}"),
        false => String::new(),
    };
    match (scenario.is_watched(), is_owed) {
        (true, false) => format!("Order |{lot} {noun}| when {POSITION} falls to |{level}|{more}."),
        (true, true) => format!("Order |{lot} {noun}| once customers are owed more than is on order{more}."),
        (false, false) => format!("{when}, if {POSITION} is |{level}| or less, order |{lot}|{more}."),
        (false, true) => format!("{when}, if customers are owed more than is on order, order |{lot}|{more}."),
    }
}
