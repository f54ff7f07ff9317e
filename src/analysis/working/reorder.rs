//! The reorder point under constant watching, and the shortage that it leaves.

use super::board::{A_UNIT, A_UNIT_YEAR, Board, NUMBER, UNITS};
use super::line::Amount;
use crate::analysis::relevance::loses_sales;
use crate::model::{Backorders, Distribution, Solution};
use crate::solve::optimum;

/// A target is met exactly when it is this close, as a share of what it leaves unmet.
const EXACTLY: f64 = 1e-6;

/// What settles the safety factor.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reason {
    Nothing,
    Cost,
    CycleService,
    FillRate,
}

pub(super) fn demand(board: &mut Board) {
    board.begin(
        "Find the demand in a lead time",
        "The reorder point must cover what is sold while an order is on its way.",
    );
    board.work("Its mean", "μ = [ D L / 364 ]", UNITS);
    let spread = match board.scenario.lead_time.sd_days {
        0.0 => "s = σ √[ [ L / 7 ] ]",
        _ => "s = √[ [ σ² L / 7 ] + ( [ D σ_L / 364 ] )² ]",
    };
    board.reach("Its standard deviation", spread, UNITS, board.scenario.demand_over(board.value("L")).sd);
    if board.scenario.demand.distribution == Distribution::Gamma && board.value("s") > 0.0 {
        board.work("Gamma shape", "a = ( [ μ / s ] )²", NUMBER);
        board.work("Gamma scale", "b = [ s² / μ ]", NUMBER);
    }
}

pub(super) fn reorder_point(board: &mut Board) -> Reason {
    let (best, label) = (board.best, "Reorder point");
    board.begin("Set the reorder point", "");
    let unrounded = unrounded(board);
    let reason = if board.value("s") == 0.0 {
        board.say("Demand in a lead time is certain, so no safety stock is needed.");
        board.know("k", 0.0);
        Reason::Nothing
    } else {
        safety_factor(board, &unrounded)
    };
    if board.scenario.limits.whole_units {
        board.reach("Before rounding", "r = μ + k s", UNITS, unrounded.policy.reorder_point);
        board.state(label, "r", UNITS, best.policy.reorder_point);
        board.explain("The cheapest whole number that meets every target.");
        if board.value("s") > 0.0 {
            board.reach("Safety factor, after rounding", "k = [ r − μ / s ]", NUMBER, best.policy.safety_factor);
        }
    } else {
        board.reach(label, "r = μ + k s", UNITS, best.policy.reorder_point);
    }
    reason
}

/// The best policy with the same order, lead time and shipments, if the reorder point need not be whole.
fn unrounded(board: &Board) -> Solution {
    let policy = board.best.policy;
    let relaxed = || {
        let scenario = board.scenario.edit(|inputs| {
            let limits = &mut inputs.limits;
            (limits.whole_units, limits.pack_size) = (false, None);
            (limits.min_order, limits.max_order) = (Some(policy.order_quantity), Some(policy.order_quantity));
            (limits.lead_time_days, limits.shipments) =
                (Some(policy.lead_time_days), Some(f64::from(policy.shipments)));
        });
        optimum(&scenario.ok()?).ok()
    };
    board.scenario.limits.whole_units.then(relaxed).flatten().unwrap_or_else(|| board.best.clone())
}

fn safety_factor(board: &mut Board, solution: &Solution) -> Reason {
    let (limits, service, k) = (board.scenario.limits, solution.service, solution.policy.safety_factor);
    let meets = |target: Option<f64>, reached: f64| {
        target.is_some_and(|target| (reached - target).abs() <= EXACTLY * (1.0 - target))
    };
    board.know("β", solution.backorder_fraction);
    board.know("B", solution.expected_shortage);
    let (reason, normal, free) = if k == 0.0 {
        board.say(
            "No safety stock pays for itself here, and no target asks for any. This model keeps k at 0 or more, so a \
             textbook that lets it go negative may give a lower reorder point.",
        );
        board.state("Safety factor", "k", NUMBER, k);
        return Reason::Nothing;
    } else if meets(limits.cycle_service, service.cycle_service) {
        board.say("Cost alone would hold less safety stock, so your cycle-service target sets it.");
        (Reason::CycleService, "k = Φ⁻¹( P_1 )", "k = √[ [ P_1 / 1 − P_1 ] ]")
    } else if meets(limits.fill_rate, service.fill_rate) {
        board.say(
            "Cost alone would hold less safety stock, so your fill-rate target sets it. The order Q and the safety \
             factor depend on each other: these are the numbers at which both have settled.",
        );
        board.work("Shortage allowed, in deviations", "G = [ ( 1 − P_2 ) Q / s ]", NUMBER);
        (Reason::FillRate, "", "k = [ 1 − 4 G² / 4 G ]")
    } else {
        board.say(
            "Safety stock is added until one more unit costs as much to hold as it saves in shortages. That depends \
             on the order Q, and Q on it, so the two are worked in turn from the EOQ. This is the last round.",
        );
        let (holding, short, lost) = marginal_costs(board);
        let rest = if lost { format!(" + {holding} λ Q") } else { String::new() };
        board.work("Critical ratio", &format!("ρ = [ {holding} Q / {short} D{rest} ]"), NUMBER);
        (Reason::Cost, "k = Φ⁻¹( 1 − ρ )", "k = [ 1 − 2 ρ / 2 √[ ρ ( 1 − ρ ) ] ]")
    };
    match board.scenario.demand.distribution {
        Distribution::DistributionFree => board.reach("Safety factor", free, NUMBER, k),
        Distribution::Normal if reason != Reason::FillRate => {
            board.reach("Safety factor", normal, NUMBER, k);
            board.explain("Φ is the standard normal distribution: this is the z of a table.");
        }
        _ => {
            board.state("Safety factor", "k", NUMBER, k);
            board.explain(match reason {
                Reason::FillRate => "Where the loss function, B/s in the next step, falls to G.",
                Reason::CycleService => "Where the gamma distribution reaches the target.",
                _ => "Where the gamma distribution leaves a chance ρ of running short.",
            });
        }
    }
    reason
}

/// Works out what a unit of safety stock and one more unit short cost. Gives their symbols, and whether there is a `λ`.
pub(super) fn marginal_costs(board: &mut Board) -> (&'static str, &'static str, bool) {
    let (scenario, lost) = (board.scenario, loses_sales(board.scenario));
    let is_financed = scenario.credit.pay_rate > 0.0;
    if is_financed {
        board.work("Holding safety stock", "h_s = h + c_b I_c", A_UNIT_YEAR);
    }
    if lost {
        let share = match scenario.backorders {
            Backorders::Hyperbolic { .. } => "λ = 1 − β²",
            Backorders::Exponential { .. } => "λ = 1 − β ( 1 − ε B )",
            Backorders::Fixed { .. } => "λ = 1 − β",
        };
        board.work("Lost from one more unit short", share, NUMBER);
        board.explain("β is the share of customers who wait.");
    }
    let short = match (lost, scenario.backorder_interest() > 0.0) {
        (false, false) => "",
        (true, false) => "p = π + π_0 λ",
        (false, true) => "p = π − c_s I_d t_c",
        (true, true) => "p = π + π_0 λ − c_s I_d t_c ( 1 − λ )",
    };
    if !short.is_empty() {
        board.work("Cost of one more unit short", short, A_UNIT);
    }
    (if is_financed { "h_s" } else { "h" }, if short.is_empty() { "π" } else { "p" }, lost)
}

pub(super) fn shortage(board: &mut Board) {
    let best = board.best;
    if board.value("s") == 0.0 {
        board.know("B", best.expected_shortage);
        return board.know("β", best.backorder_fraction);
    }
    board.begin("Find the shortage and the service", "");
    let (short, meaning, cycle) = match board.scenario.demand.distribution {
        Distribution::Normal => {
            ("B = s ( φ( k ) − k ( 1 − Φ( k ) ) )", "φ and Φ are the normal density and distribution.", "Φ( k )")
        }
        Distribution::DistributionFree => (
            "B = [ s / 2 ] ( √[ 1 + k² ] − k )",
            "The most that any demand with this mean and spread can give.",
            "[ k² / 1 + k² ]",
        ),
        Distribution::Gamma => (
            "B = μ Γ( a + 1 , [ r / b ] ) − r Γ( a , [ r / b ] )",
            "Γ is the regularised upper gamma function.",
            "1 − Γ( a , [ r / b ] )",
        ),
    };
    board.reach("Units short in a cycle", short, UNITS, best.expected_shortage);
    board.explain(meaning);
    waiting(board);
    board.reach("Cycle service", cycle, Amount::Share, best.service.cycle_service);
    board.reach("Fill rate", "1 − [ B / Q ]", Amount::Share, best.service.fill_rate);
}

pub(super) fn waiting(board: &mut Board) {
    let law = match board.scenario.backorders {
        Backorders::Hyperbolic { .. } => "β = [ 1 / 1 + α B ]",
        Backorders::Exponential { .. } => "β = θ exp( − ε B )",
        Backorders::Fixed { .. } => return,
    };
    board.reach("Share who wait", law, Amount::Share, board.best.backorder_fraction);
}
