//! The paper's tables, recomputed here beside the printed figures.

use crate::analysis::paper_check::{self, TABLES, check_table};
use crate::model::digits::fixed;
use crate::ui::form::choice;
use crate::ui::parts::blocks::{Action, Block, Cell, Row, Table, blocks};
use crate::ui::parts::widgets::group;
use crate::ui::state::App;
use crate::ui::views::live::problem_blocks;
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    let number = app.text("method.table");
    let list =
        || TABLES.iter().map(|(number, title)| (number.to_string(), format!("Table {number}: {title}"))).collect();
    let content = move || {
        let number = number.read().parse().unwrap_or(0);
        check_table(number).map_or_else(|problems| problem_blocks(&problems), |table| checked(app, number, table))
    };
    vec![group("controls", vec![choice(app, "method.table", "Table", list)]), group("checked", vec![blocks(content)])]
}

fn checked(app: App, number: u8, checked: paper_check::Table) -> Vec<Block> {
    let mut headings: Vec<&str> = Vec::new();
    let figures = || checked.rows.iter().flat_map(|row| &row.figures);
    for figure in figures() {
        if !headings.contains(&figure.heading) {
            headings.push(figure.heading);
        }
    }
    let (all, differing) = (figures().count(), figures().filter(|figure| !figure.agrees()).count());
    let summary = match differing {
        0 => format!("All {all} printed figures agree, to within one unit of their last digit."),
        _ => format!(
            "{} of {all} printed figures agree, to within one unit of their last digit. The rest are marked ≠, and \
             explained below.",
            all - differing
        ),
    };
    let mut table =
        Table::new(&format!("Table {number}, recomputed and as printed"), &[&["Row"][..], &headings, &[""]].concat());
    for row in checked.rows {
        let cell = |heading: &&str| {
            let Some(figure) = row.figures.iter().find(|figure| figure.heading == *heading) else {
                return Cell::Text(String::new(), "");
            };
            let extra = usize::from(figure.computed.fract() != 0.0 && figure.decimals < 2);
            let (sign, class) = if figure.agrees() { ("", "paired") } else { ("≠ ", "paired differs") };
            Cell::Text(
                format!(
                    "{}\n{sign}({})",
                    fixed(figure.computed, figure.decimals + extra),
                    fixed(figure.printed, figure.decimals)
                ),
                class,
            )
        };
        let mut shown = Row { name: row.label.clone(), cells: headings.iter().map(cell).collect(), class: "" };
        let load = move || app.load(&format!("Loaded Table {number}, “{}”.", row.label), &row.scenario);
        shown.cells.push(if app.may_load() {
            Cell::Button(Action::new("Load", load))
        } else {
            Cell::Text(String::new(), "")
        });
        table.rows.push(shown);
    }
    let start = [
        Block::Text(format!("Each figure is worked out here, with the printed one below it in brackets. {summary}")),
        Block::Table(table),
    ];
    start.into_iter().chain(checked.remarks.iter().map(|remark| Block::Aside((*remark).to_owned()))).collect()
}
