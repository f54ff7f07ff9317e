//! What is counted, and what the counts cost.

use crate::model::{Cost, Scenario, Terms};

macro_rules! tally {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {
        /// Counts over a stretch of time. Stocks are in unit-years.
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub struct Tally {
            $($(#[$doc])* pub $name: f64),*
        }

        impl Tally {
            pub(super) fn sum(tallies: &[Self]) -> Self {
                Self { $($name: tallies.iter().map(|tally| tally.$name).sum()),* }
            }
        }
    };
}

tally! {
    years,
    demanded,
    /// Units sold straight from the shelf.
    sold,
    backordered,
    lost,
    orders,
    /// How far the position had fallen below the reorder point, summed over orders.
    overshoot,
    deliveries,
    /// Deliveries with no shortage since the one before.
    deliveries_in_time,
    delivered,
    /// What is left of the newest lot.
    lot_stock,
    /// What is left of earlier lots.
    older_stock,
    /// The parts of those two that are already paid for.
    lot_financed,
    older_financed,
    /// Units sold, times the years until their bill is due.
    banked,
    backlog,
    setups,
    finished_stock,
    late_shipments,
}

impl Tally {
    /// Each count times its price.
    pub(super) fn cost(&self, scenario: &Scenario, crash_cost: f64) -> Cost {
        let (retailer, credit) = (scenario.retailer, scenario.credit);
        let (holding, financing) = (retailer.unit_cost * retailer.holding_rate, retailer.unit_cost * credit.pay_rate);
        let mut terms = Terms {
            ordering: retailer.order_cost * self.orders,
            crashing: crash_cost * self.orders,
            cycle_stock: holding * self.lot_stock,
            safety_stock: holding * self.older_stock + financing * self.older_financed,
            shortage: retailer.shortage_cost * (self.backordered + self.lost) + retailer.lost_sale_cost * self.lost,
            interest_paid: financing * self.lot_financed,
            interest_earned: 0.0 - scenario.selling_price() * credit.earn_rate * self.banked,
            ..Terms::default()
        };
        if let Some(maker) = scenario.manufacturer {
            terms.setup = maker.setup_cost * self.setups;
            terms.holding = maker.unit_cost * maker.holding_rate * self.finished_stock;
            terms.credit = scenario.manufacturer_rate() * retailer.unit_cost * credit.period_years * self.delivered;
        }
        terms.into()
    }
}
