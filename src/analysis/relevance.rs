//! Which parts of the model mean something in a scenario, so that the rest need not be shown.

use crate::model::{Backorders, Field, Inputs, Scenario, Term};

/// Whether any interest is earned or paid, or payment is put off.
pub fn has_credit(inputs: &Inputs) -> bool {
    inputs.credit.period_years > 0.0 || inputs.credit.pay_rate > 0.0
}

pub fn can_shorten(inputs: &Inputs) -> bool {
    inputs.lead_time.minimum_days() < inputs.lead_time.normal_days()
}

pub fn loses_sales(inputs: &Inputs) -> bool {
    inputs.backorders != Backorders::default()
}

/// Whether holding is given as money a unit, as in a textbook: with a price of 1, the holding rate is that amount.
pub fn is_held_by_the_unit(inputs: &Inputs) -> bool {
    inputs.retailer.unit_cost == 1.0 && !has_credit(inputs)
}

/// False for a term that these inputs keep at 0 under every policy.
pub fn has_term(scenario: &Scenario, term: &Term) -> bool {
    let (retailer, credit) = (scenario.retailer, scenario.credit);
    term.applies(scenario)
        && match term.key {
            "crashing" => can_shorten(scenario),
            "shortage" => retailer.shortage_cost > 0.0 || (loses_sales(scenario) && retailer.lost_sale_cost > 0.0),
            "interest_paid" => credit.pay_rate > 0.0,
            "interest_earned" => credit.period_years * credit.earn_rate > 0.0,
            "credit" => credit.period_years > 0.0,
            _ => true,
        }
}

/// False for an input that belongs to a part of the model which the scenario does not use.
pub fn has_input(scenario: &Scenario, field: Field) -> bool {
    match field.parameter.path {
        "limits.shipments" | "credit.manufacturer_rate" if scenario.manufacturer.is_none() => false,
        "retailer.unit_cost" => !is_held_by_the_unit(scenario),
        "retailer.lost_sale_cost" => loses_sales(scenario),
        "backorders.fraction" => loses_sales(scenario) || scenario.retailer.lost_sale_cost > 0.0,
        "retailer.selling_price" => has_credit(scenario),
        "lead_time.components.#.minimum_days"
        | "lead_time.components.#.crash_cost_per_day"
        | "limits.lead_time_days" => can_shorten(scenario),
        path if path.starts_with("credit.") => has_credit(scenario),
        _ => true,
    }
}
