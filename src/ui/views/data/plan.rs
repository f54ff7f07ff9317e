//! The plan for every item, a page at a time.

use super::DataState;
use crate::catalogue::listing::{PAGE_ROWS, Totals};
use crate::catalogue::plan::PLAN_HEADINGS;
use crate::format::presets::SHOP;
use crate::format::table::sheet::Cell as Value;
use crate::model::digits::{cents, count, figure, money, percent};
use crate::ui::host;
use crate::ui::parts::blocks::{Action, Block, Cell, blocks, table_frame};
use crate::ui::parts::reactive::following;
use crate::ui::parts::screen::{Handout, text_handout};
use crate::ui::parts::widgets::{button, checkbox, group, section, text_box};
use crate::ui::state::App;
use leptos::prelude::*;
use std::sync::Arc;

/// The columns shown, by their headings in the exported plan.
const COLUMNS: [(&str, &str); 10] = [
    ("item", "Item"),
    ("order_quantity", "Order"),
    ("reorder_point", "Reorder at"),
    ("abc_class", "Class"),
    ("per_year", "Yearly demand"),
    ("sd_per_week", "Weekly variation"),
    ("lead_time_days", "Lead time (days)"),
    ("fill_rate", "Fill rate"),
    ("total_cost", "Cost a year"),
    ("note", "Note"),
];

fn column_of(key: &str) -> usize {
    PLAN_HEADINGS.iter().position(|heading| *heading == key).unwrap_or(0)
}

pub fn draw(app: App, data: DataState) -> AnyView {
    let (totals, rows) = (
        data.part(|plan| (plan.totals.clone(), plan.borrowed.clone())),
        data.part(|plan| (plan.rows.clone(), plan.item.index)),
    );
    let search = move |text: String| data.request.update(|request| (request.query.search, request.page) = (text, 0));
    let export = move |ending: &'static str| {
        let save = move |bytes: wasm_bindgen::JsValue| {
            host::download(&format!("lotwise-plan.{ending}"), &bytes);
            let text = || String::from_utf8(js_sys::Uint8Array::new(&bytes).to_vec()).ok();
            app.screen.offer_if_framed(|| text().map_or(Handout::Binary, |text| text_handout(&text)));
        };
        data.start(app, ending, Box::new(save));
    };
    let controls = vec![
        text_box(
            "plan.search",
            "Search",
            Signal::derive(move || data.request.read().query.search.clone()),
            Arc::new(search),
        ),
        checkbox(
            "plan.suggested",
            "Use each item’s suggested demand model",
            Signal::derive(move || data.request.read().uses_suggested),
            Arc::new(move |is_on| data.request.write().uses_suggested = is_on),
        ),
        checkbox(
            "plan.whole_units",
            "Whole units",
            Signal::derive(move || data.request.read().has_whole_units),
            Arc::new(move |is_on| data.request.write().has_whole_units = is_on),
        ),
        button("Export CSV", move || export("csv")),
        button("Export xlsx", move || export("xlsx")),
    ];
    let table = move || {
        let Some((rows, chosen)) = rows.get() else { return Vec::new() };
        let rows = rows
            .iter()
            .map(|(index, cells)| row(data, *index, cells, *index == chosen, &app.currency.read()))
            .collect();
        vec![table_frame("The plan".to_owned(), COLUMNS.map(|(key, label)| heading(data, key, label)).into(), rows)]
    };
    let children = vec![
        blocks(move || {
            totals.read().as_ref().map(|(totals, borrowed)| overview(app, data, totals, borrowed)).unwrap_or_default()
        }),
        group("controls", controls),
        group("plan", vec![following(table)]),
        pager(data, Signal::derive(move || totals.read().as_ref().map_or(0, |(totals, _)| totals.items))),
    ];
    section("The plan", children)
}

fn overview(app: App, data: DataState, totals: &Totals, borrowed: &[String]) -> Vec<Block> {
    let money = |amount: f64| money(amount, &app.currency.read());
    let [a, b, c] = totals.classes.map(|items| figure(items as f64, 1));
    let mut blocks = vec![
        Block::Text(format!(
            "{} of {} planned. Together they cost {} a year, with {} of stock on the shelf and {} of purchases.",
            figure(totals.planned as f64, 1),
            count(totals.items as f64, "item"),
            money(totals.cost),
            money(totals.stock_value),
            money(totals.spending)
        )),
        Block::Aside(format!(
            "By yearly purchases, {a} in class A make up the first 80%, {b} in B the next 15%, and {c} in C the rest."
        )),
    ];
    let Some(basis) = data.basis(app).filter(|_| !borrowed.is_empty()) else { return blocks };
    let source = basis.name.as_ref().map_or("the inputs".to_owned(), |name| format!("the inputs (“{name}”)"));
    let shop = move || {
        SHOP.scenario()
            .into_iter()
            .for_each(|shop| app.load("Loaded a simple shop. Change its inputs to your own.", &shop))
    };
    let offer = (basis.manufacturer.is_some() && app.may_load())
        .then(|| Action::new("Plan as a shop, with no manufacturer", shop));
    blocks.push(Block::Note(
        format!(
            "The file does not give these, so they are borrowed from {source}: {}.",
            borrowed.join(", ").to_ascii_lowercase()
        ),
        offer,
    ));
    blocks
}

fn heading(data: DataState, key: &str, label: &'static str) -> AnyView {
    let column = Some(column_of(key));
    let order = move || {
        data.request.with(|request| {
            (request.query.sort == column).then_some(if request.query.is_descending {
                "descending"
            } else {
                "ascending"
            })
        })
    };
    let sort = move || {
        let mut request = data.request.write();
        request.query.is_descending = request.query.sort == column && !request.query.is_descending;
        (request.query.sort, request.page) = (column, 0);
    };
    view! {
        <th scope="col" aria-sort=order>
            {button(label, sort)}
        </th>
    }
    .into_any()
}

fn row(data: DataState, index: usize, values: &[Value], is_chosen: bool, currency: &str) -> AnyView {
    let text = |key: &str| match (&values[column_of(key)], key) {
        (Value::Empty, _) => String::new(),
        (Value::Text(text), _) => text.clone(),
        (Value::Number(amount), "total_cost") => cents(*amount, currency),
        (Value::Number(share), "fill_rate") => percent(*share),
        (Value::Number(value), _) => figure(*value, 3),
    };
    let choose = move || {
        data.request.write().item = index;
        host::focus_on("#item");
    };
    let cells: Vec<AnyView> = COLUMNS[1..]
        .iter()
        .map(|(key, _)| Cell::Text(text(key), if *key == "note" { "prose quiet" } else { "" }).draw())
        .collect();
    view! {
        <tr class:chosen=is_chosen>
            <th scope="row">{button(&text("item"), choose)}<span class="unit">{text("description")}</span></th>
            {cells}
        </tr>
    }
    .into_any()
}

fn pager(data: DataState, items: Signal<usize>) -> AnyView {
    let (page, last) = (move || data.request.read().page, move || items.get().saturating_sub(1) / PAGE_ROWS);
    let step = move |label: &'static str, target: fn(usize, usize) -> usize| {
        view! {
            <button
                type="button"
                disabled=move || target(page(), last()) == page()
                on:click=move |_| {
                    let next = target(page(), last());
                    data.request.write().page = next;
                }
            >
                {label}
            </button>
        }
    };
    view! {
        <div class="controls" hidden=move || last() == 0>
            {step("First", |_, _| 0)}
            {step("Previous", |page, _| page.saturating_sub(1))}
            <span role="status">
                {move || format!("Page {} of {}", figure(page() as f64 + 1.0, 1), figure(last() as f64 + 1.0, 1))}
            </span>
            {step("Next", |page, last| (page + 1).min(last))}
            {step("Last", |_, last| last)}
        </div>
    }
    .into_any()
}
