//! No finite input panics, hangs or gives NaN.

use super::random::scenario;
use crate::fuzz::rounds;
use crate::random::Random;
use lotwise::format::sentence::sentence;
use lotwise::model::{Field, Note};
use lotwise::solve::assess;
use lotwise::{Proposal, Scenario, Solution, evaluate, solve, write_scenario};

fn assert_sound(scenario: &Scenario, solution: Solution) {
    let words = sentence(scenario, &solution, "$").concat();
    let it = assess(scenario, solution);
    let text = format!("{it:?} {words} {:?}", it.messages("$"));
    assert!(!text.contains("NaN") && !text.contains("inf"), "{text}\n{}", write_scenario(scenario));
    let shares = [it.service.fill_rate, it.service.cycle_service, it.backorder_fraction];
    assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)), "{text}\n{}", write_scenario(scenario));
}

#[test]
fn every_volume_has_an_answer() {
    let mut random = Random::new(114);
    for _ in 0..rounds(600) {
        let scenario = scenario(&mut random, 0.1, 1e9);
        match solve(&scenario) {
            Ok(best) => {
                assert!(!best.notes.contains(&Note::SearchCutShort), "{}", write_scenario(&scenario));
                assert_sound(&scenario, best);
            }
            Err(problems) => assert_eq!(problems.0[0].path, "shelf.life_days", "{}", write_scenario(&scenario)),
        }
    }
}

#[test]
fn any_finite_input_is_answered_or_refused() {
    let (mut random, mut answered) = (Random::new(115), 0);
    for _ in 0..rounds(800) {
        let mut scenario = scenario(&mut random, 0.1, 1e9);
        let fields: Vec<Field> = scenario.fields().collect();
        for _ in 0..=random.below(5) {
            let any = random.size(1e-18, 1e18);
            let value =
                random.pick(&[any, any, any, 0.0, 0.0, 1.0, 1e-18, 1e18, 36_400.0, 1.0 - 1e-15, f64::MAX, -1.0]);
            let among = if random.chance(0.2) { &fields[fields.len() - 2..] } else { &fields[..] };
            scenario = scenario.with(random.pick(among), value).unwrap_or(scenario);
        }
        let unshelved = scenario.with_shelf(None).ok();
        for scenario in [Some(scenario), unshelved].into_iter().flatten() {
            let Ok(best) = solve(&scenario) else { continue };
            answered += 1;
            assert_sound(&scenario, best);
            let proposal = Proposal {
                order_quantity: Some(random.size(1e-3, 1e18).ceil()),
                reorder_point: Some(random.size(1e-3, 1e18).round() - 5.0),
                ..Proposal::default()
            };
            evaluate(&scenario, &proposal).into_iter().for_each(|priced| assert_sound(&scenario, priced));
        }
    }
    assert!(answered > rounds(1000), "{answered}");
}
