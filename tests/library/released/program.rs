//! A caller's program, with the figures that the release gave it.

use lotwise::analysis::experiment::simulate;
use lotwise::analysis::sweep::Sweep;
use lotwise::catalogue::plan::Basis;
use lotwise::catalogue::{Marks, read};
use lotwise::format::link::read_link;
use lotwise::format::table::Options;
use lotwise::model::{
    Backorders, Component, Credit, CreditFormula, Demand, Distribution, LeadTime, Limits, Manufacturer, Retailer,
};
use lotwise::simulate::Settings;
use lotwise::{Inputs, Policy, Proposal, Scenario, compare, evaluate, read_scenario, solve, write_scenario};

/// Sarkar and Giri's Example 6.1.
fn paper() -> Inputs {
    let stage = |normal_days, minimum_days, crash_cost_per_day| Component {
        name: None,
        normal_days,
        minimum_days,
        crash_cost_per_day,
    };
    Inputs {
        name: None,
        demand: Demand { per_year: 600.0, sd_per_week: 7.0, distribution: Distribution::Normal },
        retailer: Retailer {
            order_cost: 200.0,
            unit_cost: 100.0,
            selling_price: Some(110.0),
            holding_rate: 0.2,
            shortage_cost: 50.0,
            lost_sale_cost: 150.0,
        },
        manufacturer: Some(Manufacturer {
            production_per_year: 2000.0,
            setup_cost: 1500.0,
            unit_cost: 70.0,
            holding_rate: 0.2,
        }),
        lead_time: LeadTime {
            components: vec![stage(20.0, 6.0, 0.4), stage(20.0, 6.0, 1.2), stage(16.0, 9.0, 5.0)],
            sd_days: 0.0,
        },
        backorders: Backorders::Hyperbolic { alpha: 0.1 },
        credit: Credit {
            period_years: 0.2,
            earn_rate: 0.04,
            pay_rate: 0.08,
            manufacturer_rate: Some(0.04),
            formula: CreditFormula::Published,
        },
        limits: Limits {
            shipments: None,
            lead_time_days: None,
            cycle_service: None,
            fill_rate: None,
            min_order: None,
            max_order: None,
            pack_size: None,
            whole_units: false,
        },
    }
}

#[track_caller]
fn assert_figures<const N: usize>(actual: [f64; N], released: [f64; N]) {
    let agree = actual.iter().zip(released).all(|(actual, released)| (actual - released).abs() <= 0.005);
    assert!(agree, "{actual:?} was released as {released:?}");
}

#[test]
fn solves_prices_compares_and_sweeps() {
    let scenario = Scenario::new(paper()).unwrap();
    let best = solve(&scenario).unwrap();
    let Policy { order_quantity, safety_factor, reorder_point, lead_time_days, shipments } = best.policy;
    assert_figures([order_quantity, safety_factor, reorder_point, best.cost.total], [136.28, 1.31, 64.51, 7094.19]);
    assert_eq!((lead_time_days, shipments), (28.0, 3));

    let own = Proposal {
        order_quantity: Some(150.0),
        safety_factor: None,
        reorder_point: Some(90.0),
        lead_time_days: Some(42.0),
        shipments: Some(2.0),
    };
    assert_figures([evaluate(&scenario, &own).unwrap().cost.total], [7482.41]);

    let comparison = compare(&scenario).unwrap();
    assert_figures([comparison.coordination.saving, comparison.evai], [11.53, 107.61]);

    let points = Sweep::new(&scenario, "demand.sd_per_week", 3.0, 9.0, 2, false).unwrap().run(&scenario);
    assert_figures([0, 1].map(|index| points[index].result.as_ref().unwrap().cost.total), [6675.53, 7294.72]);
}

#[test]
fn repeats_a_seeded_simulation() {
    let settings = Settings::new(Some(20.0), Some(2.0), None).unwrap();
    let report = simulate(&Scenario::new(paper()).unwrap(), None, &settings, &mut |_| {}).unwrap();
    assert_figures([report.yearly_costs[0], report.yearly_costs[19]], [8295.96, 7539.38]);
}

#[test]
fn plans_a_table() {
    let catalogue = read(include_bytes!("../../released/items-in-rows.csv"), &Options::default()).catalogue.unwrap();
    let scenario = read_scenario(include_bytes!("../../released/shop.json")).unwrap();
    let lines = catalogue.plan(&Basis { scenario, marks: Marks::default(), uses_suggested: false }, &mut |_| {});
    assert_eq!(catalogue.items.iter().map(|item| item.code.as_str()).collect::<Vec<_>>(), ["00123", "1E5", "A-7"]);
    let policy = |index: usize| lines[index].solution.as_ref().unwrap().policy;
    assert_figures([0, 1, 2].map(|index| policy(index).order_quantity), [38.86, 4179.82, 5.28]);
}

#[test]
fn names_each_problem_by_its_path() {
    let mut inputs = paper();
    (inputs.demand.per_year, inputs.retailer.order_cost) = (-1.0, f64::NAN);
    let problems = Scenario::new(inputs).unwrap_err();
    let paths: Vec<&str> = problems.0.iter().map(|problem| problem.path.as_str()).collect();
    assert_eq!(paths, ["demand.per_year", "retailer.order_cost"]);
}

#[test]
fn reads_back_what_it_wrote() {
    assert_eq!(read_scenario(write_scenario(&Scenario::new(paper()).unwrap()).as_bytes()).unwrap().inputs(), &paper());
}

#[test]
fn reads_each_stored_link_as_its_saved_scenario() {
    for line in include_str!("../../stored/v1/links.jsonl").lines() {
        let stored: serde_json::Value = serde_json::from_str(line).unwrap();
        let linked = read_link(stored["link"].as_str().unwrap()).unwrap().scenario().unwrap();
        assert_eq!(linked, read_scenario(stored["scenario"].to_string().as_bytes()).unwrap(), "{}", stored["about"]);
    }
}
