//! Where values fall on a chart, in CSS pixels. Every range is finite, has width and holds all that is drawn.

use super::model::{Axis, Chart, Digits, Map, Plot, Style};
use crate::analysis::round_up;
use crate::model::digits::{figure, fixed};

/// The height that a row of bars leaves for its name.
pub const BAR_NAME: f64 = 18.0;
/// With no more rows than this, bars are thick enough to carry their values.
const FEW_ROWS: usize = 6;
const LEFT: f64 = 62.0;
const RIGHT: f64 = 14.0;
pub const TOP: f64 = 10.0;
pub const BOTTOM: f64 = 40.0;

#[derive(Clone, Debug)]
pub struct Scale {
    least: f64,
    most: f64,
    is_log: bool,
    /// The pixels of the least and the most.
    pub ends: (f64, f64),
}

impl Scale {
    /// `margin` is the share of the range left clear at each end.
    fn new(axis: &Axis, values: &[f64], margin: f64, ends: (f64, f64)) -> Self {
        let is_log = axis.is_log && values.iter().all(|value| *value > 0.0);
        let placed =
            values.iter().map(|value| if is_log { value.log10() } else { *value }).filter(|value| value.is_finite());
        let all = placed.chain(axis.from_zero.then_some(0.0));
        let (least, most) = all
            .fold(None, |range: Option<(f64, f64)>, value| {
                Some(range.map_or((value, value), |(least, most)| (least.min(value), most.max(value))))
            })
            .unwrap_or((0.0, 1.0));
        let room = match most - least {
            span if span > 1e-9 * most.abs().max(least.abs()) => margin * span,
            _ if most == 0.0 || axis.digits == Digits::Whole => 1.0_f64.max(1e-3 * most.abs()),
            _ => 0.05 * most.abs(),
        };
        Self { least: if axis.from_zero && least == 0.0 { 0.0 } else { least - room }, most: most + room, is_log, ends }
    }

    pub fn pixel(&self, value: f64) -> f64 {
        let value = if self.is_log { value.log10() } else { value };
        self.ends.0 + (value - self.least) / (self.most - self.least) * (self.ends.1 - self.ends.0)
    }

    pub fn holds(&self, value: f64) -> bool {
        (self.ends.0.min(self.ends.1) - 0.5..=self.ends.0.max(self.ends.1) + 0.5).contains(&self.pixel(value))
    }

    /// Round values about `gap` pixels apart, with their labels.
    pub fn ticks(&self, axis: &Axis, gap: f64) -> Vec<(f64, String)> {
        let unit = axis.unit.unwrap_or(1.0);
        let read = |end: f64| if self.is_log { end - unit.log10() } else { end / unit };
        let mut ticks = Self { least: read(self.least), most: read(self.most), ..*self }.round_values(axis, gap);
        ticks.iter_mut().for_each(|(value, _)| *value *= unit);
        ticks
    }

    fn round_values(&self, axis: &Axis, gap: f64) -> Vec<(f64, String)> {
        let wanted = ((self.ends.1 - self.ends.0).abs() / gap).clamp(2.5, 10.0);
        let multiples = |least: f64, most: f64, step: f64| {
            (0..12)
                .map(move |index| ((least / step - 1e-9).ceil() + f64::from(index)) * step)
                .filter(move |value| *value <= most + 1e-9 * step)
        };
        if self.is_log && self.most - self.least >= 1.0 {
            let step = ((self.most - self.least) / wanted).ceil();
            let digits: &[f64] = if 3.0 * (self.most - self.least) <= wanted { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let values = multiples(self.least - 1.0, self.most, step)
                .flat_map(|power| digits.iter().map(move |digit| digit * 10_f64.powf(power)));
            return values
                .filter(|value| self.holds(*value))
                .map(|value| (value, tick_label(axis, value, value)))
                .collect();
        }
        let (least, most) =
            if self.is_log { (10_f64.powf(self.least), 10_f64.powf(self.most)) } else { (self.least, self.most) };
        let step = round_up((most - least) / wanted).max(if axis.digits == Digits::Whole { 1.0 } else { 0.0 });
        multiples(least, most, step).map(|value| (value, tick_label(axis, value, step))).collect()
    }
}

fn tick_label(axis: &Axis, value: f64, step: f64) -> String {
    let (size, suffix) = match step {
        _ if axis.digits == Digits::Share => (0.01, "%"),
        1e8.. => (1e9, "bn"),
        1e5.. => (1e6, "M"),
        1e4.. => (1e3, "k"),
        _ => (1.0, ""),
    };
    let decimals = (-(step / size).log10() - 1e-9).ceil().max(0.0);
    match value / size {
        0.0 if axis.digits != Digits::Share => "0".to_owned(),
        scaled if decimals > 6.0 => figure(scaled, 3) + suffix,
        scaled if scaled.abs() >= 1e7 => format!("{value:.2e}"),
        scaled => fixed(scaled, decimals as usize) + suffix,
    }
}

pub fn has_bar_values(chart: &Chart) -> bool {
    chart.names.len() <= FEW_ROWS
}

/// The height of one row of bars, with its name.
pub fn bar_row(chart: &Chart) -> f64 {
    BAR_NAME + if has_bar_values(chart) { 4.0 + 15.0 * chart.series.len() as f64 } else { 14.0 }
}

#[derive(Clone, Debug)]
pub struct Frame {
    pub x: Scale,
    pub y: Scale,
}

impl Frame {
    /// The height that a chart needs, given the one it would like.
    pub fn height(chart: &Chart, preferred: f64) -> f64 {
        if matches!(chart.plot, Plot::Bars) {
            TOP + BOTTOM + bar_row(chart) * chart.names.len() as f64
        } else {
            preferred
        }
    }

    /// `top` is left clear above the chart.
    pub fn new(chart: &Chart, width: f64, height: f64, top: f64) -> Self {
        let (upright, values) = (
            (top + height - BOTTOM, top + TOP),
            chart.series.iter().flat_map(|series| series.values.iter().chain(&series.highs).flatten().copied()),
        );
        let x = |values: &[f64], margin: f64, left: f64| Scale::new(&chart.x, values, margin, (left, width - RIGHT));
        match &chart.plot {
            Plot::Bars => {
                let rows = Scale { least: chart.names.len() as f64, most: 0.0, is_log: false, ends: upright };
                let margin = if has_bar_values(chart) { 70.0 / (width - 170.0).max(70.0) } else { 0.04 };
                Self { x: x(&values.chain([0.0]).collect::<Vec<_>>(), margin, RIGHT), y: rows }
            }
            Plot::Map(Map { rows, .. }) => {
                Self { x: x(&chart.stops, 0.0, LEFT), y: Scale::new(&chart.y, rows, 0.0, upright) }
            }
            Plot::Curves => {
                let has_columns = chart.series.iter().any(|series| series.style == Style::Columns);
                let half = chart.stops.get(1).map_or(0.0, |second| (second - chart.stops[0]) / 2.0)
                    * f64::from(u8::from(has_columns));
                let across: Vec<f64> = chart.stops.iter().flat_map(|stop| [stop - half, stop + half]).collect();
                let x = x(&across, 0.0, LEFT);
                let strokes = chart.series.iter().flat_map(|series| series.strokes.iter().flatten().map(|(_, y)| *y));
                let marks = chart.marks.iter().filter(|mark| x.holds(mark.at.0)).map(|mark| mark.at.1);
                let heights: Vec<f64> =
                    values.chain(strokes).chain(marks).chain(chart.levels.iter().map(|(level, _)| *level)).collect();
                Self { y: Scale::new(&chart.y, &heights, 0.1, upright), x }
            }
        }
    }

    /// The place of the cursor that is nearest to a pixel.
    pub fn place_at(&self, chart: &Chart, x: f64, y: f64) -> Option<usize> {
        let nearest = |scale: &Scale, values: &[f64], pixel: f64| {
            let distance = |index: &usize| (scale.pixel(values[*index]) - pixel).abs();
            (0..values.len()).min_by(|one, other| distance(one).total_cmp(&distance(other)))
        };
        match &chart.plot {
            Plot::Curves => nearest(&self.x, &chart.stops, x),
            Plot::Bars => {
                Some((((y - self.y.ends.1) / bar_row(chart)) as usize).min(chart.names.len().checked_sub(1)?))
            }
            Plot::Map(Map { rows, .. }) => {
                Some(nearest(&self.y, rows, y)? * chart.stops.len() + nearest(&self.x, &chart.stops, x)?)
            }
        }
    }

    /// The cursor at a place, as its left, top, width and height.
    pub fn cursor(&self, chart: &Chart, place: usize) -> Option<[f64; 4]> {
        let ((left, right), (bottom, top)) = (self.x.ends, self.y.ends);
        Some(match &chart.plot {
            Plot::Curves => [self.x.pixel(*chart.stops.get(place)?), top, 0.0, bottom - top],
            Plot::Bars => [left, self.y.pixel(place as f64), right - left, bar_row(chart)],
            Plot::Map(Map { rows, .. }) => [
                self.x.pixel(chart.stops[place % chart.stops.len()]) - 4.0,
                self.y.pixel(*rows.get(place / chart.stops.len())?) - 4.0,
                8.0,
                8.0,
            ],
        })
    }
}
