//! A shelf at one lead time: counted exactly or, if the distribution is unknown, bounded.

use super::cost::Flow;
use super::exact::{Exact, Levels};
use super::{DAYS_PER_YEAR, Distribution, LeadTimeDemand, Policy, Scenario, Service, Shelf, ShelfFigures};

#[derive(Clone, Debug)]
pub(crate) struct Exposure {
    method: Method,
    /// `d·(L + R/2)`: the units that sell between a check and the average moment that its order has to cover.
    lag: f64,
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "the large one is the usual one")]
enum Method {
    Exact(Exact),
    /// The worst demand over `L + R` days, in the paper's formula.
    Bound(LeadTimeDemand),
}

/// Everything that a shelf says about one policy.
pub(super) struct Counted {
    pub flow: Flow,
    pub service: Service,
    /// The mean net stock just before a delivery.
    pub safety_stock: f64,
    pub figures: ShelfFigures,
}

impl Exposure {
    pub fn new(scenario: &Scenario, shelf: Shelf, days: f64) -> Self {
        let method = match scenario.family() {
            Some(family) => Method::Exact(Exact::new(scenario, family, days, shelf.review_days)),
            None => Method::Bound(scenario.demand_as(Distribution::DistributionFree, days + shelf.review_days)),
        };
        Self { method, lag: scenario.demand.per_year / DAYS_PER_YEAR * (days + 0.5 * shelf.review_days) }
    }

    /// Makes it quick to come back to a point. `other` is the same demand and shelf at another lead time.
    pub fn remember(&mut self, other: Option<&Self>) {
        match (&mut self.method, other.map(|other| &other.method)) {
            (Method::Exact(exact), Some(Method::Exact(other))) => exact.remember(Some(other)),
            (Method::Exact(exact), _) => exact.remember(None),
            (Method::Bound(_), _) => {}
        }
    }

    /// The mean and standard deviation of demand over `L + R` days.
    pub fn exposed(&self) -> (f64, f64) {
        match &self.method {
            Method::Exact(exact) => exact.exposed(),
            Method::Bound(demand) => (demand.mean, demand.sd),
        }
    }

    /// `Q̄`.
    pub fn mean_order(&self, quantity: f64) -> f64 {
        match &self.method {
            Method::Exact(exact) => exact.mean_order(quantity),
            Method::Bound(_) => quantity,
        }
    }

    pub fn levels(&self, reorder_point: f64, quantity: f64) -> Levels {
        match &self.method {
            Method::Exact(exact) => exact.levels(reorder_point, quantity),
            Method::Bound(demand) => {
                let tail = demand.tail((reorder_point - demand.mean) / demand.scale());
                Levels {
                    unfilled: demand.scale() * tail.loss / quantity,
                    on_hand: reorder_point - self.lag + 0.5 * quantity,
                    unfilled_fall: tail.chance / quantity,
                    on_hand_rise: 1.0,
                }
            }
        }
    }

    /// 1 less the cycle service. Below `negligible`, it may be overstated.
    pub fn risk(&self, reorder_point: f64, quantity: f64, mean_order: f64, levels: &Levels, negligible: f64) -> f64 {
        match &self.method {
            Method::Exact(exact) => exact.risk(reorder_point, quantity, mean_order, levels, negligible),
            Method::Bound(demand) => 1.0 - demand.cycle_service((reorder_point - demand.mean) / demand.scale()),
        }
    }

    pub fn flow(&self, mean_order: f64, levels: &Levels) -> Flow {
        let cycle_stock = match self.method {
            Method::Exact(_) => levels.on_hand.min(0.5 * mean_order),
            Method::Bound(_) => 0.5 * mean_order,
        };
        Flow {
            order: mean_order,
            short: levels.unfilled * mean_order,
            cycle_stock,
            safety_stock: levels.on_hand - cycle_stock,
        }
    }
}

pub(super) fn count(scenario: &Scenario, shelf: Shelf, policy: &Policy) -> Counted {
    let (reorder_point, quantity) = policy.as_kept(shelf.counts);
    let exposure = Exposure::new(scenario, shelf, policy.lead_time_days);
    let (mean_order, levels) = (exposure.mean_order(quantity), exposure.levels(reorder_point, quantity));
    let half_unit = if shelf.counts && scenario.family().is_some() { 0.5 } else { 0.0 };
    Counted {
        flow: exposure.flow(mean_order, &levels),
        service: Service {
            cycle_service: 1.0 - exposure.risk(reorder_point, quantity, mean_order, &levels, 0.0),
            fill_rate: (1.0 - levels.unfilled).max(0.0),
        },
        safety_stock: reorder_point + half_unit - exposure.lag - 0.5 * (mean_order - quantity),
        figures: ShelfFigures {
            orders_per_year: scenario.demand.per_year / mean_order,
            mean_order,
            stock_on_hand: levels.on_hand.max(0.0),
        },
    }
}

/// The orders and stock of a checked policy; none if the scenario has no shelf.
pub fn shelf_figures(scenario: &Scenario, policy: &Policy) -> Option<ShelfFigures> {
    scenario.shelf().map(|shelf| count(scenario, shelf, policy).figures)
}

/// `Q̄`: the order quantity, or more on a shelf, where an order can hold several lots.
pub(crate) fn mean_order(scenario: &Scenario, policy: &Policy) -> f64 {
    shelf_figures(scenario, policy).map_or(policy.order_quantity, |figures| figures.mean_order)
}
