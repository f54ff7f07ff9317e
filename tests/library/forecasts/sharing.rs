//! A fill-rate target, met across the catalogue or by each item.

use super::{assert_within, mixed_shop, plan, settings, sold, weekly};
use lotwise::catalogue::plan::{Plan, Planned};
use lotwise::format::table::Role;
use lotwise::model::Field;
use lotwise::model::digits::percent;

fn fill_rate(item: &Planned) -> f64 {
    item.line.solution.as_ref().unwrap().service.fill_rate
}

fn overall(plan: &Plan) -> f64 {
    let rate = |item: &Planned| item.line.per_year.unwrap();
    plan.items.iter().map(|item| rate(item) * fill_rate(item)).sum::<f64>() / plan.items.iter().map(rate).sum::<f64>()
}

#[test]
fn the_catalogue_meets_the_target_with_less_stock_than_each_item_would_need() {
    // The larger catalogue is priced on a sample, and planned on several threads.
    for (items, tolerance) in [(40, 0.001), (600, 0.004)] {
        let (catalogue, mut settings) = (sold("week", &mixed_shop(1, items)), settings(weekly(), true));
        let shared = plan(&catalogue, &settings);
        assert_within(overall(&shared), 0.95 - tolerance, 0.955);
        for (place, item) in shared.items.iter().enumerate() {
            assert!(
                place % 4 > 0 || item.year_ahead < Some(260.0) || fill_rate(item) >= 0.95 - 1e-9,
                "five a week, and below the target: {item:?}"
            );
            assert_eq!(item.line.note.contains("below the target"), fill_rate(item) < 0.945, "{item:?}");
        }
        let said =
            format!("shared across the catalogue, where the plan expects to serve {}", percent(overall(&shared)));
        assert!(shared.warnings.concat().contains(&said), "{:?}", shared.warnings);
        let worst = shared.items.iter().min_by(|one, other| fill_rate(one).total_cmp(&fill_rate(other))).unwrap();
        assert!(worst.line.note.contains(&format!("fill rate {}: below", percent(fill_rate(worst)))), "{worst:?}");

        settings.shares_target = false;
        let each = plan(&catalogue, &settings);
        assert!(each.items.iter().all(|item| fill_rate(item) >= 0.95 - 1e-9) && each.warnings.is_empty());
        let stock = |plan: &Plan| plan.items.iter().map(|item| item.stock_on_hand.unwrap()).sum::<f64>();
        assert!(stock(&shared) < 0.7 * stock(&each), "{} beside {}", stock(&shared), stock(&each));
    }
}

#[test]
fn an_item_alone_or_with_its_own_target_keeps_to_it() {
    let (shop, settings) = (mixed_shop(1, 8), settings(weekly(), true));
    assert!(fill_rate(&plan(&sold("week", &shop[3..4]), &settings).items[0]) >= 0.95 - 1e-9);

    let mut catalogue = sold("week", &shop);
    assert!(fill_rate(&plan(&catalogue, &settings).items[3]) < 0.9);
    catalogue.inputs = vec![Role::Input(Field::find("limits.fill_rate").unwrap())];
    catalogue.items.iter_mut().enumerate().for_each(|(place, item)| item.own = vec![(place == 3).then_some(0.98)]);
    assert!(fill_rate(&plan(&catalogue, &settings).items[3]) >= 0.98 - 1e-9);
}
