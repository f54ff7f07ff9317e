//! Where a table's sales went: counted, or left out and why.

use crate::model::digits::{count, fixed};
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
        let digits = fixed(self.units, if self.units.fract() == 0.0 { 0 } else { 2 });
        let units = format!("{digits} unit{}", if digits == "1" { "" } else { "s" });
        match self {
            Self { units: 0.0, .. } => lines,
            Self { lines: 0, .. } => units,
            _ => format!("{lines} and {units}"),
        }
    }
}

impl Account {
    pub(super) fn leave_out(&mut self, reason: &str, lines: usize, units: f64) {
        let place = self.left_out.iter().position(|(other, _)| other == reason).unwrap_or_else(|| {
            self.left_out.push((reason.to_owned(), Tally::default()));
            self.left_out.len() - 1
        });
        let tally = &mut self.left_out[place].1;
        *tally = Tally { lines: tally.lines + lines, units: tally.units + units };
    }

    /// One for what was counted, and one for each reason.
    pub fn sentences(&self) -> Vec<String> {
        let counted = (self.counted.lines > 0).then(|| format!("Counted {}.", self.counted.words()));
        let left_out = self.left_out.iter().map(|(reason, tally)| format!("Left out {}: {reason}.", tally.words()));
        counted.into_iter().chain(left_out).collect()
    }
}
