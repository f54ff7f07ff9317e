//! Stock, from a list of its own or beside the sales.

use super::{items, outcome, weekly};
use lotwise::table::{Item, Settings, read_stock};

#[track_caller]
fn stock(table: &str) -> Vec<Item> {
    read_stock(table.as_bytes(), &Settings::default()).catalogue.unwrap_or_else(|problems| panic!("{problems}")).items
}

#[test]
fn a_list_of_stock_needs_no_demand() {
    for heading in ["On hand", "Qty", "Stock", "Units in stock", "Bestand", "Stock actual", "Остаток", "库存数量"]
    {
        let items = stock(&format!("SKU,Counted,Reorder level,{heading}\nA,2025-01-06,9,4\nB,2025-01-06,9,\n"));
        assert_eq!([items[0].stock.on_hand, items[1].stock.on_hand], [Some(4.0), None], "{heading}");
    }
    assert_eq!(stock("Item,Supplier,Unit cost\nA,Acme,2\n")[0].supplier, "Acme");
    assert!(!outcome("Item,On hand\nA,4\n", &[]).has_demand && outcome("Item,Annual demand\nA,4\n", &[]).has_demand);
}

#[test]
fn what_is_on_hand_is_preferred_to_what_is_available() {
    let item = &stock(
        "SKU,Location,Incoming,Committed,Available,On hand (current),On hand (new)\nA,Shop,5,2,8,10,\nA,Yard,0,0,1,1,\n",
    )[0];
    assert_eq!((item.stock.on_hand, item.stock.on_order, item.stock.owed), (Some(10.0), Some(5.0), Some(2.0)));
    assert_eq!(item.name(), "A at Shop");
}

#[test]
fn stock_that_cannot_be_read_is_unknown_and_says_why() {
    let item = &stock("Item,On hand,On order\nA,4,some\nB,1,2\nC,1,2\n")[0];
    assert!(item.stock.on_hand.is_none() && item.remark.as_ref().unwrap().contains("“some”"));
}

#[test]
fn beside_sales_the_stock_is_the_latest_at_each_store() {
    let table = weekly("Date,Store,Item,Qty,Stock", |date, week| {
        format!("{date},N,A,1,{}\n{date},S,A,1,{}", 50 - week, 20 - week)
    });
    assert_eq!(items(&table, &[]).items[0].stock.on_hand, Some(39.0 + 9.0));
    let (headings, rows) = table.split_once('\n').unwrap();
    let latest_first = rows.lines().rev().fold(headings.to_owned(), |table, row| table + "\n" + row);
    assert_eq!(items(latest_first, &[]).items[0].stock.on_hand, Some(48.0));
}

#[test]
fn a_shelf_s_columns_have_units() {
    let shelf =
        items("Item,Annual demand,Review period (weeks),Shelf life,Counts\nA,100,2,3 weeks,yes\n", &[]).items[0].shelf;
    assert_eq!((shelf.review_days, shelf.life_days, shelf.counts), (Some(14.0), Some(21.0), Some(true)));
}
