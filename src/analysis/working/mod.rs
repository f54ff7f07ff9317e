//! The answer line by line, from the EOQ: each formula with the numbers put in.
//!
//! ```
//! let scenario = lotwise::format::presets::SHOP.scenario()?;
//! let best = lotwise::solve(&scenario)?;
//! let working = lotwise::analysis::working::working(&scenario, &best, "$");
//! // √(2 × 25 × 1,300 / 3)
//! assert_eq!(working.line("EOQ").unwrap().result("$"), "147.2 units");
//! # Ok::<(), lotwise::Problems>(())
//! ```

mod board;
mod closing;
mod formula;
mod line;
mod opening;
mod order;
mod reorder;
mod shelf;
mod typeset;

pub use line::{Line, Step};

use crate::model::digits::figure;
use crate::model::{Scenario, Solution, mean_order};
use crate::solve::optimum;
use board::Board;

/// No working has more steps than this.
pub const MOST_STEPS: usize = 8;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Working {
    pub steps: Vec<Step>,
    currency: String,
}

/// How `best`, which must be the scenario's optimum, is reached.
pub fn working(scenario: &Scenario, best: &Solution, currency: &str) -> Working {
    let mut board = Board::new(scenario, best, currency);
    opening::economic_order(&mut board);
    opening::lead_time(&mut board);
    let order = mean_order(scenario, &best.policy);
    let ((lot, stock), moves) = match scenario.shelf() {
        None => (("Q", ["h [ Q / 2 ]", "r − μ"]), by_formula(&mut board)),
        Some(shelf) => {
            let mut moves = without_shelf(scenario).unwrap_or_default();
            let life = scenario.most_position(best.policy.lead_time_days);
            let is_full =
                life.is_some_and(|most| best.policy.reorder_point + best.policy.order_quantity > 0.99 * most - 1.0);
            moves.push((if is_full { "the shelf life" } else { "the shelf’s exact count of orders and stock" }, order));
            (shelf::steps(&mut board, shelf), moves)
        }
    };
    closing::shipments(&mut board, lot);
    closing::cost(&mut board, lot, stock);
    let subject = if lot == "Q" { "The order" } else { "The mean order" };
    board.steps[0].conclusion = journey(subject, board.value("Q_0"), &moves, order);
    Working { steps: board.steps, currency: currency.to_owned() }
}

/// The steps of the paper's formula. Gives what moves the order, and to where.
fn by_formula(board: &mut Board) -> Vec<(&'static str, f64)> {
    reorder::demand(board);
    let reason = reorder::reorder_point(board);
    reorder::shortage(board);
    order::order_quantity(board, reason)
}

/// What would move the order if there were no shelf.
fn without_shelf(scenario: &Scenario) -> Option<Vec<(&'static str, f64)>> {
    let scenario = scenario.with_shelf(None).ok()?;
    let best = optimum(&scenario).ok()?;
    let mut board = Board::new(&scenario, &best, "");
    opening::economic_order(&mut board);
    board.know("C", scenario.crash_cost(best.policy.lead_time_days));
    Some(by_formula(&mut board))
}

/// What takes the order from the EOQ to the answer, one cause after another.
fn journey(subject: &str, start: f64, moves: &[(&str, f64)], answer: f64) -> String {
    let (mut last, mut legs) = (start, Vec::new());
    for &(cause, quantity) in moves {
        if quantity.is_finite() && figure(quantity, 4) != figure(last, 4) {
            let verb = if quantity > last { "raises" } else { "lowers" };
            legs.push((cause, format!("{cause} {verb} it to {}", figure(quantity, 4))));
            last = quantity;
        }
    }
    let difference = format!("{subject} is {} rather than the EOQ", figure(answer, 4));
    match legs.as_slice() {
        [] => "Nothing moves the order away from the EOQ here. What remains is when to place it.".to_owned(),
        [(cause, _)] => format!("{difference}, because of {cause}."),
        _ => format!("{difference}: {}.", legs.into_iter().map(|(_, leg)| leg).collect::<Vec<_>>().join("; ")),
    }
}

impl Working {
    /// The last line with this label.
    pub fn line(&self, label: &str) -> Option<&Line> {
        self.steps.iter().flat_map(|step| &step.lines).rfind(|line| line.label == label)
    }

    /// To paste into a document that uses the `amsmath` package.
    pub fn latex(&self) -> String {
        let steps: Vec<String> = self.steps.iter().map(|step| step.latex(&self.currency)).collect();
        format!("% Needs \\usepackage{{amsmath}}\n\n{}", steps.join("\n"))
    }
}
