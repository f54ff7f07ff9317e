//! A scenario's values before they are checked. Field names are those of the scenario file.

use super::{Backorders, Component, LeadTime, as_whole};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Inputs {
    pub name: Option<String>,
    pub demand: Demand,
    pub retailer: Retailer,
    /// Without one, the problem is the retailer's classic (Q, r).
    pub manufacturer: Option<Manufacturer>,
    pub lead_time: LeadTime,
    pub backorders: Backorders,
    pub credit: Credit,
    pub limits: Limits,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    /// `D`, units a year.
    pub per_year: f64,
    /// `σ`, the standard deviation of one week's demand.
    pub sd_per_week: f64,
    pub distribution: Distribution,
}

/// The shape of demand over a lead time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Distribution {
    #[default]
    Normal,
    /// The worst of all distributions with the given mean and variance.
    DistributionFree,
    Gamma,
}

impl Distribution {
    pub const ALL: [Self; 3] = [Self::Normal, Self::DistributionFree, Self::Gamma];

    pub fn key(self) -> &'static str {
        ["normal", "distribution_free", "gamma"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Normal", "Distribution-free", "Gamma"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Retailer {
    /// `A`, money an order.
    pub order_cost: f64,
    /// `c_b`, money a unit.
    pub unit_cost: f64,
    /// `c_s`, money a unit; the unit cost if absent.
    pub selling_price: Option<f64>,
    /// `r_b`, share of the unit cost a year.
    pub holding_rate: f64,
    /// `π`, money for each unit short.
    pub shortage_cost: f64,
    /// `π_0`, further money for each unit short whose customer leaves.
    pub lost_sale_cost: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Manufacturer {
    /// `P`, units a year.
    pub production_per_year: f64,
    /// `S`, money a production run.
    pub setup_cost: f64,
    /// `c_v`, money a unit.
    pub unit_cost: f64,
    /// `r_v`, share of the unit cost a year.
    pub holding_rate: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Credit {
    /// `t_c`, years from delivery to payment.
    pub period_years: f64,
    /// `I_d`, the yearly rate earned on takings.
    pub earn_rate: f64,
    /// `I_c`, the yearly rate paid on stock still held after payment.
    pub pay_rate: f64,
    /// `I_v`, the yearly rate the manufacturer forgoes; the earning rate if absent.
    pub manufacturer_rate: Option<f64>,
    pub formula: CreditFormula,
}

/// How interest is counted when a lot sells out before it is paid for, `Q < D·t_c`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CreditFormula {
    /// The paper's terms for every `Q`, which charge interest on stock already sold.
    Published,
    #[default]
    Extended,
}

impl CreditFormula {
    pub const ALL: [Self; 2] = [Self::Published, Self::Extended];

    pub fn key(self) -> &'static str {
        ["published", "extended"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Limits {
    /// Fixes `m`.
    pub shipments: Option<f64>,
    /// Fixes `L`.
    pub lead_time_days: Option<f64>,
    /// Least chance of no shortage in a cycle.
    pub cycle_service: Option<f64>,
    /// Least share of demand met from the shelf.
    pub fill_rate: Option<f64>,
    pub min_order: Option<f64>,
    pub max_order: Option<f64>,
    /// `Q` is a multiple of this.
    pub pack_size: Option<f64>,
    /// `Q`, `r` and the days of lead time are whole numbers.
    pub whole_units: bool,
}

impl Limits {
    /// What `Q` must be a multiple of: packs of 2.5 in whole units go in fives.
    pub fn order_step(&self) -> Option<f64> {
        self.step_if(false)
    }

    /// [`Self::order_step`], in whole units also if demand `is_counted`.
    pub(super) fn step_if(&self, is_counted: bool) -> Option<f64> {
        match (self.pack_size, self.whole_units || is_counted) {
            (pack, false) => pack,
            (None, true) => Some(1.0),
            (Some(pack), true) => {
                (1..=1000).find_map(|packs| as_whole(f64::from(packs) * pack).filter(|&step| step > 0.0))
            }
        }
    }
}

impl Inputs {
    /// Replaces the lead time's components with one that cannot be shortened.
    pub fn fix_lead_time(&mut self, days: f64) {
        self.lead_time.components = vec![Component { normal_days: days, minimum_days: days, ..Component::default() }];
        self.limits.lead_time_days = None;
    }

    /// `c_s`.
    pub fn selling_price(&self) -> f64 {
        self.retailer.selling_price.unwrap_or(self.retailer.unit_cost)
    }

    /// `I_v`.
    pub fn manufacturer_rate(&self) -> f64 {
        self.credit.manufacturer_rate.unwrap_or(self.credit.earn_rate)
    }

    /// `D·t_c`: units sold during one credit period.
    pub fn credit_period_sales(&self) -> f64 {
        self.demand.per_year * self.credit.period_years
    }

    /// `c_b·(r_b + I_c)`: the yearly cost of a unit that is paid for and still on the shelf.
    pub fn carrying_cost(&self) -> f64 {
        self.retailer.unit_cost * (self.retailer.holding_rate + self.credit.pay_rate)
    }

    /// `c_s·I_d·t_c`: interest earned on a backorder, which is paid for as the lot arrives.
    pub fn backorder_interest(&self) -> f64 {
        self.selling_price() * self.credit.earn_rate * self.credit.period_years
    }

    /// `(D·t_c)²·(c_b·I_c − c_s·I_d)/2`: what the paper's interest terms add to the part of cost that varies as `1/Q`.
    pub fn credit_per_order(&self) -> f64 {
        let margin = self.retailer.unit_cost * self.credit.pay_rate - self.selling_price() * self.credit.earn_rate;
        self.credit_period_sales().powi(2) * margin / 2.0
    }
}
