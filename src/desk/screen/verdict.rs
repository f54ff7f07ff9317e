//! What the backtest found: a sentence and its figures beside the textbook rule's, for the catalogue and for each item.

use super::scene::{asides, fold, plain_table};
use crate::catalogue::backtest::{Backtest, ItemResult, Outcome};
use crate::desk::part::Part;
use crate::model::Problems;
use crate::model::digits::{count, figure, percent};

/// A delivered fill rate this far below the promise is marked as a warning.
const SHORTFALL: f64 = 0.02;

/// The first part is for the catalogue. Each of the others is for the item whose place is its `key`.
pub(in crate::desk) fn verdict(backtest: &Result<Backtest, Problems>, has_costs: bool) -> Part {
    let backtest = match backtest {
        Ok(backtest) => backtest,
        Err(problems) => {
            let reasons: String = problems.0.iter().map(|problem| format!(" {}", problem.message)).collect();
            return Part::group("", vec![Part::paragraph("aside", &format!("This plan is not tested.{reasons}"))]);
        }
    };
    let Outcome { promised_fill_rate, fill_rate, .. } = backtest.plan;
    let is_short = promised_fill_rate.zip(fill_rate).is_some_and(|(promised, met)| met < promised - SHORTFALL);
    let details = fold("The figures", vec![figures(backtest, has_costs), asides(&backtest.notes)]);
    let class = if is_short { "verdict is-short" } else { "verdict" };
    let whole = Part::group(class, vec![Part::paragraph("", &backtest.sentence), details]);
    let item = |item: &ItemResult| Part { key: item.index.to_string(), ..Part::paragraph("", &replay(backtest, item)) };
    Part::group("", [whole].into_iter().chain(backtest.items.iter().map(item)).collect())
}

fn share(share: Option<f64>) -> String {
    share.map_or("none".to_owned(), percent)
}

/// Stock is compared by its value where the items have costs of their own.
fn figures(backtest: &Backtest, has_costs: bool) -> Part {
    let row = |name: &str, outcome: &Outcome| {
        let [promised, delivered] = [outcome.promised_fill_rate, outcome.fill_rate].map(share);
        let stock = if has_costs { outcome.stock_value } else { outcome.stock };
        vec![name.to_owned(), promised, delivered, figure(stock, 3), figure(outcome.orders, 1)]
    };
    plain_table(
        "The backtest",
        &[
            "Rule",
            "Promised",
            "Delivered",
            if has_costs { "Mean stock (value)" } else { "Mean stock (units)" },
            "Orders",
        ],
        "",
        vec![row("This plan", &backtest.plan), row("Textbook rule", &backtest.textbook)],
    )
}

fn replay(Backtest { from, to, .. }: &Backtest, item: &ItemResult) -> String {
    let describe = |outcome: &Outcome| {
        let served = outcome.fill_rate.map(|share| format!("served {} of demand and ", percent(share)));
        let (stock, orders) = (count(outcome.stock, "unit"), count(outcome.orders, "order"));
        format!("{}held {stock} on average, with {orders}", served.unwrap_or_default())
    };
    let promise = item.plan.promised_fill_rate.map(|share| format!("promised {}, ", percent(share)));
    format!(
        "Tested from {from} to {to}, its plan {}{}. The textbook rule {}.",
        promise.unwrap_or_default(),
        describe(&item.plan),
        describe(&item.textbook)
    )
}
