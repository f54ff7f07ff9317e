//! A value over two axes, as bands of colour with the borders of its regions.

use super::frame::{Frame, Scale};
use super::model::{Axis, Chart, Digits, Map, Series, Style};
use super::pen::{Ink, Pen};
use crate::analysis::round_up;
use crate::model::digits::{money, round_to};

const MOST_BANDS: usize = 9;
/// Pixels between the dots of a dotted area.
const DOT_GAP: usize = 9;

impl Map {
    /// Divides the first layer into bands, and gives their entries in the legend.
    pub fn shade(&mut self) -> Vec<Series> {
        let (axis, values) = &self.layers[0];
        let (mut least, mut most, mut distinct) = (f64::INFINITY, f64::NEG_INFINITY, Vec::new());
        for &value in values.iter().filter(|value| value.is_finite()) {
            (least, most) = (least.min(value), most.max(value));
            if distinct.len() <= MOST_BANDS
                && !distinct.iter().any(|other: &f64| (other - value).abs() <= 1e-7 * value.abs())
            {
                distinct.insert(distinct.partition_point(|other| *other < value), value);
            }
        }
        let names: Vec<String> = if distinct.len() <= MOST_BANDS {
            self.levels = distinct.windows(2).map(|pair| 0.5 * (pair[0] + pair[1])).collect();
            distinct.iter().map(|value| brief(axis, *value)).collect()
        } else {
            let step = round_up((most - least) / MOST_BANDS as f64);
            let level = |index: usize| round_to(((least / step).floor() + index as f64) * step, 12);
            self.levels = (1..=MOST_BANDS).map(level).filter(|level| *level < most).collect();
            let under = self.levels.first().map(|level| format!("Under {}", brief(axis, *level)));
            under.into_iter().chain(self.levels.iter().map(|level| format!("{}+", brief(axis, *level)))).collect()
        };
        let entry = |(band, name): (usize, &String)| Series::new(name, 0, Style::Shade(self.opacity(band)), Vec::new());
        names.iter().enumerate().map(entry).collect()
    }

    fn opacity(&self, band: usize) -> f64 {
        0.07 + 0.73 * band as f64 / self.levels.len().max(3) as f64
    }

    /// The region and the value at a point between four places, and whether it is dotted. A value that jumps at a
    /// border never blends with one from the other side.
    fn sample(&self, corners: [(usize, f64); 4]) -> (u64, f64, bool) {
        let (values, mut best, mut dotted) = (&self.layers[0].1, (0, 0.0, 0.0), 0.0);
        let mut blend = 0.0;
        for (place, weight) in corners {
            blend += weight * values[place];
            dotted += if self.dotted[place] { weight } else { 0.0 };
            if best.1 <= 0.5 {
                let (region, mut share, mut sum) = (self.regions[place], 0.0, 0.0);
                for (other, weight) in corners {
                    if self.regions[other] == region {
                        (share, sum) = (share + weight, sum + weight * values[other]);
                    }
                }
                best = if share > best.1 { (region, share, sum / share) } else { best };
            }
        }
        (best.0, if self.is_unbroken && blend.is_finite() { blend } else { best.2 }, dotted > 0.5)
    }
}

fn brief(axis: &Axis, value: f64) -> String {
    match &axis.digits {
        Digits::Money(currency) => money(value, currency).trim_end_matches(".00").to_owned(),
        _ => axis.show(value),
    }
}

/// For each pixel along an axis: where it is, the place before it, and how far it is towards the next.
fn pixels(scale: &Scale, places: &[f64]) -> Vec<(f64, usize, f64)> {
    let (from, to) = (scale.ends.0.min(scale.ends.1).round(), scale.ends.0.max(scale.ends.1).round());
    let along = |pixel: f64| (pixel - scale.ends.0).abs();
    let stops: Vec<f64> = places.iter().map(|place| along(scale.pixel(*place))).collect();
    let locate = |pixel: f64| {
        let middle = along(pixel + 0.5);
        let before = stops.partition_point(|stop| *stop < middle).clamp(1, stops.len() - 1) - 1;
        (pixel, before, ((middle - stops[before]) / (stops[before + 1] - stops[before])).clamp(0.0, 1.0))
    };
    (from as u32..to as u32).map(f64::from).map(locate).collect()
}

pub fn draw(pen: &Pen, chart: &Chart, map: &Map, frame: &Frame) {
    let width = chart.stops.len();
    if map.regions.is_empty() || width < 2 || map.rows.len() < 2 {
        return;
    }
    let columns = pixels(&frame.x, &chart.stops);
    let mut bands: Vec<Vec<[f64; 4]>> = vec![Vec::new(); map.levels.len() + 1];
    let (mut borders, mut dots, mut above) = (Vec::new(), Vec::new(), vec![0; columns.len()]);
    for (line, (y, row, up)) in pixels(&frame.y, &map.rows).into_iter().enumerate() {
        let mut last = None;
        for (index, &(x, column, right)) in columns.iter().enumerate() {
            let (corner, left, down) = (row * width + column, 1.0 - right, 1.0 - up);
            let (region, value, is_dotted) = map.sample([
                (corner, left * down),
                (corner + 1, right * down),
                (corner + width, left * up),
                (corner + width + 1, right * up),
            ]);
            if (index > 0 && above[index - 1] != region) || (line > 0 && above[index] != region) {
                borders.push([x - 0.75, y - 0.75, 1.5, 1.5]);
            }
            above[index] = region;
            if is_dotted && line % DOT_GAP == 3 && index % DOT_GAP == 3 {
                dots.push([x, y, 2.0, 2.0]);
            }
            let band = value.is_finite().then(|| map.levels.partition_point(|level| *level <= value));
            if let Some(runs) = band.map(|band| &mut bands[band]) {
                match runs.last_mut().filter(|_| band == last) {
                    Some(run) => run[2] += 1.0,
                    None => runs.push([x, y, 1.0, 1.0]),
                }
            }
            last = band;
        }
    }
    for (band, runs) in bands.iter().enumerate() {
        pen.rectangles(runs, Ink::Series(0), map.opacity(band));
    }
    pen.rectangles(&dots, Ink::Series(1), 0.75);
    pen.rectangles(&borders, Ink::Text, 0.85);
}
