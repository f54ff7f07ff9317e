//! Comparisons, sweeps and charts with a shelf.

use super::figures::{item, priced};
use super::random::scenario;
use crate::fuzz::rounds;
use crate::random::Random;
use crate::support::{assert_near, changed, paper, shop};
use lotwise::analysis::batch::solve_batch;
use lotwise::analysis::checking::{checked_stock, more_often};
use lotwise::analysis::cost_map::cost_map;
use lotwise::analysis::curves::curves;
use lotwise::analysis::cycle::stock_cycle;
use lotwise::analysis::sweep::{Sweep, assessed_sheet, default_range};
use lotwise::analysis::tornado::tornado;
use lotwise::model::{Distribution, Field, Shelf};
use lotwise::{Scenario, compare, optimum, write_scenario};

fn cost(scenario: &Scenario) -> f64 {
    optimum(scenario).unwrap().cost.total
}

fn every(review_days: f64) -> Scenario {
    shop().with_shelf(Some(Shelf::new(review_days, false))).unwrap()
}

#[test]
fn the_review_interval_is_swept_like_any_input() {
    let sweep = Sweep::new(&shop(), "shelf.review_days", 0.0, 14.0, 3, false).unwrap();
    let (points, expected) = (sweep.assess(&shop()), [0.0, 7.0, 14.0].map(|days| cost(&every(days))));
    assert!(expected.is_sorted());
    assert_eq!(points.iter().map(|point| point.result.as_ref().unwrap().cost.total).collect::<Vec<_>>(), expected);
    assert!(assessed_sheet(sweep.field, &points).to_csv().contains(",note,orders_per_year,mean_order,stock_on_hand"));
    assert_eq!(solve_batch(&shop(), &[("shelf.review_days".to_owned(), sweep.values)]).unwrap()[5], expected);

    let effects = tornado(&every(7.0), &optimum(&every(7.0)).unwrap(), 0.1).unwrap();
    let review = effects.iter().find(|effect| effect.field == sweep.field).unwrap();
    assert_near(review.outcomes[1].unwrap().change, cost(&every(7.7)) - cost(&every(7.0)), 1e-6);
}

#[test]
fn a_lead_time_that_cannot_be_shortened_is_swept_as_one_duration() {
    let path = "lead_time.components.0.normal_days";
    let expected = [7.0, 28.0].map(|days| cost(&shop().edit(|inputs| inputs.fix_lead_time(days)).unwrap()));
    let points = Sweep::new(&shop(), path, 7.0, 28.0, 2, false).unwrap().run(&shop());
    assert_eq!(points.iter().map(|point| point.result.as_ref().unwrap().cost.total).collect::<Vec<_>>(), expected);
    assert_eq!(solve_batch(&shop(), &[(path.to_owned(), vec![7.0, 28.0])]).unwrap()[5], expected);
    assert_eq!(default_range(&shop(), Field::find(path).unwrap()).0, 0.0);
}

#[test]
fn checking_more_often_is_priced() {
    let today = optimum(&every(14.0)).unwrap();
    let options = more_often(&every(14.0), &today);
    assert_eq!(options.iter().map(|option| option.review_days).collect::<Vec<_>>(), [7.0, 3.0, 1.0, 0.0]);
    assert_eq!(options[0].saving, today.cost.total - cost(&every(7.0)));
    assert!(more_often(&every(0.0), &today).is_empty() && more_often(&shop(), &today).is_empty());
}

#[test]
fn the_stock_chart_orders_at_checks_and_delivers_a_lead_time_later() {
    // 10 a day from a position of 350: the checks find 280, 210 and 140, and the third orders.
    let scenario = item(3640.0, 9.0, 10.0, Shelf::new(7.0, false));
    let stock = checked_stock(&scenario, &priced(&scenario, 200.0, 150.0)).unwrap();
    let checks: Vec<_> = stock.checks[1..5].iter().map(|check| (check.day, check.position, check.ordered)).collect();
    assert_eq!(checks, [(7.0, 280.0, 0.0), (14.0, 210.0, 0.0), (21.0, 140.0, 200.0), (28.0, 270.0, 0.0)]);
    let deliveries = stock.path.windows(2).filter(|pair| pair[1].net_stock > pair[0].net_stock);
    let deliveries: Vec<_> = deliveries.map(|pair| (pair[0].day, pair[0].net_stock, pair[1].net_stock)).collect();
    assert_eq!(deliveries[..2], [(10.0, 50.0, 250.0), (31.0, 40.0, 240.0)]);
}

#[test]
fn the_stock_cycle_of_a_top_up_swings_by_a_week_s_demand() {
    let scenario = item(3640.0, 0.0, 10.0, Shelf::new(7.0, false));
    let corners = stock_cycle(&scenario, &priced(&scenario, 1e-6, 200.0));
    assert_near(corners[1].retailer, 30.0, 1e-4);
    assert_near(corners[2].retailer, 100.0, 1e-4);
}

#[test]
fn the_cost_map_bottoms_out_at_the_optimum() {
    let topped_up = changed(&every(30.0), &[("retailer.order_cost", 2.0)]).unwrap();
    for scenario in [every(7.0), topped_up, item(20.0, 1.0, 14.0, Shelf::new(7.0, true))] {
        let best = optimum(&scenario).unwrap();
        let map = cost_map(&scenario, &best.policy, &best.policy).unwrap();
        assert_near(map.lowest().0 / best.cost.total, 1.005, 0.0051);
        assert!(map.quantities[40] > 1.5 * lotwise::model::shelf_figures(&scenario, &best.policy).unwrap().mean_order);
    }
}

#[test]
fn counted_demand_has_one_curve_and_still_a_value_of_information() {
    let scenario = paper().assuming(Distribution::Gamma).with_shelf(Some(Shelf::new(7.0, true))).unwrap();
    let drawn = curves(&scenario, &Sweep::new(&scenario, "demand.sd_per_week", 4.0, 9.0, 3, false).unwrap(), false);
    assert!(drawn.len() == 1 && drawn[0].is_current);
    let comparison = compare(&scenario).unwrap();
    assert!(comparison.evai > 10.0 && comparison.coordination.saving > 1.0, "{comparison:?}");
}

#[test]
fn every_analysis_stays_finite() {
    let mut random = Random::new(116);
    for _ in 0..rounds(40) {
        let scenario = scenario(&mut random, 0.1, 1e9);
        let Ok(best) = optimum(&scenario) else { continue };
        let map = cost_map(&scenario, &best.policy, &best.policy).unwrap();
        let charts = (map.levels(), stock_cycle(&scenario, &best), checked_stock(&scenario, &best));
        let text = format!("{:?} {charts:?} {:?}", compare(&scenario), more_often(&scenario, &best));
        assert!(!text.contains("NaN") && !text.contains("inf"), "{}", write_scenario(&scenario));
    }
}
