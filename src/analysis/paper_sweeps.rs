//! The sweeps behind the paper's Figures 4 to 10 and Tables 9 to 11, for any scenario.

use super::paper_check::finite;
use super::printed::{self, PrintedRow};
use crate::model::{Backorders, Field, Problems, Scenario, Solution};
use crate::solve::optimum;

pub struct PaperSweep {
    /// Its name in links.
    pub key: &'static str,
    pub label: &'static str,
    pub path: &'static str,
    pub from: f64,
    pub to: f64,
    table: &'static [PrintedRow],
}

pub const PAPER_SWEEPS: [PaperSweep; 4] = [
    PaperSweep {
        key: "4",
        label: "Figure 4: shipments",
        path: "limits.shipments",
        from: 1.0,
        to: 10.0,
        table: &printed::TABLE_4,
    },
    PaperSweep {
        key: "5",
        label: "Figures 5, 6 and Table 9: credit",
        path: "credit.period_years",
        from: 0.1,
        to: 0.9,
        table: &printed::TABLE_9,
    },
    PaperSweep {
        key: "7",
        label: "Figures 7, 8 and Table 10: impatience",
        path: "backorders.alpha",
        from: 0.0,
        to: 100.0,
        table: &printed::TABLE_10,
    },
    PaperSweep {
        key: "9",
        label: "Figures 9, 10 and Table 11: variation",
        path: "demand.sd_per_week",
        from: 1.0,
        to: 20.0,
        table: &printed::TABLE_11,
    },
];

impl PaperSweep {
    /// False if the scenario lacks the input, as a shop lacks shipments.
    pub fn suits(&self, scenario: &Scenario) -> bool {
        Field::find(self.path).is_some_and(|field| field.applies(scenario))
            && (scenario.manufacturer.is_some() || self.path != "limits.shipments")
    }

    /// The optimum at each value that the paper tabulates. Only impatience is ever infinite.
    pub fn rows(&self, scenario: &Scenario) -> Vec<(f64, Result<Solution, Problems>)> {
        let changed = |value: f64| match Field::find(self.path).filter(|_| value.is_finite()) {
            Some(field) => scenario.with(field, value),
            None => scenario.edit(|inputs| inputs.backorders = finite(value, Backorders::Hyperbolic { alpha: value })),
        };
        self.table.iter().map(|row| (row[0], changed(row[0]).and_then(|changed| optimum(&changed)))).collect()
    }
}
