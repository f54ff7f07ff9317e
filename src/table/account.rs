//! Where a table's sales went: counted, or left out and why.

use crate::model::digits::{count, figure};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tally {
    pub lines: usize,
    /// As far as their quantities can be read.
    pub units: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Account {
    pub counted: Tally,
    /// By reason.
    pub left_out: Vec<(String, Tally)>,
}

impl Tally {
    /// "12 lines and 340 units".
    fn words(self) -> String {
        let lines = count(self.lines as f64, "line");
        let units =
            if self.units.fract() == 0.0 { count(self.units, "unit") } else { figure(self.units, 6) + " units" };
        match self {
            Self { units: 0.0, .. } => lines,
            Self { lines: 0, .. } => units,
            _ => format!("{lines} and {units}"),
        }
    }
}

impl Account {
    /// One for what was counted, and one for each reason.
    pub fn sentences(&self) -> Vec<String> {
        let counted = (self.counted.lines > 0).then(|| format!("Counted {}.", self.counted.words()));
        let left_out = self.left_out.iter().map(|(reason, tally)| format!("Left out {}: {reason}.", tally.words()));
        counted.into_iter().chain(left_out).collect()
    }
}
