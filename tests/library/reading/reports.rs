//! Reports from accounting programs and hand-kept workbooks: their codes, pages, dates and sheets.

use super::{MUGS_AND_JUGS, answered, items, listed, mugs_and_jugs, outcome, question, totals, weekly, workbook};
use lotwise::table::{Settings, read, read_stock, read_stock_workbook};

#[test]
fn a_code_is_kept_whatever_its_heading() {
    for headings in ["Producto,Descripcion,Cantidad", "Description,Item/Account,Qty", "Product,Xref,Qty"] {
        let table = mugs_and_jugs(headings, |_, name, sold, price| format!("Blue {name},K{price},{sold}"));
        assert_eq!(totals(&items(table, &[])), "12 weeks: K5=30 K7=42", "{headings}");
    }
    let table = listed("INT,Name,Stock", 30, |row| format!("{},Part {row},3", 104_000 + row * 37 % 101));
    assert_eq!(items(table, &[]).items[1].code, "104037");
}

#[test]
fn a_number_of_items_is_a_quantity() {
    for heading in ["No.Items", "Number of items", "Shipments"] {
        let table = mugs_and_jugs(&format!("Description,{heading}"), |_, name, sold, _| format!("{name},{sold}"));
        assert_eq!(totals(&items(table, &[])), MUGS_AND_JUGS, "{heading}");
    }
}

#[test]
fn without_headings_a_price_is_no_code_and_no_item() {
    let table = mugs_and_jugs("", |_, name, sold, price| {
        format!("{name},{sold},{},{},{}", 100 * price, 50 * price, 100 * price * sold)
    });
    assert_eq!(totals(&items(table.split_once('\n').unwrap().1, &[])), MUGS_AND_JUGS);
}

#[test]
fn a_price_that_varies_a_little_is_that_of_one_unit() {
    let table = |most: usize| {
        mugs_and_jugs("Produto,Valor", |week, name, _, price| format!("{name},{}.99", price + week % 3 * most / 2))
    };
    assert_eq!(totals(&items(table(2), &[])), "12 weeks: Mug=12 Jug=12");
    assert!(question(table(12)).text.contains("quantity"));
}

#[test]
fn stock_that_may_be_used_is_on_hand() {
    for headings in [
        "Libre utilización,Stock no libre",
        "Utilização livre,Estoque bloqueado",
        "Frei verwendbar,Nicht freier Bestand",
        "Qtde Atual,Estoque não disponível",
    ] {
        let table = listed(&format!("Material,{headings}"), 25, |row| format!("{},{},2", 1000 + row, 40 + row));
        assert_eq!(items(table, &[]).items[3].stock.on_hand, Some(43.0), "{headings}");
    }
}

#[test]
fn a_sale_beside_a_cost_is_a_price_if_it_follows_the_cost() {
    let table = |sale: fn(usize) -> usize| {
        listed("Nome,Estoque,Custo,Venda", 25, |it| format!("P{it},4,{}.5,{}", 9 + it, sale(it)))
    };
    assert_eq!(items(table(|row| 20 + 2 * row), &[]).items.len(), 25);
    assert!(question(table(|row| row % 7)).text.contains("“Venda” names no period"));
}

#[test]
fn a_code_repeats_once_for_each_warehouse() {
    let table = listed("Codigo,Almacen,Existencia", 240, |row| format!("C{},W{},{}", row % 8, row / 8, row % 11));
    assert_eq!(items(&table, &[("locations", "pool")]).items.len(), 8);
}

#[test]
fn a_season_is_no_description() {
    let table = listed("Referencia,Temporada,Talla,Stock", 60, |it| format!("R{},T{},S{},3", it / 6, it / 30, it % 6));
    assert_eq!(items(table, &[]).items[0].description, "");
}

#[test]
fn a_stock_file_whose_title_also_speaks_of_sales() {
    let table = listed("Stock for sale\nProduct,Qty", 25, |row| format!("P{row},{}", row + 1));
    let outcome = read(table.as_bytes(), &Settings::default().for_file("stock.csv"));
    assert_eq!(outcome.catalogue.unwrap().items[4].stock.on_hand, Some(5.0));
    assert!(question(&table).text.contains("What does it count?"));
}

#[test]
fn the_foot_of_a_printed_page_is_no_item() {
    let page = |page: usize| {
        listed("Code,Name,Stock", 9, |row| format!("A{page}{row},Bolt,5")) + &format!("Made by Acme,Page {page} of,3\n")
    };
    let outcome = outcome([page(1), page(2), page(3)].concat(), &[]);
    assert_eq!(outcome.catalogue.unwrap().items.len(), 27);
    assert!(outcome.account.sentences().contains(&"Left out 3 lines: the number of a page.".to_owned()));
}

#[test]
fn a_log_with_no_money_may_hold_what_came_in() {
    let log = |heading: &str, kinds: [&str; 2]| {
        weekly(&format!("Data,Produto,{heading},Quantidade"), |date, _| {
            format!("{date},A,{},2\n{date},A,{},9", kinds[0], kinds[1])
        })
    };
    assert_eq!(totals(&items(log("Tipo de operação", ["RETIRADA", "RESSUPRIMENTO"]), &[])), "12 weeks: A=24");
    assert_eq!(totals(&answered(log("Tipo de lançamento", ["BAIXA", "CARGA"]), "Only BAIXA")), "12 weeks: A=24");
}

#[test]
fn boxes_and_kilos_are_not_two_items() {
    let table = weekly("Week,Cajas,Kilos", |date, week| format!("{date},{},{}", 2 + week % 2, 37 + 18 * (week % 2)));
    assert!(question(&table).text.contains("measures of one item"));
    assert_eq!(totals(&answered(&table, "Cajas")), "12 weeks: Cajas=30");
}

#[test]
fn items_known_by_their_initials_are_all_read() {
    let table = weekly("Date,SC,HC,WC,N,T,BF", |date, week| format!("{date},1,2,3,{},5,6", week % 2));
    assert_eq!(totals(&items(table, &[])), "12 weeks: SC=12 HC=24 WC=36 N=6 T=60 BF=72");
}

#[test]
fn an_item_under_each_store_takes_the_name_of_the_store() {
    let table = weekly(",North,,South,\nDate,Mug,Jug,Mug,Jug", |date, _| format!("{date},1,2,3,4"));
    assert_eq!(totals(&items(table, &[])), "12 weeks: North Mug=12 North Jug=24 South Mug=36 South Jug=48");
}

#[test]
fn a_mill_that_repeats_under_each_yarn_is_not_the_whole_item() {
    let table = |every: usize| {
        let west = |yarn: usize| if yarn.is_multiple_of(every) { ",West,2,2,2\n" } else { "" };
        listed("Count,Mill name,Jan,Feb,Mar", 12, |it| format!("2/{it}0K,East,1,2,3\n{}TOTAL,,3,4,5", west(it)))
    };
    assert!(totals(&items(table(1), &[])).starts_with("3 months: East 2/00K=6 West 2/00K=6 East 2/10K=6"));
    assert_eq!(question(table(3)).answers[0].label, "Count");
    assert!(totals(&answered(table(3), "Count")).starts_with("3 months: 2/00K East=6 2/00K West=6 2/10K East=6"));
}

#[test]
fn a_title_in_place_of_the_first_years_loses_no_week() {
    let table =
        ",Demand,,2012,2012,2012,2012\nSKU,week 1,week 2,week 3,week 4,week 5,week 6\nA,1,2,3,4,5,6\nB,1,1,1,1,1,1\n";
    assert_eq!(totals(&items(table, &[])), "6 weeks: A=21 B=6");
}

#[test]
fn days_with_no_year_follow_one_another() {
    let days = ["25-Dec", "1-Jan", "8-Jan", "22-Jan", "29-Jan"];
    let table = |days: &[&str]| listed("Date,Item,Qty", days.len(), |it| format!("{0},A,2\n{0},B,3", days[it]));
    let backwards: Vec<&str> = days.iter().rev().copied().collect();
    for catalogue in [items(table(&days), &[]), items(table(&backwards), &[])] {
        assert_eq!(totals(&catalogue), "6 weeks: A=10 B=15");
        assert_eq!(catalogue.timeline.unwrap().names[..2], ["25 Dec", "1 Jan"]);
    }
    assert_eq!(totals(&items(table(&["28-Feb", "29-Feb", "1-Mar"]), &[])), "3 days: A=6 B=9");
    let shuffled = outcome(table(&["3-Jun", "9-Jun", "1-Jun", "8-Jun", "2-Jun"]), &[]);
    assert!(shuffled.catalogue.unwrap_err().to_string().contains("Write them with a year"));
}

#[test]
fn other_ways_to_write_a_date() {
    // 1,736,164,800 seconds is noon on 6 January 2025.
    let table = listed("Date,Item,Qty", 4, |day| format!("/Date({}000+0100)/,A,2", 1_736_164_800 + 86_400 * day));
    assert_eq!(items(table, &[]).timeline.unwrap().names, ["2025-01-06", "2025-01-07", "2025-01-08", "2025-01-09"]);
    assert_eq!(totals(&items("Zboží,květen,červen,červenec\nLED 12,1,2,3\n", &[])), "3 months: LED 12=6");
}

#[test]
fn a_sheet_for_each_category_is_one_list() {
    let sheet = |name: &str| listed("Item,On hand", 6, |row| format!("{name} {row},{row}"));
    let count = |sheets: &[(&str, &str)]| {
        let text = read_stock_workbook(&workbook(sheets), None).unwrap().text;
        let as_stock = read_stock(text.as_bytes(), &Settings::default()).catalogue.unwrap();
        [as_stock.items.len(), items(workbook(sheets), &[]).items.len()]
    };
    assert_eq!(count(&[("Mugs", &sheet("Mug")), ("Jugs", &sheet("Jug"))]), [12, 12]);
    assert_eq!(count(&[("New count", &sheet("Mug")), ("Old count", &sheet("Mug"))]), [6, 6]);
}

#[test]
fn a_sheet_for_each_day_is_a_history_unless_each_lists_the_same() {
    let book = |lines: fn(usize) -> usize| {
        let sheet = |day: usize| listed("Item,Qty,Price", lines(day), |row| format!("P{row},2,3.5"));
        let sheets: Vec<(String, String)> = (13..21).map(|day| (format!("{day}-01-2025"), sheet(day))).collect();
        workbook(&sheets.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>())
    };
    assert_eq!(totals(&items(book(|day| 1 + day % 2 * 2), &[])), "8 days: P0=16 P1=8 P2=8");
    assert!(question(book(|_| 3)).text.contains("What does it count?"));
}

#[test]
fn the_spare_lines_of_a_form_do_not_hide_its_items() {
    let table = weekly("Date,No,Qty,Details,Total", |date, _| {
        (3..12).fold(format!("{date},1,2,Mug,9\n{date},2,3,Jug,8"), |form, line| format!("{form}\n{date},{line},,,0"))
    });
    assert_eq!(totals(&items(table, &[])), "12 weeks: Mug=24 Jug=36");
}

#[test]
fn dates_that_a_spreadsheet_swapped_and_saved_as_text() {
    let table = |months: usize, early: fn(usize, usize) -> String| {
        listed("Date,Item,Qty", 28 * months, |row| match (1 + row % 28, 1 + row / 28) {
            (day @ ..=12, month) => early(day, month) + "/2018,A,1",
            (day, month) => format!("{day}-{month:02}-2018,A,1"),
        })
    };
    for months in [3, 12] {
        let right = items(table(months, |day, month| format!("{day}/{month}")), &[]);
        let swapped = items(table(months, |day, month| format!("{month:02}/{day:02}")), &[]);
        for catalogue in [right, swapped] {
            let history = catalogue.history(&catalogue.items[0], &Default::default());
            assert_eq!(history[..5], [7.0, 7.0, 7.0, 7.0, 4.0].map(Some), "{months}");
            assert_eq!(history.len(), if months == 3 { 12 } else { 51 });
        }
    }
}

#[test]
fn the_name_of_something_unknown_is_not_taken_over_many_categories() {
    let table = listed("Category,Prop name,Month,Qty", 480, |it| {
        format!("Kind {},Land {},2024-{:02},{}", it / 60, it / 12 % 5, 1 + it % 12, 1 + it % 7)
    });
    assert!(question(&table).text.contains("“Category”"));
    assert_eq!(answered(&table, "Category").items.len(), 8);
}

#[test]
fn a_signed_movement_is_a_quantity() {
    let table = weekly("Fecha,Item,Movimientos", |date, week| format!("{date},A,-{}\n{date},A,3", 2 + week % 3));
    assert_eq!(totals(&answered(table, "Only the negative")), "12 weeks: A=36");
}

#[test]
fn a_letter_on_nearly_every_line_is_not_asked_about() {
    let table = |others: usize| {
        listed("Date,Bill type,Item,Qty", 1200, |it| {
            format!("2025-01-{:02},{},A,1", 1 + it % 20, if it < others { "S" } else { "I" })
        })
    };
    assert_eq!(totals(&items(table(1), &[])), "20 days: A=1200");
    assert!(question(table(100)).text.contains("Which are sales?"));
}

#[test]
fn lines_take_their_dates_and_statuses_from_the_sheet_of_orders() {
    let orders = weekly("Order ID,Order date,Status", |date, week| format!("B{week},{date},Shipped"))
        + "B99,2025-02-03,Cancelled";
    let lines =
        listed("Order ID,Product,Quantity", 12, |it| format!("B{it},Mug,{}\nB{it},Jug,{}", 1 + it % 4, 2 + it % 4));
    let book = workbook(&[("Orders", &orders), ("Details", &(lines + "B99,Mug,50"))]);
    assert_eq!(totals(&items(&book, &[])), MUGS_AND_JUGS);
    let linked = lotwise::table::read_workbook(&book, None).unwrap();
    assert_eq!(lotwise::table::read_workbook(&book, Some(&linked.sheet)).unwrap(), linked);
}
