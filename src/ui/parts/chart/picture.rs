//! A chart as a picture for a slide.

use super::draw::{NORMAL, draw, fill};
use super::frame::Frame;
use super::model::{Chart, Style};
use super::pen::{Ink, Pen, text_width};
use crate::ui::host;
use plotters::style::text_anchor::HPos;
use web_sys::HtmlCanvasElement;

/// The chart with its title and legend, on white, large enough for a slide.
pub fn draw_picture(canvas: &HtmlCanvasElement, chart: &Chart) {
    const WIDTH: f64 = 720.0;
    const MARGIN: f64 = 14.0;
    let (mut x, mut y) = (MARGIN, 46.0);
    let mut legend = Vec::new();
    for series in &chart.series {
        let width = 40.0 + text_width(&series.name, NORMAL);
        (x, y) = if x + width > WIDTH { (MARGIN, y + 18.0) } else { (x, y) };
        legend.push((x, y, series));
        x += width;
    }
    let (top, height) = (y + 12.0, Frame::height(chart, 340.0));
    let Some(pen) = Pen::new(canvas, (WIDTH, top + height + 6.0), 2.5, &host::palette(true)) else { return };
    pen.clear(0.0, top + height + 7.0);
    pen.text(
        &chart.title,
        (MARGIN, 20.0),
        HPos::Left,
        Ink::Text,
        17.0_f64.min(17.0 * (WIDTH - MARGIN) / text_width(&chart.title, 17.0)),
    );
    for (index, (x, y, series)) in legend.into_iter().enumerate() {
        let (ink, ends) = (Ink::Series(series.colour), [(x, y), (x + 22.0, y)]);
        match (series.style, fill(series.style, index)) {
            (_, Some(opacity)) => pen.rectangle((x, y - 5.0), (x + 22.0, y + 5.0), ink, opacity),
            (Style::Dashed, _) => pen.dashed(&ends, ink, 2.0),
            (Style::Dots, _) => pen.dot((x + 16.0, y), 3.0, ink),
            _ => pen.line(&ends, ink, 2.5),
        }
        pen.text(&series.name, (x + 27.0, y), HPos::Left, Ink::Text, NORMAL);
    }
    draw(&pen, chart, &Frame::new(chart, WIDTH - 6.0, height, top), None);
}
