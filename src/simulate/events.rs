//! The event loop. Time is in years.

use super::customers::{Customers, Demand};
use super::plant::Plant;
use super::shelf::Shelf;
use super::tally::Tally;
use super::{MOST_EVENTS, MOST_OPEN_LOTS, Rule};
use crate::model::{DAYS_PER_YEAR, Problems, Scenario};
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Gamma};
use rand_pcg::Pcg64Mcg;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

const MOST_PATH_POINTS: usize = 6000;
/// A busy stream of sales is recorded at most this many times along the path.
const PATH_RESOLUTION: f64 = 600.0;
/// A shortage smaller than this share of a lot is rounding error, not a stock-out.
const NEGLIGIBLE: f64 = 1e-7;

/// A point on the stock path.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub day: f64,
    /// On hand less backorders.
    pub net_stock: f64,
    /// Net stock plus what is on order.
    pub position: f64,
}

pub(super) struct World {
    rule: Rule,
    credit_period: f64,
    /// Whether lots ordered together travel as one order, as on a shelf. In the paper each is an order of its own.
    joins_lots: bool,
    /// Years between checks, or 0 if stock is watched, and how many there have been.
    review: f64,
    checks: f64,
    lead_times: Option<Gamma<f64>>,
    random: Pcg64Mcg,
    customers: Customers,
    plant: Option<Plant>,
    shelf: Shelf,
    now: f64,
    upcoming: (f64, Demand),
    flow: f64,
    position: f64,
    backlog: f64,
    /// When each open order arrives and its units, earliest first.
    on_order: VecDeque<(f64, f64)>,
    short_since_delivery: f64,
    events: f64,
    tally: Tally,
    pub path: Vec<Moment>,
    /// When the path starts and how long it lasts.
    path_span: (f64, f64),
    /// Net stock as the path starts, which is when counting does.
    pub opening_stock: f64,
}

impl World {
    pub fn new(scenario: &Scenario, rule: &Rule, mut customers: Customers, seed: u64) -> Self {
        let policy = rule.policy;
        let (mean, sd) = (policy.lead_time_days / DAYS_PER_YEAR, scenario.lead_time.sd_days / DAYS_PER_YEAR);
        let full = (policy.reorder_point + policy.order_quantity).max(0.0);
        Self {
            rule: *rule,
            credit_period: scenario.credit.period_years,
            joins_lots: scenario.shelf().is_some(),
            review: scenario.shelf().map_or(0.0, |shelf| shelf.review_days / DAYS_PER_YEAR),
            checks: 0.0,
            lead_times: Gamma::new((mean / sd).powi(2), sd * sd / mean).ok().filter(|_| mean > 0.0 && sd > 0.0),
            random: Pcg64Mcg::seed_from_u64(!seed),
            upcoming: customers.next_event(),
            customers,
            plant: scenario
                .manufacturer
                .map(|maker| Plant::new(policy.order_quantity, policy.shipments, maker.production_per_year)),
            shelf: Shelf::holding(full),
            now: 0.0,
            flow: 0.0,
            position: full,
            backlog: 0.0,
            on_order: VecDeque::new(),
            short_since_delivery: 0.0,
            events: 0.0,
            tally: Tally::default(),
            path: Vec::new(),
            path_span: (0.0, f64::NEG_INFINITY),
            opening_stock: full,
        }
    }

    pub fn net_stock(&self) -> f64 {
        self.shelf.on_hand() - self.backlog
    }

    pub fn record_path(&mut self, years: f64) {
        (self.path_span, self.opening_stock) = ((self.now, years), self.net_stock());
        self.mark();
    }

    /// Runs until `end`, and hands over what was counted since the last call.
    pub fn advance_to(&mut self, end: f64) -> Result<Tally, Problems> {
        let start = self.now;
        while self.now < end {
            self.events += 1.0;
            let arrival = self.on_order.front().map_or(f64::INFINITY, |order| order.0);
            let check = if self.review > 0.0 { self.checks * self.review } else { f64::INFINITY };
            self.flow_towards(end.min(self.upcoming.0).min(arrival).min(check).min(self.shelf.next_due(self.now)));
            let has_news = self.upcoming.0 <= self.now;
            let is_marked = !has_news || arrival <= self.now || self.is_time_to_mark();
            if is_marked {
                self.mark();
            }
            if arrival <= self.now {
                self.deliver();
            } else if has_news {
                match std::mem::replace(&mut self.upcoming, self.customers.next_event()).1 {
                    Demand::Flow(rate) => self.flow = rate,
                    Demand::Sale(units) => self.serve(units),
                }
            }
            self.shelf.pay_bills(self.now);
            if is_marked {
                self.mark();
            }
            if self.review == 0.0 || check <= self.now {
                self.checks += 1.0;
                self.reorder()?;
            }
        }
        self.tally.years = end - start;
        Ok(std::mem::take(&mut self.tally))
    }

    /// Lets demand flow until `limit`, or until a lot runs out or a watched position reaches the reorder point.
    fn flow_towards(&mut self, limit: f64) {
        let (front, waiting) = (self.shelf.front(), self.rule.backorder_fraction);
        let above_reorder_point =
            if self.review > 0.0 { f64::INFINITY } else { (self.position - self.rule.policy.reorder_point).max(0.0) };
        let until_change = if front > 0.0 { front.min(above_reorder_point) } else { above_reorder_point / waiting };
        let (mut years, mut end) = (limit - self.now, limit);
        let mut units = self.flow * years;
        if until_change < units {
            (units, years) = (until_change, until_change / self.flow);
            end = limit.min(self.now + years);
        }
        let (sold, short) = if front > 0.0 { (units, 0.0) } else { (0.0, units) };
        self.shelf.sell(sold, self.now, years, &mut self.tally);
        self.tally.backlog += (self.backlog + 0.5 * waiting * short) * years;
        self.count_demand(sold, short, waiting);
        self.now = end;
    }

    fn serve(&mut self, units: f64) {
        let mut short = units;
        // Each round empties a lot or satisfies the customer.
        while short > 0.0 && self.shelf.front() > 0.0 {
            let taken = short.min(self.shelf.front());
            self.shelf.sell(taken, self.now, 0.0, &mut self.tally);
            short -= taken;
        }
        let waits = short > 0.0 && self.random.random::<f64>() < self.rule.backorder_fraction;
        self.count_demand(units - short, short, f64::from(u8::from(waits)));
    }

    fn count_demand(&mut self, sold: f64, short: f64, waiting: f64) {
        self.tally.demanded += sold + short;
        self.tally.backordered += waiting * short;
        self.tally.lost += (1.0 - waiting) * short;
        self.backlog += waiting * short;
        self.position -= sold + waiting * short;
        self.short_since_delivery += short;
    }

    /// Orders as many lots as it takes to lift the position above the reorder point.
    fn reorder(&mut self) -> Result<(), Problems> {
        let policy = self.rule.policy;
        let trigger = policy.reorder_point + 1e-12 * (policy.reorder_point.abs() + policy.order_quantity);
        loop {
            if self.events > 3.0 * MOST_EVENTS || self.on_order.len() as f64 > 10.0 * MOST_OPEN_LOTS {
                return Err(Problems::one(
                    "policy.order_quantity",
                    "Orders piled up past what can be simulated. Use a larger order or fewer years.",
                ));
            }
            if self.position > trigger {
                return Ok(());
            }
            self.mark();
            self.tally.orders += 1.0;
            self.tally.overshoot += (policy.reorder_point - self.position).max(0.0);
            let lots =
                if self.joins_lots { ((trigger - self.position) / policy.order_quantity).floor() + 1.0 } else { 1.0 };
            let leaves = self.plant.as_mut().map_or(self.now, |plant| plant.ship(self.now, lots, &mut self.tally));
            let travel = self
                .lead_times
                .map_or(policy.lead_time_days / DAYS_PER_YEAR, |varying| varying.sample(&mut self.random));
            let (arrival, units) = (leaves + travel, lots * policy.order_quantity);
            self.on_order.insert(self.on_order.partition_point(|other| other.0 <= arrival), (arrival, units));
            self.position += units;
            self.mark();
        }
    }

    fn deliver(&mut self) {
        let Some((_, quantity)) = self.on_order.pop_front() else { return };
        let in_time = self.short_since_delivery <= NEGLIGIBLE * quantity;
        let cleared = self.backlog.min(quantity);
        self.backlog -= cleared;
        self.short_since_delivery = self.backlog;
        self.shelf.receive(quantity - cleared, self.now + self.credit_period);
        self.tally.deliveries += 1.0;
        self.tally.deliveries_in_time += f64::from(u8::from(in_time));
        self.tally.delivered += quantity;
        self.tally.banked += cleared * self.credit_period;
    }

    fn is_time_to_mark(&self) -> bool {
        let (start, years) = self.path_span;
        self.path.last().is_some_and(|last| self.now - start - last.day / DAYS_PER_YEAR >= years / PATH_RESOLUTION)
    }

    fn mark(&mut self) {
        let (start, years) = self.path_span;
        if self.now <= start + years && self.path.len() < MOST_PATH_POINTS {
            let moment = Moment {
                day: (self.now - start) * DAYS_PER_YEAR,
                net_stock: self.net_stock(),
                position: self.position,
            };
            if self.path.last() != Some(&moment) {
                self.path.push(moment);
            }
        }
    }
}
