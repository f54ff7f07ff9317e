//! What every working ends with: the shipments, and the cost.

use super::board::{A_UNIT_YEAR, Board, UNITS};
use super::line::Amount;
use crate::analysis::relevance::{has_term, loses_sales};
use crate::model::{CreditFormula, TERMS, mean_order};

const A_YEAR: Amount = Amount::Money("");

/// `lot` is the symbol of the mean order.
pub(super) fn shipments(board: &mut Board, lot: &str) {
    let Some(maker) = board.scenario.manufacturer else { return };
    let (shipments, label, amount) = (board.value("m"), "Shipments", Amount::Plain("a run"));
    board.begin("Choose the shipments", "");
    if board.scenario.limits.shipments.is_some() {
        board.say("You have fixed the number of shipments.");
    } else if maker.setup_cost == 0.0 {
        board.say("A setup costs nothing, so each order is made by itself.");
    } else {
        board.say(
            "The manufacturer has an economic run of its own, and makes the whole number of orders that suits it best.",
        );
        board.work("Holding a run", "h_v = r_v c_v ( 1 − [ D / P ] )", A_UNIT_YEAR);
        board.work("Economic run", "W = √[ [ 2 S D / h_v ] ]", UNITS);
        let best = format!("m = ⌈ √[ 0.25 + ( [ W / {lot} ] )² ] − 0.5 ⌉");
        return board.reach(label, &best, amount, shipments);
    }
    board.state(label, "m", amount, shipments);
}

/// `stock` is the formulas for the cycle stock and the safety stock.
pub(super) fn cost(board: &mut Board, lot: &str, stock: [&str; 2]) {
    let (scenario, cost) = (board.scenario, board.best.cost);
    board.begin("Add up the terms of the cost", "Each is money a year.");
    let is_sold_first = scenario.credit.formula == CreditFormula::Extended
        && mean_order(scenario, &board.best.policy) < scenario.credit_period_sales();
    let (lost, waiting) = if loses_sales(scenario) { (true, " β") } else { (false, "") };
    let rate = if scenario.credit.pay_rate > 0.0 { "( h + c_b I_c )" } else { "h" };
    let banked = if is_sold_first { "( D t_c − [ Q / 2 ] )" } else { "[ ( D t_c )² / 2 Q ]" };
    let [cycle_stock, safety_stock] = stock;
    let safety_stock = format!("{rate} ( {safety_stock}{} )", if lost { " + ( 1 − β ) B" } else { "" });
    let earned = format!("− c_s I_d {banked} − c_s I_d t_c [{waiting} B D / Q ]");
    let formulas: [(&str, &str); 10] = [
        ("[ A D / Q ]", "A fixed cost for each order."),
        ("[ C D / Q ]", "Paid on each order to have it sooner."),
        (cycle_stock, "On average, up to half an order is on the shelf."),
        (&safety_stock, "What is left as an order arrives, held all year."),
        match lost {
            true => ("( π + π_0 ( 1 − β ) ) [ B D / Q ]", "On each unit short, and more on those who leave."),
            false => ("π [ B D / Q ]", "A penalty on each unit short."),
        },
        match is_sold_first {
            true => ("0", "The lot is sold before the bill is due."),
            false => ("c_b I_c [ ( Q − D t_c )² / 2 Q ]", "On stock still unsold when the bill is due."),
        },
        (&earned, "On takings banked until the bill is due."),
        ("[ S D / m Q ]", "One setup for every m orders."),
        ("r_v c_v [ Q / 2 ] ( m − 1 − ( m − 2 ) [ D / P ] )", "Lots that are made and wait to be shipped."),
        ("I_v c_b t_c D", "Interest forgone while waiting to be paid."),
    ];
    for (term, (formula, meaning)) in TERMS.iter().zip(formulas).filter(|(term, _)| has_term(scenario, term)) {
        board.reach(term.label, &formula.replace('Q', lot), A_YEAR, (term.of)(&cost.terms));
        board.explain(meaning);
    }
    board.state("Total", "", A_YEAR, cost.total);
}
