//! Forecasts, the plans made from them, and backtests.

mod backtests;
mod cases;
mod command;
mod fuzz;
mod methods;
mod one_offs;
mod sharing;

use crate::random::Random;
use crate::support::{pairs, scenario};
use lotwise::Scenario;
use lotwise::catalogue::plan::{Basis, Plan, Planned, Settings};
use lotwise::catalogue::{Catalogue, Marks};
use lotwise::table;
use serde_json::json;

/// Checked weekly, with a lead time of two weeks and a 95% fill-rate target.
fn weekly() -> Scenario {
    scenario(&json!({
        "demand": { "per_year": 100, "sd_per_week": 1 },
        "retailer": { "order_cost": 2, "unit_cost": 20, "holding_rate": 0.25, "shortage_cost": 0 },
        "lead_time": { "components": [{ "normal_days": 14, "minimum_days": 14, "crash_cost_per_day": 0 }] },
        "limits": { "fill_rate": 0.95 },
        "shelf": { "review_days": 7 }
    }))
}

fn settings(scenario: Scenario, forecast: bool) -> Settings {
    let mut settings = Settings::new(Basis { scenario, marks: Marks::default(), uses_suggested: false });
    settings.forecast = forecast;
    settings
}

#[track_caller]
fn read(text: &str, options: &[(&str, &str)]) -> Catalogue {
    let options = table::Settings::from_pairs(&pairs(options)).unwrap();
    table::read(text.as_bytes(), &options).catalogue.unwrap_or_else(|problems| panic!("{problems}\n{text}"))
}

/// Items P0, P1, … with a blank for each NaN.
#[track_caller]
fn sold(period: &str, histories: &[Vec<f64>]) -> Catalogue {
    let headings: String = (1..=histories[0].len()).map(|number| format!(",{number}")).collect();
    let cell = |units: &f64| if units.is_nan() { ",".to_owned() } else { format!(",{units}") };
    let row = |(place, sales): (usize, &Vec<f64>)| format!("\nP{place}{}", sales.iter().map(cell).collect::<String>());
    let rows: String = histories.iter().enumerate().map(row).collect();
    let options = [("period", period), ("shape", "items_in_rows"), ("header_row", "1"), ("blank", "missing")];
    read(&format!("Item{headings}{rows}\n"), &options)
}

fn plan(catalogue: &Catalogue, settings: &Settings) -> Plan {
    catalogue.plan_with(settings, &mut |_| {})
}

/// The forecast plan of one item's weekly sales.
fn planned(sales: Vec<f64>) -> Planned {
    plan(&sold("week", &[sales]), &settings(weekly(), true)).items.remove(0)
}

#[track_caller]
fn reorder_point(planned: &Planned) -> f64 {
    planned.line.solution.as_ref().unwrap_or_else(|| panic!("{}", planned.line.note)).policy.reorder_point
}

#[track_caller]
fn assert_within(actual: f64, least: f64, most: f64) {
    assert!((least..=most).contains(&actual), "{actual} is not from {least} to {most}");
}

fn poisson(random: &mut Random, mean: f64) -> f64 {
    let mut time = 0.0;
    let arrivals = std::iter::repeat_with(|| {
        time -= (1.0 - random.between(0.0, 1.0)).ln();
        time
    });
    arrivals.take_while(|time| *time < mean).count() as f64
}

/// Three years of weeks: steady, seasonal, growing and lumpy items in turn.
fn mixed_shop(seed: u64, items: usize) -> Vec<Vec<f64>> {
    let mut random = Random::new(seed);
    let history = |place: usize| {
        let size = random.size(3.0, 40.0);
        let week = |week: usize| match place % 4 {
            0 => poisson(&mut random, size),
            1 => poisson(&mut random, size * (1.0 + 0.7 * (week as f64 * std::f64::consts::TAU / 52.0).sin())),
            2 => poisson(&mut random, size * (0.3 + week as f64 / 100.0)),
            _ => f64::from(random.chance(0.06)) * (size * random.size(1.0, 12.0)).round(),
        };
        (0..156).map(week).collect()
    };
    (0..items).map(history).collect()
}
