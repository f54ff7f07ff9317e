//! The optimum as two inputs move.

use super::sweep::{AssessedPoint, Sweep, assessed_sheet};
use crate::model::digits::figure;
use crate::model::{Problems, Scenario, Solution, mean_order};
use crate::solve::{assess, optimum, solve};
use crate::table::{Cell, Sheet};

pub const MOST_PAIRS: usize = 50_000;

/// Every value of one input with every value of another.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pairs {
    pub first: Sweep,
    pub second: Sweep,
}

/// The optimum at one pair of values.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spot {
    pub best: Solution,
    /// The shipments, and how many corners of the lead time are passed. Unlike the days, that stays put when a duration
    /// is varied.
    pub regime: (u32, usize),
    /// Whether the credit outlasts the order cycle, against the paper's assumption.
    pub outlasts: bool,
}

/// `problems` about a sweep, as problems about the second of a pair: `vary` is `and`, and `to` is `and_to`.
pub fn about_second(mut problems: Problems) -> Problems {
    for problem in &mut problems.0 {
        problem.path = if problem.path == "vary" { "and".to_owned() } else { format!("and_{}", problem.path) };
    }
    problems
}

impl Pairs {
    pub fn new(first: Sweep, second: Sweep) -> Result<Self, Problems> {
        let pairs = first.values.len().saturating_mul(second.values.len());
        if first.field == second.field {
            Err(Problems::one("and", "This input is already being varied. Choose another."))
        } else if pairs > MOST_PAIRS {
            let message =
                format!("That makes {} pairs, and 50,000 is the most. Use fewer steps.", figure(pairs as f64, 1));
            Err(Problems::one("and_steps", message))
        } else {
            Ok(Self { first, second })
        }
    }

    /// Both values are set before either is checked, since one may be valid only with the other.
    fn set(&self, changed: &mut Scenario, base: &Scenario, first: f64, second: f64) -> Result<(), Problems> {
        changed.set(base.moving(self.first.field, first).chain(base.moving(self.second.field, second)))
    }

    /// The optimum at each value of the first input, with the second at `second`; none where there is no answer.
    pub fn row(&self, scenario: &Scenario, second: f64) -> Vec<Option<Spot>> {
        let mut changed = scenario.clone();
        let spot = |&first: &f64| {
            self.set(&mut changed, scenario, first, second).ok()?;
            let best = optimum(&changed).ok()?;
            let policy = best.policy;
            let passed =
                changed.breakpoints().iter().filter(|corner| corner.days > policy.lead_time_days + 1e-9).count();
            Some(Spot {
                regime: (policy.shipments, if changed.limits.lead_time_days.is_some() { 0 } else { passed }),
                outlasts: changed.credit.period_years > 0.0
                    && mean_order(&changed, &policy) < changed.credit_period_sales(),
                best,
            })
        };
        self.first.values.iter().map(spot).collect()
    }

    /// A row for each pair: the two values, then the columns of a sweep. The second input moves fastest.
    pub fn sheet(&self, scenario: &Scenario) -> Sheet {
        let mut changed = scenario.clone();
        let pairs = || {
            self.first.values.iter().flat_map(|&first| self.second.values.iter().map(move |&second| (first, second)))
        };
        let point = |(first, value)| match self.set(&mut changed, scenario, first, value).and_then(|()| solve(&changed))
        {
            Ok(best) => AssessedPoint { value, result: Some(assess(&changed, best)), problems: Problems::default() },
            Err(problems) => AssessedPoint { value, result: None, problems },
        };
        let mut sheet = assessed_sheet(self.second.field, &pairs().map(point).collect::<Vec<_>>());
        sheet.headings.insert(0, self.first.field.path());
        sheet.rows.iter_mut().zip(pairs()).for_each(|(row, (first, _))| row.insert(0, Cell::from(first)));
        sheet
    }
}
