//! The released command lines, against what they printed. Columns may be added last, JSON may gain keys, and prose may
//! change, so the records hold none.

use serde::Deserialize;
use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released");

#[derive(Deserialize)]
struct Record {
    arguments: String,
    #[serde(default)]
    input: String,
    #[serde(flatten)]
    printed: Printed,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Printed {
    Json(Value),
    /// Rows of cells, with null for prose.
    Csv(Vec<Vec<Value>>),
    /// The words that matter in a readable report, in order.
    Words(String),
    /// The exit code, and the field or flag named on standard error.
    Refusal(i32, String),
}

#[test]
fn each_command_line_prints_its_released_figures() {
    let faults: Vec<String> = include_str!("../../released/commands.jsonl")
        .lines()
        .map(|line| serde_json::from_str::<Record>(line).unwrap())
        .filter_map(|record| check(&record).err().map(|fault| format!("lotwise {}\n  {fault}", record.arguments)))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn check(record: &Record) -> Result<(), String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.current_dir(FOLDER).args(record.arguments.split(' '));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(record.input.as_bytes()).unwrap();
    let ended = child.wait_with_output().unwrap();
    let (output, errors) = (String::from_utf8_lossy(&ended.stdout), String::from_utf8_lossy(&ended.stderr));
    match &record.printed {
        Printed::Refusal(code, name) => {
            let is_refused = ended.status.code() == Some(*code) && output.is_empty() && errors.contains(name);
            if is_refused { Ok(()) } else { Err(format!("was refused for {name}; gave {output}{errors}")) }
        }
        _ if !ended.status.success() => Err(format!("failed: {errors}")),
        Printed::Json(released) => holds(&serde_json::from_str(&output).unwrap(), released, ""),
        Printed::Csv(released) => holds_rows(&output, released),
        Printed::Words(released) => {
            let mut words = output.split_whitespace();
            let lost = released.split(' ').find(|word| !words.any(|printed| printed == *word));
            lost.map_or(Ok(()), |word| Err(format!("{word} is missing or out of order in\n{output}")))
        }
    }
}

fn holds_rows(output: &str, released: &[Vec<Value>]) -> Result<(), String> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(output.as_bytes());
    let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
    if rows.len() != released.len() {
        return Err(format!("{} rows were released, not\n{output}", released.len()));
    }
    for (line, (row, cells)) in (1..).zip(rows.iter().zip(released)) {
        for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_null()) {
            let printed = match (row.get(column), cell) {
                (Some(text), Value::Number(_)) => text.parse::<f64>().map_or(text.into(), Value::from),
                (text, _) => text.into(),
            };
            holds(&printed, cell, &format!("line {line}, {}", released[0][column]))?;
        }
    }
    Ok(())
}

fn holds(actual: &Value, released: &Value, path: &str) -> Result<(), String> {
    let is_near = |actual: f64, released: f64| (actual - released).abs() <= 1e-6 * released.abs().max(1e-3);
    match (actual, released) {
        (Value::Object(actual), Value::Object(released)) => released.iter().try_for_each(|(key, value)| {
            holds(actual.get(key).ok_or(format!("{path}.{key} is gone"))?, value, &format!("{path}.{key}"))
        }),
        // Notes and figures are found by their code or key, so more may join them.
        (Value::Array(actual), Value::Array(released)) if path.ends_with(".notes") || path.ends_with(".figures") => {
            let lost = released.iter().find(|entry| !actual.iter().any(|other| holds(other, entry, "").is_ok()));
            lost.map_or(Ok(()), |entry| Err(format!("{path} has lost {entry}")))
        }
        (Value::Array(actual), Value::Array(released)) if actual.len() == released.len() => {
            let mut pairs = actual.iter().zip(released).enumerate();
            pairs.try_for_each(|(index, (actual, released))| holds(actual, released, &format!("{path}.{index}")))
        }
        _ if actual == released || actual.as_f64().zip(released.as_f64()).is_some_and(|(a, b)| is_near(a, b)) => Ok(()),
        _ => Err(format!("{path} is {actual}, and was released as {released}")),
    }
}
