//! Everything that can be wrong with a scenario's values.

use super::digits::{figure, plain};
use super::{
    COUNTS, CreditFormula, Field, Inputs, Limits, MOST_COMPONENTS, PARAMETERS, Problems, Shelf, as_whole, lead_time,
    whole_above, whole_below,
};

pub(super) fn check(inputs: &Inputs, shelf: Option<Shelf>, problems: &mut Problems) {
    if !(1..=MOST_COMPONENTS).contains(&inputs.lead_time.components.len()) {
        problems.add("lead_time.components", "Give from 1 to 1,000 components. For no lead time, give one of 0 days.");
    }
    // Values out of range become NaN, which no later comparison complains about a second time.
    let mut sound: Option<Inputs> = None;
    for parameter in PARAMETERS {
        for component in 0..parameter.count(inputs) {
            let field = Field { parameter, component };
            if let Some(value) = field.given(inputs)
                && !parameter.range.allows(value)
            {
                problems.add(&field.path(), parameter.range.refusal(value));
                field.set(sound.get_or_insert_with(|| inputs.clone()), f64::NAN);
            }
        }
    }
    check_shelf(shelf, problems);
    check_together(sound.as_ref().unwrap_or(inputs), shelf, problems);
}

pub(super) fn check_shelf(shelf: Option<Shelf>, problems: &mut Problems) {
    for field in Shelf::fields() {
        let range = field.parameter.range;
        if let Some(value) = shelf.and_then(|shelf| shelf.given(field)).filter(|&value| !range.allows(value)) {
            problems.add(field.parameter.path, range.refusal(value));
        }
    }
}

/// What can be wrong when each value is in its own range.
pub(super) fn check_together(inputs: &Inputs, shelf: Option<Shelf>, problems: &mut Problems) {
    let shelf = shelf.unwrap_or_default();
    check_manufacturer(inputs, problems);
    check_lead_time(inputs, problems);
    check_order_limits(&inputs.limits, shelf.counts, problems);
    check_minimum_exists(inputs, shelf, problems);
}

fn check_manufacturer(inputs: &Inputs, problems: &mut Problems) {
    let Some(maker) = inputs.manufacturer else {
        if inputs.limits.shipments.is_some_and(|shipments| shipments > 1.0) {
            problems.add(
                "limits.shipments",
                "Without a manufacturer each order is one shipment. Clear this, or add a manufacturer.",
            );
        }
        return;
    };
    if maker.production_per_year <= inputs.demand.per_year {
        let demand = figure(inputs.demand.per_year, 6);
        problems.add(
            "manufacturer.production_per_year",
            format!("Production must outpace demand. Enter more than {demand} a year, or lower the yearly demand."),
        );
    }
    if maker.setup_cost > 0.0 && inputs.limits.shipments.is_none() {
        for (path, value) in
            [("manufacturer.unit_cost", maker.unit_cost), ("manufacturer.holding_rate", maker.holding_rate)]
        {
            if value == 0.0 {
                problems.add(
                    path,
                    "If the manufacturer holds stock for nothing, a longer run is always cheaper and cost has no \
                     minimum. Enter more than 0, or fix the number of shipments.",
                );
            }
        }
    }
}

fn check_lead_time(inputs: &Inputs, problems: &mut Problems) {
    let lead_time = &inputs.lead_time;
    for (index, part) in lead_time.components.iter().enumerate() {
        if part.minimum_days > part.normal_days {
            problems.add(
                &format!("lead_time.components.{index}.minimum_days"),
                format!(
                    "The shortest duration is above the normal one. Enter {} days or fewer.",
                    plain(part.normal_days)
                ),
            );
        }
    }
    let (shortest, normal) = (lead_time.minimum_days(), lead_time.normal_days());
    let span = || format!("from {} to {} days", figure(shortest, 6), figure(normal, 6));
    match inputs.limits.lead_time_days {
        Some(days) if days.is_nan() => {}
        Some(days) if shortest <= normal && !lead_time.allows(days) => {
            problems.add(
                "limits.lead_time_days",
                format!("The components cannot give this. Enter {}, or clear it.", span()),
            );
        }
        Some(days) if inputs.limits.whole_units && as_whole(days).is_none() => problems.add(
            "limits.lead_time_days",
            "This conflicts with whole units (limits.whole_units). Enter a whole number of days, or turn whole units \
             off.",
        ),
        None if inputs.limits.whole_units && shortest <= normal && whole_above(shortest) > whole_below(normal) => {
            problems.add(
                "limits.whole_units",
                format!(
                    "The lead time (lead_time.components) runs {}, which holds no whole number. Round the durations, \
                     or turn whole units off.",
                    span()
                ),
            )
        }
        _ => {}
    }
}

fn check_order_limits(limits: &Limits, is_counted: bool, problems: &mut Problems) {
    let step = limits.step_if(is_counted);
    let whole = if is_counted { COUNTS } else { "limits.whole_units" };
    if step.is_none() && limits.pack_size.is_some_and(f64::is_finite) {
        problems.add(
            "limits.pack_size",
            format!(
                "No number of these packs up to 1,000 makes whole units ({whole}). Round the pack size, or turn whole \
                 units off."
            ),
        );
    }
    let Some(most) = limits.max_order else { return };
    let least = limits.min_order.unwrap_or(0.0);
    if least > most {
        problems.add(
            "limits.min_order",
            format!(
                "The minimum order is above the maximum order (limits.max_order) of {}. Lower one or raise the other.",
                plain(most)
            ),
        );
    } else if let Some(step) = step {
        let first = whole_above(least / step).max(1.0);
        if first > whole_below(most / step) {
            let source = if limits.pack_size.is_some() { "limits.pack_size" } else { whole };
            let floor = if first > 1.0 { "the minimum order (limits.min_order)" } else { "0" };
            problems.add(
                "limits.max_order",
                format!(
                    "No multiple of {} ({source}) lies between {floor} and this maximum. Raise it to {} or more.",
                    plain(step),
                    figure(first * step, 9)
                ),
            );
        }
    }
}

fn check_minimum_exists(inputs: &Inputs, shelf: Shelf, problems: &mut Problems) {
    if inputs.retailer.holding_rate == 0.0 && inputs.credit.pay_rate == 0.0 {
        problems.add(
            "retailer.holding_rate",
            "If stock costs nothing to hold, more is always better and cost has no minimum. Enter a rate above 0.",
        );
    }
    let limits = &inputs.limits;
    let order_has_floor = limits.order_step().is_some() || limits.min_order.is_some_and(|least| least != 0.0);
    if inputs.credit.formula == CreditFormula::Extended || order_has_floor || shelf.counts || shelf.review_days > 0.0 {
        return;
    }
    let setup =
        inputs.manufacturer.zip(limits.shipments).map_or(0.0, |(maker, shipments)| maker.setup_cost / shipments);
    let crashing =
        limits.lead_time_days.map_or(0.0, |days| lead_time::crash_cost(&inputs.lead_time.breakpoints(), days));
    if inputs.demand.per_year * (inputs.retailer.order_cost + crashing + setup) + inputs.credit_per_order() < 0.0 {
        problems.add(
            "credit.formula",
            "Interest earned outweighs interest paid and the cost of ordering, so the published formula can fall \
             without bound as orders shrink and has no minimum. Choose the extended formula.",
        );
    }
}
