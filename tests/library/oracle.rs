//! The cost of a policy, written again from `docs/model.md` with nothing from the library but its inputs.

use lotwise::model::{Backorders, CreditFormula, Distribution, Inputs};
use statrs::distribution::{Continuous, ContinuousCDF, Gamma, Normal};

/// Everything that follows from a lead time and a reorder point.
pub struct Oracle<'a> {
    inputs: &'a Inputs,
    crashing: f64,
    margin: f64,
    short: f64,
    service: f64,
}

/// The mean and standard deviation of demand in `days`.
pub fn demand(inputs: &Inputs, days: f64) -> (f64, f64) {
    let daily = inputs.demand.per_year / 364.0;
    (daily * days, (inputs.demand.sd_per_week.powi(2) * days / 7.0 + (daily * inputs.lead_time.sd_days).powi(2)).sqrt())
}

impl<'a> Oracle<'a> {
    pub fn new(inputs: &'a Inputs, days: f64, reorder_point: f64) -> Self {
        let mut parts = inputs.lead_time.components.clone();
        parts.sort_by(|one, other| one.crash_cost_per_day.total_cmp(&other.crash_cost_per_day));
        let mut to_save = parts.iter().map(|part| part.normal_days).sum::<f64>() - days;
        let mut crashing = 0.0;
        for part in parts {
            let saved = to_save.min(part.normal_days - part.minimum_days);
            (to_save, crashing) = (to_save - saved, crashing + saved * part.crash_cost_per_day);
        }
        let (mean, sd) = demand(inputs, days);
        let k = (reorder_point - mean) / sd;
        let (short, service) = match inputs.demand.distribution {
            Distribution::Normal => {
                (sd * (Normal::standard().pdf(k) - k * Normal::standard().sf(k)), Normal::standard().cdf(k))
            }
            Distribution::DistributionFree => (sd * ((1.0 + k * k).sqrt() - k) / 2.0, k * k / (1.0 + k * k)),
            Distribution::Gamma => {
                let beyond =
                    |extra: f64| Gamma::new((mean / sd).powi(2) + extra, mean / (sd * sd)).unwrap().sf(reorder_point);
                (mean * beyond(1.0) - reorder_point * beyond(0.0), 1.0 - beyond(0.0))
            }
        };
        Self { inputs, crashing, margin: reorder_point - mean, short, service }
    }

    /// `slack` is the share by which a limit may be missed.
    pub fn allows(&self, quantity: f64, slack: f64) -> bool {
        let limits = self.inputs.limits;
        let reaches = |value: f64, least: Option<f64>| least.is_none_or(|least| value >= least * (1.0 - slack));
        self.margin >= -slack
            && reaches(self.service, limits.cycle_service)
            && reaches(1.0 - self.short / quantity, limits.fill_rate)
            && reaches(quantity, limits.min_order)
            && limits.max_order.is_none_or(|most| reaches(most, Some(quantity)))
    }

    pub fn least_quantity(&self) -> f64 {
        self.inputs.limits.fill_rate.map_or(0.0, |target| self.short / (1.0 - target) * (1.0 + 1e-12))
    }

    pub fn cost(&self, q: f64, m: f64) -> f64 {
        let (shop, credit, d, b) = (self.inputs.retailer, self.inputs.credit, self.inputs.demand.per_year, self.short);
        let beta = match self.inputs.backorders {
            Backorders::Hyperbolic { alpha } => 1.0 / (1.0 + alpha * b),
            Backorders::Exponential { theta, epsilon } => theta * (-epsilon * b).exp(),
            Backorders::Fixed { fraction } => fraction,
        };
        let (earn, dt) = (shop.selling_price.unwrap_or(shop.unit_cost) * credit.earn_rate, d * credit.period_years);
        let interest = if credit.formula == CreditFormula::Extended && q < dt {
            -earn * (dt - q / 2.0)
        } else {
            (shop.unit_cost * credit.pay_rate * (q - dt).powi(2) - earn * dt * dt) / (2.0 * q)
        };
        let making = self.inputs.manufacturer.map_or(0.0, |maker| {
            maker.setup_cost * d / (m * q)
                + maker.holding_rate * maker.unit_cost * q / 2.0
                    * ((m - 1.0) - (m - 2.0) * d / maker.production_per_year)
                + credit.manufacturer_rate.unwrap_or(credit.earn_rate) * shop.unit_cost * dt
        });
        (shop.order_cost
            + self.crashing
            + (shop.shortage_cost + shop.lost_sale_cost * (1.0 - beta) - earn * credit.period_years * beta) * b)
            * d
            / q
            + shop.holding_rate * shop.unit_cost * q / 2.0
            + shop.unit_cost * (shop.holding_rate + credit.pay_rate) * (self.margin + (1.0 - beta) * b)
            + interest
            + making
    }
}
