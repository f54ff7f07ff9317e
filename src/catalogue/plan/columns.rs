//! The columns of a plan.

use super::planned::Planned;
use crate::model::Solution;
use crate::table::{Cell, Output, headings};

/// Every plan has the columns before these places; then come those of a shelf, and those of a forecast.
const SHELF_STARTS: usize = 18;
const FORECAST_STARTS: usize = 24;

pub const PLAN_COLUMNS: &[Output<Planned>] = &[
    Output::new("item", |item, _| item.code.as_str().into()),
    Output::new("order_quantity", |_, it| solved(it, |it| it.policy.order_quantity)),
    Output::new("reorder_point", |_, it| solved(it, |it| it.policy.reorder_point)),
    Output::new("safety_factor", |_, it| solved(it, |it| it.policy.safety_factor)),
    Output::new("lead_time_days", |_, it| solved(it, |it| it.policy.lead_time_days)),
    Output::new("shipments", |_, it| solved(it, |it| f64::from(it.policy.shipments))),
    Output::new("total_cost", |_, it| solved(it, |it| it.cost.total)),
    Output::new("safety_stock", |_, it| solved(it, |it| it.safety_stock)),
    Output::new("cycle_service", |_, it| solved(it, |it| it.service.cycle_service)),
    Output::new("fill_rate", |_, it| solved(it, |it| it.service.fill_rate)),
    Output::new("per_year", |_, it| it.line.per_year.into()),
    Output::new("sd_per_week", |_, it| it.line.sd_per_week.into()),
    Output::new("unit_cost", |_, it| it.line.unit_cost.into()),
    Output::new("abc_class", |_, it| it.line.class.into()),
    Output::new("description", |item, _| item.description.as_str().into()),
    Output::new("note", |_, it| it.line.note.as_str().into()),
    Output::new("location", |item, _| item.location.as_str().into()),
    Output::new("variant", |item, _| item.variant.as_str().into()),
    Output::new("review_days", |_, it| it.has_shelf.then_some(it.review_days).into()),
    Output::new("counts", |_, it| it.has_shelf.then_some(if it.counts { "yes" } else { "no" }).into()),
    Output::new("life_days", |_, it| it.life_days.into()),
    Output::new("orders_per_year", |_, it| it.orders_per_year.into()),
    Output::new("mean_order", |_, it| {
        it.line.per_year.zip(it.orders_per_year).map(|(sold, orders)| sold / orders).into()
    }),
    Output::new("stock_on_hand", |_, it| it.stock_on_hand.into()),
    Output::new("forecast", |_, it| it.method.into()),
    Output::new("year_ahead", |_, it| it.year_ahead.into()),
];

/// The headings that every plan starts with.
pub const PLAN_HEADINGS: [&str; 16] = headings(PLAN_COLUMNS);

fn solved(planned: &Planned, part: fn(&Solution) -> f64) -> Cell {
    planned.line.solution.as_ref().map(part).into()
}

pub(super) fn needed_for(items: &[Planned]) -> &'static [Output<Planned>] {
    if items.iter().any(|item| !item.method.is_empty()) {
        PLAN_COLUMNS
    } else if items.iter().any(|item| item.has_shelf) {
        &PLAN_COLUMNS[..FORECAST_STARTS]
    } else {
        &PLAN_COLUMNS[..SHELF_STARTS]
    }
}
