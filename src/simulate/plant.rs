//! The manufacturer: one production run for every `m` orders.

use super::tally::Tally;

pub(super) struct Plant {
    quantity: f64,
    shipments: u32,
    /// Years to make one lot.
    lot_time: f64,
    run_start: f64,
    /// Orders taken from the current run, and the lots in them.
    ordered: u32,
    lots: f64,
}

impl Plant {
    pub fn new(quantity: f64, shipments: u32, production_per_year: f64) -> Self {
        Self {
            quantity,
            shipments,
            lot_time: quantity / production_per_year,
            run_start: f64::NEG_INFINITY,
            ordered: shipments,
            lots: 0.0,
        }
    }

    /// When an order for `lots` placed `now` leaves. As in the paper, a run is timed so that its first order is ready as
    /// it is placed; a later one that is not yet made leaves late.
    pub fn ship(&mut self, now: f64, lots: f64, tally: &mut Tally) -> f64 {
        if self.ordered == self.shipments {
            let machine_free = self.run_start + self.lot_time * self.lots;
            (self.run_start, self.ordered, self.lots) = (machine_free.max(now - self.lot_time * lots), 0, 0.0);
            tally.setups += 1.0;
        }
        self.ordered += 1;
        self.lots += lots;
        let ready = self.run_start + self.lot_time * self.lots;
        let is_late = ready - now > 1e-6 * self.lot_time * lots;
        tally.late_shipments += f64::from(u8::from(is_late));
        tally.finished_stock += self.quantity * lots * (0.5 * self.lot_time * lots + (now - ready).max(0.0));
        if is_late { ready } else { now }
    }
}
