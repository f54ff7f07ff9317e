//! The same scenario without credit, without lost sales, or with another law of backorders.

use super::choices::with_lead_time;
use super::compare::{Coordination, coordination};
use super::spaced;
use crate::model::{Backorders, Credit, Inputs, Problems, Scenario, Solution};
use crate::solve::optimum;

pub struct SpecialCase {
    pub label: &'static str,
    /// The earlier model that this case is.
    pub source: Option<&'static str>,
    change: fn(&mut Inputs),
}

impl SpecialCase {
    pub fn scenario(&self, scenario: &Scenario) -> Result<Scenario, Problems> {
        scenario.edit(self.change)
    }

    pub fn outcome(&self, scenario: &Scenario) -> Result<Coordination, Problems> {
        coordination(&self.scenario(scenario)?)
    }
}

pub const AS_IT_IS: SpecialCase = SpecialCase { label: "As it is", source: None, change: |_| {} };

pub const NO_CREDIT_NO_LOST_SALES: SpecialCase = SpecialCase {
    label: "No credit, everyone waits",
    source: Some("Ouyang, Wu and Ho (2004)"),
    change: |inputs| (inputs.credit, inputs.backorders) = (Credit::default(), Backorders::default()),
};

pub const SPECIAL_CASES: [SpecialCase; 5] = [
    AS_IT_IS,
    SpecialCase { label: "No credit", source: None, change: |inputs| inputs.credit = Credit::default() },
    SpecialCase { label: "Everyone waits", source: None, change: |inputs| inputs.backorders = Backorders::default() },
    NO_CREDIT_NO_LOST_SALES,
    SpecialCase {
        label: "No credit, no manufacturer",
        source: Some("Ouyang and Chuang (2001)"),
        change: |inputs| {
            (inputs.credit, inputs.manufacturer, inputs.limits.shipments) = (Credit::default(), None, None)
        },
    },
];

pub struct LawOutcome {
    pub law: Backorders,
    pub best: Result<Solution, Problems>,
    /// `β` under the best policy for each of [`lead_time_grid`]'s lead times. Shipments are held, so that only the lead
    /// time's own effect shows.
    pub waiting: Vec<Option<f64>>,
}

/// From the shortest lead time to the normal one; if it cannot be shortened, from half of it to double.
pub fn lead_time_grid(scenario: &Scenario) -> Vec<f64> {
    let (shortest, normal) = (scenario.lead_time.minimum_days(), scenario.lead_time.normal_days());
    if shortest < normal { spaced(shortest, normal, 15) } else { spaced(normal / 2.0, (2.0 * normal).max(14.0), 15) }
        .collect()
}

pub fn under_law(scenario: &Scenario, law: Backorders) -> LawOutcome {
    let changed = scenario.edit(|inputs| inputs.backorders = law);
    let best = changed.clone().and_then(|changed| optimum(&changed));
    let held = changed.and_then(|changed| {
        let shipments = f64::from(best.clone()?.policy.shipments);
        changed.edit(|inputs| inputs.limits.shipments = Some(shipments))
    });
    let waiting_at = |days: f64| {
        let changed = held.as_ref().ok()?;
        let best = if changed.breakpoints().len() > 1 {
            with_lead_time(changed, days)
        } else {
            changed
                .edit(|inputs| inputs.fix_lead_time(if inputs.limits.whole_units { days.round() } else { days }))
                .and_then(|other| optimum(&other))
        };
        best.ok().map(|best| best.backorder_fraction)
    };
    let waiting = lead_time_grid(scenario).into_iter().map(waiting_at).collect();
    LawOutcome { law, best, waiting }
}
