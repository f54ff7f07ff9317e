//! The user's own policy beside the optimum.

use super::live::{has_manufacturer, only_if, passes};
use super::notes::notes;
use crate::analysis::cost_map::cost_map;
use crate::analysis::relevance::{can_shorten, has_term};
use crate::format::draft::spell;
use crate::format::policy::typed_policy;
use crate::model::TERMS;
use crate::model::digits::{count, percent, round_to};
use crate::solve::assess;
use crate::ui::form::Entry;
use crate::ui::parts::blocks::{Block, Cell, Row, blocks};
use crate::ui::parts::chart::{Axis, Chart, Digits, Figure, Map, Mark, Plot, Series, Style};
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{group, paragraph};
use crate::ui::state::{App, Case};
use crate::ui::views::words::{self, side_by_side, signed};
use crate::{Policy, Problems, Scenario, Solution, evaluate};
use leptos::prelude::*;
use std::sync::Arc;

/// The policy in the boxes, with the optimum's values for those left blank.
pub fn typed(app: App) -> Memo<Option<Result<Policy, Problems>>> {
    let settings = app.settings(|key| key.starts_with("policy."));
    Memo::new(move |_| app.studied.get().map(|case| typed_policy(&settings.read(), &case.scenario, &case.best.policy)))
}

pub fn boxes(app: App, policy: Memo<Option<Result<Policy, Problems>>>) -> AnyView {
    let problems = Signal::derive(move || policy.get().and_then(Result::err).unwrap_or_default());
    let entry = move |key: &str, unit: &'static str, measure: words::Measure| {
        let placeholder =
            Signal::derive(move || app.studied.get().map(|case| measure.show(&case.best, &case)).unwrap_or_default());
        Entry { symbol: measure.symbol, placeholder, ..Entry::of_setting(key, unit, problems) }.draw(app, false)
    };
    let typed_days = app.text("policy.lead_time_days");
    let entries = vec![
        entry("policy.order_quantity", "units", words::QUANTITY),
        entry("policy.reorder_point", "units", words::REORDER),
        // A lead time that was typed keeps its box, which is the only way to clear it.
        when(
            move || !typed_days.read().is_empty() || passes(app, |it| can_shorten(it)),
            move || vec![entry("policy.lead_time_days", "days", words::LEAD_TIME)],
        ),
        only_if(app, has_manufacturer, move || vec![entry("policy.shipments", "a run", words::SHIPMENTS)]),
    ];
    group("controls", entries)
}

pub fn draw(app: App) -> Vec<AnyView> {
    let policy = typed(app);
    let priced = Memo::new(move |_| {
        let case = app.studied.get()?;
        Some((evaluate(&case.scenario, &policy.get()?.ok()?.proposal()).ok()?, case))
    });
    let picked = move |chart: &Chart, place: usize| {
        let Some((quantity, reorder_point)) = chart.point(place) else { return };
        let is_counted = untrack(|| passes(app, Scenario::is_counted));
        let tidy = |value: f64| spell(if is_counted { value.round() } else { round_to(value, 3) }, false);
        app.set("policy.order_quantity", &tidy(if is_counted { quantity.max(1.0) } else { quantity }));
        app.set("policy.reorder_point", &tidy(reorder_point));
    };
    // On a shelf the map takes a whole frame to price, so it waits for a slider to rest.
    let mapped = Memo::new(move |last: Option<&Option<(Solution, Arc<Case>)>>| match last {
        Some(Some((mine, case))) if case.scenario.shelf().is_some() && !app.screen.is_settled.get() => {
            Some((mine.clone(), case.clone()))
        }
        _ => priced.get(),
    });
    let map = Figure::new(app.screen, move || mapped.read().as_ref().and_then(|(mine, case)| map(mine, case)));
    vec![
        paragraph("", "Type the policy you use today, or click the map. A blank box takes the best policy’s value."),
        boxes(app, policy),
        blocks(move || priced.read().as_ref().map(|(mine, case)| verdict(app, mine, case)).unwrap_or_default()),
        group(
            "pair",
            vec![
                blocks(move || priced.read().as_ref().map(|(mine, case)| terms(mine, case)).unwrap_or_default()),
                Figure { height: 380.0, picked: Some(Arc::new(picked)), ..map }.draw(),
            ],
        ),
    ]
}

fn verdict(app: App, mine: &Solution, case: &Case) -> Vec<Block> {
    let (best, excess) = (case.best.cost.total, mine.cost.total - case.best.cost.total);
    let share = if best > 0.0 { format!(" ({})", percent(excess.abs() / best)) } else { String::new() };
    let comparison = match excess {
        _ if excess.abs() <= 1e-9 * best.abs() => "the same as the best policy".to_owned(),
        0.0.. => format!("{}{share} more than the best policy", case.money(excess)),
        _ => format!("{}{share} less than the best allowed policy", case.money(-excess)),
    };
    let text = format!(
        "It costs {} a year, {comparison}, and meets {} of demand from the shelf.",
        case.money(mine.cost.total),
        percent(mine.service.fill_rate)
    );
    let mine = assess(&case.scenario, mine.clone());
    [Block::Verdict(text)].into_iter().chain(notes(app, &mine.notes, &mine.shelf_notes, case)).collect()
}

fn terms(mine: &Solution, case: &Case) -> Vec<Block> {
    let mut table = side_by_side(
        "My policy and the best, term by term",
        &[("Mine", mine), ("Best", &case.best)],
        &[words::CYCLE_SERVICE, words::FILL_RATE],
        case,
    );
    table.headings.push("Excess".to_owned());
    for row in &mut table.rows {
        row.class = "";
        row.cells.push(Cell::Text(String::new(), ""));
    }
    let row = |label: &str, mine: f64, best: f64| {
        Row::led(label, vec![case.cents(mine), case.cents(best), signed(mine - best, case)])
    };
    let terms = TERMS.iter().filter(|term| has_term(&case.scenario, term));
    table.rows.extend(terms.map(|term| row(term.label, (term.of)(&mine.cost.terms), (term.of)(&case.best.cost.terms))));
    table.rows.push(row("Total", mine.cost.total, case.best.cost.total).with_class("total"));
    vec![Block::Table(table)]
}

fn map(mine: &Solution, case: &Case) -> Option<Chart> {
    let (mine, best) = (mine.policy, case.best.policy);
    let map = cost_map(&case.scenario, &mine, &best)?;
    let region = |level: f64| Series {
        strokes: vec![map.contour(level)],
        ..Series::new(&format!("Under {}", case.money(level)), 0, Style::Regions, Vec::new())
    };
    let series = map.levels().into_iter().rev().map(region).collect();
    let held = |policy: &Policy| {
        let days = can_shorten(&case.scenario).then(|| count(policy.lead_time_days, "day"));
        let shipments = case.scenario.manufacturer.map(|_| format!("{} a run", policy.shipments));
        days.into_iter().chain(shipments).collect::<Vec<_>>().join(", ")
    };
    let title =
        format!("Cost at {}", Some(held(&mine)).filter(|held| !held.is_empty()).as_deref().unwrap_or("each policy"));
    let mut chart = Chart::new(
        &title,
        Axis::new("Order Q (units)", Digits::Plain),
        Axis::new("Reorder point r (units)", Digits::Plain),
        map.quantities.clone(),
        series,
    );
    let label = if held(&mine) == held(&best) { "Best".to_owned() } else { format!("Best, at {}", held(&best)) };
    chart.marks = vec![
        Mark { at: (best.order_quantity, best.reorder_point), label, colour: 0 },
        Mark { at: (mine.order_quantity, mine.reorder_point), label: "Mine".to_owned(), colour: 1 },
    ];
    let layers = vec![(Axis::money("Cost", &case.currency), map.costs.concat())];
    Some(Chart { plot: Plot::Map(Map { rows: map.reorder_points, layers, ..Map::default() }), ..chart })
}
