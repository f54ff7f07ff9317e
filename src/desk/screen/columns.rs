//! The columns of the list, as text and as the cells that can be typed in.

use super::scene::{Scene, header};
use crate::catalogue::orders::{Order, Status};
use crate::catalogue::plan::PLAN_COLUMNS;
use crate::desk::figures::Figure;
use crate::desk::part::{Kind, Part};
use crate::desk::workspace::ITEM;
use crate::model::digits::{count, figure, percent};
use crate::model::{DAYS_PER_YEAR, whole_below};
use crate::table::Cell;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Column {
    Item,
    RunsOut,
    Typed(Figure),
    ReorderAt,
    Packs,
    Value,
    Excess,
    ExcessValue,
    /// Its heading in the exported plan, and its label.
    Plan(&'static str, &'static str),
}

impl Column {
    pub fn label(self) -> &'static str {
        match self {
            Self::Item => "Item",
            Self::RunsOut => "Runs out in",
            Self::Typed(figure) => figure.label(),
            Self::ReorderAt => "Reorder at",
            Self::Packs => "Packs",
            Self::Value | Self::ExcessValue => "Value",
            Self::Excess => "Not needed",
            Self::Plan(_, label) => label,
        }
    }

    /// A minor column gives way on a narrow screen, where the item's own page still has it.
    pub fn class(self) -> &'static str {
        match self {
            Self::Typed(Figure::OnOrder | Figure::Owed) => "typed minor",
            Self::Typed(Figure::OnHand) => "typed",
            Self::Typed(Figure::Order) => "typed quantity",
            Self::ReorderAt | Self::Packs | Self::Value => "minor",
            Self::Plan("note", _) => "prose quiet",
            _ => "",
        }
    }

    /// What the full plan has in this column, which it can be sorted by.
    pub fn planned(self, scene: Scene, order: &Order) -> Cell {
        let heading = if let Self::Plan(heading, _) = self { heading } else { "item" };
        let column = PLAN_COLUMNS.iter().find(|column| column.heading == heading);
        let found = column.zip(scene.worked.plan.items.get(order.item));
        found.map_or(Cell::Empty, |(column, planned)| column.cell(scene.inventory.item(order.item), planned))
    }

    pub fn text(self, scene: Scene, order: &Order) -> String {
        let units = |units: Option<f64>| units.map(|units| figure(units, 4)).unwrap_or_default();
        match self {
            Self::Item => {
                let item = scene.inventory.item(order.item);
                format!("{}  {}", item.name(), item.description).trim_end().to_owned()
            }
            Self::RunsOut => order.days_left.map(span).unwrap_or_default(),
            Self::Typed(figure) => units(figure.of(order)),
            Self::ReorderAt => order.policy.map(|policy| level(policy.reorder_point)).unwrap_or_default(),
            Self::Packs => match order.packs().zip(order.pack_size).filter(|_| order.is_placed()) {
                Some((packs, size)) if size != 1.0 => format!("{} × {}", figure(packs, 3), figure(size, 4)),
                _ => String::new(),
            },
            Self::Value => scene.cents(order.value().filter(|_| order.is_placed())),
            Self::Excess => units(Some(order.excess).filter(|units| *units > 0.0)),
            Self::ExcessValue => scene.cents(order.excess_value()),
            Self::Plan(heading, _) => match (self.planned(scene, order), heading) {
                (Cell::Empty, _) => String::new(),
                (Cell::Text(text), _) => text,
                (Cell::Number(units), "reorder_point") => level(units),
                (Cell::Number(units), "order_quantity") if tops_up(scene, order, units) => "top up".to_owned(),
                (Cell::Number(amount), "total_cost") => scene.cents(Some(amount)),
                (Cell::Number(share), "fill_rate") => percent(share),
                (Cell::Number(value), _) => figure(value, 3),
            },
        }
    }

    /// `pin` is what typing in the cell also sets.
    pub fn cell(self, scene: Scene, order: &Order, pin: &[(String, String)]) -> Part {
        match self {
            Self::Item => name_cell(scene, order),
            Self::Typed(figure) => {
                let entry = entry(scene, order, figure);
                let label = format!("{}: {}", entry.text, scene.inventory.item(order.item).name());
                let entry = Part { text: label, sets: pin.to_vec(), class: format!("bare {}", entry.class), ..entry };
                Part::new(Kind::Cell, self.class(), "").holding(vec![entry])
            }
            Self::RunsOut if order.is_late() => Part::new(Kind::Cell, "is-late", &self.text(scene, order)),
            _ => Part::new(Kind::Cell, self.class(), &self.text(scene, order)),
        }
    }
}

/// A lot below one unit and one day's demand stands for ordering whatever was sold.
fn tops_up(scene: Scene, order: &Order, lot: f64) -> bool {
    let per_year = scene.worked.plan.items.get(order.item).and_then(|planned| planned.line.per_year);
    lot < 1.0 && per_year.is_some_and(|per_year| lot < per_year / DAYS_PER_YEAR)
}

/// A box that shows the file's or the plan's figure until the user types another.
pub(super) fn entry(scene: Scene, order: &Order, which: Figure) -> Part {
    let item = scene.inventory.item(order.item);
    let (name, stock) = (item.name(), item.stock);
    let standing = [stock.on_hand, stock.on_order, stock.owed, order.suggested][which as usize];
    let unknown = if which == Figure::OnHand { "?" } else { "" };
    let standing = standing.map_or(unknown.to_owned(), |units| figure(units, 4));
    let class = if which.typed(scene.workspace, &name).is_err() { "is-invalid" } else { "" };
    Part::control(Kind::Entry, which.label(), &which.key(&name), &which.key(&name), &standing).classed(class)
}

/// What is wrong with the figures typed for an item, or how one that could mean two things was read.
pub(super) fn complaints(scene: Scene, order: &Order) -> Vec<String> {
    let name = scene.inventory.item(order.item).name();
    let complaint = |figure: Figure| match figure.typed(scene.workspace, &name) {
        Err(message) => Some(format!("{} is not used. {message}", figure.label())),
        Ok(_) => Some(format!("{}: {}", figure.label(), scene.workspace.0.typed(&figure.key(&name)).ok()??.reading?)),
    };
    Figure::ALL.into_iter().filter_map(complaint).collect()
}

fn name_cell(scene: Scene, order: &Order) -> Part {
    let item = scene.inventory.item(order.item);
    let mut cautions = complaints(scene, order);
    cautions.push(order.caution.clone());
    if order.status == Status::Unplanned {
        cautions.push(order.note.clone());
    }
    if let Some(suggested) = order.suggested.filter(|units| order.quantity != Some(*units)) {
        cautions.push(format!("the plan says {}", figure(suggested, 4)));
    }
    let are_counted = !scene.worked.settings.one_offs.leaves_out(item);
    if are_counted && scene.worked.plan.items.get(order.item).is_some_and(|planned| planned.one_offs > 0) {
        cautions.push("counts a one-off order".to_owned());
    }
    cautions.retain(|caution| !caution.is_empty());
    header("row", "", "").holding(vec![
        Part::button(&item.name(), ITEM, &order.item.to_string()).classed("link"),
        Part::words("description", &item.description),
        Part::words("caution", &cautions.join("; ")),
    ])
}

/// "out now", "3 days", "9 weeks".
pub(super) fn span(days: f64) -> String {
    match whole_below(days) {
        _ if days <= 0.0 => "out now".to_owned(),
        0.0 => "under a day".to_owned(),
        whole @ ..70.0 => count(whole, "day"),
        whole @ ..364.0 => count((whole / 7.0).floor(), "week"),
        _ => "over a year".to_owned(),
    }
}

/// A reorder point, which is never rounded up past stock that it would not reorder.
pub(super) fn level(units: f64) -> String {
    match units {
        ..0.0 => "when owed".to_owned(),
        ..10.0 => figure(whole_below(units * 10.0) / 10.0, 2),
        _ => figure(whole_below(units), 2),
    }
}
