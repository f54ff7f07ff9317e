//! The retailer's stock, lot by lot, because each lot is paid for on its own day.
//!
//! As in the paper's accounts, sales come from the newest lot first, so what lingers is stock already paid for.

use super::tally::Tally;
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, Default)]
struct Lot {
    units: f64,
    /// When its bill is due, in years.
    due: f64,
}

#[derive(Debug, Default)]
pub(super) struct Shelf {
    newest: Lot,
    /// Earlier lots not yet paid for, oldest first, and their total.
    unpaid: VecDeque<Lot>,
    unpaid_units: f64,
    paid_units: f64,
}

impl Shelf {
    pub fn holding(units: f64) -> Self {
        Self { paid_units: units, ..Self::default() }
    }

    pub fn on_hand(&self) -> f64 {
        self.newest.units + self.unpaid_units + self.paid_units
    }

    /// What can be sold before the next sale comes from another lot.
    pub fn front(&self) -> f64 {
        if self.newest.units > 0.0 {
            self.newest.units
        } else {
            self.unpaid.back().map_or(self.paid_units, |lot| lot.units)
        }
    }

    /// When a bill next falls due.
    pub fn next_due(&self, now: f64) -> f64 {
        let newest = if self.newest.due > now { self.newest.due } else { f64::INFINITY };
        self.unpaid.front().map_or(newest, |lot| lot.due)
    }

    pub fn receive(&mut self, units: f64, due: f64) {
        if due == self.newest.due {
            self.newest.units += units;
            return;
        }
        let earlier = std::mem::replace(&mut self.newest, Lot { units, due });
        if earlier.units > 0.0 {
            self.unpaid.push_back(earlier);
            self.unpaid_units += earlier.units;
        }
    }

    pub fn pay_bills(&mut self, now: f64) {
        while let Some(lot) = self.unpaid.pop_front_if(|lot| lot.due <= now) {
            self.paid_units += lot.units;
            self.lower_unpaid(lot.units);
        }
    }

    fn lower_unpaid(&mut self, units: f64) {
        self.unpaid_units = if self.unpaid.is_empty() { 0.0 } else { (self.unpaid_units - units).max(0.0) };
    }

    /// Sells `units`, at most [`Self::front`], evenly over `years` from `now`. No bill falls due meanwhile.
    pub fn sell(&mut self, units: f64, now: f64, years: f64, tally: &mut Tally) {
        let before = self.levels();
        let mut due = 0.0;
        if self.newest.units > 0.0 {
            self.newest.units -= units;
            due = self.newest.due;
        } else if let Some(lot) = self.unpaid.back_mut() {
            lot.units -= units;
            due = lot.due;
            self.unpaid.pop_back_if(|lot| lot.units <= 0.0);
            self.lower_unpaid(units);
        } else {
            self.paid_units -= units;
        }
        let after = self.levels();
        let [newest, unpaid, paid] = [0, 1, 2].map(|index| 0.5 * (before[index] + after[index]) * years);
        tally.sold += units;
        tally.banked += units * (due - now - 0.5 * years).max(0.0);
        tally.lot_stock += newest;
        tally.lot_financed += if self.newest.due <= now { newest } else { 0.0 };
        tally.older_stock += unpaid + paid;
        tally.older_financed += paid;
    }

    fn levels(&self) -> [f64; 3] {
        [self.newest.units, self.unpaid_units, self.paid_units]
    }
}
