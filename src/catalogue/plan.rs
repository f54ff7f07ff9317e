//! A policy for every item: its own values where it has them, and the scenario's for the rest.

use super::estimate::Estimate;
use super::{Catalogue, Item, Marks};
use crate::format::table::Role;
use crate::format::table::sheet::{Cell, Sheet};
use crate::model::{Absent, Backorders, Component, Field, Inputs, Manufacturer, Note, Scenario, Solution};
use crate::solve::solve;

/// Classes A and B end where the items before them make up these shares of yearly spending.
const CLASS_ENDS: [(f64, &str); 2] = [(0.8, "A"), (0.95, "B")];
/// Borrowed amounts for each unit, which scale with a row's own unit cost.
const PER_UNIT: [&str; 4] =
    ["retailer.selling_price", "retailer.shortage_cost", "retailer.lost_sale_cost", "manufacturer.unit_cost"];

/// What every item starts from.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis {
    pub scenario: Scenario,
    pub marks: Marks,
    /// Whether an item takes the demand model that its history suggests, rather than the scenario's.
    pub uses_suggested: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub per_year: Option<f64>,
    pub sd_per_week: Option<f64>,
    pub unit_cost: f64,
    /// None if the item could not be planned, which the note explains.
    pub solution: Option<Solution>,
    pub class: &'static str,
    pub note: String,
}

impl Line {
    /// Money a year spent on buying the item.
    pub fn spending(&self) -> f64 {
        self.per_year.filter(|_| self.solution.is_some()).map_or(0.0, |per_year| per_year * self.unit_cost)
    }
}

impl Catalogue {
    /// A line for each item, in order. `progress` is told the share done.
    pub fn plan(&self, basis: &Basis, progress: &mut dyn FnMut(f64)) -> Vec<Line> {
        let line = |(index, item): (usize, &Item)| {
            self.report_progress(index, progress);
            self.plan_item(item, basis)
        };
        let mut lines: Vec<Line> = self.items.iter().enumerate().map(line).collect();
        classify(&mut lines);
        lines
    }

    fn plan_item(&self, item: &Item, basis: &Basis) -> Line {
        let estimate = self.estimate(item, &basis.marks);
        let inputs = self.inputs_for(item, estimate.as_ref(), basis);
        let known = |value: f64| Some(value).filter(|value| !value.is_nan());
        let (per_year, sd_per_week, unit_cost) =
            (known(inputs.demand.per_year), known(inputs.demand.sd_per_week), inputs.retailer.unit_cost);
        let outcome =
            checked(item, inputs).and_then(|scenario| solve(&scenario).map_err(|problems| problems.to_string()));
        let mut notes: Vec<String> = match &outcome {
            Ok(solution) => solution.notes.iter().map(Note::brief).collect(),
            Err(reason) => vec![format!("not planned: {}", reason.replace('\n', " "))],
        };
        notes.extend(item.remark.clone());
        notes.extend(estimate.iter().flat_map(|estimate| &estimate.flags).map(|flag| flag.brief().to_owned()));
        let blanks =
            self.inputs.iter().zip(&item.own).filter(|(role, own)| {
                own.is_none() && outcome.is_ok() && is_borrowed(**role, basis, estimate.is_some())
            });
        notes.extend(blanks.map(|(role, _)| format!("{} borrowed", role.label().to_lowercase())));
        Line { per_year, sd_per_week, unit_cost, solution: outcome.ok(), class: "", note: notes.join("; ") }
    }

    /// The scenario of one item, or why it has none.
    pub fn scenario_for(&self, item: &Item, basis: &Basis) -> Result<Scenario, String> {
        let inputs = self.inputs_for(item, self.estimate(item, &basis.marks).as_ref(), basis);
        let name = format!("{} {}", item.code, item.description).trim().chars().take(200).collect();
        checked(item, Inputs { name: Some(name), ..inputs })
    }

    /// Demand that a history is too short to give is NaN.
    fn inputs_for(&self, item: &Item, estimate: Option<&Estimate>, basis: &Basis) -> Inputs {
        let base = basis.scenario.inputs();
        let mut inputs = Inputs { name: None, lead_time: base.lead_time.clone(), ..*base };
        if let Some(estimate) = estimate {
            inputs.demand.per_year = estimate.per_year.unwrap_or(f64::NAN);
            inputs.demand.sd_per_week = estimate.sd_per_week.unwrap_or(f64::NAN);
        }
        let suggested = estimate.filter(|_| basis.uses_suggested).map(|estimate| estimate.suggested);
        inputs.demand.distribution = item.distribution.or(suggested).unwrap_or(base.demand.distribution);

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

    pub fn plan_sheet(&self, lines: &[Line]) -> Sheet {
        Sheet::new(&PLAN_HEADINGS, self.items.iter().zip(lines).map(|(item, line)| plan_row(item, line)))
    }
}

pub const PLAN_HEADINGS: [&str; 16] = [
    "item",
    "order_quantity",
    "reorder_point",
    "safety_factor",
    "lead_time_days",
    "shipments",
    "total_cost",
    "safety_stock",
    "cycle_service",
    "fill_rate",
    "per_year",
    "sd_per_week",
    "unit_cost",
    "abc_class",
    "description",
    "note",
];

/// The cell of a plan under one of [`PLAN_HEADINGS`].
pub(super) fn plan_cell(item: &Item, line: &Line, column: usize) -> Cell {
    let solved = |part: fn(&Solution) -> f64| line.solution.as_ref().map(part).into();
    match column {
        0 => item.code.as_str().into(),
        1 => solved(|it| it.policy.order_quantity),
        2 => solved(|it| it.policy.reorder_point),
        3 => solved(|it| it.policy.safety_factor),
        4 => solved(|it| it.policy.lead_time_days),
        5 => solved(|it| f64::from(it.policy.shipments)),
        6 => solved(|it| it.cost.total),
        7 => solved(|it| it.safety_stock),
        8 => solved(|it| it.service.cycle_service),
        9 => solved(|it| it.service.fill_rate),
        10 => line.per_year.into(),
        11 => line.sd_per_week.into(),
        12 => line.unit_cost.into(),
        13 => line.class.into(),
        14 => item.description.as_str().into(),
        _ => line.note.as_str().into(),
    }
}

pub(super) fn plan_row(item: &Item, line: &Line) -> Vec<Cell> {
    (0..PLAN_HEADINGS.len()).map(|column| plan_cell(item, line, column)).collect()
}

/// Whether a blank cell is filled from the scenario, rather than from the history or not at all.
fn is_borrowed(role: Role, basis: &Basis, has_history: bool) -> bool {
    match role {
        Role::Input(field) => {
            field.given(&basis.scenario).is_some() && !(has_history && field.parameter.path.starts_with("demand."))
        }
        _ => true,
    }
}

fn checked(item: &Item, inputs: Inputs) -> Result<Scenario, String> {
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

fn classify(lines: &mut [Line]) {
    let mut ranked: Vec<(f64, usize)> =
        lines.iter().map(Line::spending).zip(0..).filter(|(spending, _)| *spending > 0.0).collect();
    ranked.sort_unstable_by(|one, other| other.0.total_cmp(&one.0).then(one.1.cmp(&other.1)));
    let total: f64 = ranked.iter().map(|(spending, _)| spending).sum();
    let mut before = 0.0;
    for (spending, index) in ranked {
        lines[index].class = CLASS_ENDS.iter().find(|(end, _)| before < end * total).map_or("C", |(_, class)| class);
        before += spending;
    }
}
