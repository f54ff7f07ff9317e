//! Reading a table and writing the result, for every command that takes one.

use crate::corrections::{Corrections, Flags, column_pair, pair};
use crate::files::{self, say};
use lotwise::Problems;
use lotwise::catalogue::{Catalogue, Marks, Skip};
use lotwise::table::{
    LARGEST_TABLE, Preview, Question, Settings, Sheet, is_workbook, read, read_stock, read_stock_workbook,
    read_workbook, write_xlsx,
};
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// More skipped rows than this are listed only with `--preview`.
const SKIPS_SHOWN: usize = 10;
/// The account counts each reason, so a few examples of it are enough.
const SKIPS_OF_A_REASON: usize = 3;
/// Further answers to a question are only named.
const ANSWERS_SHOWN: usize = 7;

#[derive(clap::Args)]
#[group(id = "table-arguments")]
pub struct Arguments {
    /// A CSV, TSV, xlsx, xls or ods file
    table: PathBuf,
    /// Write to this .csv or .xlsx file instead of standard output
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
pub struct StockArguments {
    /// A list of stock on hand, joined by item; it may give costs, lead times, packs and suppliers too
    #[arg(long, value_name = "FILE")]
    stock: Option<PathBuf>,
    /// The sheet that lists the stock: of the stock file, or without one of the table
    #[arg(long, value_name = "SHEET")]
    stock_sheet: Option<String>,
    /// As --column, for the stock list
    #[arg(long, value_name = "COLUMN=ROLE[:UNIT]", value_parser = pair)]
    stock_column: Vec<(String, String)>,
    /// Any other correction to the stock list, such as decimal=comma
    #[arg(long, value_name = "OPTION=VALUE", value_parser = pair)]
    stock_option: Vec<(String, String)>,
}

/// A problem with an option is shown under its flag.
pub fn name_flags(problems: Problems) -> Problems {
    Flags::Table.name(problems)
}

impl Arguments {
    /// Refuses, before any work, an output that cannot be written or is an input. `others` are the command's other inputs.
    pub fn check_files(&self, others: &[&Path]) -> Result<(), Problems> {
        let inputs = || others.iter().copied().chain([self.table.as_path()]);
        if inputs().filter(|path| path.as_os_str() == "-").count() > 1 {
            return Err(Problems::one("--scenario", "Only one file can be standard input. Give the other by name."));
        }
        let Some(output) = self.output() else { return Ok(()) };
        let name = output.display();
        let is_redirected = |input: &Path| input.as_os_str() == "-" && files::is_same("/dev/stdin".as_ref(), output);
        if inputs().any(|input| files::is_same(input, output) || is_redirected(input)) {
            return Err(Problems::one(
                "--output",
                format!("{name} is an input, and would be lost. Give another name."),
            ));
        }
        match ending(output).as_str() {
            "" | "csv" | "txt" | "xlsx" => Ok(()),
            other => Err(Problems::one(
                "--output",
                format!("A .{other} file cannot be written. Give a name that ends in .csv or .xlsx."),
            )),
        }
    }

    /// Reads the table and says how on standard error. None if only a preview was wanted.
    pub fn open(&self) -> Result<Option<(Catalogue, Marks)>, Problems> {
        let catalogue = open(&self.table, &self.corrections.0, Flags::Table, self.preview)?;
        let marks = Marks::new(&catalogue, &self.out_of_stock).map_err(name_flags)?;
        Ok((!self.preview).then_some((catalogue, marks)))
    }

    pub fn write(&self, sheet: &Sheet) -> Result<(), Problems> {
        match self.output() {
            None => files::print(sheet.to_csv()),
            Some(path) if ending(path) == "xlsx" => files::write(path, &write_xlsx(sheet)?),
            Some(path) => files::write(path, sheet.to_csv_file().as_bytes()),
        }
    }

    /// None for standard output.
    pub fn output(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }
}

impl StockArguments {
    pub fn path(&self) -> Option<&Path> {
        self.stock.as_deref()
    }

    /// None if no stock list was given.
    pub fn open(&self, table: &Arguments) -> Result<Option<Catalogue>, Problems> {
        let sheet = self.stock_sheet.iter().map(|name| ("sheet".to_owned(), name.clone()));
        let others = self.stock_option.iter().map(|(key, text)| (key.replace('-', "_"), text.clone()));
        let pairs: Vec<_> = sheet.chain(others).chain(self.stock_column.iter().map(column_pair)).collect();
        match self.path().or(self.stock_sheet.as_ref().map(|_| table.table.as_path())) {
            Some(path) => open(path, &pairs, Flags::Stock, false).map(Some),
            None if pairs.is_empty() => Ok(None),
            None => {
                Err(Problems::one("--stock", "There is no stock list to correct. Give its file, or --stock-sheet."))
            }
        }
    }
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn open(path: &Path, pairs: &[(String, String)], flags: Flags, previews: bool) -> Result<Catalogue, Problems> {
    let is_repeat = |(index, (key, text)): &(usize, &(String, String))| {
        pairs[..*index].iter().any(|(other, its)| other == key && its != text)
    };
    if let Some((_, (key, _))) = pairs.iter().enumerate().find(is_repeat) {
        return Err(flags.name(Problems::one(key, "This is given twice, in two ways. Give it once.")));
    }
    let settings = Settings::from_pairs(pairs).map_err(|problems| flags.name(problems))?;
    let settings = settings.for_file(&path.file_name().unwrap_or_default().to_string_lossy());
    let mut bytes = files::read(path, LARGEST_TABLE)?;
    if is_workbook(&bytes) {
        // A panic over a damaged workbook becomes a problem, which is all that the user needs to see.
        let usual_hook = std::panic::take_hook();
        std::panic::set_hook(Box::new(|_| {}));
        let sheet = pairs.iter().find(|(key, _)| key == "sheet").map(|(_, name)| name.as_str());
        let book =
            if flags == Flags::Stock { read_stock_workbook(&bytes, sheet) } else { read_workbook(&bytes, sheet) };
        std::panic::set_hook(usual_hook);
        let book = book.map_err(|problems| flags.name(problems))?;
        if book.sheets.len() > 1 {
            say(format!(
                "Read the sheet “{}” of: {}. Choose another with {}.",
                book.sheet,
                book.sheets.join(", "),
                if flags == Flags::Stock { "--stock-sheet" } else { "--sheet" }
            ));
        }
        bytes = book.text.into_bytes();
    }
    let outcome = if flags == Flags::Stock { read_stock(&bytes, &settings) } else { read(&bytes, &settings) };
    if previews {
        files::print(describe(&outcome.preview))?;
    }
    if let Some(question) = &outcome.question {
        let is_given = |(key, _): &&(String, String)| key == "keep" && question.key == "keep";
        let replaced = pairs
            .iter()
            .find(is_given)
            .map(|pair| format!("\n  Give it in place of {}.", flags.spell(std::slice::from_ref(pair))));
        return Err(flags.name(Problems::one(&question.key, ask(question, flags) + &replaced.unwrap_or_default())));
    }
    let catalogue = outcome.catalogue.map_err(|problems| flags.name(problems))?;
    say(format!("Read {}{}.", if flags == Flags::Stock { "the stock of " } else { "" }, catalogue.summary()));
    outcome.notices.iter().chain(&outcome.account.sentences()).for_each(say);
    if let Some(other) = outcome.pooling.iter().find_map(|question| question.answers.get(1)) {
        say(format!("{}: {}.", other.label, flags.spell(&other.options)));
    }
    let skipped = &catalogue.skipped;
    let shown = if previews { skipped.rows.iter().collect() } else { examples(&skipped.rows) };
    shown.iter().for_each(|skip| say(format!("Skipped line {}: {}.", skip.line, skip.reason)));
    if skipped.count > shown.len() {
        say(format!("Skipped {} in all; --preview lists the first 1,000.", skipped.count));
    }
    Ok(catalogue)
}

/// The first few lines of each reason. Reasons that differ only in the cell that they quote first are one.
fn examples(skips: &[Skip]) -> Vec<&Skip> {
    let mut counts = HashMap::new();
    let is_early = |skip: &&Skip| {
        let quoting = skip.reason.split_once('”').filter(|(_, rest)| !rest.ends_with("is not a sale"));
        let count = counts.entry(quoting.map_or(&skip.reason[..], |(_, rest)| rest).to_owned()).or_insert(0);
        *count += 1;
        *count <= SKIPS_OF_A_REASON
    };
    skips.iter().filter(is_early).take(SKIPS_SHOWN).collect()
}

/// A question, then a line for each answer with the flags that give it.
fn ask(question: &Question, flags: Flags) -> String {
    let answers = question.answers.iter().take(ANSWERS_SHOWN).map(|answer| {
        let samples =
            if answer.samples.is_empty() { String::new() } else { format!(" ({})", answer.samples.join(", ")) };
        format!("\n  {}    {}{samples}", flags.spell(&answer.options), answer.label)
    });
    let rest: Vec<String> =
        question.answers.iter().skip(ANSWERS_SHOWN).map(|answer| flags.spell(&answer.options)).collect();
    let rest = (!rest.is_empty()).then(|| format!("\n  Or: {}", rest.join("  ")));
    [question.text.clone()].into_iter().chain(answers).chain(rest).collect()
}

fn describe(preview: &Preview) -> String {
    let settings = preview.settings.iter().filter(|setting| !setting.value.is_empty());
    let flags = settings.map(|setting| Flags::Table.spell(&[(setting.key.clone(), setting.value.clone())]) + "\n");
    let columns = (1..).zip(&preview.columns).map(|(number, column)| {
        let flag = format!("--column {number}={}:{}", column.role, column.unit);
        format!("{:<48} {}\n", flag.trim_end_matches(':'), column.name)
    });
    flags.chain(columns).collect()
}
