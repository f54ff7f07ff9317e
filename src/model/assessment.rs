//! A result with what a shelf adds to it: the shelf's own figures, and notes that only a shelf can give.

use super::digits::{count, figure, money, percent, round_to};
use super::{Cost, Limit, Note, Policy, Service, Shelf, ShelfFigures, Solution};
use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::ops::Deref;

/// What [`crate::assess`] makes of a [`Solution`]. As JSON it is the solution, with `shelf` and with both kinds of note
/// in `notes`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assessment {
    pub solution: Solution,
    /// Present when the scenario has a shelf.
    pub shelf: Option<ShelfFigures>,
    pub shelf_notes: Vec<ShelfNote>,
}

impl Assessment {
    /// Every note in full, the shelf's first.
    pub fn messages(&self, currency: &str) -> Vec<String> {
        let own = self.shelf_notes.iter().map(|note| note.message(currency));
        own.chain(self.notes.iter().map(|note| note.message(currency))).collect()
    }

    /// Every note in a few words, the shelf's last.
    pub fn briefs(&self) -> Vec<String> {
        self.notes.iter().map(Note::brief).chain(self.shelf_notes.iter().map(ShelfNote::brief)).collect()
    }
}

impl Deref for Assessment {
    type Target = Solution;

    fn deref(&self) -> &Solution {
        &self.solution
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ShelfNote {
    /// The formula promises clearly more than the same policy would deliver on a shelf.
    #[non_exhaustive]
    ServiceOverstated {
        /// [`Limit::FillRate`] or [`Limit::CycleService`]: what the two figures measure.
        measure: Limit,
        promised: f64,
        likely: f64,
        cause: Overstatement,
        /// The shelf that gives `likely`; none if it takes gamma demand too.
        mended: Option<Shelf>,
    },
    /// Without the shelf life, the best policy would cost this much less a year.
    LifeBinds { cost_per_year: f64 },
    /// Nothing within the shelf life meets this target, and `reached` is the most that can be had.
    LifeBeatsTarget { limit: Limit, reached: f64 },
    /// A policy that was given holds more than the `most` units that sell in time.
    LifeExceeded { most: f64 },
    /// The lead time varies too much for one curve to fit demand over it. The fill rate is unlikely to pass `at_most`.
    ErraticLeadTime { at_most: f64 },
    /// About this share of what is bought does not sell within the shelf life, and is bought for this much a year.
    StockExpires { share: f64, cost_per_year: f64 },
    /// So many customers leave that counting stock as if they had waited understates the service.
    ManySalesLost,
}

/// Why service is overstated.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Overstatement {
    /// Sales jump past the reorder point.
    LargeSales,
    /// They beat even the distribution-free bound.
    BeyondBound,
    /// The promise needs constant watching, and fails with a check this many days apart.
    Checks { review_days: f64 },
}

impl ShelfNote {
    pub fn code(&self) -> &'static str {
        match self {
            Self::ServiceOverstated { .. } => "service_overstated",
            Self::LifeBinds { .. } => "life_binds",
            Self::LifeBeatsTarget { .. } => "life_beats_target",
            Self::LifeExceeded { .. } => "life_exceeded",
            Self::ErraticLeadTime { .. } => "erratic_lead_time",
            Self::StockExpires { .. } => "stock_expires",
            Self::ManySalesLost => "many_sales_lost",
        }
    }

    /// The shelf to give the scenario so that the note no longer applies.
    pub fn cure(&self) -> Option<Shelf> {
        if let Self::ServiceOverstated { mended, .. } = self { *mended } else { None }
    }

    /// A few words, for a cell in a table.
    pub fn brief(&self) -> String {
        match *self {
            Self::ServiceOverstated { measure, likely, cause, .. } => {
                let (measure, likely) = (name_of(measure), roughly(likely));
                let when = if matches!(cause, Overstatement::Checks { .. }) { " if checked weekly" } else { "" };
                format!("service overstated: {measure} about {likely}{when}")
            }
            Self::LifeBinds { .. } => "shelf life binds".to_owned(),
            Self::LifeBeatsTarget { limit, .. } => format!("shelf life wins over the {}", limit.label()),
            Self::LifeExceeded { .. } => "holds more than sells within the shelf life".to_owned(),
            Self::ErraticLeadTime { at_most } => format!("erratic lead time: fill rate nearer {}", percent(at_most)),
            Self::StockExpires { share, .. } => format!("about {} would expire", roughly(share)),
            Self::ManySalesLost => "many sales lost: the figures are rough".to_owned(),
        }
    }

    pub fn message(&self, currency: &str) -> String {
        match *self {
            Self::ServiceOverstated { measure, promised, likely, cause, mended } => {
                let (measure, promised, likely) = (name_of(measure), percent(promised), roughly(likely));
                let start = match cause {
                    Overstatement::LargeSales => {
                        "Large single sales jump past the reorder point, which the paper’s formula leaves out. On a \
                         real shelf"
                            .to_owned()
                    }
                    Overstatement::BeyondBound => {
                        "Large single sales jump past the reorder point, and so beat even the distribution-free \
                         bound. On a real shelf"
                            .to_owned()
                    }
                    Overstatement::Checks { review_days } => format!(
                        "This service needs stock to be watched constantly. With a check every {},",
                        count(review_days, "day")
                    ),
                };
                let cure = match mended {
                    None => "Choose gamma demand, and say how often stock is checked,",
                    Some(shelf) if shelf.counts => "Count demand in whole units on a shelf",
                    Some(_) => "Say how often stock is checked",
                };
                format!(
                    "{start} this policy’s {measure} would be about {likely}, not {promised}. {cure} to get a policy \
                     that allows for it."
                )
            }
            Self::LifeBinds { cost_per_year } => {
                format!("The shelf life limits the stock, which costs {} a year.", money(cost_per_year, currency))
            }
            Self::LifeBeatsTarget { limit, reached } => format!(
                "The {} would take more stock than sells within the shelf life, so the shelf life wins. This policy \
                 comes as near as it allows, at {}. A lower target may cost much less.",
                limit.label(),
                percent(reached)
            ),
            Self::LifeExceeded { most } => format!(
                "This policy lifts stock plus what is on order above {}, the most that sells within the shelf life.",
                figure(most, 3)
            ),
            Self::ErraticLeadTime { at_most } => format!(
                "The lead time varies so much for its length that these figures are rough, and the fill rate may be \
                 nearer {}. Check the lead-time variation, and simulate the policy before relying on it.",
                percent(at_most)
            ),
            Self::StockExpires { share, cost_per_year } => format!(
                "About {} of what is bought would not sell within its shelf life: roughly {} a year. That waste is not \
                 in the cost or the fill rate. Less stock, or more frequent orders, would cut it.",
                roughly(share),
                money(round_to(cost_per_year, 2), currency)
            ),
            Self::ManySalesLost => {
                "So many sales are lost that these figures are rough. The formula counts stock as if those \
                 customers had waited, so the real fill rate is higher. Simulate the policy to see by how much."
                    .to_owned()
            }
        }
    }
}

fn name_of(measure: Limit) -> &'static str {
    if measure == Limit::FillRate { "fill rate" } else { "cycle service" }
}

/// An estimate has no decimals, until they are all that is left.
fn roughly(share: f64) -> String {
    percent(if share < 0.97 { (100.0 * share).round() / 100.0 } else { share })
}

/// An object of one member.
struct Member(&'static str, f64);

impl Serialize for Member {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([(self.0, self.1)])
    }
}

impl Serialize for ShelfNote {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut note = serializer.serialize_struct("Note", 4)?;
        note.serialize_field("code", self.code())?;
        note.serialize_field("message", &self.message(""))?;
        match self {
            Self::ServiceOverstated { measure, likely, mended, .. } => {
                let key = measure.path().trim_start_matches("limits.");
                note.serialize_field("likely", &Member(key, *likely))?;
                note.serialize_field("shelf", mended)?;
            }
            Self::LifeBinds { cost_per_year } => note.serialize_field("cost_per_year", cost_per_year)?,
            Self::LifeBeatsTarget { limit, .. } => note.serialize_field("limit", limit.path())?,
            Self::StockExpires { share, cost_per_year } => {
                note.serialize_field("share", share)?;
                note.serialize_field("cost_per_year", cost_per_year)?;
            }
            Self::LifeExceeded { .. } | Self::ErraticLeadTime { .. } | Self::ManySalesLost => {}
        }
        note.end()
    }
}

impl Serialize for Assessment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(serde::Serialize)]
        #[serde(untagged)]
        enum AnyNote {
            Model(Note),
            Shelf(ShelfNote),
        }

        #[derive(serde::Serialize)]
        struct Whole {
            policy: Policy,
            backorder_fraction: f64,
            expected_shortage: f64,
            safety_stock: f64,
            service: Service,
            cost: Cost,
            notes: Vec<AnyNote>,
            #[serde(skip_serializing_if = "Option::is_none")]
            shelf: Option<ShelfFigures>,
        }

        let Solution { policy, backorder_fraction, expected_shortage, safety_stock, service, cost, ref notes } =
            self.solution;
        let own = self.shelf_notes.iter().copied().map(AnyNote::Shelf);
        let notes = notes.iter().copied().map(AnyNote::Model).chain(own).collect();
        Whole { policy, backorder_fraction, expected_shortage, safety_stock, service, cost, notes, shelf: self.shelf }
            .serialize(serializer)
    }
}
