//! The order quantity under constant watching: the EOQ's formula with fuller costs, then the limits.

use super::board::{A_UNIT, A_UNIT_YEAR, AN_ORDER, Board, NUMBER, UNITS};
use super::reorder::{Reason, marginal_costs};
use crate::analysis::relevance::loses_sales;
use crate::model::digits::figure;
use crate::model::{CreditFormula, Distribution};

/// Orders closer than this share are the same order.
const SAME: f64 = 1e-6;

/// Something that moves the order, with the symbols that it adds to the cost of an order and of holding.
struct Cause(&'static str, &'static str, &'static str);

/// Gives each cause that moves the order away from the EOQ, with where it takes it.
pub(super) fn order_quantity(board: &mut Board, reason: Reason) -> Vec<(&'static str, f64)> {
    board.begin("Find the order quantity", "");
    let causes = causes(board, reason);
    let (mut per_order, mut holding, mut moves) = (vec!["A"], vec!["h"], Vec::new());
    for Cause(name, on_order, on_holding) in &causes {
        per_order.extend(Some(on_order).filter(|symbol| !symbol.is_empty()));
        holding.extend(Some(on_holding).filter(|symbol| !symbol.is_empty()));
        let [per_order, holding] =
            [&per_order, &holding].map(|symbols| symbols.iter().map(|symbol| board.value(symbol)).sum::<f64>());
        moves.push((*name, (2.0 * per_order.max(0.0) * board.value("D") / holding).sqrt()));
    }
    board.say(if causes.is_empty() {
        "Nothing adds to the cost of an order or of holding, so the EOQ stands."
    } else {
        "This is the EOQ’s formula again, with all that each order and each unit held really cost."
    });
    let mut total = |label, symbol, parts: &[&'static str], amount| match parts {
        [only] => *only,
        _ => {
            board.work(label, &format!("{symbol} = {}", parts.join(" + ")), amount);
            symbol
        }
    };
    let per_order = total("Full cost of an order", "K", &per_order, AN_ORDER);
    let holding = total("Full cost of holding", "H", &holding, A_UNIT_YEAR);
    let free = moves.last().map_or(board.value("Q_0"), |(_, quantity)| *quantity);
    let formula = match () {
        _ if causes.is_empty() => "Q_0".to_owned(),
        _ if board.value(per_order) < 0.0 => "0".to_owned(),
        _ => format!("√[ [ 2 {per_order} D / {holding} ] ]"),
    };
    let answer = board.best.policy.order_quantity;
    if is_same(free, answer) {
        board.reach("Order quantity", &format!("Q = {formula}"), UNITS, answer);
    } else {
        board.work("Before limits", &format!("Q_1 = {formula}"), UNITS);
        limit(board, free, &mut moves);
    }
    moves
}

fn is_same(one: f64, other: f64) -> bool {
    (one - other).abs() <= SAME * other
}

fn causes(board: &mut Board, reason: Reason) -> Vec<Cause> {
    let (scenario, best, mut causes) = (board.scenario, board.best, Vec::new());
    if board.value("C") > 0.0 {
        causes.push(Cause("paying for a shorter lead time", "C", ""));
    }
    let lost = if loses_sales(scenario) { " + π_0 ( 1 − β )" } else { "" };
    let interest = match (scenario.backorder_interest() > 0.0, lost) {
        (false, _) => "",
        (true, "") => " − c_s I_d t_c",
        (true, _) => " − c_s I_d t_c β",
    };
    if best.expected_shortage > 0.0 && (best.cost.terms.shortage > 0.0 || !interest.is_empty()) {
        let price = if lost.is_empty() && interest.is_empty() {
            "π"
        } else {
            board.work("Cost of the average unit short", &format!("w = π{lost}{interest}"), A_UNIT);
            "w"
        };
        board.work("Shortages in a cycle", &format!("A_s = {price} B"), AN_ORDER);
        causes.push(Cause("the shortage risked in each cycle", "A_s", ""));
    }
    // A whole reorder point does not follow the order, so the target is then simply a floor under it.
    if reason == Reason::FillRate && !scenario.limits.whole_units {
        implied_shortage_cost(board);
        causes.push(Cause("the fill-rate target", "A_f", ""));
    }
    if scenario.manufacturer.is_some() {
        board.work("Its share of a setup", "A_m = [ S / m ]", AN_ORDER);
        board.work("The manufacturer’s stock", "h_m = r_v c_v ( m − 1 − ( m − 2 ) [ D / P ] )", A_UNIT_YEAR);
        causes.push(Cause("planning with the manufacturer", "A_m", "h_m"));
    }
    let (credit, label) = (scenario.credit, "Interest on stock");
    if credit.formula == CreditFormula::Extended && best.policy.order_quantity < scenario.credit_period_sales() {
        if credit.earn_rate > 0.0 {
            board.work(label, "h_c = c_s I_d", A_UNIT_YEAR);
            board.explain("A lot sells out before it is paid for, so holding only puts off the takings.");
            causes.push(Cause("credit", "", "h_c"));
        }
    } else if scenario.credit_per_order() != 0.0 {
        board.work("Interest in the credit period", "A_c = [ D t_c² / 2 ] ( c_b I_c − c_s I_d )", AN_ORDER);
        board.work(label, "h_c = c_b I_c", A_UNIT_YEAR);
        causes.push(Cause("credit", "A_c", "h_c"));
    } else if credit.pay_rate > 0.0 {
        board.work(label, "h_c = c_b I_c", A_UNIT_YEAR);
        causes.push(Cause("interest", "", "h_c"));
    }
    causes
}

/// A larger order meets a fill-rate target with less safety stock, just as if shortages cost more.
fn implied_shortage_cost(board: &mut Board) {
    let (holding, short, lost) = marginal_costs(board);
    let chance = match board.scenario.demand.distribution {
        Distribution::Normal => "ρ = 1 − Φ( k )",
        Distribution::DistributionFree => "ρ = [ 1 / 2 ] − [ k / 2 √[ 1 + k² ] ]",
        Distribution::Gamma => "ρ = Γ( a , [ r / b ] )",
    };
    board.work("Critical ratio at this safety factor", chance, NUMBER);
    let kept = if lost { " ( 1 − λ ρ )" } else { "" };
    board.work("Shortage cost that the target adds", &format!("ν = [ {holding} Q{kept} / ρ D ] − {short}"), A_UNIT);
    board.explain("With this much more on each unit short, cost alone would meet the target.");
    board.work("The target, in a cycle", "A_f = ν B", AN_ORDER);
}

/// Takes the order from `free` to the answer.
fn limit(board: &mut Board, free: f64, moves: &mut Vec<(&'static str, f64)>) {
    let (limits, answer) = (board.scenario.limits, board.best.policy.order_quantity);
    let (mut quantity, mut formula) = (free, "Q_1".to_owned());
    let filling = limits.fill_rate.map(|target| board.best.expected_shortage / (1.0 - target));
    let follows_target = board.value("A_f").is_finite();
    if filling.is_some_and(|least| least > quantity) && !follows_target {
        quantity = board.work("Least that meets the fill rate", "Q_2 = [ B / 1 − P_2 ]", UNITS);
        formula = "Q_2".to_owned();
        moves.push(("the fill-rate target", quantity));
    }
    if let Some(least) = limits.min_order.filter(|least| *least > quantity) {
        (quantity, formula) = (least, format!("max( {formula} , Q_min )"));
        moves.push(("the minimum order", quantity));
    }
    if let Some(most) = limits.max_order.filter(|most| *most < quantity) {
        (quantity, formula) = (most, format!("min( {formula} , Q_max )"));
        moves.push(("the maximum order", quantity));
    }
    match limits.order_step().filter(|_| !is_same(quantity, answer)) {
        Some(step) => {
            board.state("Order quantity", "Q", UNITS, answer);
            board.conclude(&format!(
                "The order must be {}, and the cheapest that keeps to every limit is {}.",
                if step == 1.0 { "a whole number".to_owned() } else { format!("a multiple of {}", figure(step, 6)) },
                figure(answer, 6)
            ));
            moves.push((if limits.pack_size.is_some() { "the pack size" } else { "rounding to whole units" }, answer));
        }
        None => board.reach("Order quantity", &format!("Q = {formula}"), UNITS, answer),
    }
}
