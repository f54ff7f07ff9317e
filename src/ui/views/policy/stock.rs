//! Stock over time, when demand runs at its average.

use crate::analysis::checking::checked_stock;
use crate::analysis::cycle::{MOST_SHIPMENTS_DRAWN, stock_cycle};
use crate::analysis::sawtooth::sawtooth;
use crate::model::digits::{count, figure, round_to, units};
use crate::model::{DAYS_PER_YEAR, mean_order, shelf_figures};
use crate::simulate::Moment;
use crate::ui::parts::blocks::Block;
use crate::ui::parts::chart::{Axis, Band, Chart, Digits, Series, Style};
use crate::ui::state::Case;

pub fn chart(case: &Case) -> Option<Chart> {
    Some(if case.scenario.manufacturer.is_some() && case.scenario.is_watched() {
        production(case)
    } else {
        retailer(case)
    })
}

fn over_time(title: &str, days: Vec<f64>, series: Vec<Series>) -> Chart {
    let stock = Axis::new("Stock (units)", Digits::Plain).starting_at_zero();
    Chart::new(title, Axis::new("Time (days)", Digits::Plain), stock, days, series)
}

fn retailer(case: &Case) -> Chart {
    let (scenario, policy) = (&case.scenario, case.best.policy);
    let (path, checks) = match checked_stock(scenario, &case.best) {
        Some(stock) => (stock.path, stock.checks),
        None => (sawtooth(scenario, &policy), Vec::new()),
    };
    let of = |measure: fn(&Moment) -> f64| path.iter().map(|moment| Some(measure(moment))).collect();
    let is_ever_owed = path.iter().any(|moment| moment.net_stock < 0.0);
    let on_hand = if is_ever_owed { "On hand, less what is owed" } else { "On hand" };
    let mut series = vec![
        Series::new(on_hand, 0, Style::Line, of(|moment| moment.net_stock)),
        Series::new("With what is on order", 1, Style::Dashed, of(|moment| moment.position)),
    ];
    if !checks.is_empty() {
        let found = |moment: &Moment| checks.iter().find(|check| check.day == moment.day).map(|check| check.position);
        let strokes = vec![checks.iter().map(|check| (check.day, check.position)).collect()];
        series.push(Series { strokes, ..Series::new("Checks", 1, Style::Dots, path.iter().map(found).collect()) });
    }
    let mut chart = over_time("Stock at average demand", path.iter().map(|moment| moment.day).collect(), series);
    chart.levels.push((policy.reorder_point, format!("Reorder point {}", units(policy.reorder_point))));
    let ordered = path.windows(2).find(|pair| pair[1].position > pair[0].position).map(|pair| pair[1].day);
    let waiting = |from| Band { from, to: from + policy.lead_time_days, label: "Lead time".to_owned() };
    chart.bands.extend(ordered.filter(|_| policy.lead_time_days > 0.0).map(waiting));
    chart
}

fn production(case: &Case) -> Chart {
    let (corners, safety_stock) = (stock_cycle(&case.scenario, &case.best), case.best.safety_stock);
    let series = vec![
        Series::new("Retailer", 0, Style::Line, corners.iter().map(|corner| Some(corner.retailer)).collect()),
        Series::new("Manufacturer", 2, Style::Line, corners.iter().map(|corner| Some(corner.manufacturer)).collect()),
    ];
    let title = match case.best.policy.shipments {
        ..=MOST_SHIPMENTS_DRAWN => "Stock over one production cycle",
        _ => "Stock over the first 400 shipments of a run",
    };
    let chart = over_time(title, corners.iter().map(|corner| corner.day).collect(), series);
    Chart { levels: vec![(safety_stock, format!("Safety stock {}", figure(safety_stock, 3)))], ..chart }
}

/// The long-run averages, which a picture at steady demand cannot show.
pub fn caption(case: &Case) -> Vec<Block> {
    let (scenario, best) = (&case.scenario, &case.best);
    let order = mean_order(scenario, &best.policy);
    let on_hand =
        shelf_figures(scenario, &best.policy).map_or(order / 2.0 + best.stock_at_delivery(), |it| it.stock_on_hand);
    let days = round_to(DAYS_PER_YEAR * order / scenario.demand.per_year, 2);
    vec![Block::Aside(format!(
        "On average, an order of {} goes out every {} and the shelf holds {}.",
        units(order),
        count(days, "day"),
        units(on_hand)
    ))]
}
