//! A policy and a class for every item.

use super::borrowing::{checked, is_borrowed};
use super::{Catalogue, Item, Marks};
use crate::format::table::sheet::{Cell, Sheet};
use crate::model::{Note, Scenario, Solution};
use crate::solve::solve;

/// Classes A and B end where the items before them make up these shares of yearly spending.
const CLASS_ENDS: [(f64, &str); 2] = [(0.8, "A"), (0.95, "B")];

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
