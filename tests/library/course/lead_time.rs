//! What a shorter lead time is worth.

use crate::support::{assert_near, changed, paper, paper_with, shop};
use lotwise::analysis::lead_time_worth::{cost_by_lead_time, worth};
use lotwise::solve;

#[test]
fn the_choice_turns_at_the_price_that_a_day_is_said_to_be_worth() {
    let a_day = worth(&paper(), 28.0, 21.0).unwrap().per_order / 7.0;
    let days_at = |price: f64| {
        solve(&paper_with(&[("lead_time.components.2.crash_cost_per_day", price)])).unwrap().policy.lead_time_days
    };
    assert_eq!([days_at(a_day * 0.9999), days_at(a_day * 1.0001)], [21.0, 28.0]);
}

#[test]
fn under_a_service_target_a_day_saves_just_its_safety_stock() {
    let shop = changed(&shop(), &[("retailer.shortage_cost", 0.0), ("limits.cycle_service", 0.95)]).unwrap();
    let saved = 3.0 * 1.644_853_6 * 9.0 * (2_f64.sqrt() - (13.0_f64 / 7.0).sqrt());
    let worth = worth(&shop, 14.0, 13.0).unwrap();
    assert_near(worth.per_year, saved, 1e-6);
    // The EOQ's cost, √(2·A·D·h), may rise by that much.
    let even = ((2.0_f64 * 25.0 * 1300.0 * 3.0).sqrt() + saved).powi(2) / (2.0 * 1300.0 * 3.0) - 25.0;
    assert_near(worth.per_order, even, 1e-6);
}

#[test]
fn the_curve_passes_through_every_corner_and_is_lowest_at_the_answer() {
    let curve = cost_by_lead_time(&paper());
    assert!([21.0, 28.0, 42.0, 56.0].iter().all(|corner| curve.iter().any(|point| point.days == *corner)));
    let lowest = curve.iter().min_by(|one, other| one.paid.unwrap().total_cmp(&other.paid.unwrap())).unwrap();
    assert_eq!(lowest.days, 28.0);
    assert_near(lowest.paid.unwrap(), 7094.19, 0.005);
    assert!(curve.windows(2).all(|pair| pair[0].free < pair[1].free));
    assert_near(curve.last().unwrap().free.unwrap(), curve.last().unwrap().paid.unwrap(), 1e-9);
}
