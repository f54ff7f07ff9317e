//! What a chart shows, apart from how it is drawn.

use crate::model::digits::{cents, figure, percent, round_to};
use crate::table::{Cell, Sheet};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Digits {
    #[default]
    Plain,
    Whole,
    /// A fraction, shown as a percentage.
    Share,
    /// With its currency.
    Money(String),
}

#[derive(Clone, Debug, Default)]
pub struct Axis {
    /// With its unit.
    pub title: String,
    pub digits: Digits,
    pub is_log: bool,
    pub from_zero: bool,
    /// The value that reads as 1, where the reader has another unit than the values.
    pub unit: Option<f64>,
}

impl Axis {
    pub fn new(title: &str, digits: Digits) -> Self {
        Self { title: title.to_owned(), digits, ..Self::default() }
    }

    pub fn money(what: &str, currency: &str) -> Self {
        Self::new(&format!("{what} ({})", format!("{currency} a year").trim()), Digits::Money(currency.to_owned()))
    }

    pub fn starting_at_zero(self) -> Self {
        Self { from_zero: true, ..self }
    }

    /// `value` in the reader's unit.
    pub fn reading(&self, value: f64) -> f64 {
        self.unit.map_or(value, |unit| round_to(value / unit, 10))
    }

    pub fn show(&self, value: f64) -> String {
        let value = self.reading(value);
        match &self.digits {
            Digits::Share => percent(value),
            Digits::Money(currency) => cents(value, currency),
            Digits::Plain | Digits::Whole => figure(value, 4),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Style {
    #[default]
    Line,
    Dashed,
    /// Level until the next point, then upright.
    Steps,
    Columns,
    /// Filled outlines, each darker than the last.
    Regions,
    Dots,
    /// The area from the values up to the series' `highs`.
    Range,
    /// Only an entry in the legend, for a band of a map that has this opacity.
    Shade(f64),
}

#[derive(Clone, Debug, Default)]
pub struct Series {
    pub name: String,
    /// A place in the palette.
    pub colour: usize,
    pub style: Style,
    /// One for each of the chart's stops.
    pub values: Vec<Option<f64>>,
    /// Unbroken runs of points, where they are not simply the values.
    pub strokes: Vec<Vec<(f64, f64)>>,
    /// The upper edge of a [`Style::Range`].
    pub highs: Vec<Option<f64>>,
}

impl Series {
    pub fn new(name: &str, colour: usize, style: Style, values: Vec<Option<f64>>) -> Self {
        Self { name: name.to_owned(), colour, style, values, ..Self::default() }
    }

    #[allow(dead_code, reason = "for the forecast")]
    pub fn range(name: &str, colour: usize, lows: Vec<Option<f64>>, highs: Vec<Option<f64>>) -> Self {
        Self { highs, ..Self::new(name, colour, Style::Range, lows) }
    }
}

/// A labelled point.
#[derive(Clone, Debug)]
pub struct Mark {
    pub at: (f64, f64),
    pub label: String,
    pub colour: usize,
}

/// A shaded stretch of the horizontal axis; an upright rule if it has no width.
#[derive(Clone, Debug)]
pub struct Band {
    pub from: f64,
    pub to: f64,
    pub label: String,
}

#[derive(Clone, Debug, Default)]
pub enum Plot {
    #[default]
    Curves,
    /// A row of horizontal bars for each of the chart's names, with values along the horizontal axis.
    Bars,
    Map(Map),
}

/// Values for each stop and each row, row by row.
#[derive(Clone, Debug, Default)]
pub struct Map {
    /// The places on the vertical axis.
    pub rows: Vec<f64>,
    /// What is read out, with NaN where there is none.
    pub layers: Vec<(Axis, Vec<f64>)>,
    /// If there are regions, the first layer is drawn in bands, and a border wherever the region changes.
    pub regions: Vec<u64>,
    pub dotted: Vec<bool>,
    /// Whether the first layer runs on across a border, rather than jumping there.
    pub is_unbroken: bool,
    /// The values at which one band gives way to the next.
    pub levels: Vec<f64>,
    /// Each is centred on a point.
    pub labels: Vec<((f64, f64), String)>,
}

#[derive(Clone, Debug, Default)]
pub struct Chart {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub plot: Plot,
    /// The places on the horizontal axis where the cursor stops.
    pub stops: Vec<f64>,
    /// What to call each stop, where a number will not do.
    pub names: Vec<String>,
    pub series: Vec<Series>,
    pub marks: Vec<Mark>,
    pub bands: Vec<Band>,
    /// Labelled heights, such as a reorder point.
    pub levels: Vec<(f64, String)>,
}

impl Chart {
    pub fn new(title: &str, x: Axis, y: Axis, stops: Vec<f64>, series: Vec<Series>) -> Self {
        Self { title: title.to_owned(), x, y, stops, series, ..Self::default() }
    }

    /// A row of bars for each name. `y` says what the names are.
    pub fn bars(title: &str, x: Axis, y: &str, names: Vec<String>, series: Vec<Series>) -> Self {
        Self { plot: Plot::Bars, names, ..Self::new(title, x, Axis::new(y, Digits::Plain), Vec::new(), series) }
    }

    /// How many places the cursor has.
    pub fn places(&self) -> usize {
        match &self.plot {
            Plot::Curves => self.stops.len(),
            Plot::Bars => self.names.len(),
            Plot::Map(map) => map.rows.len() * self.stops.len(),
        }
    }

    /// The runs of points that draw a series.
    pub fn strokes(&self, series: &Series) -> Vec<Vec<(f64, f64)>> {
        if !series.strokes.is_empty() {
            return series.strokes.clone();
        }
        let points: Vec<Option<(f64, f64)>> =
            self.stops.iter().zip(&series.values).map(|(x, y)| Some((*x, (*y)?))).collect();
        points.split(Option::is_none).map(|run| run.iter().flatten().copied().collect()).collect()
    }

    /// Each figure at a place of the cursor, with its heading and its axis.
    fn figures(&self, place: usize) -> Vec<(String, Option<f64>, &Axis)> {
        let mut figures = Vec::new();
        if let Plot::Map(map) = &self.plot {
            let (row, column) = (place / self.stops.len(), place % self.stops.len());
            let layers = map.layers.iter().map(|(axis, values)| (axis, values.get(place)));
            for (axis, value) in
                [(&self.x, self.stops.get(column)), (&self.y, map.rows.get(row))].into_iter().chain(layers)
            {
                figures.push((axis.title.clone(), value.copied().filter(|value| value.is_finite()), axis));
            }
            return figures;
        }
        let axis = if matches!(self.plot, Plot::Bars) { &self.x } else { &self.y };
        if self.names.is_empty() {
            figures.push((self.x.title.clone(), self.stops.get(place).copied(), &self.x));
        }
        for series in &self.series {
            let mut add = |end: &str, values: &[Option<f64>]| {
                figures.push((series.name.clone() + end, values.get(place).copied().flatten(), axis))
            };
            if series.style == Style::Range {
                add(", low", &series.values);
                add(", high", &series.highs);
            } else {
                add("", &series.values);
            }
        }
        figures
    }

    /// The values of both axes at a place of a map's cursor.
    pub fn point(&self, place: usize) -> Option<(f64, f64)> {
        let Plot::Map(map) = &self.plot else { return None };
        Some((self.stops[place % self.stops.len()], *map.rows.get(place / self.stops.len())?))
    }

    pub fn headings(&self) -> Vec<String> {
        let axis = if matches!(self.plot, Plot::Bars) { &self.y } else { &self.x };
        let name = (!self.names.is_empty()).then(|| axis.title.clone());
        name.into_iter().chain(self.figures(0).into_iter().map(|(heading, ..)| heading)).collect()
    }

    /// A row of the chart's table, under its [headings](Self::headings).
    pub fn row(&self, place: usize) -> Vec<String> {
        let figures = self
            .figures(place)
            .into_iter()
            .map(|(_, value, axis)| value.map_or("none".to_owned(), |value| axis.show(value)));
        self.names.get(place).cloned().into_iter().chain(figures).collect()
    }

    /// The same rows with every digit.
    pub fn sheet(&self) -> Sheet {
        let row = |place: usize| {
            let name = self.names.get(place).map(|name| Cell::from(name.as_str()));
            name.into_iter()
                .chain(
                    self.figures(place)
                        .into_iter()
                        .map(|(_, value, axis)| value.map(|value| axis.reading(value)).into()),
                )
                .collect()
        };
        Sheet { headings: self.headings(), rows: (0..self.places()).map(row).collect() }
    }
}
