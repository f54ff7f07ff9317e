//! `lotwise orders`.

use crate::support::workbook;
use std::process::Command;

/// Whether it succeeded, then its output and its errors.
fn orders(arguments: &str) -> (bool, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.current_dir(env!("CARGO_MANIFEST_DIR")).args(["orders", "--scenario", "examples/shop.json"]);
    let output = command.args(arguments.split(' ')).output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

const SALES: &str = "tests/stored/workspace-v1/1741000000000-1000.csv --date-order dmy";
const STOCK: &str = "tests/stored/workspace-v1/1741000000000-1001.csv";

#[test]
fn it_lists_what_to_order_or_every_item() {
    let (_, output, errors) = orders("tests/library/orders/on-hand.csv");
    assert!(
        output.starts_with("item,order_now,") && output.contains("\nTwine,153,") && !output.contains("Chalk"),
        "{output}"
    );
    assert!(errors.contains("Overstock, 1 item, worth") && errors.contains("Order 1 item today"), "{errors}");
    assert!(orders("tests/library/orders/on-hand.csv --all").1.contains("\nChalk,0,"));
}

#[test]
fn it_joins_a_stock_list_and_names_what_matches_nothing() {
    let (succeeded, output, errors) = orders(&format!("{SALES} --stock {STOCK} --forecast"));
    assert!(succeeded && output.contains("\nA-100,") && output.contains(",Ash,"), "{output}{errors}");
    assert!(errors.contains("In the stock list but not the sales, 1 item: Z-9."), "{errors}");
    assert!(errors.contains("Use a newer export"), "{errors}");
}

#[test]
fn it_fails_rather_than_print_an_empty_list_or_overwrite_the_stock() {
    for (arguments, words) in [
        (SALES.to_owned(), "--stock: No item’s stock on hand is known"),
        (format!("{SALES} --stock tests/library/orders/on-hand.csv"), "--stock: No item of the stock list"),
        (format!("{SALES} --stock {STOCK} --output {STOCK}"), "is an input"),
    ] {
        let (succeeded, output, errors) = orders(&arguments);
        assert!(!succeeded && output.is_empty() && errors.contains(words), "{errors}");
    }
}

#[test]
fn it_names_the_sheets_that_it_read_and_a_few_lines_of_each_reason() {
    let row = |day: usize| format!("2025-03-{day:02},{},2\n", if day.is_multiple_of(4) { "" } else { "A" });
    let sales = (1..=21).fold("Date,Item,Qty\n".to_owned(), |table, day| table + &row(day));
    let path = format!("{}/two-sheets.xlsx", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, workbook(&[("Sold", &sales), ("Left", "Item,On hand\nA,0\nB,4\nC,2")])).unwrap();
    let path = path.strip_prefix(concat!(env!("CARGO_MANIFEST_DIR"), "/")).unwrap_or(&path);
    let (succeeded, _, errors) = orders(&format!("{path} --stock {path}"));
    assert!(succeeded && errors.contains("“Left” of: Sold, Left. Choose another with --stock-sheet."), "{errors}");
    assert_eq!(
        (errors.matches("Skipped line").count(), errors.matches("Skipped 5 in all").count()),
        (3, 1),
        "{errors}"
    );
}
