//! What the list and an item are drawn from, and the pieces that they share.

use crate::catalogue::orders::Inventory;
use crate::desk::part::{Kind, Part};
use crate::desk::worked::Worked;
use crate::desk::workspace::Workspace;
use crate::format::draft::ON;
use crate::model::digits::cents;

#[derive(Clone, Copy)]
pub(in crate::desk) struct Scene<'a> {
    pub workspace: &'a Workspace,
    pub inventory: &'a Inventory,
    pub worked: &'a Worked,
}

impl Scene<'_> {
    pub(super) fn cents(self, amount: Option<f64>) -> String {
        amount.map(|amount| cents(amount, &self.workspace.currency())).unwrap_or_default()
    }
}

/// A box that is ticked as `is_ticked` says, and switches `key` when it is clicked.
pub(super) fn tick(workspace: &Workspace, label: &str, name: &str, key: &str, is_ticked: bool) -> Part {
    let next = if workspace.get(key).is_empty() { ON } else { "" };
    Part::control(Kind::Tick, label, name, key, next).classed(if is_ticked { ON } else { "" })
}

pub(super) fn select(label: &str, name: &str, key: &str, value: &str, choices: Vec<(String, String)>) -> Part {
    let choice = |(value, text): (String, String)| Part { value, text, ..Part::default() };
    Part::control(Kind::Select, label, name, key, value)
        .classed("choice")
        .holding(choices.into_iter().map(choice).collect())
}

pub(super) fn fold(title: &str, parts: Vec<Part>) -> Part {
    Part::new(Kind::Fold, "", title).holding(parts)
}

pub(super) fn note(class: &str, text: &str, buttons: Vec<Part>) -> Part {
    Part::paragraph(class, "").holding([Part::words("", text)].into_iter().chain(buttons).collect())
}

pub(super) fn asides<'a>(sentences: impl IntoIterator<Item = &'a String>) -> Part {
    Part::group("asides", sentences.into_iter().map(|sentence| Part::paragraph("aside", sentence)).collect())
}

/// `scope` is `col` or `row`.
pub(super) fn header(scope: &str, class: &str, text: &str) -> Part {
    Part::control(Kind::Header, text, "", scope, "").classed(class)
}

pub(super) fn row(class: &str, cells: Vec<Part>) -> Part {
    Part::new(Kind::Row, class, "").holding(cells)
}

/// The first of `rows` holds the headings.
pub(super) fn table(caption: &str, rows: Vec<Part>) -> Part {
    Part::new(Kind::Table, "", caption).holding(rows)
}

/// A table of text alone, each row led by its name.
pub(super) fn plain_table(caption: &str, headings: &[&str], class: &str, rows: Vec<Vec<String>>) -> Part {
    let cell = |(index, text): (usize, &String)| {
        if index == 0 { header("row", "", text) } else { Part::new(Kind::Cell, class, text) }
    };
    let headings = row("", headings.iter().map(|heading| header("col", "", heading)).collect());
    let rows = rows.iter().map(|cells| row("", cells.iter().enumerate().map(cell).collect()));
    table(caption, [headings].into_iter().chain(rows).collect())
}
