//! A measure of the optimum against one input, for the Policy and Sensitivity views.

use crate::Solution;
use crate::analysis::curves::Curve;
use crate::analysis::sweep::Sweep;
use crate::model::{CreditFormula, Field, Range};
use crate::ui::parts::chart::{Axis, Band, Chart, Digits, Figure, Mark, Series, Style};
use crate::ui::parts::widgets::Choices;
use crate::ui::state::{App, Case};
use crate::ui::views::words::{Measure, Unit, value_of};
use leptos::prelude::*;
use std::sync::Arc;

/// A long lead time lists only its first few components.
const MOST_COMPONENTS: usize = 10;

pub struct Study {
    pub case: Arc<Case>,
    pub sweep: Sweep,
    pub is_log: bool,
    pub curves: Vec<Curve>,
}

/// Every input that can be swept.
pub fn input_choices(app: App) -> Choices {
    let Some(case) = app.studied.get() else { return Choices::new() };
    let is_offered = |field: &Field| {
        field.component < MOST_COMPONENTS
            && (case.scenario.manufacturer.is_some() || field.parameter.range != Range::Count)
    };
    Field::all(&case.scenario).filter(is_offered).map(|field| (field.path(), field.label())).collect()
}

/// The input at `path`, or weekly variation where the scenario has no such input.
pub fn chosen_field(path: &str, case: &Case) -> Option<Field> {
    Field::find(path).filter(|field| field.applies(&case.scenario)).or(Field::find("demand.sd_per_week"))
}

pub fn input_axis(field: Field, currency: &str) -> Axis {
    let parameter = field.parameter;
    let digits = match parameter.range {
        Range::Count => Digits::Whole,
        _ if parameter.unit.is_percent() => Digits::Share,
        _ => Digits::Plain,
    };
    Axis::new(&format!("{} ({})", field.label(), parameter.unit.describe(currency)), digits)
}

/// Clicking a point of the figure adopts that value of the input.
pub fn adopting(app: App, figure: Figure, field: Signal<Option<Field>>) -> Figure {
    let picked = move |chart: &Chart, place: usize| {
        field
            .get_untracked()
            .zip(chart.stops.get(place))
            .into_iter()
            .for_each(|(field, value)| app.adopt(field, *value))
    };
    Figure { picked: Some(Arc::new(picked)), ..figure }
}

impl Study {
    pub fn current(&self) -> Option<&Curve> {
        self.curves.iter().find(|curve| curve.is_current)
    }

    /// Only a leading chart has room for labels.
    pub fn chart(&self, measure: &Measure, is_leading: bool) -> Chart {
        let (case, field) = (&*self.case, self.sweep.field);
        let y = match measure.unit {
            Unit::MoneyAYear => Axis::money("Cost", &case.currency),
            Unit::Share => Axis::new(&format!("{} (%)", measure.symbol), Digits::Share),
            Unit::Plain(unit) => Axis::new(&format!("{} ({unit})", measure.symbol), Digits::Plain),
            Unit::Stepped(unit) => Axis::new(&format!("{} ({unit})", measure.symbol), Digits::Whole),
        };
        let is_counted = field.parameter.range == Range::Count;
        // A lead time that follows a duration being swept really does slope.
        let is_stepped = is_counted
            || (matches!(measure.unit, Unit::Stepped(_))
                && (measure.symbol == "m" || field.parameter.range != Range::Days));
        // Certain demand has no safety factor, and joining its 0 to the rest would draw a jump as a slope.
        let height = |best: &Solution| {
            Some((measure.of)(best))
                .filter(|value| measure.symbol != "k" || *value != 0.0 || best.expected_shortage > 0.0)
        };
        let series = |curve: &Curve| {
            let name = curve.formula.map_or(curve.distribution.label().to_owned(), |formula| {
                format!("{}, {}", curve.distribution.label(), formula.key())
            });
            let style = match curve.formula {
                Some(CreditFormula::Extended) => Style::Dashed,
                _ if is_stepped => Style::Steps,
                _ => Style::Line,
            };
            let values = curve.points.iter().map(|point| point.result.as_ref().and_then(height)).collect();
            Series { strokes: curve.strokes(&height), ..Series::new(&name, curve.distribution as usize, style, values) }
        };
        let title = if is_leading {
            format!("Best cost as {} changes", field.label().to_ascii_lowercase())
        } else {
            format!("{} {}", measure.label, measure.symbol)
        };
        let x = Axis { is_log: self.is_log, ..input_axis(field, &case.currency) };
        let mut chart = Chart::new(&title, x, y, self.sweep.values.clone(), self.curves.iter().map(series).collect());

        let label = |text: String| if is_leading { text } else { String::new() };
        let decision = match field.parameter.path {
            "limits.shipments" => Some(f64::from(case.best.policy.shipments)),
            "limits.lead_time_days" => Some(case.best.policy.lead_time_days),
            _ => None,
        };
        if let Some(now) = field.value(&case.scenario).or(decision) {
            let text = format!(
                "{}: {} at {}",
                if field.value(&case.scenario).is_some() { "Now" } else { "Best" },
                case.money(case.best.cost.total),
                value_of(field, now)
            );
            chart.marks.push(Mark {
                at: (now, (measure.of)(&case.best)),
                label: label(text),
                colour: case.scenario.demand.distribution as usize,
            });
        }
        let published = self.curves.iter().find(|curve| {
            curve.formula == Some(CreditFormula::Published) && curve.distribution == case.scenario.demand.distribution
        });
        let outlasting = published.map(|curve| curve.outlasting(&case.scenario)).unwrap_or_default();
        chart.bands.extend(outlasting.into_iter().map(|(from, to)| Band {
            from,
            to,
            label: label("Credit outlasts the cycle".to_owned()),
        }));
        if let Some(curve) = self.current() {
            chart.bands.extend(curve.gaps().into_iter().map(|(from, to, _)| Band {
                from,
                to,
                label: "No valid answer".to_owned(),
            }));
            let switches = curve.switches.iter().filter(|_| !is_counted);
            chart.bands.extend(switches.map(|switch| Band {
                from: switch.value(),
                to: switch.value(),
                label: label(switch.describe()),
            }));
        }
        chart
    }
}
