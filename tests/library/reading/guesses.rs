//! Tables in which a number that nothing explains would pass for units sold, or a figure for an item.

use super::{MUGS_AND_JUGS, answered, items, mugs_and_jugs, outcome, question, totals, weekly};

#[test]
fn a_list_of_orders_without_items_is_asked_about() {
    let table = weekly("Order ID,Customer,Order date,Via,Freight", |date, week| {
        format!("{},C{},{date},{},12.5", 500 + week, week % 5, 1 + week % 3)
    });
    assert!(question(&table).text.ends_with("Which column counts the units?"));
    assert_eq!(totals(&answered(&table, "Via")), "12 weeks: Via=24");
}

#[test]
fn an_order_form_with_a_column_for_each_product_is_not() {
    let table = weekly("Date,Customer,Figs,Pears,Plums,Limes", |date, week| {
        format!("{date},C{},1,2,3,{}", week % 5, 4 + week % 2)
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Figs=12 Pears=24 Plums=36 Limes=54");
}

#[test]
fn unlike_figures_about_customers_are_no_products() {
    let table = weekly("Date,Customer,Children,Salary,Cars,Pets", |date, week| {
        format!("{date},C{week},{},{},{},1", week % 3, 41_000 + 913 * week, 1 + week % 2)
    });
    assert!(question(table).text.starts_with("No column names an item or a quantity"));
}

#[test]
fn sales_of_millions_are_asked_about() {
    let table = |heading: &str| weekly(heading, |date, week| format!("{date},{}", 2_400_000 + 1013 * (week % 5)));
    assert!(question(table("Week,Net sales")).text.contains("look like money"));
    assert!(outcome(table("Week,Units sold"), &[]).question.is_none());
}

#[test]
fn instalments_are_not_units() {
    let table = mugs_and_jugs("Produto,Preço,Quantidade de parcelas", |_, name, count, price| {
        format!("{name},{price},{count}")
    });
    assert!(question(table).text.contains("quantity"));
}

#[test]
fn rows_that_nothing_names_may_be_periods() {
    let table = (0..24).fold("Revenue,Sales quantity,Average cost".to_owned(), |table, row| {
        format!("{table}\n{}.25,{},1.5", 900 + 7 * row, 10 + row % 2)
    });
    let asked = question(&table);
    assert!(asked.text.ends_with("What is each row?"), "{asked:?}");
    let mut options = asked.answers[0].options.clone();
    options.push(("period".to_owned(), "month".to_owned()));
    assert!(totals(&super::outcome_with(table.as_bytes(), &options).catalogue.unwrap()).ends_with("=252"));
}

#[test]
fn a_list_of_stock_may_have_a_date_on_each_row() {
    let table = (0..24).fold("Code,Description,Tax band,Balance,Checked".to_owned(), |table, row| {
        format!("{table}\nA{row},Part {row},{},{},2025-01-{:02}", row % 3, 5 + row, 1 + row)
    });
    let catalogue = items(table, &[]);
    assert_eq!((catalogue.items.len(), catalogue.items[2].stock.on_hand), (24, Some(7.0)));
    assert!(catalogue.timeline.is_none());
}

#[test]
fn columns_called_item_a_and_item_b_are_items() {
    let table =
        weekly("Week,Item A,Item B", |date, week| format!("{date},{},{}", 100 + 7 * (week % 3), 300 - 2 * (week % 2)));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Item A=1284 Item B=3588");
}

#[test]
fn totals_above_the_headings_are_not_dates() {
    let lines = mugs_and_jugs("Item,Qty ordered,Qty picked,Qty packed", |_, name, count, _| {
        format!("{name},{count},{count},{count}")
    });
    assert_eq!(totals(&items(format!(",,21183,20934,20697\n{lines}"), &[])), MUGS_AND_JUGS);
}

#[test]
fn a_second_table_s_headings_beside_the_data_are_not_the_first_s() {
    let table = weekly("Date,Mug", |date, week| match week {
        2 => format!("{date},3,,Service level,Lead time,Unit cost,Order cost"),
        3 => format!("{date},3,,0.95,14,2,30"),
        _ => format!("{date},3"),
    });
    assert_eq!(totals(&items(table.replace(',', "\t"), &[])), "12 weeks: Mug=36");
}

#[test]
fn lines_of_a_description_are_not_a_basket_of_items() {
    let table = (0..20).fold("Code,On hand,Description 1,Description 2".to_owned(), |table, row| {
        format!("{table}\nA{row},{row},Seal {},Seal {}", row % 4, (row + 1) % 4)
    });
    assert_eq!(items(table, &[]).items.len(), 20);
}

#[test]
fn many_returns_do_not_turn_sales_into_a_ledger() {
    let table =
        weekly("Date,Item,Qty,Type", |date, _| format!("{date},Mug,3,sale\n{date},Mug,2,return\n{date},Jug,2,return"));
    assert_eq!(question(&table).answers[0].label, "Only the positive ones");
    assert_eq!(totals(&answered(&table, "Only the positive")), "12 weeks: Mug=36 Jug=0");
}

#[test]
fn the_dates_of_receipts_in_a_warehouse_are_asked_about() {
    let table = mugs_and_jugs("Storage bin,Product,Quantity", |week, name, count, _| format!("B{week},{name},{count}"));
    assert!(question(table.replacen("Date", "GR Date", 1)).text.contains("goods received"));
}

#[test]
fn counts_of_stock_can_be_read_as_their_falls() {
    let table = weekly("Stock counts\nDate,Item,Qty", |date, week| format!("{date},Mug,{}", 100 - 3 * week));
    assert_eq!(question(table).answers[0].options, crate::support::pairs(&[("figures", "stock_levels")]));
}
