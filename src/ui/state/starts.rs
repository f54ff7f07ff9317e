//! Where to begin. A start is a scenario, and the few inputs that the form leads with.

use crate::format::draft::{CURRENCY, Draft};
use crate::format::link::read_link;

pub const START: &str = "form.start";
/// Clears all that the paper's example has and a plain retailer has not.
const PLAIN: &str = "v=1&cb=&cs=&pi=&pi0=&mfr=&P=&S=&cv=&rv=&parts=1&u0=&c0=&n1=&u1=&c1=&n2=&u2=&c2=&sdL=&tc=&Id=&Ic=\
    &Iv=&credit=extended";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Start {
    Shop,
    Textbook,
    /// Also any scenario that was opened rather than started.
    Paper,
}

impl Start {
    pub const ALL: [Self; 3] = [Self::Shop, Self::Textbook, Self::Paper];

    pub fn of(draft: &Draft) -> Self {
        match draft.get(START) {
            "shop" => Self::Shop,
            "textbook" => Self::Textbook,
            _ => Self::Paper,
        }
    }

    pub fn label(self) -> &'static str {
        ["My shop", "A textbook problem", "The paper"][self as usize]
    }

    /// Replaces everything but the view, the currency and the baseline.
    pub fn begin(self, draft: &mut Draft) {
        let link = match self {
            Self::Shop => format!(
                "{PLAIN}&start=shop&name=My shop&D=20 a week&sd=10 to 32&fill=95%25&n0=14&R=7&A=20&cb=30&cs=45&rb=25%25\
                 &law=none&pi0=margin&counts=1"
            ),
            Self::Textbook => format!(
                "{PLAIN}&start=textbook&name=A textbook problem&D=1000&sd=5&csl=90%25&n0=3 weeks&A=50&rb=2 a unit&law=all"
            ),
            Self::Paper => "v=1".to_owned(),
        };
        let Ok(mut fresh) = read_link(&link) else { return };
        for key in ["view", CURRENCY, "baseline"] {
            fresh.set(key, draft.get(key));
        }
        *draft = fresh;
    }
}
