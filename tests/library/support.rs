use lotwise::catalogue::{Catalogue, Marks, Reading, read};
use lotwise::format::presets::{PAPER, SHOP};
use lotwise::format::table::{Choice, Options};
use lotwise::model::Field;
use lotwise::{Problems, Scenario, read_scenario};
use serde_json::Value;

pub fn paper() -> Scenario {
    PAPER.scenario().unwrap()
}

pub fn scenario(json: &Value) -> Scenario {
    read_scenario(json.to_string().as_bytes()).unwrap_or_else(|problems| panic!("{problems}\n{json}"))
}

/// The rows of a file under `tests/cases`.
pub fn cases(name: &str) -> Vec<Value> {
    let path = format!("{}/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

/// The paper's example with some numeric inputs replaced.
pub fn paper_with(changes: &[(&str, f64)]) -> Scenario {
    changed(&paper(), changes).unwrap()
}

pub fn changed(scenario: &Scenario, changes: &[(&str, f64)]) -> Result<Scenario, Problems> {
    scenario.edit(|inputs| changes.iter().for_each(|(path, value)| Field::find(path).unwrap().set(inputs, *value)))
}

pub fn shop() -> Scenario {
    SHOP.scenario().unwrap()
}

pub fn paths(problems: &Problems) -> Vec<&str> {
    problems.0.iter().map(|problem| problem.path.as_str()).collect()
}

pub fn pairs(given: &[(&str, &str)]) -> Vec<(String, String)> {
    given.iter().map(|(key, text)| (key.to_string(), text.to_string())).collect()
}

pub fn reading(table: impl AsRef<[u8]>, options: &[(&str, &str)]) -> Reading {
    read(table.as_ref(), &Options::from_pairs(&pairs(options)).unwrap())
}

#[track_caller]
pub fn catalogue(table: impl AsRef<[u8]>, options: &[(&str, &str)]) -> Catalogue {
    let table = table.as_ref();
    reading(table, options)
        .catalogue
        .unwrap_or_else(|problems| panic!("{problems}\n{}", String::from_utf8_lossy(table)))
}

/// Such as `week A=1,_,3 B=0,0,2`, with `_` for a missing period.
pub fn histories(catalogue: &Catalogue) -> String {
    let series = |item| {
        let sales: Vec<_> = catalogue
            .history(item, &Marks::default())
            .iter()
            .map(|sold| sold.map_or("_".to_owned(), |sold| sold.to_string()))
            .collect();
        format!(" {}={}", item.code, sales.join(","))
    };
    catalogue.timeline.as_ref().map_or("none", |timeline| timeline.period.key()).to_owned()
        + &catalogue.items.iter().map(series).collect::<String>()
}

pub fn fixture(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// An xlsx file with a sheet for each name and its comma-separated text.
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(text.lines()) {
            for (column, cell) in (0..).zip(line.split(',')).filter(|(_, cell)| !cell.is_empty()) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    book.save_to_buffer().unwrap()
}
