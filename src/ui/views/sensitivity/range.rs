//! The input to vary and its range, as they are chosen and typed.

use crate::Problems;
use crate::analysis::sweep::{Sweep, default_range};
use crate::format::amount::Amount;
use crate::format::draft::{Draft, ON, spell};
use crate::model::Field;
use crate::model::digits::round_to;
use crate::ui::form::Entry;
use crate::ui::state::{App, Case};
use crate::ui::views::sweep_chart::{chosen_field, offered_field, typed_unit};
use leptos::prelude::*;

pub const LOG: &str = "sweep.log";
pub const PRESET: &str = "sweep.preset";

/// The draft's keys for one input being varied.
pub struct Varied {
    pub input: &'static str,
    ends: [&'static str; 2],
    field: fn(&str, &Case) -> Option<Field>,
}

pub static FIRST: Varied = Varied { input: "sweep.input", ends: ["sweep.from", "sweep.to"], field: chosen_field };
pub static SECOND: Varied =
    Varied { input: "sweep.and", ends: ["sweep.and_from", "sweep.and_to"], field: offered_field };

impl Varied {
    pub fn field(&self, settings: &Draft, case: &Case) -> Option<Field> {
        (self.field)(settings.get(self.input), case)
    }

    pub fn choose(&self, draft: &mut Draft, path: &str, ends: [&str; 2]) {
        for (key, text) in [(self.input, path), (self.ends[0], ends[0]), (self.ends[1], ends[1]), (PRESET, "")] {
            draft.set(key, text);
        }
    }

    pub fn is_log(&self, settings: &Draft) -> bool {
        self.input == FIRST.input && settings.get(LOG) == ON
    }

    /// In the unit of the boxes.
    fn usual_ends(&self, app: App, settings: &Draft, field: Field, case: &Case) -> [f64; 2] {
        let (from, to) = default_range(&case.scenario, field);
        let ends = [if self.is_log(settings) && from <= 0.0 { to / 100.0 } else { from }, to];
        box_unit(app, field).map_or(ends, |(_, size)| ends.map(|end| round_to(end / size, 2)))
    }

    /// None if no input is chosen.
    pub fn sweep(&self, app: App, settings: &Draft, case: &Case, steps: usize) -> Option<Result<Sweep, Problems>> {
        let field = self.field(settings, case)?;
        let size = box_unit(app, field).map_or(1.0, |(_, size)| size);
        let (mut ends, mut problems) =
            (self.usual_ends(app, settings, field, case).map(|end| end * size), Problems::default());
        // A range typed for an input that the scenario no longer has would mislead.
        for (end, key) in ends.iter_mut().zip(self.ends).filter(|_| settings.get(self.input) == field.path()) {
            let size = if Amount::split(settings.get(key)).span.is_some() { 1.0 } else { size };
            match settings.number(key) {
                Ok(typed) => *end = typed.map_or(*end, |typed| typed * size),
                Err(message) => problems.add(key, message),
            }
        }
        let [from, to] = if ends[0] > ends[1] { [ends[1], ends[0]] } else { ends };
        let at_boxes = |mut problems: Problems| {
            for problem in &mut problems.0 {
                problem.path = self.ends[usize::from(problem.path != "from")].to_owned();
            }
            problems
        };
        let sweep =
            || Sweep::new(&case.scenario, &field.path(), from, to, steps, self.is_log(settings)).map_err(at_boxes);
        Some(problems.into_result().and_then(|()| sweep()))
    }

    /// The boxes for the two ends.
    pub fn boxes(&'static self, app: App, settings: Memo<Draft>) -> Vec<AnyView> {
        let problems = Memo::new(move |_| {
            app.studied.get().and_then(|case| self.sweep(app, &settings.read(), &case, 2)?.err()).unwrap_or_default()
        });
        let usual = Memo::new(move |_| {
            let (settings, case) = (settings.read(), app.studied.get()?);
            let field = self.field(&settings, &case)?;
            // A box for a share shows its own % sign.
            let is_share = field.parameter.unit.is_percent();
            let [from, to] =
                self.usual_ends(app, &settings, field, &case).map(|end| spell(end, is_share).replace('%', ""));
            let unit = box_unit(app, field).map_or(field.parameter.unit.describe(&case.currency), |(words, _)| words);
            Some([from, to, if is_share { String::new() } else { unit }])
        });
        let text = |index: usize| {
            Signal::derive(move || usual.read().as_ref().map(|usual| usual[index].clone()).unwrap_or_default())
        };
        let [from, to] = self.ends.map(|key| Entry::of_setting(key, "", problems.into()));
        [Entry { placeholder: text(0), ..from }, Entry { placeholder: text(1), unit: text(2), ..to }]
            .map(|end| end.draw(app, false))
            .into()
    }
}

/// The unit of a bare number in a range, which is that of the input's own box. A share is always a percentage.
pub fn box_unit(app: App, field: Field) -> Option<(String, f64)> {
    typed_unit(app, field).filter(|_| !field.parameter.unit.is_percent())
}
