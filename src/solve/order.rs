//! The best order quantity, in closed form.

use crate::model::{CreditFormula, Scenario};

/// Yearly cost as a function of the order quantity: `inverse/Q + linear·Q + constant`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Curve {
    pub inverse: f64,
    pub linear: f64,
    pub constant: f64,
}

impl Curve {
    pub fn plus(self, other: Self) -> Self {
        Self {
            inverse: self.inverse + other.inverse,
            linear: self.linear + other.linear,
            constant: self.constant + other.constant,
        }
    }

    /// At `Q = 0`, the limit from above.
    pub fn at(self, quantity: f64) -> f64 {
        let falling = if self.inverse == 0.0 { 0.0 } else { self.inverse / quantity };
        falling + self.linear * quantity + self.constant
    }

    fn lowest(self, least: f64, most: f64) -> Order {
        let quantity = if self.inverse > 0.0 && self.linear > 0.0 {
            (self.inverse / self.linear).sqrt().max(least).min(most)
        } else if most.is_infinite() || self.at(least) < self.at(most) {
            least
        } else {
            most
        };
        Order { quantity, cost: self.at(quantity), curve: self }
    }
}

/// The lowest point of a curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Order {
    pub quantity: f64,
    pub cost: f64,
    pub curve: Curve,
}

/// The interest terms that do not depend on shortages, either side of `Q = D·t_c`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Interest {
    /// 0 under the published formula, which has only the upper branch.
    join: f64,
    below: Curve,
    pub above: Curve,
}

impl Interest {
    pub fn new(scenario: &Scenario) -> Self {
        let sales = scenario.credit_period_sales();
        let paid = scenario.retailer.unit_cost * scenario.credit.pay_rate;
        let earned = scenario.selling_price() * scenario.credit.earn_rate;
        Self {
            join: if scenario.credit.formula == CreditFormula::Extended { sales } else { 0.0 },
            below: Curve { inverse: 0.0, linear: earned / 2.0, constant: -earned * sales },
            above: Curve { inverse: scenario.credit_per_order(), linear: paid / 2.0, constant: -paid * sales },
        }
    }

    /// The `Q` from `least` to `most` at which `others` plus interest is lowest.
    pub fn best_order(&self, others: Curve, least: f64, most: f64) -> Order {
        let above = || others.plus(self.above).lowest(least.max(self.join), most);
        let below = || others.plus(self.below).lowest(least, most.min(self.join));
        if least >= self.join {
            above()
        } else if most <= self.join {
            below()
        } else {
            let (above, below) = (above(), below());
            if below.cost < above.cost { below } else { above }
        }
    }
}

/// The retailer's ordering, crashing and cycle-stock costs.
pub(super) fn retailer_curve(scenario: &Scenario, days: f64) -> Curve {
    let retailer = &scenario.retailer;
    Curve {
        inverse: scenario.demand.per_year * (retailer.order_cost + scenario.crash_cost(days)),
        linear: retailer.holding_rate * retailer.unit_cost / 2.0,
        constant: 0.0,
    }
}

/// The manufacturer's cost, rearranged as `setups/N + holding·N + rest(Q)` for a run of `N = m·Q` units.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Production {
    setups: f64,
    holding: f64,
    /// The holding cost for each unit of `Q` when `m = 1`.
    single: f64,
    credit: f64,
}

impl Production {
    pub fn new(scenario: &Scenario) -> Self {
        scenario.manufacturer.map_or_else(Self::default, |maker| {
            let half_unit = maker.holding_rate * maker.unit_cost / 2.0;
            let load = scenario.demand.per_year / maker.production_per_year;
            Self {
                setups: maker.setup_cost * scenario.demand.per_year,
                holding: half_unit * (1.0 - load),
                single: half_unit * load,
                credit: scenario.manufacturer_rate() * scenario.retailer.unit_cost * scenario.credit_period_sales(),
            }
        })
    }

    pub fn has_setups(&self) -> bool {
        self.setups > 0.0
    }

    pub fn with_shipments(&self, shipments: f64) -> Curve {
        Curve {
            inverse: self.setups / shipments,
            linear: self.single + self.holding * (shipments - 1.0),
            constant: self.credit,
        }
    }

    /// A floor under every number of shipments: the cost if a run could always be the ideal size.
    pub fn with_ideal_run(&self) -> Curve {
        Curve {
            inverse: 0.0,
            linear: self.single - self.holding,
            constant: self.credit + 2.0 * (self.setups * self.holding).sqrt(),
        }
    }

    /// The units in a run that balance setups against holding.
    pub fn ideal_run(&self) -> f64 {
        (self.setups / self.holding).sqrt()
    }

    /// The order quantity below which `shipments + 1` beats `shipments`.
    pub fn threshold(&self, shipments: f64) -> f64 {
        (self.setups / self.holding / (shipments * (shipments + 1.0))).sqrt()
    }

    pub fn best_shipments(&self, quantity: f64) -> f64 {
        if !self.has_setups() {
            return 1.0;
        }
        let ideal_squared = self.setups / self.holding / (quantity * quantity);
        ((0.25 + ideal_squared).sqrt() - 0.5).ceil().max(1.0)
    }
}

/// The number of shipments that is cheapest for the manufacturer when the retailer orders `order_quantity`.
pub fn best_shipments(scenario: &Scenario, order_quantity: f64) -> f64 {
    scenario.limits.shipments.unwrap_or_else(|| Production::new(scenario).best_shipments(order_quantity))
}
