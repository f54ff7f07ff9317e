//! Whether a shorter lead time is worth paying for.

use crate::Problems;
use crate::analysis::choices::{LeadTimeAdvice, lead_time_advice};
use crate::analysis::lead_time_worth::{LeadTimeCost, cost_by_lead_time, worth};
use crate::model::digits::{count, figure};
use crate::ui::parts::blocks::{Block, Row, Table};
use crate::ui::parts::chart::{Axis, Chart, Digits, Mark, Series, Style};
use crate::ui::state::{App, Case};
use crate::ui::views::live::{Finding, finding};
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    finding(app, |_, case| lead_time(case))
}

fn lead_time(case: &Case) -> Result<Finding, Problems> {
    let (advice, chosen) = (lead_time_advice(&case.scenario, &case.best), case.best.policy.lead_time_days);
    let normal = case.scenario.lead_time.normal_days();
    let (is_cut, is_fixed) = (chosen < normal * (1.0 - 1e-9), case.scenario.limits.lead_time_days.is_some());
    let verdict = match advice.saving {
        _ if advice.steps.is_empty() => String::new(),
        Some(saving) if is_cut => format!(
            "{} Cutting it from {} to {} adds {} to each order and, with that paid, {} {} a year. ",
            if saving >= 0.0 { "Yes." } else { "No, but you have fixed it." },
            figure(normal, 3),
            count(chosen, "day"),
            case.cents(case.scenario.crash_cost(chosen)),
            if saving >= 0.0 { "saves" } else { "loses" },
            case.money(saving.abs())
        ),
        _ if is_fixed => "You have fixed the lead time. The table shows what each step would be worth. ".to_owned(),
        _ => "No. Shortening it would cost more than it saves. ".to_owned(),
    };
    let a_day = worth(&case.scenario, chosen, chosen - 1.0).filter(|_| chosen >= 1.0).map(|worth| {
        format!(
            "One day less than {} is worth at most {} on each order: it would save {} a year.",
            figure(chosen, 3),
            case.cents(worth.per_order),
            case.money(worth.per_year)
        )
    });
    let details = if advice.steps.is_empty() { Vec::new() } else { components(&advice, case) };
    let verdict = verdict + a_day.as_deref().unwrap_or("There is no whole day left to save.");
    Ok(Finding { verdict, chart: Some(chart(case, !details.is_empty())), details })
}

fn chart(case: &Case, is_priced: bool) -> Chart {
    let costs = cost_by_lead_time(&case.scenario);
    let of = |cost: fn(&LeadTimeCost) -> Option<f64>| costs.iter().map(cost).collect();
    let series = match is_priced {
        true => vec![
            Series::new("Paying for the days saved", 0, Style::Line, of(|cost| cost.paid)),
            Series::new("If they were free", 2, Style::Dashed, of(|cost| cost.free)),
        ],
        false => vec![Series::new("Best cost", 0, Style::Line, of(|cost| cost.free))],
    };
    let (x, y) = (Axis::new("Lead time (days)", Digits::Plain), Axis::money("Cost", &case.currency));
    let (days, total) = (case.best.policy.lead_time_days, case.best.cost.total);
    let label = format!("Now: {} at {}", case.money(total), count(days, "day"));
    let chart = Chart::new("Cost at each lead time", x, y, costs.iter().map(|cost| cost.days).collect(), series);
    Chart { marks: vec![Mark { at: (days, total), label, colour: 0 }], ..chart }
}

fn components(advice: &LeadTimeAdvice, case: &Case) -> Vec<Block> {
    let headings = ["Component", "Days", "A day costs", "A day is worth", "Saves a year", "Verdict"];
    let mut table = Table::new("Each component, cheapest first", &headings);
    for step in &advice.steps {
        let (part, days) = (&case.scenario.lead_time.components[step.component], step.from_days - step.to_days);
        let (word, class) = match step.days_taken {
            taken if taken >= days * (1.0 - 1e-9) => ("Shorten".to_owned(), "chosen"),
            taken if taken > 1e-9 * step.from_days => (format!("Shorten by {}", count(taken, "day")), "chosen"),
            _ => ("Leave".to_owned(), ""),
        };
        let a_day = worth(&case.scenario, step.from_days, step.to_days).map(|worth| worth.per_order / days);
        let amounts = [Some(part.crash_cost_per_day), a_day, step.saving];
        let mut cells = vec![format!("{} → {}", figure(step.from_days, 4), figure(step.to_days, 4))];
        cells.extend(amounts.map(|amount| amount.map(|amount| case.cents(amount)).unwrap_or_default()));
        cells.push(word);
        let name = part.name.clone().unwrap_or_else(|| format!("Part {}", step.component + 1));
        table.rows.push(Row::led(name, cells).with_class(class));
    }
    let meaning = "What a day costs and is worth are both on each order. Its worth is the price at which shortening \
                   that component all the way would just break even.";
    vec![Block::Table(table), Block::Aside(meaning.to_owned())]
}
