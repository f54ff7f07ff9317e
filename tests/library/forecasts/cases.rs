//! Small tables whose right plan is known.

use super::{assert_within, plan, read, reorder_point, settings, sold, weekly};
use crate::support::{assert_near, shop};
use lotwise::catalogue::plan::PLAN_HEADINGS;
use lotwise::model::Shelf;

#[test]
fn the_reorder_point_follows_the_season() {
    let lines: Vec<&str> = include_str!("tables/seasonal.csv").lines().collect();
    let after = |months: usize| plan(&read(&lines[..=months].join("\n"), &[]), &settings(shop(), true)).items.remove(0);
    let (january, july) = (after(24), after(18));
    assert_eq!((january.method, july.method), ("seasonal", "seasonal"));
    // Demand over the lead time of 14 days.
    assert_within(january.line.per_year.unwrap() / 26.0, 5.0, 9.0);
    assert_within(july.line.per_year.unwrap() / 26.0, 180.0, 225.0);
    assert_within(reorder_point(&january), 5.0, 20.0);
    assert_within(reorder_point(&july), 195.0, 300.0);
    assert_within(january.year_ahead.unwrap(), 1500.0, 1850.0);
}

#[test]
fn a_borrowed_variation_suits_the_item_and_is_named_as_a_guess() {
    let catalogue = read(include_str!("tables/slow-item-borrowed-sd.csv"), &[]);
    let made = plan(&catalogue, &settings(shop(), true));
    let [valve, screw] = [0, 1].map(|place| made.items[place].line.sd_per_week.unwrap());
    // Single customers at random would give the valve 0.48 a week; the screw sells 2,308 a week.
    assert_within(valve, 0.48, 1.0);
    assert_within(screw / 2308.0, 0.05, 0.36);
    assert!(made.items.iter().all(|item| item.line.note.contains("guess")));
    assert!(made.warnings.concat().contains("For 2 items the variation of demand is a guess"));
    assert!(catalogue.borrowed(&shop()).concat().contains("a guess"));
    let unscaled = plan(&catalogue, &settings(shop(), false));
    assert!(unscaled.items.iter().all(|item| item.line.sd_per_week == Some(9.0) && item.line.note.contains("guess")));

    let own = read("Item,Annual demand,Weekly standard deviation\nA,12,3\nB,1300,\n", &[]);
    let own = plan(&own, &settings(shop(), true)).items;
    assert_eq!([own[0].line.sd_per_week, own[1].line.sd_per_week], [Some(3.0), Some(9.0)]);
    assert_eq!([0, 1].map(|place| own[place].line.note.contains("guess")), [false, true]);
}

#[test]
fn a_review_period_in_a_column_is_covered() {
    let swabs = plan(&read(include_str!("tables/review-period.csv"), &[]), &settings(shop(), false)).items.remove(0);
    let policy = swabs.line.solution.unwrap().policy;
    assert_eq!(swabs.review_days, 90.0);
    assert_within(policy.reorder_point + policy.order_quantity, 1300.0 * 104.0 / 364.0, 500.0);
    assert!(swabs.orders_per_year.unwrap() <= 364.0 / 90.0 + 1e-9);
}

#[test]
fn no_more_is_held_than_sells_in_a_shelf_life() {
    let yoghurt = plan(&read(include_str!("tables/shelf-life.csv"), &[]), &settings(shop(), false)).items.remove(0);
    let policy = yoghurt.line.solution.unwrap().policy;
    assert_near(policy.reorder_point + policy.order_quantity, 520.0 * 16.0 / 364.0, 0.01);
    assert!(yoghurt.line.note.contains("life"), "{}", yoghurt.line.note);
}

#[test]
fn an_item_s_own_shelf_wins_over_the_scenario_s() {
    let mut catalogue = read("Item,Annual demand,Weekly standard deviation\nA,520,5\nB,520,5\n", &[]);
    (catalogue.items[1].shelf.review_days, catalogue.items[1].shelf.counts) = (Some(28.0), Some(true));
    let settings = settings(weekly(), false);
    let shelves = [0, 1].map(|place| catalogue.scenario_for(&catalogue.items[place], &settings.basis).unwrap().shelf());
    assert_eq!(shelves, [Some(Shelf::new(7.0, false)), Some(Shelf::new(28.0, true))]);
    let items = plan(&catalogue, &settings).items;
    assert_within(reorder_point(&items[1]) - reorder_point(&items[0]), 20.0, 45.0);
}

#[test]
fn further_columns_follow_the_released_ones() {
    let mut catalogue = sold("week", &[vec![4.0, 6.0, 5.0, 7.0]]);
    (catalogue.items[0].location, catalogue.items[0].variant) = ("North".to_owned(), "Blue".to_owned());
    let shelf = "location,variant,review_days,counts,life_days,orders_per_year,mean_order,stock_on_hand";
    for (scenario, forecast, further) in [
        (shop(), false, "location,variant".to_owned()),
        (weekly(), false, shelf.to_owned()),
        (shop(), true, format!("{shelf},forecast,year_ahead")),
    ] {
        let sheet = catalogue.sheet_of(&plan(&catalogue, &settings(scenario, forecast)));
        assert_eq!(sheet.headings.join(","), format!("{},{further}", PLAN_HEADINGS.join(",")));
        assert_eq!(sheet.rows[0][16..18], ["North".into(), "Blue".into()]);
    }
    let estimates = catalogue.estimates(&Default::default(), &mut |_| {}).unwrap().to_csv();
    assert!(estimates.contains(",note,location,variant\n") && estimates.ends_with(",North,Blue\n"), "{estimates}");
}

#[test]
fn a_history_shorter_than_a_year_gets_a_warning() {
    for (period, periods, words) in [("day", 23, Some("23 days")), ("week", 51, Some("51 weeks")), ("month", 12, None)]
    {
        for forecast in [false, true] {
            let warnings = plan(&sold(period, &[vec![5.0; periods]]), &settings(weekly(), forecast)).warnings;
            assert_eq!(warnings.len(), usize::from(words.is_some()), "{warnings:?}");
            assert!(warnings.iter().zip(words).all(|(warning, words)| warning.contains(words)), "{warnings:?}");
        }
    }
}
