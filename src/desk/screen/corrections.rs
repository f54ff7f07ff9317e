//! How a file was read, with a way to correct each part of that.

use super::files::family;
use super::scene::{fold, header, plain_table, row, select, table};
use crate::desk::part::{Kind, Part};
use crate::desk::source::Source;
use crate::desk::workspace::Workspace;
use crate::format::draft::ON;
use crate::model::digits::{count, figure};
use crate::table::{ColumnPreview, Setting};

const COLUMNS_AT_ONCE: usize = 12;

pub(super) fn fold_for(workspace: &Workspace, source: &Source) -> Part {
    let is_text = source.sheets.is_empty();
    let settings = source.preview.settings.iter();
    let settings = settings.filter(|setting| is_text || !["delimiter", "encoding"].contains(&setting.key.as_str()));
    let mut controls: Vec<Part> = settings.map(|setting| option(source, setting)).collect();
    let answers = source.answers(workspace).len();
    if answers > 0 {
        let [shared, own] = source.scopes().map(|scope| scope + "*");
        controls.push(Part::button("Undo my answers", &shared, "").setting(&own, ""));
    }
    let parts = vec![Part::group("controls", controls), columns(workspace, source), skipped(source)];
    let given = if answers > 0 { ", with your answers for these headings" } else { "" };
    let is_needed = source.question.is_none() && !source.is_settled();
    let value = if is_needed { ON } else { "" }.to_owned();
    Part { value, ..fold(&format!("How the {} file was read{given}", source.slot), parts) }
}

fn option(source: &Source, setting: &Setting) -> Part {
    let choices = [(String::new(), "Detect".to_owned())].into_iter().chain(setting.choices.iter().cloned()).collect();
    let name = format!("{}.{}", family(source), setting.key);
    let mut control = select(&setting.label, &name, &source.key(&setting.key), &setting.value, choices);
    // Roles were chosen for the table as it was then read.
    if ["shape", "header_row", "delimiter"].contains(&setting.key.as_str()) {
        control.sets = source.scopes().map(|scope| (scope + "column.*", String::new())).into();
    }
    control.classed(if source.problems.about(&setting.key).is_some() { "choice is-question" } else { "choice" })
}

fn columns(workspace: &Workspace, source: &Source) -> Part {
    let preview = &source.preview;
    if preview.columns.is_empty() {
        return Part::default();
    }
    let key = format!("look.{}_column", source.slot);
    let first = workspace.get(&key).parse().ok().filter(|first| *first < preview.columns.len()).unwrap_or(0);
    let shown = first..preview.columns.len().min(first + COLUMNS_AT_ONCE);
    let heading = |(number, column): (usize, &ColumnPreview)| {
        let picker = |what: &str, value: &str, choices| {
            let name = format!("{}.column.{number}.{}", family(source), what.to_lowercase());
            let key = source.key(&format!("column.{number}"));
            select(&format!("{what} of {}", column.name), &name, &key, value, choices).classed("bare")
        };
        let with_role = |unit: &str| format!("{}:{unit}", column.role);
        let units: Vec<_> = column.units.iter().map(|(unit, label)| (with_role(unit), label.clone())).collect();
        let unit = (!units.is_empty()).then(|| picker("Unit", &with_role(&column.unit), units));
        let role = picker("Role", &column.role, preview.roles.clone());
        header("col", "", &column.name).holding([role].into_iter().chain(unit).collect())
    };
    let headings = (first + 1..).zip(&preview.columns[shown.clone()]).map(heading);
    let mut rows = vec![row("", [header("col", "", "Line")].into_iter().chain(headings).collect())];
    for (line, cells) in &preview.rows {
        let cell = |(text, column): (&String, &ColumnPreview)| {
            Part::new(Kind::Cell, if column.role == "ignore" { "quiet" } else { "" }, text)
        };
        let cells = cells.iter().zip(&preview.columns).skip(first).take(shown.len()).map(cell);
        rows.push(row("", [header("row", "", &line.to_string())].into_iter().chain(cells).collect()));
    }
    let mut parts = vec![table(&format!("The first rows of the {} file, and each column’s role", source.slot), rows)];
    if shown.len() < preview.column_count {
        let place = format!("Columns {} to {} of {}", first + 1, shown.end, figure(preview.column_count as f64, 1));
        let pager = vec![
            Part::button("Earlier columns", &key, &first.saturating_sub(COLUMNS_AT_ONCE).to_string()),
            Part::button("Later columns", &key, &shown.end.to_string()),
            Part::words("aside", &place),
        ];
        parts.push(Part::group("controls", pager));
    }
    Part::group("preview", parts)
}

fn skipped(source: &Source) -> Part {
    let skipped = &source.skipped;
    if skipped.count == 0 {
        return Part::default();
    }
    let rows = skipped.rows.iter().map(|skip| vec![skip.line.to_string(), skip.reason.clone()]).collect();
    let mut parts = vec![plain_table("Skipped rows", &["Line", "Reason"], "prose", rows)];
    if skipped.count > skipped.rows.len() {
        parts.push(Part::paragraph("aside", "Only the first 1,000 are listed."));
    }
    fold(&format!("Skipped: {}", count(skipped.count as f64, "row")), parts)
}
