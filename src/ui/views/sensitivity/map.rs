//! The cost or a decision over two inputs, with the regions in which the lead time and the shipments stay the same.

use super::range::{FIRST, SECOND};
use crate::analysis::pairs::{Pairs, Spot};
use crate::format::draft::Draft;
use crate::model::digits::figure;
use crate::ui::form::choice;
use crate::ui::host;
use crate::ui::parts::blocks::{Block, blocks};
use crate::ui::parts::chart::{Axis, Chart, Figure, Map, Mark, Plot, Series, Style};
use crate::ui::parts::reactive::effect;
use crate::ui::parts::widgets::group;
use crate::ui::state::{App, Case};
use crate::ui::views::sweep_chart::{CREDIT_PERIOD, OUTLASTING, input_axis, measure_axis, subject, value_now};
use crate::ui::views::words::{self, Measure};
use leptos::prelude::*;
use std::sync::Arc;

const MEASURE: &str = "sweep.measure";
/// Each with its name in links.
const MEASURES: [(&str, Measure); 11] = [
    ("", words::COST),
    ("Q", words::QUANTITY),
    ("r", words::REORDER),
    ("k", words::SAFETY),
    ("L", words::LEAD_TIME),
    ("m", words::SHIPMENTS),
    ("beta", words::WAITING),
    ("cycle_service", words::CYCLE_SERVICE),
    ("fill_rate", words::FILL_RATE),
    ("retailer", words::RETAILER),
    ("manufacturer", words::MANUFACTURER),
];
/// Values along each axis, and fewer where solving is slow.
const SIDES: [usize; 2] = [41, 21];
/// A map is over a thousand solves, so it is made in slices this long, between which the page answers.
const SLICE_MILLISECONDS: f64 = 8.0;
const PAUSE_MILLISECONDS: u32 = 80;
/// A region with a smaller share of the map than this has no label.
const SMALL_REGION: f64 = 0.012;

struct Survey {
    case: Arc<Case>,
    pairs: Pairs,
    axes: [Axis; 2],
    /// Row by row, as far as they have been solved.
    spots: Vec<Option<Spot>>,
}

pub fn draw(app: App, settings: Memo<Draft>) -> Vec<AnyView> {
    let asked = Memo::new(move |_| {
        let (settings, case) = (settings.read(), app.studied.get()?);
        let [first, second] =
            [&FIRST, &SECOND].map(|varied| varied.sweep(app, &settings, &case, SIDES[usize::from(case.is_slow())]));
        Some((Pairs::new(first?.ok()?, second?.ok()?).ok()?, FIRST.is_log(&settings), case))
    });
    let (begun, done) = (StoredValue::new(None), RwSignal::new(None));
    effect(move || {
        begun.set_value(asked.get().map(|(pairs, is_log, case)| {
            let [x, y] = [&pairs.first, &pairs.second].map(|sweep| input_axis(app, sweep.field, &case));
            Survey { case, pairs, axes: [Axis { is_log, ..x }, y], spots: Vec::new() }
        }));
        host::after("map", if done.read_untracked().is_some() { PAUSE_MILLISECONDS } else { 0 }, move || {
            advance(begun, done)
        });
    });

    let key = app.text(MEASURE);
    let measures =
        move |case: &Case| MEASURES.into_iter().filter(|(_, measure)| measure.applies(case)).collect::<Vec<_>>();
    let shown = move || {
        let survey = done.read();
        let survey = survey.as_ref()?;
        let chosen = measures(&survey.case).into_iter().find(|(other, _)| *other == *key.read());
        Some(chart(survey, chosen.map_or(words::COST, |(_, measure)| measure)))
    };
    let picked = move |chart: &Chart, place: usize| {
        let fields = done.read_untracked().as_ref().map(|survey| (survey.pairs.first.field, survey.pairs.second.field));
        if let Some((fields, values)) = fields.zip(chart.point(place)) {
            app.adopt_all(&[(fields.0, values.0), (fields.1, values.1)]);
        }
    };
    let list = move || {
        let offered = app.studied.get().map(|case| measures(&case)).unwrap_or_default();
        offered.into_iter().map(|(key, measure)| (key.to_owned(), measure.heading())).collect()
    };
    let is_stale = move || {
        let (done, asked) = (done.read(), asked.read());
        done.as_ref().map(|done| (&done.pairs, &done.case)) != asked.as_ref().map(|(pairs, _, case)| (pairs, case))
    };
    let figure = Figure { height: 420.0, picked: Some(Arc::new(picked)), ..Figure::new(app.screen, shown) };
    let parts = vec![
        group("controls", vec![choice(app, MEASURE, "Colour shows", list)]),
        figure.draw(),
        blocks(move || {
            done.read().as_ref().map_or_else(|| vec![Block::Aside("Working out the map…".to_owned())], remarks)
        }),
    ];
    vec![view! { <div class="report" class:is-stale=is_stale>{parts}</div> }.into_any()]
}

/// Solves rows of the survey that was `begun` for one slice of time, and moves it to `done` when it is whole.
fn advance(begun: StoredValue<Option<Survey>>, done: RwSignal<Option<Survey>>) {
    let Some(mut survey) = begun.try_update_value(Option::take).flatten() else { return };
    let until = js_sys::Date::now() + SLICE_MILLISECONDS;
    for &second in &survey.pairs.second.values[survey.spots.len() / survey.pairs.first.values.len()..] {
        if js_sys::Date::now() > until {
            begun.set_value(Some(survey));
            return host::after("map", 0, move || advance(begun, done));
        }
        survey.spots.extend(survey.pairs.row(&survey.case.scenario, second));
    }
    done.set(Some(survey));
}

impl Survey {
    fn is_about_credit(&self) -> bool {
        [&self.pairs.first, &self.pairs.second].iter().any(|sweep| sweep.field.parameter.path == CREDIT_PERIOD)
    }

    /// What tells one region from another.
    fn decisions(&self) -> impl Iterator<Item = Measure> {
        [words::LEAD_TIME, words::SHIPMENTS].into_iter().filter(|measure| measure.applies(&self.case))
    }

    /// The decisions of each large region, at its place that is nearest to its middle.
    fn labels(&self, regions: &[u64]) -> Vec<((f64, f64), String)> {
        let (width, mut seen, mut labels) = (self.pairs.first.values.len(), vec![0], Vec::new());
        let cell = |place: usize| ((place % width) as f64, (place / width) as f64);
        for &region in regions {
            if seen.contains(&region) {
                continue;
            }
            seen.push(region);
            let places: Vec<usize> = (0..regions.len()).filter(|place| regions[*place] == region).collect();
            let count = places.len() as f64;
            let middle = places
                .iter()
                .fold((0.0, 0.0), |sum, place| (sum.0 + cell(*place).0 / count, sum.1 + cell(*place).1 / count));
            let distance = |place: &&usize| (cell(**place).0 - middle.0).powi(2) + (cell(**place).1 - middle.1).powi(2);
            let nearest = places.iter().min_by(|one, other| distance(one).total_cmp(&distance(other)));
            let Some(place) = nearest.filter(|_| count >= SMALL_REGION * regions.len() as f64) else { continue };
            let name = |measure: Measure| {
                let values = places.iter().filter_map(|place| Some((measure.of)(&self.spots[*place].as_ref()?.best)));
                let (least, most) =
                    values.fold((f64::INFINITY, 0.0), |(least, most), value| (value.min(least), value.max(most)));
                let (least, most) = (figure(least, 2), figure(most, 2));
                format!("{} {least}{}", measure.symbol, if most == least { String::new() } else { format!("–{most}") })
            };
            let at = (self.pairs.first.values[place % width], self.pairs.second.values[place / width]);
            labels.push((at, self.decisions().map(name).collect::<Vec<_>>().join(", ")));
        }
        labels
    }
}

fn chart(survey: &Survey, measure: Measure) -> Chart {
    let Survey { case, pairs: Pairs { first, second, .. }, spots, .. } = survey;
    let layer = |measure: Measure| {
        let values = spots.iter().map(|spot| spot.as_ref().map_or(f64::NAN, |spot| (measure.of)(&spot.best)));
        (measure_axis(&measure, case), values.collect())
    };
    let others = survey.decisions().filter(|other| other.label != measure.label);
    let region = |spot: &Spot| u64::from(spot.regime.0) << 32 | spot.regime.1 as u64;
    let regions: Vec<u64> = spots.iter().map(|spot| spot.as_ref().map_or(0, region)).collect();
    let is_about_credit = survey.is_about_credit();
    let mut map = Map {
        rows: second.values.clone(),
        layers: [measure].into_iter().chain(others).map(layer).collect(),
        dotted: spots.iter().map(|spot| is_about_credit && spot.as_ref().is_some_and(|spot| spot.outlasts)).collect(),
        labels: survey.labels(&regions),
        levels: Vec::new(),
        is_unbroken: measure.label == words::COST.label,
        regions,
    };
    let mut series = map.shade();
    series.extend(map.dotted.contains(&true).then(|| Series::new(OUTLASTING, 1, Style::Dots, Vec::new())));
    let [x, y] = survey.axes.clone();
    let title = format!("{} by {} and {}", measure.heading(), subject(&x), subject(&y));
    let chart = Chart::new(&title, x, y, first.values.clone(), series);
    let now = value_now(first.field, case).zip(value_now(second.field, case));
    let marks = now.map(|at| Mark { at, label: "Now".to_owned(), colour: 1 }).into_iter().collect();
    Chart { plot: Plot::Map(map), marks, ..chart }
}

fn remarks(survey: &Survey) -> Vec<Block> {
    let mut solved = survey.spots.iter().flatten();
    let first = solved.clone().next().map(|spot| spot.regime);
    let remarks = [
        (true, "Every point is the best policy for that pair of values."),
        (
            solved.clone().any(|spot| Some(spot.regime) != first),
            "Lines mark where it switches to another lead time L, in days, or number of shipments m.",
        ),
        (
            survey.is_about_credit() && solved.any(|spot| spot.outlasts),
            "Where it is dotted, a lot sells out before it is paid for, which the paper assumes away.",
        ),
        (survey.spots.contains(&None), "Where it is blank, those values have no valid answer."),
        (true, "Click a point, or press Enter on it, to adopt both values."),
    ];
    let remarks: Vec<&str> = remarks.into_iter().filter(|(is_so, _)| *is_so).map(|(_, text)| text).collect();
    [Block::Aside(remarks.join(" "))].into_iter().chain(words::about_lots(&survey.case)).collect()
}
