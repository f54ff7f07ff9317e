//! Lines and tables that stand in a file more than once.

use super::{MUGS_AND_JUGS, items, mugs_and_jugs, outcome, totals};

fn orders() -> String {
    mugs_and_jugs("Order ID,Item,Qty", |week, name, sold, price| format!("{},{name},{sold}", 100 * week + price))
}

fn body(table: &str) -> &str {
    table.split_once('\n').unwrap().1
}

#[test]
fn a_table_pasted_below_itself_counts_once() {
    let table = orders();
    for again in [body(&table).repeat(3), table.clone()] {
        assert_eq!(totals(&items(table.clone() + &again, &[])), MUGS_AND_JUGS);
    }
    let twice = table.clone() + body(&table);
    let (reason, tally) = &outcome(&twice, &[]).account.left_out[0];
    assert_eq!((reason.contains("a copy"), tally.lines, tally.units), (true, 24, 72.0));
    assert_eq!(totals(&items(&twice, &[("keep", "all")])), "12 weeks: Mug=60 Jug=84");
}

#[test]
fn exports_that_overlap_count_once() {
    let table = orders();
    let lines: Vec<&str> = table.lines().collect();
    assert_eq!(totals(&items([&lines[..23], &lines[2..]].concat().join("\n"), &[])), MUGS_AND_JUGS);
}

#[test]
fn a_few_lines_alike_are_sales() {
    let table = orders();
    let last: Vec<&str> = table.lines().skip(21).collect();
    assert_eq!(totals(&items(table.clone() + &last.join("\n"), &[])), "12 weeks: Mug=37 Jug=51");
}

#[test]
fn without_order_numbers_a_copy_is_only_pointed_out() {
    let table = mugs_and_jugs("Item,Qty", |_, name, sold, _| format!("{name},{sold}"));
    let twice = outcome(table.clone() + body(&table), &[]);
    assert!(twice.notices.iter().any(|it| it.starts_with("From line 26, 24 lines repeat")), "{:?}", twice.notices);
    assert_eq!(totals(&twice.catalogue.unwrap()), "12 weeks: Mug=60 Jug=84");
}

#[test]
fn a_table_beside_itself_counts_once() {
    let table: String = orders().lines().map(|line| format!("{line},,{line}\n")).collect();
    assert_eq!(totals(&items(table, &[])), MUGS_AND_JUGS);
}
