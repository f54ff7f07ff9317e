//! The manufacturer: one production run for every `m` orders.

use super::tally::Tally;

pub(super) struct Plant {
    quantity: f64,
    shipments: u32,
    /// Years to make one lot.
    lot_time: f64,
    run_start: f64,
    /// Lots of the current run that are spoken for.
    ordered: u32,
}

impl Plant {
    pub fn new(quantity: f64, shipments: u32, production_per_year: f64) -> Self {
        Self {
            quantity,
            shipments,
            lot_time: quantity / production_per_year,
            run_start: f64::NEG_INFINITY,
            ordered: shipments,
        }
    }

    /// When a lot ordered `now` leaves. As in the paper, a run is timed so that its first lot is ready as it is
    /// ordered; a later lot that is not yet made leaves late.
    pub fn ship(&mut self, now: f64, tally: &mut Tally) -> f64 {
        if self.ordered == self.shipments {
            let machine_free = self.run_start + self.lot_time * f64::from(self.shipments);
            (self.run_start, self.ordered) = (machine_free.max(now - self.lot_time), 0);
            tally.setups += 1.0;
        }
        self.ordered += 1;
        let ready = self.run_start + self.lot_time * f64::from(self.ordered);
        let is_late = ready - now > 1e-6 * self.lot_time;
        tally.late_shipments += f64::from(u8::from(is_late));
        tally.finished_stock += self.quantity * (0.5 * self.lot_time + (now - ready).max(0.0));
        if is_late { ready } else { now }
    }
}
