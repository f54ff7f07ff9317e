//! Files as they are dropped on the page, and the questions about them.

use super::support::{Visit, weekly};
use crate::support::{fixture, workbook};

const STOCK: &str = "Item,On hand\nA,0\nB,40\n";

fn sales() -> String {
    weekly(&[("A", &[7; 20]), ("B", &[7; 20])])
}

fn names(visit: &Visit) -> [&str; 2] {
    ["sales.name", "stock.name"].map(|key| visit.workspace.get(key))
}

#[test]
fn sales_and_stock_are_told_apart_in_any_order() {
    let sales = sales();
    let (one, other) = (("one.csv", sales.as_str()), ("other.csv", STOCK));
    for drops in [&[&[one, other][..]][..], &[&[other, one]], &[&[one], &[other]], &[&[other], &[one]]] {
        let mut visit = Visit::new();
        drops.iter().for_each(|files| assert_eq!(visit.drop(files), ""));
        assert_eq!(names(&visit), ["one.csv", "other.csv"]);
        assert_eq!(visit.codes(), ["A"]);
    }
}

#[test]
fn a_workbook_gives_its_sales_and_its_stock_from_two_sheets() {
    let book = workbook(&[("Rates", "Code,Unit cost\nUSD,1\nEUR,2\nGBP,3"), ("Counts", STOCK), ("Weeks", &sales())]);
    let mut visit = Visit::new();
    assert_eq!(visit.offer("", &[("shop.xlsx", &book)]), "");
    assert_eq!(["sales.sheet", "stock.sheet"].map(|key| visit.workspace.get(key)), ["Weeks", "Counts"]);
    assert_eq!(visit.codes(), ["A"]);
    visit.offer("", &[("other.xlsx", &fixture("tables/items-in-rows.xlsx"))]);
    assert_eq!(names(&visit), ["other.xlsx", ""]);
}

#[test]
fn a_workbook_that_has_gained_a_month_s_sheet_is_read_whole() {
    let month = "Item,Units sold,Price\nA,7,2\nB,4,3\nC,1,5";
    let mut visit = Visit::new();
    visit.offer("", &[("shop.xlsx", &workbook(&[("Notes", "Made up"), ("Jan 2025", month)]))]);
    assert_eq!(visit.workspace.get("sales.sheet"), "Jan 2025");
    visit.offer("sales", &[("shop.xlsx", &workbook(&[("Jan 2025", month), ("Feb 2025", month)]))]);
    assert_eq!(["sales.sheet", "stock.sheet"].map(|key| visit.workspace.get(key)), ["Jan 2025:Feb 2025", ""]);
}

#[test]
fn one_store_s_sheet_is_not_taken_for_all_of_them() {
    let book = workbook(&[("North", &sales()), ("South", &sales().replace(",7", ",3"))]);
    let mut visit = Visit::new();
    visit.offer("", &[("shop.xlsx", &book)]);
    assert_eq!(visit.workspace.get("sales.sheet"), "North:South");
    assert!(visit.find(&|part| part.text.contains("cover the same dates")).is_some());
}

#[test]
fn what_is_not_a_table_is_refused_as_such_and_changes_nothing() {
    let mut visit = Visit::with(&[("sales.csv", &sales()), ("stock.csv", STOCK)]);
    visit.fill("item.order.A", "5");
    let before = visit.workspace.clone();
    for (name, bytes, words) in [
        ("scan.pdf", &b"%PDF-1.7\n1,2\n"[..], "a PDF"),
        ("photo.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a picture"),
        ("broken.xlsx", b"PK\x03\x04 nothing more", "damaged"),
        ("empty.csv", b"", "empty.csv"),
    ] {
        for slot in ["", "stock"] {
            let refusal = visit.offer(slot, &[(name, bytes)]);
            assert!(refusal.contains("was not opened") && refusal.contains(words), "{refusal}");
            assert_eq!(visit.workspace, before);
        }
    }
}

#[test]
fn a_second_file_of_sales_is_not_taken_for_stock() {
    let mut visit = Visit::new();
    assert!(visit.drop(&[("may.csv", &sales()), ("june.csv", &sales())]).starts_with("“june.csv” was not opened"));
    assert_eq!(names(&visit), ["may.csv", ""]);
}

#[test]
fn an_answer_is_remembered_for_the_same_headings_and_no_others() {
    let mut visit = Visit::with(&[("may.csv", "When,Item,Qty\n01/02/2024,A,1\n03/02/2024,A,2\n")]);
    assert!(visit.codes().is_empty());
    visit.fill("table.date_order", "dmy");
    visit.expect("Read 1 item over 3 days");
    visit.drop(&[("june.csv", "When,Item,Qty\n01/03/2024,B,1\n05/03/2024,B,2\n")]);
    visit.expect("Read 1 item over 5 days");
    visit.expect("with your answers for these headings");
    visit.drop(&[("other.csv", "Date,SKU,Units\n01/03/2024,B,1\n05/03/2024,B,2\n")]);
    assert!(visit.codes().is_empty());
}

#[test]
fn several_stores_are_pooled_or_split_as_the_user_answers() {
    let line = |week: u32| format!("2025-W{week:02},North,Mug,5\n2025-W{week:02},South,Mug,1\n");
    let sales = "Week,Store,Item,Qty\n".to_owned() + &(1..13).map(line).collect::<String>();
    for (option, codes) in [("pool", &["Mug"][..]), ("split", &["Mug at North", "Mug at South"])] {
        let mut visit = Visit::with(&[("sales.csv", &sales)]);
        assert!(visit.codes().is_empty());
        let answer = visit.find(&|part| part.sets.iter().any(|(_, value)| value == option)).unwrap();
        visit.click(&answer.parts[0].text);
        assert_eq!(visit.codes(), codes);
    }
}

#[test]
fn a_stock_list_is_never_planned_with_a_borrowed_demand() {
    let mut visit = Visit::new();
    visit.offer("sales", &[("costs.csv", b"Item,Unit cost,On hand\nA,2,0\n")]);
    assert!(visit.codes().is_empty());
    visit.expect("No column gives sales or demand");
    let mut visit = Visit::with(&[("items.csv", "Item,Annual demand,On hand\nA,,0\nB,364,0\n")]);
    assert_eq!(visit.codes(), ["B"]);
}
