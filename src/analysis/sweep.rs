//! The optimum as one input moves.

use super::{round_up, spaced};
use crate::model::digits::{excerpt, figure, round_to};
use crate::model::{Assessment, Field, LARGEST, Policy, Problems, Range, Scenario, Solution, parameters};
use crate::solve::{assess, optimum, solve};
use crate::table::{Cell, Sheet};
use serde::Serialize;

pub const DEFAULT_STEPS: usize = 21;
pub const MOST_STEPS: usize = 10_000;
/// Only this many switches of one sweep are pinned down; the rest are placed to within a step.
const MOST_LOCATED: usize = 12;
/// Halvings that place a switch to within a pixel or two of a chart.
const HALVINGS: usize = 5;

/// The values an input is to take.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    pub field: Field,
    pub values: Vec<f64>,
}

/// The optimum at one value, or why there is none.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Point {
    pub value: f64,
    pub result: Option<Solution>,
    pub problems: Problems,
}

/// A [`Point`] whose result has its notes and is [assessed](assess).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AssessedPoint {
    pub value: f64,
    pub result: Option<Assessment>,
    pub problems: Problems,
}

/// Where the number of shipments or the lead time jumps: the optimum just before and just after.
#[derive(Clone, Debug, PartialEq)]
pub struct Switch {
    /// The jump lies between this point of the sweep and the next.
    pub after_point: usize,
    pub before: (f64, Solution),
    pub after: (f64, Solution),
}

impl Sweep {
    /// `steps` values from `from` to `to`, evenly spaced, or evenly in their logarithm.
    pub fn new(scenario: &Scenario, path: &str, from: f64, to: f64, steps: usize, log: bool) -> Result<Self, Problems> {
        let mut problems = Problems::default();
        let field = varied_field(scenario, path).map_err(|message| problems.add("vary", message)).ok();
        for (name, end) in [("from", from), ("to", to)] {
            if !(-LARGEST..=LARGEST).contains(&end) {
                problems.add(name, "Enter a number between −1e18 and 1e18.");
            } else if log && end <= 0.0 {
                problems.add(name, "A logarithmic range cannot reach 0. Enter more than 0, or use a linear range.");
            }
        }
        if from == to {
            problems.add("to", "The range is empty. Enter a value other than its start.");
        }
        if !(2..=MOST_STEPS).contains(&steps) {
            problems.add("steps", "Enter a whole number of values from 2 to 10,000.");
        }
        let Some(field) = field.filter(|_| problems.0.is_empty()) else { return Err(problems) };

        let is_whole =
            field.parameter.range == Range::Count || (scenario.limits.whole_units && path == "limits.lead_time_days");
        let tidy = |value: f64| if is_whole { value.round() } else { round_to(value, 12) };
        let mut values: Vec<f64> = if log {
            spaced(from.ln(), to.ln(), steps).map(|power| tidy(power.exp())).collect()
        } else {
            spaced(from, to, steps).map(tidy).collect()
        };
        values.dedup();
        Ok(Self { field, values })
    }

    pub fn run(&self, scenario: &Scenario) -> Vec<Point> {
        self.run_with(scenario, optimum)
    }

    /// `solver` is [`optimum`], or [`crate::solve()`] to have notes as well.
    pub fn run_with(&self, scenario: &Scenario, solver: fn(&Scenario) -> Result<Solution, Problems>) -> Vec<Point> {
        let mut changed = scenario.clone();
        let point = |&value: &f64| match changed.set(scenario.moving(self.field, value)).and_then(|()| solver(&changed))
        {
            Ok(solution) => Point { value, result: Some(solution), problems: Problems::default() },
            Err(problems) => Point { value, result: None, problems },
        };
        self.values.iter().map(point).collect()
    }

    pub fn assess(&self, scenario: &Scenario) -> Vec<AssessedPoint> {
        let mut changed = scenario.clone();
        let point = |&value: &f64| match changed.set(scenario.moving(self.field, value)).and_then(|()| solve(&changed))
        {
            Ok(best) => AssessedPoint { value, result: Some(assess(&changed, best)), problems: Problems::default() },
            Err(problems) => AssessedPoint { value, result: None, problems },
        };
        self.values.iter().map(point).collect()
    }

    /// The jumps between neighbouring `points`, each narrowed down by halving.
    pub fn switches(&self, scenario: &Scenario, points: &[Point]) -> Vec<Switch> {
        let regime_at = |(value, best): &(f64, Solution)| self.regime(scenario, *value, &best.policy);
        let solved = |point: &Point| Some((point.value, point.result.clone()?));
        let regimes: Vec<_> = points.iter().map(|point| regime_at(&solved(point)?)).collect();
        let mut switches = Vec::new();
        for (after_point, pair) in
            points.windows(2).enumerate().filter(|(index, _)| regimes[*index] != regimes[index + 1])
        {
            let [Some(mut before), Some(last)] = [0, 1].map(|side| solved(&pair[side])) else {
                continue;
            };
            // One step can hold several switches. Each turn narrows down the first that is left, and the last turn takes all.
            while regime_at(&before) != regime_at(&last) {
                let (old, mut after) = (regime_at(&before), last.clone());
                for _ in 0..if switches.len() < MOST_LOCATED { HALVINGS } else { 0 } {
                    let value = 0.5 * (before.0 + after.0);
                    let Ok(middle) = scenario.moved(self.field, value).and_then(|changed| optimum(&changed)) else {
                        break;
                    };
                    let middle = (value, middle);
                    if regime_at(&middle) == old { before = middle } else { after = middle }
                }
                switches.push(Switch { after_point, before, after: after.clone() });
                before = after;
            }
        }
        switches
    }

    /// The shipments and the place among the breakpoints, which unlike the days stays put when a duration is swept.
    fn regime(&self, scenario: &Scenario, value: f64, policy: &Policy) -> Option<(u32, usize)> {
        let place = |scenario: &Scenario| {
            scenario.breakpoints().iter().filter(|point| point.days > policy.lead_time_days + 1e-9).count()
        };
        let place = match self.field.parameter {
            parameter if parameter.path == "limits.lead_time_days" || scenario.limits.lead_time_days.is_some() => 0,
            parameter if parameter.is_component() => place(&scenario.moved(self.field, value).ok()?),
            _ => place(scenario),
        };
        Some((policy.shipments, place))
    }
}

/// The numeric input at `path`, or why the scenario has none.
pub(super) fn varied_field(scenario: &Scenario, path: &str) -> Result<Field, String> {
    match Field::find(path) {
        Some(field) if scenario.offers(field) => Ok(field),
        Some(_) => Err(format!("This scenario has no {path}. Add it to the scenario, or vary another input.")),
        None => {
            let known: Vec<&str> = parameters().map(|parameter| parameter.path).collect();
            let nearest = crate::format::nearest(path, &known).replace('#', "0");
            Err(format!("“{}” is not a numeric input. The nearest is {nearest}.", excerpt(path)))
        }
    }
}

/// A range around the current value with round ends, inside what the other inputs allow.
pub fn default_range(scenario: &Scenario, field: Field) -> (f64, f64) {
    let parameter = field.parameter;
    let value = scenario.value(field).filter(|&value| value > 0.0);
    let top = value.map_or(parameter.typical, |value| round_up(1.5 * value).min(LARGEST));
    let part = scenario.lead_time.components.get(field.component).cloned().unwrap_or_default();
    let (from, to) = match (parameter.path, parameter.range) {
        ("demand.per_year", _) => {
            let capacity = scenario
                .manufacturer
                .map_or(top, |maker| (0.95 * maker.production_per_year).max(scenario.demand.per_year));
            (top / 10.0, top.min(capacity))
        }
        ("manufacturer.production_per_year", _) => {
            (round_to(1.1 * scenario.demand.per_year, 3).min(value.unwrap_or(top)), top)
        }
        _ if scenario.is_rigid(field) => (0.0, top),
        ("lead_time.components.#.normal_days", _) => (part.minimum_days, top),
        ("lead_time.components.#.minimum_days", _) => (0.0, part.normal_days),
        ("limits.lead_time_days", _) => (scenario.lead_time.minimum_days(), scenario.lead_time.normal_days()),
        (_, Range::Share) => (0.0, 1.0),
        ("limits.fill_rate", _) => (value.unwrap_or(1.0).min(0.9), value.unwrap_or(0.0).max(0.999)),
        (_, Range::Target) => (value.unwrap_or(1.0).min(0.5), value.unwrap_or(0.0).max(0.995)),
        (_, Range::Count) => (1.0, top.max(parameter.typical)),
        (
            "retailer.order_cost" | "retailer.holding_rate" | "manufacturer.unit_cost" | "manufacturer.holding_rate",
            _,
        )
        | (_, Range::Positive) => (top / 10.0, top),
        _ => (0.0, top),
    };
    (from, if to > from { to } else { 2.0 * from + 1.0 })
}

const SWEEP_COLUMNS: [&str; 7] =
    ["total_cost", "retailer_cost", "manufacturer_cost", "backorder_fraction", "cycle_service", "fill_rate", "note"];

const SHELF_COLUMNS: [&str; 3] = ["orders_per_year", "mean_order", "stock_on_hand"];

/// A row for each point. One with no answer has only a note.
pub fn sweep_sheet(field: Field, points: &[Point]) -> Sheet {
    let bare = |Point { value, result, problems }: Point| {
        let result = result.map(|solution| Assessment { solution, shelf: None, shelf_notes: Vec::new() });
        AssessedPoint { value, result, problems }
    };
    assessed_sheet(field, &points.iter().cloned().map(bare).collect::<Vec<_>>())
}

/// [`sweep_sheet`] with the shelf's notes, and with its figures as further columns if there is one.
pub fn assessed_sheet(field: Field, points: &[AssessedPoint]) -> Sheet {
    let shelf_of = |point: &AssessedPoint| point.result.as_ref()?.shelf;
    let shelf_columns = if points.iter().any(|point| shelf_of(point).is_some()) { &SHELF_COLUMNS[..] } else { &[] };
    let path = field.path();
    let headings = [&[path.as_str()][..], &Policy::COLUMNS, &SWEEP_COLUMNS, shelf_columns].concat();
    let row = |point: &AssessedPoint| {
        let mut cells = vec![Cell::from(point.value)];
        let note = match &point.result {
            Some(best) => {
                let costs = [best.cost.total, best.cost.retailer, best.cost.manufacturer];
                let shares = [best.backorder_fraction, best.service.cycle_service, best.service.fill_rate];
                cells.extend(best.policy.columns().into_iter().chain(costs).chain(shares).map(Cell::from));
                best.briefs().join("; ")
            }
            None => point.problems.to_string().replace('\n', " "),
        };
        cells.resize(headings.len() - shelf_columns.len() - 1, Cell::Empty);
        cells.push(Cell::Text(note));
        let figures = shelf_of(point).map(|shelf| [shelf.orders_per_year, shelf.mean_order, shelf.stock_on_hand]);
        cells.extend(figures.into_iter().flatten().map(Cell::from));
        cells.resize(headings.len(), Cell::Empty);
        cells
    };
    Sheet::new(&headings, points.iter().map(row))
}

impl Switch {
    /// The value of the input at the jump.
    pub fn value(&self) -> f64 {
        0.5 * (self.before.0 + self.after.0)
    }

    /// "m 4→3", "L 42→28", or both.
    pub fn describe(&self) -> String {
        let (before, after) = (self.before.1.policy, self.after.1.policy);
        let days = [before, after].map(|policy| figure(policy.lead_time_days, 3));
        let shipments =
            (before.shipments != after.shipments).then(|| format!("m {}→{}", before.shipments, after.shipments));
        let lead_time = (days[0] != days[1]).then(|| format!("L {}→{}", days[0], days[1]));
        shipments.into_iter().chain(lead_time).collect::<Vec<_>>().join(", ")
    }
}
