//! Why a valid scenario can still have no answer.

use crate::model::digits::figure;
use crate::model::{LIFE_DAYS, Problems, Scenario};

pub(super) fn too_many_shipments() -> Problems {
    Problems::one(
        "limits.shipments",
        "The cheapest run has more than 1,000,000,000 shipments. Fix the number of shipments, or check the production \
         rate and the costs of an order and a setup.",
    )
}

/// No policy fits within the shelf life.
pub(super) fn spoils(scenario: &Scenario) -> Problems {
    let days = scenario.limits.lead_time_days.unwrap_or(scenario.lead_time.normal_days());
    let Some(most) = scenario.most_position(days) else { return Problems::out_of_scale() };
    let cure = if scenario.family().is_some() {
        "Lower the minimum order or the pack size, count demand in whole units, or enter a longer life."
    } else {
        "Distribution-free demand also keeps the reorder point at the mean demand over the lead time and one check. \
         Choose gamma demand, check more often, or enter a longer life."
    };
    Problems::one(
        LIFE_DAYS,
        format!(
            "Only {} units sell within the lead time and this life, which leaves no room for the smallest order \
             allowed. {cure}",
            figure(most, 3)
        ),
    )
}
