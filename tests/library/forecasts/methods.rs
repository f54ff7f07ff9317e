//! Each kind of history gets the forecast that made it.

use super::{assert_within, mixed_shop, plan, planned, poisson, reorder_point, settings, sold, weekly};
use crate::random::Random;
use crate::support::assert_near;

fn drawn(weeks: usize, mean: impl Fn(usize) -> f64) -> Vec<f64> {
    let mut random = Random::new(7);
    (0..weeks).map(|week| poisson(&mut random, mean(week))).collect()
}

/// The forecast for a week, averaged over thirty histories.
fn mean_rate(weeks: usize, mean: fn(usize) -> f64) -> f64 {
    let sales = drawn(30 * weeks, |week| mean(week % weeks));
    sales.chunks(weeks).map(|sales| planned(sales.to_vec()).line.per_year.unwrap()).sum::<f64>() / (30.0 * 52.0)
}

#[test]
fn steady_sales_give_their_mean_and_spread() {
    let steady = planned(drawn(156, |_| 100.0));
    assert_eq!(steady.method, "recent level");
    assert_near(steady.line.per_year.unwrap() / 52.0, 100.0, 4.0);
    assert_within(steady.line.sd_per_week.unwrap(), 9.0, 13.0);
}

#[test]
fn a_change_of_level_and_a_trend_are_followed() {
    assert_near(mean_rate(50, |week| if week < 40 { 50.0 } else { 150.0 }), 150.0, 6.0);
    assert_near(mean_rate(50, |week| if week < 40 { 150.0 } else { 50.0 }), 50.0, 4.0);
    let rising = planned((0..48).map(|week| 100.0 + 5.0 * f64::from(week)).collect());
    assert_eq!(rising.method, "rising");
    assert_within(rising.line.per_year.unwrap() / 52.0, 330.0, 360.0);
}

#[test]
fn an_item_that_sells_in_one_season_is_stocked_for_it_alone() {
    let in_season = |week: usize| if (40..50).contains(&(week % 52)) { 80.0 } else { 0.0 };
    let (before, after) = (planned(drawn(3 * 52 + 41, in_season)), planned(drawn(3 * 52 + 15, in_season)));
    assert_eq!(before.method, "seasonal");
    assert_within(before.line.per_year.unwrap() / 52.0, 60.0, 100.0);
    assert_within(after.line.per_year.unwrap() / 52.0, 0.0, 5.0);
    assert_within(after.year_ahead.unwrap(), 600.0, 1000.0);
}

#[test]
fn slow_whole_sales_are_counted_and_others_are_gamma() {
    let slow = planned(drawn(156, |_| 0.3));
    assert_eq!((slow.method, slow.counts), ("intermittent", true));
    assert_near(mean_rate(156, |_| 0.3), 0.3, 0.04);
    assert!(!planned(drawn(156, |_| 3.0).iter().map(|units| units * 0.25).collect()).counts);
    assert!(!planned(drawn(156, |_| 300.0)).counts);
}

#[test]
fn a_new_item_is_planned_from_its_launch_with_a_wide_margin() {
    let after = |before: f64| planned([vec![before; 40], vec![36.0, 31.0, 32.0, 29.0, 35.0]].concat());
    let new = after(0.0);
    assert_eq!(new.method, "new");
    assert_near(new.line.per_year.unwrap() / 52.0, 32.6, 2.0);
    // The five weeks' own standard deviation is 2.9.
    assert!(new.line.sd_per_week.unwrap() > 4.0);
    assert_eq!(reorder_point(&new), reorder_point(&after(f64::NAN)));
}

#[test]
fn a_dying_item_is_run_down_and_then_not_planned() {
    let silent_for = |weeks: usize| planned([drawn(60, |_| 20.0), vec![0.0; weeks]].concat());
    assert!(silent_for(12).line.per_year.unwrap() < 0.1 * 20.0 * 52.0);
    let dead = silent_for(52);
    assert_eq!((dead.method, dead.year_ahead, dead.line.solution), ("stopped", Some(0.0), None));
    assert!(dead.line.note.contains("no demand for a year"));
    // A year without a sale is nothing unusual for an item that sells once a year.
    let mut rare = vec![0.0; 200];
    (rare[20], rare[80], rare[140]) = (1.0, 1.0, 1.0);
    assert!(planned(rare).line.solution.is_some());
}

#[test]
fn a_missing_period_is_not_a_zero() {
    let holes = (0..60).map(|week| if week % 3 == 1 { f64::NAN } else { 10.0 }).collect();
    assert_near(planned(holes).line.per_year.unwrap(), 520.0, 1e-6);
    let dropped = planned([vec![10.0; 20], vec![f64::NAN; 9]].concat()).line;
    assert_near(dropped.per_year.unwrap(), 520.0, 1e-6);
    assert!(dropped.note.contains("nothing is known of its last 9 periods"), "{}", dropped.note);
}

#[test]
fn the_band_holds_about_eight_weeks_in_ten() {
    let shop: Vec<Vec<f64>> =
        mixed_shop(3, 120).into_iter().enumerate().filter(|it| it.0 % 4 < 3).map(|it| it.1).collect();
    let earlier: Vec<Vec<f64>> = shop.iter().map(|sales| sales[..143].to_vec()).collect();
    let (catalogue, settings) = (sold("week", &earlier), settings(weekly(), true));
    let held = catalogue.items.iter().zip(&shop).map(|(item, sales)| {
        let coming = catalogue.outlook(item, &settings).coming;
        coming.iter().zip(&sales[143..]).filter(|(band, sold)| (band.low..=band.high).contains(*sold)).count()
    });
    assert_within(held.sum::<usize>() as f64 / (13 * shop.len()) as f64, 0.75, 0.9);
}

#[test]
fn the_outlook_agrees_with_the_plan() {
    let (catalogue, settings) = (sold("week", &mixed_shop(4, 8)), settings(weekly(), true));
    for (item, planned) in catalogue.items.iter().zip(plan(&catalogue, &settings).items) {
        let outlook = catalogue.outlook(item, &settings);
        let year: f64 = outlook.coming.iter().map(|coming| coming.mean).sum();
        assert_near(year / planned.year_ahead.unwrap(), 1.0, 0.03);
        let again = lotwise::optimum(&planned.with_own_target(&outlook.scenario.unwrap())).unwrap();
        assert_near(again.cost.total / planned.line.solution.unwrap().cost.total, 1.0, 0.005);
    }
}
