//! Files and standard streams.

use lotwise::format::scenario::LARGEST_FILE;
use lotwise::{Problems, Scenario, read_scenario};
use serde::Serialize;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

/// Reads a file, or standard input for `-`. It stops one byte past `limit`, which is enough to refuse the rest.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, Problems> {
    let mut bytes = Vec::new();
    let mut read_from = |source: &mut dyn Read| source.take(limit as u64 + 1).read_to_end(&mut bytes);
    let outcome = if path == Path::new("-") {
        read_from(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| read_from(&mut file))
    };
    outcome.map_err(|error| {
        Problems::one(path.display().to_string(), format!("This cannot be read: {error}. Check the path."))
    })?;
    Ok(bytes)
}

pub fn scenario(path: &Path) -> Result<Scenario, Problems> {
    read_scenario(&read(path, LARGEST_FILE)?)
}

/// Writes to standard output. A reader that stops early, as `head` does, is no error.
pub fn print(output: impl AsRef<[u8]>) -> Result<(), Problems> {
    let mut out = io::stdout().lock();
    match out.write_all(output.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Problems::one("output", format!("This cannot be written: {error}.")))
        }
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl Serialize) -> Result<(), Problems> {
    print(serde_json::to_string_pretty(value).map_err(|error| Problems::one("output", error.to_string()))? + "\n")
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Problems> {
    std::fs::write(path, bytes).map_err(|error| {
        Problems::one(path.display().to_string(), format!("This cannot be written: {error}. Check the path."))
    })
}
