//! The command's questions, and the safety of what it writes.

use lotwise::table::Sheet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const TABLE: &str = "Date,Store,Item,Qty\n2025-01-06,North,A,1\n2025-01-07,South,A,2\n";

/// A new folder that holds `sales.csv`.
fn folder(name: &str, table: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{}", std::process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("sales.csv"), table).unwrap();
    folder
}

fn estimate(folder: &Path, flags: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.current_dir(folder).args(["estimate", "sales.csv"]).args(flags);
    command
}

/// Whether it succeeded, and its errors.
fn run(folder: &Path, flags: &[&str]) -> (bool, String) {
    let output = estimate(folder, flags).output().unwrap();
    (output.status.success(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn an_output_never_replaces_an_input_and_is_whole_or_absent() {
    let folder = folder("output", TABLE);
    fs::hard_link(folder.join("sales.csv"), folder.join("link.csv")).unwrap();
    let links = if cfg!(unix) { "link.csv" } else { "sales.csv" };
    for (name, words) in [
        ("./sales.csv", "is an input"),
        (links, "is an input"),
        ("plan.pdf", ".csv or .xlsx"),
        ("plan.xls", ".csv or .xlsx"),
        ("no/plan.csv", "cannot be written"),
    ] {
        let (succeeded, errors) = run(&folder, &["--output", name]);
        assert!(!succeeded && errors.contains(words), "{name}: {errors}");
    }
    fs::write(folder.join("plan.csv"), "old").unwrap();
    assert!(!run(&folder, &["-o", "plan.csv", "--keep", "Sale"]).0);
    assert_eq!(fs::read_to_string(folder.join("plan.csv")).unwrap(), "old");
    assert!(run(&folder, &["-o", "plan.csv"]).0);
    assert!(fs::read_to_string(folder.join("plan.csv")).unwrap().contains("\nA,2,546,"));
    assert_eq!(fs::read_to_string(folder.join("sales.csv")).unwrap(), TABLE);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
    fs::remove_dir_all(folder).unwrap();
}

#[test]
fn the_command_names_the_flag_that_splits_or_answers() {
    let folder = folder("flags", TABLE);
    let errors = run(&folder, &[]).1;
    assert!(errors.contains("--locations split") && errors.contains("Counted 2 lines and 3 units."), "{errors}");
    let (succeeded, errors) = run(&folder, &["--column", "Store=item", "--column", "Store=ignore"]);
    assert!(!succeeded && errors.contains("given twice"), "{errors}");
    fs::write(folder.join("sales.csv"), "Date,Item,Booked,Sent today\n2024-01-01,A,3,2\n").unwrap();
    let (succeeded, errors) = run(&folder, &[]);
    assert!(
        !succeeded && errors.contains("--column Booked=sales") && errors.contains("--column 'Sent today=sales'"),
        "{errors}"
    );
    fs::remove_dir_all(folder).unwrap();
}

#[test]
fn a_closed_standard_error_is_no_panic() {
    let folder = folder("pipe", TABLE);
    // The reading end is closed at once.
    let writer = std::io::pipe().unwrap().1;
    assert!(estimate(&folder, &[]).stdout(Stdio::null()).stderr(writer).status().unwrap().success());
    fs::remove_dir_all(folder).unwrap();
}

#[test]
fn full_width_signs_do_not_start_a_formula() {
    let sheet = Sheet::new(&["item"], ["＝1+1", "＋1", "－1", "＠A"].into_iter().map(|text| vec![text.into()]));
    assert_eq!(sheet.to_csv(), "item\n'＝1+1\n'＋1\n'－1\n'＠A\n");
}
