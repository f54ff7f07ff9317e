//! One item: what to do and why, its history and forecast, and its stock ahead.

use super::charts::{history_chart, stock_chart};
use super::columns::{complaints, entry, level, span};
use super::scene::{Scene, asides, note, tick};
use crate::catalogue::orders::{Order, Status};
use crate::catalogue::plan::{Outlook, Planned};
use crate::desk::figures::Figure;
use crate::desk::part::{DO, Kind, Part};
use crate::desk::settings::{ITEM_ONE_OFFS, OUT_OF_STOCK};
use crate::desk::workspace::ITEM;
use crate::format::scenario::write_scenario;
use crate::model::digits::{count, figure, percent};
use crate::table::Item;

/// Its `text` is the title and its `value` the item's scenario. Its parts are prose and charts by turns.
pub(super) fn show(scene: Scene) -> Option<Part> {
    let Scene { workspace, inventory, worked } = scene;
    let order = worked.list.orders.get(workspace.get(ITEM).parse::<usize>().ok()?)?;
    let item = inventory.item(order.item);
    let title = format!("{} {}", item.name(), item.description).trim_end().to_owned();
    let named = |entry: Part| Part::group("setting", vec![Part { name: format!("open.{}", entry.name), ..entry }]);
    let boxes = Figure::ALL.map(|figure| named(entry(scene, order, figure)));
    let mut lead = vec![
        Part::paragraph("headline", &advice(scene, order)),
        Part::group("settings", boxes.into()),
        asides(&complaints(scene, order)),
    ];
    let Some(planned) = worked.plan.items.get(order.item) else {
        return Some(Part { text: title, ..Part::group("", vec![Part::group("item-part", lead)]) });
    };
    let outlook = inventory.catalogue.outlook(item, &worked.settings);
    lead.push(asides(&reasons(order, planned, &outlook)));

    let mut tail = Vec::new();
    if inventory.catalogue.timeline.is_some() {
        tail.push(Part { key: order.item.to_string(), ..Part::slot("replay") });
    }
    if outlook.scenario.is_ok() {
        tail.push(Part::group("controls", vec![Part::button("Open in the other views", DO, "study")]));
    }
    let parts = vec![
        Part::group("item-part", lead),
        history_chart(scene, item, &outlook).unwrap_or_default(),
        Part::group("item-part", history_controls(scene, item, &outlook)),
        stock_chart(scene, order, planned).unwrap_or_default(),
        Part::group("item-part", tail),
    ];
    let value = outlook.scenario.as_ref().map(|it| write_scenario(&planned.with_own_target(it))).unwrap_or_default();
    Some(Part { text: title, value, ..Part::group("", parts) })
}

fn advice(scene: Scene, order: &Order) -> String {
    let lasts = match order.days_left {
        Some(days) if days > 0.0 => format!(" What is on hand lasts {}.", span(days)),
        Some(_) => " It is out of stock.".to_owned(),
        None => String::new(),
    };
    let excess = || {
        let value = order.excess_value().map(|value| format!(", worth {}", scene.cents(Some(value))));
        count(order.excess, "unit") + &value.unwrap_or_default()
    };
    match (order.quantity.filter(|_| order.is_placed()), order.status) {
        (Some(units), _) => format!("Order {} today.{lasts}", figure(units, 4)),
        (_, Status::Unknown) => "Type what is on hand to see what to order.".to_owned(),
        (_, Status::Unplanned) => "It could not be planned.".to_owned(),
        (_, Status::Unmatched) => "It is not in the sales: it never sold, or its code differs.".to_owned(),
        (_, Status::Overstock) => format!("Order nothing. The overstock is {}.", excess()),
        (_, Status::Dead) => format!("Order nothing. The dead stock is {}.", excess()),
        _ => format!("Order nothing today.{lasts}"),
    }
}

fn reasons(order: &Order, planned: &Planned, outlook: &Outlook) -> Vec<String> {
    let line = &planned.line;
    let rule = line.solution.as_ref().map(|solution| {
        let policy = solution.policy;
        if policy.reorder_point < 0.0 {
            return "It is ordered only once a customer is waiting for it.".to_owned();
        }
        format!(
            "It is reordered when stock on hand and on order, less what is owed, is {} or less. With delivery in {}, \
             that should meet {} of demand from the shelf.",
            level(policy.reorder_point),
            count(policy.lead_time_days, "day"),
            percent(solution.service.fill_rate)
        )
    });
    let demand = line.per_year.map(|per_year| {
        let variation = line.sd_per_week.map(|sd| format!(", with a weekly variation σ of {}", figure(sd, 4)));
        format!("Demand D is {} a year{}. {}", figure(per_year, 4), variation.unwrap_or_default(), outlook.method)
    });
    let notes = [&order.caution, &order.note].into_iter().filter(|note| !note.is_empty()).cloned();
    let notes = notes.reduce(|one, other| one + "; " + &other).map(|notes| format!("Note: {notes}."));
    [rule, demand, notes].into_iter().flatten().collect()
}

fn history_controls(Scene { workspace, inventory, worked }: Scene, item: &Item, outlook: &Outlook) -> Vec<Part> {
    let Some(timeline) = &inventory.catalogue.timeline else { return Vec::new() };
    let one_offs = outlook.one_offs.iter().take(3).map(|order| {
        let [sold, usual] = [order.sold, order.usual].map(|units| figure(units, 2));
        format!("{sold} in {}, against a usual {usual}", timeline.names[order.period])
    });
    let are_left_out = worked.settings.one_offs.leaves_out(item);
    let one_offs = one_offs.reduce(|one, other| one + "; " + &other).map(|found| {
        let key = format!("{ITEM_ONE_OFFS}{}", item.name());
        let leave_out = tick(workspace, "Leave it out", "item.one_offs", &key, are_left_out);
        note("note", &format!("This looks like a one-off: {found}."), vec![leave_out])
    });
    let key = format!("{OUT_OF_STOCK}{}", item.code);
    let marks =
        Part::control(Kind::Entry, "Periods out of stock", "item.out_of_stock", &key, "").classed("choice text");
    let help = match worked.warnings.about(&key) {
        Some(problem) => Part::paragraph("complaint", &problem.message),
        None => Part::paragraph("aside", "Sales then understate demand. Click their bars, or list them like 3, 7-9."),
    };
    vec![Part::group("findings", one_offs.into_iter().collect()), Part::group("controls", vec![marks, help])]
}
