//! A policy as a program or a person gives it.

use super::draft::Draft;
use super::entries::unknown_key;
use super::tree::Tree;
use crate::model::digits::excerpt;
use crate::model::{Policy, Problems, Proposal, Scenario};

const KEYS: [&str; 5] = ["order_quantity", "safety_factor", "reorder_point", "lead_time_days", "shipments"];

/// Reads an object with the keys of a result's `policy`.
pub fn proposal_from_tree(tree: &Tree) -> Result<Proposal, Problems> {
    let Tree::Object(members) = tree else {
        return Err(Problems::one(
            "policy",
            format!("This is {}. Give an object with order_quantity and reorder_point.", tree.kind()),
        ));
    };
    let (mut values, mut problems) = ([None; 5], Problems::default());
    for (key, value) in members {
        let path = format!("policy.{}", excerpt(key));
        match (KEYS.iter().position(|known| known == key), value) {
            (None, _) => problems.add(&path, unknown_key(key, &KEYS)),
            (Some(index), Tree::Number(value)) => values[index] = Some(*value),
            (Some(_), Tree::Null) => {}
            (Some(_), other) => problems.add(&path, format!("This is {}. Enter a number.", other.kind())),
        }
    }
    problems.into_result().map(|()| proposal(values))
}

fn proposal([order_quantity, safety_factor, reorder_point, lead_time_days, shipments]: [Option<f64>; 5]) -> Proposal {
    Proposal { order_quantity, safety_factor, reorder_point, lead_time_days, shipments }
}

/// The policy typed in the form, with `fallback` for whatever is left blank.
pub fn typed_policy(draft: &Draft, scenario: &Scenario, fallback: &Policy) -> Result<Policy, Problems> {
    let mut problems = Problems::default();
    let mut typed = |path: &str| {
        draft.number(path).unwrap_or_else(|message| {
            problems.add(path, message);
            None
        })
    };
    let proposal = Proposal {
        order_quantity: typed("policy.order_quantity"),
        safety_factor: None,
        reorder_point: typed("policy.reorder_point"),
        lead_time_days: typed("policy.lead_time_days"),
        shipments: scenario.manufacturer.and_then(|_| typed("policy.shipments")),
    };
    proposal.or(fallback).check_after(problems, scenario)
}
