//! The three laws of who waits.

use crate::analysis::variants::{LawOutcome, lead_time_grid, under_law};
use crate::format::draft::Draft;
use crate::model::Backorders;
use crate::model::digits::{figure, percent};
use crate::ui::parts::blocks::{Block, Row};
use crate::ui::parts::chart::{Axis, Chart, Digits, Mark, Series, Style};
use crate::ui::state::{App, Case};
use crate::ui::views::live::Finding;
use crate::ui::views::words::{self, solution_row, solution_table};
use leptos::prelude::*;

pub fn compared(app: App, case: &Case) -> Finding {
    // The values of the law in force are inputs, so an edit to them works this out again.
    let laws = laws(&app.draft.read_untracked()).map(|law| under_law(&case.scenario, law));
    let verdict = "Under the first two laws, fewer customers wait when shortages are larger, as a longer lead time \
                   tends to make them.";
    Finding { verdict: verdict.to_owned(), chart: Some(law_chart(&laws, case)), details: law_table(&laws, case) }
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
    let mut table = solution_table("The three backorder laws", "Law", measures, case);
    for LawOutcome { law, best, .. } in laws {
        let row = best.as_ref().map_or_else(
            |_| Row::led(law_name(*law), vec!["no answer".to_owned()]),
            |best| solution_row(law_name(*law), best, measures, case),
        );
        table.rows.push(row.with_class(if *law == case.scenario.backorders { "chosen" } else { "" }));
    }
    let text = "To change a law’s values, choose it under “Not every customer waits”.";
    vec![Block::Table(table), Block::Aside(text.to_owned())]
}

fn law_chart(laws: &[LawOutcome], case: &Case) -> Chart {
    let series = laws
        .iter()
        .enumerate()
        .map(|(colour, outcome)| Series::new(&law_name(outcome.law), colour, Style::Line, outcome.waiting.clone()))
        .collect();
    let axes = (Axis::new("Lead time (days)", Digits::Plain), Axis::new("β under the best policy (%)", Digits::Share));
    let mut chart = Chart::new(
        if case.scenario.manufacturer.is_some() {
            "Share who wait against lead time, with shipments held"
        } else {
            "Share who wait against lead time"
        },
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
