//! Setting a result on a shelf: its figures there, and the notes that only a shelf can give.

use super::notes::binds;
use super::optimum;
use super::overstated::{erratic_lead_time, overstatement};
use crate::model::{Assessment, Exposure, Limit, Note, Scenario, ShelfNote, Solution, shelf_figures};

/// The shares of demand lost, and of purchases wasted, that get a note.
const MANY_LOST: f64 = 0.1;
const LEAST_WASTE: f64 = 0.005;

/// Adds the shelf's figures and notes to what [`crate::solve()`], [`optimum`] or [`crate::evaluate`] gave for `scenario`.
///
/// ```
/// let scenario = lotwise::read_scenario(br#"{
///     "demand": { "per_year": 50.5, "sd_per_week": 4.34, "distribution": "gamma" },
///     "retailer": { "order_cost": 12.9, "unit_cost": 36.3, "holding_rate": 0.25, "shortage_cost": 0 },
///     "lead_time": { "components": [{ "normal_days": 7, "minimum_days": 7, "crash_cost_per_day": 0 }] },
///     "limits": { "fill_rate": 0.95 }
/// }"#)?;
/// let on_paper = lotwise::assess(&scenario, lotwise::solve(&scenario)?);
/// assert_eq!(on_paper.shelf_notes[0].code(), "service_overstated");
///
/// let mended = scenario.with_shelf(on_paper.shelf_notes[0].cure())?;
/// let on_shelf = lotwise::assess(&mended, lotwise::solve(&mended)?);
/// assert!(on_shelf.service.fill_rate >= 0.95 && on_shelf.shelf_notes.is_empty());
/// # Ok::<(), lotwise::Problems>(())
/// ```
pub fn assess(scenario: &Scenario, solution: Solution) -> Assessment {
    let mut shelf_notes = Vec::from_iter(overstatement(scenario, &solution));
    shelf_notes.extend(erratic_lead_time(scenario, &solution));
    add_life_notes(scenario, &solution, &mut shelf_notes);
    shelf_notes.extend(expiry(scenario, &solution));
    let lost = (1.0 - solution.service.fill_rate) * (1.0 - solution.backorder_fraction);
    shelf_notes.extend((scenario.shelf().is_some() && lost > MANY_LOST).then_some(ShelfNote::ManySalesLost));
    Assessment { shelf: shelf_figures(scenario, &solution.policy), solution, shelf_notes }
}

/// A unit expires if its customer comes over `L` and the life after it was ordered. Those are the units that would be
/// on the shelf in time with a lead time of that length.
fn expiry(scenario: &Scenario, Solution { policy, .. }: &Solution) -> Option<ShelfNote> {
    let shelf = scenario.shelf().filter(|_| scenario.family().is_some())?;
    let exposure = Exposure::new(scenario, shelf, policy.lead_time_days + shelf.life_days?);
    let share = 1.0 - exposure.levels(policy.reorder_point, policy.order_quantity).unfilled;
    let cost_per_year = share * scenario.demand.per_year * scenario.retailer.unit_cost;
    (share >= LEAST_WASTE).then_some(ShelfNote::StockExpires { share, cost_per_year })
}

fn add_life_notes(scenario: &Scenario, solution: &Solution, notes: &mut Vec<ShelfNote>) {
    let (policy, service) = (&solution.policy, &solution.service);
    let Some(most) = scenario.most_position(policy.lead_time_days) else { return };
    if !scenario.sells_in_time(policy) {
        return notes.push(ShelfNote::LifeExceeded { most });
    }
    for (limit, reached) in [(Limit::FillRate, service.fill_rate), (Limit::CycleService, service.cycle_service)] {
        // A policy that was given, rather than found, has its own note for a missed target.
        if limit.is_broken(&scenario.limits, policy, service) && !solution.notes.contains(&Note::LimitBroken { limit })
        {
            notes.push(ShelfNote::LifeBeatsTarget { limit, reached });
        }
    }
    let room = most - policy.reorder_point - policy.order_quantity;
    if room <= 0.01 * most + scenario.lot_step().unwrap_or(0.0)
        && !notes.iter().any(|note| matches!(note, ShelfNote::LifeBeatsTarget { .. }))
    {
        let keeps = scenario.with_shelf(scenario.shelf().map(|shelf| shelf.keeping(None)));
        let freer = keeps.and_then(|keeps| optimum(&keeps)).ok().filter(|freer| !scenario.sells_in_time(&freer.policy));
        let saving = freer.map(|freer| solution.cost.total - freer.cost.total);
        let saving = saving.filter(|&saving| binds(scenario, solution, saving));
        notes.extend(saving.map(|cost_per_year| ShelfNote::LifeBinds { cost_per_year }));
    }
}
