//! What must hold of every scenario.

use crate::oracle::{Oracle, demand};
use crate::random::{Random, solved};
use crate::support::{assert_near, changed, paper_with, shop};
use lotwise::model::{Component, Distribution, Field, Inputs, TERMS, Unit};
use lotwise::{Scenario, Solution, optimum, solve};

fn oracle_of<'a>(scenario: &'a Scenario, best: &Solution) -> Oracle<'a> {
    Oracle::new(scenario, best.policy.lead_time_days, best.policy.reorder_point)
}

/// Checks the optimum's own price and limits, then lets rivals near and far, at any lead time, try to beat it.
fn challenge(scenario: &Scenario, best: &Solution, random: &mut Random) -> usize {
    let (policy, tolerance) = (best.policy, 1e-8 * best.cost.total.abs());
    assert!(oracle_of(scenario, best).allows(policy.order_quantity, 1e-8), "{scenario:?}");
    assert_near(
        oracle_of(scenario, best).cost(policy.order_quantity, f64::from(policy.shipments)),
        best.cost.total,
        tolerance,
    );
    let (shortest, normal) = (scenario.lead_time.minimum_days(), scenario.lead_time.normal_days());
    let mut feasible = 0;
    for _ in 0..400 {
        let reach = random.size(1e-3, 2.0);
        let days =
            (policy.lead_time_days + (normal - shortest) * random.between(-reach, reach)).clamp(shortest, normal);
        let (mean, sd) = demand(scenario, days);
        let rival =
            Oracle::new(scenario, days, mean + sd * (policy.safety_factor + random.between(-reach, reach)).max(0.0));
        let quantity = (policy.order_quantity * random.between(-reach, reach).exp()).max(rival.least_quantity());
        let shipments = scenario
            .manufacturer
            .map_or(1.0, |_| (f64::from(policy.shipments) * random.between(-reach, reach).exp()).round().max(1.0));
        if rival.allows(quantity, 0.0) {
            feasible += 1;
            assert!(
                rival.cost(quantity, shipments) >= best.cost.total - tolerance,
                "Q {quantity}, L {days}, m {shipments} beats {best:?} in {scenario:?}"
            );
        }
    }
    feasible
}

#[test]
fn no_feasible_policy_beats_the_optimum() {
    let mut random = Random::new(1);
    let cases = solved(2, 400, Random::inputs).into_iter().chain(solved(3, 300, Random::limited_inputs));
    let rivals: usize = cases.map(|(scenario, best)| challenge(&scenario, &best, &mut random)).sum();
    assert!(rivals > 200_000, "only {rivals} rivals were feasible");
}

#[test]
fn no_lead_time_between_the_breakpoints_is_cheaper() {
    for (scenario, best) in solved(4, 200, Random::inputs).into_iter().chain(solved(5, 200, Random::limited_inputs)) {
        let (shortest, normal) = (scenario.lead_time.minimum_days(), scenario.lead_time.normal_days());
        for step in 0..=24 {
            let held = changed(
                &scenario,
                &[("limits.lead_time_days", shortest + (normal - shortest) * f64::from(step) / 24.0)],
            )
            .unwrap();
            assert!(
                optimum(&held).unwrap().cost.total >= best.cost.total - 1e-9 * best.cost.total.abs(),
                "{scenario:?}"
            );
        }
    }
}

#[test]
fn a_fill_rate_can_make_a_lead_time_between_breakpoints_best() {
    let part = Component { name: None, normal_days: 60.0, minimum_days: 5.0, crash_cost_per_day: 0.3 };
    let base = shop().edit(|inputs| inputs.lead_time.components = vec![part]).unwrap();
    let is_interior = |cost: f64| {
        let changes = [
            ("retailer.shortage_cost", 0.0),
            ("limits.fill_rate", 0.9),
            ("limits.max_order", 60.0),
            ("lead_time.components.0.crash_cost_per_day", cost),
        ];
        let scenario = changed(&base, &changes).unwrap();
        let best = solve(&scenario).unwrap();
        let at =
            |days: f64| optimum(&changed(&scenario, &[("limits.lead_time_days", days)]).unwrap()).unwrap().cost.total;
        challenge(&scenario, &best, &mut Random::new(6));
        best.cost.total < at(5.0).min(at(60.0)) - 0.1
    };
    assert!(is_interior(0.005));
}

#[test]
fn the_terms_sum_to_the_total() {
    for (_, best) in solved(7, 300, Random::limited_inputs) {
        let terms: Vec<f64> = TERMS.iter().map(|term| (term.of)(&best.cost.terms)).collect();
        let tolerance = 1e-12 * terms.iter().map(|term| term.abs()).sum::<f64>();
        assert_near(terms.iter().sum(), best.cost.total, tolerance);
        assert_near(terms[..7].iter().sum(), best.cost.retailer, tolerance);
        assert_near(terms[7..].iter().sum(), best.cost.manufacturer, tolerance);
    }
}

#[test]
fn distribution_free_never_costs_less_than_normal() {
    // It holds only where a shortage costs more than a backorder earns.
    let cases = solved(8, 400, Random::inputs);
    for (scenario, _) in
        cases.iter().filter(|(scenario, _)| scenario.retailer.shortage_cost >= scenario.backorder_interest())
    {
        let [normal, free] = [Distribution::Normal, Distribution::DistributionFree]
            .map(|model| optimum(&scenario.assuming(model)).unwrap().cost.total);
        assert!(free >= normal, "{scenario:?}");
    }
}

fn assert_same_policy(one: &Solution, other: &Solution) {
    let (one, other) = (one.policy, other.policy);
    assert_eq!((one.shipments, one.lead_time_days), (other.shipments, other.lead_time_days));
    assert_near(one.order_quantity, other.order_quantity, 1e-6 * one.order_quantity);
    assert_near(one.safety_factor, other.safety_factor, 1e-6);
}

#[test]
fn the_order_of_components_does_not_matter() {
    for (scenario, best) in solved(9, 300, Random::inputs) {
        assert_same_policy(
            &best,
            &solve(&scenario.edit(|inputs| inputs.lead_time.components.reverse()).unwrap()).unwrap(),
        );
    }
}

#[test]
fn the_unit_of_money_does_not_matter() {
    for ((scenario, best), rate) in
        solved(10, 300, Random::inputs).into_iter().zip([1e-6, 83.2, 1e9].into_iter().cycle())
    {
        let amounts = Field::all(&scenario).filter(|field| matches!(field.parameter.unit, Unit::Money(_)));
        let converted = solve(
            &scenario
                .edit(|inputs| amounts.for_each(|field| field.set(inputs, field.given(inputs).unwrap() * rate)))
                .unwrap(),
        )
        .unwrap();
        assert_same_policy(&best, &converted);
        assert_near(converted.cost.total / rate, best.cost.total, 1e-9 * best.cost.total.abs());
    }
}

fn small_item_in_whole_units(random: &mut Random) -> Inputs {
    let mut inputs = random.limited_inputs();
    let per_year = random.size(20.0, 150.0);
    inputs.manufacturer.iter_mut().for_each(|maker| maker.production_per_year *= per_year / inputs.demand.per_year);
    (inputs.demand.per_year, inputs.demand.sd_per_week) = (per_year, random.size(0.3, 2.5));
    inputs.lead_time.components.truncate(1);
    (inputs.limits.min_order, inputs.limits.max_order) = (None, Some(random.between(15.0, 60.0)));
    (inputs.limits.pack_size, inputs.limits.whole_units) =
        (random.pick(&[None, Some(2.0), Some(6.0), Some(2.5)]), true);
    inputs
}

#[test]
fn packs_and_whole_units_match_brute_force() {
    for (scenario, best) in solved(11, 60, small_item_in_whole_units) {
        let (policy, pack) = (best.policy, scenario.limits.pack_size.unwrap_or(1.0));
        assert_eq!(
            [policy.order_quantity, policy.reorder_point, policy.lead_time_days, policy.order_quantity / pack]
                .map(f64::fract),
            [0.0; 4]
        );
        let most_shipments = scenario.manufacturer.map_or(1, |_| 2 * policy.shipments + 20);
        let mut least = f64::INFINITY;
        for days in scenario.lead_time.minimum_days() as u32..=scenario.lead_time.normal_days() as u32 {
            for reorder_point in 1..2 * policy.reorder_point as u32 + 25 {
                let oracle = Oracle::new(&scenario, f64::from(days), f64::from(reorder_point));
                for quantity in
                    (1..=60).map(f64::from).filter(|&quantity| quantity % pack == 0.0 && oracle.allows(quantity, 0.0))
                {
                    least = (1..=most_shipments)
                        .map(|shipments| oracle.cost(quantity, f64::from(shipments)))
                        .fold(least, f64::min);
                }
            }
        }
        assert_near(best.cost.total, least, 1e-8 * least.abs());
    }
}

#[test]
fn packs_alone_match_a_search_of_every_multiple() {
    for (scenario, _) in solved(12, 60, Random::inputs) {
        let pack = (optimum(&scenario).unwrap().policy.order_quantity / 2.7).ceil();
        let held = |packs: u32| {
            optimum(
                &changed(
                    &scenario,
                    &[("limits.min_order", f64::from(packs) * pack), ("limits.max_order", f64::from(packs) * pack)],
                )
                .unwrap(),
            )
        };
        let least = (1..40).map(|packs| held(packs).unwrap().cost.total).fold(f64::INFINITY, f64::min);
        assert_near(
            optimum(&changed(&scenario, &[("limits.pack_size", pack)]).unwrap()).unwrap().cost.total,
            least,
            1e-9 * least.abs(),
        );
    }
}

#[test]
fn packs_multiply_exactly() {
    let order = |pack: f64, least: f64, most: f64| {
        solve(&paper_with(&[("limits.pack_size", pack), ("limits.min_order", least), ("limits.max_order", most)]))
            .unwrap()
            .policy
            .order_quantity
    };
    assert_eq!(order(6.0, 13.0, 20.0), 18.0);
    assert_eq!(order(6.0, 18.0, 18.0), 18.0);
    assert_eq!(order(0.1, 0.3, 0.3), 0.3);
}
