//! The simulator and the shelf's formula, which share no code, against each other.

use super::figures::{item, priced};
use super::notes::case;
use crate::support::{assert_near, changed, fixture, paper, paths};
use lotwise::analysis::experiment::{Report, simulate};
use lotwise::model::{Distribution, Shelf};
use lotwise::simulate::{Process, Rule, Settings, run};
use lotwise::{Scenario, read_scenario, solve};

fn report(scenario: &Scenario, process: Process, years: u32) -> Report {
    simulate(scenario, None, &Settings { years, seed: 1, process }, &mut |_| {}).unwrap()
}

#[test]
fn the_intervals_hold_the_formula_about_as_often_as_they_should() {
    const SEEDS: u64 = 40;
    let gamma = |scenario: Scenario| scenario.assuming(Distribution::Gamma);
    let policies = [
        (item(78.0, 0.0, 14.0, Shelf::new(0.0, true)), 5.0, 3.0, 200),
        (item(120.0, 1.0, 10.5, Shelf::new(7.0, true)), 9.0, 4.0, 200),
        (item(50.5, 4.34, 7.0, Shelf::new(0.0, true)), 6.0, 12.0, 400),
        (item(200.0, 5.0, 21.0, Shelf::new(14.0, true)), 1.0, 30.0, 200),
        (item(12.0, 0.9, 5.0, Shelf::new(3.0, true)), 3.0, -1.0, 400),
        (gamma(item(50.5, 4.34, 7.0, Shelf::new(0.0, false))), 8.5, 10.0, 400),
        (gamma(item(300.0, 6.0, 9.3, Shelf::new(3.5, false))), 20.0, 11.0, 100),
        (gamma(item(9050.0, 27.0, 7.0, Shelf::new(7.0, false))), 0.25, 350.0, 40),
    ];
    let mut held = [0; 4];
    for (index, (scenario, quantity, reorder_point, years)) in policies.iter().enumerate() {
        let formula = priced(scenario, *quantity, *reorder_point);
        let (service, shelf) = (formula.service, formula.shelf.unwrap());
        let expected = [service.fill_rate, service.cycle_service, shelf.orders_per_year, shelf.stock_on_hand];
        let mut held_here = [0; 4];
        for seed in 0..SEEDS {
            let settings = Settings { years: *years, seed: seed + 100 * index as u64, process: Process::Smooth };
            let rule = Rule { policy: formula.policy, backorder_fraction: 1.0 };
            let outcome = run(scenario, &rule, &settings, &mut |_| {}).unwrap();
            let measured = [
                outcome.fill_rate(),
                outcome.cycle_service(),
                outcome.per_year(&|tally| tally.orders),
                outcome.per_year(&|tally| tally.lot_stock + tally.older_stock),
            ];
            for (figure, interval) in measured.map(|estimate| estimate.interval.unwrap()).into_iter().enumerate() {
                // A figure that cannot vary has an interval of no width.
                let holds = (interval.low - 1e-9..=interval.high + 1e-9).contains(&expected[figure]);
                held_here[figure] += u32::from(holds);
                held[figure] += u32::from(holds);
            }
        }
        // A true 95% interval holds fewer than 33 times in 40 about once in 1,400 tries.
        assert!(held_here.iter().all(|&times| times >= 33), "policy {index}: {held_here:?}");
    }
    // Of 320, three standard deviations either side of 304.
    assert!(held.iter().all(|times| (292..=316).contains(times)), "{held:?}");
}

#[test]
fn orders_go_out_only_at_checks_and_hold_whole_lots() {
    let scenario = item(1000.0, 12.0, 5.0, Shelf::new(14.0, true));
    let rule = Rule { policy: priced(&scenario, 6.0, 60.0).policy, backorder_fraction: 1.0 };
    let outcome = run(&scenario, &rule, &Settings { years: 20, ..Settings::default() }, &mut |_| {}).unwrap();
    let orders: Vec<_> = outcome.path.windows(2).filter(|pair| pair[1].position > pair[0].position).collect();
    assert!(orders.len() >= 4);
    for pair in orders {
        assert_near(pair[0].day / 14.0, (pair[0].day / 14.0).round(), 1e-9);
        assert!(pair[0].position <= 60.0 && (61.0..=66.0).contains(&pair[1].position));
        assert_eq!((pair[1].position - pair[0].position) % 6.0, 0.0);
    }
    let total = outcome.total();
    assert!(total.orders <= 26.0 * 20.0 && total.delivered > 30.0 * total.deliveries);
}

#[test]
fn the_manufacturer_makes_orders_of_several_lots() {
    // 600 a year, topped up every 91 days, is four orders of 150, so the paper's terms for Q = 150 are exact.
    let scenario = changed(&paper(), &[("demand.sd_per_week", 0.0), ("limits.max_order", 50.0)]).unwrap();
    let scenario = scenario.with_shelf(Some(Shelf::new(91.0, false))).unwrap();
    let report = report(&scenario, Process::Smooth, 900);
    for key in ["cost.terms.ordering", "cost.terms.setup", "cost.terms.holding"] {
        let figure = report.figures.iter().find(|figure| figure.key == key).unwrap();
        assert_near(figure.simulated / figure.formula.unwrap(), 1.0, 2e-3);
    }
}

#[test]
fn the_examples_keep_their_promises() {
    for name in ["paper", "paper-distribution-free", "paper-exponential", "paper-no-credit", "shop", "spare-part"] {
        let scenario = read_scenario(&fixture(&format!("../examples/{name}.json"))).unwrap();
        let promised = solve(&scenario).unwrap().service.fill_rate;
        let report = report(&scenario, Process::Smooth, 1500);
        let fill = report.figures.iter().find(|figure| figure.key == "service.fill_rate").unwrap();
        assert!(fill.simulated > promised - 0.005, "{name}: {fill:?}");
        assert!(fill.interval.unwrap().high > scenario.limits.fill_rate.unwrap_or(0.0), "{name}: {fill:?}");
    }
}

#[test]
fn an_explanation_points_the_way_that_the_figure_went() {
    let why = |scenario: &Scenario, process: Process| {
        let report = report(scenario, process, 1000);
        let fill = report.figures.iter().find(|figure| figure.key == "service.fill_rate").unwrap();
        (fill.simulated < fill.formula.unwrap(), fill.difference.clone().unwrap())
    };
    let (is_worse, reason) = why(&case("lumpy-item-distribution-free"), Process::Lumpy);
    assert!(is_worse && reason.contains("overshoots") && !reason.contains("milder"), "{reason}");
    let (is_worse, reason) = why(&paper().assuming(Distribution::DistributionFree), Process::Smooth);
    assert!(!is_worse && reason.contains("milder") && !reason.contains("overshoots"), "{reason}");
    // A variance of 4.34² a week, over a mean of 50.5/52, is 19.4.
    let (is_worse, reason) = why(&case("lumpy-item"), Process::Smooth);
    assert!(is_worse && reason.contains("bursts of about 19 units"), "{reason}");
    assert!(!why(&case("fast-item"), Process::Smooth).1.contains("bursts"));
    let (is_worse, reason) = why(&case("lumpy-item"), Process::Poisson);
    assert!(!is_worse && reason.starts_with("Poisson demand varies less"), "{reason}");
}

#[test]
fn counted_demand_is_offered_and_its_limits_are_said() {
    let (few, many) = (item(100.0, 3.0, 7.0, Shelf::new(7.0, true)), item(1e7, 3e3, 7.0, Shelf::new(7.0, true)));
    assert_eq!(report(&few, Process::Smooth, 20), report(&few, Process::Lumpy, 20));
    assert_eq!(Process::offered(&few), [Process::Smooth, Process::Poisson]);
    assert!(report(&many, Process::Smooth, 5).notes[0].contains("too many customers"));
    let restless = item(100.0, 3.0, 7.0, Shelf::new(1e-6, true));
    assert_eq!(
        paths(&simulate(&restless, None, &Settings::default(), &mut |_| {}).unwrap_err()),
        ["shelf.review_days"]
    );
}
