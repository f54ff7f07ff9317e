//! The plan of one item.

use crate::catalogue::basis::Settings;
use crate::catalogue::footing::{Footing, Source};
use crate::catalogue::sharing::Sharing;
use crate::catalogue::{Catalogue, Item};
use crate::model::digits::percent;
use crate::model::{Scenario, Solution};
use crate::solve::{assess, solve};

/// An item's share of a fill-rate target is worth a note when it is this far below it.
const NOTABLY_BELOW: f64 = 0.005;
/// A forecast is worth a note when this many of the latest periods are unknown.
const STALE_PERIODS: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub per_year: Option<f64>,
    pub sd_per_week: Option<f64>,
    pub unit_cost: f64,
    /// None if the item could not be planned, which the note explains.
    pub solution: Option<Solution>,
    pub class: &'static str,
    pub note: String,
}

impl Line {
    /// Money a year spent on buying the item.
    pub fn spending(&self) -> f64 {
        self.per_year.filter(|_| self.solution.is_some()).map_or(0.0, |per_year| per_year * self.unit_cost)
    }
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Planned {
    /// With a forecast, its demand is the rate over the lead time and the review interval.
    pub line: Line,
    pub has_shelf: bool,
    /// 0 when stock is watched constantly.
    pub review_days: f64,
    pub counts: bool,
    pub life_days: Option<f64>,
    /// The pack, or the whole unit, that orders come in.
    pub order_step: Option<f64>,
    /// Units expected in the next 364 days.
    pub year_ahead: Option<f64>,
    /// The mean, in units.
    pub stock_on_hand: Option<f64>,
    pub orders_per_year: Option<f64>,
    /// How many one-off orders its history holds.
    pub one_offs: usize,
    /// The kind of forecast, in a word or two; empty without one.
    pub method: &'static str,
    /// The fill rate that it is held to, which under a shared target is its share.
    pub target: Option<f64>,
    /// Whether that share is clearly less than the catalogue's target.
    pub is_below_target: bool,
    pub(super) is_guessed: bool,
    pub(super) refusal: Option<Box<str>>,
}

impl From<Line> for Planned {
    fn from(line: Line) -> Self {
        let policy =
            line.solution.as_ref().map(|solution| (solution.policy.order_quantity, solution.stock_at_delivery()));
        Self {
            has_shelf: false,
            review_days: 0.0,
            counts: false,
            life_days: None,
            order_step: None,
            year_ahead: line.per_year,
            stock_on_hand: policy.map(|(quantity, at_delivery)| quantity / 2.0 + at_delivery),
            orders_per_year: policy.zip(line.per_year).map(|((quantity, _), per_year)| per_year / quantity),
            one_offs: 0,
            method: "",
            target: None,
            is_guessed: false,
            is_below_target: false,
            refusal: None,
            line,
        }
    }
}

impl Planned {
    pub(super) fn new(
        catalogue: &Catalogue,
        item: &Item,
        footing: &Footing,
        sharing: Sharing,
        settings: &Settings,
    ) -> Self {
        let (need, mut target) = (footing.need(), footing.inputs.limits.fill_rate);
        let outcome = footing.scenario(item).and_then(|mut scenario| {
            // Saying which limits bind takes a solve for each, which a forecast of many items cannot afford.
            let best = match need {
                Some(_) => sharing.settle(catalogue, item, footing, &mut scenario),
                None => solve(&scenario),
            };
            target = scenario.limits.fill_rate;
            best.map(|best| assess(&scenario, best)).map_err(|problems| problems.to_string())
        });
        let refusal = outcome.as_ref().err().map(|reason| reason.replace('\n', " "));
        let best = outcome.ok();
        let is_guessed = best.is_some() && catalogue.guesses_variation(item);
        let is_below_target = footing.inputs.limits.fill_rate.unwrap_or(0.0) - target.unwrap_or(0.0) > NOTABLY_BELOW;

        let mut notes = best.as_ref().map_or_else(Vec::new, |best| best.briefs());
        notes.extend(refusal.iter().map(|reason| format!("not planned: {reason}")));
        notes.extend(target.filter(|_| is_below_target).map(|share| {
            format!("fill rate {}: below the target, which is shared across the catalogue", percent(share))
        }));
        notes.extend(item.remark.clone());
        if let Source::Mean(flags) = &footing.source {
            notes.extend(flags.iter().map(|flag| flag.brief().to_owned()));
        }
        let unknown = need.map(|need| need.unknown_since).filter(|&periods| periods >= STALE_PERIODS);
        notes.extend(unknown.map(|periods| format!("nothing is known of its last {periods} periods")));
        notes.extend(footing.one_offs.notes(catalogue));
        if best.is_some() {
            notes.extend(catalogue.blanks_borrowed(item, &settings.basis));
        }
        notes.extend(is_guessed.then(|| "variation is a guess, borrowed from the scenario".to_owned()));

        let (inputs, shelf) = (&footing.inputs, footing.shelf.unwrap_or_default());
        let known = |value: f64| Some(value).filter(|value| !value.is_nan());
        let figures = best.as_ref().and_then(|best| best.shelf);
        let plain = Self::from(Line {
            per_year: known(inputs.demand.per_year),
            sd_per_week: known(inputs.demand.sd_per_week),
            unit_cost: inputs.retailer.unit_cost,
            solution: best.map(|best| best.solution),
            class: "",
            note: notes.join("; "),
        });
        Self {
            has_shelf: footing.shelf.is_some(),
            review_days: shelf.review_days,
            counts: shelf.counts,
            life_days: shelf.life_days,
            order_step: inputs.limits.order_step().or(shelf.counts.then_some(1.0)),
            year_ahead: need.map(|need| need.year_ahead).or(plain.year_ahead),
            stock_on_hand: figures.map(|figures| figures.stock_on_hand).or(plain.stock_on_hand),
            orders_per_year: figures.map(|figures| figures.orders_per_year).or(plain.orders_per_year),
            one_offs: footing.one_offs.orders.len(),
            method: need.map_or("", |need| need.method.label()),
            target,
            is_guessed,
            is_below_target,
            refusal: refusal.map(String::into_boxed_str),
            ..plain
        }
    }

    /// The item's `scenario`, as its outlook gives it, with its share of the target.
    pub fn with_own_target(&self, scenario: &Scenario) -> Scenario {
        scenario.edit(|inputs| inputs.limits.fill_rate = self.target).unwrap_or_else(|_| scenario.clone())
    }

    /// Money spent on buying the item in the year ahead.
    pub fn spending(&self) -> f64 {
        self.year_ahead.filter(|_| self.line.solution.is_some()).map_or(0.0, |units| units * self.line.unit_cost)
    }
}
