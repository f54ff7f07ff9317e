//! Running totals and levels of stock are not sales.

use super::{answered, items, question, totals, weekly};

/// Twelve weeks of sales that add up to 60, and their running total.
const SOLD: [usize; 12] = [4, 7, 3, 6, 5, 2, 8, 4, 6, 3, 7, 5];
const SO_FAR: [usize; 12] = [4, 11, 14, 20, 25, 27, 35, 39, 45, 48, 55, 60];

#[test]
fn running_totals_in_every_shape() {
    let lines = weekly("Date,Item,Qty", |date, week| format!("{date},A,{}", SO_FAR[week]));
    let newest_first = lines.lines().take(1).chain(lines.lines().skip(1).collect::<Vec<_>>().into_iter().rev());
    let cells = |cells: [String; 12]| cells.join(",");
    let weeks = cells(std::array::from_fn(|week| format!("Week {}", week + 1)));
    for table in [
        newest_first.collect::<Vec<_>>().join("\n"),
        lines.clone(),
        weekly("Date,A", |date, week| format!("{date},{}", SO_FAR[week])),
        format!("Item,{weeks}\nA,{}\n", cells(SO_FAR.map(|it| it.to_string()))),
    ] {
        assert_eq!(totals(&answered(&table, "Running totals")), "12 weeks: A=60", "{table}");
        assert_eq!(totals(&answered(&table, "Units sold")), "12 weeks: A=383", "{table}");
    }
}

#[test]
fn a_total_for_each_store_that_began_before_the_file() {
    let table = weekly("Date,Store,Item,Qty", |date, week| {
        format!("{date},North,A,{}\n{date},South,A,{}", SO_FAR[week], 20 + SO_FAR[week])
    });
    let split = items(table, &[("figures", "running_totals"), ("locations", "split")]);
    assert_eq!(totals(&split), "12 weeks: A at North=60 A at South=56");
}

#[test]
fn a_total_that_starts_again_each_year() {
    let months = (0..24).map(|it| format!("{}-{:02},{}\n", 2023 + it / 12, it % 12 + 1, SO_FAR[it % 12]));
    assert_eq!(totals(&answered("Month,A\n".to_owned() + &months.collect::<String>(), "Running")), "24 months: A=120");
}

#[test]
fn a_total_that_starts_again_each_week() {
    let so_far = |day: usize| (day / 7 * 7..=day).map(|it| SOLD[it % 12]).sum::<usize>();
    let days = (0..48).map(|day| format!("Day {},{}\n", day + 1, so_far(day)));
    assert_eq!(totals(&answered("Day,A\n".to_owned() + &days.collect::<String>(), "Running")), "48 days: A=240");
}

#[test]
fn sales_that_grow_are_not_asked_about() {
    let table = weekly("Date,Item,Qty", |date, week| format!("{date},A,{}", SOLD[week] + 2 * week));
    assert_eq!(totals(&items(table, &[])), "12 weeks: A=192");
}

#[test]
fn stock_that_falls_and_is_filled_up() {
    let levels = [50, 46, 39, 36, 30, 25, 70, 66, 60, 57, 50, 45];
    let table = weekly("Date,Item,Qty", |date, week| {
        ["A", "B", "C"].map(|item| format!("{date},{item},{}", levels[week])).join("\n")
    });
    assert!(question(&table).text.contains("as stock does"));
    assert_eq!(totals(&answered(&table, "Levels of stock")), "12 weeks: A=50 B=50 C=50");
}
