//! What the values settle, where a heading would mislead.

use super::{MUGS_AND_JUGS, answered, items, listed, mugs_and_jugs, outcome, own, question, totals, weekly};

#[test]
fn codes_that_count_up_in_a_sorted_file_are_still_the_item() {
    let rows = (1..=15).flat_map(|code| (1..=3).map(move |day| format!("{code},Mug,2025-01-0{day},2\n")));
    let catalogue = items(rows.fold("product_id,product_name,date,qty\n".to_owned(), |all, row| all + &row), &[]);
    assert_eq!((catalogue.items.len(), &*catalogue.items[14].code), (15, "15"));
}

#[test]
fn an_order_s_line_number_is_not_the_item() {
    let table = weekly("Date,Item,Code,Qty", |date, week| {
        let second = if week % 4 == 0 { 20 } else { 10 };
        format!("{date},10,{},1\n{date},{second},{},1", ["K-1", "K-2"][week % 2], ["K-2", "K-1"][week % 2])
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: K-1=12 K-2=12");
}

#[test]
fn a_category_does_not_stand_in_for_products_that_sell_once() {
    let table = mugs_and_jugs("Product category,Product name,Qty", |week, name, sold, _| {
        format!("{name}s,{name} {week},{sold}")
    });
    assert_eq!(question(table).answers[0].label, "Product name");
}

#[test]
fn a_report_by_product_and_customer_has_the_product_s_code() {
    let block = |code: &str, name: &str| {
        weekly("", |date, week| {
            let (label, customer) = (if week == 0 { format!("{code},{name}") } else { ",".to_owned() }, week % 3);
            format!("{label},C{customer},Shop {},{date},2", ["north", "east", "west"][customer])
        })
    };
    let table = format!("Code,Name,Code,Customer,Date,Qty\n,Kitchen,,,,{}{}", block("K1", "Mug"), block("K2", "Jug"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: K1=24 K2=24");
}

#[test]
fn the_quantity_is_told_from_money_by_its_values() {
    for table in [
        mugs_and_jugs("Item,Amount,Price", |_, name, sold, price| format!("{name},{sold},{price}")),
        mugs_and_jugs("Item,Kg,Total", |_, name, sold, price| format!("{name},{sold},{}", sold * price)),
        mugs_and_jugs("Item,Qz,Harga,Jumlah", |_, name, sold, price| format!("{name},{sold},{price},{}", sold * price)),
        mugs_and_jugs("Item,Qty", |_, name, sold, _| format!("{name},{sold} boxes")),
    ] {
        assert_eq!(totals(&items(&table, &[])), MUGS_AND_JUGS, "{table}");
    }
}

#[test]
fn a_line_s_cost_is_not_a_unit_s() {
    let table = mugs_and_jugs("Item,Qty,Cost", |_, name, sold, price| format!("{name},{sold},{}", sold * price));
    assert_eq!(own(&items(table, &[]), 0, "retailer.unit_cost"), None);
    let table = mugs_and_jugs("Item,Qty,Cost", |_, name, sold, price| format!("{name},{sold},{price}"));
    assert_eq!(own(&items(table, &[]), 0, "retailer.unit_cost"), Some(5.0));
}

#[test]
fn money_owed_and_days_to_expiry_are_not_facts_of_the_stock() {
    for heading in ["Outstanding Balance", "Balance", "Days to expiry"] {
        let table = mugs_and_jugs(&format!("Customer,Item,Qty,{heading}"), |week, name, sold, _| {
            format!("Ann,{name},{sold},{}", 50 + 7 * week)
        });
        let item = &items(table, &[]).items[0];
        assert_eq!((item.stock.on_hand, item.shelf.life_days), (None, None), "{heading}");
    }
}

#[test]
fn a_list_of_stock_is_known_by_what_stands_beside_the_count() {
    let list = |headings: &str, cells: &str| {
        (1..=12).fold(format!("{headings}\n"), |all, code| {
            all + &format!("{code},{cells}\n").replace('@', &code.to_string())
        })
    };
    for table in [
        list("Product ID,Quantity,Reorder level", "7,3"),
        list("Product ID,Quantity,Expiry date,Last updated", "7,2027-01-01,2025-@-20"),
        list("Product ID,In stock?,Stock", "1,7"),
        list("Product ID,Warehouse,Available,Last restocked", "North,7,2025-@-20"),
    ] {
        let catalogue = items(&table, &[]);
        assert!(catalogue.timeline.is_none(), "{table}");
        assert_eq!((&*catalogue.items[11].code, catalogue.items[11].stock.on_hand), ("12", Some(7.0)), "{table}");
    }
}

#[test]
fn of_two_figures_for_each_period_or_item_the_units_are_taken() {
    let wide = "Item,Jan units,Jan sales,Feb units,Feb sales\nA,1,9.5,2,19\n";
    assert_eq!(totals(&items(wide, &[])), "2 months: A=3");
    let stocked = weekly("Date,Mug sales,Mug stock,Jug sales,Jug stock", |date, _| format!("{date},1,80,2,90"));
    assert_eq!(totals(&items(stocked, &[])), "12 weeks: Mug sales=12 Jug sales=24");
    let priced = weekly("Date,Qa,Qb", |date, week| {
        format!("{date},{},{}", 1 + week * 5 % 12, (1 + week * 5 % 12) as f64 * 3.17)
    });
    assert_eq!(totals(&items(priced, &[])), "12 weeks: Qa=78");
    let weather = weekly("Date,Rain jacket,Boots,Wind", |date, week| format!("{date},{},2,30", 1 + week * 5 % 12));
    assert_eq!(totals(&items(weather, &[])), "12 weeks: Rain jacket=78 Boots=24");
}

#[test]
fn a_cell_too_many_is_harmless_only_after_all_that_is_read() {
    let table = weekly("Item,Qty,Date", |date, week| format!("A,1,{date}{}", if week > 8 { ",0.0" } else { "" }));
    assert_eq!(totals(&items(table, &[])), "12 weeks: A=12");
    let table = weekly("Date,Item,Qty", |date, _| format!("{date},A,1")) + "2025-02-03,A,1,500\n";
    assert!(outcome(table, &[]).account.left_out[0].0.contains("more cells"));
}

#[test]
fn a_lone_cell_is_a_heading_only_where_items_are_described() {
    let rows = |cells: &str| ["A", "B", "C", "D", "E"].map(|code| format!("{code},{cells}\n")).concat();
    let described = format!("Item,Unit,Jan,Feb\nKitchen\n{}", rows("box,1,2"));
    assert_eq!(totals(&items(described, &[])), "2 months: A=3 B=3 C=3 D=3 E=3");
    assert_eq!(items(format!("Item,Jan,Feb,Mar\nNew\n{}", rows("1,2,3")), &[]).items.len(), 6);
}

#[test]
fn a_group_may_be_named_again_within_itself() {
    let block = |code: &str| {
        weekly("", |date, week| format!("{},{date},1", if week % 6 == 0 { code } else { "" })).trim_start().to_owned()
    };
    let table = format!("Item,Date,Qty\n{}", ["A", "B", "C", "D", "E"].map(block).concat());
    assert_eq!(totals(&items(table, &[])), "12 weeks: A=12 B=12 C=12 D=12 E=12");
}

#[test]
fn dated_rows_that_add_up_the_others_are_totals() {
    for (item, store) in [("Daily total", "North"), ("All products", "North"), ("A", "All stores")] {
        let table = weekly("Date,Item,Store,Qty", |date, _| {
            format!("{date},A,North,1\n{date},A,South,2\n{date},{item},{store},3")
        });
        assert_eq!(totals(&items(table, &[])), "12 weeks: A=36", "{item} {store}");
    }
    let table = weekly("Date,Item,Qty", |date, _| format!("{date},A,1\n{date},B,2\n{date},All spice,4"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: A=12 B=24 All spice=48");
}

#[test]
fn an_accounting_report_s_groups_and_their_totals_are_not_items() {
    let block = |name: &str| {
        format!(",{name},,,{}", weekly("", |date, _| format!(",,Invoice,{date},2"))) + &format!(",Total {name},,,24\n")
    };
    let table = format!(",,Type,Date,Qty\nInventory,,,,\n{}{}Total Inventory,,,,48\n", block("Mug"), block("Jug"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=24 Jug=24");
}

#[test]
fn a_voucher_that_adds_up_its_lines_gives_them_its_date_and_type() {
    let table = weekly("Date,Particulars,Voucher type,Quantity", |date, week| {
        format!("{date},Corner shop,{},3\n,Mug,,1\n,Jug,,2", if week == 4 { "Purchase" } else { "Sales" })
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=11 Jug=22");
}

#[test]
fn money_with_eight_characters_is_not_a_date() {
    let table = "Year,Product,Takings,Qty\n2023,A,41234.56,4\n2024,A,42345.67,6\n2025,A,43456.78,5\n";
    assert_eq!(totals(&items(table, &[])), "3 years: A=15");
}

#[test]
fn a_barcode_is_kept_though_its_item_sells_on_one_day() {
    let rows =
        (0..24).map(|line| format!("2025-01-0{},40063813339{:02},Mug {},1\n", 1 + line / 8, 7 * (line / 4), line / 4));
    let catalogue = items(rows.fold("Date,Barcode,Product name,Qty\n".to_owned(), |all, row| all + &row), &[]);
    assert_eq!((catalogue.items.len(), &*catalogue.items[1].code), (6, "4006381333907"));
}

#[test]
fn a_title_names_a_row_of_stock_that_has_no_code() {
    let rows: String = (0..40).map(|row| format!("mug-{row},Mug {row},K{},1\n", row.min(37))).collect();
    let catalogue = items(format!("Handle,Title,SKU,On hand\n{rows}big-jug,Big jug,,2\n"), &[]);
    assert_eq!(catalogue.items.last().unwrap().code, "Big jug");
}

#[test]
fn without_headings_a_figure_among_the_labels_is_no_period() {
    let table = "Mug,3,keep dry,1,2,3,4,5\nJug,3,fragile,2,2,2,2,2\n";
    assert_eq!(totals(&items(table, &[("period", "week")])), "5 weeks: Mug=15 Jug=10");
}

#[test]
fn a_column_of_decimals_is_not_the_item_whatever_its_heading() {
    let table = weekly("Data,Item_Desc,Nome,Quantidade", |date, week| {
        format!("{date},{}.35,Taça,2\n{date},0.5,Jarro,1", week % 3)
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Taça=24 Jarro=12");
}

#[test]
fn the_states_of_a_country_are_no_status() {
    let table = weekly("Fecha,IDproducto,Unidades,Estado", |date, week| {
        let state = |place: usize| format!("Costa {}", char::from(b'G' + place as u8));
        format!("{date},7,2,{}\n{date},9,1,{}", state(week), state(week + 4))
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: 7=24 9=12");
}

#[test]
fn the_stock_before_and_after_a_movement_is_not_its_quantity() {
    let table = weekly("Date,Item,Quantity,Initial_Quantity,New_Quantity", |date, week| {
        format!("{date},Mug,2,{},{}", 90 - 2 * week, 88 - 2 * week)
    });
    let catalogue = items(table, &[]);
    assert_eq!((totals(&catalogue).as_str(), catalogue.items[0].stock.on_hand), ("12 weeks: Mug=24", Some(66.0)));
}

#[test]
fn what_was_delivered_is_not_added_to_what_was_ordered() {
    let table =
        weekly("Date,Material,Order Quantity,Delivery quantity", |date, week| format!("{date},Mug,5,{}", 3 + week % 3));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=60");
}

#[test]
fn a_column_that_often_says_it_has_no_date_loses_to_a_full_one() {
    let table = weekly("Order date,Delivered date,Item,Qty", |date, week| {
        format!("{},{date},Mug,2", if week % 3 == 0 { date } else { "Not captured" })
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=24");
}

#[test]
fn large_figures_at_the_time_of_a_sale_are_asked_about() {
    let table = weekly("Date,Model,Mileage at sale,Price", |date, week| {
        format!("{date},Van,{},9000\n{date},Van,{},7000\n{date},Bus,81234,6500", 40_111 + 37 * week, 52_007 - week * 91)
    });
    assert!(question(table).text.contains("Mileage at sale"));
}

#[test]
fn codes_with_a_point_and_products_named_like_packs_are_items() {
    let lines = weekly("Date,Article,Qty", |date, _| format!("{date},10.01,2\n{date},10.02,1"));
    assert_eq!(totals(&items(lines, &[])), "12 weeks: 10.01=24 10.02=12");
    let series = weekly("Week,Bags,Boxes,Tape", |date, week| format!("{date},{},5,{}", 1 + week % 2, 2 + week % 3));
    assert_eq!(totals(&items(series, &[])), "12 weeks: Bags=18 Boxes=60 Tape=36");
}

#[test]
fn a_stray_figure_among_the_headings_does_not_hide_them() {
    let catalogue =
        items("Store,SKU,Product name,Price,On hand,1\nN,A1,Mug,3,4,x\nN,B2,Jug,5,7,x\nN,C3,Cup,2,1,x", &[]);
    assert_eq!((catalogue.items[1].code.as_str(), catalogue.items[1].stock.on_hand), ("B2", Some(7.0)));
}

#[test]
fn the_day_of_listing_does_not_date_a_sale() {
    let table =
        weekly("Listing date,Order date,Item,Qty", |date, week| format!("2024-0{}-13,{date},Mug,2", 1 + week % 3));
    assert_eq!(totals(&items(&table, &[])), "12 weeks: Mug=24");
}

#[test]
fn a_quantity_goes_with_the_item_whose_heading_starts_alike() {
    let table = weekly("date,donut_item,donut_units_sold,drink_item,drink_units_sold", |date, _| {
        format!("{date},Glazed,1,Tea,10\n{date},Plain,2,Mocha,20")
    });
    assert_eq!(totals(&answered(&table, "donut_units_sold")), "12 weeks: Glazed=12 Plain=24");
    assert_eq!(totals(&answered(&table, "drink_units_sold")), "12 weeks: Tea=120 Mocha=240");
}

#[test]
fn a_channel_of_distribution_is_no_demand_model() {
    let catalogue =
        items(mugs_and_jugs("Item,Qty,Distribution", |_, name, sold, _| format!("{name},{sold},Online")), &[]);
    assert!(catalogue.items.iter().all(|item| item.fault.is_none()));
}

#[test]
fn members_of_a_group_are_told_apart_and_their_sum_is_left_out() {
    let rows = [("AH,Coil", 1), ("AH,Fan", 2), ("AH,ALL", 3), ("HP,Pump", 4), ("HP,Valve", 5), ("HP,ALL", 9)];
    let table =
        listed("product,aps,2025-01,2025-02,2025-03", 6, |row| format!("{},{1},{1},{1}", rows[row].0, rows[row].1));
    assert_eq!(totals(&items(&table, &[])), "3 months: AH Coil=3 AH Fan=6 HP Pump=12 HP Valve=15");
}
