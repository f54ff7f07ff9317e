//! Seeded fuzzing. `LOTWISE_FUZZ=100` runs a hundred times as many rounds.

use crate::random::Random;
use crate::support::{changed, fixture, paper, reading, shop};
use lotwise::analysis::sweep::default_range;
use lotwise::catalogue::Marks;
use lotwise::catalogue::plan::Basis;
use lotwise::format::draft::spell;
use lotwise::format::link::{read_link, write_link};
use lotwise::format::number::{Decimal, read_number};
use lotwise::format::table::workbook::read_workbook;
use lotwise::model::{Distribution, Field};
use lotwise::{Proposal, Scenario, compare, evaluate, read_scenario, solve};

const PIECES: [&str; 44] = [
    "0",
    "1",
    "9",
    "12",
    "31",
    "2024",
    "99999999999",
    "1900",
    "45292",
    "202453",
    ",",
    ".",
    "-",
    "/",
    ":",
    " ",
    "\n",
    "\r",
    "\t",
    ";",
    "\"",
    "%",
    "$",
    "e",
    "E308",
    "(",
    ")",
    "W",
    "Q",
    "Jan",
    "Week ",
    "T",
    "Total",
    "Date",
    "Item",
    "Year",
    "é",
    "１",
    "\u{feff}",
    "\0",
    "=",
    "&",
    "%2",
    "lead time",
];

pub fn rounds(usual: usize) -> usize {
    usual * std::env::var("LOTWISE_FUZZ").map_or(1, |times| times.parse().unwrap())
}

fn jumble(random: &mut Random) -> String {
    (0..=random.below(7)).map(|_| random.pick(&PIECES)).collect()
}

pub fn mutate(random: &mut Random, bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..=random.below(6) {
        let reach = if random.chance(0.5) { bytes.len().min(80) } else { bytes.len() };
        let start = random.below(reach + 1);
        let end = (start + random.pick(&[0, 1, 3, 10, 60, 5000])).min(bytes.len());
        let replacement = match random.below(4) {
            0 => Vec::new(),
            1 => bytes[start..end].repeat(2),
            2 => vec![random.below(256) as u8],
            _ => jumble(random).into_bytes(),
        };
        bytes.splice(start..end, replacement);
    }
    bytes
}

/// JSON has null for NaN and infinity, so a result's debug text is searched instead.
fn assert_finite(value: &impl std::fmt::Debug, scenario: &Scenario) {
    let text = format!("{value:?}");
    assert!(
        !text.contains("NaN") && !text.contains(": inf") && !text.contains("-inf") && !text.contains("(inf"),
        "{text}\n{scenario:?}"
    );
}

#[test]
fn the_solver_answers_or_refuses_any_finite_input() {
    let (mut random, mut answered) = (Random::new(40), 0);
    for _ in 0..rounds(1500) {
        let mut inputs = random.limited_inputs();
        inputs.limits.whole_units = random.chance(0.15);
        let fields: Vec<Field> = Field::all(&inputs).collect();
        for _ in 0..=random.below(5) {
            let any = random.size(1e-18, 1e18);
            random.pick(&fields).set(
                &mut inputs,
                random.pick(&[any, any, any, any, 0.0, 0.0, 1.0, 1e-18, 1e18, 1.0 - 1e-15, 1e-300, f64::MAX, -1.0]),
            );
        }
        let Ok(scenario) = Scenario::new(inputs) else { continue };
        let Ok(best) = solve(&scenario) else { continue };
        answered += 1;
        assert_finite(&best, &scenario);
        assert!(best.policy.order_quantity > 0.0 && best.policy.safety_factor >= 0.0, "{best:?}\n{scenario:?}");
        assert_finite(&compare(&scenario), &scenario);
        assert_finite(&default_range(&scenario, random.pick(&fields)), &scenario);
        let proposal = Proposal {
            order_quantity: Some(random.size(1e-18, 1e18)),
            reorder_point: Some(random.size(1e-18, 1e18) - 5.0),
            ..Proposal::default()
        };
        assert_finite(&evaluate(&scenario, &proposal), &scenario);
    }
    assert!(answered > rounds(300), "{answered}");
}

#[test]
fn any_number_that_is_read_is_finite_and_can_be_spelled_again() {
    let mut random = Random::new(41);
    for _ in 0..rounds(30_000) {
        let Some(number) = read_number(&jumble(&mut random), random.pick(&[Decimal::Point, Decimal::Comma])) else {
            continue;
        };
        assert!(number.value.is_finite());
        for decimal in [Decimal::Point, Decimal::Comma] {
            assert_eq!(read_number(&spell(number.value, random.chance(0.5)), decimal).unwrap().value, number.value);
        }
    }
}

#[test]
fn any_link_or_file_that_opens_can_be_written_again() {
    let (mut random, file) = (Random::new(42), fixture("stored/v1/scenario.json"));
    let link = String::from_utf8(fixture("stored/v1/link.txt")).unwrap();
    let unchecked: Vec<&str> = link.trim().split('&').filter(|pair| !pair.starts_with("x=")).collect();
    for _ in 0..rounds(2000) {
        if let Ok(draft) = read_link(&String::from_utf8_lossy(&mutate(&mut random, unchecked.join("&").as_bytes()))) {
            assert_eq!(read_link(&write_link(&draft)).unwrap().scenario(), draft.scenario());
        }
        if let Ok(scenario) = read_scenario(&mutate(&mut random, &file)) {
            assert_eq!(read_scenario(lotwise::write_scenario(&scenario).as_bytes()).unwrap(), scenario);
        }
    }
}

fn assert_planned_or_refused(table: &[u8], options: &[(&str, &str)]) {
    let outcome = std::panic::catch_unwind(|| match reading(table, options).catalogue {
        Ok(catalogue) => assert_finite(
            &catalogue
                .plan(&Basis { scenario: paper(), marks: Marks::default(), uses_suggested: true }, &mut |_| {})
                .iter()
                .map(|line| (&line.solution, line.per_year, line.sd_per_week))
                .collect::<Vec<_>>(),
            &paper(),
        ),
        Err(problems) => assert!(!problems.0.is_empty()),
    });
    assert!(outcome.is_ok(), "{options:?} {:?}", String::from_utf8_lossy(table));
}

#[test]
fn any_table_is_planned_or_refused() {
    let mut random = Random::new(43);
    let tables = ["transactions", "items-in-rows", "periods-in-rows", "list", "item-table"]
        .map(|name| fixture(&format!("tables/{name}.csv")));
    let options = [
        ("period", "week"),
        ("period", "year"),
        ("period", "day"),
        ("shape", "transactions"),
        ("shape", "items_in_rows"),
        ("shape", "periods_in_rows"),
        ("shape", "list"),
        ("shape", "item_table"),
        ("header_row", "0"),
        ("header_row", "2"),
        ("date_order", "ymd"),
        ("delimiter", "space"),
        ("column.1", "sales"),
        ("column.2", "date"),
        ("column.3", "year"),
        ("column.1", "ignore"),
        ("column.2", "lead_time.components.4.normal_days"),
        ("encoding", "utf-16le"),
    ];
    for round in 0..rounds(2500) {
        let chosen: Vec<_> = (0..random.below(3)).map(|_| random.pick(&options)).collect();
        assert_planned_or_refused(&mutate(&mut random, &tables[round % tables.len()]), &chosen);
    }
}

#[test]
fn any_dates_are_sorted_into_periods_or_refused() {
    let mut random = Random::new(44);
    for _ in 0..rounds(4000) {
        let stem = jumble(&mut random).replace(['\n', '\r', '|'], "");
        let dates: Vec<String> = (0..=random.below(5))
            .map(|_| format!("{}{stem}{}", random.pick(&PIECES[..10]), random.pick(&PIECES[..10])))
            .collect();
        let period = [("period", random.pick(&["day", "week", "month", "quarter"]))];
        let options = &period[..random.below(2)];
        assert_planned_or_refused(
            dates.iter().fold("Date|Item|Qty\n".to_owned(), |table, date| table + date + "|A|1\n").as_bytes(),
            options,
        );
        assert_planned_or_refused(
            format!("Item|{}\nA{}\n", dates.join("|"), "|1".repeat(dates.len())).as_bytes(),
            options,
        );
    }
}

#[test]
fn a_workbook_with_damaged_bytes_is_read_or_refused() {
    let mut random = Random::new(45);
    for ending in ["xlsx", "xls", "ods"] {
        let whole = fixture(&format!("tables/items-in-rows.{ending}"));
        for _ in 0..rounds(300) {
            let mut bytes = whole.clone();
            (0..=random.below(4)).for_each(|_| bytes[random.below(whole.len())] = random.below(256) as u8);
            assert!(
                read_workbook(&bytes, None)
                    .map_or_else(|problems| !problems.0.is_empty(), |book| book.text.starts_with("sep="))
            );
        }
    }
}

#[test]
fn findings_stay_mended() {
    assert_eq!(spell(2.024e15, false), "2.0240e15");
    // A gamma shape near 0 once gave a negative chance of shortage, and so a negative safety factor.
    let sliver =
        changed(&shop().assuming(Distribution::Gamma), &[("demand.per_year", 1e-18), ("demand.sd_per_week", 107.0)])
            .unwrap();
    assert!((1..200).all(|days| sliver.demand_over(f64::from(days)).tail(0.0).chance >= 0.0));
}
