//! The yardstick: the economic order, and a reorder point of mean + z·sd·√periods over the lead time and the review
//! interval, from all history.

use super::replay::Rule;
use crate::model::Inputs;

/// `z` is sought between these, to a share of about 1e-6.
const LOWEST_Z: f64 = -50.0;
const HIGHEST_Z: f64 = 500.0;
const HALVINGS: usize = 24;
/// With free ordering the economic order is nothing; this share of a period's demand stands in for it.
const SMALLEST_LOT: f64 = 1e-3;

/// An item's rule, but for `z`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Textbook {
    without_safety: Rule,
    sd: f64,
}

impl Textbook {
    /// Times are in periods. None without two periods and some demand.
    pub fn new(history: &[Option<f64>], per_year: f64, costs: &Inputs, lead_time: f64, review: f64) -> Option<Self> {
        let known = || history.iter().flatten();
        let count = known().count() as f64;
        let mean = known().sum::<f64>() / count;
        let variance = known().map(|sold| (sold - mean).powi(2)).sum::<f64>() / (count - 1.0);
        let holding_cost = costs.retailer.unit_cost * costs.retailer.holding_rate;
        let economic = (2.0 * costs.retailer.order_cost * mean * per_year / holding_cost).sqrt();
        let limits = costs.limits;
        let lot = economic.max(limits.min_order.unwrap_or(SMALLEST_LOT * mean));
        let lot = lot.min(limits.max_order.unwrap_or(f64::INFINITY));
        let lot = limits.order_step().map_or(lot, |step| (lot / step).round().max(1.0) * step);
        let cover = lead_time + review;
        (count >= 2.0 && mean > 0.0 && lot.is_finite()).then(|| Self {
            without_safety: Rule { reorder_point: mean * cover, lot, lead_time },
            sd: (variance * cover).sqrt(),
        })
    }

    pub fn rule(&self, z: f64) -> Rule {
        Rule { reorder_point: self.without_safety.reorder_point + z * self.sd, ..self.without_safety }
    }
}

/// The lowest `z` at which `served` reaches `wanted` units. None if no `z` does, or every `z`.
pub(super) fn tune(wanted: f64, mut served: impl FnMut(f64) -> f64) -> Option<f64> {
    let mut is_enough = |z: f64| served(z) >= wanted * (1.0 - 1e-9);
    if is_enough(LOWEST_Z) || !is_enough(HIGHEST_Z) {
        return None;
    }
    let (mut low, mut high) = (LOWEST_Z.asinh(), HIGHEST_Z.asinh());
    for _ in 0..HALVINGS {
        let middle = (low + high) / 2.0;
        *(if is_enough(middle.sinh()) { &mut high } else { &mut low }) = middle;
    }
    Some(high.sinh())
}
