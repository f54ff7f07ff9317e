//! Evidence for a plan: plan from the earlier history, replay the later, and set the result beside the textbook rule's.

mod outcome;
mod replay;
mod textbook;
mod trial;

pub use outcome::{Backtest, ItemResult, Outcome};

use super::basis::Settings;
use super::{Catalogue, cores};
use crate::model::Problems;
use crate::model::digits::{count, figure};
use crate::table::{Choice, Period};
use outcome::{sentence, share};
use replay::Tally;
use std::ops::Range;
use trial::{FEWEST_PERIODS, Schedule, Trial};

/// The textbook's `z` for a 95% cycle service.
const USUAL_Z: f64 = 1.645;
/// Planning is about this share of the work, and tuning `z` the rest.
const PLANNING: f64 = 0.9;
/// A replay shorter than this many lead times and review intervals mostly sells the stock that it starts with.
const FEWEST_COVERS: f64 = 3.0;
/// Demand for items without a plan is worth a note from this share of all demand.
const NOTABLE: f64 = 0.005;
/// The ratio of stocks by value is worth a note when it differs by about this share from that by units.
const NOTABLY_DEARER: f64 = 0.1;

impl Catalogue {
    /// Tries the plan that `settings` give. `progress` is told the share done.
    pub fn backtest(&self, settings: &Settings, progress: &mut dyn FnMut(f64)) -> Result<Backtest, Problems> {
        self.backtest_sample(settings, usize::MAX, progress)
    }

    /// [`Self::backtest`] on at most `most_items`, evenly spaced.
    pub fn backtest_sample(
        &self,
        settings: &Settings,
        most_items: usize,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Backtest, Problems> {
        let refuse = |message: String| Problems::one("backtest", message);
        let Some(timeline) = &self.timeline else {
            return Err(refuse("The table has no sales history, so there is nothing to try the plan on.".to_owned()));
        };
        let (names, period) = (&timeline.names, timeline.period);
        if names.len() < FEWEST_PERIODS {
            let (has, needs) = (length(names.len(), period), length(FEWEST_PERIODS, period));
            return Err(refuse(format!("A history of {has} is too short to try the plan on. It takes {needs}.")));
        }
        let schedule = Schedule::new(period, names.len());
        let tried = self.items.len().min(most_items.max(1));
        let spaced = |place: usize| (place as u64 * self.items.len() as u64 / tried as u64) as usize;
        let indices: Vec<usize> = (0..tried).map(spaced).collect();
        let attempts = trial::plan_all(self, &indices, settings, schedule, &mut |share| progress(PLANNING * share));
        let refusal =
            attempts.iter().find_map(|attempt| attempt.as_ref().err()).map(|reason| reason.replace('\n', " "));
        let refusal = refusal.as_deref().unwrap_or("there are none").trim_end_matches('.');
        let trials: Vec<Trial> = attempts.into_iter().flatten().collect();
        if trials.is_empty() {
            return Err(refuse(format!("No item could be planned: {refusal}.")));
        }

        let by_plan = cores::each(trials.len(), &mut |_| {}, |place| trials[place].by_plan());
        let at = |z: f64| cores::each(trials.len(), &mut |_| {}, |place| trials[place].by_textbook(z));
        let served = |tallies: &[Tally]| tallies.iter().map(|tally| tally.served).sum();
        let tuned = textbook::tune(served(&by_plan), |z| served(&at(z)));
        let textbook_z = tuned.unwrap_or(USUAL_Z);
        let by_textbook = at(textbook_z);
        let outcomes = |places: Range<usize>| {
            let of = |tallies: &[Tally]| total(&trials[places.clone()], &tallies[places.clone()], schedule);
            (of(&by_plan), Outcome { promised_fill_rate: None, ..of(&by_textbook) })
        };
        let items = trials.iter().enumerate().map(|(place, &Trial { index, .. })| {
            let (plan, textbook) = outcomes(place..place + 1);
            let item = &self.items[index];
            let (item, variant, location) = (item.code.clone(), item.variant.clone(), item.location.clone());
            ItemResult { index, item, variant, location, plan, textbook }
        });
        let (plan, textbook) = outcomes(0..trials.len());
        let stock_ratio = tuned.and(ratio(plan.stock, textbook.stock));

        let mut notes = limits_of_evidence(&trials, &by_plan, schedule);
        let value_ratio = stock_ratio.zip(ratio(plan.stock_value, textbook.stock_value));
        if let Some((_, by_value)) = value_ratio.filter(|(units, value)| (value / units).ln().abs() > NOTABLY_DEARER) {
            let [plan, textbook] = [&by_plan, &by_textbook].map(|tallies| share(served_by_value(&trials, tallies)));
            notes.push(format!(
                "These figures count units, and costs differ. By value the plan serves {plan} of demand and the \
                 textbook rule {textbook}, and the plan holds {} times its stock.",
                figure(by_value, 2)
            ));
        }
        if tuned.is_none() && plan.fill_rate.is_some() {
            notes.push(
                "No safety factor gives the textbook rule the same service, so it is shown with 1.645.".to_owned(),
            );
        }
        if trials.len() < tried {
            let items = count((tried - trials.len()) as f64, "item");
            notes.push(format!("The replay leaves out {items} that could not be planned. The first: {refusal}."));
        }
        let mut span = format!("the last {}", length(schedule.periods, period));
        if tried < self.items.len() {
            span += &format!(", for a sample of {}", count(tried as f64, "item"));
        }
        let mut sentence = sentence(&span, &plan, stock_ratio);
        // The sentence is read where the notes are not, so it carries the caveat that could undo it.
        let is_short = is_usual(&trials, |trial| FEWEST_COVERS * trial.cover > schedule.periods as f64);
        if plan.fill_rate.is_some() && (is_short || plan.orders == 0.0) {
            sentence += " That is weak evidence: so short a replay mostly sells the stock that it starts with.";
        }
        Ok(Backtest {
            sentence,
            periods: schedule.periods,
            from: names[schedule.first].clone(),
            to: names[names.len() - 1].clone(),
            replan_periods: schedule.replan,
            replan_interval: length(schedule.replan, period),
            target: settings.basis.scenario.limits.fill_rate,
            plan,
            textbook,
            textbook_z,
            stock_ratio,
            notes,
            items: items.collect(),
        })
    }
}

fn total(trials: &[Trial], tallies: &[Tally], schedule: Schedule) -> Outcome {
    let sum = |part: fn(&Trial, &Tally) -> f64| {
        trials.iter().zip(tallies).fold(0.0, |sum, (trial, tally)| sum + part(trial, tally))
    };
    let demand = sum(|_, tally| tally.demand);
    Outcome {
        promised_fill_rate: ratio(sum(|trial, _| trial.promised), sum(|trial, _| trial.expected)),
        fill_rate: ratio(sum(|_, tally| tally.served), demand),
        demand,
        stock: sum(|_, tally| tally.held) / schedule.periods as f64,
        stock_value: sum(|trial, tally| tally.held * trial.unit_cost) / schedule.periods as f64,
        orders: sum(|_, tally| tally.orders),
    }
}

fn served_by_value(trials: &[Trial], tallies: &[Tally]) -> f64 {
    let value =
        |part: fn(&Tally) -> f64| trials.iter().zip(tallies).map(|(it, tally)| it.unit_cost * part(tally)).sum();
    ratio(value(|tally| tally.served), value(|tally| tally.demand)).unwrap_or(1.0)
}

fn limits_of_evidence(trials: &[Trial], tallies: &[Tally], schedule: Schedule) -> Vec<String> {
    let demand: f64 = tallies.iter().map(|tally| tally.demand).sum();
    let unplanned = ratio(tallies.iter().map(|tally| tally.unplanned).sum(), demand);
    let period = schedule.period.label().to_lowercase();
    [
        is_usual(trials, |trial| trial.review == 0.0).then(|| {
            "No review interval is given, so the replay checks stock after every sale. Checking less often would serve \
             less."
                .to_owned()
        }),
        is_usual(trials, |trial| trial.cover < 1.0).then(|| {
            format!(
                "Orders arrive within one period of the history ({period}), whose sales the replay spreads evenly. \
                 That flatters both rules."
            )
        }),
        unplanned.filter(|&unplanned| unplanned >= NOTABLE).map(|unplanned| {
            format!(
                "{} of demand was for items that had no plan at the time, being new or thought to have stopped.",
                share(unplanned)
            )
        }),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn is_usual(trials: &[Trial], holds: impl Fn(&Trial) -> bool) -> bool {
    2 * trials.iter().filter(|trial| holds(trial)).count() > trials.len()
}

fn ratio(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole)
}

/// "52 weeks".
fn length(periods: usize, period: Period) -> String {
    match period {
        Period::Fortnight | Period::FourWeeks => count(periods as f64 * period.weeks(), "week"),
        _ => count(periods as f64, period.key()),
    }
}
