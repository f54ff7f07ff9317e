//! A policy's figures against plain sums over every position, written again from `docs/shelf.md`.

use crate::fuzz::rounds;
use crate::random::Random;
use crate::support::{assert_near, changed, paper, shop};
use lotwise::model::{Assessment, Distribution, Shelf};
use lotwise::solve::assess;
use lotwise::{Proposal, Scenario, evaluate, solve};
use statrs::distribution::{Continuous, ContinuousCDF, Gamma, Normal};

pub fn item(per_year: f64, sd_per_week: f64, lead_days: f64, shelf: Shelf) -> Scenario {
    let item = changed(&shop(), &[("demand.per_year", per_year), ("demand.sd_per_week", sd_per_week)]).unwrap();
    item.edit(|inputs| inputs.fix_lead_time(lead_days)).unwrap().with_shelf(Some(shelf)).unwrap()
}

pub fn priced(scenario: &Scenario, quantity: f64, reorder_point: f64) -> Assessment {
    let proposal =
        Proposal { order_quantity: Some(quantity), reorder_point: Some(reorder_point), ..Proposal::default() };
    assess(scenario, evaluate(scenario, &proposal).unwrap())
}

/// `P(X > y)` and `E(X − y)⁺`.
type Tail = Box<dyn Fn(f64) -> (f64, f64)>;

fn tail(kind: Option<Distribution>, mean: f64, variance: f64) -> Tail {
    match kind {
        Some(Distribution::Normal) => Box::new(move |y| {
            let normal = Normal::new(mean, variance.sqrt()).unwrap();
            (normal.sf(y), variance * normal.pdf(y) + (mean - y) * normal.sf(y))
        }),
        Some(_) => Box::new(move |y| {
            let beyond = |extra: f64| Gamma::new(mean * mean / variance + extra, mean / variance).unwrap().sf(y);
            (beyond(0.0), mean * beyond(1.0) - y * beyond(0.0))
        }),
        None => {
            // Each chance follows from the one before, in logarithms so that a large mean does not underflow.
            let excess = (variance / mean - 1.0).max(1e-13);
            let mut log_chance = -mean * excess.ln_1p() / excess;
            let mut tails = vec![(1.0 - log_chance.exp(), mean)];
            for count in (0..(mean + 12.0 * variance.sqrt()) as u32 + 1000).map(f64::from) {
                let (above, loss) = tails[tails.len() - 1];
                log_chance += ((mean + excess * count) / (1.0 + excess) / (count + 1.0)).ln();
                tails.push((above - log_chance.exp(), loss - above));
            }
            Box::new(move |y| tails.get(y as usize).copied().unwrap_or_default())
        }
    }
}

/// Fill rate, cycle service, orders a year and stock on hand.
fn summed(scenario: &Scenario, quantity: f64, reorder_point: f64) -> [f64; 4] {
    let (shelf, lead) = (scenario.shelf().unwrap(), scenario.lead_time.normal_days());
    let (d, review) = (scenario.demand.per_year / 364.0, shelf.review_days);
    let v = (scenario.demand.sd_per_week.powi(2) / 7.0).max(if shelf.counts { d } else { 0.0 });
    let kind = (!shelf.counts).then_some(scenario.demand.distribution);
    let over = |days: f64| tail(kind, d * days, v * days + (d * scenario.lead_time.sd_days).powi(2));
    let [start, middle, end] = [lead, lead + review / 2.0, lead + review].map(over);
    let between = tail(kind.map(|_| Distribution::Gamma), d * review, v * review);
    let (count, offset) = if shelf.counts { (quantity, 1.0) } else { (1500.0, 0.5) };
    let positions = (0..count as usize).map(|index| reorder_point + (index as f64 + offset) * quantity / count);
    let mean = |of: &dyn Fn(f64) -> f64| positions.clone().map(of).sum::<f64>() / count;
    let ordering = (d * review - between(quantity).1) / quantity;
    let waiting = mean(&|y| end(y).0 - start(y).0 + between(reorder_point + quantity - y).0 * start(y).0);
    [
        (1.0 - mean(&|y| end(y).1 - start(y).1) / (d * review)).clamp(0.0, 1.0),
        (1.0 - waiting / ordering).clamp(0.0, 1.0),
        364.0 * ordering / review,
        mean(&|y| y - d * (lead + review / 2.0) + (start(y).1 + 4.0 * middle(y).1 + end(y).1) / 6.0),
    ]
}

#[test]
fn any_policy_has_the_figures_of_a_plain_sum() {
    let mut random = Random::new(110);
    for _ in 0..rounds(150) {
        let (per_year, counts) = (random.size(1.0, 1e5), random.chance(0.6));
        let lump = if random.chance(0.2) { 1.0 } else { random.size(1.0, 60.0) };
        let shelf = Shelf::new(random.pick(&[0.5, 1.0, 7.0, 30.0]), counts);
        let scenario = item(per_year, (lump * per_year / 52.0).sqrt(), random.size(1.0, 60.0), shelf);
        let scenario = changed(&scenario, &[("lead_time.sd_days", random.between(-4.0, 2.0).max(0.0))]).unwrap();
        let scenario = scenario.assuming(random.pick(&[Distribution::Normal, Distribution::Gamma]));
        let exposed = scenario.demand_over(scenario.lead_time.normal_days() + shelf.review_days);
        let quantity = (exposed.sd * random.size(0.005, 10.0)).ceil();
        let reorder_point = (exposed.mean + exposed.sd * random.between(-2.0, 3.0) - quantity / 2.0).max(0.0).round();
        let it = priced(&scenario, quantity, reorder_point);
        let [fill_rate, cycle_service, orders, stock] = summed(&scenario, quantity, reorder_point);
        let figures = it.shelf.unwrap();
        // The sum over a continuous range is itself only this good.
        let tolerance = if counts { 1e-6 } else { 2e-5 };
        let gaps = [
            (it.service.fill_rate - fill_rate) / tolerance,
            (it.service.cycle_service - cycle_service) / 1e-3,
            (figures.orders_per_year / orders - 1.0) / tolerance,
            (figures.stock_on_hand - stock) / (tolerance * (stock + exposed.sd)),
        ];
        assert!(gaps.iter().all(|gap| gap.abs() <= 1.0), "{gaps:?}\n{it:?}\n{scenario:?}");
    }
}

#[test]
fn the_textbook_poisson_case() {
    // Snyder and Shen, Example 5.8: 1.5 a period, a lead time of 2 periods, r = 3 and Q = 5.
    let it = priced(&item(78.0, 0.0, 14.0, Shelf::new(0.0, true)), 5.0, 3.0);
    assert_near(it.shelf.unwrap().stock_on_hand, 3.10543, 1e-5);
    assert_near(it.service.fill_rate, 0.86663, 1e-5);
    assert_eq!(it.shelf.unwrap().mean_order, 5.0);
    // An order goes out at exactly 3, so a delivery is in time if no more than 3 are asked for: 13·e⁻³.
    assert_near(it.service.cycle_service, 13.0 * (-3.0_f64).exp(), 1e-6);
}

#[test]
fn checking_after_every_sale_is_the_limit_of_short_intervals() {
    for (distribution, counts) in
        [(Distribution::Normal, false), (Distribution::Gamma, false), (Distribution::Normal, true)]
    {
        let at = |days: f64| item(300.0, 6.0, 10.0, Shelf::new(days, counts)).assuming(distribution);
        let (it, [fill_rate, _, orders, stock]) = (priced(&at(0.0), 30.0, 12.0), summed(&at(1e-4), 30.0, 12.0));
        assert_near(it.service.fill_rate, fill_rate, 1e-5);
        assert_near(it.shelf.unwrap().orders_per_year, orders, 1e-4);
        assert_near(it.shelf.unwrap().stock_on_hand, stock, 1e-4);
    }
}

#[test]
fn huge_counts_are_normal() {
    for (review_days, quantity) in [(0.0, 5e4), (0.0, 10.0), (7.0, 1.0), (1.0, 4e6)] {
        let at = |counts: bool| item(1e9, 9000.0, 10.0, Shelf::new(review_days, counts));
        let reorder_point = (1e9 / 364.0 * (10.0 + review_days) - 0.3 * quantity).round();
        let [counted, normal] = [true, false].map(|counts| priced(&at(counts), quantity, reorder_point));
        assert_near(counted.service.fill_rate, normal.service.fill_rate, 2e-4);
        assert_near(counted.service.cycle_service, normal.service.cycle_service, 1e-3);
        assert_near(counted.shelf.unwrap().stock_on_hand / normal.shelf.unwrap().stock_on_hand, 1.0, 1e-3);
    }
}

#[test]
fn certain_demand_has_the_figures_of_a_sawtooth() {
    // 10 a day, topped up to 130 every 7 days with 7 to deliver: the shelf holds 60 at each delivery and is bare for
    // the last day of the week.
    let it = priced(&item(3640.0, 0.0, 7.0, Shelf::new(7.0, false)), 1e-6, 130.0);
    assert_near(it.service.fill_rate, 6.0 / 7.0, 1e-6);
    assert_near(it.shelf.unwrap().orders_per_year, 52.0, 1e-6);
    assert_near(it.service.cycle_service, 0.0, 1e-6);
}

#[test]
fn distribution_free_demand_is_the_papers_formula_over_the_longer_time() {
    let unknown = paper().assuming(Distribution::DistributionFree);
    let watched = solve(&unknown.with_shelf(Some(Shelf::default())).unwrap()).unwrap();
    assert_near(watched.cost.total, 7652.0, 0.5);
    assert_near(watched.cost.total, solve(&unknown).unwrap().cost.total, 1e-3);

    // 10 days to deliver and 4 between checks are the bound over 14, with 2 days' more stock to hold at 3 a year.
    let weekly = item(1300.0, 9.0, 10.0, Shelf::new(4.0, false)).assuming(Distribution::DistributionFree);
    let (weekly, plain) = (solve(&weekly).unwrap(), solve(&shop().assuming(Distribution::DistributionFree)).unwrap());
    assert_near(weekly.cost.total, plain.cost.total + 3.0 * 2.0 * 1300.0 / 364.0, 1e-3);
    assert_near(weekly.service.fill_rate, plain.service.fill_rate, 1e-5);
}
