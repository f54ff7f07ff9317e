//! The one part of cycle service with no closed form: the chance that the position just after an order is already too
//! low for the lead time that follows.
//!
//! An order leaves the position `z` short of `r + Q` with a weight of `P(Y > z)`, so the chance is the weighted mean of
//! `P(X(L) > r + Q − z)`. On each panel the loss functions give both factors' means and slopes exactly, whether demand
//! is counted or not. A panel is halved while both still vary across it.

use super::spread::{Losses, Spread};

/// A panel is left whole if it could be wrong by this much at the very worst; the error is in fact far smaller.
const WORST_ERROR: f64 = 1e-3;
/// The same, as a share of the whole chance of a shortage.
const WORST_SHARE: f64 = 0.03;
const MOST_HALVINGS: u32 = 60;

#[derive(Clone, Copy)]
struct Node {
    z: f64,
    review: Losses,
    lead: Losses,
}

struct Panels<'a> {
    review: &'a Spread,
    lead: &'a Spread,
    top: f64,
    tolerance: f64,
    halvings: u32,
}

/// `top` is `r + Q`. `besides` is the rest of the chance of a shortage, which sets the precision needed.
pub(super) fn chance_too_low(review: &Spread, lead: &Spread, top: f64, quantity: f64, besides: f64) -> f64 {
    if review.mean == 0.0 {
        return lead.above(top).chance;
    }
    let mut panels = Panels { review, lead, top: top + lead.unit(), tolerance: 0.0, halvings: 0 };
    let (first, last) = (panels.node(0.0), panels.node(quantity));
    let weight = mean_and_tilt(first.review, last.review, quantity).0 * quantity;
    panels.tolerance = weight * (WORST_SHARE * (besides + first.lead.chance)).clamp(1e-9, WORST_ERROR);
    if weight > 0.0 { panels.sum(first, last) / weight } else { first.lead.chance }
}

impl Panels<'_> {
    fn node(&self, z: f64) -> Node {
        Node { z, review: self.review.above(z), lead: self.lead.above(self.top - z) }
    }

    fn sum(&mut self, from: Node, to: Node) -> f64 {
        let (width, unit) = (to.z - from.z, self.lead.unit());
        let (weight, weight_tilt) = mean_and_tilt(from.review, to.review, width);
        let (chance, chance_tilt) = mean_and_tilt(to.lead, from.lead, width);
        let varies = |mean: f64, near: Losses, far: Losses| (near.chance - far.chance).min(2.0 * mean);
        let worst = width * varies(weight, from.review, to.review) * varies(chance, to.lead, from.lead);
        if worst > self.tolerance && width > 2.0 * unit && self.halvings < MOST_HALVINGS {
            self.halvings += 1;
            let half = if unit > 0.0 { (0.5 * width).floor() } else { 0.5 * width };
            let middle = self.node(from.z + half);
            return self.sum(from, middle) + self.sum(middle, to);
        }
        let slopes = if width > unit { 12.0 * weight_tilt * chance_tilt / (1.0 - unit / (width * width)) } else { 0.0 };
        width * (weight * chance - slopes).max(0.0)
    }
}

/// The mean of a tail's chance over a panel, and its first moment about the middle, for a width of 1. The bounds hold
/// for any falling function, and take over where rounding error swamps the differences.
fn mean_and_tilt(near: Losses, far: Losses, width: f64) -> (f64, f64) {
    let mean = ((near.first - far.first) / width).min(near.chance).max(far.chance);
    let tilt = (0.5 * (near.first + far.first) - (near.second - far.second) / width) / width;
    (mean, tilt.min((near.chance - far.chance) / 8.0).min(0.5 * mean).max(0.0))
}
