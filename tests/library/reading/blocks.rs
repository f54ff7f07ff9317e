//! One table that is laid out in blocks, or whose headings hide their periods.

use super::{answered, items, outcome, question, totals, weekly};

#[test]
fn blocks_side_by_side_are_one_table() {
    let table =
        weekly("Date,Item,Qty,,Date,Item,Qty", |date, week| format!("{date},Mug,{},,{date},Jug,3", 1 + week % 2));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=18 Jug=36");
}

#[test]
fn a_row_for_each_year_is_one_history() {
    let table = "Item,Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Total\n\
                 Mug,2023,1,2,1,2,1,2,1,2,1,2,1,2,18\n\
                 Jug,2023,3,1,3,1,3,1,3,1,3,1,3,1,24\n\
                 Mug,2024,5,2,5,2,5,2,5,2,5,2,5,2,42\n\
                 Jug,2024,4,1,4,1,4,1,4,1,4,1,4,1,30\n";
    let catalogue = items(table, &[]);
    assert_eq!(totals(&catalogue), "24 months: Mug=60 Jug=54");
    assert_eq!(catalogue.history(&catalogue.items[0], &Default::default())[11..13], [Some(2.0), Some(5.0)]);
    assert_eq!(outcome(table, &[]).account.counted.units, 114.0);
}

#[test]
fn a_period_may_stand_among_other_words() {
    let tables = [
        "Code,Jan Qty Out,Feb Qty Out,Mar Qty Out,Total Qty Out (Jan+Mar)\nA,1,5,3,9\nB,4,0,2,6",
        "Code,Litres_2025-01,Litres_2025-02,Litres_2025-03,Revenue_2025-01,Revenue_2025-02,Revenue_2025-03\n\
         A,1,5,3,10,50,30\nB,4,0,2,8,0,4",
        "Code,Stock (Jan 25),Issued (Jan 25),Stock (Feb 25),Issued (Feb 25),Stock (Mar 25),Issued (Mar 25)\n\
         A,20,1,15,5,12,3\nB,9,4,9,0,7,2",
    ];
    for table in tables {
        assert_eq!(totals(&items(table, &[])), "3 months: A=9 B=6", "{table}");
    }
}

#[test]
fn a_line_that_is_wrapped_in_quotes_has_its_cells() {
    let table = weekly("\"till,\"\"date\"\",\"\"product_id\"\",\"\"quantity\"\"\"", |date, _| {
        format!("3,{date},52,2\n3,{date},27,1")
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: 52=24 27=12");
}

#[test]
fn lines_of_figures_without_headings_are_not_a_series_for_each_column() {
    let rows = weekly("", |date, week| format!("{date},52,{}\n{date},27,1\n{date},31,3", 1 + week % 2));
    assert!(question(&rows).text.contains("names the item"));
    assert_eq!(totals(&answered(&rows, "Column 2")), "12 weeks: 52=18 27=12 31=36");
}

#[test]
fn a_name_above_its_lines_and_their_total_is_the_item() {
    let group = |name: &str, units: usize| {
        format!(
            "{name},,,\nInvoice,2025-03-03,Acme,{units}\nInvoice,2025-03-04,Bolt Ltd,1\nTotal {name},,,{}\n",
            units + 1
        )
    };
    let table = format!("Type,Date,Name,Qty\nParts,,,\n{}{}{}", group("Mug", 4), group("Jug", 6), group("Cup", 2));
    assert_eq!(totals(&items(table, &[])), "2 days: Mug=5 Jug=7 Cup=3");
}

#[test]
fn years_are_known_by_their_values_and_periods_by_how_many_there_are() {
    let table = |headings: &str, last: usize| {
        let row = |index: usize| format!("{},{},Mug,{}\n", 2023 + index / last, 1 + index % last, 1 + index % 2);
        (0..2 * last).fold(format!("{headings}\n"), |table, index| table + &row(index))
    };
    assert_eq!(totals(&items(table("Esztendo,Month,Item,Qty", 12), &[])), "24 months: Mug=36");
    assert_eq!(totals(&items(table("Year,Period,Item,Qty", 12), &[])), "24 months: Mug=36");
    assert_eq!(totals(&answered(table("Year,Period,Item,Qty", 4), "Quarter")), "8 quarters: Mug=12");
}

#[test]
fn customers_in_a_wide_table_draw_on_one_stock() {
    let table = "Customer,Product,Jan-25,Feb-25,Mar-25\nAcme,Mug,1,3,2\nAcme,Jug,2,1,1\nBolt,Mug,5,1,4\nBolt,Jug,1,2,1";
    assert_eq!(totals(&items(table, &[])), "3 months: Mug=16 Jug=8");
}

#[test]
fn an_order_s_first_line_speaks_for_the_rest() {
    let table = weekly("Status,Reference,Carrier,Customer,Order date,Product,Demand", |date, week| {
        let status = if week % 4 == 1 { "Cancelled" } else { "Done" };
        format!("{status},S{week},Post,Acme,{date},Mug,1\n,,,,,Jug,2")
    });
    assert_eq!(totals(&items(&table, &[])), "12 weeks: Mug=9 Jug=18");
    let reversed = table.lines().map(|line| line.rsplit(',').collect::<Vec<_>>().join(",") + "\n");
    assert_eq!(totals(&items(reversed.collect::<String>(), &[])), "12 weeks: Mug=9 Jug=18");
}

#[test]
fn a_column_that_adds_up_the_few_before_it_is_no_item() {
    let table = weekly("Week,Super,Regular,Petrol,Bunker,Tar", |date, week| {
        let (one, other) = (10 + week * 7 % 12, 30 + week * 5 % 12 * 2);
        format!("{date},{one},{other},{},4,{}", one + other, 1 + week % 2)
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Super=186 Regular=492 Bunker=48 Tar=18");
}

#[test]
fn years_of_first_days_are_months_even_with_a_gap() {
    let row = |month: usize| format!("{}/1/{},{}\n", 1 + month % 12, 2023 + month / 12, 1 + month % 2);
    let table = (0..24).filter(|month| *month != 8).fold("Date,Qty\n".to_owned(), |table, month| table + &row(month));
    assert_eq!(totals(&items(table, &[])), "24 months: Qty=35");
}

#[test]
fn of_an_inward_and_an_outward_register_only_the_latter_is_read() {
    let headings = "INWARD,,,,OUTWARD,,\nDate,Item,Qty,,Date,Item,Qty";
    let table = weekly(headings, |date, week| format!("{date},Clay,50,,{date},Mug,{}", 1 + week % 2));
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=18");
}

#[test]
fn orders_beside_their_lines_are_not_read_across() {
    let table = |step: usize| {
        weekly("Order no,Date,,Order no,SKU,Qty", |date, week| format!("S{week},{date},,S{},Mug,2", week / step))
    };
    assert!(question(table(2)).text.contains("two tables side by side"));
    assert_eq!(totals(&items(table(1), &[])), "12 weeks: Mug=24");
}

#[test]
fn what_stands_below_the_total_has_no_date() {
    let sales = weekly("Date,Code,Qty", |date, _| format!("{date},Mug,2\n,Jug,1"));
    assert_eq!(totals(&items(sales + "Total,,36\n,Bonus,5\n,Rates,7", &[])), "12 weeks: Mug=24 Jug=12");
}

#[test]
fn headings_with_weekdays_are_days() {
    let table = "Item,08/21 - Thursday,08/22 - Friday,08/23 - Saturday,08/24 - Sunday\nMug,1,4,2,3\nJug,2,0,1,2";
    assert_eq!(totals(&items(table, &[])), "4 days: Mug=10 Jug=5");
}

#[test]
fn a_table_at_the_side_is_no_part_of_the_series() {
    let table = weekly("Week,Mug,Jug,,Country,Parcels", |date, week| {
        format!("{date},{},3,,{}", 1 + week % 2, ["France,186", "Spain,47", "Italy,52"].get(week).unwrap_or(&","))
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=18 Jug=36");
}

#[test]
fn cells_that_list_an_order_s_items_and_quantities_are_its_lines() {
    for mark in ["\n", " | "] {
        let table = weekly("Order date,Customer,Product name,Quantity", |date, week| match week % 2 {
            0 => format!("{date},Acme,\"Mug{mark}Jug\",\"2{mark}5\""),
            _ => format!("{date},Bolt,Mug,1"),
        });
        assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=18 Jug=30");
    }
}

#[test]
fn a_column_is_still_found_by_the_heading_that_the_file_gives_it() {
    let worded = "Code,Jan Qty Out,Feb Qty Out,Mar Qty Out\nA,1,5,3\nB,4,0,2";
    assert_eq!(totals(&items(worded, &[("column.Mar Qty Out", "ignore")])), "2 months: A=6 B=4");
    let years = "Item,Year,Jan,Feb,Mar,Apr\nMug,2023,1,2,1,2\nMug,2024,5,2,5,2";
    assert_eq!(totals(&items(years, &[("column.Year", "variant")])).matches("Mug").count(), 2);
}
