//! Times the native solver on the items of the CSV file that it is given, and prints JSON. `make bench` runs it.

use lotwise::format::presets::{PAPER, SHOP};
use lotwise::solve::{paper, solve_and_effort};
use lotwise::{Problems, Scenario, optimum, solve};
use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 7;

/// Its code, yearly demand, weekly variation, order cost, unit cost, shortage cost and lead time in days.
type Item = (String, f64, f64, f64, f64, f64, f64);

/// The median over the rounds of the seconds that one call takes.
fn seconds_each<T>(calls: usize, call: impl Fn(usize) -> T) -> f64 {
    let mut rounds = [0.0; ROUNDS].map(|_| {
        let start = Instant::now();
        (0..calls).for_each(|index| drop(black_box(call(black_box(index)))));
        start.elapsed().as_secs_f64() / calls as f64
    });
    rounds.sort_by(f64::total_cmp);
    rounds[ROUNDS / 2]
}

fn scenario_of(shop: &Scenario, item: &Item) -> Result<Scenario, Problems> {
    shop.edit(|inputs| {
        (inputs.demand.per_year, inputs.demand.sd_per_week) = (item.1, item.2);
        (inputs.retailer.order_cost, inputs.retailer.unit_cost, inputs.retailer.shortage_cost) =
            (item.3, item.4, item.5);
        inputs
            .lead_time
            .components
            .iter_mut()
            .for_each(|part| (part.normal_days, part.minimum_days) = (item.6, item.6));
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("give a file of items, or run `make bench`")?;
    let items: Vec<Item> = csv::Reader::from_path(path)?.deserialize().collect::<Result<_, _>>()?;
    let (shop, example) = (SHOP.scenario()?, PAPER.scenario()?);
    let scenarios: Vec<Scenario> = items.iter().map(|item| scenario_of(&shop, item)).collect::<Result<_, _>>()?;
    let solved: Vec<_> = scenarios.iter().map(solve_and_effort).collect::<Result<_, _>>()?;
    let (demand, algorithm, (best, effort)) =
        (shop.demand_over(14.0), paper::run(&example, false)?, solve_and_effort(&example)?);
    let report = serde_json::json!({
        "checkAndSolve": seconds_each(items.len(), |index| scenario_of(&shop, &items[index]).and_then(|scenario| solve(&scenario))),
        "optimum": seconds_each(items.len(), |index| optimum(&scenarios[index])),
        "evaluations": solved.iter().map(|(_, effort)| f64::from(*effort)).sum::<f64>() / items.len() as f64,
        "loss": seconds_each(1_000_000, |index| demand.tail(index as f64 * 3e-6)),
        "answers": solved.iter().map(|(it, _)| [it.policy.reorder_point, it.policy.order_quantity, it.cost.total]).collect::<Vec<_>>(),
        "example": { "seconds": seconds_each(20_000, |_| optimum(black_box(&example))), "evaluations": effort, "cost": best.cost.total },
        "algorithm": {
            "seconds": seconds_each(20_000, |_| paper::run(black_box(&example), false)),
            "evaluations": algorithm.evaluations,
            "cost": algorithm.solution.cost.total,
        },
    });
    println!("{report}");
    Ok(())
}
