//! A measure of the optimum against one input, for the Policy and Sensitivity views.

use crate::Solution;
use crate::analysis::curves::{Curve, curves};
use crate::analysis::relevance::has_input;
use crate::analysis::sweep::Sweep;
use crate::model::{CreditFormula, Field, Range};
use crate::ui::parts::chart::{Axis, Band, Chart, Digits, Figure, Mark, Series, Style};
use crate::ui::parts::widgets::Choices;
use crate::ui::state::{App, Case, measures};
use crate::ui::views::words::{self, Measure, Unit, name_of};
use leptos::prelude::*;
use std::sync::Arc;

/// A long lead time lists only its first few components.
const MOST_COMPONENTS: usize = 10;
pub const CREDIT_PERIOD: &str = "credit.period_years";
pub const OUTLASTING: &str = "Credit outlasts the cycle";

pub struct Study {
    pub case: Arc<Case>,
    pub sweep: Sweep,
    pub axis: Axis,
    pub curves: Vec<Curve>,
}

/// Every input that can be swept.
pub fn input_choices(app: App) -> Choices {
    let Some(case) = app.studied.get() else { return Choices::new() };
    let is_offered = |field: &Field| field.component < MOST_COMPONENTS && has_input(&case.scenario, *field);
    case.scenario.fields().filter(is_offered).map(|field| (field.path(), name_of(field, &case))).collect()
}

/// The input at `path`, if the scenario has it.
pub fn offered_field(path: &str, case: &Case) -> Option<Field> {
    Field::find(path).filter(|field| case.scenario.offers(*field))
}

/// The input at `path`, or weekly variation where the scenario has no such input.
pub fn chosen_field(path: &str, case: &Case) -> Option<Field> {
    offered_field(path, case).or(Field::find("demand.sd_per_week"))
}

/// The value that the answer has for an input, even one that it chose for itself.
pub fn value_now(field: Field, case: &Case) -> Option<f64> {
    case.scenario.value(field).or(match field.parameter.path {
        "limits.shipments" => Some(f64::from(case.best.policy.shipments)),
        "limits.lead_time_days" => Some(case.best.policy.lead_time_days),
        _ => None,
    })
}

pub fn measure_axis(measure: &Measure, case: &Case) -> Axis {
    let name = if measure.symbol.is_empty() { measure.label } else { measure.symbol };
    match measure.unit {
        Unit::MoneyAYear => Axis::money(name.trim_end_matches(" a year"), &case.currency),
        Unit::Share => Axis::new(&format!("{name} (%)"), Digits::Share),
        Unit::Plain(unit) => Axis::new(&format!("{name} ({unit})"), Digits::Plain),
        Unit::Stepped(unit) => Axis::new(&format!("{name} ({unit})"), Digits::Whole),
    }
}

/// The unit that the input's own box is in, with its value, unless that is the scenario's unit anyway.
pub fn typed_unit(app: App, field: Field) -> Option<(String, f64)> {
    let (draft, path) = (app.draft.read_untracked(), field.path());
    let measure = measures::Measure::of(&draft, &path, None);
    let (words, size) = (measure.label(&app.currency.read_untracked()), measure.size(&draft));
    match measure {
        measures::Measure::Money => Some((words + " a year", size)),
        _ if size == 1.0 || draft.get(&path).is_empty() => None,
        _ => Some((if words.starts_with("a ") { format!("units {words}") } else { words }, size)),
    }
}

pub fn input_axis(app: App, field: Field, case: &Case) -> Axis {
    let (parameter, name) = (field.parameter, name_of(field, case));
    if let Some((words, size)) = typed_unit(app, field) {
        let name = name.replace("Yearly d", "D").replace("Weekly v", "V").replace("Holding rate", "Holding cost");
        return Axis { unit: Some(size), ..Axis::new(&format!("{name} ({words})"), Digits::Plain) };
    }
    let digits = match parameter.range {
        Range::Count => Digits::Whole,
        _ if parameter.unit.is_percent() => Digits::Share,
        _ => Digits::Plain,
    };
    Axis::new(&format!("{name} ({})", parameter.unit.describe(&case.currency)), digits)
}

/// What an axis measures, without its unit, for the middle of a sentence.
pub fn subject(axis: &Axis) -> String {
    axis.title.split(" (").next().unwrap_or_default().to_ascii_lowercase()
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
    /// The paper sets the worst case beside each curve. A retailer alone, or on a shelf, is shown only its own demand.
    pub fn new(app: App, case: Arc<Case>, sweep: Sweep, is_log: bool, in_detail: bool) -> Self {
        let scenario = &case.scenario;
        let has_formulas = in_detail && sweep.field.parameter.path == CREDIT_PERIOD;
        let curves = if has_formulas || (scenario.manufacturer.is_some() && scenario.shelf().is_none()) {
            curves(scenario, &sweep, in_detail)
        } else {
            let points = sweep.run(scenario);
            let switches = if in_detail { sweep.switches(scenario, &points) } else { Vec::new() };
            vec![Curve {
                distribution: scenario.demand.distribution,
                formula: None,
                is_current: true,
                points,
                switches,
            }]
        };
        Self { axis: Axis { is_log, ..input_axis(app, sweep.field, &case) }, case, sweep, curves }
    }

    pub fn current(&self) -> Option<&Curve> {
        self.curves.iter().find(|curve| curve.is_current)
    }

    /// Only a leading chart has room for labels.
    pub fn chart(&self, measure: &Measure, is_leading: bool) -> Chart {
        let (case, field) = (&*self.case, self.sweep.field);
        let y = measure_axis(measure, case);
        let colour = |curve: &Curve| if self.curves.len() > 1 { curve.distribution as usize } else { 0 };
        let is_counted = field.parameter.range == Range::Count;
        // A lead time that follows a duration being swept really does slope.
        let is_stepped = is_counted
            || (matches!(measure.unit, Unit::Stepped(_))
                && (measure.symbol == "m" || field.parameter.range != Range::Days));
        // Certain demand has no safety factor and perfect service. Joining those to the rest would draw a jump as a slope.
        let jumps = [words::SAFETY.label, words::CYCLE_SERVICE.label].contains(&measure.label);
        let height = |best: &Solution| {
            Some((measure.of)(best))
                .filter(|_| !jumps || best.policy.safety_factor != 0.0 || best.expected_shortage > 0.0)
        };
        let series = |curve: &Curve| {
            let model = if case.scenario.is_counted() { "Counted" } else { curve.distribution.label() };
            let name = match curve.formula {
                Some(formula) => format!("{model}, {}", formula.key()),
                None if self.curves.len() > 1 => model.to_owned(),
                None => measure.heading(),
            };
            let style = match curve.formula {
                Some(CreditFormula::Extended) => Style::Dashed,
                _ if is_stepped => Style::Steps,
                _ => Style::Line,
            };
            let values = curve.points.iter().map(|point| point.result.as_ref().and_then(height)).collect();
            Series { strokes: curve.strokes(&height), ..Series::new(&name, colour(curve), style, values) }
        };
        let title = if is_leading {
            format!("Best cost as {} changes", subject(&self.axis))
        } else {
            format!("{} {}", measure.label, measure.symbol)
        };
        let x = self.axis.clone();
        let mut chart = Chart::new(&title, x, y, self.sweep.values.clone(), self.curves.iter().map(series).collect());

        let label = |text: String| if is_leading { text } else { String::new() };
        if let Some(now) = value_now(field, case) {
            let text = format!(
                "{}: {} at {}",
                if case.scenario.value(field).is_some() { "Now" } else { "Best" },
                case.money(case.best.cost.total),
                self.axis.show(now)
            );
            chart.marks.push(Mark {
                at: (now, (measure.of)(&case.best)),
                label: label(text),
                colour: self.current().map_or(0, colour),
            });
        }
        let published = self.curves.iter().find(|curve| {
            curve.formula == Some(CreditFormula::Published)
                && self.current().is_some_and(|own| own.distribution == curve.distribution)
        });
        let shaded = published.or(self.current()).filter(|_| field.parameter.path == CREDIT_PERIOD);
        let outlasting = shaded.map(|curve| curve.outlasting(&case.scenario)).unwrap_or_default();
        chart.bands.extend(outlasting.into_iter().map(|(from, to)| Band {
            from,
            to,
            label: label(format!("{OUTLASTING}: outside the paper")),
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
