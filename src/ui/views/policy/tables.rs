//! The answer's figures: by demand model, by term, and by number of shipments.

use crate::analysis::choices::by_shipments;
use crate::analysis::curves::distributions;
use crate::analysis::relevance::has_term;
use crate::model::digits::figure;
use crate::model::{Distribution, Party, TERMS};
use crate::ui::parts::blocks::{Block, Cell, Row, Table};
use crate::ui::state::Case;
use crate::ui::views::words::{self, side_by_side, signed, solution_row, solution_table};
use crate::{Problems, Solution, optimum};

pub fn demand_models(case: &Case) -> Result<Vec<Block>, Problems> {
    let solve =
        |distribution: &Distribution| Ok((distribution.label(), optimum(&case.scenario.assuming(*distribution))?));
    let solved: Vec<(&str, Solution)> =
        distributions(&case.scenario).iter().map(solve).collect::<Result<_, Problems>>()?;
    let columns: Vec<(&str, &Solution)> = solved.iter().map(|(label, solution)| (*label, solution)).collect();
    let measures = [&words::DECISIONS[..], &[words::CYCLE_SERVICE, words::FILL_RATE, words::COST]].concat();
    Ok(vec![
        Block::Table(side_by_side("The best policy under each demand model", &columns, &measures, case)),
        Block::Aside(
            "Distribution-free guards against the worst demand with this mean and spread, so its cost is a ceiling \
             and its service a floor, as long as no single sale jumps far past the reorder point."
                .to_owned(),
        ),
    ])
}

pub fn breakdown(case: &Case) -> Result<Vec<Block>, Problems> {
    let cost = case.best.cost;
    let mut table = Table::new("Cost by party and term", &["", "A year"]);
    for (party, name, total) in
        [(Party::Retailer, "Retailer", cost.retailer), (Party::Manufacturer, "Manufacturer", cost.manufacturer)]
    {
        let is_shared = case.scenario.manufacturer.is_some();
        table.rows.extend(is_shared.then(|| Row::led(name, vec![case.cents(total)]).with_class("subtotal")));
        for term in TERMS.iter().filter(|term| term.party == party && has_term(&case.scenario, term)) {
            let row = Row::led(term.label, vec![case.cents((term.of)(&cost.terms))]);
            table.rows.push(row.with_class(if is_shared { "part" } else { "" }));
        }
    }
    table.rows.push(Row::led("Total", vec![case.cents(cost.total)]).with_class("total"));
    let scope = "This is the cost of ordering, holding and running short. The price of the goods is not in it.";
    Ok(vec![Block::Table(table), Block::Aside(scope.to_owned())])
}

pub fn shipments(case: &Case) -> Result<Vec<Block>, Problems> {
    let (best, measures) = (&case.best, &words::PAPER_COLUMNS[1..]);
    let mut table = solution_table("The best policy for each number of shipments", "Shipments m", measures, case);
    table.headings.push("Against the answer".to_owned());
    for solution in by_shipments(&case.scenario, best.policy.shipments) {
        let row = solution_row(figure(f64::from(solution.policy.shipments), 1), &solution, measures, case);
        let class = if solution.policy.shipments == best.policy.shipments { "chosen" } else { "" };
        table
            .rows
            .push(row.with_cell(Cell::Text(signed(solution.cost.total - best.cost.total, case), "")).with_class(class));
    }
    let text = "More shipments spread one setup over more units, but leave the manufacturer holding more stock.";
    Ok(vec![Block::Text(text.to_owned()), Block::Table(table)])
}
