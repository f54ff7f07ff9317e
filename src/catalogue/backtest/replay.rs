//! One item's shelf, run through sales that really happened. Time is counted in periods, a period's sales are spread
//! evenly over it, and customers who find no stock wait.

use std::collections::VecDeque;

/// Stock is checked at most this often in a period, which bounds the work.
const SHORTEST_WAIT: f64 = 1.0 / 64.0;
/// Times, and quantities relative to their size, that differ by less than this are the same.
const ROUNDING: f64 = 1e-9;

/// At a check, as many lots are ordered as lift the position above the reorder point.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    pub reorder_point: f64,
    pub lot: f64,
    pub lead_time: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub demand: f64,
    /// Units served from the shelf.
    pub served: f64,
    /// Units on hand times periods.
    pub held: f64,
    pub orders: f64,
    /// Units asked for while the item had no rule.
    pub unplanned: f64,
}

#[derive(Default)]
struct Shelf {
    /// On hand less owed.
    net: f64,
    /// That, and what is on order.
    position: f64,
    /// When each order arrives, and its size.
    due: VecDeque<(f64, f64)>,
    tally: Tally,
}

/// Starts mid-cycle, with nothing on order. `review` is the time between checks, 0 for constant watching, and `rule_in`
/// gives the rule for a period. A period whose sales are unknown counts for nothing.
pub(super) fn replay(sales: &[Option<f64>], review: f64, rule_in: impl Fn(usize) -> Option<Rule>) -> Tally {
    let start = rule_in(0).map_or(0.0, |rule| rule.reorder_point + rule.lot / 2.0).max(0.0);
    let mut shelf = Shelf { net: start, position: start, ..Shelf::default() };
    let mut check = 0.0;
    for (period, sold) in sales.iter().enumerate() {
        let (rule, rate) = (rule_in(period), sold.unwrap_or(0.0).max(0.0));
        let (mut now, end) = (period as f64, (period + 1) as f64);
        if review == 0.0 {
            check = now;
        }
        while now < end - ROUNDING {
            if check <= now + ROUNDING {
                rule.inspect(|rule| shelf.order(rule, now));
                check += match rule {
                    _ if review > 0.0 => review,
                    Some(rule) if rate > 0.0 => (shelf.position - rule.reorder_point) / rate,
                    _ => 1.0,
                }
                .max(SHORTEST_WAIT);
            }
            while let Some((_, units)) = shelf.due.pop_front_if(|(arrival, _)| *arrival <= now + ROUNDING) {
                shelf.net += units;
            }
            let next = shelf.due.front().map_or(end, |(arrival, _)| arrival.min(end)).min(check);
            if sold.is_some() {
                shelf.sell(rate, next - now);
            }
            now = next;
        }
        shelf.tally.demand += rate;
        shelf.tally.unplanned += if rule.is_none() { rate } else { 0.0 };
    }
    Tally { served: shelf.tally.served.min(shelf.tally.demand), ..shelf.tally }
}

impl Shelf {
    fn order(&mut self, rule: &Rule, now: f64) {
        let lots = ((rule.reorder_point - self.position) / rule.lot + ROUNDING).floor() + 1.0;
        if lots >= 1.0 {
            self.position += lots * rule.lot;
            self.due.push_back((now + rule.lead_time, lots * rule.lot));
            self.tally.orders += 1.0;
        }
    }

    fn sell(&mut self, rate: f64, time: f64) {
        let (on_hand, asked) = (self.net.max(0.0), rate * time);
        let served = asked.min(on_hand);
        let time_in_stock = if served < asked { served / rate } else { time };
        self.tally.held += (on_hand - served / 2.0) * time_in_stock;
        self.tally.served += served;
        self.net -= asked;
        self.position -= asked;
    }
}
