//! One item's scenario: its own values where it has them, and the basis's for the rest.

use super::basis::Basis;
use super::{Catalogue, Item};
use crate::model::{Absent, Backorders, Component, Field, Inputs, Manufacturer, Scenario, Shelf};
use crate::table::Role;

/// Borrowed amounts for each unit, which scale with a row's own unit cost.
const PER_UNIT: [&str; 4] =
    ["retailer.selling_price", "retailer.shortage_cost", "retailer.lost_sale_cost", "manufacturer.unit_cost"];

const HOLDING_RATE: &str = "retailer.holding_rate";
const PER_YEAR: &str = "demand.per_year";
const SD_PER_WEEK: &str = "demand.sd_per_week";

/// A borrowed standard deviation goes as demand to a power. A slower item has fewer customers of the same size. A faster
/// one's are taken to move partly together, halfway between independent and in step.
const SLOWER_POWER: f64 = 0.5;
const FASTER_POWER: f64 = 0.75;

impl Catalogue {
    /// `demand` is what its history gives: units a year, and their standard deviation in a week.
    pub(super) fn inputs_for(&self, item: &Item, demand: Option<[f64; 2]>, basis: &Basis) -> Inputs {
        let base = basis.scenario.inputs();
        let mut inputs = Inputs { name: None, lead_time: base.lead_time.clone(), ..*base };
        if let Some(demand) = demand {
            [inputs.demand.per_year, inputs.demand.sd_per_week] = demand;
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
        let per_year = own_value(PER_YEAR).unwrap_or(inputs.demand.per_year);
        inputs.manufacturer.iter_mut().for_each(|maker| maker.production_per_year *= per_year / base.demand.per_year);
        for (field, value) in own_fields() {
            make_room(field, &mut inputs);
            field.set(&mut inputs, value);
        }
        if let Some((_, cost)) = own().find(|(role, _)| *role == Role::HoldingCost) {
            inputs.retailer.holding_rate = own_value(HOLDING_RATE).unwrap_or(cost / inputs.retailer.unit_cost);
        }
        inputs.demand.distribution = item.distribution.unwrap_or(base.demand.distribution);
        inputs
    }

    /// Whether the item's row has a value for the input at `path`.
    pub(super) fn gives(&self, item: &Item, path: &str) -> bool {
        let is_it = |role: &Role| matches!(role, Role::Input(field) if field.parameter.path == path);
        self.inputs.iter().zip(&item.own).any(|(role, own)| own.is_some() && is_it(role))
    }

    /// Whether the item has a demand of its own, but only the scenario's variation.
    pub(super) fn guesses_variation(&self, item: &Item) -> bool {
        self.timeline.is_none() && self.gives(item, PER_YEAR) && !self.gives(item, SD_PER_WEEK)
    }

    /// A note for each blank cell that is filled from the scenario, rather than from the history or not at all.
    pub(super) fn blanks_borrowed(&self, item: &Item, basis: &Basis) -> impl Iterator<Item = String> {
        let is_borrowed = move |role: Role| match role {
            Role::Input(field) if self.timeline.is_some() && field.parameter.path.starts_with("demand.") => false,
            Role::Input(field) if field.parameter.path == SD_PER_WEEK => !self.guesses_variation(item),
            Role::Input(field) => field.given(&basis.scenario).is_some(),
            _ => true,
        };
        let blanks = self.inputs.iter().zip(&item.own).filter(move |(role, own)| own.is_none() && is_borrowed(**role));
        blanks.map(|(role, _)| format!("{} borrowed", role.label().to_lowercase()))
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
                SD_PER_WEEK if has(PER_YEAR) => format!("{} (a guess)", parameter.label),
                "manufacturer.production_per_year" if has(PER_YEAR) => {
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

/// The scenario's standard deviation, as it suits an item that sells `per_year`.
pub(super) fn suited_variation(per_year: f64, basis: &Basis) -> f64 {
    let ratio = (per_year / basis.scenario.demand.per_year).max(0.0);
    basis.scenario.demand.sd_per_week * ratio.powf(if ratio < 1.0 { SLOWER_POWER } else { FASTER_POWER })
}

/// The scenario's shelf, with the item's own values; none if neither has any.
pub(super) fn shelf_for(item: &Item, basis: &Basis) -> Option<Shelf> {
    let (own, base) = (item.shelf, basis.scenario.shelf());
    let is_wanted = base.is_some() || own.review_days.or(own.life_days).is_some() || own.counts == Some(true);
    let base = base.unwrap_or_default();
    let shelf = Shelf::new(own.review_days.unwrap_or(base.review_days), own.counts.unwrap_or(base.counts));
    is_wanted.then(|| shelf.keeping(own.life_days.or(base.life_days)))
}

pub(super) fn checked(item: &Item, inputs: Inputs, shelf: Option<Shelf>) -> Result<Scenario, String> {
    match &item.fault {
        Some(fault) => Err(fault.clone()),
        None if inputs.demand.per_year == 0.0 => Err("no demand".to_owned()),
        None if inputs.demand.per_year < 0.0 => Err("demand is below zero, as when returns exceed sales".to_owned()),
        None if inputs.demand.sd_per_week.is_nan() => {
            Err("it takes two periods of history to estimate demand".to_owned())
        }
        None => Scenario::on_shelf(inputs, shelf).map_err(|problems| {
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
