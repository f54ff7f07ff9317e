//! A pinned scenario, and what has changed since.

use crate::format::draft::Draft;
use crate::format::link::{read_link, start, write_link};
use crate::model::digits::figure;
use crate::ui::parts::blocks::{Block, Row, Table};
use crate::ui::parts::reactive::when;
use crate::ui::parts::widgets::{button, group, section};
use crate::ui::state::keys::{label_of, shown_inputs};
use crate::ui::state::{App, Case};
use crate::ui::views::live::live;
use crate::ui::views::words::{self, Unit, signed};
use crate::{Problems, Scenario, optimum};
use leptos::prelude::*;

/// Holds the pinned scenario as a link.
const BASELINE: &str = "baseline";

fn draft_of(scenario: &Scenario) -> Draft {
    let mut draft = start();
    draft.load_scenario(scenario);
    draft
}

pub fn pin(app: App) {
    let Some(case) = app.solved.get_untracked().filter(|_| app.problems.read_untracked().0.is_empty()) else {
        return app.complain("Mend the marked inputs before pinning a baseline.".to_owned());
    };
    app.change("Pinned. Change any input to see the difference.", &|draft| {
        draft.set(BASELINE, &write_link(&draft_of(&case.scenario)))
    });
}

/// Shows only while a baseline is pinned.
#[component]
pub fn Baseline(app: App) -> impl IntoView {
    let link = app.text(BASELINE);
    let unpin = move || app.change("Baseline removed.", &|draft| draft.set(BASELINE, ""));
    let make = move || {
        let tables = group("pair", vec![live(app, move |case| differences(&link.read(), case))]);
        vec![group(
            "baseline",
            vec![section(
                "Against the baseline",
                vec![
                    tables,
                    group("controls", vec![button("Pin this instead", move || pin(app)), button("Unpin", unpin)]),
                ],
            )],
        )]
    };
    when(move || !link.read().is_empty(), make)
}

fn differences(link: &str, case: &Case) -> Result<Vec<Block>, Problems> {
    let pinned = read_link(link)?.scenario()?;
    let (before, after) = (shown_inputs(&draft_of(&pinned)), shown_inputs(&draft_of(&case.scenario)));
    let text = |inputs: &[(String, String)], key: &str| {
        inputs.iter().find(|(other, _)| other == key).map_or("none", |(_, text)| text).to_owned()
    };
    let mut inputs = Table::new("Inputs that changed", &["Input", "Baseline", "Now"]);
    for (key, _) in before.iter().chain(after.iter().filter(|(key, _)| !before.iter().any(|(other, _)| other == key))) {
        if text(&before, key) != text(&after, key) {
            inputs.rows.push(Row::led(label_of(key).unwrap_or_default(), vec![text(&before, key), text(&after, key)]));
        }
    }
    if inputs.rows.is_empty() {
        return Ok(vec![Block::Text("Nothing has changed since the baseline was pinned.".to_owned())]);
    }
    let (old, new) = (&optimum(&pinned)?, &case.best);
    let mut results = Table::new("Results against the baseline", &["Result", "Baseline", "Now", "Change"]);
    for measure in [words::QUANTITY, words::REORDER, words::LEAD_TIME, words::SHIPMENTS, words::FILL_RATE, words::COST]
    {
        let change = (measure.of)(new) - (measure.of)(old);
        let plus = if change > 0.0 { "+" } else { "" };
        let change = match measure.unit {
            Unit::MoneyAYear => signed(change, case),
            Unit::Share => format!("{plus}{} points", figure(100.0 * change, 2)),
            _ => format!("{plus}{}", figure(change, 3)),
        };
        results.rows.push(Row::led(measure.heading(), vec![measure.show(old, case), measure.show(new, case), change]));
    }
    Ok(vec![Block::Table(inputs), Block::Table(results)])
}
