//! What tells a list of stock, or of purchases, from one of sales when the quantity's heading does not.

use super::{answered, items, outcome, per_year, question, totals, weekly, workbook};
use lotwise::table::Catalogue;

fn on_hand(catalogue: &Catalogue) -> Vec<f64> {
    assert!(catalogue.timeline.is_none());
    catalogue.items.iter().map(|item| item.stock.on_hand.unwrap()).collect()
}

#[test]
fn a_plain_quantity_is_stock_if_a_title_or_a_place_to_keep_it_says_so() {
    let bare = "Part,Description,Qty\nA1,Mug,4\nB2,Jug,7";
    assert!(question(bare).text.contains("What does it count?"));
    assert_eq!(on_hand(&items(workbook(&[("Inventory", bare)]), &[])), [4.0, 7.0]);
    assert_eq!(on_hand(&items(format!("Stock report\n{bare}"), &[])), [4.0, 7.0]);
    assert_eq!(on_hand(&items("Part,Qty,Rack\nA1,4,R1\nB2,7,R2", &[])), [4.0, 7.0]);
    assert!(question("Part,Qty,Warehouse,Customer\nA1,4,R1,Acme\nB2,7,R2,Bolt").text.contains("What does it count?"));
}

#[test]
fn batches_are_added_up_and_other_repeats_are_not() {
    assert_eq!(on_hand(&items("Item,Batch,Stock\nMug,a7,4\nMug,a8,5\nJug,b1,7", &[])), [9.0, 7.0]);
    assert_eq!(on_hand(&items("Item,Category,Stock\nMug,Gifts,4\nMug,China,4\nJug,China,7", &[])), [4.0, 4.0, 7.0]);
    assert_eq!(on_hand(&items("Item,Store,Lot,Stock\nMug,N,a7,4\nMug,N,a8,5\nMug,S,a8,7", &[])), [9.0, 7.0]);
    let received = weekly("producto,stock_actual,fecha_ingreso,fecha_caducidad", |date, week| {
        format!("{},{week},{date},2027-01-15", ["Taza", "Jarra"][week % 2])
    });
    assert_eq!(on_hand(&items(received, &[])), [30.0, 36.0]);
}

#[test]
fn a_web_shop_s_rows_of_pictures_are_no_items() {
    let table = "Handle,Option1 Value,Variant SKU,Variant Inventory Qty,Image Src\n\
                 mug,Red,M-R,4,a.jpg\nmug,Blue,M-B,2,b.jpg\nmug,,,,c.jpg\njug,Plain,J-P,7,d.jpg\njug,,,,e.jpg";
    assert_eq!(on_hand(&items(table, &[])), [4.0, 2.0, 7.0]);
}

#[test]
fn each_item_once_at_each_store_is_asked_about() {
    let row =
        |index: usize| format!("P{},W{},{},2025-03-{:02}\n", index / 5, index % 5, 3 + index % 7, 1 + index * 11 % 28);
    let table = (0..60).fold("Item,Store,Qty,Date\n".to_owned(), |table, index| table + &row(index));
    assert!(question(&table).text.contains("once at each location"));
    assert_eq!(answered(&table, "Yes").items.len(), 12);
    assert_eq!(on_hand(&items(workbook(&[("Stock", &table)]), &[])).len(), 60);
}

#[test]
fn lines_under_a_title_of_purchases_or_waste_are_asked_about() {
    let lines = weekly("Date,Item,Qty", |date, week| format!("{date},Mug,{}", 1 + week % 2));
    for title in ["Purchases", "Goods received", "Breakages", "Inventory"] {
        assert!(question(workbook(&[(title, &lines)])).text.contains(title));
        assert_eq!(totals(&answered(format!("{title}\n{lines}"), "Yes")), "12 weeks: Mug=18");
    }
    assert_eq!(totals(&items(workbook(&[("Stock movements out", &lines)]), &[])), "12 weeks: Mug=18");
}

#[test]
fn a_title_s_dates_give_the_period_of_a_report() {
    let report =
        |title: &str| format!("{title}\nItem,Opening,Received,Issued,Closing\nMug,10,90,91,9\nJug,5,180,182,3");
    // 91 days are a quarter of 364.
    for title in
        ["From 2024-01-01 to 2024-03-31", "Summary 1 Jan 2024 - 31 Mar 2024", "Period: 01/01/2024 to 31/03/2024"]
    {
        let catalogue = items(report(title), &[]);
        assert_eq!(super::own(&catalogue, 1, "demand.per_year"), Some(728.0), "{title}");
        assert!(outcome(report(title), &[]).notices.iter().any(|notice| notice.contains("91 days")));
    }
    for title in ["From 01/02/2024 to 05/09/2024", "From 2024-01-01 to 2024-01-02", "Printed 2024-03-31"] {
        assert!(question(report(title)).text.contains("names no period"), "{title}");
    }
}

#[test]
fn a_direction_in_figures_is_asked_about_and_a_rare_status_is_not() {
    let moves = weekly("Date,Article,Sens,Quantité", |date, _| format!("{date},Mug,0,50\n{date},Mug,1,2"));
    assert_eq!(per_year(&answered(&moves, "Only 1"), "Mug"), 104.0);

    let sales = |odd: usize| {
        weekly("Date,Item,Qty,Status", |date, _| format!("{date},Mug,100,Processed"))
            + &format!("2025-01-06,Mug,{odd},Unlinked")
    };
    assert_eq!(totals(&items(sales(1), &[])), "12 weeks: Mug=1201");
    assert!(outcome(sales(1), &[]).notices.iter().any(|notice| notice.contains("“Unlinked”")));
    assert!(question(sales(40)).text.contains("Unlinked"));
}

#[test]
fn a_total_that_was_never_calculated_stops_nothing() {
    let table = "Code,Name,Stock\nA,Mug,4\nB,Jug,7\n,Total de itens,#UNCALCULATED";
    assert_eq!(on_hand(&items(table, &[])), [4.0, 7.0]);
}

#[test]
fn a_web_shop_s_listings_are_stock_by_their_titles() {
    let row = |title: &str, units: usize, material: &str| {
        format!("{title},{title} {},9.5,{units},{material},a.jpg\n", "is lovely ".repeat(30))
    };
    let rows = [row("Blue mug", 4, "clay"), row("Red mug", 2, "clay"), row("Vase", 7, "glass"), row("Jug", 1, "clay")];
    let catalogue = items("TITLE,DESCRIPTION,PRICE,QUANTITY,MATERIALS,IMAGE1\n".to_owned() + &rows.concat(), &[]);
    assert_eq!((catalogue.items[0].code.as_str(), on_hand(&catalogue)), ("Blue mug", vec![4.0, 2.0, 7.0, 1.0]));
}
