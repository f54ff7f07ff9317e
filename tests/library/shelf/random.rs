//! Seeded random scenarios with a shelf.

use crate::random::Random;
use lotwise::Scenario;
use lotwise::model::{Distribution, Inputs, Shelf};

/// Anything that works with a shelf, for a yearly demand from `least` to `most`.
pub fn shelved(random: &mut Random, least: f64, most: f64) -> (Inputs, Shelf) {
    let mut inputs = random.inputs();
    let (per_year, counts) = (random.size(least, most), random.chance(0.5));
    let weekly = per_year / 52.0;
    inputs.demand.per_year = per_year;
    inputs.demand.distribution = random.pick(&[Distribution::Normal, Distribution::Gamma, Distribution::Gamma]);
    if random.chance(0.1) {
        inputs.demand.distribution = Distribution::DistributionFree;
    }
    inputs.demand.sd_per_week =
        if random.chance(0.5) { (weekly * random.size(0.5, 40.0)).sqrt() } else { weekly * random.size(0.03, 3.0) };
    inputs.retailer.order_cost = random.size(0.5, 300.0);
    let maker = inputs.manufacturer.take().filter(|_| random.chance(0.35));
    inputs.manufacturer = maker.map(|mut maker| {
        maker.production_per_year = per_year * random.size(1.1, 8.0);
        maker
    });
    if random.chance(0.5) {
        inputs.fix_lead_time(random.between(0.0, 45.0).round());
    } else {
        inputs.lead_time.components.iter_mut().for_each(|part| part.crash_cost_per_day = random.size(0.01, 5.0));
    }
    if random.chance(0.5) {
        (inputs.credit, inputs.backorders) = Default::default();
    }
    inputs.lead_time.sd_days = random.between(-10.0, 4.0).max(0.0);
    let limits = &mut inputs.limits;
    limits.fill_rate = random.chance(0.5).then(|| 1.0 - random.size(0.002, 0.2));
    limits.cycle_service = random.chance(0.2).then(|| random.between(0.6, 0.99));
    limits.min_order = random.chance(0.1).then(|| per_year * random.size(0.01, 0.2));
    limits.max_order = random.chance(0.1).then(|| per_year * random.size(0.03, 0.5));
    limits.pack_size = random.chance(0.2).then(|| random.pick(&[2.0, 6.0, 12.0, 50.0]));
    limits.whole_units = random.chance(0.2);
    if limits.fill_rate.or(limits.cycle_service).is_some() && random.chance(0.5) {
        inputs.retailer.shortage_cost = 0.0;
    }
    let life_days = random.chance(0.15).then(|| random.size(5.0, 200.0));
    (inputs, Shelf::new(random.pick(&[0.0, 0.0, 1.0, 3.5, 7.0, 7.0, 14.0, 30.0, 91.0]), counts).keeping(life_days))
}

/// The next valid one.
pub fn scenario(random: &mut Random, least: f64, most: f64) -> Scenario {
    let attempt = |_| {
        let (inputs, shelf) = shelved(random, least, most);
        Scenario::on_shelf(inputs, Some(shelf)).ok()
    };
    (0..100).find_map(attempt).unwrap()
}
