//! Rows that hold several items, or several shares of one item's sales.

use super::{answered, items, question, totals, weekly};

#[test]
fn numbered_items_each_with_a_quantity() {
    for headings in [
        "Product 1,Qty 1,Product 2,Qty 2",
        "Item,Qty,Item,Qty",
        "Item A,Qty A,Item B,Qty B",
        "sku_1,quantity_1,sku_2,quantity_2",
    ] {
        let table = weekly(&format!("Date,{headings}"), |date, _| format!("{date},Mug,1,Jug,2\n{date},Jug,4,,"));
        assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=12 Jug=72", "{headings}");
    }
}

#[test]
fn numbered_items_with_no_quantity_of_their_own() {
    let table = weekly("Date,Item 1,Item 2", |date, _| format!("{date},Mug,Jug\n{date},Jug,"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=12 Jug=24");
    let table = weekly("Date,Item 1,Item 2,Qty", |date, _| format!("{date},Mug,Jug,3\n{date},Jug,,1"));
    assert!(question(table).text.contains("more items"));
}

#[test]
fn a_join_that_repeats_its_key_is_one_item() {
    let table = weekly("Date,Item,Qty,Item,Qty", |date, _| format!("{date},Mug,2,Mug,2"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=24");
}

#[test]
fn a_column_for_each_size_or_channel() {
    for (one, other) in
        [("S", "M"), ("Store", "Online"), ("Units", "Web units"), ("Size 8", "Size 9"), ("38", "40"), ("Red", "Blue")]
    {
        let table = weekly(&format!("Date,Item,{one},{other}"), |date, week| {
            format!("{date},Cap,{},{}", 1 + week % 4, 2 + week % 3)
        });
        assert_eq!(totals(&answered(&table, "Shares")), "12 weeks: Cap=66", "{one}");
        assert_eq!(totals(&answered(&table, "Variants")), format!("12 weeks: Cap {one}=30 Cap {other}=36"));
    }
}

#[test]
fn shares_beside_their_total_need_no_question() {
    for total in ["Total", "Qty"] {
        let table = weekly(&format!("Date,Item,Store,Online,{total}"), |date, week| {
            format!("{date},Cap,{},2,{}", 1 + week % 4, 3 + week % 4)
        });
        assert_eq!(totals(&items(table, &[])), "12 weeks: Cap=54");
    }
}

#[test]
fn a_store_s_number_is_no_share() {
    let table =
        weekly("Date,Item,Store,Online,Qty", |date, week| format!("{date},Cap,{},{},7", 1 + week % 3, week % 2));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Cap=84");
}

#[test]
fn no_channel_of_a_series_is_dropped() {
    let table = weekly("Date,Store units,Online units", |date, _| format!("{date},3,2"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Store units=36 Online units=24");
}
