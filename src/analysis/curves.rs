//! A sweep under each assumption worth comparing, with what a chart must show beside the curves.

use super::sweep::{Point, Sweep, Switch};
use crate::model::{CreditFormula, Distribution, Problem, Scenario, Solution, mean_order};

/// Enough values for a smooth curve.
pub const CHART_STEPS: usize = 41;

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub distribution: Distribution,
    /// Given only where both formulas are drawn.
    pub formula: Option<CreditFormula>,
    /// Whether these are the scenario's own assumptions.
    pub is_current: bool,
    pub points: Vec<Point>,
    pub switches: Vec<Switch>,
}

impl Curve {
    /// Unbroken runs of `(value, measure)`, with each switch as an upright jump.
    pub fn strokes(&self, measure: &dyn Fn(&Solution) -> Option<f64>) -> Vec<Vec<(f64, f64)>> {
        let mut strokes = vec![Vec::new()];
        for (index, point) in self.points.iter().enumerate() {
            let (Some(height), Some(stroke)) = (point.result.as_ref().and_then(measure), strokes.last_mut()) else {
                strokes.push(Vec::new());
                continue;
            };
            stroke.push((point.value, height));
            for switch in self.switches.iter().filter(|switch| switch.after_point == index) {
                stroke.extend(
                    [&switch.before.1, &switch.after.1]
                        .into_iter()
                        .filter_map(|side| Some((switch.value(), measure(side)?))),
                );
            }
        }
        strokes
    }

    /// The stretches with no answer, each with its first problem.
    pub fn gaps(&self) -> Vec<(f64, f64, &Problem)> {
        let runs = self.runs(|point| point.result.is_none());
        runs.into_iter().filter_map(|(from, to, first)| Some((from, to, first.problems.0.first()?))).collect()
    }

    /// Where the credit period being swept outlasts the order cycle, against the paper's assumption.
    pub fn outlasting(&self, scenario: &Scenario) -> Vec<(f64, f64)> {
        let outlasts = |point: &Point| {
            point
                .result
                .as_ref()
                .is_some_and(|best| mean_order(scenario, &best.policy) < scenario.demand.per_year * point.value)
        };
        self.runs(outlasts).into_iter().map(|(from, to, _)| (from, to)).collect()
    }

    /// Each run of points that pass `test`, reaching halfway to its neighbours, with its first point.
    fn runs(&self, test: impl Fn(&Point) -> bool) -> Vec<(f64, f64, &Point)> {
        let halfway = |index: usize, other: Option<usize>| {
            0.5 * (self.points[index].value
                + other.and_then(|other| self.points.get(other)).unwrap_or(&self.points[index]).value)
        };
        let mut runs: Vec<(f64, f64, &Point)> = Vec::new();
        for (index, point) in self.points.iter().enumerate().filter(|(_, point)| test(point)) {
            let (from, to) = (halfway(index, index.checked_sub(1)), halfway(index, Some(index + 1)));
            match runs.last_mut() {
                Some(run) if run.1 == from => run.1 = to,
                _ => runs.push((from, to, point)),
            }
        }
        runs
    }
}

/// Normal and distribution-free demand, and gamma too if the scenario has it. Counted demand is the same under all
/// three, so it gets only the first.
pub fn distributions(scenario: &Scenario) -> &'static [Distribution] {
    if scenario.is_counted() {
        return &Distribution::ALL[..1];
    }
    &Distribution::ALL[..if scenario.demand.distribution == Distribution::Gamma { 3 } else { 2 }]
}

/// `in_detail` also locates the switches and, for the credit period, follows both credit formulas.
pub fn curves(scenario: &Scenario, sweep: &Sweep, in_detail: bool) -> Vec<Curve> {
    let has_both = in_detail && sweep.field.parameter.path == "credit.period_years";
    let formulas: &[CreditFormula] = if has_both { &CreditFormula::ALL } else { &[scenario.credit.formula] };
    let mut curves = Vec::new();
    for &distribution in distributions(scenario) {
        for &formula in formulas {
            // With no credit either formula is valid, and the sweep sets the period anyway.
            let base = scenario.edit(|inputs| {
                (inputs.demand.distribution, inputs.credit.formula) = (distribution, formula);
                inputs.credit.period_years *= f64::from(u8::from(!has_both));
            });
            let Ok(base) = base else { continue };
            let points = sweep.run(&base);
            curves.push(Curve {
                distribution,
                formula: has_both.then_some(formula),
                is_current: (distribution == scenario.demand.distribution || scenario.is_counted())
                    && formula == scenario.credit.formula,
                switches: if in_detail { sweep.switches(&base, &points) } else { Vec::new() },
                points,
            });
        }
    }
    curves
}
