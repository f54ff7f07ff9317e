//! How the table was read, with a way to correct each part of that.

use super::{DataState, set_pair};
use crate::Problems;
use crate::catalogue::Skipped;
use crate::format::table::preview::{ColumnPreview, Preview, Setting};
use crate::model::digits::{count, figure};
use crate::ui::parts::blocks::{Block, Cell, Row, Table, blocks, table_frame};
use crate::ui::parts::reactive::{following, when};
use crate::ui::parts::widgets::{Select, button, fold, group, section};
use leptos::prelude::*;
use std::sync::Arc;

/// The other settings are folded away unless they have a question.
const MAIN_SETTINGS: [&str; 8] = ["sheet", "shape", "header_row", "period", "date_order", "quantity", "keep", "blank"];
const COLUMNS_AT_ONCE: usize = 12;

pub fn draw(data: DataState) -> AnyView {
    let read = Memo::new(move |_| {
        data.answer.get().map(|answer| (answer.preview.clone(), answer.problems.clone())).unwrap_or_default()
    });
    let first_column = RwSignal::new(0);
    let settings = move |are_main: bool| {
        let make = move || {
            let (preview, problems) = &*read.read();
            let is_main = |setting: &Setting| {
                (MAIN_SETTINGS.contains(&setting.key.as_str()) && !setting.value.is_empty())
                    || problems.about(&setting.key).is_some()
            };
            preview
                .settings
                .iter()
                .filter(|setting| is_main(setting) == are_main)
                .map(|setting| select(data, setting, problems))
                .collect()
        };
        group("controls", vec![following(make)])
    };
    let findings = move || {
        let Some(answer) = data.answer.get() else { return Vec::new() };
        let questions = answer
            .problems
            .0
            .iter()
            .filter(|problem| problem.path != "out_of_stock")
            .map(|problem| Block::Problem(problem.message.clone(), None));
        let summary = answer.plan.iter().map(|plan| Block::Text(format!("Read {}.", plan.summary)));
        questions.chain(summary).chain(answer.notices.iter().map(|notice| Block::Aside(notice.clone()))).collect()
    };
    let skipped = data.part(|plan| plan.skipped.clone());
    let skipped_count = move || skipped.read().as_ref().map_or(0, |skipped| skipped.count);
    let skipped_rows = move || {
        vec![fold(
            move || format!("Skipped: {}", count(skipped_count() as f64, "row")),
            move || vec![blocks(move || skipped.read().iter().flat_map(skipped_table).collect())],
        )]
    };
    let children = vec![
        view! { <div role="status">{blocks(findings)}</div> }.into_any(),
        settings(true),
        group("preview", vec![following(move || columns(data, &read.read().0, first_column))]),
        fold(|| "More reading options".to_owned(), move || vec![settings(false)]),
        when(move || skipped_count() > 0, skipped_rows),
    ];
    section("How it was read", children)
}

fn select(data: DataState, setting: &Setting, problems: &Problems) -> AnyView {
    let key = setting.key.clone();
    let chosen = move |value: &str| {
        let mut request = data.request.write();
        // Roles and marks were chosen for the table as it was then read.
        request.marks.clear();
        match key.as_str() {
            "sheet" => request.options.clear(),
            "shape" | "header_row" | "delimiter" => request.options.retain(|(other, _)| !other.starts_with("column.")),
            _ => {}
        }
        if key == "sheet" { data.sheet.set(value.to_owned()) } else { set_pair(&mut request.options, &key, value) }
    };
    let is_question = problems.about(&setting.key).is_some();
    let mut choices = setting.choices.clone();
    if setting.key != "sheet" && (!is_question || !setting.value.is_empty()) {
        choices.insert(0, (String::new(), "Detect".to_owned()));
    }
    let class = if is_question { "choice is-question" } else { "choice" };
    Select {
        name: format!("table.{}", setting.key),
        label: setting.label.clone(),
        choices,
        value: setting.value.clone(),
        class,
        chosen: Arc::new(chosen),
    }
    .draw()
}

fn columns(data: DataState, preview: &Preview, first_column: RwSignal<usize>) -> Vec<AnyView> {
    if preview.columns.is_empty() {
        return Vec::new();
    }
    let first = Some(first_column.get()).filter(|first| *first < preview.columns.len()).unwrap_or(0);
    let shown = first..preview.columns.len().min(first + COLUMNS_AT_ONCE);
    let heading = |(number, column): (usize, &ColumnPreview)| {
        let picker = |what: &str, choices, value: &String, prefix: String| {
            let chosen = move |value: &str| {
                set_pair(&mut data.request.write().options, &format!("column.{number}"), &format!("{prefix}{value}"))
            };
            let (name, label) =
                (format!("table.column.{number}.{}", what.to_ascii_lowercase()), format!("{what} of {}", column.name));
            Select { name, label, choices, value: value.clone(), class: "bare", chosen: Arc::new(chosen) }.draw()
        };
        let unit = (!column.units.is_empty())
            .then(|| picker("Unit", column.units.clone(), &column.unit, format!("{}:", column.role)));
        view! {
            <th scope="col">
                {column.name.clone()}{picker("Role", preview.roles.clone(), &column.role, String::new())}{unit}
            </th>
        }
        .into_any()
    };
    let row = |(line, cells): &(u32, Vec<String>)| {
        let cell = |(text, column): (&String, &ColumnPreview)| {
            Cell::Text(text.clone(), if column.role == "ignore" { "quiet" } else { "" }).draw()
        };
        view! {
            <tr>
                <th scope="row">{line.to_string()}</th>
                {cells.iter().zip(&preview.columns).skip(first).take(shown.len()).map(cell).collect::<Vec<_>>()}
            </tr>
        }
        .into_any()
    };
    let headings = [view! { <th scope="col">"Line"</th> }.into_any()]
        .into_iter()
        .chain((first + 1..).zip(&preview.columns[shown.clone()]).map(heading))
        .collect();
    let table = table_frame(
        "The first rows, and each column’s role".to_owned(),
        headings,
        preview.rows.iter().map(row).collect(),
    );
    if shown.len() == preview.column_count {
        return vec![table];
    }
    let (next, place) =
        (shown.end, format!("Columns {} to {} of {}", first + 1, shown.end, figure(preview.column_count as f64, 1)));
    let pager = vec![
        button("Earlier columns", move || first_column.set(first.saturating_sub(COLUMNS_AT_ONCE))),
        button("Later columns", move || first_column.set(next)),
        blocks(move || vec![Block::Aside(place.clone())]),
    ];
    vec![table, group("controls", pager)]
}

fn skipped_table(skipped: &Skipped) -> Vec<Block> {
    let mut table = Table::new("Skipped rows", &["Line", "Reason"]);
    table.rows = skipped
        .rows
        .iter()
        .map(|skip| Row::led(skip.line.to_string(), Vec::new()).with_cell(Cell::Text(skip.reason.clone(), "prose")))
        .collect();
    let rest =
        (skipped.count > skipped.rows.len()).then(|| Block::Aside("Only the first 1,000 are listed.".to_owned()));
    [Block::Table(table)].into_iter().chain(rest).collect()
}
