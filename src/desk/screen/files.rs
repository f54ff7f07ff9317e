//! The first step: the files, their account, and any question.

use super::scene::{asides, fold, note, select};
use crate::desk::part::{Kind, Part};
use crate::desk::source::{Opened, SALES, STOCK, Source};
use crate::desk::workspace::Workspace;
use crate::model::digits::{count, excerpt};
use crate::table::{Answer, Question};

/// Further answers to a question are folded away.
const ANSWERS_SHOWN: usize = 4;

pub(super) fn chooser(label: &str, slot: &str) -> Part {
    let name = if slot.is_empty() { "table.file".to_owned() } else { format!("{slot}.file") };
    Part::control(Kind::Chooser, label, &name, "", slot)
}

pub(super) fn step(workspace: &Workspace, opened: &Opened) -> Part {
    let sales = match &opened.sales {
        Some(source) => file(workspace, source, vec![chooser("Open other files", "")]),
        None => missing("Sales", "Add your sales history, or a list of items with their demand.", SALES, None),
    };
    let has_own_stock = (opened.inventory.iter().flat_map(|it| it.items())).any(|item| item.stock.on_hand.is_some());
    let stock = match &opened.stock {
        Some(source) => file(workspace, source, vec![chooser("Replace", STOCK), Part::button("Remove", "stock.*", "")]),
        None => {
            let columns = opened.sales.iter().flat_map(|sales| &sales.preview.columns);
            let advice = match columns.filter(|_| has_own_stock).find(|column| column.role == "on_hand") {
                Some(column) => format!("Taken from the column “{}” of the file above.", excerpt(&column.name)),
                None if has_own_stock => "Taken from the file above.".to_owned(),
                None => "With what is on hand, Lotwise can say what to order. Or type it in the list.".to_owned(),
            };
            missing("Stock", &advice, STOCK, opened.sales.as_ref().and_then(|sales| stock_sheet(workspace, sales)))
        }
    };
    Part::group("data-step", vec![Part::heading("Your files"), sales, stock])
}

/// "March.csv, Stock.xlsx: 8 items over 104 weeks, from … to …."
pub(super) fn brief(workspace: &Workspace, opened: &Opened) -> String {
    let mut names: Vec<String> = [SALES, STOCK].map(|slot| excerpt(workspace.of(slot, "name"))).into();
    names.retain(|name| !name.is_empty());
    names.dedup();
    let Some(sales) = &opened.sales else { return String::new() };
    let left_out = match sales.account.left_out.iter().map(|(_, tally)| tally.lines).sum() {
        0_usize => String::new(),
        lines => format!(", with {} left out", count(lines as f64, "line")),
    };
    format!("{}: {}{left_out}.", names.join(" and "), sales.summary)
}

/// A warning if more of the sales were left out than counted.
pub(super) fn mostly_left_out(opened: &Opened) -> Option<Part> {
    let account = &opened.sales.as_ref()?.account;
    let left_out: f64 = account.left_out.iter().map(|(_, tally)| tally.units.abs()).sum();
    (left_out > account.counted.units).then(|| {
        let [left_out, counted] = [left_out, account.counted.units].map(|units| count(units, "unit"));
        let text = format!(
            "The sales file has {left_out} that are left out, and only {counted} counted. Check how it was read."
        );
        note("note", &text, Vec::new())
    })
}

fn missing(title: &str, advice: &str, slot: &str, sheet: Option<Part>) -> Part {
    let add = chooser(&format!("Add a {} file", title.to_lowercase()), slot);
    let line = [Part::words("file-name", title), add].into_iter().chain(sheet).collect();
    Part::group("file", vec![Part::group("controls", line), Part::paragraph("aside", advice)])
}

/// Offers the other sheets of the sales' workbook as the stock list.
fn stock_sheet(workspace: &Workspace, sales: &Source) -> Option<Part> {
    let others = sales.sheets.iter().filter(|sheet| **sheet != sales.sheet);
    let choices: Vec<_> = others.map(|sheet| (sheet.clone(), excerpt(sheet))).collect();
    let sets = workspace.opening(STOCK, workspace.of(SALES, "file"), workspace.of(SALES, "name"));
    (!choices.is_empty())
        .then(|| Part { sets, ..select("or use the sheet", "stock.sheet", "stock.sheet", "", choices) })
}

/// What the names of a file's controls begin with.
pub(super) fn family(source: &Source) -> &'static str {
    if source.slot == SALES { "table" } else { STOCK }
}

fn file(workspace: &Workspace, source: &Source, buttons: Vec<Part>) -> Part {
    let slot = source.slot;
    let title = format!("{}: {}", if slot == SALES { "Sales" } else { "Stock" }, workspace.of(slot, "name"));
    let sheet = (source.sheets.len() > 1).then(|| {
        let choices = source.sheets.iter().map(|sheet| (sheet.clone(), excerpt(&sheet.replace(':', " to ")))).collect();
        select("Sheet", &format!("{}.sheet", family(source)), &format!("{slot}.sheet"), &source.sheet, choices)
            .setting(&format!("{slot}.answer.*"), "")
    });
    let line = [Part::words("file-name", &title)].into_iter().chain(sheet).chain(buttons).collect();
    let findings = match &source.question {
        Some(question) => vec![ask(source, question)],
        None if source.is_settled() => {
            let summary = source.summary.trim_end_matches(" without history");
            // A stock list's lines are its items.
            let repeats = usize::from(slot == STOCK && source.account.counted.lines > 0);
            let account =
                [format!("Read {summary}.")].into_iter().chain(source.account.sentences().into_iter().skip(repeats));
            vec![asides(&[account.collect::<Vec<_>>().join(" ")]), asides(&source.notices)]
        }
        None => source.problems.0.iter().map(|problem| note("note is-error", &problem.message, Vec::new())).collect(),
    };
    Part::group("file", vec![Part::group("controls", line), Part::group("findings", findings)])
}

fn ask(source: &Source, question: &Question) -> Part {
    let button = |answer: &Answer| {
        let sets = answer.options.iter().map(|(option, value)| (source.key(option), value.clone())).collect();
        let words = vec![Part::words("", &answer.label), Part::words("unit", &answer.samples.join(", "))];
        Part { sets, ..Part::new(Kind::Button, "", "").holding(words) }
    };
    let mut answers: Vec<Part> = question.answers.iter().map(button).collect();
    let others = answers.split_off(answers.len().min(ANSWERS_SHOWN));
    let mut parts = vec![Part::paragraph("", &question.text), Part::group("answers", answers)];
    if !others.is_empty() {
        parts.push(fold("Something else", vec![Part::group("answers", others)]));
    }
    Part::group("question", parts)
}
