//! One item's inputs, with the estimate or forecast that they rest on. Plans and the backtest both start here.

use super::basis::Settings;
use super::borrowing::{checked, shelf_for, suited_variation};
use super::estimate::{Estimate, Flag};
use super::forecast::{Method, Need};
use super::record::{Found, Record};
use super::{Catalogue, Item};
use crate::model::{Distribution, Inputs, Scenario, Shelf};

pub(super) struct Footing {
    /// Demand that a history is too short to give is NaN.
    pub inputs: Inputs,
    pub shelf: Option<Shelf>,
    pub source: Source,
    pub one_offs: Found,
}

/// Where an item's demand comes from.
pub(super) enum Source {
    /// Its row or the scenario.
    Given,
    Mean(Vec<Flag>),
    Forecast(Need),
}

impl Footing {
    /// Of the item's sales this sees only `record`.
    pub fn new(catalogue: &Catalogue, item: &Item, record: Option<Record>, settings: &Settings) -> Self {
        let basis = &settings.basis;
        let shelf = shelf_for(item, basis);
        let given = || catalogue.inputs_for(item, None, basis);
        let Some(Record { period, history, one_offs }) = record else {
            let mut inputs = given();
            if settings.forecast && catalogue.guesses_variation(item) {
                inputs.demand.sd_per_week = suited_variation(inputs.demand.per_year, basis);
            }
            return Self { inputs, shelf, source: Source::Given, one_offs: Found::default() };
        };
        if !settings.forecast {
            let estimate = Estimate::new(&history, period);
            let demand = [estimate.per_year, estimate.sd_per_week].map(|value| value.unwrap_or(f64::NAN));
            let mut inputs = catalogue.inputs_for(item, Some(demand), basis);
            if basis.uses_suggested && item.distribution.is_none() {
                inputs.demand.distribution = estimate.suggested_for(&inputs);
            }
            return Self { inputs, shelf, source: Source::Mean(estimate.flags), one_offs };
        }

        let mut shelf = shelf.unwrap_or_default();
        let need = Need::over(usual_lead_days(&given()) + shelf.review_days, &history, period);
        let mut inputs = catalogue.inputs_for(item, Some([need.per_year, need.sd_per_week]), basis);
        inputs.demand.distribution = item.distribution.unwrap_or(Distribution::Gamma);
        // Counts cannot follow a pack or a limit that leaves no whole order.
        let limits = [inputs.limits.pack_size, inputs.limits.max_order];
        let may_count = item.distribution.is_none() && limits.iter().flatten().all(|units| units.fract() == 0.0);
        let suits_counts = need.is_counted && may_count && shelf.life_days.is_none();
        shelf.counts = item.shelf.counts.unwrap_or(shelf.counts || suits_counts);
        // A row's own demand wins over its forecast.
        let source = if inputs.demand.per_year == need.per_year { Source::Forecast(need) } else { Source::Given };
        Self { inputs, shelf: Some(shelf), source, one_offs }
    }

    pub fn need(&self) -> Option<&Need> {
        if let Source::Forecast(need) = &self.source { Some(need) } else { None }
    }

    /// Whether there is demand to plan for.
    pub fn has_demand(&self) -> bool {
        self.inputs.demand.per_year > 0.0 && !self.inputs.demand.sd_per_week.is_nan()
    }

    /// Or why the item has none.
    pub fn scenario(&self, item: &Item) -> Result<Scenario, String> {
        if self.need().is_some_and(|need| need.method == Method::Stopped) {
            return Err("no demand for a year or more".to_owned());
        }
        checked(item, self.inputs.clone(), self.shelf)
    }
}

/// The lead time before any shortening that a plan may choose.
pub(super) fn usual_lead_days(inputs: &Inputs) -> f64 {
    inputs.limits.lead_time_days.unwrap_or(inputs.lead_time.normal_days())
}
