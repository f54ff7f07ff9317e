//! One scenario solved many times, with some inputs given as columns.

use super::sweep::varied_field;
use crate::model::digits::excerpt;
use crate::model::{Policy, Problems, Scenario};
use crate::solve::optimum;

pub const MOST_BATCH_ROWS: usize = 10_000_000;
pub const BATCH_COLUMNS: [&str; 6] = {
    let [quantity, reorder_point, safety_factor, lead_time, shipments] = Policy::COLUMNS;
    [quantity, reorder_point, safety_factor, lead_time, shipments, "total_cost"]
};

/// Each column is a field's path with a value for every row. The results are in the order of [`BATCH_COLUMNS`]. The
/// first row with no answer stops the batch.
pub fn solve_batch(scenario: &Scenario, columns: &[(String, Vec<f64>)]) -> Result<[Vec<f64>; 6], Problems> {
    let rows = columns.first().map_or(0, |(_, values)| values.len());
    let (mut fields, mut problems) = (Vec::new(), Problems::default());
    for (path, values) in columns {
        match varied_field(scenario, path) {
            Err(message) => problems.add(&excerpt(path), message),
            Ok(_) if values.len() != rows || rows > MOST_BATCH_ROWS => {
                problems.add(path, "Give every column the same length, of at most 10,000,000.")
            }
            Ok(field) => fields.push((field, values)),
        }
    }
    problems.into_result()?;
    // A duration that moves with another needs no column of its own.
    for (field, values) in fields.clone() {
        let partner = scenario.moving(field, 0.0).nth(1).map(|(partner, _)| partner);
        let partner = partner.filter(|partner| fields.iter().all(|(other, _)| other != partner));
        fields.extend(partner.map(|partner| (partner, values)));
    }
    let (mut results, mut changed) = ([(); 6].map(|()| Vec::with_capacity(rows)), scenario.clone());
    for row in 0..rows {
        let checked = changed.set(fields.iter().map(|(field, values)| (*field, values[row])));
        let best = checked.and_then(|()| optimum(&changed)).map_err(|mut problems| {
            problems.0.iter_mut().for_each(|problem| problem.message = format!("At index {row}: {}", problem.message));
            problems
        })?;
        let values = best.policy.columns().into_iter().chain([best.cost.total]);
        results.iter_mut().zip(values).for_each(|(column, value)| column.push(value));
    }
    Ok(results)
}
