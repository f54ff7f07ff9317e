//! What cannot be settled is asked, and no option is passed over.

use super::{answered, items, outcome, outcome_with, own, question, totals, weekly};

#[test]
fn a_question_offers_every_column_with_samples_and_the_likeliest_first() {
    let others: String = (0..20).map(|index| format!(",Note {index}")).collect();
    let table = weekly(&format!("Date,Item{others},Qty ordered,Qty shipped"), |date, week| {
        format!("{date},A{},{},3", ",x".repeat(20), 4 + week % 2)
    });
    let question = question(&table);
    assert_eq!([&question.answers[0].label, &question.answers[1].label], ["Qty shipped", "Qty ordered"]);
    assert_eq!(question.answers[1].samples, ["4", "5"]);
    assert!(question.text.len() < 100 && question.answers.iter().any(|answer| answer.label == "Note 19"));
    assert_eq!(totals(&answered(&table, "Qty ordered")), "12 weeks: A=54");
    // Columns that agree leave nothing to ask.
    assert_eq!(totals(&items(table.replace(",4,", ",3,").replace(",5,", ",3,"), &[])), "12 weeks: A=36");
}

#[test]
fn two_columns_that_could_be_the_item_are_asked_about() {
    let table = weekly("Date,Qa,Qb,Qty", |date, week| {
        format!("{date},Mug,{},1\n{date},Jug,{},2", ["Ann", "Bo", "Cy"][week % 3], ["Cy", "Ann", "Bo"][week % 3])
    });
    assert!(question(&table).text.contains("names the item"));
    assert_eq!(totals(&answered(&table, "Qa")), "12 weeks: Mug=12 Jug=24");
}

#[test]
fn an_implausible_reading_is_asked_about() {
    let once = weekly("Date,Item,Qty", |date, week| format!("{date},A{week},1\n{date},B{week},2"));
    assert!(question(&once).text.contains("sells only once"));
    assert_eq!(answered(&once, "Item").items.len(), 24);

    let money =
        weekly("Date,Product,Sales", |date, week| format!("{date},A,{week}.95\n{date},A,3.5\n{date},B,1{week}.25"));
    assert!(question(&money).text.contains("looks like money"));
    assert_eq!(totals(&answered(&money, "None: each line")), "12 weeks: A=24 B=12");

    let undated = "Monthly report\nItem,Span,Depth,Turns\nA,1,2,3\nB,4,5,6\n";
    assert!(question(undated).text.contains("are not dates"));
    assert_eq!(totals(&answered(undated, "Yes, a week")), "3 weeks: A=6 B=15");
}

#[test]
fn a_count_without_a_period_is_asked_about() {
    let table = "Item,Qty,Unit cost\nA,10,2\nB,20,3\n";
    assert_eq!(own(&answered(table, "Units sold in a week"), 1, "demand.per_year"), Some(1040.0));
    assert_eq!(answered(table, "Stock on hand").items[1].stock.on_hand, Some(20.0));
}

#[test]
fn spellings_are_asked_about_with_what_each_answer_would_mean() {
    let samples =
        |table: &str| question(table).answers.into_iter().flat_map(|answer| answer.samples).collect::<Vec<_>>();
    assert_eq!(
        samples("Date,Item,Qty\n01/02/2024,A,1\n03/02/2024,A,2\n"),
        ["01/02/2024 is 2024-02-01", "01/02/2024 is 2024-01-02"]
    );
    assert_eq!(samples("Item;Jan-24;Feb-24\nA;1.500;20\n"), ["1.500 is 1500", "1.500 is 1.5"]);
    assert_eq!(totals(&answered("4\n5\n6\n", "Week")), "3 weeks: Item=15");
}

#[test]
fn keep_finds_its_column_or_fails() {
    let table = weekly("Date,Item,Qty,Channel", |date, _| format!("{date},A,1,Web\n{date},A,2,Shop"));
    assert_eq!(totals(&items(&table, &[("keep", "web")])), "12 weeks: A=12");
    let problems = outcome(&table, &[("keep", "Sale")]).catalogue.unwrap_err();
    assert!(problems.0[0].path == "keep" && problems.0[0].message.contains("“Sale”"), "{problems}");
    assert!(outcome(&table, &[("keep", "Web,Phone")]).notices.iter().any(|notice| notice.contains("“Phone”")));
}

#[test]
fn a_role_given_twice_is_asked_about() {
    let table = weekly("Date,Item,Bin,Qty", |date, _| format!("{date},A,X,1"));
    let mut options = crate::support::pairs(&[("column.Item", "item"), ("column.3", "item")]);
    let question = outcome_with(table.as_bytes(), &options).question.unwrap();
    assert!(question.text.contains("“Item” and “Bin”"), "{question:?}");
    options.extend(question.answers[0].options.clone());
    assert_eq!(totals(&outcome_with(table.as_bytes(), &options).catalogue.unwrap()), "12 weeks: X=12");
}

#[test]
fn an_option_that_cannot_apply_is_said_to_be_unused() {
    let table = "Item,Annual demand,Made\nA,100,2024-01-01\n";
    for option in [
        ("period", "week"),
        ("sheet", "2"),
        ("locations", "split"),
        ("quantity", "column"),
        ("signs", "net"),
        ("gaps", "zero"),
        ("column.Made", "date"),
    ] {
        let notices = outcome(table, &[option, ("shape", "item_table")]).notices;
        assert!(notices.iter().any(|notice| notice.contains("is not used")), "{option:?} {notices:?}");
    }
}
