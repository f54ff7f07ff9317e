//! Which inputs matter most, and which must be known well.

use crate::Problems;
use crate::analysis::relevance::has_input;
use crate::analysis::tornado::{Outcome, tornado};
use crate::model::digits::percent;
use crate::ui::form::{Entry, tick};
use crate::ui::parts::chart::{Axis, Chart, Figure, Series, Style};
use crate::ui::parts::widgets::{group, paragraph, section};
use crate::ui::state::App;
use crate::ui::views::words::name_of;
use leptos::prelude::*;

const CHANGE: &str = "tornado.change";

const ALL: &str = "tornado.all";
const LARGEST_FEW: usize = 10;

pub fn draw(app: App) -> AnyView {
    let settings = app.settings(|key| key == CHANGE);
    let shows_all = app.text(ALL);
    let ranking = Memo::new(move |_| {
        let case = app.studied.get()?;
        let change = settings.read().number(CHANGE).map_err(|message| Problems::one(CHANGE, message));
        Some(change.map(|change| change.unwrap_or(0.1)).and_then(|change| {
            let mut effects = tornado(&case.scenario, &case.best, change)?;
            effects.retain(|effect| has_input(&case.scenario, effect.field));
            Ok((change, effects))
        }))
    });
    let chart = |title: &'static str, axis: &'static str, amount: fn(Outcome) -> Option<f64>| {
        let make = move || {
            let ranking = ranking.read();
            let (change, effects) = ranking.as_ref()?.as_ref().ok()?;
            let effects =
                &effects[..effects.len().min(if shows_all.read().is_empty() { LARGEST_FEW } else { usize::MAX })];
            let series = |side: usize, word: &str| {
                Series::new(
                    &format!("{} {word}", percent(*change)),
                    side,
                    Style::Columns,
                    effects.iter().map(|effect| amount(effect.outcomes[side]?)).collect(),
                )
            };
            let case = app.studied.get_untracked()?;
            let names = effects.iter().map(|effect| name_of(effect.field, &case)).collect();
            let sides: Vec<Series> = vec![series(0, "lower"), series(1, "higher")];
            let from_zero = sides.iter().flat_map(|side| side.values.iter().flatten()).all(|value| *value >= 0.0);
            Some(Chart::bars(title, Axis { from_zero, ..Axis::money(axis, &case.currency) }, "Input", names, sides))
        };
        Figure::new(app.screen, make)
    };
    let problems = Signal::derive(move || ranking.get().and_then(Result::err).unwrap_or_default());
    let effect = chart("Effect on the best cost", "Change in cost", |outcome| Some(outcome.change));
    let regret = Figure {
        cursor: effect.cursor,
        ..chart("Lost by keeping today’s policy", "Extra cost", |outcome| outcome.regret)
    };
    let children = vec![
        paragraph(
            "",
            "Each input is moved down and up in turn. The first chart shows how the best cost changes. The second \
             shows what it costs to have that input wrong and so keep today’s policy.",
        ),
        group(
            "controls",
            vec![
                Entry { placeholder: "10%".into(), ..Entry::of_setting(CHANGE, "± %", problems) }.draw(app, false),
                tick(app, ALL, "Show every input, not just the top ten"),
            ],
        ),
        group("pair", vec![effect.draw(), regret.draw()]),
        paragraph(
            "aside",
            "Inputs at 0 are left out. A bar is missing where the change is impossible, or where today’s policy would \
             break a limit.",
        ),
    ];
    section("Which inputs matter most?", children)
}
