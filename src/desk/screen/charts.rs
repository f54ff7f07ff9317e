//! An item's two charts, as parts.
//!
//! A chart's `text` is its title, and its `name` and `value` title its axes. Each of its parts is what its `class` says:
//! `names` for the stops, or a series in the style `columns`, `line`, `dashed`, `range` or `marked`, with its
//! colour as `key`. Lists are split by tabs, and a blank is a gap. A range has its lows in `value` and highs in `name`.

use super::scene::Scene;
use crate::catalogue::Marks;
use crate::catalogue::orders::Order;
use crate::catalogue::plan::{Outlook, Planned};
use crate::desk::part::Part;
use crate::desk::settings::OUT_OF_STOCK;
use crate::model::DAYS_PER_YEAR;
use crate::model::digits::{plain, round_to};
use crate::table::{Choice, Item};

/// The stock is drawn for at least this many days.
const FEWEST_DAYS: f64 = 14.0;

fn list(values: impl Iterator<Item = Option<f64>>) -> String {
    values.map(|value| value.map(|value| plain(round_to(value, 6))).unwrap_or_default()).collect::<Vec<_>>().join("\t")
}

fn series(style: &str, name: &str, colour: usize, values: impl Iterator<Item = Option<f64>>) -> Part {
    Part { key: colour.to_string(), value: list(values), ..Part::words(style, name) }
}

fn chart(title: &str, axes: [&str; 2], parts: Vec<Part>) -> Part {
    Part { name: axes[0].to_owned(), value: axes[1].to_owned(), parts, ..Part::words("", title) }
}

/// Its `key` is where a click on a bar marks that period.
pub(super) fn history_chart(scene: Scene, item: &Item, outlook: &Outlook) -> Option<Part> {
    let catalogue = &scene.inventory.catalogue;
    let timeline = catalogue.timeline.as_ref()?;
    let sold = catalogue.history(item, &Marks::default());
    let counted = catalogue.history(item, &scene.worked.settings.basis.marks);
    let coming = &outlook.coming[..outlook.coming.len().min(sold.len().div_ceil(2))];
    let ahead = || coming.iter().map(|_| None);
    let past = || sold.iter().map(|_| None);

    let names = timeline.names.iter().cloned().chain((1..=coming.len()).map(|periods| format!("{periods} ahead")));
    let names =
        Part { value: names.collect::<Vec<_>>().join("\t"), key: sold.len().to_string(), ..Part::words("names", "") };
    let mut parts = vec![names, series("columns", "Sold", 0, counted.iter().copied().chain(ahead()))];
    if sold != counted {
        let marked = sold.iter().zip(&counted).map(|(sold, counted)| sold.filter(|_| counted.is_none()));
        parts.push(series("marked", "Out of stock: left out", 1, marked.chain(ahead())));
    }
    if !coming.is_empty() {
        let band = series("range", "Likely range (80%)", 2, past().chain(coming.iter().map(|it| Some(it.low))));
        parts.push(Part { name: list(past().chain(coming.iter().map(|it| Some(it.high)))), ..band });
        parts.push(series("line", "Forecast", 2, past().chain(coming.iter().map(|it| Some(it.mean)))));
    }
    let chart = chart(&format!("Sales of {}", item.name()), [timeline.period.label(), "Sold (units)"], parts);
    Some(Part { key: format!("{OUT_OF_STOCK}{}", item.code), ..chart })
}

/// What is on order is drawn as arriving with today's order, which is the latest that it should.
pub(super) fn stock_chart(Scene { inventory, worked, .. }: Scene, order: &Order, planned: &Planned) -> Option<Part> {
    let (free, policy) = order.free_stock().zip(order.policy)?;
    let (pace, _) = inventory.pace(inventory.item(order.item), planned, &worked.settings);
    let (on_order, today) = (order.stock.on_order.unwrap_or(0.0), order.quantity.unwrap_or(0.0));
    let stock = |day: f64, ordered: f64| {
        let arrived = if day >= policy.lead_time_days { on_order + ordered } else { 0.0 };
        (free + arrived - pace.sold_in(day)).max(0.0)
    };
    let fewest = FEWEST_DAYS.max(policy.lead_time_days + planned.review_days);
    let days = || (0..=DAYS_PER_YEAR as u32).map(f64::from);
    let last = days().find(|day| *day >= fewest && stock(*day, today) == 0.0).unwrap_or(DAYS_PER_YEAR);
    let path = |ordered: f64| days().take(last as usize + 1).map(move |day| Some(stock(day, ordered)));
    let mut parts = vec![series("line", if today > 0.0 { "With today’s order" } else { "On hand" }, 0, path(today))];
    if today > 0.0 {
        parts.push(series("dashed", "Without it", 1, path(0.0)));
    }
    Some(chart("Stock ahead, before any later order", ["Days from today", "On hand (units)"], parts))
}
