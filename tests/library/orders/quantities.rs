//! How much to order, against policies that can be worked out by hand.

use super::support::{certain, each, inventory, joined, listed, planned, weekly};
use crate::random::Random;
use crate::support::{assert_near, changed, shop};
use lotwise::catalogue::orders::{Overrides, Status};
use lotwise::model::Shelf;

#[test]
fn stock_on_hand_decides_between_items_that_are_otherwise_alike() {
    let inventory = inventory(include_str!("on-hand.csv"), &[]);
    let (settings, plan) = planned(&inventory, shop(), false);
    let list = inventory.orders(&settings, &plan);
    assert_eq!(each(&list, |order| order.status), [Status::Order, Status::Overstock]);
    // The shop orders 153 at 70, and sells 1,300 in 364 days.
    assert_eq!(each(&list, |order| order.quantity), [Some(153.0), Some(0.0)]);
    assert_near(list.orders[0].days_left.unwrap(), 4.0 * 364.0 / 1300.0, 1e-9);
    assert_near(list.orders[1].excess, 1200.0 - 70.0 - 153.0, 1.0);
    assert_eq!(list.headline(&inventory, "$"), "Order 1 item today, worth $1,836.");
}

#[test]
fn an_order_is_as_many_lots_as_lift_the_position_above_the_reorder_point() {
    let table = "Item,Annual demand,On hand,On order,Backorders\n\
                 Above,364,11,,\nAt,364,10,,\nComing,364,2,9,\nOwing,364,15,,5\nDeep,364,0,,30\nDeeper,364,0,,71\n";
    let list = listed(&inventory(table, &[]));
    assert_eq!(each(&list, |order| order.quantity.unwrap()), [0.0, 40.0, 0.0, 40.0, 80.0, 120.0]);
    assert_eq!(each(&list, |order| order.days_left.unwrap().round()), [11.0, 10.0, 2.0, 10.0, 0.0, 0.0]);
}

#[test]
fn unknown_stock_is_never_taken_as_zero() {
    let inventory = inventory("Item,Annual demand,On hand,On order\nA,364,,5\nB,364,n/a,\nC,364,50,\n", &[]);
    let list = listed(&inventory);
    assert_eq!(each(&list, |order| (order.status, order.quantity))[..2], [(Status::Unknown, None); 2]);
    assert!(list.findings(&inventory)[0].ends_with("not known, 2 items: A, B."));
    assert_eq!(
        list.headline(&inventory, ""),
        "Nothing to order today, among the items with a plan and a stock figure."
    );
    assert!(super::support::inventory("Item,Annual demand\nA,364\n", &[]).check_stock().is_err());
}

#[test]
fn orders_are_whole_packs_within_the_limits() {
    let table = "Item,Annual demand,On hand,Pack size,MOQ\nDozens,364,0,12,\nLeast,364,0,,100\nBoth,364,0,30,100\n";
    let list = listed(&inventory(table, &[]));
    assert_eq!(each(&list, |order| order.quantity.unwrap()), [36.0, 100.0, 120.0]);
    assert_eq!(list.orders[0].packs(), Some(3.0));

    let inventory = inventory("Item,Annual demand,On hand,Backorders\nA,364,0,200\n", &[]);
    let (settings, plan) = planned(&inventory, changed(&certain(), &[("limits.max_order", 50.0)]).unwrap(), false);
    let order = &inventory.orders(&settings, &plan).orders[0];
    assert_eq!((order.quantity, order.caution.as_str()), (Some(50.0), "needs 240, more than the largest order"));
}

#[test]
fn any_order_lifts_the_position_past_the_reorder_point_by_at_most_a_lot_and_a_pack() {
    let mut random = Random::new(13);
    let row = |index: usize| {
        let (demand, pack) = (random.size(2.0, 1e5), random.pick(&["", "1", "6", "2.5", "100"]));
        let [on_hand, on_order, owed] = [0.1, 0.03, 0.05].map(|share| random.between(0.0, share * demand).round());
        format!("P{index},{demand},{},{on_hand},{on_order},{owed},{pack}\n", demand / 80.0)
    };
    let rows: String = (0..300).map(row).collect();
    let headings = "Item,Annual demand,Weekly standard deviation,On hand,On order,Backorders,Pack size";
    let inventory = inventory(&format!("{headings}\n{rows}"), &[]);
    for shelf in [None, Some(Shelf::new(7.0, false))] {
        let (settings, plan) = planned(&inventory, shop().with_shelf(shelf).unwrap(), false);
        let list = inventory.orders(&settings, &plan);
        assert!((50..280).contains(&list.orders.iter().filter(|order| order.is_placed()).count()));
        for order in list.orders.iter().filter(|order| order.policy.is_some()) {
            let (policy, stock, pack) = (order.policy.unwrap(), order.stock, order.pack_size.unwrap_or(1.0));
            let before = stock.on_hand.unwrap() + stock.on_order.unwrap() - stock.owed.unwrap();
            let units = order.quantity.unwrap();
            assert_eq!(units > 0.0, before <= policy.reorder_point, "{order:?}");
            assert!(before + units > policy.reorder_point && (units / pack).fract() == 0.0, "{order:?}");
            assert!(units == 0.0 || before + units <= policy.reorder_point + policy.order_quantity + pack, "{order:?}");
        }
    }
}

#[test]
fn the_most_urgent_supplier_comes_first_with_its_lines_together() {
    let table =
        "Item,Annual demand,On hand,Supplier\nA,364,8,Ash\nB,364,1,Birch\nC,364,30,Ash\nD,364,3,Ash\nE,364,9,Birch\n";
    let inventory = inventory(table, &[]);
    let list = listed(&inventory);
    let codes =
        |has_all| -> String { list.sheet(&inventory, has_all).to_csv().lines().skip(1).map(|row| &row[..1]).collect() };
    assert_eq!([codes(false), codes(true)], ["BEDA", "BEDAC"]);
    assert_eq!(list.headline(&inventory, ""), "Order 4 items today from 2 suppliers, worth 2,330.");
    assert!(list.sheet(&inventory, false).to_csv().contains("\nB,40,,14.56,582.4,Birch,1,1,,,10,order,"));
}

#[test]
fn overstock_and_dead_stock_have_their_value() {
    let (steady, stopped) = ([7; 60], [[7; 8].as_slice(), &[0; 52]].concat());
    let sales = weekly(&[("Ample", &steady), ("Over", &steady), ("Stopped", &stopped), ("Never", &[0; 60])]);
    let stock = "Item,On hand,Unit cost\nAmple,141,14.56\nOver,250,14.56\nStopped,20,2\nNever,5,3\nStray,7,10\n";
    let list = listed(&joined(inventory(&sales, &[]), stock).unwrap());
    let statuses = [Status::Enough, Status::Overstock, Status::Dead, Status::Dead, Status::Unmatched];
    assert_eq!(each(&list, |order| order.status), statuses);
    // The plan holds 10 + 40 at most, and 91 more are a quarter's sales.
    assert_eq!(each(&list, |order| order.excess), [0.0, 200.0, 20.0, 5.0, 7.0]);
    assert_eq!(each(&list, |order| order.excess_value().map(f64::round))[1..], [2912.0, 40.0, 15.0, 70.0].map(Some));
}

#[test]
fn what_is_owed_is_ordered_even_without_demand() {
    let list = listed(&inventory("Item,Annual demand,On hand,Backorders\nA,0,1,4\nB,0,0,\nC,lots,0,\nD,5,9,\n", &[]));
    assert_eq!(each(&list, |order| order.quantity)[..3], [Some(3.0), Some(0.0), None]);
    assert_eq!(list.orders[2].status, Status::Unplanned);
}

#[test]
fn with_a_forecast_stock_runs_out_at_the_coming_pace() {
    let grown = [[7; 40].as_slice(), &[70; 20]].concat();
    let inventory = joined(inventory(&weekly(&[("A", &grown)]), &[]), "Item,On hand\nA,100\n").unwrap();
    let days = |forecast| {
        let (settings, plan) = planned(&inventory, shop(), forecast);
        inventory.orders(&settings, &plan).orders[0].days_left.unwrap()
    };
    // The mean is 4 a day, and the last twenty weeks' is 10.
    assert_near(days(false), 25.0, 1e-9);
    assert_near(days(true), 10.0, 2.0);
}

#[test]
fn typed_figures_take_the_place_of_the_table_and_the_plan() {
    let inventory = inventory("Item,Annual demand,On hand,Pack size\nA,364,,10\n", &[]);
    let (settings, plan) = planned(&inventory, certain(), false);
    let mut typed = Overrides::default();
    typed.stock.on_hand = Some(3.0);
    assert_eq!(inventory.order(0, &settings, &plan, typed).quantity, Some(40.0));
    typed.quantity = Some(25.0);
    let order = inventory.order(0, &settings, &plan, typed);
    assert_eq!((order.suggested, order.value()), (Some(40.0), Some(364.0)));
    assert_eq!(order.caution, "not a whole number of packs");
}

#[test]
fn neither_a_demand_nor_a_price_is_borrowed_from_the_scenario() {
    let list = listed(&inventory("Item,Annual demand,Unit cost,On hand\nA,364,14.56,0\nB,364,,0\nC,,2,0\n", &[]));
    assert_eq!(each(&list, |order| order.quantity), [Some(40.0), Some(40.0), None]);
    assert_eq!(each(&list, |order| order.unit_cost), [Some(14.56), None, Some(2.0)]);
    let only_stock = listed(&inventory("Item,Unit cost,On hand\nA,14.56,0\n", &[]));
    assert_eq!(each(&only_stock, |order| order.status), [Status::Unplanned]);
}

#[test]
fn a_pack_of_nothing_does_not_spoil_an_item_without_demand() {
    let list = listed(&inventory("Item,Annual demand,On hand,Pack size\nA,0,5,0\nB,364,0,20\n", &[]));
    assert_eq!(each(&list, |order| order.quantity), [Some(0.0), Some(40.0)]);
}
