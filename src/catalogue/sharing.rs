//! Meeting a fill-rate target across a catalogue.
//!
//! Holding every item to the target spends most of the stock on rare, large orders. So an item gets the target unless
//! the last unit that serves would cost more than [`DEAREST_YEARS`] of holding, and what is then lost is made up where
//! it is cheapest: by one price on a unit short, the lowest at which the catalogue as a whole meets the target.

use super::basis::Settings;
use super::footing::{Footing, usual_lead_days};
use super::{Catalogue, Item, cores};
use crate::model::{DAYS_PER_WEEK, Inputs, Problems, Scenario, Solution, WEEKS_PER_YEAR, price};
use crate::solve::optimum;

/// Prices are in years of holding one unit.
const DEAREST_YEARS: f64 = 0.5;
const LOWEST_PRICE: f64 = 2e-3;
const HIGHEST_PRICE: f64 = 200.0;
/// This finds the price to about 2%.
const HALVINGS: usize = 9;
/// The price is found on this many draws of an item, each in proportion to its demand.
const DRAWS: usize = 300;
/// A fill rate this close below the target meets it.
const NEARLY: f64 = 1e-4;

const FILL_RATE: &str = "limits.fill_rate";

/// The price of a unit short; none if each item keeps to its own target.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sharing(Option<f64>);

impl Sharing {
    pub fn new(catalogue: &Catalogue, items: &[&Item], footings: &[Footing], settings: &Settings) -> Self {
        let Some(target) = settings.basis.scenario.limits.fill_rate.filter(|_| settings.shares_target) else {
            return Self(None);
        };
        let members = items.iter().zip(footings).filter(|(item, footing)| shares(catalogue, item, footing));
        let draws = draw(members.map(|(item, footing)| (*item, footing)).collect());
        let solved = cores::each(draws.len(), &mut |_| {}, |place| {
            let (item, footing, times) = draws[place];
            let scenario = footing.scenario(item).ok()?;
            Some((alone(&scenario).ok()?.service.fill_rate, scenario, times))
        });
        let sample: Vec<(f64, Scenario, f64)> = solved.into_iter().flatten().collect();
        if sample.len() < 2 {
            return Self(None);
        }
        let all: f64 = sample.iter().map(|(.., times)| times).sum();
        let is_enough = |years: f64| {
            let served = cores::each(sample.len(), &mut |_| {}, |place| {
                let (alone, scenario, times) = &sample[place];
                let lifted = (years > 0.0).then(|| at_price(scenario, years).ok()).flatten();
                times * lifted.map_or(*alone, |lifted| lifted.service.fill_rate.max(*alone))
            });
            served.iter().sum::<f64>() >= (target - NEARLY) * all
        };
        if is_enough(0.0) {
            return Self(Some(0.0));
        }
        let (mut low, mut high) = (LOWEST_PRICE, HIGHEST_PRICE);
        for _ in 0..HALVINGS {
            let middle = (low * high).sqrt();
            *(if is_enough(middle) { &mut high } else { &mut low }) = middle;
        }
        Self(Some(high))
    }

    /// The item's best policy. If it shares the target, `scenario` is left with the fill rate that is its share.
    pub fn settle(
        self,
        catalogue: &Catalogue,
        item: &Item,
        footing: &Footing,
        scenario: &mut Scenario,
    ) -> Result<Solution, Problems> {
        let (Some(years), Some(target)) = (self.0, scenario.limits.fill_rate) else { return optimum(scenario) };
        if !shares(catalogue, item, footing) {
            return optimum(scenario);
        }
        let lifted = (years > 0.0).then(|| at_price(scenario, years)).transpose()?;
        let best = match lifted {
            Some(lifted) if years >= DEAREST_YEARS || lifted.service.fill_rate >= target => lifted,
            _ => alone(scenario)?,
        };
        let share = best.service.fill_rate * (1.0 - 1e-9);
        *scenario = scenario.edit(|inputs| inputs.limits.fill_rate = Some(share).filter(|&share| share > NEARLY))?;
        Ok(Solution { notes: best.notes, ..price(scenario, best.policy)? })
    }
}

/// An item with its own target keeps to it, and a shelf life may keep an item from any.
fn shares(catalogue: &Catalogue, item: &Item, footing: &Footing) -> bool {
    footing.need().is_some()
        && footing.has_demand()
        && footing.shelf.is_some_and(|shelf| shelf.life_days.is_none())
        && !catalogue.gives(item, FILL_RATE)
}

/// The policy that meets the target, or the one at the dearest price if that serves less.
fn alone(scenario: &Scenario) -> Result<Solution, Problems> {
    let target = scenario.limits.fill_rate.unwrap_or(0.0);
    let is_surely_cheap = 2.0 * tail_years(scenario) < DEAREST_YEARS * (1.0 - target);
    if !is_surely_cheap {
        let dearest = at_price(scenario, DEAREST_YEARS)?;
        if dearest.service.fill_rate < target {
            return Ok(dearest);
        }
    }
    optimum(scenario)
}

/// The best policy with no fill-rate target, if a unit short costs as much more as holding one for `years`.
fn at_price(scenario: &Scenario, years: f64) -> Result<Solution, Problems> {
    optimum(&scenario.edit(|inputs| {
        inputs.limits.fill_rate = None;
        inputs.retailer.shortage_cost += years * inputs.carrying_cost();
    })?)
}

/// About how many years' demand in further stock cuts shortages by a factor of e: the larger of a typical sale and the
/// spread over a lead time and a week.
fn tail_years(inputs: &Inputs) -> f64 {
    let (per_year, sd) = (inputs.demand.per_year, inputs.demand.sd_per_week);
    let sale = sd * sd * WEEKS_PER_YEAR / per_year;
    sale.max(sd * (usual_lead_days(inputs) / DAYS_PER_WEEK + 1.0).sqrt()) / per_year
}

/// Items, and how many draws each stands for. They are taken evenly from cheap to dear, which leaves little to chance.
fn draw<'a>(mut members: Vec<(&'a Item, &'a Footing)>) -> Vec<(&'a Item, &'a Footing, f64)> {
    let rate = |footing: &Footing| footing.inputs.demand.per_year;
    if members.len() <= DRAWS {
        return members.into_iter().map(|(item, footing)| (item, footing, rate(footing))).collect();
    }
    // The bits of a positive number sort as it does.
    members.sort_by_cached_key(|(_, footing)| tail_years(&footing.inputs).to_bits());
    let stride = members.iter().map(|(_, footing)| rate(footing)).sum::<f64>() / DRAWS as f64;
    let mut reached = 0.5;
    let times = |(item, footing): (&'a Item, &'a Footing)| {
        let before = f64::floor(reached);
        reached += rate(footing) / stride;
        (reached.floor() > before).then(|| (item, footing, reached.floor() - before))
    };
    members.into_iter().filter_map(times).collect()
}
