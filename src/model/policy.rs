//! The decisions.

use super::digits::figure;
use super::{LARGEST, Problems, Range, Scenario, as_whole};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Policy {
    /// `Q`, units a shipment.
    pub order_quantity: f64,
    /// `k`, standard deviations of safety stock; 0 when demand is certain.
    pub safety_factor: f64,
    /// `r = μ + k·s`, the stock position at which to order.
    pub reorder_point: f64,
    /// `L`.
    pub lead_time_days: f64,
    /// `m`, shipments a production run.
    pub shipments: u32,
}

impl Policy {
    /// `Q`, `r`, `k`, `L` and `m`, as a table heads them.
    pub const COLUMNS: [&str; 5] = ["order_quantity", "reorder_point", "safety_factor", "lead_time_days", "shipments"];

    /// In the order of [`Self::COLUMNS`].
    pub fn columns(&self) -> [f64; 5] {
        [self.order_quantity, self.reorder_point, self.safety_factor, self.lead_time_days, f64::from(self.shipments)]
    }

    /// `r` and `Q`, as the nearest whole numbers if demand `is_counted`.
    pub(crate) fn as_kept(&self, is_counted: bool) -> (f64, f64) {
        if is_counted {
            (self.reorder_point.round(), self.order_quantity.round().max(1.0))
        } else {
            (self.reorder_point, self.order_quantity)
        }
    }

    /// The same order, reorder point, lead time and shipments, to be priced in another scenario.
    pub fn proposal(&self) -> Proposal {
        Proposal {
            order_quantity: Some(self.order_quantity),
            safety_factor: None,
            reorder_point: Some(self.reorder_point),
            lead_time_days: Some(self.lead_time_days),
            shipments: Some(f64::from(self.shipments)),
        }
    }
}

/// A policy as someone states it, not yet checked. It needs the reorder point or the safety factor; the lead time
/// defaults to the normal one, and shipments to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Proposal {
    pub order_quantity: Option<f64>,
    pub safety_factor: Option<f64>,
    pub reorder_point: Option<f64>,
    pub lead_time_days: Option<f64>,
    pub shipments: Option<f64>,
}

impl Proposal {
    /// Fills what is left out from `fallback`.
    pub fn or(&self, fallback: &Policy) -> Self {
        let fallback = fallback.proposal();
        Self {
            order_quantity: self.order_quantity.or(fallback.order_quantity),
            safety_factor: self.safety_factor,
            reorder_point: self.reorder_point.or(fallback.reorder_point.filter(|_| self.safety_factor.is_none())),
            lead_time_days: self.lead_time_days.or(fallback.lead_time_days),
            shipments: self.shipments.or(fallback.shipments),
        }
    }

    pub fn check(&self, scenario: &Scenario) -> Result<Policy, Problems> {
        self.check_after(Problems::default(), scenario)
    }

    /// Checks a proposal that may already have `problems` from being read.
    pub(crate) fn check_after(&self, mut problems: Problems, scenario: &Scenario) -> Result<Policy, Problems> {
        let lead_time = &scenario.lead_time;
        let order_quantity = self.order_quantity.unwrap_or(f64::NAN);
        let days = self.lead_time_days.unwrap_or(lead_time.normal_days());
        let shipments = self.shipments.unwrap_or(1.0);
        if self.order_quantity.is_none() {
            problems.add("policy.order_quantity", "This is missing. Enter a number above 0.");
        }
        for (path, range, value) in
            [("policy.order_quantity", Range::Positive, order_quantity), ("policy.shipments", Range::Count, shipments)]
        {
            if !range.allows(value) {
                problems.add(path, range.refusal(value));
            }
        }
        if scenario.manufacturer.is_none() && shipments > 1.0 {
            problems.add("policy.shipments", "Without a manufacturer each order is one shipment. Enter 1.");
        }
        if days < 0.0 || !lead_time.allows(days) {
            let (shortest, normal) = (figure(lead_time.minimum_days(), 6), figure(lead_time.normal_days(), 6));
            problems.add(
                "policy.lead_time_days",
                format!("The components cannot give this. Enter from {shortest} to {normal} days."),
            );
        }
        for (path, value) in
            [("policy.safety_factor", self.safety_factor), ("policy.reorder_point", self.reorder_point)]
        {
            if value.is_some_and(|value| !(-LARGEST..=LARGEST).contains(&value)) {
                problems.add(path, "This is out of scale. Enter a number between −1e18 and 1e18.");
            }
        }
        if self.safety_factor.or(self.reorder_point).is_none() {
            problems.add("policy.reorder_point", "This is missing. Give a reorder point or a safety factor.");
        }
        problems.into_result()?;

        let demand = scenario.demand_over(days);
        let implied = self.safety_factor.map(|k| demand.mean + k * demand.sd);
        let reorder_point = self.reorder_point.or(implied).unwrap_or(demand.mean);
        let safety_factor = match self.safety_factor.zip(implied) {
            _ if demand.sd == 0.0 => 0.0,
            None => (reorder_point - demand.mean) / demand.sd,
            Some((k, implied)) if (implied - reorder_point).abs() <= 1e-6 * (implied.abs() + demand.sd) => k,
            Some((_, implied)) => {
                let message = format!("The safety factor puts it at {}. Give only one of the two.", figure(implied, 6));
                return Err(Problems::one("policy.reorder_point", message));
            }
        };
        let policy =
            Policy { order_quantity, safety_factor, reorder_point, lead_time_days: days, shipments: shipments as u32 };
        if scenario.is_counted() { in_whole_units(policy) } else { Ok(policy) }
    }
}

fn in_whole_units(policy: Policy) -> Result<Policy, Problems> {
    let ((reorder_point, order_quantity), mut problems) = (policy.as_kept(true), Problems::default());
    for (path, value, whole) in [
        ("policy.order_quantity", policy.order_quantity, order_quantity),
        ("policy.reorder_point", policy.reorder_point, reorder_point),
    ] {
        if as_whole(value) != Some(whole) {
            let (value, whole) = (figure(value, 6), figure(whole, 6));
            problems.add(
                path,
                format!("Demand is counted in whole units (shelf.counts), and {value} is not whole. Try {whole}."),
            );
        }
    }
    problems.into_result().map(|()| Policy { order_quantity, reorder_point, ..policy })
}
