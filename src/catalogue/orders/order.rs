//! One item's policy set against its stock.

use super::inventory::Inventory;
use crate::catalogue::Marks;
use crate::catalogue::plan::{Plan, Planned, Settings};
use crate::format::draft::{DEMAND, PRICE};
use crate::model::digits::figure;
use crate::model::{DAYS_PER_YEAR, Limits, Policy, as_whole, whole_above, whole_below};
use crate::table::{Item, Stock};

/// Stock beyond the most that the plan would hold is overstock once that surplus would take this long to sell.
const OVERSTOCK_DAYS: f64 = 91.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// At or below its reorder point.
    Order,
    Enough,
    Overstock,
    /// In stock, with nothing sold in the last year of the history.
    Dead,
    /// Only in the stock list: it never sold, or its code differs.
    Unmatched,
    /// Its stock on hand is not known.
    #[default]
    Unknown,
    /// It has no policy, which its note explains.
    Unplanned,
}

impl Status {
    pub fn key(self) -> &'static str {
        ["order", "enough", "overstock", "dead", "unmatched", "unknown", "unplanned"][self as usize]
    }
}

/// What a user says in place of the tables and the plan.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Overrides {
    pub stock: Stock,
    pub quantity: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Order {
    /// Its place among [`Inventory::items`].
    pub item: usize,
    pub status: Status,
    pub stock: Stock,
    pub policy: Option<Policy>,
    /// Units that the policy asks for; none where the stock or the policy is not known.
    pub suggested: Option<f64>,
    /// Units to order: the suggestion, unless it was overruled.
    pub quantity: Option<f64>,
    pub pack_size: Option<f64>,
    pub unit_cost: Option<f64>,
    /// Until the stock on hand, less what is owed, is sold. Deliveries are not counted, as their dates are not known.
    pub days_left: Option<f64>,
    /// Units of overstock or dead stock.
    pub excess: f64,
    /// What to know before acting on this line.
    pub caution: String,
    /// The plan's note.
    pub note: String,
}

impl Order {
    pub fn value(&self) -> Option<f64> {
        Some(self.quantity? * self.unit_cost?)
    }

    /// None without an excess.
    pub fn excess_value(&self) -> Option<f64> {
        self.unit_cost.filter(|_| self.excess > 0.0).map(|cost| cost * self.excess)
    }

    /// On hand, less what is owed, which some systems write with a minus sign.
    pub fn free_stock(&self) -> Option<f64> {
        Some(self.stock.on_hand? - self.stock.owed.unwrap_or(0.0).abs())
    }

    pub fn packs(&self) -> Option<f64> {
        self.quantity.zip(self.pack_size).map(|(units, pack)| units / pack)
    }

    pub fn is_placed(&self) -> bool {
        self.quantity.is_some_and(|units| units > 0.0)
    }

    /// Whether the shelf empties before an order placed today could arrive.
    pub fn is_late(&self) -> bool {
        let runs_out = self.days_left.zip(self.policy).is_some_and(|(days, policy)| days < policy.lead_time_days);
        runs_out && self.status == Status::Order
    }
}

/// The demand expected from today: `periods` of `period_days` each, then `per_day`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pace {
    periods: Vec<f64>,
    period_days: f64,
    per_day: f64,
}

impl Pace {
    /// Units sold in the first `days`.
    pub fn sold_in(&self, days: f64) -> f64 {
        let share = |index: usize| (days / self.period_days - index as f64).clamp(0.0, 1.0);
        let listed: f64 = self.periods.iter().enumerate().map(|(index, units)| units * share(index)).sum();
        listed + self.per_day * (days - self.listed_days()).max(0.0)
    }

    /// None if they never sell.
    fn days_to_sell(&self, mut units: f64) -> Option<f64> {
        for (index, &sold) in self.periods.iter().enumerate() {
            if sold > 0.0 && units <= sold {
                return Some((index as f64 + units / sold) * self.period_days);
            }
            units -= sold;
        }
        Some(self.listed_days() + units / self.per_day).filter(|days| days.is_finite())
    }

    fn listed_days(&self) -> f64 {
        self.periods.len() as f64 * self.period_days
    }
}

impl Inventory {
    /// What to do about the item at `index`. `plan` is the catalogue's, made with `settings`.
    pub fn order(&self, index: usize, settings: &Settings, plan: &Plan, overrides: Overrides) -> Order {
        let (item, typed) = (self.item(index), overrides.stock);
        let (planned, base) = (plan.items.get(index), &settings.basis.scenario);
        let has_costs = self.catalogue.inputs.iter().any(|role| role.key() == PRICE);
        let mut order = Order {
            item: index,
            stock: Stock {
                on_hand: typed.on_hand.or(item.stock.on_hand),
                on_order: typed.on_order.or(item.stock.on_order),
                owed: typed.owed.or(item.stock.owed),
            },
            policy: planned.and_then(|planned| planned.line.solution.as_ref()).map(|solution| solution.policy),
            pack_size: self.own(item, "limits.pack_size").or(base.limits.pack_size),
            // Where items have costs of their own, the scenario's would be a wrong price for one that has none.
            unit_cost: self.own(item, PRICE).or((!has_costs).then_some(base.retailer.unit_cost)),
            note: planned.map(|planned| planned.line.note.clone()).unwrap_or_default(),
            ..Order::default()
        };
        order.pack_size.take_if(|pack| *pack <= 0.0);
        let mut notes = Vec::new();
        match (planned, order.free_stock()) {
            (None, free) => {
                (order.status, order.excess) = (Status::Unmatched, free.unwrap_or(0.0).max(0.0));
                notes.push("not in the sales: it never sold, or its code differs".to_owned());
            }
            (Some(_), None) if self.unlisted.binary_search(&index).is_ok() => {
                notes.push("not in the stock list".to_owned())
            }
            (Some(_), None) => {}
            (Some(planned), Some(free)) => {
                let (pace, limits) = self.pace(item, planned, settings);
                self.decide(&mut order, free, planned, (&pace, &limits), &mut notes);
            }
        }
        if order.stock.on_hand.is_some_and(|units| units < 0.0) {
            notes.push("stock is below zero: count it".to_owned());
        }
        order.quantity = overrides.quantity.or(order.suggested);
        if order.packs().is_some_and(|packs| as_whole(packs).is_none()) {
            notes.push("not a whole number of packs".to_owned());
        }
        Order { caution: notes.join("; "), ..order }
    }

    fn decide(
        &self,
        order: &mut Order,
        free: f64,
        planned: &Planned,
        (pace, limits): (&Pace, &Limits),
        notes: &mut Vec<String>,
    ) {
        let item = self.item(order.item);
        let position = free + order.stock.on_order.unwrap_or(0.0);
        let history = self.catalogue.history(item, &Marks::default());
        let is_idle = self.is_idle(item, &history);
        let (wanted, most_held) = match order.policy {
            Some(policy) => (lots(&policy, position), policy.reorder_point + policy.order_quantity),
            None if item.fault.is_none() && (is_idle || planned.year_ahead == Some(0.0)) => ((-position).max(0.0), 0.0),
            None => return order.status = Status::Unplanned,
        };
        // An item with no demand gets this far without its inputs being checked.
        let step = planned.order_step.filter(|step| *step > 0.0).or(order.pack_size).unwrap_or(1.0);
        let mut units = whole_above(wanted / step) * step;
        if let Some(most) = limits.max_order.filter(|most| units > *most) {
            notes.push(format!("needs {}, more than the largest order", figure(units, 3)));
            units = whole_below(most / step).max(1.0) * step;
        }
        order.suggested = Some(units);
        order.days_left = if free <= 0.0 && !is_idle { Some(0.0) } else { pace.days_to_sell(free.max(0.0)) };
        let surplus = whole_below(position - most_held.max(0.0));
        let usual_sales = planned.year_ahead.unwrap_or(0.0) * OVERSTOCK_DAYS / DAYS_PER_YEAR;
        (order.status, order.excess) = match () {
            () if units > 0.0 => (Status::Order, 0.0),
            () if is_idle && free > 0.0 => (Status::Dead, free),
            () if surplus > pace.sold_in(OVERSTOCK_DAYS).max(usual_sales) => (Status::Overstock, surplus),
            () => (Status::Enough, 0.0),
        };
        let sold: f64 = history.iter().flatten().sum();
        if sold > 0.0 && units > sold + step {
            notes.push(format!("more than the {} sold in the whole history: check it", figure(sold, 3)));
        }
        if is_idle && order.policy.is_some() {
            notes.push("nothing sold in the last year".to_owned());
        }
    }

    /// Whether nothing was sold in the last year of the history, or in all of a shorter one.
    fn is_idle(&self, item: &Item, history: &[Option<f64>]) -> bool {
        let Some(timeline) = &self.catalogue.timeline else { return self.own(item, DEMAND) == Some(0.0) };
        let mut last_year = history.iter().rev().take(timeline.period.per_year() as usize).flatten();
        history.iter().any(Option::is_some) && last_year.all(|sold| *sold <= 0.0)
    }

    /// The demand ahead of one of the catalogue's items, and the limits on its orders.
    pub(crate) fn pace(&self, item: &Item, planned: &Planned, settings: &Settings) -> (Pace, Limits) {
        let outlook = self.catalogue.outlook(item, settings);
        let pace = Pace {
            periods: outlook.coming.iter().map(|coming| coming.mean.max(0.0)).collect(),
            period_days: self.catalogue.timeline.as_ref().map_or(1.0, |timeline| timeline.period.days()),
            per_day: planned.year_ahead.or(planned.line.per_year).unwrap_or(0.0).max(0.0) / DAYS_PER_YEAR,
        };
        (pace, outlook.scenario.map(|scenario| scenario.limits).unwrap_or_default())
    }
}

/// As many lots as lift the position above the reorder point, in units.
fn lots(policy: &Policy, position: f64) -> f64 {
    (whole_below((policy.reorder_point - position) / policy.order_quantity) + 1.0).max(0.0) * policy.order_quantity
}
