//! Comparisons, sweeps and what the charts are drawn from.

use crate::oracle::Oracle;
use crate::support::{assert_near, changed, paper, paper_with, paths, shop};
use lotwise::analysis::batch::solve_batch;
use lotwise::analysis::choices::{by_service, by_shipments, lead_time_advice};
use lotwise::analysis::cost_map::cost_map;
use lotwise::analysis::curves::curves;
use lotwise::analysis::cycle::stock_cycle;
use lotwise::analysis::histogram::histogram;
use lotwise::analysis::sweep::{Sweep, default_range};
use lotwise::analysis::tornado::tornado;
use lotwise::analysis::variants::{NO_CREDIT_NO_LOST_SALES, under_law};
use lotwise::format::presets::PRESETS;
use lotwise::model::{Backorders, CreditFormula, Field};
use lotwise::{compare, solve};

#[test]
fn together_and_apart_match_the_worked_example() {
    let comparison = compare(&paper()).unwrap();
    let (apart, share) = (&comparison.coordination.independent, &comparison.coordination.allocation);
    assert_eq!((apart.policy.lead_time_days, apart.policy.shipments), (28.0, 4));
    for (actual, expected) in [
        (apart.policy.order_quantity, 112.45),
        (apart.cost.retailer, 2735.67),
        (apart.cost.manufacturer, 4370.04),
        (comparison.evai, 107.61),
    ] {
        assert_near(actual, expected, 0.005);
    }
    for (actual, expected) in
        [(share.retailer, 2731.2), (share.manufacturer, 4363.0), (share.payment, 2791.10 - 2731.2)]
    {
        assert_near(actual, expected, 0.06);
    }
}

#[test]
fn without_credit_or_lost_sales_it_is_ouyang_wu_and_ho() {
    let both = NO_CREDIT_NO_LOST_SALES.outcome(&paper()).unwrap();
    for (actual, expected) in [
        (both.integrated.cost.total, 6660.4),
        (both.independent.cost.total, 6725.9),
        (both.allocation.retailer, 2804.4),
    ] {
        assert_near(actual, expected, 0.1);
    }
}

#[test]
fn a_retailer_that_profits_apart_splits_the_saving_equally() {
    let scenario = paper_with(&[("credit.earn_rate", 0.07)])
        .edit(|inputs| (inputs.credit.formula, inputs.credit.period_years) = (CreditFormula::Extended, 2.0));
    let both = compare(&scenario.unwrap()).unwrap().coordination;
    assert!(both.independent.cost.retailer < 0.0 && both.allocation.note.is_some());
    assert_near(
        both.independent.cost.retailer - both.allocation.retailer,
        both.independent.cost.manufacturer - both.allocation.manufacturer,
        1e-9,
    );
}

#[test]
fn each_number_of_shipments_gives_table_4() {
    for (best, printed) in by_shipments(&paper(), 3).iter().zip([8349.0, 7311.0, 7094.0, 7105.0]) {
        assert_near(best.cost.total, printed, 0.5);
    }
    assert_eq!(
        by_shipments(&paper(), 20).iter().map(|best| best.policy.shipments).collect::<Vec<_>>(),
        [1, 2, 3, 18, 19, 20, 21, 22]
    );
}

#[test]
fn the_two_cheap_components_pay_and_the_third_does_not() {
    let advice = lead_time_advice(&paper(), &solve(&paper()).unwrap());
    let steps: Vec<_> = advice
        .steps
        .iter()
        .map(|step| (step.component, step.to_days, step.days_taken, step.saving.unwrap() > 0.0))
        .collect();
    assert_eq!(steps, [(0, 42.0, 14.0, true), (1, 28.0, 14.0, true), (2, 21.0, 0.0, false)]);
    assert_near(advice.saving.unwrap(), advice.steps[0].saving.unwrap() + advice.steps[1].saving.unwrap(), 1e-9);
}

#[test]
fn a_sweep_finds_the_switches_of_table_11() {
    let sweep = Sweep::new(&paper(), "demand.sd_per_week", 3.0, 20.0, 41, false).unwrap();
    let switches = &curves(&paper(), &sweep, true)[0].switches;
    assert_eq!(
        switches.iter().map(|switch| switch.describe()).collect::<Vec<_>>().join(", "),
        "L 42→28, m 4→3, L 28→21"
    );
    assert!((3.0..5.0).contains(&switches[0].value()) && (9.0..14.0).contains(&switches.last().unwrap().value()));
}

#[test]
fn a_sweep_labels_its_gaps_and_where_credit_outlasts_the_cycle() {
    let capacity = curves(&paper(), &Sweep::new(&paper(), "demand.per_year", 1000.0, 3000.0, 21, false).unwrap(), true);
    let [(from, to, problem)] = capacity[0].gaps()[..] else { panic!("one gap") };
    assert_eq!((from, to, problem.path.as_str()), (1950.0, 3000.0, "manufacturer.production_per_year"));

    let credit = curves(&paper(), &Sweep::new(&paper(), "credit.period_years", 0.1, 0.9, 9, false).unwrap(), true);
    assert_eq!((credit.len(), credit[0].outlasting(&paper())), (4, vec![(0.25, 0.9)]));
    for (curve, at_the_end) in credit.iter().zip([8070.0, 6914.0]) {
        assert_near(curve.points[8].result.as_ref().unwrap().cost.total, at_the_end, 1.0);
    }
}

#[test]
fn a_logarithmic_sweep_multiplies_and_cannot_reach_zero() {
    assert_eq!(Sweep::new(&paper(), "backorders.alpha", 0.1, 100.0, 4, true).unwrap().values, [0.1, 1.0, 10.0, 100.0]);
    assert_eq!(
        paths(&Sweep::new(&paper(), "backorders.alfa", 0.0, 1.0, 1, true).unwrap_err()),
        ["vary", "from", "steps"]
    );
}

#[test]
fn every_default_range_holds_the_value_and_has_answers() {
    for scenario in PRESETS.map(|preset| preset.scenario().unwrap()) {
        for field in Field::all(&scenario) {
            let (from, to) = default_range(&scenario, field);
            assert!(field.value(&scenario).is_none_or(|value| (from..=to).contains(&value)), "{field:?}");
            assert!(
                Sweep::new(&scenario, &field.path(), from, to, 5, false)
                    .unwrap()
                    .run(&scenario)
                    .iter()
                    .any(|point| point.result.is_some()),
                "{field:?}"
            );
        }
    }
}

#[test]
fn the_tornado_follows_the_square_root_law() {
    // With certain demand, cost is √(2·A·D·h), and the old Q costs (√x + 1/√x)/2 times the new best.
    let scenario = changed(&shop(), &[("demand.sd_per_week", 0.0)]).unwrap();
    let (effects, today) =
        (tornado(&scenario, &solve(&scenario).unwrap(), 0.21).unwrap(), f64::sqrt(2.0 * 25.0 * 1300.0 * 3.0));
    let higher =
        effects.iter().find(|effect| effect.field.path() == "retailer.order_cost").unwrap().outcomes[1].unwrap();
    assert_near(higher.change, 0.1 * today, 1e-9);
    assert_near(higher.regret.unwrap(), 1.1 * today * ((1.1 + 1.0 / 1.1) / 2.0 - 1.0), 1e-9);
    assert!(effects.is_sorted_by(|one, next| one.swing() >= next.swing()));
}

#[test]
fn the_drawn_stock_has_the_average_that_the_manufacturer_is_charged_for() {
    for shipments in [1.0, 3.0, 7.0] {
        let scenario = paper_with(&[("limits.shipments", shipments)]);
        let best = solve(&scenario).unwrap();
        let corners = stock_cycle(&scenario, &best);
        let area: f64 = corners
            .windows(2)
            .map(|pair| (pair[1].day - pair[0].day) * (pair[0].manufacturer + pair[1].manufacturer) / 2.0)
            .sum();
        assert_near(
            area / corners.last().unwrap().day,
            best.policy.order_quantity / 2.0 * ((shipments - 1.0) - (shipments - 2.0) * 0.3),
            1e-9,
        );
    }
}

#[test]
fn a_contour_of_the_cost_map_has_its_cost() {
    let best = solve(&paper()).unwrap().policy;
    let outline = cost_map(&paper(), &best, &best).unwrap().contour(7300.0);
    assert!(outline.len() > 20);
    for (quantity, reorder_point) in outline {
        assert_near(Oracle::new(&paper(), 28.0, reorder_point).cost(quantity, 3.0), 7300.0, 5.0);
    }
}

#[test]
fn fewer_wait_as_the_lead_time_grows_and_better_service_costs_more() {
    assert!(under_law(&paper(), Backorders::LAWS[1]).waiting.is_sorted_by(|one, next| one > next));
    let costs: Vec<f64> = by_service(&paper(), Field::find("limits.cycle_service").unwrap(), 0.9)
        .into_iter()
        .map(|(_, best)| best.unwrap().cost.total)
        .collect();
    assert_near(costs[0], 7094.19, 0.005);
    assert!(costs.is_sorted_by(|one, next| *one <= next + 1e-9) && costs[40] > 7400.0);
}

#[test]
fn a_histogram_counts_every_value_once() {
    let bins = histogram(&[0.0, 1.0, 1.5, 71.0]);
    assert_eq!((bins.len(), bins[0], bins[35]), (36, (1.0, 0.75), (71.0, 0.25)));
    assert_eq!(histogram(&[5.0, 5.0]).iter().map(|(_, share)| share).sum::<f64>(), 1.0);
}

#[test]
fn a_batch_solves_each_row_and_names_a_bad_one() {
    let column = |values: &[f64]| [("demand.sd_per_week".to_owned(), values.to_vec())];
    let [.., costs] = solve_batch(&paper(), &column(&[3.0, 7.0, 20.0])).unwrap();
    costs.iter().zip([6676.0, 7094.0, 8297.0]).for_each(|(cost, printed)| assert_near(*cost, printed, 1.0));
    assert!(
        solve_batch(&paper(), &column(&[3.0, -1.0]))
            .unwrap_err()
            .to_string()
            .starts_with("demand.sd_per_week: At index 1")
    );
}
