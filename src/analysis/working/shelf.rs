//! The working on a shelf, where a search finds the policy and formulas count what it delivers.

use super::board::{Board, NUMBER, UNITS};
use super::line::Amount;
use super::reorder;
use crate::model::digits::{cents, figure, percent};
use crate::model::{Distribution, Limit, Policy, Shelf, price, shelf_figures};

const A_DAY: Amount = Amount::Plain("a day");

/// Gives the symbol of the mean order, and the formulas for the cycle stock and the safety stock.
pub(super) fn steps(board: &mut Board, shelf: Shelf) -> (&'static str, [&'static str; 2]) {
    demand(board, shelf);
    search(board, shelf);
    if board.scenario.family().is_some() {
        delivered(board, shelf);
        return ("q", ["h min( I , [ q / 2 ] )", "I − min( I , [ q / 2 ] )"]);
    }
    if board.value("s") > 0.0 {
        board.work("Safety factor", "k = [ r − μ / s ]", NUMBER);
    }
    reorder::shortage(board);
    ("Q", ["h [ Q / 2 ]", "r − d ( L + [ R / 2 ] )"])
}

fn demand(board: &mut Board, shelf: Shelf) {
    let scenario = board.scenario;
    board.begin("Find the demand to cover", "Stock must last through a lead time");
    board.say(match shelf.review_days {
        0.0 => "and the sale that takes it past the reorder point.",
        _ => "and, since an order can only go out at a check, the days until the next check as well.",
    });
    board.say(match scenario.demand.distribution {
        _ if shelf.counts => {
            "Demand is counted: Poisson if its variance is its mean, and negative binomial if it is more."
        }
        Distribution::Normal => "Demand is normal, but gamma between two checks, so that it is never negative there.",
        Distribution::Gamma => "Demand is gamma.",
        Distribution::DistributionFree => {
            "With no distribution nothing can be counted exactly, so the worst case is taken."
        }
    });
    board.work("Mean demand", "d = [ D / 364 ]", A_DAY);
    board.work("Its variance", if shelf.counts { "v = max( [ σ² / 7 ] , d )" } else { "v = [ σ² / 7 ]" }, A_DAY);
    board.work("Demand to cover", "μ = d ( L + R )", UNITS);
    let lateness = if scenario.lead_time.sd_days > 0.0 { " + ( d σ_L )²" } else { "" };
    board.work("Its standard deviation", &format!("s = √[ v ( L + R ){lateness} ]"), UNITS);
}

fn search(board: &mut Board, shelf: Shelf) {
    let (scenario, best) = (board.scenario, board.best);
    let policy = best.policy;
    board.begin(
        "Search for the policy",
        "On a shelf no formula gives the answer. Lotwise prices policies by the steps below, and keeps the cheapest \
         that meets every target and limit.",
    );
    if shelf.life_days.is_some() {
        board.work("Most that sells in time", "d ( L + T )", UNITS);
        board.explain("The reorder point and one lot may not add up to more.");
    }
    board.state("Order quantity", "Q", UNITS, policy.order_quantity);
    board.explain("One lot. An order holds as many lots as lift stock plus what is on order above r.");
    board.state("Reorder point", "r", UNITS, policy.reorder_point);

    let is_whole = shelf.counts || scenario.limits.whole_units;
    let step =
        if is_whole { 1.0 } else { crate::analysis::round_up(0.05 * board.value("s").max(1e-3 * board.value("d"))) };
    let lowest = if shelf.counts { -1.0 } else { 0.0 };
    for (side, reorder_point) in [("lower", policy.reorder_point - step), ("higher", policy.reorder_point + step)] {
        let other = Policy { reorder_point, ..policy };
        let Some(other) = price(scenario, other).ok().filter(|_| reorder_point >= lowest) else { continue };
        let (extra, service) = (other.cost.total - best.cost.total, other.service);
        let missed = [(Limit::FillRate, service.fill_rate), (Limit::CycleService, service.cycle_service)]
            .into_iter()
            .find(|(limit, _)| limit.is_broken(&scenario.limits, &other.policy, &service));
        let outcome = match missed {
            _ if !scenario.sells_in_time(&other.policy) => "hold more than sells in time".to_owned(),
            Some((limit, reached)) => format!("miss the {}, at {}", limit.label(), percent(reached)),
            None if extra > 0.0 => format!("cost {} a year more", cents(extra, board.currency)),
            None => continue,
        };
        board.conclude(&format!("A reorder point {} {side} would {outcome}.", figure(step, 1)));
    }
}

fn delivered(board: &mut Board, shelf: Shelf) {
    let (scenario, best) = (board.scenario, board.best);
    let (policy, review) = (best.policy, shelf.review_days);
    let Some(figures) = shelf_figures(scenario, &policy) else { return };
    board.begin(
        "Count what it delivers",
        "After a check, stock plus what is on order is spread evenly from just above r to r + Q. Of the demand in the \
         next t days, b(t) is the average amount beyond that, which customers are owed; it comes from the \
         distribution’s loss functions.",
    );
    let middle = if shelf.counts { "y = r + [ Q + 1 / 2 ]" } else { "y = r + [ Q / 2 ]" };
    let middle = board.work("Mean stock plus orders", middle, UNITS);
    // What is owed after `t` days is what a watched shelf with that lead time holds beyond its net stock.
    let (watched, per_day) = (scenario.with_shelf(Some(Shelf::new(0.0, shelf.counts))), board.value("d"));
    let owed = |share: f64| {
        let lead_time_days = policy.lead_time_days + share * review;
        let figures =
            watched.as_ref().ok().and_then(|watched| shelf_figures(watched, &Policy { lead_time_days, ..policy }));
        figures.map_or(f64::NAN, |figures| (figures.stock_on_hand - middle + per_day * lead_time_days).max(0.0))
    };
    let (unfilled, label) = (best.expected_shortage / figures.mean_order, "Share not met from the shelf");
    board.state("Owed after a lead time", "b_0 = b( L )", UNITS, owed(0.0));
    let (on_hand, cycle) = if review > 0.0 {
        board.state("Half an interval later", "b_1 = b( L + [ R / 2 ] )", UNITS, owed(0.5));
        board.state("A whole interval later", "b_2 = b( L + R )", UNITS, owed(1.0));
        board.reach(label, "u = [ b_2 − b_0 / d R ]", Amount::Share, unfilled);
        let capped = policy.order_quantity * per_day * review / figures.mean_order;
        board.state("Sales between checks, up to a lot", "z = E min( Y , Q )", UNITS, capped);
        board.explain("Y is the demand between two checks, and E takes the mean.");
        board.reach("Orders", "N = [ 364 z / Q R ]", Amount::Plain("a year"), figures.orders_per_year);
        ("I = y − d ( L + [ R / 2 ] ) + [ b_0 + 4 b_1 + b_2 / 6 ]", "1 − [ 364 ( p( L + R ) − p( L ) + e ) / N R ]")
    } else {
        board.state(label, "u", Amount::Share, unfilled);
        board.explain("How fast b(t) grows at t = L, as a share of demand.");
        board.state("Orders", "N", Amount::Plain("a year"), figures.orders_per_year);
        board.explain("A sale so large that it takes several lots makes one order.");
        ("I = y − d L + b_0", "")
    };
    board.reach("Mean order", "q = [ D / N ]", UNITS, figures.mean_order);
    board.reach("Stock on hand", on_hand, UNITS, figures.stock_on_hand);
    board.reach("Units short for each order", "B = u q", UNITS, best.expected_shortage);
    reorder::waiting(board);
    board.reach("Fill rate", "1 − u", Amount::Share, best.service.fill_rate);
    if cycle.is_empty() {
        board.state("Cycle service", "", Amount::Share, best.service.cycle_service);
        board.explain("The share of deliveries that find nobody waiting.");
    } else {
        board.state("Cycle service", &format!(" = {cycle}"), Amount::Share, best.service.cycle_service);
        board.explain(
            "The share of deliveries that find nobody waiting. p(t) is the chance that anyone is owed after t days, and \
             e the chance that an order goes out and is too small to clear them.",
        );
    }
}
