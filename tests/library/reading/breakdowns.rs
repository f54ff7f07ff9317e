//! Groups, batches and totals that stand among a report's items.

use super::{items, listed, totals, weekly};

fn stock(table: &str) -> Vec<(String, Option<f64>)> {
    items(table, &[]).items.into_iter().map(|item| (item.code, item.stock.on_hand)).collect()
}

#[test]
fn the_total_of_each_order_is_no_item_but_a_toothpaste_is() {
    let table = |name: &str, units: usize| {
        weekly("Date,Product,Qty", |date, _| format!("{date},Mug,2\n{date},Jug,3\n{date},{name},{units}"))
    };
    assert_eq!(totals(&items(table("Order Total", 5), &[])), "12 weeks: Mug=24 Jug=36");
    assert_eq!(totals(&items(table("Paste Total", 4), &[])), "12 weeks: Mug=24 Jug=36 Paste Total=48");
}

#[test]
fn a_total_after_each_code() {
    let table = listed("Inventory\nName,Code,Price,Amount", 20, |it| {
        format!("Shoe {it},C{it}-6,3499,{}\n,C{it} total:,,1", it % 3)
    });
    assert_eq!(stock(&table).len(), 20);
    assert_eq!(stock(&table)[2], ("C2-6".to_owned(), Some(2.0)));
    assert_eq!(stock("Product,Brand,Stock\nPaste Max,Acme,3\nPaste Total,Acme,3\n").len(), 2);
}

#[test]
fn batches_below_their_item() {
    let table = listed("Stock summary\nParticulars,,Quantity,Rate,Value", 5, |it| {
        format!("Tablet {it},,104,71,7400\nLot A{it},24,75,1800\nLot B{it},80,70,5600\nSyrup {it},,3,2400,7200")
    });
    assert_eq!(stock(&table).len(), 10);
    assert_eq!(stock(&table)[..2], [("Tablet 0".to_owned(), Some(104.0)), ("Syrup 0".to_owned(), Some(3.0))]);
}

#[test]
fn groups_that_give_only_a_value() {
    let table = listed("Stock summary\nParticulars,Quantity,Rate,Value", 4, |it| {
        format!(
            "Group {it},,,410.5\nCable {it},2,100,200\nUncounted {it},,,33\nInner {it},,,177.5\nFan {it},1,170,170\nPlug {it},3,2.5,7.5"
        )
    });
    let codes: Vec<String> = stock(&table).into_iter().map(|(code, _)| code).collect();
    assert_eq!((codes.len(), codes[..4].join(" ")), (16, "Cable 0 Uncounted 0 Fan 0 Plug 0".to_owned()));
}
