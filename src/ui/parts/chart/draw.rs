//! Drawing a chart.

use super::frame::{BAR_NAME, BOTTOM, Frame, TOP, bar_row, has_bar_values};
use super::model::{Chart, Map, Plot, Series, Style};
use super::pen::{Ink, Pen, text_width};
use super::terrain;
use plotters::style::text_anchor::HPos;

const SMALL: f64 = 11.0;
pub const NORMAL: f64 = 12.0;
const REGION_OPACITY: f64 = 0.13;
const RANGE_OPACITY: f64 = 0.2;
/// The labels of the horizontal axis start this far below it, clear of any mark.
const FOOT_GAP: f64 = 8.0;

/// What is written under the horizontal axis. Text is slow to draw, and this seldom changes with an edit.
#[derive(PartialEq)]
pub struct Foot {
    ticks: Vec<(f64, String)>,
    title: String,
}

impl Foot {
    fn new(chart: &Chart, frame: &Frame) -> Self {
        let is_named = !matches!(chart.plot, Plot::Bars) && !chart.names.is_empty();
        let name = |value: f64| chart.names.get(chart.stops.iter().position(|stop| *stop == value)?).cloned();
        let ticks = frame.x.ticks(&chart.x, if is_named { 110.0 } else { 62.0 }).into_iter();
        let placed = |(value, label)| Some((frame.x.pixel(value), if is_named { name(value)? } else { label }));
        Self { ticks: ticks.filter_map(placed).collect(), title: chart.x.title.clone() }
    }

    fn draw(&self, pen: &Pen, frame: &Frame) {
        let ((left, right), bottom) = (frame.x.ends, frame.y.ends.0);
        pen.clear(bottom + FOOT_GAP, bottom + BOTTOM + 1.0);
        for (x, label) in &self.ticks {
            let half = text_width(label, SMALL) / 2.0;
            pen.text(label, (x.min(right + 13.0 - half).max(half), bottom + 15.0), HPos::Center, Ink::Muted, SMALL);
        }
        pen.text(&self.title, ((left + right) / 2.0, bottom + 31.0), HPos::Center, Ink::Text, NORMAL);
    }
}

/// `kept` is what the last call returned, if that drawing is still on the canvas at this size and in these colours.
pub fn draw(pen: &Pen, chart: &Chart, frame: &Frame, kept: Option<&Foot>) -> Foot {
    let (foot, (bottom, top)) = (Foot::new(chart, frame), frame.y.ends);
    // The overlap leaves no seam where the edge falls inside a device pixel.
    pen.clear(top - TOP, bottom + FOOT_GAP + 1.0);
    if kept != Some(&foot) {
        foot.draw(pen, frame);
    }
    draw_axes(pen, chart, frame, &foot);
    draw_values(pen, chart, frame);
    foot
}

fn draw_values(pen: &Pen, chart: &Chart, frame: &Frame) {
    draw_bands(pen, chart, frame);
    if matches!(chart.plot, Plot::Bars) {
        return draw_bars(pen, chart, frame);
    }
    if let Plot::Map(map) = &chart.plot {
        draw_map(pen, chart, map, frame);
    }
    // Later series are thinner, so that one never hides another that it coincides with.
    let first_colour = chart.series.first().map(|series| series.colour);
    for series in &chart.series {
        draw_series(pen, chart, frame, series, if Some(series.colour) == first_colour { 2.5 } else { 1.75 });
    }
    let (left, right) = frame.x.ends;
    for (level, label) in &chart.levels {
        let y = frame.y.pixel(*level);
        pen.dashed(&[(left, y), (right, y)], Ink::Muted, 1.0);
        label_on_paper(pen, label, (right - 2.0, y - 9.0), HPos::Right);
    }
    for (index, mark) in
        chart.marks.iter().enumerate().filter(|(_, mark)| frame.x.holds(mark.at.0) && frame.y.holds(mark.at.1))
    {
        let (x, y) = (frame.x.pixel(mark.at.0), frame.y.pixel(mark.at.1));
        pen.dot((x, y), 6.5, Ink::Paper);
        pen.dot((x, y), 4.5, Ink::Series(mark.colour));
        let is_above = (index % 2 == 1 && y > frame.y.ends.1 + 22.0) || y > frame.y.ends.0 - 22.0;
        let (shift, align) =
            if x + text_width(&mark.label, SMALL) + 8.0 > right { (-8.0, HPos::Right) } else { (8.0, HPos::Left) };
        label_on_paper(pen, &mark.label, (x + shift, y + if is_above { -13.0 } else { 14.0 }), align);
    }
}

fn draw_map(pen: &Pen, chart: &Chart, map: &Map, frame: &Frame) {
    terrain::draw(pen, chart, map, frame);
    let ((left, right), (bottom, top)) = (frame.x.ends, frame.y.ends);
    let marks = chart.marks.iter().map(|mark| (frame.x.pixel(mark.at.0), frame.y.pixel(mark.at.1), 8.0));
    // The middle and half the width of all that is written. A label that would cover another is left to the read-out.
    let mut taken: Vec<(f64, f64, f64)> =
        marks.flat_map(|(x, y, half)| [(x, y, half), (x + 20.0, y + 14.0, 14.0)]).collect();
    for ((x, y), label) in &map.labels {
        let half = text_width(label, SMALL) / 2.0;
        let (x, y) = (frame.x.pixel(*x).min(right - half - 2.0).max(left + half + 2.0), frame.y.pixel(*y));
        let is_clear =
            |y: &f64| taken.iter().all(|other| (other.0 - x).abs() > other.2 + half || (other.1 - y).abs() > 14.0);
        let lines = [y, y - 16.0].map(|y| y.min(bottom - 9.0).max(top + 9.0));
        if let Some(y) = lines.into_iter().find(is_clear) {
            label_on_paper(pen, label, (x - half, y), HPos::Left);
            taken.push((x, y, half));
        }
    }
}

/// Text that stays legible over whatever is drawn there.
fn label_on_paper(pen: &Pen, text: &str, (x, y): (f64, f64), align: HPos) {
    let width = text_width(text, SMALL);
    let left = if matches!(align, HPos::Right) { x - width } else { x };
    pen.rectangle((left, y - 7.0), (left + width, y + 7.0), Ink::Paper, 0.75);
    pen.text(text, (x, y), align, Ink::Text, SMALL);
}

fn draw_axes(pen: &Pen, chart: &Chart, frame: &Frame, foot: &Foot) {
    let ((left, right), (bottom, top)) = (frame.x.ends, frame.y.ends);
    let is_bars = matches!(chart.plot, Plot::Bars);
    for &(x, _) in &foot.ticks {
        let is_zero = x == frame.x.pixel(0.0);
        let is_long = is_bars && (is_zero || !has_bar_values(chart));
        pen.rule(
            (x, if is_long { top } else { bottom }),
            (x, bottom + 4.0),
            if is_long && !is_zero { Ink::Grid } else { Ink::Muted },
        );
    }
    if !is_bars {
        for (value, label) in frame.y.ticks(&chart.y, ((bottom - top) / 7.0).max(22.0)) {
            let y = frame.y.pixel(value);
            let end = if matches!(&chart.plot, Plot::Map(map) if !map.regions.is_empty()) { left - 3.0 } else { right };
            pen.rule((left, y), (end, y), if value == 0.0 { Ink::Muted } else { Ink::Grid });
            pen.text(
                &label,
                (left - 5.0, y),
                HPos::Right,
                Ink::Muted,
                SMALL.min(SMALL * 46.0 / text_width(&label, SMALL)),
            );
        }
        let room = bottom - top + 2.0 * FOOT_GAP;
        pen.upright_text(
            &chart.y.title,
            (8.0, (top + bottom) / 2.0),
            Ink::Text,
            NORMAL.min(NORMAL * room / text_width(&chart.y.title, NORMAL)),
        );
    }
    pen.rule((left, bottom), (right, bottom), Ink::Muted);
}

fn draw_bands(pen: &Pen, chart: &Chart, frame: &Frame) {
    let ((left, right), (bottom, top)) = (frame.x.ends, frame.y.ends);
    // Where each line of labels has reached. A label that fits on none is left to the text below the chart.
    let (mut taken, mut labels) = ([f64::NEG_INFINITY; 3], Vec::new());
    for band in chart.bands.iter().filter(|band| frame.x.holds(band.from) || frame.x.holds(band.to)) {
        let [one, other] = [band.from, band.to].map(|end| frame.x.pixel(end).max(left).min(right));
        if band.from == band.to {
            pen.dashed(&[(one, top), (one, bottom)], Ink::Muted, 1.0);
        } else {
            pen.rectangle((one.min(other), top), (one.max(other), bottom), Ink::Muted, 0.14);
        }
        let width = text_width(&band.label, SMALL);
        let start = (one.min(other) + 4.0).min(right - width).max(left);
        if let Some(line) = taken.iter().position(|end| *end < start).filter(|_| width > 0.0) {
            labels.push((&band.label, (start, top + 7.0 + 13.0 * line as f64)));
            taken[line] = start + width;
        }
    }
    // Last, so that no later rule strikes one through.
    for (label, at) in labels {
        label_on_paper(pen, label, at, HPos::Left);
    }
}

fn draw_series(pen: &Pen, chart: &Chart, frame: &Frame, series: &Series, width: f64) {
    let ink = Ink::Series(series.colour);
    if series.style == Style::Range {
        return draw_range(pen, chart, frame, series);
    }
    let spacing =
        chart.stops.get(1).map_or(40.0, |second| (frame.x.pixel(*second) - frame.x.pixel(chart.stops[0])).abs());
    for stroke in chart.strokes(series) {
        let points: Vec<(f64, f64)> = stroke.iter().map(|(x, y)| (frame.x.pixel(*x), frame.y.pixel(*y))).collect();
        match (series.style, points.as_slice()) {
            (Style::Columns, _) => {
                let (half, base) = ((0.42 * spacing).max(0.5), frame.y.pixel(0.0));
                points
                    .iter()
                    .for_each(|(x, y)| pen.rectangle((x - half, y.min(base)), (x + half, y.max(base)), ink, 0.9));
            }
            (_, []) | (Style::Range | Style::Shade(_), _) => {}
            (Style::Dots, _) => points.iter().for_each(|point| pen.dot(*point, 3.0, ink)),
            (Style::Regions, _) => pen.polygon(&points, ink, REGION_OPACITY),
            (_, [only]) => pen.dot(*only, 2.5, ink),
            (Style::Dashed, _) => pen.dashed(&points, ink, width),
            (Style::Line, _) => pen.line(&points, ink, width),
            (Style::Steps, [first, .., last]) => {
                let risers =
                    points.windows(2).flat_map(|pair| [0, 1].map(|end| ((pair[0].0 + pair[1].0) / 2.0, pair[end].1)));
                pen.line(&[*first].into_iter().chain(risers).chain([*last]).collect::<Vec<_>>(), ink, width);
            }
        }
    }
}

fn draw_range(pen: &Pen, chart: &Chart, frame: &Frame, series: &Series) {
    let ends = |((x, low), high): ((&f64, &Option<f64>), &Option<f64>)| {
        Some([(*low)?, (*high)?].map(|y| (frame.x.pixel(*x), frame.y.pixel(y))))
    };
    let ends: Vec<_> = chart.stops.iter().zip(&series.values).zip(&series.highs).map(ends).collect();
    for run in ends.split(Option::is_none) {
        let (there, back) = (run.iter().flatten().map(|ends| ends[0]), run.iter().rev().flatten().map(|ends| ends[1]));
        pen.polygon(&there.chain(back).collect::<Vec<_>>(), Ink::Series(series.colour), RANGE_OPACITY);
    }
}

fn draw_bars(pen: &Pen, chart: &Chart, frame: &Frame) {
    let thickness = if has_bar_values(chart) { 15.0 } else { (bar_row(chart) - BAR_NAME) / chart.series.len() as f64 };
    let zero = frame.x.pixel(0.0);
    for (row, name) in chart.names.iter().enumerate() {
        let top = frame.y.pixel(row as f64);
        if row > 0 && has_bar_values(chart) {
            pen.rule((frame.x.ends.0, top), (frame.x.ends.1, top), Ink::Grid);
        }
        label_on_paper(pen, name, (frame.x.ends.0 + 3.0, top + 9.0), HPos::Left);
        for (index, series) in chart.series.iter().enumerate() {
            let Some(value) = series.values.get(row).copied().flatten() else { continue };
            let (end, y) = (frame.x.pixel(value), top + 16.0 + thickness * index as f64);
            pen.rectangle(
                (end.min(zero), y),
                (end.max(zero) + 0.5, y + thickness - 1.0),
                Ink::Series(series.colour),
                1.0,
            );
            if has_bar_values(chart) {
                let (x, align) = if value < 0.0 { (end - 4.0, HPos::Right) } else { (end + 5.0, HPos::Left) };
                label_on_paper(pen, &chart.x.show(value), (x, y + 7.5), align);
            }
        }
    }
}

/// How dark the series at `index` is in the legend, if it is an area. A region has those before it underneath.
pub fn fill(style: Style, index: usize) -> Option<f64> {
    match style {
        Style::Columns => Some(1.0),
        Style::Regions => Some(1.0 - (1.0 - REGION_OPACITY).powi(index as i32 + 1)),
        Style::Range => Some(RANGE_OPACITY),
        Style::Shade(opacity) => Some(opacity),
        Style::Line | Style::Dashed | Style::Steps | Style::Dots => None,
    }
}
