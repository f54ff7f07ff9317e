//! Files and standard streams.

use lotwise::format::scenario::LARGEST_FILE;
use lotwise::{Problems, Scenario, read_scenario};
use serde::Serialize;
use std::fmt::Display;
use std::fs::{self, File};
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

/// Writes a line to standard error, which may have been closed.
pub fn say(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// Whether two paths lead to one file, by whatever links.
pub fn is_same(one: &Path, other: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt;
        path.metadata().ok().filter(|file| file.is_file()).map(|file| (file.dev(), file.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| path.canonicalize().ok();
    identity(one).is_some_and(|one| Some(one) == identity(other))
}

/// Writes the whole file or leaves the old one alone: the bytes go to a new file, which then takes its name.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Problems> {
    replace(path, bytes).map_err(|error| {
        Problems::one(path.display().to_string(), format!("This cannot be written: {error}. Check the path."))
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = path.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A pipe or a device cannot be replaced.
        return fs::write(path, bytes);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let draft = target.with_file_name(format!(".lotwise-{}.part", std::process::id()));
    let mut file = File::create_new(&draft)?;
    let kept = old.map_or(Ok(()), |old| file.set_permissions(old.permissions()));
    let written = kept.and_then(|()| file.write_all(bytes));
    drop(file);
    written.and_then(|()| fs::rename(&draft, &target)).inspect_err(|_| drop(fs::remove_file(&draft)))
}
