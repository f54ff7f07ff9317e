//! Nothing feasible beats the optimum: a plain search of its own, with `price` as the judge.

use super::random::scenario;
use crate::fuzz::rounds;
use crate::random::Random;
use lotwise::model::{Distribution, Limit, price};
use lotwise::solve::best_shipments;
use lotwise::{Policy, Scenario, Solution, optimum, write_scenario};

fn is_whole(scenario: &Scenario) -> bool {
    scenario.is_counted() || scenario.limits.whole_units
}

fn keeps_limits(scenario: &Scenario, it: &Solution) -> bool {
    !Limit::ALL.iter().any(|limit| limit.is_broken(&scenario.limits, &it.policy, &it.service))
}

/// The cheapest allowed reorder point for the rest of `policy`, by halving and then by thirds.
fn best_reorder_point(scenario: &Scenario, policy: Policy) -> Option<Solution> {
    let (review_days, quantity) = (scenario.shelf().unwrap().review_days, policy.order_quantity);
    let exposed = scenario.demand_over(policy.lead_time_days + review_days);
    let snap = |place: f64| if is_whole(scenario) { (place - 1e-9).ceil() } else { place };
    let mut low = match scenario.demand.distribution {
        _ if scenario.is_counted() => -1.0,
        Distribution::DistributionFree => snap(exposed.mean),
        _ => 0.0,
    };
    let far = exposed.mean + 60.0 * exposed.sd + 30.0 * exposed.sd.powi(2) / exposed.mean.max(1e-3) + 5.0;
    let high = scenario.most_position(policy.lead_time_days).map_or(far, |most| far.min(most - quantity));
    let mut high = if is_whole(scenario) { high.floor() } else { high };
    let at = |place: f64| {
        let priced = price(scenario, Policy { reorder_point: snap(place), ..policy }).ok();
        priced.filter(|priced| keeps_limits(scenario, priced))
    };
    let mut best = at(high).filter(|_| low <= high)?;
    let mut cost = |place: f64| {
        let Some(priced) = at(place) else { return f64::INFINITY };
        let total = priced.cost.total;
        best = if total < best.cost.total { priced } else { best.clone() };
        total
    };
    cost(low);
    let grain = if is_whole(scenario) { 3.0 } else { 1e-3 * (exposed.sd + 0.01 * quantity) };
    while high - low > grain {
        let (left, right) = (low + 0.4 * (high - low), low + 0.6 * (high - low));
        let (left_cost, right_cost) = (cost(left), cost(right));
        if left_cost < right_cost { high = right } else { low = left }
    }
    for share in [0.0, 0.33, 0.67, 1.0] {
        cost(low + share * (high - low));
    }
    Some(best)
}

fn cheapest_rival(scenario: &Scenario, best: &Policy, random: &mut Random) -> Option<Solution> {
    let (limits, lead_time) = (scenario.limits, &scenario.lead_time);
    let step = limits.pack_size.or(is_whole(scenario).then_some(1.0));
    let (least, most) =
        (scenario.demand.per_year / 36_400.0, 3.0 * best.order_quantity + scenario.demand.per_year / 2.0);
    let mut rivals = Vec::new();
    for round in 0..60 {
        let quantity = match round % 6 {
            _ if round == 0 => least,
            0 => random.size(least, most),
            1 => random.between(least, most.min(3.0 * best.order_quantity + scenario.demand.per_year / 6.0)),
            2 => best.order_quantity + step.unwrap_or(0.0) * random.between(-3.0, 3.0),
            _ => best.order_quantity * random.size(0.7, 1.4),
        };
        let quantity = quantity.max(least).max(limits.min_order.unwrap_or(0.0)).min(limits.max_order.unwrap_or(most));
        let order_quantity = step.map_or(quantity, |step| (quantity / step).round().max(1.0) * step);
        let days = match random.below(4) {
            0 => random.pick(scenario.breakpoints()).days,
            1 => best.lead_time_days,
            2 => best.lead_time_days + random.between(-2.0, 2.0),
            _ => random.between(lead_time.minimum_days(), lead_time.normal_days()),
        };
        let days = days.clamp(lead_time.minimum_days(), lead_time.normal_days());
        let mut policy =
            Policy { order_quantity, lead_time_days: if limits.whole_units { days.round() } else { days }, ..*best };
        let mean_order = lotwise::model::shelf_figures(scenario, &policy).unwrap().mean_order;
        policy.shipments = best_shipments(scenario, mean_order) as u32;
        rivals.extend(best_reorder_point(scenario, policy));
    }
    rivals.into_iter().min_by(|one, other| one.cost.total.total_cmp(&other.cost.total))
}

fn check(seed: u64, count: usize, mut next: impl FnMut(&mut Random) -> Scenario) {
    let (mut random, mut compared, mut faults) = (Random::new(seed), 0, Vec::new());
    for round in 0..count {
        let scenario = next(&mut random);
        let Ok(best) = optimum(&scenario) else {
            assert!(scenario.shelf().unwrap().life_days.is_some(), "{}", write_scenario(&scenario));
            continue;
        };
        let Policy { order_quantity, reorder_point, lead_time_days, .. } = best.policy;
        let ceiling = scenario.most_position(lead_time_days);
        assert!(ceiling.is_none_or(|most| reorder_point + order_quantity <= most * (1.0 + 1e-9) + 1e-9), "{best:?}");
        assert!(ceiling.is_some() || keeps_limits(&scenario, &best), "{best:?}\n{}", write_scenario(&scenario));
        let Some(rival) = cheapest_rival(&scenario, &best.policy, &mut Random::new(round as u64)) else { continue };
        compared += 1;
        // Interest earned can bring the total near 0, so the gap is measured against what is spent.
        let gap = (best.cost.total - rival.cost.total) / (best.cost.total - best.cost.terms.interest_earned);
        if gap > 1e-3 || !keeps_limits(&scenario, &best) {
            let file: String = write_scenario(&scenario).split_whitespace().collect();
            faults.push(format!("gap {gap:.5}: {:?} beats {:?} in {file}", rival.policy, best.policy));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(compared > count * 3 / 4, "{compared}");
}

#[test]
fn nothing_beats_it_for_slow_movers() {
    check(111, rounds(60), |random| scenario(random, 0.1, 300.0));
}

#[test]
fn nothing_beats_it_for_fast_movers() {
    check(112, rounds(40), |random| scenario(random, 300.0, 1e5));
}

#[test]
fn nothing_beats_it_at_any_volume() {
    check(113, rounds(20), |random| scenario(random, 1e5, 1e9));
}

#[test]
fn nothing_beats_it_under_a_shelf_life() {
    check(114, rounds(60), |random| {
        let scenario = scenario(random, 30.0, 1e5);
        let life_days = scenario.shelf().unwrap().review_days + random.size(20.0, 200.0);
        scenario.with_shelf(scenario.shelf().map(|shelf| shelf.keeping(Some(life_days)))).unwrap()
    });
}

/// Each rival lies in a narrow valley, or on one tooth of the saw that a shelf life makes of whole units. A search that
/// misses it costs over 0.1% more.
#[test]
fn a_well_hidden_policy_is_found() {
    for case in crate::support::cases("shelf-rivals") {
        let scenario = crate::support::scenario(&case["scenario"]);
        let (best, figure) = (optimum(&scenario).unwrap(), |key: &str| case["rival"][key].as_f64().unwrap());
        let rival = Policy {
            order_quantity: figure("order_quantity"),
            reorder_point: figure("reorder_point"),
            lead_time_days: figure("lead_time_days"),
            shipments: figure("shipments") as u32,
            ..best.policy
        };
        let rival = price(&scenario, rival).unwrap();
        assert!(keeps_limits(&scenario, &rival) && keeps_limits(&scenario, &best), "{case}");
        assert!(best.cost.total - rival.cost.total <= 0.001 * rival.cost.total.abs(), "{best:?}\n{case}");
    }
}

#[test]
fn a_valley_at_a_tiny_lot_is_found() {
    let scenario = crate::support::scenario(&serde_json::json!({
        "demand": { "per_year": 0.666, "sd_per_week": 0.616, "distribution": "gamma" },
        "retailer": {
            "order_cost": 216, "unit_cost": 14.3, "holding_rate": 0.294, "shortage_cost": 1.18, "lost_sale_cost": 14.1,
            "selling_price": 17.7
        },
        "lead_time": { "components": [{ "normal_days": 42, "minimum_days": 42, "crash_cost_per_day": 0 }] },
        "backorders": { "model": "hyperbolic", "alpha": 2.69 },
        "credit": { "period_years": 0.383, "earn_rate": 0.067, "pay_rate": 0.133, "formula": "extended" },
        "limits": { "cycle_service": 0.899 },
        "shelf": { "review_days": 91 }
    }));
    let best = optimum(&scenario).unwrap();
    for order_quantity in [3e-5, 1e-4, 4e-4, 2e-3, 1e-2] {
        let rival = best_reorder_point(&scenario, Policy { order_quantity, ..best.policy }).unwrap();
        assert!(best.cost.total <= 1.001 * rival.cost.total, "{rival:?} beats {best:?}");
    }
}
