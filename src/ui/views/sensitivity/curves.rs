//! How the cost and each decision move with one input.

use crate::analysis::sweep::Sweep;
use crate::model::digits::round_to;
use crate::ui::parts::blocks::{Block, blocks};
use crate::ui::parts::chart::Figure;
use crate::ui::parts::widgets::group;
use crate::ui::state::App;
use crate::ui::state::keys::describe;
use crate::ui::views::sweep_chart::{Study, adopting};
use crate::ui::views::words::{self, Measure};
use leptos::prelude::*;
use std::sync::Arc;

/// More switches than this are drawn but not listed.
const MOST_LISTED: usize = 8;

/// `sweep` gives the values, and whether they are spaced by their logarithm.
pub fn draw(app: App, sweep: Memo<Option<(Sweep, bool)>>) -> Vec<AnyView> {
    // While the range is half typed, the last good charts stay.
    let study = Memo::new_with_compare(
        move |last: Option<&Option<Arc<Study>>>| {
            let (Some(case), Some((sweep, is_log))) = (app.studied.get(), sweep.get()) else { return last?.clone() };
            Some(Arc::new(Study::new(app, case, sweep, is_log, true)))
        },
        |_, _| true,
    );
    let (cursor, field) = (RwSignal::new(None), Signal::derive(move || study.get().map(|study| study.sweep.field)));
    let chart = move |measure: Measure, height: f64| {
        let is_leading = measure.label == words::COST.label;
        // Service takes the place of the decisions that a retailer alone does not have.
        let is_service = measure.symbol.is_empty() && !is_leading;
        let is_shown = move |study: &Arc<Study>| {
            measure.applies(&study.case) && !(is_service && words::SHIPMENTS.applies(&study.case))
        };
        let figure = Figure::new(app.screen, move || {
            study.get().filter(is_shown).map(|study| study.chart(&measure, is_leading))
        });
        Figure { height, cursor, ..adopting(app, figure, field) }.draw()
    };
    let small = [
        words::QUANTITY,
        words::REORDER,
        words::SAFETY,
        words::WAITING,
        words::LEAD_TIME,
        words::SHIPMENTS,
        words::CYCLE_SERVICE,
        words::FILL_RATE,
    ];
    vec![
        chart(words::COST, 250.0),
        group("small-charts", small.map(|measure| chart(measure, 160.0)).into()),
        group("details", vec![blocks(move || study.get().map(|study| remarks(&study)).unwrap_or_default())]),
    ]
}

fn remarks(study: &Study) -> Vec<Block> {
    let (field, Some(curve)) = (study.sweep.field, study.current()) else { return Vec::new() };
    let about = |value: f64| study.axis.show(round_to(study.axis.reading(value), 3) * study.axis.unit.unwrap_or(1.0));
    let gap = |(from, to, problem)| {
        Block::Note(format!("No valid answer from about {} to {}. {}", about(from), about(to), describe(problem)), None)
    };
    let mut remarks: Vec<Block> = curve.gaps().into_iter().map(gap).collect();
    let switches = curve.switches.iter().filter(|_| field.parameter.path != "limits.shipments").take(MOST_LISTED);
    let switches: Vec<String> =
        switches.map(|switch| format!("{} near {}", switch.describe(), about(switch.value()))).collect();
    if !switches.is_empty() {
        let model = study.case.scenario.demand_label().to_ascii_lowercase();
        remarks.push(Block::Aside(format!(
            "Dashed rules mark where shipments or lead time switch under {model} demand: {}.",
            switches.join("; ")
        )));
    }
    if curve.formula.is_some() {
        remarks.push(Block::Aside(
            "Where it is shaded, a lot sells out before it is paid for, which the paper assumes away. The two \
             formulas part there."
                .to_owned(),
        ));
    }
    remarks.extend(words::about_lots(&study.case));
    remarks.push(Block::Aside("Click a point, or press Enter on it, to adopt that value.".to_owned()));
    remarks
}
