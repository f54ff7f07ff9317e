//! One item in depth: its scenario, and the demand that is expected of it.

use crate::catalogue::basis::{Basis, Settings};
use crate::catalogue::footing::{Footing, Source};
use crate::catalogue::forecast::{Coming, Forecast, OneOff};
use crate::catalogue::record::Record;
use crate::catalogue::{Catalogue, Item};
use crate::model::{Demand, Scenario};

/// An outlook reaches a year ahead, or this many periods.
const MOST_PERIODS: usize = 52;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outlook {
    /// Or why the item has none. Its share of a target is in [`super::Planned::with_own_target`].
    pub scenario: Result<Scenario, String>,
    /// The periods after the history; none for a table without one.
    pub coming: Vec<Coming>,
    /// Where its demand comes from, in a sentence.
    pub method: String,
    pub one_offs: Vec<OneOff>,
}

impl Catalogue {
    pub fn outlook(&self, item: &Item, settings: &Settings) -> Outlook {
        let record = self.record(item, &settings.basis.marks, &settings.one_offs);
        let footing = self.named_footing(item, settings);
        let coming = record.map_or_else(Vec::new, |Record { period, history, .. }| {
            let periods = MOST_PERIODS.min(period.per_year() as usize);
            let forecast = footing.need().and_then(|_| Forecast::new(&history, period).ok());
            let Demand { per_year, sd_per_week, .. } = footing.inputs.demand;
            let level = Coming::new(per_year / period.per_year(), sd_per_week.powi(2) * period.weeks());
            forecast.map_or_else(|| vec![level; periods], |forecast| forecast.coming(periods))
        });
        let method = match &footing.source {
            Source::Forecast(need) => need.method.sentence(),
            Source::Mean(_) => "Its demand is the mean of all its history, the same in every period.",
            Source::Given => "Its demand is taken as it is given.",
        };
        Outlook {
            scenario: footing.scenario(item),
            coming,
            method: method.to_owned(),
            one_offs: footing.one_offs.orders,
        }
    }

    /// The scenario of one item, from the mean of its history, or why it has none.
    pub fn scenario_for(&self, item: &Item, basis: &Basis) -> Result<Scenario, String> {
        self.named_footing(item, &Settings::new(basis.clone())).scenario(item)
    }

    fn named_footing(&self, item: &Item, settings: &Settings) -> Footing {
        let record = self.record(item, &settings.basis.marks, &settings.one_offs);
        let mut footing = Footing::new(self, item, record, settings);
        footing.inputs.name = Some(format!("{} {}", item.name(), item.description).trim().chars().take(200).collect());
        footing
    }
}
