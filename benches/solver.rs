//! Times the native solver on the items of the CSV file that it is given, and prints JSON. With a second file, of
//! policies for those items, it times the solver on a shelf instead. `make bench` runs it.

use lotwise::format::presets::{PAPER, SHOP};
use lotwise::model::{Distribution, Inputs};
use lotwise::solve::{paper, solve_and_effort};
use lotwise::{Problems, Proposal, Scenario, Shelf, assess, evaluate, optimum, solve, write_scenario};
use serde_json::{Value, json};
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

/// What a retailer's scenario may ask for besides its demand and review interval.
type Kind = (&'static str, fn(&mut Inputs), Option<f64>);

fn by_fill_rate(inputs: &mut Inputs) {
    (inputs.retailer.shortage_cost, inputs.limits.fill_rate) = (0.0, Some(0.95));
}

fn by_cycle_service(inputs: &mut Inputs) {
    (inputs.retailer.shortage_cost, inputs.limits.cycle_service) = (0.0, Some(0.95));
}

fn in_whole_units(inputs: &mut Inputs) {
    by_fill_rate(inputs);
    inputs.limits.whole_units = true;
}

/// The lead time of the paper's example, with its four corners.
fn crashing(inputs: &mut Inputs) -> &mut Inputs {
    inputs.lead_time = PAPER.scenario().map(|paper| paper.lead_time.clone()).unwrap_or_default();
    inputs
}

/// Crashing, lost sales, the published credit formula and a target.
fn the_papers_retailer(inputs: &mut Inputs) {
    *inputs = PAPER.scenario().map_or_else(|_| inputs.clone(), |paper| Inputs::clone(&paper));
    (inputs.manufacturer, inputs.limits.cycle_service) = (None, Some(0.9));
}

fn every_limit(inputs: &mut Inputs) {
    the_papers_retailer(inputs);
    (inputs.limits.fill_rate, inputs.limits.pack_size, inputs.limits.whole_units) = (Some(0.98), Some(6.0), true);
}

/// The last of each is a shelf life.
const KINDS: [Kind; 13] = [
    ("shortage cost", |_| {}, None),
    ("fill rate", by_fill_rate, None),
    ("cycle service", by_cycle_service, None),
    ("fill rate, packs", |inputs| (inputs.limits.fill_rate, inputs.limits.pack_size) = (Some(0.99), Some(6.0)), None),
    ("fill rate, shelf life", by_fill_rate, Some(45.0)),
    ("crashing", |inputs| _ = crashing(inputs), None),
    ("crashing, fill rate", |inputs| by_fill_rate(crashing(inputs)), None),
    ("crashing, cycle service", |inputs| by_cycle_service(crashing(inputs)), None),
    ("crashing, fill rate, shortage cost", |inputs| crashing(inputs).limits.fill_rate = Some(0.99), None),
    ("crashing, fill rate, shelf life", |inputs| by_fill_rate(crashing(inputs)), Some(45.0)),
    ("crashing, fill rate, whole units", |inputs| in_whole_units(crashing(inputs)), None),
    ("the paper's retailer, cycle service, shelf life", the_papers_retailer, Some(90.0)),
    ("the paper's retailer, every limit at once", every_limit, Some(90.0)),
];

/// Every demand from 0.1 to 1e9 a year, steady to very lumpy, in each demand model and at four review intervals.
fn every_demand(base: &Scenario, life_days: Option<f64>) -> Result<Vec<Scenario>, Problems> {
    let mut scenarios = Vec::new();
    for per_year in (-2..=18).map(|power| 10_f64.powf(f64::from(power) / 2.0)) {
        let weekly = per_year / 52.0;
        for sd in [weekly.sqrt(), (8.0 * weekly).sqrt(), (500.0 * weekly).sqrt(), 0.3 * weekly, 3.0 * weekly] {
            let item = base.edit(|inputs| (inputs.demand.per_year, inputs.demand.sd_per_week) = (per_year, sd))?;
            for (distribution, counts) in
                [(Distribution::Normal, false), (Distribution::Gamma, false), (Distribution::Gamma, true)]
            {
                for review_days in [0.0, 1.0, 7.0, 30.0] {
                    scenarios.push(
                        item.assuming(distribution)
                            .with_shelf(Some(Shelf::new(review_days, counts).keeping(life_days)))?,
                    );
                }
            }
        }
    }
    // A slow mover may not sell one pack within its life.
    let spoils = |it: &Scenario| optimum(it).is_err_and(|problems| problems.about("shelf.life_days").is_some());
    scenarios.retain(|it| it.limits.pack_size.is_none() || !spoils(it));
    Ok(scenarios)
}

/// The median and the slowest solve with all its notes, and the slowest without them. Each is the quickest of a few, as
/// a busy machine only adds time.
fn spread_of(scenarios: &[Scenario]) -> Result<Value, Problems> {
    let mut times = vec![[f64::INFINITY; 2]; scenarios.len()];
    for _ in 0..5 {
        for (scenario, [whole, bare]) in scenarios.iter().zip(&mut times) {
            let start = Instant::now();
            black_box(optimum(scenario)?);
            let between = Instant::now();
            black_box(assess(scenario, solve(scenario)?));
            (*whole, *bare) = (whole.min(between.elapsed().as_secs_f64()), bare.min((between - start).as_secs_f64()));
        }
    }
    let bare = times.iter().map(|[_, bare]| *bare).fold(0.0, f64::max);
    let mut ranked: Vec<_> = times.into_iter().map(|[whole, _]| whole).zip(scenarios).collect();
    ranked.sort_by(|one, other| one.0.total_cmp(&other.0));
    let (median, (slowest, scenario)) = (ranked[ranked.len() / 2].0, ranked[ranked.len() - 1]);
    Ok(json!({ "median": median, "slowest": slowest, "bare": bare, "scenario": write_scenario(scenario) }))
}

/// `policies` has a reorder point and an order quantity for each item.
fn on_a_shelf(shop: &Scenario, items: &[Item], policies: &[[f64; 2]]) -> Result<Value, Problems> {
    let counted = shop.with_shelf(Some(Shelf::new(0.0, true)))?;
    let holding_and_ordering = |(item, &[reorder_point, quantity]): (&Item, &[f64; 2])| {
        let proposal =
            Proposal { order_quantity: Some(quantity), reorder_point: Some(reorder_point), ..Proposal::default() };
        let terms = evaluate(&scenario_of(&counted, item)?, &proposal)?.cost.terms;
        Ok(terms.ordering + terms.cycle_stock + terms.safety_stock)
    };
    let spread = |(name, change, life): Kind| Ok(json!([name, spread_of(&every_demand(&shop.edit(change)?, life)?)?]));
    Ok(json!({
        "seconds": seconds_each(items.len(), |index| scenario_of(&counted, &items[index]).and_then(|item| solve(&item))),
        "costs": items.iter().zip(policies).map(holding_and_ordering).collect::<Result<Vec<_>, Problems>>()?,
        "kinds": KINDS.into_iter().map(spread).collect::<Result<Vec<_>, Problems>>()?,
    }))
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("give a file of items, or run `make bench`")?;
    let items: Vec<Item> = csv::Reader::from_path(path)?.deserialize().collect::<Result<_, _>>()?;
    let (shop, example) = (SHOP.scenario()?, PAPER.scenario()?);
    // Cargo adds `--bench`.
    if let Some(path) = std::env::args().nth(2).filter(|path| !path.starts_with("--")) {
        let policies: Vec<[f64; 2]> = serde_json::from_slice(&std::fs::read(path)?)?;
        println!("{}", on_a_shelf(&shop, &items, &policies)?);
        return Ok(());
    }
    let scenarios: Vec<Scenario> = items.iter().map(|item| scenario_of(&shop, item)).collect::<Result<_, _>>()?;
    let solved: Vec<_> = scenarios.iter().map(solve_and_effort).collect::<Result<_, _>>()?;
    let (demand, algorithm, (best, effort)) =
        (shop.demand_over(14.0), paper::run(&example, false)?, solve_and_effort(&example)?);
    let report = json!({
        "checkAndSolve": seconds_each(items.len(), |index| scenario_of(&shop, &items[index]).and_then(|scenario| solve(&scenario))),
        "solve": seconds_each(items.len(), |index| solve(&scenarios[index])),
        "solveAndAssess": seconds_each(items.len(), |index| solve(&scenarios[index]).map(|best| assess(&scenarios[index], best))),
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
