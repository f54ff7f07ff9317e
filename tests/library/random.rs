//! Seeded random scenarios.

use lotwise::model::*;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

pub struct Random(Pcg64Mcg);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    pub fn between(&mut self, least: f64, most: f64) -> f64 {
        least + (most - least) * self.0.random::<f64>()
    }

    /// Even in the logarithm.
    pub fn size(&mut self, least: f64, most: f64) -> f64 {
        self.between(least.ln(), most.ln()).exp()
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.random_range(0..count)
    }

    pub fn chance(&mut self, share: f64) -> bool {
        self.between(0.0, 1.0) < share
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// Anywhere in the paper's model, without limits.
    pub fn inputs(&mut self) -> Inputs {
        let (per_year, unit_cost) = (self.size(50.0, 20_000.0), self.size(1.0, 500.0));
        let component = |random: &mut Self| {
            let normal_days = random.between(3.0, 30.0).round();
            Component {
                name: None,
                normal_days,
                minimum_days: (normal_days * random.between(0.1, 1.0)).ceil(),
                crash_cost_per_day: random.size(0.05, 50.0),
            }
        };
        let laws = [
            Backorders::Hyperbolic { alpha: self.size(0.01, 50.0) },
            Backorders::Exponential { theta: self.between(0.0, 1.0), epsilon: self.size(0.01, 50.0) },
            Backorders::Fixed { fraction: self.between(0.0, 1.0) },
        ];
        Inputs {
            name: None,
            demand: Demand {
                per_year,
                sd_per_week: per_year / 52.0 * self.size(0.05, 2.0),
                distribution: self.pick(&Distribution::ALL[..2]),
            },
            retailer: Retailer {
                order_cost: self.size(10.0, 1000.0),
                unit_cost,
                selling_price: Some(unit_cost * self.between(1.0, 1.6)),
                holding_rate: self.between(0.05, 0.4),
                shortage_cost: unit_cost * self.size(0.01, 3.0),
                lost_sale_cost: unit_cost * self.between(0.0, 2.0),
            },
            manufacturer: self.chance(0.75).then(|| Manufacturer {
                production_per_year: per_year * self.size(1.1, 8.0),
                setup_cost: self.size(50.0, 5000.0),
                unit_cost: unit_cost * self.between(0.4, 0.9),
                holding_rate: self.between(0.05, 0.4),
            }),
            lead_time: LeadTime { components: (0..=self.below(4)).map(|_| component(self)).collect(), sd_days: 0.0 },
            backorders: self.pick(&laws),
            credit: Credit {
                period_years: self.between(-0.1, 0.5).max(0.0),
                earn_rate: self.between(0.0, 0.08),
                pay_rate: self.between(0.03, 0.2),
                manufacturer_rate: Some(self.between(0.0, 0.1)),
                formula: self.pick(&CreditFormula::ALL),
            },
            limits: Limits::default(),
        }
    }

    /// With gamma demand, late deliveries, service targets and bounds on the order.
    pub fn limited_inputs(&mut self) -> Inputs {
        let mut inputs = self.inputs();
        let per_year = inputs.demand.per_year;
        inputs.demand.distribution = self.pick(&Distribution::ALL);
        inputs.lead_time.sd_days = self.between(-5.0, 5.0).max(0.0);
        inputs.limits.cycle_service = self.chance(0.3).then(|| self.between(0.6, 0.99));
        inputs.limits.fill_rate = self.chance(0.5).then(|| 1.0 - self.size(0.002, 0.1));
        inputs.limits.min_order = self.chance(0.2).then(|| per_year * self.size(0.01, 0.2));
        inputs.limits.max_order = self.chance(0.3).then(|| per_year * self.size(0.03, 0.5));
        inputs
    }
}

/// `count` valid scenarios, each with its optimum.
pub fn solved(seed: u64, count: usize, make: impl Fn(&mut Random) -> Inputs) -> Vec<(Scenario, Solution)> {
    let mut random = Random::new(seed);
    let attempt = |_| {
        Scenario::new(make(&mut random))
            .ok()
            .and_then(|scenario| Some((scenario.clone(), lotwise::solve(&scenario).ok()?)))
    };
    let cases: Vec<_> = (0..2 * count).filter_map(attempt).take(count).collect();
    assert_eq!(cases.len(), count, "too many scenarios had no answer");
    cases
}
