//! What every working starts with: the EOQ, and the lead time.

use super::board::{A_UNIT_YEAR, AN_ORDER, Board, UNITS};
use super::line::Amount;
use crate::analysis::choices::with_lead_time;
use crate::analysis::relevance::{can_shorten, is_held_by_the_unit};
use crate::model::digits::{count, money, plain, round_to};

/// A lead time with more corners than this does not have them listed.
const MOST_CORNERS: usize = 6;

pub(super) fn economic_order(board: &mut Board) {
    board.begin(
        "Start from the economic order quantity (EOQ)",
        "If demand were certain and nothing else mattered, the best order would balance the cost of ordering against \
         the cost of holding.",
    );
    if is_held_by_the_unit(board.scenario) {
        board.give("Holding cost", "h", "a unit a year", board.scenario.retailer.holding_rate);
    } else {
        board.work("Holding cost", "h = r_b c_b", A_UNIT_YEAR);
    }
    if board.scenario.retailer.holding_rate > 0.0 {
        board.work("EOQ", "Q_0 = √[ [ 2 A D / h ] ]", UNITS);
    } else {
        board.say("Here interest is the only cost of holding.");
        board.work("EOQ", "Q_0 = √[ [ 2 A D / c_b I_c ] ]", UNITS);
    }
}

pub(super) fn lead_time(board: &mut Board) {
    let (scenario, days) = (board.scenario, board.best.policy.lead_time_days);
    if !can_shorten(scenario) {
        return board.give("Lead time", "L", "days", days);
    }
    board.begin("Choose the lead time", "Days are bought cheapest first, and paid for on every order.");
    let corners = scenario.breakpoints();
    if scenario.limits.lead_time_days.is_some() {
        board.say("You have fixed the lead time.");
    } else if corners.len() <= MOST_CORNERS {
        let cost = |days: f64| {
            let best = with_lead_time(scenario, days).ok()?;
            Some(format!("{} at {}", money(best.cost.total, board.currency), count(best.policy.lead_time_days, "day")))
        };
        let mut tried: Vec<f64> = corners.iter().map(|corner| corner.days).collect();
        tried.insert(tried.partition_point(|corner| *corner > days), days);
        let mut costs: Vec<String> = tried.into_iter().filter_map(cost).collect();
        costs.dedup();
        board.say(&format!("The steps below, done for each lead time, give {}.", costs.join(", ")));
    }
    board.state("Lead time", "L", Amount::Plain("days"), days);
    let bought = corners.windows(2).filter(|pair| pair[0].days > days).filter_map(|pair| {
        let price = scenario.lead_time.components[pair[1].component?].crash_cost_per_day;
        let [price, saved] = [price, pair[0].days - pair[1].days.max(days)].map(|value| plain(round_to(value, 7)));
        Some(format!("{price} {saved}"))
    });
    let (bought, label) = (bought.collect::<Vec<_>>(), "Price of the days saved");
    if (1..MOST_CORNERS).contains(&bought.len()) {
        board.reach(label, &format!("C = {}", bought.join(" + ")), AN_ORDER, scenario.crash_cost(days));
    } else {
        board.state(label, "C", AN_ORDER, scenario.crash_cost(days));
    }
}
