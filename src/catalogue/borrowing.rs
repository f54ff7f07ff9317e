//! One item's scenario: its own values where it has them, and the basis's for the rest.

use super::estimate::Estimate;
use super::plan::Basis;
use super::{Catalogue, Item};
use crate::format::table::Role;
use crate::model::{Absent, Backorders, Component, Field, Inputs, Manufacturer, Scenario};

/// Borrowed amounts for each unit, which scale with a row's own unit cost.
const PER_UNIT: [&str; 4] =
    ["retailer.selling_price", "retailer.shortage_cost", "retailer.lost_sale_cost", "manufacturer.unit_cost"];

const HOLDING_RATE: &str = "retailer.holding_rate";

impl Catalogue {
    /// The scenario of one item, or why it has none.
    pub fn scenario_for(&self, item: &Item, basis: &Basis) -> Result<Scenario, String> {
        let inputs = self.inputs_for(item, self.estimate(item, &basis.marks).as_ref(), basis);
        let name = format!("{} {}", item.code, item.description).trim().chars().take(200).collect();
        checked(item, Inputs { name: Some(name), ..inputs })
    }

    /// Demand that a history is too short to give is NaN.
    pub(super) fn inputs_for(&self, item: &Item, estimate: Option<&Estimate>, basis: &Basis) -> Inputs {
        let base = basis.scenario.inputs();
        let mut inputs = Inputs { name: None, lead_time: base.lead_time.clone(), ..*base };
        if let Some(estimate) = estimate {
            inputs.demand.per_year = estimate.per_year.unwrap_or(f64::NAN);
            inputs.demand.sd_per_week = estimate.sd_per_week.unwrap_or(f64::NAN);
        }

        let own = || self.inputs.iter().zip(&item.own).filter_map(|(role, value)| Some((*role, (*value)?)));
        let own_fields = || {
            own().filter_map(|(role, value)| if let Role::Input(field) = role { Some((field, value)) } else { None })
        };
        let own_value =
            |path: &str| own_fields().find(|(field, _)| field.parameter.path == path).map(|(_, value)| value);
        if let Some((_, days)) = own().find(|(role, _)| *role == Role::LeadTime) {
            inputs.fix_lead_time(days);
        }
        if let Some(ratio) =
            own_value("retailer.unit_cost").filter(|cost| *cost > 0.0).map(|cost| cost / base.retailer.unit_cost)
        {
            inputs.retailer.selling_price = base.retailer.selling_price.map(|price| price * ratio);
            inputs.retailer.shortage_cost *= ratio;
            inputs.retailer.lost_sale_cost *= ratio;
            inputs.manufacturer.iter_mut().for_each(|maker| maker.unit_cost *= ratio);
        }
        let per_year = own_value("demand.per_year").unwrap_or(inputs.demand.per_year);
        inputs.manufacturer.iter_mut().for_each(|maker| maker.production_per_year *= per_year / base.demand.per_year);
        for (field, value) in own_fields() {
            make_room(field, &mut inputs);
            field.set(&mut inputs, value);
        }
        if let Some((_, cost)) = own().find(|(role, _)| *role == Role::HoldingCost) {
            inputs.retailer.holding_rate = own_value(HOLDING_RATE).unwrap_or(cost / inputs.retailer.unit_cost);
        }
        let suggested = estimate.filter(|_| basis.uses_suggested).map(|estimate| estimate.suggested_for(&inputs));
        inputs.demand.distribution = item.distribution.or(suggested).unwrap_or(base.demand.distribution);
        inputs
    }

    /// The labels of the scenario's values that no column gives, with how each is adapted.
    pub fn borrowed(&self, scenario: &Scenario) -> Vec<String> {
        let has = |path: &str| {
            self.inputs.iter().any(|role| role.key() == path)
                || (self.timeline.is_some() && path.starts_with("demand."))
        };
        let mut labels: Vec<String> = Vec::new();
        for field in Field::all(scenario).filter(|field| !has(&field.path())) {
            let (parameter, value) = (field.parameter, field.given(scenario));
            let label = match parameter.path {
                _ if value.is_none() || (value == Some(0.0) && parameter.absent == Absent::Zero) => continue,
                _ if parameter.is_component() && has("lead_time") => continue,
                HOLDING_RATE if has("holding_cost") => continue,
                _ if parameter.is_component() => "Lead time".to_owned(),
                path if PER_UNIT.contains(&path) && has("retailer.unit_cost") => {
                    format!("{} (scaled by unit cost)", parameter.label)
                }
                "manufacturer.production_per_year" if has("demand.per_year") => {
                    format!("{} (scaled by demand)", parameter.label)
                }
                _ => parameter.label.to_owned(),
            };
            if !labels.contains(&label) {
                labels.push(label);
            }
        }
        labels
    }
}

/// Whether a blank cell is filled from the scenario, rather than from the history or not at all.
pub(super) fn is_borrowed(role: Role, basis: &Basis, has_history: bool) -> bool {
    match role {
        Role::Input(field) => {
            field.given(&basis.scenario).is_some() && !(has_history && field.parameter.path.starts_with("demand."))
        }
        _ => true,
    }
}

pub(super) fn checked(item: &Item, inputs: Inputs) -> Result<Scenario, String> {
    match &item.fault {
        Some(fault) => Err(fault.clone()),
        None if inputs.demand.per_year == 0.0 => Err("no demand".to_owned()),
        None if inputs.demand.per_year < 0.0 => Err("demand is below zero, as when returns exceed sales".to_owned()),
        None if inputs.demand.sd_per_week.is_nan() => {
            Err("it takes two periods of history to estimate demand".to_owned())
        }
        None => Scenario::new(inputs).map_err(|problems| {
            problems.to_string().replace("This is not a finite number", "The row and the scenario both lack this")
        }),
    }
}

/// Adds the manufacturer, component or backorder law that a row's own value belongs to. The rest of it is NaN until the
/// row gives that too.
fn make_room(field: Field, inputs: &mut Inputs) {
    const UNSET: f64 = f64::NAN;
    match field.parameter.path {
        _ if field.applies(inputs) => {}
        "backorders.alpha" => inputs.backorders = Backorders::Hyperbolic { alpha: UNSET },
        "backorders.fraction" => inputs.backorders = Backorders::Fixed { fraction: UNSET },
        "backorders.theta" | "backorders.epsilon" => {
            inputs.backorders = Backorders::Exponential { theta: UNSET, epsilon: UNSET }
        }
        _ if field.parameter.is_component() => {
            let unset = Component { name: None, normal_days: UNSET, minimum_days: UNSET, crash_cost_per_day: UNSET };
            inputs.lead_time.components.resize(field.component + 1, unset);
        }
        _ => {
            inputs.manufacturer = Some(Manufacturer {
                production_per_year: UNSET,
                setup_cost: UNSET,
                unit_cost: UNSET,
                holding_rate: UNSET,
            })
        }
    }
}
