//! Notes that only a shelf can give, and advice that must agree with the numbers beside it.

use super::figures::{item, priced};
use crate::support::{assert_near, cases, changed, fixture, paper, paths, scenario, shop};
use lotwise::model::{Assessment, Backorders, Distribution, Limit, Note, Overstatement, Shelf, ShelfNote};
use lotwise::{Scenario, assess, read_scenario, solve};

pub fn case(name: &str) -> Scenario {
    read_scenario(&fixture(&format!("cases/{name}.json"))).unwrap()
}

fn assessed(scenario: &Scenario) -> Assessment {
    assess(scenario, solve(scenario).unwrap())
}

fn overstated(scenario: &Scenario) -> (f64, Overstatement, Shelf) {
    let notes = assessed(scenario).shelf_notes;
    let [ShelfNote::ServiceOverstated { likely, cause, mended, .. }] = notes[..] else { panic!("{notes:?}") };
    (likely, cause, mended.unwrap())
}

#[test]
fn an_overstated_service_gets_its_likelier_figure_and_a_cure() {
    let weekly = Overstatement::Checks { review_days: 7.0 };
    let lumpy_if_normal = case("lumpy-item").assuming(Distribution::Normal);
    for (scenario, likely, cause) in [
        (case("lumpy-item"), 0.56..0.64, Overstatement::LargeSales),
        (lumpy_if_normal, 0.5..0.8, Overstatement::LargeSales),
        (case("lumpy-item-distribution-free"), 0.66..0.74, Overstatement::BeyondBound),
        (case("fast-item"), 0.39..0.43, weekly),
    ] {
        let (fill_rate, found, mended) = overstated(&scenario);
        assert!(likely.contains(&fill_rate) && found == cause, "{fill_rate} {found:?}");
        let cured = assessed(&scenario.with_shelf(Some(mended)).unwrap());
        assert!(cured.shelf_notes.is_empty() && cured.service.fill_rate >= 0.95, "{cured:?}");
    }
}

#[test]
fn the_bound_can_be_beaten_on_a_shelf_too() {
    let scenario = case("lumpy-item-distribution-free").with_shelf(Some(Shelf::new(1.0, false))).unwrap();
    let (_, cause, mended) = overstated(&scenario);
    assert_eq!((cause, mended), (Overstatement::BeyondBound, Shelf::new(1.0, true)));
}

#[test]
fn a_cycle_service_target_can_be_overstated_alone() {
    let changes = [("demand.sd_per_week", 14.0), ("retailer.order_cost", 2500.0), ("limits.cycle_service", 0.8)];
    let scenario = changed(&shop(), &changes).unwrap();
    let message = assessed(&scenario).messages("").remove(0);
    assert!(message.contains("cycle service would be about 7"), "{message}");
}

#[test]
fn it_does_not_cry_wolf() {
    for scenario in [paper(), paper().assuming(Distribution::DistributionFree), shop(), case("steady-item")] {
        assert_eq!(assessed(&scenario).messages(""), [""; 0], "{:?}", scenario.name);
    }
    for case in cases("shelf") {
        assert_eq!(assessed(&scenario(&case["scenario"])).shelf_notes, [], "{case}");
    }
}

#[test]
fn a_target_silences_advice_about_the_shortage_cost() {
    let on_credit = changed(&paper(), &[("retailer.shortage_cost", 0.0), ("limits.fill_rate", 0.99)]).unwrap();
    assert!(solve(&on_credit).unwrap().notes.iter().all(|note| note.code() != "backorder_earns"));
    let careless = changed(&item(20.0, 1.0, 14.0, Shelf::new(7.0, true)), &[("retailer.shortage_cost", 0.0)]).unwrap();
    assert_eq!(solve(&careless).unwrap().notes[0].code(), "no_safety_stock");
}

fn perishable(life_days: f64) -> Scenario {
    let shelf = Shelf::new(7.0, true).keeping(Some(life_days));
    changed(&item(364.0, 4.0, 3.0, shelf), &[("limits.fill_rate", 0.99)]).unwrap()
}

#[test]
fn a_shelf_life_caps_the_position_and_is_priced() {
    let (free, capped) = (assessed(&perishable(1000.0)), assessed(&perishable(40.0)));
    assert_eq!(free.shelf_notes, []);
    assert_eq!(capped.policy.reorder_point + capped.policy.order_quantity, 43.0);
    assert_eq!(capped.shelf_notes[0], ShelfNote::LifeBinds { cost_per_year: capped.cost.total - free.cost.total });
    assert!(capped.service.fill_rate >= 0.99);
    assert_eq!(priced(&perishable(40.0), 30.0, 14.0).shelf_notes[0], ShelfNote::LifeExceeded { most: 43.0 });
}

#[test]
fn a_shelf_life_wins_over_a_target() {
    let best = assessed(&perishable(10.0));
    assert_eq!((best.policy.reorder_point, best.policy.order_quantity), (12.0, 1.0));
    assert_eq!(
        best.shelf_notes[0],
        ShelfNote::LifeBeatsTarget { limit: Limit::FillRate, reached: best.service.fill_rate }
    );
    assert!(best.notes.is_empty(), "{best:?}");
}

#[test]
fn of_two_targets_the_one_in_the_way_is_priced() {
    for (fill, cycle, harder) in [(0.99, 0.6, Limit::FillRate), (0.7, 0.98, Limit::CycleService)] {
        for life_days in [25.0, 30.0, 40.0, 1000.0] {
            let targets =
                [("limits.fill_rate", fill), ("limits.cycle_service", cycle), ("retailer.shortage_cost", 0.0)];
            let scenario = changed(&perishable(life_days), &targets).unwrap();
            let freer = scenario.edit(|inputs| inputs.limits = harder.lifted(inputs.limits)).unwrap();
            let best = solve(&scenario).unwrap();
            let [Note::LimitBinds { limit, cost_per_year: Some(cost) }] = best.notes[..] else { panic!("{best:?}") };
            assert_eq!(limit, harder);
            assert_near(cost, best.cost.total - solve(&freer).unwrap().cost.total, 1e-6);
        }
    }
}

#[test]
fn what_would_expire_is_told() {
    // Topped up to two each day, a unit expires if fewer than two customers come in 30 to 31 days. That is the mean of
    // (1 + μ)·exp(−μ) for μ from 3 to 3.1.
    let scenario = item(36.4, 0.0, 10.0, Shelf::new(1.0, true).keeping(Some(20.0)));
    let notes = priced(&scenario, 1.0, 1.0).shelf_notes;
    let [.., ShelfNote::StockExpires { share, cost_per_year }] = notes[..] else { panic!("{notes:?}") };
    assert_near(share, (5.0 * (-3.0_f64).exp() - 5.1 * (-3.1_f64).exp()) / 0.1, 1e-9);
    assert_near(cost_per_year, share * 36.4 * scenario.retailer.unit_cost, 1e-9);
}

#[test]
fn figures_with_many_lost_sales_are_called_rough() {
    let waiting = item(364.0, 4.0, 14.0, Shelf::new(7.0, true));
    let leaving = waiting.edit(|inputs| inputs.backorders = Backorders::Fixed { fraction: 0.0 }).unwrap();
    assert_eq!(priced(&leaving, 10.0, 10.0).shelf_notes, [ShelfNote::ManySalesLost]);
    assert_eq!([priced(&leaving, 30.0, 30.0).shelf_notes, priced(&waiting, 10.0, 10.0).shelf_notes], [[], []]);
}

#[test]
fn a_life_with_no_room_for_one_pack_is_refused() {
    let refusal = solve(&changed(&perishable(10.0), &[("limits.pack_size", 24.0)]).unwrap()).unwrap_err();
    assert_eq!(paths(&refusal), ["shelf.life_days"]);
    assert!(refusal.0[0].message.contains("Only 13 units"), "{refusal}");
}

#[test]
fn an_erratic_lead_time_is_not_trusted() {
    let scenario = item(12_000.0, 12.0, 1.0, Shelf::new(1.0, false)).assuming(Distribution::Gamma);
    let notes = priced(&changed(&scenario, &[("lead_time.sd_days", 2.4)]).unwrap(), 50.0, 186.0).shelf_notes;
    let [ShelfNote::ErraticLeadTime { at_most }] = notes[..] else { panic!("{notes:?}") };
    // 211 units last 6.4 days, and a gamma lead time of mean 1 and deviation 2.4 is longer about 4% of the time.
    assert_near(at_most, 0.96, 0.01);
}
