//! Orders far beyond an item's usual sales.

use super::{plan, read, reorder_point, settings, sold, weekly};
use crate::support::{assert_near, shop};
use lotwise::catalogue::plan::OneOffs;

#[test]
fn a_one_off_order_is_flagged_and_can_be_left_out() {
    let catalogue = read(include_str!("tables/one-off-order.csv"), &[]);
    for forecast in [false, true] {
        let mut settings = settings(shop(), forecast);
        let kept = plan(&catalogue, &settings);
        assert!(kept.items[0].line.note.contains("one-off order of 600"), "{}", kept.items[0].line.note);
        assert!(kept.warnings.concat().contains("One-off orders raise the plan for 1 item."));
        assert_ne!(kept.items[0].method, "rising");

        settings.one_offs.are_left_out = true;
        let bolt = plan(&catalogue, &settings).items.remove(0);
        // The other twenty lines sum to 193 in twenty weeks.
        assert_near(bolt.line.per_year.unwrap(), 193.0 / 20.0 * 52.0, if forecast { 30.0 } else { 1e-9 });
        assert!(reorder_point(&bolt) < 30.0 && bolt.line.note.contains("left out"));
    }
}

#[test]
fn they_are_left_out_item_by_item() {
    let mut sales = vec![10.0; 20];
    sales[7] = 410.0;
    let (catalogue, mut settings) = (sold("week", &[sales.clone(), sales]), settings(weekly(), false));
    settings.one_offs = OneOffs::left_out_of(&catalogue, &["P1".to_owned()]).unwrap();
    let rates = |settings: &_| plan(&catalogue, settings).items.iter().map(|it| it.line.per_year).collect::<Vec<_>>();
    assert_eq!(rates(&settings), [Some(1560.0), Some(520.0)]);
    settings.one_offs.are_left_out = true;
    assert_eq!(rates(&settings), [Some(520.0), Some(1560.0)]);
    assert!(OneOffs::left_out_of(&catalogue, &["P2".to_owned()]).is_err());
}

#[test]
fn a_season_a_rush_or_a_habit_is_no_one_off() {
    let found = |usual: f64, peak: f64, weeks: &[usize]| {
        let sales = (0..110).map(|week| if weeks.contains(&week) { peak } else { usual }).collect();
        let catalogue = sold("week", &[sales]);
        let one_offs = catalogue.outlook(&catalogue.items[0], &settings(weekly(), true)).one_offs;
        one_offs.iter().map(|order| order.period).collect::<Vec<_>>()
    };
    assert_eq!(found(10.0, 300.0, &[20, 90]), [20, 90]);
    for (usual, peak, weeks) in [
        (10.0, 300.0, &[50, 102][..]),
        (10.0, 300.0, &[60, 61]),
        (10.0, 300.0, &[5, 25, 45, 70, 90]),
        (10.0, 35.0, &[20]),
        (1.0, 6.0, &[20]),
        (0.0, 300.0, &[20]),
    ] {
        assert_eq!(found(usual, peak, weeks), [0; 0], "{peak} among {usual} in {weeks:?}");
    }
}
