//! Which rows of a stock list go to which items.

use super::support::{each, inventory, joined, listed};
use lotwise::catalogue::orders::{Inventory, Status};

fn of(codes: &[&str]) -> Inventory {
    inventory(&codes.iter().fold("Item,Annual demand".to_owned(), |table, code| format!("{table}\n{code},364")), &[])
}

fn on_hand(inventory: &Inventory) -> Vec<Option<f64>> {
    inventory.items().map(|item| item.stock.on_hand).collect()
}

#[test]
fn codes_that_match_nothing_are_listed_from_both_sides() {
    let inventory = joined(of(&["A", "B", "C"]), "SKU,Qty\nC,3\nX,9\nA,0\n").unwrap();
    assert_eq!(on_hand(&inventory), [Some(0.0), None, Some(3.0), Some(9.0)]);
    assert_eq!(
        inventory.mismatches(),
        ["Not in the stock list, 1 item: B.", "In the stock list but not the sales, 1 item: X."]
    );
    let statuses = [Status::Order, Status::Unknown, Status::Order, Status::Unmatched];
    assert_eq!(each(&listed(&inventory), |order| order.status), statuses);
}

#[test]
fn a_stock_list_that_shares_no_code_is_refused() {
    let refusal = joined(of(&["A", "B"]), "Item,On hand\nX,1\nY,2\n").unwrap_err().to_string();
    assert!(refusal.contains("The sales have A, B, and the stock list has X, Y."), "{refusal}");
}

#[test]
fn a_code_spelled_differently_matches_only_where_there_is_no_doubt() {
    let inventory =
        joined(of(&["00123", "ab-1", "07", "007", "K"]), "Item,On hand\n123,1\nAB-1,2\n7,3\nK,4\n").unwrap();
    assert_eq!(on_hand(&inventory), [Some(1.0), Some(2.0), None, None, Some(4.0), Some(3.0)]);
    assert!(inventory.notices[0].ends_with("spelled differently: 00123, ab-1."), "{:?}", inventory.notices);
    assert_eq!(on_hand(&joined(of(&["a", "A"]), "Item,On hand\nA,1\n").unwrap()), [None, Some(1.0)]);
}

#[test]
fn sales_by_name_meet_a_stock_list_by_code_and_name() {
    let stock = "SKU,Description,On hand\nT-1,Twine,4\nC-1,Chalk,5\nC-2,Chalk,6\n";
    assert_eq!(on_hand(&joined(of(&["Twine", "Chalk"]), stock).unwrap())[..2], [Some(4.0), None]);
}

#[test]
fn rows_of_one_item_are_added_up_unless_one_is_unknown() {
    let stock = "Item,Warehouse,On hand,On order\nA,North,4,\nA,South,5,20\nB,North,4,\nB,South,,\n";
    let inventory = joined(of(&["A", "B"]), stock).unwrap();
    assert_eq!(on_hand(&inventory), [Some(9.0), None]);
    assert_eq!(inventory.item(0).stock.on_order, Some(20.0));
    assert!(inventory.notices[0].contains("added up"));
}

#[test]
fn split_stores_each_take_their_own_stock_and_never_the_whole() {
    let sales = "Item,Store,Annual demand\nA,North,364\nA,South,364\n";
    let split = || inventory(sales, &[("column.Store", "location"), ("locations", "split")]);
    let by_store = joined(split(), "Item,Store,On hand\nA,South,50\nA,North,4\n").unwrap();
    assert_eq!(on_hand(&by_store), [Some(4.0), Some(50.0)]);
    let whole = joined(split(), "Item,On hand,Supplier\nA,54,Ash\n").unwrap();
    assert_eq!(on_hand(&whole), [None, None]);
    assert!(whole.items().all(|item| item.supplier == "Ash") && whole.notices[0].contains("which store"));
}

#[test]
fn the_stock_list_gives_costs_lead_times_and_packs_and_its_blanks_and_zeros_give_way() {
    let sales = inventory("Item,Annual demand,Unit cost\nA,364,99\nB,364,7\nC,364,8\n", &[]);
    let stock = "Item,On hand,Unit cost,Lead time (weeks),Pack size,Supplier\nA,0,14.56,3,20,Ash\nB,0,,,0,\nC,0,0,,,\n";
    let list = listed(&joined(sales, stock).unwrap());
    assert_eq!(each(&list, |order| order.unit_cost.unwrap()), [14.56, 7.0, 8.0]);
    assert_eq!(each(&list, |order| order.policy.unwrap().reorder_point.round()), [21.0, 10.0, 10.0]);
    assert_eq!(each(&list, |order| order.packs()), [Some(2.0), None, None]);
}
