//! Results say where the model is stretched.

use crate::support::{assert_near, changed, paper, paper_with, shop};
use lotwise::model::{CreditFormula, Limit, Note};
use lotwise::{Proposal, Scenario, evaluate, solve};

fn codes(scenario: &Scenario) -> Vec<&'static str> {
    solve(scenario).unwrap().notes.iter().map(Note::code).collect()
}

#[test]
fn each_stretch_has_its_note() {
    assert!(codes(&paper()).is_empty());
    assert_eq!(codes(&changed(&shop(), &[("retailer.shortage_cost", 0.1)]).unwrap()), ["no_safety_stock"]);
    assert_eq!(codes(&paper_with(&[("demand.sd_per_week", 20.0)])), ["negative_demand"]);
    assert!(codes(&paper_with(&[("retailer.shortage_cost", 0.5)])).contains(&"backorder_earns"));
}

#[test]
fn long_credit_gives_the_extended_cost() {
    for (years, extended) in [(0.3, 7065.0), (0.9, 6914.0)] {
        let scenario = paper_with(&[("credit.period_years", years)]);
        let [Note::CreditOutlastsCycle { extended_cost: Some(cost) }] = solve(&scenario).unwrap().notes[..] else {
            panic!("no note at {years}")
        };
        assert_near(cost, extended, 0.5);
        assert_eq!(
            codes(&scenario.edit(|inputs| inputs.credit.formula = CreditFormula::Extended).unwrap()),
            ["extended_credit"]
        );
    }
}

#[test]
fn a_binding_limit_is_named_and_priced() {
    // With certain demand the cost is 25·1300/Q + 1.5·Q: 441.59 at its least, and 681.25 at 400.
    let scenario =
        changed(&shop(), &[("demand.sd_per_week", 0.0), ("limits.min_order", 400.0), ("limits.max_order", 900.0)])
            .unwrap();
    let [Note::LimitBinds { limit: Limit::MinOrder, cost_per_year: Some(cost) }] = solve(&scenario).unwrap().notes[..]
    else {
        panic!("no note")
    };
    assert_near(cost, 681.25 - 441.588, 1e-3);
}

#[test]
fn a_service_target_needs_no_shortage_cost() {
    let best =
        solve(&changed(&shop(), &[("retailer.shortage_cost", 0.0), ("limits.cycle_service", 0.95)]).unwrap()).unwrap();
    assert_near(best.policy.safety_factor, 1.644_853_6, 1e-6);
    assert!(matches!(best.notes[..], [Note::LimitBinds { limit: Limit::CycleService, .. }]));
}

#[test]
fn a_low_reorder_point_is_priced_with_a_note() {
    let proposal = Proposal {
        order_quantity: Some(130.0),
        reorder_point: Some(30.0),
        lead_time_days: Some(28.0),
        ..Proposal::default()
    };
    let priced = evaluate(&paper_with(&[("limits.fill_rate", 0.99)]), &proposal).unwrap();
    assert_eq!(priced.notes.iter().map(Note::code).collect::<Vec<_>>(), ["reorder_below_mean", "limit_broken"]);
    assert_near(priced.cost.total, crate::oracle::Oracle::new(&paper(), 28.0, 30.0).cost(130.0, 1.0), 1e-5);
}
