//! Numbers, scenario files and links. The fixtures under `tests/stored` are what users keep, and never change.

use crate::random::{Random, solved};
use crate::support::{assert_near, fixture, paper};
use lotwise::format::draft::Draft;
use lotwise::format::link::{read_link, start, write_link};
use lotwise::format::number::{Decimal, read_number};
use lotwise::format::presets::PRESETS;
use lotwise::{read_scenario, solve, write_scenario};

#[test]
fn numbers_are_read_as_people_type_them() {
    let good = [
        ("1,500", 1500.0),
        ("1 500", 1500.0),
        ("1\u{202f}500,25", 1500.25),
        ("0,2", 0.2),
        ("20%", 0.2),
        ("7 %", 0.07),
        ("$200", 200.0),
        ("200 €", 200.0),
        ("1e3", 1000.0),
        ("1.234.567,5", 1_234_567.5),
        ("1'234.5", 1234.5),
        ("12,34,567", 1_234_567.0),
        (".5", 0.5),
        ("5.", 5.0),
        ("(12)", -12.0),
        ("−3", -3.0),
        ("１２．５", 12.5),
    ];
    for (text, value) in good {
        assert_eq!(read_number(text, Decimal::Point).map(|number| number.value), Some(value), "{text}");
    }
    for text in ["", "-", "1e", "1,2,3", "12 34", "1.2.3", "abc", "NaN", "inf", "1e999", "--5", "$5%", "0x10", "1/2"] {
        assert_eq!(read_number(text, Decimal::Point), None, "{text}");
    }
}

#[test]
fn a_box_says_how_it_read_an_unclear_spelling() {
    for (key, text, value, reading) in [
        ("demand.per_year", "1,500", 1500.0, Some("Read as 1500")),
        ("demand.per_year", "1.500", 1.5, Some("Read as 1.5")),
        ("demand.per_year", "1500", 1500.0, None),
        ("retailer.holding_rate", "20", 0.2, Some("Read as 20%")),
        ("retailer.holding_rate", "0,2", 0.2, Some("Read as 20%")),
        ("retailer.holding_rate", "20%", 0.2, None),
    ] {
        let mut draft = Draft::default();
        draft.set(key, text);
        let typed = draft.typed(key).unwrap().unwrap();
        assert_eq!((typed.value, typed.reading.as_deref()), (value, reading), "{text}");
    }
}

#[test]
fn a_scenario_survives_a_file_the_form_and_a_link_to_the_last_digit() {
    for (scenario, _) in solved(20, 100, Random::limited_inputs) {
        assert_eq!(read_scenario(write_scenario(&scenario).as_bytes()).unwrap(), scenario);
        let mut draft = start();
        draft.load(&scenario);
        let opened = read_link(&write_link(&draft)).unwrap();
        assert_eq!((opened.scenario().unwrap(), opened), (scenario, draft));
    }
}

#[test]
fn a_file_is_read_in_any_unicode_encoding() {
    let text = write_scenario(&paper()).replace('\n', "\r\n");
    let utf16: Vec<u8> = [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf16] {
        assert_eq!(read_scenario(&bytes).unwrap(), paper());
    }
}

#[test]
fn version_1_files_and_links_open_whole() {
    let from_file = read_scenario(&fixture("stored/v1/scenario.json")).unwrap();
    let draft = read_link(String::from_utf8(fixture("stored/v1/link.txt")).unwrap().trim()).unwrap();
    assert_eq!(draft.scenario().unwrap(), from_file);
    assert_eq!(
        ["view", "currency", "sweep.to", "policy.order_quantity", "simulate.seed"].map(|key| draft.get(key)),
        ["compare", "€", "1,000", "150", "42"]
    );
    assert_eq!(
        (from_file.demand.per_year, from_file.limits.pack_size, from_file.lead_time.components[1].name.as_deref()),
        (800.0, Some(6.0), Some("Sea & rail"))
    );
    assert_eq!(read_link("v=1").unwrap().scenario().unwrap(), paper());
    assert_near(solve(&read_link("#v=1&sd=20").unwrap().scenario().unwrap()).unwrap().cost.total, 8297.0, 1.0);
}

#[test]
fn a_bad_link_names_its_cause() {
    let link = String::from_utf8(fixture("stored/v1/link.txt")).unwrap();
    for (link, cause) in [
        (&link[..link.len() - 9], "cut short"),
        ("v=2&D=1", "version 2"),
        ("D=800", "no version"),
        ("v=1&zz=1", "“zz”"),
        (&"x".repeat(200_001), "200,000"),
    ] {
        assert!(read_link(link).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn the_presets_are_the_example_files() {
    let names = ["paper", "paper-distribution-free", "paper-exponential", "paper-no-credit", "shop", "spare-part"];
    let scenarios = names.map(|name| read_scenario(&fixture(&format!("../examples/{name}.json"))).unwrap());
    assert_eq!(scenarios, PRESETS.map(|preset| preset.scenario().unwrap()));
    for (scenario, printed) in scenarios.iter().zip([7094.0, 7652.0, 7252.0, 6660.4]) {
        assert_near(solve(scenario).unwrap().cost.total, printed, 0.5);
    }
}
