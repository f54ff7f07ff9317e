//! What to say beside a whole plan.

use super::planned::Planned;
use crate::catalogue::basis::Settings;
use crate::catalogue::{Catalogue, Timeline};
use crate::model::DAYS_PER_YEAR;
use crate::model::digits::{count, percent};
use std::collections::BTreeMap;

pub(super) fn all(catalogue: &Catalogue, planned: &[Planned], settings: &Settings) -> Vec<String> {
    let some = |holds: &dyn Fn(&Planned) -> bool| several(planned.iter().filter(|item| holds(item)).count());
    let with_one_offs = |are_left_out: bool| {
        let found = catalogue.items.iter().zip(planned).filter(|(_, planned)| planned.one_offs > 0);
        several(found.filter(|(item, _)| settings.one_offs.leaves_out(item) == are_left_out).count())
    };
    let has_history = catalogue.timeline.is_some();
    let unplanned = some(&|item| item.refusal.is_some()).filter(|_| planned.iter().any(|item| item.refusal.is_none()));
    [
        catalogue.timeline.as_ref().and_then(short_history),
        (settings.forecast && !has_history).then(|| {
            "The table has no sales history, so nothing is forecast: demand is taken as it is given.".to_owned()
        }),
        some(&|item| !item.method.is_empty() && item.refusal.is_none() && item.review_days == 0.0).map(|items| {
            format!(
                "For {items} the plan assumes that stock is checked after every sale. If you order now and then, give \
                 the review interval, or the plan will fall short."
            )
        }),
        with_one_offs(false).map(|items| {
            format!("One-off orders raise the plan for {items}. Leave them out if they will not come again.")
        }),
        with_one_offs(true).map(|items| format!("One-off orders are left out for {items}.")),
        some(&|item| item.is_guessed).map(|items| {
            let scale = if settings.forecast {
                "scaled to the item’s demand"
            } else {
                "however much the item sells (the forecast option scales it)"
            };
            format!(
                "For {items} the variation of demand is a guess: the scenario’s, {scale}. Give a standard deviation or \
                 a sales history before trusting the safety stock."
            )
        }),
        some(&|item| item.is_below_target).map(|items| {
            format!(
                "The fill-rate target is shared across the catalogue, where the plan expects to serve {} of all units. \
                 It is below the target for {items} whose slow or uneven sales would take the most stock. You can \
                 hold each item to the target instead.",
                percent(overall_fill_rate(planned))
            )
        }),
        unplanned
            .zip(commonest_refusal(planned))
            .map(|(items, reason)| format!("There is no plan for {items}. The commonest reason: {reason}.")),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn overall_fill_rate(items: &[Planned]) -> f64 {
    let rates = items.iter().filter_map(|item| Some((item.line.per_year?, item.line.solution.as_ref()?.service)));
    let (served, all) =
        rates.fold((0.0, 0.0), |(served, all), (units, service)| (served + units * service.fill_rate, all + units));
    served / all
}

fn several(items: usize) -> Option<String> {
    (items > 0).then(|| count(items as f64, "item"))
}

fn short_history(timeline: &Timeline) -> Option<String> {
    let periods = timeline.names.len();
    ((periods as f64) < timeline.period.per_year()).then(|| {
        let days = (periods as f64 * DAYS_PER_YEAR / timeline.period.per_year()).round();
        format!(
            "The history covers only {}, too little to stand for a year: a busy or a quiet season in it is taken for \
             the usual level. Plan again as sales come in.",
            if days < 56.0 { count(days, "day") } else { count((days / 7.0).round(), "week") }
        )
    })
}

/// Without a closing full stop.
pub(super) fn commonest_refusal(items: &[Planned]) -> Option<&str> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for reason in items.iter().filter_map(|item| item.refusal.as_deref()) {
        *counts.entry(reason).or_default() += 1;
    }
    counts.into_iter().rev().max_by_key(|(_, count)| *count).map(|(reason, _)| reason.trim_end_matches('.'))
}
