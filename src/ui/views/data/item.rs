//! One item, over the list: what the desk says of it, and its two charts.

use super::draw::Pen;
use super::state::ITEM;
use crate::desk::{Part, workspace};
use crate::model::digits::read_plain;
use crate::ui::parts::chart::{Axis, Band, Chart, Digits, Figure, Series, Style};
use crate::ui::parts::dialog::dialog;
use crate::ui::parts::reactive::when;
use leptos::prelude::*;
use std::sync::Arc;

pub fn draw(pen: Pen) -> AnyView {
    let Pen { app, data } = pen;
    let part = move |place: usize| {
        let screen = data.screen.read();
        screen.parts.get(ITEM).and_then(|item| item.parts.get(place)).cloned().unwrap_or_default()
    };
    let title = move || data.screen.read().parts.get(ITEM).map(|item| item.text.clone()).unwrap_or_default();
    let make = move || {
        let prose = |place: usize| pen.following(Box::new(move || part(place)));
        let figure = |place: usize| {
            let part = Memo::new(move |_| part(place));
            Figure { height: 190.0, ..Figure::new(app.screen, move || chart(&part.read())) }
        };
        let toggle = move |chart: &Chart, place: usize| {
            let history = untrack(|| part(1));
            if history.parts[0].key.parse().is_ok_and(|periods: usize| place < periods) {
                let is_marked = |other: usize| chart.bands.iter().any(|band| band.from + 0.5 == other as f64);
                let marked = chart.names.iter().enumerate().filter(|(other, _)| is_marked(*other) != (*other == place));
                data.set_one(&history.key, &marked.map(|(_, name)| name.as_str()).collect::<Vec<_>>().join(", "));
            }
        };
        let content = vec![
            pen.following(Box::new(move || Part::heading(&title()).classed("item-title"))),
            prose(0),
            Figure { picked: Some(Arc::new(toggle)), ..figure(1) }.draw(),
            prose(2),
            figure(3).draw(),
            prose(4),
        ];
        vec![dialog("Item", Arc::new(move || data.set_one(workspace::ITEM, "")), content)]
    };
    when(move || !data.workspace.read().get(workspace::ITEM).is_empty() && !title().is_empty(), make)
}

/// `src/desk/screen/charts.rs` says what the parts mean.
fn chart(part: &Part) -> Option<Chart> {
    let values = |list: &str| list.split('\t').map(read_plain).collect::<Vec<_>>();
    let stops = (0..part.parts.first()?.value.split('\t').count()).map(|stop| stop as f64).collect();
    let (x, y) = (Axis::new(&part.name, Digits::Whole), Axis::new(&part.value, Digits::Plain).starting_at_zero());
    let mut chart = Chart::new(&part.text, x, y, stops, Vec::new());
    for Part { class, text, name, key, value, .. } in &part.parts {
        let colour = key.parse().unwrap_or(0);
        let series = |style: Style| Series::new(text, colour, style, values(value));
        match class.as_str() {
            "names" => chart.names = value.split('\t').map(str::to_owned).collect(),
            "range" => chart.series.push(Series::range(text, colour, values(value), values(name))),
            "line" => chart.series.push(series(Style::Line)),
            "dashed" => chart.series.push(series(Style::Dashed)),
            _ => chart.series.push(series(Style::Columns)),
        }
        if class == "marked" {
            // Such periods often sold nothing, and so have no bar to colour.
            let marked = chart.stops.iter().zip(values(value)).filter(|(_, sold)| sold.is_some());
            chart.bands = marked.map(|(at, _)| Band { from: at - 0.5, to: at + 0.5, label: String::new() }).collect();
        }
    }
    Some(chart)
}
