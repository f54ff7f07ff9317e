//! The answer beside its alternatives.

use super::my_policy;
use crate::Problems;
use crate::analysis::compare::{coordination, information};
use crate::analysis::variants::{LawOutcome, SPECIAL_CASES, lead_time_grid, under_law};
use crate::format::draft::Draft;
use crate::model::Backorders;
use crate::model::digits::{figure, percent};
use crate::ui::parts::blocks::{Action, Block, Cell, Row, Table, blocks};
use crate::ui::parts::chart::{Axis, Chart, Digits, Figure, Mark, Series, Style};
use crate::ui::parts::widgets::section;
use crate::ui::state::{App, Case};
use crate::ui::views::live::{later, live};
use crate::ui::views::words::{self, side_by_side, solution_row, solution_table};
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    vec![
        section("Together or apart?", vec![live(app, together_or_apart)]),
        later(app, &|app| section("What if the distribution is unknown?", vec![live(app, known_or_not)])),
        later(app, &|app| {
            section("What do credit and lost sales change?", vec![live(app, move |case| Ok(special_cases(app, case)))])
        }),
        later(app, &backorders),
        later(app, &my_policy::draw),
    ]
}

fn backorders(app: App) -> AnyView {
    let typed = app.settings(|key| key.starts_with("backorders."));
    let laws = Memo::new_with_compare(
        move |_| app.studied.get().map(|case| (laws(&typed.read()).map(|law| under_law(&case.scenario, law)), case)),
        |_, _| true,
    );
    let law_table = blocks(move || laws.read().as_ref().map(|(laws, case)| law_table(laws, case)).unwrap_or_default());
    let law_chart = Figure::new(app.screen, move || laws.read().as_ref().map(|(laws, case)| law_chart(laws, case)));
    section("What does lead time do to backorders?", vec![law_table, law_chart.draw()])
}

fn together_or_apart(case: &Case) -> Result<Vec<Block>, Problems> {
    if case.scenario.manufacturer.is_none() {
        return Ok(vec![Block::Text(
            "With no manufacturer there is nobody to coordinate with. Tick “Plan together with a manufacturer” to \
             compare."
                .to_owned(),
        )]);
    }
    let both = coordination(&case.scenario)?;
    let (share, apart) = (&both.allocation, both.independent.cost);
    let (payer, payee) = if share.payment >= 0.0 { ("manufacturer", "retailer") } else { ("retailer", "manufacturer") };
    let verdict = if both.saving <= 1e-9 * apart.total.abs() {
        "Deciding together saves nothing here: the retailer’s own best policy is already the best for both.".to_owned()
    } else {
        format!(
            "Deciding together saves {} a year. If the {payer} pays the {payee} {} a year, the retailer bears {} and \
             the manufacturer {}, and both are better off than apart.",
            case.money(both.saving),
            case.money(share.payment.abs()),
            case.cents(share.retailer),
            case.cents(share.manufacturer)
        )
    };
    let measures = [&words::DECISIONS[..], &[words::RETAILER, words::MANUFACTURER, words::COST]].concat();
    let mut table = side_by_side(
        "Deciding apart and together",
        &[("Apart", &both.independent), ("Together", &both.integrated)],
        &measures,
        case,
    );
    table.headings.push("After the payment".to_owned());
    let shares = [share.retailer, share.manufacturer, both.integrated.cost.total].map(|amount| case.cents(amount));
    let column = std::iter::repeat_n(String::new(), measures.len() - shares.len()).chain(shares);
    table.rows.iter_mut().zip(column).for_each(|(row, text)| row.cells.push(Cell::Text(text, "")));
    let method =
        share.note.unwrap_or("The split is fair in that each party bears the same share of the total as it did apart.");
    Ok(vec![
        Block::Text(verdict),
        Block::Table(table),
        Block::Aside(format!(
            "Apart, the retailer minimises its own cost and the manufacturer then picks its shipments. {method}"
        )),
    ])
}

fn known_or_not(case: &Case) -> Result<Vec<Block>, Problems> {
    let both = information(&case.scenario)?;
    let measures = [words::QUANTITY, words::REORDER, words::LEAD_TIME];
    let mut table = solution_table("Each policy under each assumption", "Policy", &measures);
    table.headings.extend(["If demand is normal", "In the worst case"].map(str::to_owned));
    for (name, if_normal, at_worst) in [
        ("Normal", &both.normal, &both.normal_at_worst),
        ("Distribution-free", &both.cautious_if_normal, &both.cautious),
    ] {
        let [if_normal_cost, worst_cost] =
            [if_normal, at_worst].map(|solution| Cell::Text(case.cents(solution.cost.total), ""));
        table.rows.push(
            solution_row(name.to_owned(), if_normal, &measures, case).with_cell(if_normal_cost).with_cell(worst_cost),
        );
    }
    let verdict = format!(
        "Guarding against the worst costs {} a year if demand turns out to be normal. That is the most it is worth \
         paying to learn the distribution (the EVAI). In the worst case, the guard saves {}.",
        case.money(both.evai()),
        case.money(both.protection())
    );
    Ok(vec![Block::Text(verdict), Block::Table(table)])
}

fn special_cases(app: App, case: &Case) -> Vec<Block> {
    let measures = [words::QUANTITY, words::SHIPMENTS, words::RETAILER, words::MANUFACTURER, words::COST];
    let mut table = solution_table("With and without credit and lost sales", "Case", &measures);
    table.headings.extend(["Cost apart", ""].map(str::to_owned));
    let mut sources = Vec::new();
    for special in &SPECIAL_CASES {
        let (Ok(scenario), Ok(both)) = (special.scenario(&case.scenario), special.outcome(&case.scenario)) else {
            table.rows.push(Row::led(special.label, vec!["no answer".to_owned()]));
            continue;
        };
        let row = solution_row(special.label.to_owned(), &both.integrated, &measures, case)
            .with_cell(Cell::Text(case.cents(both.independent.cost.total), ""));
        let is_other = app.may_load() && scenario != case.scenario;
        let load = Action::new("Load", move || app.load(&format!("Loaded “{}”.", special.label), &scenario));
        table.rows.push(row.with_cell(if is_other { Cell::Button(load) } else { Cell::Text(String::new(), "") }));
        sources.extend(special.source.map(|source| format!("“{}” is the model of {source}.", special.label)));
    }
    vec![Block::Table(table), Block::Aside(sources.join(" "))]
}

/// Each law with the values last typed for it, or else the paper's.
fn laws(typed: &Draft) -> [Backorders; 3] {
    let value = |name: &str, usual: f64| typed.number(&format!("backorders.{name}")).ok().flatten().unwrap_or(usual);
    Backorders::LAWS.map(|law| match law {
        Backorders::Hyperbolic { alpha } => Backorders::Hyperbolic { alpha: value("alpha", alpha) },
        Backorders::Exponential { theta, epsilon } => {
            Backorders::Exponential { theta: value("theta", theta), epsilon: value("epsilon", epsilon) }
        }
        Backorders::Fixed { .. } if typed.get("backorders.model") == crate::format::draft::NOBODY_WAITS => {
            Backorders::Fixed { fraction: 0.0 }
        }
        Backorders::Fixed { fraction } => Backorders::Fixed { fraction: value("fraction", fraction) },
    })
}

fn law_name(law: Backorders) -> String {
    match law {
        Backorders::Hyperbolic { alpha } => format!("Hyperbolic, α = {}", figure(alpha, 4)),
        Backorders::Exponential { theta, epsilon } => {
            format!("Exponential, θ = {}, ε = {}", percent(theta), figure(epsilon, 4))
        }
        Backorders::Fixed { fraction } => format!("Fixed, β = {}", percent(fraction)),
    }
}

fn law_table(laws: &[LawOutcome], case: &Case) -> Vec<Block> {
    let measures = &words::PAPER_COLUMNS[1..];
    let mut table: Table = solution_table("The three backorder laws", "Law", measures);
    for LawOutcome { law, best, .. } in laws {
        let row = best.as_ref().map_or_else(
            |_| Row::led(law_name(*law), vec!["no answer".to_owned()]),
            |best| solution_row(law_name(*law), best, measures, case),
        );
        table.rows.push(row.with_class(if *law == case.scenario.backorders { "chosen" } else { "" }));
    }
    let text = "A longer lead time makes shortages larger, and under the first two laws fewer customers then wait. To \
                change a law’s values, choose it under “Customers who wait”.";
    vec![Block::Text(text.to_owned()), Block::Table(table)]
}

fn law_chart(laws: &[LawOutcome], case: &Case) -> Chart {
    let series = laws
        .iter()
        .enumerate()
        .map(|(colour, outcome)| Series::new(&law_name(outcome.law), colour, Style::Line, outcome.waiting.clone()))
        .collect();
    let axes = (Axis::new("Lead time (days)", Digits::Plain), Axis::new("β under the best policy (%)", Digits::Share));
    let mut chart = Chart::new(
        "Share who wait against lead time, with shipments held",
        axes.0,
        axes.1,
        lead_time_grid(&case.scenario),
        series,
    );
    let colour = laws.iter().position(|outcome| outcome.law == case.scenario.backorders).unwrap_or(0);
    chart.marks.push(Mark {
        at: (case.best.policy.lead_time_days, case.best.backorder_fraction),
        label: "Now".to_owned(),
        colour,
    });
    chart
}
