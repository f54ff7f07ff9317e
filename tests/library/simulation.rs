//! The simulation against results from outside it.

use crate::support::{assert_near, changed, paper, paper_with, paths, shop};
use lotwise::analysis::experiment::{Report, replay, simulate};
use lotwise::model::{CreditFormula, Policy};
use lotwise::simulate::{History, Outcome, Process, Rule, Settings, run};
use lotwise::{Proposal, Scenario};

fn outcome(
    scenario: &Scenario,
    [order_quantity, reorder_point, lead_time_days]: [f64; 3],
    backorder_fraction: f64,
    process: Process,
    years: u32,
) -> Outcome {
    let policy = Policy { order_quantity, reorder_point, lead_time_days, safety_factor: 0.0, shipments: 1 };
    run(scenario, &Rule { policy, backorder_fraction }, &Settings { years, seed: 1, process }, &mut |_| {}).unwrap()
}

fn report(scenario: &Scenario, proposal: Option<&Proposal>, years: u32, seed: u64) -> Report {
    simulate(scenario, proposal, &Settings { years, seed, process: Process::Smooth }, &mut |_| {}).unwrap()
}

#[test]
fn poisson_demand_gives_the_exact_figures_of_theory() {
    let scenario = changed(&shop(), &[("demand.per_year", 78.0), ("demand.sd_per_week", 1.5_f64.sqrt())]).unwrap();
    let outcome = outcome(&scenario, [5.0, 3.0, 14.0], 1.0, Process::Poisson, 40_000);
    let measured = [
        outcome.per_year(&|tally| tally.lot_stock + tally.older_stock),
        outcome.per_year(&|tally| tally.backlog),
        outcome.fill_rate(),
    ];
    for (estimate, exact) in measured.into_iter().zip([3.10543, 0.10543, 0.86663]) {
        let interval = estimate.interval.unwrap();
        assert!(interval.high - interval.low < 0.01);
        // Twice the 95% half-width is about four standard errors.
        assert_near(estimate.mean, exact, interval.high - interval.low);
    }
}

#[test]
fn with_certain_demand_every_term_converges_on_both_sides_of_the_credit_period() {
    let scenario = paper_with(&[("demand.sd_per_week", 0.0)])
        .edit(|inputs| inputs.credit.formula = CreditFormula::Extended)
        .unwrap();
    for (quantity, shipments) in [(70.0, 5.0), (119.0, 1.0), (190.0, 3.0)] {
        let proposal = Proposal {
            order_quantity: Some(quantity),
            reorder_point: Some(60.0),
            lead_time_days: Some(28.0),
            shipments: Some(shipments),
            safety_factor: None,
        };
        let figures = report(&scenario, Some(&proposal), 3000, 1).figures;
        let terms: Vec<_> = figures.iter().filter(|figure| figure.key.starts_with("cost.")).collect();
        assert_eq!(terms.len(), 11);
        for term in terms {
            let formula = term.formula.unwrap();
            assert!((term.simulated - formula).abs() <= 1e-3 * formula.abs() + 1e-6, "Q = {quantity}: {term:?}");
        }
    }
}

#[test]
fn units_are_conserved() {
    let scenario = paper_with(&[("demand.sd_per_week", 25.0), ("lead_time.sd_days", 9.0)]);
    for process in Process::ALL {
        // Small lots and a low reorder point: several orders are outstanding, and shortages are common.
        let outcome = outcome(&scenario, [12.0, 40.0, 28.0], 0.6, process, 200);
        let total = outcome.total();
        assert!(total.lost > 100.0);
        assert_near(total.sold + total.backordered + total.lost, total.demanded, 1e-9 * total.demanded);
        assert_near(
            outcome.opening_stock + total.delivered - total.sold - total.backordered,
            outcome.closing_stock,
            1e-9 * total.demanded,
        );
        assert_near(total.backordered / (total.backordered + total.lost), 0.6, 0.05);
    }
}

#[test]
fn a_large_sale_orders_as_many_lots_as_it_takes() {
    let scenario = changed(&shop(), &[("demand.sd_per_week", 60.0)]).unwrap();
    let outcome = outcome(&scenario, [5.0, 80.0, 14.0], 1.0, Process::Lumpy, 5);
    assert!(outcome.path.windows(2).any(|pair| pair[0].net_stock - pair[1].net_stock > 15.0));
    let settled = outcome.path.windows(2).filter(|pair| pair[1].day > pair[0].day);
    assert!(settled.into_iter().all(|pair| pair[0].position > 80.0 && pair[0].position <= 85.0));
}

#[test]
fn demand_has_the_scenario_s_mean_and_variance() {
    // Priced at nothing but 1 for each unit short, with no stock ever, a year's cost is its demand.
    let changes = [("retailer.order_cost", 0.0), ("retailer.shortage_cost", 1.0), ("demand.sd_per_week", 20.0)];
    for (process, sd) in [(Process::Smooth, 20.0), (Process::Lumpy, 20.0), (Process::Poisson, 5.0)] {
        let yearly =
            outcome(&changed(&shop(), &changes).unwrap(), [1e3, -1e9, 14.0], 1.0, process, 3000).yearly_costs();
        let mean = yearly.iter().sum::<f64>() / 3000.0;
        let variance = yearly.iter().map(|sales| (sales - mean).powi(2)).sum::<f64>() / 2999.0;
        assert_near(mean, 1300.0, 11.0);
        assert_near((variance / 52.0).sqrt(), sd, 0.05 * sd);
    }
    assert!(Process::Poisson.mismatches(&shop(), 14.0)[0].contains("cannot match"));
}

#[test]
fn a_seed_repeats_exactly_and_both_policies_meet_the_same_demand() {
    let first = report(&paper(), None, 50, 7);
    assert_eq!(first, report(&paper(), None, 50, 7));
    assert_ne!(first.yearly_costs, report(&paper(), None, 50, 8).yearly_costs);
    let caution = first.caution.unwrap();
    let [normal, free] =
        [caution.normal, caution.distribution_free].map(|trial| trial.figure("demand.per_year").unwrap().simulated);
    assert_near(normal, free, 1e-9 * normal);
}

#[test]
fn a_replay_sells_the_history_and_says_it_is_in_sample() {
    let report = replay(&shop(), &History { period_years: 1.0 / 52.0, sales: vec![20.0, 30.0, 0.0, 54.0] }).unwrap();
    assert_near(
        report.figures.iter().find(|figure| figure.key == "demand.per_year").unwrap().simulated,
        26.0 * 52.0,
        1e-9,
    );
    assert!(report.notes[0].contains("in-sample"));
}

#[test]
fn a_run_past_the_limits_is_refused() {
    assert_eq!(
        paths(&Settings::new(Some(1e6), Some(-1.0), Some("wavy")).unwrap_err()),
        ["simulate.years", "simulate.seed", "simulate.process"]
    );
    let (busy, settings) = (
        changed(&shop(), &[("demand.per_year", 1e9)]).unwrap(),
        Settings { process: Process::Poisson, ..Settings::default() },
    );
    assert_eq!(paths(&simulate(&busy, None, &settings, &mut |_| {}).unwrap_err()), ["simulate.years"]);
}
