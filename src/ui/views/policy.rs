//! What to order, and why.

use super::sweep_chart::{Study, adopting, chosen_field, input_choices};
use crate::analysis::choices::{by_service, by_shipments, lead_time_advice};
use crate::analysis::curves::{CHART_STEPS, curves, distributions};
use crate::analysis::cycle::{MOST_SHIPMENTS_DRAWN, stock_cycle};
use crate::analysis::sweep::{Sweep, default_range};
use crate::format::draft::{CREDIT_FORMULA, DISTRIBUTION};
use crate::model::digits::{count, figure, percent};
use crate::model::{Distribution, Field, Note, Party, TERMS};
use crate::ui::form::choice;
use crate::ui::parts::blocks::{Action, Block, Cell, Row, Table};
use crate::ui::parts::chart::{Axis, Chart, Digits, Figure, Mark, Series, Style};
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{choices, fold, group, paragraph, section};
use crate::ui::state::{App, Case};
use crate::ui::views::live::{later, live, live_figure};
use crate::ui::views::words::{self, side_by_side, signed, solution_row, solution_table};
use crate::{Problems, Solution, optimum};
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    let has_manufacturer = move || app.studied.get().is_some_and(|case| case.scenario.manufacturer.is_some());
    let models = |app| section("If demand is not normal", vec![live(app, demand_models)]);
    vec![
        group("notes", vec![live(app, move |case| Ok(notes(app, &case.best, case)))]),
        cost_chart(app),
        later(app, &|app| {
            group("pair", vec![models(app), section("Where the money goes", vec![live(app, breakdown)])])
        }),
        later(app, &|app| section("Is a shorter lead time worth paying for?", vec![live(app, lead_time)])),
        when(has_manufacturer, move || {
            vec![later(app, &|app| section("How many shipments?", vec![live(app, shipments)]))]
        }),
        later(app, &|app| live_figure(app, cycle_chart).draw()),
        later(app, &|app| fold(|| "What does better service cost?".to_owned(), move || service(app))),
    ]
}

fn service(app: App) -> Vec<AnyView> {
    let measures = || choices(&[("cycle_service", "Cycle service"), ("fill_rate", "Fill rate")]);
    let measure = app.text("service.measure");
    let target = Signal::derive(move || Field::find(&format!("limits.{}", measure.get())));
    vec![
        group("controls", vec![choice(app, "service.measure", "Measure", measures)]),
        adopting(app, live_figure(app, move |case| service_chart(case, target.get()?)), target).draw(),
        paragraph(
            "aside",
            "Cycle service is the share of cycles with no shortage, and fill rate the share of demand met from the \
             shelf. The curve is flat where the cheapest policy already meets the target. Click a point to set that \
             target.",
        ),
    ]
}

/// A solution's notes, each with the click that mends it.
pub fn notes(app: App, solution: &Solution, case: &Case) -> Vec<Block> {
    let switch = |label: &str, key: &'static str, value: &'static str, done: &'static str| {
        app.may_edit(key).then(|| Action::new(label, move || app.change(done, &|draft| draft.set(key, value))))
    };
    let cure = |note: &Note| match note {
        Note::CreditOutlastsCycle { .. } => {
            switch("Use the extended formula", CREDIT_FORMULA, "extended", "Now using the extended credit formula.")
        }
        Note::ExtendedCredit => {
            switch("Use the published formula", CREDIT_FORMULA, "published", "Now using the published credit formula.")
        }
        Note::NegativeDemand { .. } => switch("Use gamma demand", DISTRIBUTION, "gamma", "Now using gamma demand."),
        _ => None,
    };
    solution.notes.iter().map(|note| Block::Note(note.message(&case.currency), cure(note))).collect()
}

fn cost_chart(app: App) -> AnyView {
    let path = app.text("chart.input");
    let field = Signal::derive(move || chosen_field(&path.read(), &*app.studied.get()?));
    let chart = move || {
        let (case, field) = (app.studied.get()?, field.get()?);
        let (from, to) = default_range(&case.scenario, field);
        let sweep = Sweep::new(&case.scenario, &field.path(), from, to, CHART_STEPS, false).ok()?;
        Some(
            Study { curves: curves(&case.scenario, &sweep, false), case, sweep, is_log: false }
                .chart(&words::COST, true),
        )
    };
    let controls = group("controls", vec![choice(app, "chart.input", "Show cost against", move || input_choices(app))]);
    group(
        "lead",
        vec![Figure { height: 300.0, ..adopting(app, Figure::new(app.screen, chart), field) }.draw(), controls],
    )
}

fn demand_models(case: &Case) -> Result<Vec<Block>, Problems> {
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
             and its service a floor."
                .to_owned(),
        ),
    ])
}

fn breakdown(case: &Case) -> Result<Vec<Block>, Problems> {
    let cost = case.best.cost;
    let mut table = Table::new("Cost by party and term", &["", "A year"]);
    for (party, name, total) in
        [(Party::Retailer, "Retailer", cost.retailer), (Party::Manufacturer, "Manufacturer", cost.manufacturer)]
    {
        let terms: Vec<_> = TERMS.iter().filter(|term| term.party == party && term.applies(&case.scenario)).collect();
        table.rows.extend((!terms.is_empty()).then(|| Row::led(name, vec![case.cents(total)]).with_class("subtotal")));
        table.rows.extend(
            terms.iter().map(|term| Row::led(term.label, vec![case.cents((term.of)(&cost.terms))]).with_class("part")),
        );
    }
    table.rows.push(Row::led("Total", vec![case.cents(cost.total)]).with_class("total"));
    Ok(vec![Block::Table(table)])
}

fn lead_time(case: &Case) -> Result<Vec<Block>, Problems> {
    let (advice, lead_time) = (lead_time_advice(&case.scenario, &case.best), &case.scenario.lead_time);
    if advice.steps.is_empty() {
        return Ok(vec![Block::Text(
            "No component can be shortened. To find out, give one a shortest duration below its normal one, and a \
             cost for each day saved."
                .to_owned(),
        )]);
    }
    let (normal, chosen) = (lead_time.normal_days(), case.best.policy.lead_time_days);
    let verdict = match advice.saving {
        Some(saving) if chosen < normal * (1.0 - 1e-9) => format!(
            "{} Cutting it from {} to {} adds {} to each order and, with that paid, {} {} a year.",
            if saving >= 0.0 { "Yes." } else { "No, but the lead time is fixed." },
            figure(normal, 3),
            count(chosen, "day"),
            case.cents(case.scenario.crash_cost(chosen)),
            if saving >= 0.0 { "saves" } else { "loses" },
            case.money(saving.abs())
        ),
        _ if case.scenario.limits.lead_time_days.is_some() => {
            "The lead time is fixed under Limits. The table shows what each step would be worth.".to_owned()
        }
        _ => "No. Shortening it would cost more than it saves in safety stock and shortages.".to_owned(),
    };
    let mut table = Table::new(
        "Each component, cheapest first",
        &["Component", "Lead time (days)", "Cost to save a day", "Saves a year", "Verdict"],
    );
    for step in &advice.steps {
        let part = &lead_time.components[step.component];
        let (word, class) = match step.days_taken {
            taken if taken >= (step.from_days - step.to_days) * (1.0 - 1e-9) => ("Shorten".to_owned(), "chosen"),
            taken if taken > 1e-9 * normal => (format!("Shorten by {}", count(taken, "day")), "chosen"),
            _ => ("Leave".to_owned(), ""),
        };
        let days = format!("{} → {}", figure(step.from_days, 4), figure(step.to_days, 4));
        let cells = vec![
            days,
            case.cents(part.crash_cost_per_day),
            step.saving.map(|saving| case.cents(saving)).unwrap_or_default(),
        ];
        let name = part.name.clone().unwrap_or_else(|| format!("Part {}", step.component + 1));
        table.rows.push(Row::led(name, cells).with_cell(Cell::Text(word, "")).with_class(class));
    }
    Ok(vec![Block::Text(verdict), Block::Table(table)])
}

fn shipments(case: &Case) -> Result<Vec<Block>, Problems> {
    let (best, measures) = (&case.best, &words::PAPER_COLUMNS[1..]);
    let mut table = solution_table("The best policy for each number of shipments", "Shipments m", measures);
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

fn cycle_chart(case: &Case) -> Option<Chart> {
    let corners = stock_cycle(&case.scenario, &case.best);
    let mut series =
        vec![Series::new("Retailer", 0, Style::Line, corners.iter().map(|corner| Some(corner.retailer)).collect())];
    let title = match case.scenario.manufacturer {
        None => "Stock over three order cycles",
        Some(_) => {
            series.push(Series::new(
                "Manufacturer",
                2,
                Style::Line,
                corners.iter().map(|corner| Some(corner.manufacturer)).collect(),
            ));
            if case.best.policy.shipments > MOST_SHIPMENTS_DRAWN {
                "Stock over the first 400 shipments of a run"
            } else {
                "Stock over one production cycle"
            }
        }
    };
    let axes = (
        Axis::new("Time (days)", Digits::Plain),
        Axis::new("Stock at average demand (units)", Digits::Plain).starting_at_zero(),
    );
    let chart = Chart::new(title, axes.0, axes.1, corners.iter().map(|corner| corner.day).collect(), series);
    Some(Chart {
        levels: vec![(case.best.safety_stock, format!("Safety stock {}", figure(case.best.safety_stock, 3)))],
        ..chart
    })
}

fn service_chart(case: &Case, target: Field) -> Option<Chart> {
    let measure = if target.parameter.path == "limits.fill_rate" { words::FILL_RATE } else { words::CYCLE_SERVICE };
    let (reached, distribution) = ((measure.of)(&case.best), case.scenario.demand.distribution);
    let (levels, costs) = by_service(&case.scenario, target, reached)
        .into_iter()
        .map(|(level, best)| (level, best.map(|best| best.cost.total)))
        .unzip();
    let series = Series::new(distribution.label(), distribution as usize, Style::Line, costs);
    let x = Axis::new(&format!("{} (%)", target.label()), Digits::Share);
    let chart = Chart::new("Cost against service level", x, Axis::money("Cost", &case.currency), levels, vec![series]);
    Some(Chart {
        marks: vec![Mark {
            at: (reached, case.best.cost.total),
            label: format!("Now: {}", percent(reached)),
            colour: distribution as usize,
        }],
        ..chart
    })
}
