//! The third step: the answer, what to know before trusting it, and a page of the list. Also the list on paper.

use super::columns::Column;
use super::scene::{Scene, asides, header, note, row, select, table, tick};
use super::tabs::{Tab, knows_stock, sorting};
use crate::catalogue::orders::{Order, Status, worth};
use crate::desk::figures::Figure;
use crate::desk::part::{DO, Kind, Part};
use crate::desk::sample::SAMPLE;
use crate::desk::settings::ONE_OFFS;
use crate::desk::workspace::{HELD, PAGE, SEARCH, SORT, SUPPLIER, TAB, TODAY};
use crate::model::digits::{count, excerpt, figure};
use std::collections::{BTreeSet, HashMap};

const PAGE_ROWS: usize = 50;
/// About 250 sheets of paper.
const MOST_PRINTED: usize = 10_000;
/// With more, a supplier is found by searching.
const MOST_SUPPLIERS: usize = 500;

/// On the screen, and on paper. `doubt` is a warning about how the files were read.
pub(super) fn step(scene: Scene, doubt: Option<Part>) -> (Part, Part) {
    let Scene { workspace, inventory, worked } = scene;
    let tab = Tab::current(scene);
    let (all, columns) = (tab.rows(scene), tab.columns(scene));
    let wanted = workspace.get(SEARCH).trim().to_lowercase();
    let is_found = |order: &&Order| {
        let item = inventory.item(order.item);
        let texts = [&item.code, &item.variant, &item.location, &item.description, &item.supplier, &order.note];
        wanted.is_empty() || texts.iter().any(|text| text.to_lowercase().contains(&wanted))
    };
    let found: Vec<&Order> = all.iter().copied().filter(is_found).collect();
    let last = found.len().saturating_sub(1) / PAGE_ROWS;
    let page = workspace.get(PAGE).parse().unwrap_or(0).min(last);
    let held = workspace.get(HELD).split(' ').filter_map(|place| worked.list.orders.get(place.parse::<usize>().ok()?));
    let mut shown: Vec<&Order> = held.take(PAGE_ROWS).collect();
    if shown.is_empty() {
        shown = found.iter().copied().skip(page * PAGE_ROWS).take(PAGE_ROWS).collect();
    }

    let places: Vec<String> = shown.iter().map(|order| order.item.to_string()).collect();
    let pin = [(TAB, tab.key().to_owned()), (HELD, places.join(" "))].map(|(key, text)| (key.to_owned(), text));
    let cells = |order: &Order| columns.iter().map(|column| column.cell(scene, order, &pin)).collect();
    let headings = row("", columns.iter().map(|column| heading(scene, tab, *column)).collect());
    let rows = [headings].into_iter().chain(grouped(scene, tab, (&shown, &all), columns.len(), &cells)).collect();
    let body = match (shown.is_empty(), wanted.is_empty()) {
        (false, _) => table(if tab == Tab::Plan { "The plan" } else { tab.label() }, rows),
        (true, true) => Part::paragraph("empty", "Nothing here."),
        (true, false) => Part::paragraph("empty", "Nothing here matches your search. All items may have it."),
    };
    let counted = if tab == Tab::Plan { &found[..] } else { &[] };
    let parts = vec![
        Part::heading(&headline(scene)).classed("headline"),
        Part::slot("backtest"),
        warnings(scene, doubt),
        Part::group("list-bar", vec![tabs(scene, tab), tools(scene, tab)]),
        Part::paragraph("aside", format!("{} {}", planned(scene, counted), tab.summary(scene, &found)).trim()),
        Part::group("list", vec![body]),
        pager(tab, page, last),
    ];
    (Part { name: tab.key().to_owned(), ..Part::group("today", parts) }, on_paper(scene, tab, &all, &columns))
}

fn headline(scene: Scene) -> String {
    match scene.worked.plan.check() {
        Err(_) if !scene.worked.list.orders.iter().any(Order::is_placed) => "No item could be planned.".to_owned(),
        _ if knows_stock(scene) => scene.worked.list.headline(scene.inventory, &scene.workspace.currency()),
        _ if !scene.workspace.files()[1].is_empty() => "The stock file gives no figure that can be used.".to_owned(),
        _ => "Add your stock to see what to order today.".to_owned(),
    }
}

/// "7 of 8 items planned", among `rows` or, without any, in all.
fn planned(scene: Scene, rows: &[&Order]) -> String {
    let plan = &scene.worked.plan;
    let (planned, items) = match rows.len() {
        0 => (plan.planned(), plan.items.len()),
        items => (rows.iter().filter(|order| order.policy.is_some()).count(), items),
    };
    format!("{} of {} planned.", figure(planned as f64, 1), count(items as f64, "item"))
}

fn warnings(scene: Scene, doubt: Option<Part>) -> Part {
    let Scene { workspace, inventory, worked } = scene;
    let mut notes = Vec::from_iter(doubt);
    if let Err(problems) = worked.plan.check() {
        notes.extend(problems.0.iter().map(|problem| note("note is-error", &problem.message, Vec::new())));
    }
    let age = inventory.age_warning(workspace.get(TODAY)).filter(|_| workspace.files()[0] != SAMPLE[0].0);
    notes.extend(age.map(|text| note("note", &text, Vec::new())));
    let slot = if workspace.files()[1].is_empty() { "sales" } else { "stock" };
    let opened = workspace.of(slot, "opened");
    if opened < workspace.get(TODAY) && inventory.check_stock().is_ok() {
        let text = format!("The stock is from the file that you opened on {opened}. Open today’s before you order.");
        notes.push(note("note", &text, Vec::new()));
    }
    let typed = workspace.under("item.").count();
    if typed > 0 && (!workspace.get("earlier").is_empty()) {
        let text = format!("This list uses {} that you typed for an earlier one.", count(typed as f64, "figure"));
        let clear = Part::button("Clear what I typed", "item.*", "").setting("earlier", "");
        notes.push(note("note", &text, vec![clear, Part::button("Keep it", "earlier", "")]));
    }
    notes.extend(worked.warnings.0.iter().map(|problem| note("note", &problem.message, Vec::new())));
    let unmatched = inventory.unmatched.len() + inventory.unlisted.len();
    let unknown = worked.list.orders.iter().filter(|order| order.status == Status::Unknown).count();
    let gaps = [
        (unknown > 0 && knows_stock(scene))
            .then(|| format!("Nothing is ordered for {} whose stock is not known.", count(unknown as f64, "item"))),
        (unmatched > 0).then(|| format!("Between the two files, {} found no match.", count(unmatched as f64, "code"))),
        worked.list.doubt(),
    ];
    let gaps = gaps.into_iter().flatten().reduce(|one, other| one + " " + &other);
    notes.push(asides(gaps.iter().chain(&worked.plan.warnings)));
    let are_left_out = worked.settings.one_offs.are_left_out;
    if are_left_out || worked.plan.items.iter().any(|planned| planned.one_offs > 0) {
        let label = "Leave out one-off orders";
        notes.push(tick(workspace, label, "plan.one_offs", ONE_OFFS, are_left_out).setting("item.one_offs.*", ""));
    }
    Part::group("warnings", notes)
}

fn tabs(scene: Scene, current: Tab) -> Part {
    let button = |(tab, key, label): (Tab, &str, &str)| {
        let is_counted = |order: &&Order| if tab == Tab::Order { order.is_placed() } else { tab.holds(scene, order) };
        let items = scene.worked.list.orders.iter().filter(is_counted).count();
        let is_whole = matches!(tab, Tab::All | Tab::Plan);
        let number = (!is_whole).then(|| Part::words("count", &format!(" {}", figure(items as f64, 1))));
        let value = if tab == current { "true" } else { "" }.to_owned();
        let button = Part { value, ..Part::button(label, TAB, key).setting(HELD, "") };
        (items > 0 || tab == current || tab == Tab::Order).then(|| button.holding(number.into_iter().collect()))
    };
    Part::group("tabs", Tab::ALL.into_iter().filter_map(button).collect())
}

fn tools(scene: Scene, tab: Tab) -> Part {
    let due = scene.worked.list.orders.iter().filter(|order| tab == Tab::Order && tab.holds(scene, order));
    let chosen = scene.workspace.get(SUPPLIER);
    let mut names: BTreeSet<&str> = due.map(|order| scene.inventory.item(order.item).supplier.as_str()).collect();
    names.remove("");
    let is_useful = tab == Tab::Order && ((2..=MOST_SUPPLIERS).contains(&names.len()) || !chosen.is_empty());
    let supplier = is_useful.then(|| {
        let choices = names.iter().map(|name| ((*name).to_owned(), excerpt(name)));
        let choices = [(String::new(), "All suppliers".to_owned())].into_iter().chain(choices).collect();
        select("Supplier", "plan.supplier", SUPPLIER, chosen, choices).classed("bare")
    });
    let tools = vec![
        Part::control(Kind::Entry, "Search", "plan.search", SEARCH, "Search").classed("bare text"),
        Part::group("", supplier.into_iter().collect()),
        Part::button("Export CSV", DO, "csv"),
        Part::button("Export xlsx", DO, "xlsx"),
        Part::button("Print", DO, "print"),
    ];
    Part::group("controls", tools)
}

fn heading(scene: Scene, tab: Tab, column: Column) -> Part {
    let label = column.label();
    if tab != Tab::Plan {
        return header("col", column.class(), label);
    }
    let (order, next) = match sorting(scene).filter(|(sorted, _)| *sorted == column) {
        Some((_, false)) => ("ascending", format!("-{label}")),
        Some((_, true)) => ("descending", label.to_owned()),
        None => ("", label.to_owned()),
    };
    Part { value: order.to_owned(), ..header("col", "", "").holding(vec![Part::button(label, SORT, &next)]) }
}

/// The rows for `shown`. Among the orders, each supplier's begin with its name and its total over `all`.
fn grouped(
    scene: Scene,
    tab: Tab,
    (shown, all): (&[&Order], &[&Order]),
    width: usize,
    cells: &dyn Fn(&Order) -> Vec<Part>,
) -> Vec<Part> {
    let supplier = |order: &Order| scene.inventory.item(order.item).supplier.as_str();
    let is_grouped = tab == Tab::Order && scene.inventory.items().any(|item| !item.supplier.is_empty());
    let mut values: HashMap<&str, Vec<Option<f64>>> = HashMap::new();
    for order in all.iter().filter(|order| is_grouped && order.is_placed()) {
        values.entry(supplier(order)).or_default().push(order.value());
    }
    let mut rows = Vec::new();
    for orders in shown.chunk_by(|one, other| supplier(one) == supplier(other)) {
        if is_grouped {
            let name = supplier(orders[0]);
            let values = values.get(name).map_or(&[][..], Vec::as_slice);
            let total =
                count(values.len() as f64, "item") + &worth(values.iter().copied(), &scene.workspace.currency());
            let title = Part::new(Kind::Cell, "", if name.is_empty() { "No supplier given" } else { name });
            let title = Part { value: width.to_string(), ..title.holding(vec![Part::words("unit", &total)]) };
            rows.push(row("supplier", vec![title]));
        }
        rows.extend(orders.iter().map(|order| row("", cells(order))));
    }
    rows
}

fn pager(tab: Tab, page: usize, last: usize) -> Part {
    let step = |label: &str, target: usize| match target == page {
        true => Part::new(Kind::Button, "", label),
        false => Part::button(label, TAB, tab.key()).setting(PAGE, &target.to_string()),
    };
    let place = format!("Page {} of {}", figure(page as f64 + 1.0, 1), figure(last as f64 + 1.0, 1));
    let parts = vec![
        step("First", 0),
        step("Previous", page.saturating_sub(1)),
        Part::words("", &place),
        step("Next", last.min(page + 1)),
        step("Last", last),
    ];
    Part::group("controls", if last == 0 { Vec::new() } else { parts })
}

fn on_paper(scene: Scene, tab: Tab, all: &[&Order], columns: &[Column]) -> Part {
    let is_printed = |column: &Column| {
        tab != Tab::Order || !matches!(column, Column::ReorderAt | Column::Typed(Figure::OnOrder | Figure::Owed))
    };
    let columns: Vec<Column> = columns.iter().copied().filter(is_printed).collect();
    let all: Vec<&Order> = all.iter().copied().filter(|order| tab != Tab::Order || order.is_placed()).collect();
    let cells = |order: &Order| {
        columns.iter().map(|column| Part::new(Kind::Cell, column.class(), &column.text(scene, order))).collect()
    };
    let headings = row("", columns.iter().map(|column| header("col", "", column.label())).collect());
    let rows = grouped(scene, tab, (&all[..all.len().min(MOST_PRINTED)], &all), columns.len(), &cells);
    let title = format!("{}, {}", tab.label(), scene.workspace.get(TODAY));
    let total = match tab {
        _ if all.len() > MOST_PRINTED => "These are the first 10,000 lines. An export has them all.".to_owned(),
        Tab::Order => {
            count(all.len() as f64, "item") + &worth(all.iter().map(|it| it.value()), &scene.workspace.currency())
        }
        _ => count(all.len() as f64, "item"),
    };
    let sheet = table("The list on paper", [headings].into_iter().chain(rows).collect());
    Part::group("", vec![Part::heading(title.trim_end_matches([',', ' '])), Part::paragraph("aside", &total), sheet])
}
