//! The ways to list the items: which each shows, in what order, with which columns, and as what export.

use super::columns::Column;
use super::scene::Scene;
use crate::catalogue::orders::{ORDER_COLUMNS, Order, Status, worth};
use crate::desk::figures::Figure;
use crate::desk::workspace::{SORT, SUPPLIER, TAB};
use crate::model::digits::{count, figure, money};
use crate::table::{Cell, Sheet};
use std::cmp::Ordering;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tab {
    Order,
    Unknown,
    Overstock,
    Dead,
    Unmatched,
    Unplanned,
    All,
    Plan,
}

const STOCK_COLUMNS: [Column; 9] = [
    Column::Item,
    Column::RunsOut,
    Column::Typed(Figure::OnHand),
    Column::Typed(Figure::OnOrder),
    Column::Typed(Figure::Owed),
    Column::ReorderAt,
    Column::Typed(Figure::Order),
    Column::Packs,
    Column::Value,
];

const EXCESS_COLUMNS: [Column; 6] = [
    Column::Item,
    Column::RunsOut,
    Column::Typed(Figure::OnHand),
    Column::Typed(Figure::OnOrder),
    Column::Excess,
    Column::ExcessValue,
];

const POLICY_COLUMNS: [Column; 10] = [
    Column::Item,
    Column::Plan("order_quantity", "Lot size"),
    Column::Plan("reorder_point", "Reorder at"),
    Column::Plan("abc_class", "Class"),
    Column::Plan("per_year", "Yearly demand"),
    Column::Plan("sd_per_week", "Weekly variation"),
    Column::Plan("lead_time_days", "Lead time (days)"),
    Column::Plan("fill_rate", "Fill rate"),
    Column::Plan("total_cost", "Cost a year"),
    Column::Plan("note", "Note"),
];

/// The columns of the sheet that goes to suppliers.
const ORDER_SHEET: [&str; 9] =
    ["supplier", "item", "variant", "location", "description", "order_now", "packs", "unit_cost", "value"];

impl Tab {
    /// With its key and its label.
    pub const ALL: [(Self, &str, &str); 8] = [
        (Self::Order, "orders", "To order"),
        (Self::Unknown, "unknown-stock", "Stock not known"),
        (Self::Overstock, "overstock", "Overstock"),
        (Self::Dead, "dead-stock", "Dead stock"),
        (Self::Unmatched, "unmatched", "No match"),
        (Self::Unplanned, "not-planned", "Not planned"),
        (Self::All, "items", "All items"),
        (Self::Plan, "plan", "Full plan"),
    ];

    /// The one chosen. At first it is the orders, or the stock to count if none is known.
    pub fn current(scene: Scene) -> Self {
        let chosen = Self::ALL.iter().find(|(_, key, _)| *key == scene.workspace.get(TAB));
        chosen.map_or(if knows_stock(scene) { Self::Order } else { Self::Unknown }, |(tab, ..)| *tab)
    }

    pub fn key(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn label(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    pub fn holds(self, scene: Scene, order: &Order) -> bool {
        match (self, order.status) {
            (Self::Order, status) => status == Status::Order || order.is_placed(),
            (Self::Dead, Status::Dead | Status::Unmatched) => order.excess > 0.0,
            (Self::Unmatched, status) => {
                status == Status::Unmatched || scene.inventory.unlisted.binary_search(&order.item).is_ok()
            }
            (Self::Plan, status) => status != Status::Unmatched,
            (Self::Unknown, Status::Unknown) | (Self::Overstock, Status::Overstock) => true,
            (Self::Unplanned, Status::Unplanned) | (Self::All, _) => true,
            _ => false,
        }
    }

    /// Without those that would be empty for every item.
    pub fn columns(self, scene: Scene) -> Vec<Column> {
        let any = |has: fn(&Order) -> bool| scene.worked.list.orders.iter().any(has);
        let is_useful = |column: &Column| match column {
            Column::Packs => any(|order| order.pack_size.is_some_and(|size| size != 1.0)),
            Column::Value | Column::ExcessValue => any(|order| order.unit_cost.is_some()),
            Column::Plan("total_cost", _) => any(|order| order.unit_cost.is_some()),
            Column::RunsOut => self != Self::Dead,
            _ => true,
        };
        let all = match self {
            Self::Overstock | Self::Dead => &EXCESS_COLUMNS[..],
            Self::Plan => &POLICY_COLUMNS,
            _ => &STOCK_COLUMNS,
        };
        all.iter().copied().filter(is_useful).collect()
    }

    /// All of its rows, in order, whatever is being searched for.
    pub fn rows(self, scene: Scene<'_>) -> Vec<&Order> {
        let Scene { workspace, inventory, worked } = scene;
        let supplier = Some(workspace.get(SUPPLIER)).filter(|name| self == Self::Order && !name.is_empty());
        let is_wanted = |order: &Order| {
            self.holds(scene, order) && supplier.is_none_or(|name| inventory.item(order.item).supplier == name)
        };
        if matches!(self, Self::Order | Self::All) {
            return worked.list.ranked(inventory, &is_wanted);
        }
        let mut rows: Vec<&Order> = worked.list.orders.iter().filter(|order| is_wanted(order)).collect();
        let weight = |order: &Order| match self {
            Self::Unknown => worked.plan.items[order.item].spending(),
            Self::Overstock | Self::Dead => order.excess * order.unit_cost.unwrap_or(1.0),
            _ => 0.0,
        };
        rows.sort_by(|one, other| weight(other).total_cmp(&weight(one)));
        match sorting(scene).filter(|_| self == Self::Plan) {
            Some((column, is_descending)) => sorted(scene, rows, column, is_descending),
            None => rows,
        }
    }

    /// A line that says what `rows` of it amount to.
    pub fn summary(self, scene: Scene, rows: &[&Order]) -> String {
        let currency = scene.workspace.currency();
        let items = count(rows.len() as f64, "item");
        let excess = || worth(rows.iter().map(|order| order.excess_value()), &currency);
        match self {
            Self::Order if rows.iter().any(|order| order.is_late()) => {
                "Most urgent first; in red, it runs out before a new order can come. Type over any figure.".to_owned()
            }
            Self::Order => "Most urgent first. Type over any figure to change it.".to_owned(),
            Self::Unknown => "Type what is on hand, and the order appears. The biggest sellers come first.".to_owned(),
            Self::Overstock => format!("Over three months’ sales more than the plan would hold: {items}{}.", excess()),
            Self::Dead => format!("In stock, with no sale in the last year of the history: {items}{}.", excess()),
            Self::Unmatched => scene.inventory.mismatches().join(" "),
            Self::Unplanned => "Nothing is ordered for these unless you type a quantity.".to_owned(),
            Self::All => String::new(),
            Self::Plan => totals(scene, rows, &currency),
        }
    }
}

pub(super) fn knows_stock(scene: Scene) -> bool {
    scene.worked.list.orders.iter().any(|order| order.stock.on_hand.is_some())
}

/// The column that the full plan is sorted by, and whether downwards.
pub(super) fn sorting(scene: Scene) -> Option<(Column, bool)> {
    let chosen = scene.workspace.get(SORT);
    let column = POLICY_COLUMNS.into_iter().find(|column| column.label() == chosen.trim_start_matches('-'))?;
    Some((column, chosen.starts_with('-')))
}

/// Empty cells go last in either direction.
fn sorted<'a>(scene: Scene, rows: Vec<&'a Order>, column: Column, is_descending: bool) -> Vec<&'a Order> {
    let key = |order: &Order| match column.planned(scene, order) {
        Cell::Number(value) => Some((value, String::new())),
        Cell::Text(text) if !text.is_empty() => Some((0.0, text.to_lowercase())),
        _ => None,
    };
    let mut keyed: Vec<_> = rows.into_iter().map(|order| (key(order), order)).collect();
    keyed.sort_by(|(one, _), (other, _)| match (one, other) {
        (Some(one), Some(other)) if is_descending => other.partial_cmp(one).unwrap_or(Ordering::Equal),
        (Some(one), Some(other)) => one.partial_cmp(other).unwrap_or(Ordering::Equal),
        _ => one.is_none().cmp(&other.is_none()),
    });
    keyed.into_iter().map(|(_, order)| order).collect()
}

fn totals(scene: Scene, rows: &[&Order], currency: &str) -> String {
    let (mut cost, mut stock, mut spending, mut classes) = (0.0, 0.0, 0.0, [0.0; 3]);
    for planned in rows.iter().filter_map(|order| scene.worked.plan.items.get(order.item)) {
        let line = &planned.line;
        cost += line.solution.as_ref().map_or(0.0, |solution| solution.cost.total);
        stock += planned.stock_on_hand.unwrap_or(0.0) * line.unit_cost;
        spending += planned.spending();
        classes.iter_mut().zip(["A", "B", "C"]).for_each(|(items, class)| *items += f64::from(line.class == class));
    }
    let [a, b, c] = classes.map(|items| figure(items, 1));
    let ranks =
        format!("By purchases, {a} in class A make up the first 80%, {b} in B the next 15%, and {c} in C the rest.");
    if rows.iter().all(|order| order.unit_cost.is_none()) {
        return ranks;
    }
    let [cost, stock, spending] = [cost, stock, spending].map(|amount| money(amount, currency));
    format!("These cost {cost} a year, with {stock} of stock on the shelf and {spending} of purchases. {ranks}")
}

/// The current tab, whole. The orders are a short sheet, without the columns that no line fills.
pub(in crate::desk) fn export(scene: Scene) -> Sheet {
    let (tab, inventory) = (Tab::current(scene), scene.inventory);
    if tab == Tab::Plan {
        return inventory.catalogue.sheet_of(&scene.worked.plan);
    }
    let rows = tab.rows(scene).into_iter().filter(|order| tab != Tab::Order || order.is_placed());
    let sheet = Sheet::of(ORDER_COLUMNS, rows.map(|order| (inventory.item(order.item), order)));
    if tab != Tab::Order {
        return sheet;
    }
    let is_filled = |&column: &usize| {
        let blanks = [Cell::Empty, Cell::Text(String::new())];
        sheet.rows.is_empty() || sheet.rows.iter().any(|row| !blanks.contains(&row[column]))
    };
    let places = ORDER_SHEET.iter().filter_map(|heading| sheet.headings.iter().position(|other| other == heading));
    let places: Vec<usize> = places.filter(is_filled).collect();
    let headings: Vec<&str> = places.iter().map(|&column| sheet.headings[column].as_str()).collect();
    Sheet::new(&headings, sheet.rows.iter().map(|row| places.iter().map(|&column| row[column].clone()).collect()))
}
