//! Seeded fuzzing. `LOTWISE_FUZZ=100` runs a hundred times as many rounds.

use super::{plan, settings, sold, weekly};
use crate::fuzz::rounds;
use crate::random::Random;
use crate::support::{assert_near, changed, paper, shop};
use lotwise::Scenario;
use lotwise::model::Shelf;

/// Of any size, with holes, returns, spikes and silent spells.
fn history(random: &mut Random, periods: usize) -> Vec<f64> {
    let (size, is_whole) = (random.size(1e-3, 1e9), random.chance(0.5));
    let [zeros, holes, returns, spikes] = [0.99, 0.6, 0.2, 0.05].map(|most| random.pick(&[0.0, 0.0, 0.3 * most, most]));
    let (noise, silent) = (random.pick(&[1.0, 1.2, 10.0]), random.below(periods)..random.below(periods + 1));
    let sold = |period: usize| match size * random.size(1.0, noise) {
        _ if random.chance(holes) => f64::NAN,
        _ if random.chance(zeros) || silent.contains(&period) => 0.0,
        units if random.chance(returns) => -units,
        units if random.chance(spikes) => units * 1e4,
        units if is_whole => units.ceil(),
        units => units,
    };
    (0..periods).map(sold).collect()
}

fn scenario(random: &mut Random) -> Scenario {
    let (lead, pack) = (random.pick(&[0.0, 1.0, 14.0, 45.0, 900.0]), random.pick(&[0.5, 1.0, 12.0]));
    let days = ["lead_time.components.0.normal_days", "lead_time.components.0.minimum_days"].map(|path| (path, lead));
    let scenario = match random.below(8) {
        0 => paper(),
        1 => shop(),
        2 => changed(&weekly(), &[("limits.pack_size", pack)]).unwrap(),
        3 => changed(&weekly(), &[("limits.cycle_service", 0.9), ("limits.fill_rate", 0.999)]).unwrap(),
        _ => changed(&weekly(), &days).unwrap(),
    };
    let shelf = Shelf::new(random.pick(&[0.0, 0.01, 7.0, 30.0, 500.0]), false);
    scenario.with_shelf(random.chance(0.8).then_some(shelf)).unwrap()
}

#[test]
fn any_history_gives_a_sound_forecast_plan_and_backtest() {
    for seed in 0..rounds(120) as u64 {
        let mut random = Random::new(seed);
        let period = random.pick(&["day", "week", "fortnight", "four_weeks", "month", "quarter", "year"]);
        let periods = random.size(3.0, if period == "day" { 800.0 } else { 160.0 }) as usize;
        let mut histories = vec![vec![5.0; periods]];
        histories.extend((0..random.below(4)).map(|_| history(&mut random, periods)));
        let (catalogue, mut settings) = (sold(period, &histories), settings(scenario(&mut random), true));
        settings.one_offs.are_left_out = random.chance(0.5);

        let is_amount = |value: f64| value.is_finite() && value >= 0.0;
        for (item, planned) in catalogue.items.iter().zip(plan(&catalogue, &settings).items) {
            let line = &planned.line;
            let figures = [line.per_year, line.sd_per_week, planned.year_ahead];
            assert!(figures.iter().all(|figure| figure.is_some_and(is_amount)), "seed {seed}: {planned:?}");
            assert!(line.solution.is_some() || line.note.contains("no demand"), "seed {seed}: {planned:?}");
            for band in catalogue.outlook(item, &settings).coming {
                let ends = [0.0, band.low, band.mean, band.high, f64::MAX];
                assert!(ends.is_sorted(), "seed {seed}: {band:?}");
            }
        }
        if seed % 3 == 0 && catalogue.timeline.as_ref().unwrap().names.len() >= 9 {
            let backtest = catalogue.backtest(&settings, &mut |_| {}).unwrap();
            for it in backtest.items.iter().flat_map(|item| [item.plan, item.textbook]) {
                let shares = [it.fill_rate, it.promised_fill_rate].map(|share| share.unwrap_or(0.0));
                assert!(shares.iter().all(|share| (0.0..=1.0 + 1e-9).contains(share)), "seed {seed}: {it:?}");
                assert!([it.demand, it.stock, it.orders].into_iter().all(is_amount), "seed {seed}: {it:?}");
            }
        }
    }
}

#[test]
fn a_forecast_does_not_depend_on_the_unit_of_sales() {
    for seed in 0..rounds(40) as u64 {
        let mut random = Random::new(seed);
        let sales: Vec<f64> = history(&mut random, 70).iter().map(|units| units * 0.123_456_789).collect();
        let smaller = sales.iter().map(|units| units / 64.0).collect();
        let items = plan(&sold("month", &[vec![5.0; 70], sales, smaller]), &settings(weekly(), true)).items;
        let [one, other] = [&items[1].line, &items[2].line];
        for (one, other) in [(one.per_year, other.per_year), (one.sd_per_week, other.sd_per_week)] {
            assert_near(one.unwrap(), 64.0 * other.unwrap(), 1e-6 * one.unwrap());
        }
    }
}
