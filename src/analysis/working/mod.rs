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
mod typeset;

pub use line::{Line, Step};

use crate::model::digits::figure;
use crate::model::{Scenario, Solution};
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
    reorder::demand(&mut board);
    let reason = reorder::reorder_point(&mut board);
    reorder::shortage(&mut board);
    let moves = order::order_quantity(&mut board, reason);
    closing::shipments(&mut board, "Q");
    closing::cost(&mut board, "Q", ["h [ Q / 2 ]", "r − μ"]);
    board.steps[0].conclusion = journey(board.value("Q_0"), &moves, best.policy.order_quantity);
    Working { steps: board.steps, currency: currency.to_owned() }
}

/// What takes the order from the EOQ to the answer, one cause after another.
fn journey(start: f64, moves: &[(&str, f64)], answer: f64) -> String {
    let (mut last, mut legs) = (start, Vec::new());
    for &(cause, quantity) in moves {
        if quantity.is_finite() && figure(quantity, 4) != figure(last, 4) {
            let verb = if quantity > last { "raises" } else { "lowers" };
            legs.push(format!("{} {verb} it to {}", cause, figure(quantity, 4)));
            last = quantity;
        }
    }
    if legs.is_empty() {
        return "Nothing moves the order away from the EOQ here. What remains is when to place it.".to_owned();
    }
    format!("The answer is {} rather than the EOQ: {}.", figure(answer, 4), legs.join("; "))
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
