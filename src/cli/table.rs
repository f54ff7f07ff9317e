//! `lotwise estimate` and `lotwise plan`.

use crate::files;
use crate::progress::Progress;
use lotwise::Problems;
use lotwise::catalogue::plan::Basis;
use lotwise::catalogue::{Catalogue, Marks, read};
use lotwise::format::table::preview::Preview;
use lotwise::format::table::sheet::Sheet;
use lotwise::format::table::workbook::read_workbook;
use lotwise::format::table::xlsx::write_xlsx;
use lotwise::format::table::{LARGEST_TABLE, Options, is_workbook};
use std::path::PathBuf;

/// More skipped rows than this are listed only with `--preview`.
const SKIPS_SHOWN: usize = 10;

#[derive(clap::Args)]
pub struct Arguments {
    /// A CSV, TSV, xlsx, xls or ods file
    table: PathBuf,
    /// Write to this file instead of standard output; a name ending in .xlsx gives a workbook
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Show how the table is read, and stop
    #[arg(long)]
    preview: bool,
    /// Leave out periods, by number or name, such as A100=3,7-9; the item * is every item
    #[arg(long, value_name = "ITEM=PERIODS", value_parser = pair)]
    out_of_stock: Vec<(String, String)>,
    #[command(flatten)]
    corrections: Corrections,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Corrections to how the table is read")]
struct Corrections {
    /// A workbook's sheet, by name or number
    #[arg(long)]
    sheet: Option<String>,
    /// Such as utf-8 or windows-1252
    #[arg(long)]
    encoding: Option<String>,
    /// comma, semicolon, tab, bar, space or none
    #[arg(long)]
    delimiter: Option<String>,
    /// point or comma
    #[arg(long)]
    decimal: Option<String>,
    /// The line of the headings, or 0 for none
    #[arg(long, value_name = "LINE")]
    header_row: Option<String>,
    /// transactions, items_in_rows, periods_in_rows, list or item_table
    #[arg(long)]
    shape: Option<String>,
    /// day, week, fortnight, four_weeks, month, quarter or year
    #[arg(long)]
    period: Option<String>,
    /// dmy, mdy or ymd
    #[arg(long, value_name = "ORDER")]
    date_order: Option<String>,
    /// Give lines if each transaction is one unit
    #[arg(long, value_name = "SOURCE")]
    quantity: Option<String>,
    /// Which entry types are sales, separated by commas, or all
    #[arg(long, value_name = "TYPES")]
    keep: Option<String>,
    /// What a blank among the sales means: zero or missing
    #[arg(long, value_name = "MEANING")]
    blank: Option<String>,
    /// What a dash among the sales means: zero or missing
    #[arg(long, value_name = "MEANING")]
    dash: Option<String>,
    /// What a period with no row or column means: zero or missing
    #[arg(long, value_name = "MEANING")]
    gaps: Option<String>,
    /// A column, by heading or number, and its role: item, description, date, year, day, sales, entry_type,
    /// lead_time, holding_cost, ignore or a field's path, such as LT=lead_time:week
    #[arg(long, value_name = "COLUMN=ROLE[:UNIT]", value_parser = pair)]
    column: Vec<(String, String)>,
}

#[derive(clap::Args)]
pub struct PlanArguments {
    /// A scenario file, which supplies whatever a row lacks
    #[arg(long, value_name = "FILE")]
    scenario: PathBuf,
    /// Give each item the demand model that its history suggests, not the scenario's
    #[arg(long)]
    suggested: bool,
    #[command(flatten)]
    table: Arguments,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.rsplit_once('=')
        .map(|(key, value)| (key.to_owned(), value.to_owned()))
        .ok_or("give a name, then =, then a value")
}

pub fn estimate(arguments: &Arguments) -> Result<(), Problems> {
    let Some((catalogue, marks)) = open(arguments).map_err(name_flags)? else { return Ok(()) };
    let mut progress = Progress::new("Estimating");
    let sheet = catalogue.estimates(&marks, &mut |share| progress.show(share)).map_err(name_flags)?;
    drop(progress);
    write(&sheet, arguments)
}

pub fn plan(arguments: &PlanArguments) -> Result<(), Problems> {
    if arguments.scenario.as_os_str() == "-" && arguments.table.table.as_os_str() == "-" {
        return Err(Problems::one("--scenario", "Only one file can be standard input. Give the other by name."));
    }
    let scenario = files::scenario(&arguments.scenario)?;
    let Some((catalogue, marks)) = open(&arguments.table).map_err(name_flags)? else { return Ok(()) };
    let borrowed = catalogue.borrowed(&scenario);
    if !borrowed.is_empty() {
        eprintln!("Borrowed from the scenario: {}.", borrowed.join(", "));
    }
    let mut progress = Progress::new("Planning");
    let lines = catalogue
        .plan(&Basis { scenario, marks, uses_suggested: arguments.suggested }, &mut |share| progress.show(share));
    drop(progress);
    write(&catalogue.plan_sheet(&lines), &arguments.table)
}

/// Reads the table and says how on standard error. None if only a preview was wanted.
fn open(arguments: &Arguments) -> Result<Option<(Catalogue, Marks)>, Problems> {
    let options = arguments.corrections.options()?;
    let mut bytes = files::read(&arguments.table, LARGEST_TABLE)?;
    if is_workbook(&bytes) {
        // A panic over a damaged workbook becomes a problem, which is all that the user needs to see.
        let usual_hook = std::panic::take_hook();
        std::panic::set_hook(Box::new(|_| {}));
        let book = read_workbook(&bytes, arguments.corrections.sheet.as_deref());
        std::panic::set_hook(usual_hook);
        let book = book?;
        if book.sheets.len() > 1 {
            eprintln!("Read the sheet “{}” of: {}. Choose another with --sheet.", book.sheet, book.sheets.join(", "));
        }
        bytes = book.text.into_bytes();
    }
    let reading = read(&bytes, &options);
    if arguments.preview {
        files::print(describe(&reading.preview))?;
    }
    let catalogue = reading.catalogue?;
    eprintln!("Read {}.", catalogue.summary());
    reading.notices.iter().for_each(|notice| eprintln!("{notice}"));
    let skipped = &catalogue.skipped;
    let shown = &skipped.rows[..skipped.rows.len().min(if arguments.preview { usize::MAX } else { SKIPS_SHOWN })];
    shown.iter().for_each(|skip| eprintln!("Skipped line {}: {}.", skip.line, skip.reason));
    if skipped.count > shown.len() {
        eprintln!("Skipped {} in all; --preview lists the first 1,000.", skipped.count);
    }
    let marks = Marks::new(&catalogue, &arguments.out_of_stock)?;
    Ok((!arguments.preview).then_some((catalogue, marks)))
}

impl Corrections {
    fn options(&self) -> Result<Options, Problems> {
        let single = [
            ("encoding", &self.encoding),
            ("delimiter", &self.delimiter),
            ("decimal", &self.decimal),
            ("header_row", &self.header_row),
            ("shape", &self.shape),
            ("period", &self.period),
            ("date_order", &self.date_order),
            ("quantity", &self.quantity),
            ("keep", &self.keep),
            ("blank", &self.blank),
            ("dash", &self.dash),
            ("gaps", &self.gaps),
        ];
        let given = single.into_iter().filter_map(|(key, text)| Some((key.to_owned(), text.clone()?)));
        let columns = self.column.iter().map(|(name, role)| (format!("column.{name}"), role.clone()));
        Options::from_pairs(&given.chain(columns).collect::<Vec<_>>())
    }
}

/// A problem with an option is shown under its flag.
fn name_flags(mut problems: Problems) -> Problems {
    for problem in &mut problems.0 {
        let (key, column) = problem.path.split_once('.').unwrap_or((&problem.path, ""));
        if key == "column"
            || (column.is_empty() && (Options::KEYS.contains(&key) || ["sheet", "out_of_stock"].contains(&key)))
        {
            problem.path = format!("--{} {column}", key.replace('_', "-")).trim_end().to_owned();
        }
    }
    problems
}

fn describe(preview: &Preview) -> String {
    let settings = preview.settings.iter().filter(|setting| !setting.value.is_empty());
    let flags = settings.map(|setting| format!("--{} {}\n", setting.key.replace('_', "-"), setting.value));
    let columns = (1..).zip(&preview.columns).map(|(number, column)| {
        let flag = format!("--column {number}={}:{}", column.role, column.unit);
        format!("{:<48} {}\n", flag.trim_end_matches(':'), column.name)
    });
    flags.chain(columns).collect()
}

fn write(sheet: &Sheet, arguments: &Arguments) -> Result<(), Problems> {
    let Some(path) = arguments.output.as_ref().filter(|path| path.as_os_str() != "-") else {
        return files::print(sheet.to_csv());
    };
    let is_workbook = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xlsx"));
    files::write(path, &if is_workbook { write_xlsx(sheet)? } else { sheet.to_csv_file().into_bytes() })
}
