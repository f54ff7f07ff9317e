//! Columns are judged by their values as well as their headings.

use super::{items, outcome, totals, weekly};

#[track_caller]
fn assert_reads(table: &str, expected: &str) {
    assert_eq!(totals(&items(table, &[])), expected, "\n{table}");
}

/// Mugs sell 1 to 4 a week and jugs 2, at 2.5 and 7.25. `{}` stands in turn for the date, a ticket, the code, the name,
/// the price, the quantity and the amount.
fn lines(headings: &str) -> String {
    weekly(headings, |date, week| {
        let (ticket, mugs) = (9000 + 2 * week, 1 + week % 4);
        format!("{date},{ticket},71,Mug,2.5,{mugs},{}\n{date},{},85,Jug,7.25,2,14.5", 2.5 * mugs as f64, ticket + 1)
    })
}

#[test]
fn the_same_lines_are_read_in_any_language_or_in_none() {
    for headings in [
        "Date,Order No,Item code,Item name,Unit price,Qty,Amount",
        "ORDERDATE,ORDERNUMBER,PRODUCTCODE,PRODUCTNAME,PRICEEACH,QUANTITYORDERED,SALES",
        "Belegdatum,Belegnummer,Artikelnummer,Bezeichnung,Einzelpreis,Menge,Umsatz",
        "Fecha,Factura,Código,Producto,Precio,Cantidad,Importe",
        "Дата,Чек,Артикул,Наименование,Цена,Кол-во,Сумма",
        "销售日期,订单号,商品编码,商品名称,单价,销售数量,金额",
        "Ngày,Hóa đơn,Mã hàng,Tên hàng,Đơn giá,Số lượng,Thành tiền",
        "Qa,Qb,Qc,Qd,Qe,Qf,Qg",
        "",
    ] {
        let catalogue = items(lines(headings), &[]);
        assert_eq!(totals(&catalogue), "12 weeks: 71=30 85=24", "{headings}");
        assert_eq!(catalogue.items[0].description, "Mug", "{headings}");
    }
}

#[test]
fn an_order_s_name_a_customer_and_an_empty_code_are_not_the_item() {
    let table =
        weekly("Name,Id,Created at,Customer name,Lineitem quantity,Lineitem name,Lineitem sku", |date, week| {
            format!(
                "#10{week},55{week},{date} 09:00:00 +0100,{},2,Mug,\n#10{week},,{date} 09:00:00 +0100,,1,Jug,",
                ["Ann", "Bo"][week % 2]
            )
        });
    assert_reads(&table, "12 weeks: Mug=24 Jug=12");
}

#[test]
fn a_name_stands_in_for_a_code_only_where_that_is_missing() {
    let table = weekly("Date,SKU,Product name,Qty", |date, week| {
        format!("{date},{},Mug,1\n{date},M-2,Jug,2\n{date},,Tray,3", if week == 5 { "" } else { "M-1" })
    });
    assert_reads(&table, "12 weeks: M-1=12 M-2=24 Tray=36");
}

#[test]
fn variants_tell_items_apart_only_where_the_code_does_not() {
    let sized = |large: &str| {
        weekly("Date,Item,Size,Colour,Qty", |date, _| format!("{date},Tee,S,Red,1\n{date},{large},L,Red,2"))
    };
    assert_reads(&sized("Tee"), "12 weeks: Tee S / Red=12 Tee L / Red=24");
    assert_reads(&sized("Polo"), "12 weeks: Tee=12 Polo=24");
    assert_eq!(totals(&items(sized("Tee"), &[("column.Size", "ignore")])), "12 weeks: Tee=36");
}

#[test]
fn the_day_of_sale_beats_the_days_of_shipping_and_of_loading() {
    let table = weekly("loaded_date,Ship date,Order date,Item,Qty", |date, week| {
        format!("2025-06-01,2025-04-{:02},{date},A,1", week + 1)
    });
    assert_reads(&table, "12 weeks: A=12");
}

#[test]
fn totals_prices_and_helpers_are_not_items() {
    let table = weekly("Date,Week no,Stock cubes,Rice 5kg,All,Rice price,Holiday", |date, week| {
        format!("{date},{},{},4,{},1.5,0", week + 2, 1 + week % 3, 5 + week % 3)
    });
    assert_reads(&table, "12 weeks: Stock cubes=24 Rice 5kg=48");
}

#[test]
fn of_a_count_for_each_store_and_their_total_the_total_is_the_quantity() {
    assert_reads(
        &weekly("Date,Item,Qty,Qty,Qty", |date, week| format!("{date},A,{0},2,{1}", week % 2, 2 + week % 2)),
        "12 weeks: A=30",
    );
}

#[test]
fn a_period_over_several_measures_gives_its_units() {
    let table = "Store,Jan 2025,,Feb 2025,,Mar 2025,\nItem,Revenue,Qty,Revenue,Qty,Revenue,Qty\nA,50,5,60,6,70,7\nB,9,1,18,2,27,3\n";
    assert_reads(table, "3 months: A=18 B=6");
    assert_reads(
        ",Units,,,Revenue,,\nItem,Jan,Feb,Mar,Jan,Feb,Mar\nA,5,6,7,50,60,70\nB,1,2,3,9,18,27\n",
        "3 months: A=18 B=6",
    );
    assert_reads(",Actual,,Forecast,\nItem,Jan,Feb,Mar,Apr\nA,5,6,50,60\nB,1,2,9,18\n", "2 months: A=11 B=3");
}

#[test]
fn groups_are_unfolded_however_they_are_laid_out() {
    for table in [
        "Date,Item,Qty\n2025-01-06,A,1\n,B,2\n2025-01-07,A,3\n,B,4\n",
        ",Qty\nTotal,10\n06 Jan 2025,3\nA,1\nB,2\n07 Jan 2025,7\nA,3\nB,4\n",
        "Row Labels,Sum of Qty\nA,4\n2025-01-06,1\n2025-01-07,3\nB,6\n2025-01-06,2\n2025-01-07,4\nGrand Total,10\n",
        ",Date,Memo,Qty\nA,,,\n,2025-01-06,x,1\n,2025-01-07,y,3\nTotal for A,,,4\nB,,,\n,2025-01-06,x,2\n,2025-01-07,y,4\n",
    ] {
        assert_reads(table, "2 days: A=4 B=6");
    }
    // A blank code between two others is not a group.
    assert_reads("Code,Name,Jan,Feb\nA,Mug,1,2\n,Jug,3,4\nC,Tray,5,6\n", "2 months: A=3 Jug=7 C=11");
}

#[test]
fn a_second_table_with_other_periods_is_not_read_under_the_first() {
    let outcome = outcome("Item,Jan-24,Feb-24,Mar-24\nA,1,2,3\nB,1,1,1\n\nItem,Jan-25,Feb-25,Mar-25\nA,4,5,6\n", &[]);
    assert_eq!(totals(&outcome.catalogue.unwrap()), "3 months: A=6 B=3");
    assert!(outcome.account.sentences()[1].contains("15 units: in a second table"));
}

#[test]
fn a_heading_s_ending_or_a_long_note_does_not_mislead() {
    let table = weekly("ID,Data,Produkt,Berat Produk,Ilość", |date, week| {
        format!("{week},{date},{},{week} gr,2", ["A", "B"][week % 2])
    });
    assert_reads(&table, "12 weeks: A=12 B=12");
    let note = "line\n".repeat(30);
    assert_reads(&weekly("Date,Item,Qty,Notes", |date, _| format!("{date},A,1,\"{note}\"")), "12 weeks: A=12");
}

#[test]
fn a_code_that_comes_once_beside_the_stock_makes_a_list_of_items() {
    let table = weekly("Product ID,Product name,Counted,Stock,Reorder level", |date, week| {
        format!("P{week},Rice,{date},5,100\nQ{week},Oats,{date},6,200")
    });
    let catalogue = items(table, &[]);
    assert_eq!((catalogue.items.len(), catalogue.timeline.is_none()), (24, true));
}

#[test]
fn the_signature_outlasts_the_periods() {
    let signature = |table: &str| lotwise::table::signature(table.as_bytes());
    assert_eq!(
        signature("Item,Cost,Jan-24,Feb-24\nA,1,2,3\n"),
        signature("Item,Cost,Feb-24,Mar-24,Apr-24\nB,1,2,3,4\n")
    );
    assert_ne!(signature("Date,Item,Qty\n2024-01-01,A,1\n"), signature("Date,Qty,Item\n2024-01-01,1,A\n"));
    assert_eq!(signature("1\n2\n3\n"), "");
    let long = "Date,Item,Qty\n".to_owned() + &"2024-01-01,\"A\nB\",1\n".repeat(20_000);
    assert_eq!(signature(&long), "date\titem\tqty");
}
