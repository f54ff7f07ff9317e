//! Which sign the sales have, in a list that has both.

use super::report::Report;
use super::rows::Body;
use crate::model::digits::count;
use crate::table::question::{Answer, Question};
use crate::table::settings::Signs;
use crate::table::{Choice, Role};

/// Past these shares of the sales, what has the other sign is hardly returns. A ledger is known to hold receipts.
const MOST_RETURNED: f64 = 0.5;
const MOST_RETURNED_IN_A_LEDGER: f64 = 0.2;

/// How a quantity as written becomes units sold.
#[derive(Clone, Copy)]
pub(super) struct Signing {
    factor: f64,
    nets: bool,
}

impl Signing {
    /// None if a line with this quantity is not a sale.
    pub fn units(self, written: f64) -> Option<f64> {
        Some(written * self.factor + 0.0).filter(|units| self.nets || *units >= 0.0)
    }
}

pub(super) fn settle(
    body: &Body,
    quantities: impl Iterator<Item = f64>,
    report: &mut Report,
) -> Result<Signing, Question> {
    let (mut lines, mut units) = ([0_usize; 2], [0.0; 2]);
    for quantity in quantities.filter(|quantity| *quantity != 0.0) {
        lines[usize::from(quantity < 0.0)] += 1;
        units[usize::from(quantity < 0.0)] += quantity.abs();
    }
    // Lines that are negative only because their type calls them returns make no ledger, however many they are.
    let are_negative = lines[1] > lines[0] && lines[1] > body.returns.len();
    let is_ledger = are_negative && lines[1] > 2 * lines[0];
    let (sales, others) = (usize::from(are_negative), usize::from(!are_negative));
    let is_doubtful = units[others] > units[sales] * if is_ledger { MOST_RETURNED_IN_A_LEDGER } else { MOST_RETURNED };
    let is_told =
        report.changed_parts.iter().any(|(_, part)| *part == Role::EntryType.into()) && units[others] < units[sales];
    match report.settings.signs {
        Some(Signs::Positive) => Ok(Signing { factor: 1.0, nets: false }),
        Some(Signs::Negative) => Ok(Signing { factor: -1.0, nets: false }),
        None if is_doubtful && !is_told => {
            let name = body.figures.sales_columns.first().map_or(String::new(), |&column| body.scheme.name(column));
            let answer = |signs: Signs, lines: usize| {
                Answer::new(signs.label(), "signs", signs.key()).showing(vec![count(lines as f64, "line")])
            };
            let ways = [(Signs::Positive, lines[0]), (Signs::Negative, lines[1])];
            let answers = [ways[sales], (Signs::Net, lines[0] + lines[1]), ways[others]]
                .map(|(signs, lines)| answer(signs, lines));
            let (positive, negative) = (count(units[0], "unit"), count(units[1], "unit"));
            let text = format!(
                "“{name}” has {positive} positive and {negative} negative, which is too much for returns. Which are sales?"
            );
            Err(Question::new("signs", text, answers))
        }
        _ => {
            let turns = is_ledger || (sales == 1 && units[1] > units[0]);
            if turns {
                report.say("Most quantities are negative, as in a stock ledger, so those are taken as sales and the rest as returns.");
            }
            Ok(Signing { factor: if turns { -1.0 } else { 1.0 }, nets: true })
        }
    }
}
