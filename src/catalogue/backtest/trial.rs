//! Planning each item again and again from the history up to then.

use super::replay::{Rule, Tally, replay};
use super::textbook::Textbook;
use crate::catalogue::basis::Settings;
use crate::catalogue::footing::{Footing, usual_lead_days};
use crate::catalogue::record::Record;
use crate::catalogue::sharing::Sharing;
use crate::catalogue::{Catalogue, Item, cores};
use crate::model::Solution;
use crate::table::Period;

/// Fewer periods than this leave too few to plan from and to replay.
pub(super) const FEWEST_PERIODS: usize = 9;
/// A time within this share of a whole number of periods is that number, as 30 days are a month.
const NEARLY: f64 = 0.025;

/// Which periods are held out, and how often the plan is made again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Schedule {
    pub period: Period,
    pub first: usize,
    pub periods: usize,
    pub replan: usize,
}

impl Schedule {
    /// The last third, but at most 52 weeks, or 24 months; planned again every 4 weeks, or 2 months.
    pub fn new(period: Period, all: usize) -> Self {
        let year = period.per_year() as usize;
        let (most, replan) = if period < Period::Month { (year, year / 13) } else { (2 * year, year.div_ceil(6)) };
        let periods = most.min(all / 3);
        Self { period, first: all - periods, periods, replan }
    }

    fn periods_in(&self, days: f64) -> f64 {
        let periods = days / self.period.days();
        if (periods - periods.round()).abs() <= NEARLY * periods.min(1.0) { periods.round() } else { periods }
    }
}

pub(super) struct Trial {
    /// The item's place in the catalogue.
    pub index: usize,
    /// In the held-out periods, one-off orders and all.
    sales: Vec<Option<f64>>,
    /// Periods between checks; 0 for constant watching.
    pub review: f64,
    replan: usize,
    /// One for each time that the plan was made.
    rules: Vec<Option<Rule>>,
    textbook: Vec<Option<Textbook>>,
    pub unit_cost: f64,
    /// The lead time and the review interval, in periods.
    pub cover: f64,
    /// The units that the plans expected to be asked for, and to serve from the shelf.
    pub expected: f64,
    pub promised: f64,
}

/// One item's plan at one time.
struct Step {
    rule: Option<Rule>,
    textbook: Option<Textbook>,
    per_period: f64,
    fill_rate: f64,
}

/// A trial for each of the items at `indices`, or why an item with demand cannot be planned.
pub(super) fn plan_all(
    catalogue: &Catalogue,
    indices: &[usize],
    settings: &Settings,
    schedule: Schedule,
    progress: &mut dyn FnMut(f64),
) -> Vec<Result<Trial, String>> {
    let items: Vec<&Item> = indices.iter().map(|&index| &catalogue.items[index]).collect();
    let history = |item: &Item| {
        let mut history = catalogue.history(item, &settings.basis.marks);
        // That the zeros came before a launch is judged from the sales that followed, which no plan may see.
        history.iter_mut().take(item.launch).for_each(|sold| *sold = Some(0.0));
        history
    };
    let start = |(&index, &item): (&usize, &&Item)| {
        let given = Footing::new(catalogue, item, None, settings);
        let review = schedule.periods_in(given.shelf.unwrap_or_default().review_days);
        Ok(Trial {
            index,
            sales: history(item)[schedule.first..].to_vec(),
            review,
            replan: schedule.replan,
            rules: Vec::new(),
            textbook: Vec::new(),
            unit_cost: given.inputs.retailer.unit_cost,
            cover: schedule.periods_in(usual_lead_days(&given.inputs)) + review,
            expected: 0.0,
            promised: 0.0,
        })
    };
    let mut trials: Vec<Result<Trial, String>> = indices.iter().zip(&items).map(start).collect();

    let rounds = schedule.periods.div_ceil(schedule.replan);
    for round in 0..rounds {
        let past = |item: &Item| {
            let mut past = history(item);
            past.truncate(schedule.first + round * schedule.replan);
            past
        };
        let mut report = |share: f64| progress((round as f64 + share) / rounds as f64);
        let footings = cores::each(items.len(), &mut |_| report(0.0), |place| {
            let record = Record::new(items[place], past(items[place]), schedule.period, &settings.one_offs);
            Footing::new(catalogue, items[place], Some(record), settings)
        });
        let sharing = Sharing::new(catalogue, &items, &footings, settings);
        let steps = cores::each(items.len(), &mut report, |place| {
            let (item, footing) = (items[place], &footings[place]);
            let mut best = None;
            if footing.has_demand() || item.fault.is_some() {
                let settled = sharing.settle(catalogue, item, footing, &mut footing.scenario(item)?);
                best = Some(settled.map_err(|problems| problems.to_string())?);
            }
            Ok(Step::new(best, footing, &past(item), schedule))
        });
        for (trial, step) in trials.iter_mut().zip(steps) {
            match (trial.as_mut(), step) {
                (Ok(trial), Ok(step)) => trial.add(step),
                (Ok(_), Err(reason)) => *trial = Err(reason),
                (Err(_), _) => {}
            }
        }
    }
    trials
}

impl Step {
    fn new(best: Option<Solution>, footing: &Footing, past: &[Option<f64>], schedule: Schedule) -> Self {
        let (policy, year) = (best.as_ref().map(|best| best.policy), schedule.period.per_year());
        let lead_time = schedule.periods_in(policy.map_or(usual_lead_days(&footing.inputs), |it| it.lead_time_days));
        let review = schedule.periods_in(footing.shelf.unwrap_or_default().review_days);
        Self {
            rule: policy.map(|it| Rule { reorder_point: it.reorder_point, lot: it.order_quantity, lead_time }),
            textbook: Textbook::new(past, year, &footing.inputs, lead_time, review),
            per_period: policy.map_or(0.0, |_| footing.inputs.demand.per_year / year),
            fill_rate: best.map_or(0.0, |best| best.service.fill_rate),
        }
    }
}

impl Trial {
    fn add(&mut self, step: Step) {
        let known = self.sales.iter().skip(self.rules.len() * self.replan).take(self.replan).flatten().count();
        self.expected += step.per_period * known as f64;
        self.promised += step.per_period * known as f64 * step.fill_rate;
        self.rules.push(step.rule);
        self.textbook.push(step.textbook);
    }

    pub fn by_plan(&self) -> Tally {
        replay(&self.sales, self.review, |period| self.rules[period / self.replan])
    }

    pub fn by_textbook(&self, z: f64) -> Tally {
        replay(&self.sales, self.review, |period| self.textbook[period / self.replan].map(|rule| rule.rule(z)))
    }
}
