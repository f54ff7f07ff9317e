//! One item: its history, what that suggests, and a replay of it.

use super::{DataState, set_pair};
use crate::analysis::experiment::Experiment;
use crate::catalogue::desk::Detail;
use crate::model::digits::figure;
use crate::read_scenario;
use crate::ui::host::job::Job;
use crate::ui::parts::blocks::{Block, blocks};
use crate::ui::parts::chart::{Axis, Band, Chart, Digits, Figure, Series, Style};
use crate::ui::parts::progress::job_controls;
use crate::ui::parts::reactive::{effect, when};
use crate::ui::parts::widgets::{button, group, paragraph, text_box};
use crate::ui::state::keys::describe;
use crate::ui::state::{App, View};
use crate::ui::views::simulate;
use leptos::prelude::*;
use std::sync::Arc;

pub fn draw(app: App, data: DataState) -> AnyView {
    let item = data.part(|plan| plan.item.clone());
    let (job, replayed): (_, simulate::Shown) = (Job::new("simulate"), RwSignal::new(None));
    effect(move || {
        item.track();
        job.stop();
        replayed.set(None);
    });
    let scenario = move || item.read().as_ref()?.scenario.clone().ok();
    let open = move || {
        let (Some(Ok(opened)), Some(basis)) = (scenario().map(|file| read_scenario(file.as_bytes())), data.basis(app))
        else {
            return;
        };
        app.load(&format!("Opened “{}”.", opened.name.as_deref().unwrap_or_default()), &opened);
        data.opened.set(app.draft.read().scenario().ok().map(|loaded| (loaded, basis)));
        app.open(View::Policy);
    };
    let replay = move || {
        if let Some((scenario, history)) = scenario().zip(item.read().as_ref().and_then(Detail::replay_history)) {
            simulate::start(job, &Experiment::Replay { scenario, history }, replayed);
        }
    };
    let has_history = move || item.read().as_ref().is_some_and(|item| item.period.is_some());
    let results = move || {
        let of_report = |make| simulate::report_blocks(app, replayed, make);
        let path = Figure::new(app.screen, move || {
            replayed.get().map(|report| Chart {
                title: "Replay of the history (in-sample)".to_owned(),
                ..simulate::path_chart(&report)
            })
        });
        vec![of_report(simulate::verdict), path.draw(), of_report(simulate::figures)]
    };
    let actions = vec![
        when(move || scenario().is_some() && app.may_load(), move || vec![button("Open in the other views", open)]),
        when(move || scenario().is_some() && has_history(), move || vec![button("Replay its history", replay)]),
    ];
    view! {
        <section id="item" tabindex="-1">
            <h2>{move || item.read().as_ref().map(|item| format!("Item {} {}", item.code, item.description))}</h2>
            {blocks(move || item.read().as_ref().map(findings).unwrap_or_default())}
            {when(has_history, move || history(app, data, item))}
            {group("controls", actions)}
            {job_controls(job, "Replaying", describe, replay)}
            {when(move || replayed.read().is_some(), results)}
        </section>
    }
    .into_any()
}

fn findings(item: &Detail) -> Vec<Block> {
    let mut blocks = Vec::new();
    if let Some((per_year, sd)) = item.per_year.zip(item.sd_per_week) {
        let model = item
            .suggested
            .as_ref()
            .filter(|_| per_year > 0.0)
            .map(|model| format!(" Its history suits {model} demand."));
        blocks.push(Block::Text(format!(
            "Demand D is {} a year, with a weekly variation σ of {}.{}",
            figure(per_year, 4),
            figure(sd, 4),
            model.unwrap_or_default()
        )));
    }
    blocks.extend(item.scenario.as_ref().err().map(|reason| Block::Problem(format!("Not planned: {reason}"), None)));
    blocks.extend(item.advice.iter().map(|advice| Block::Note(advice.clone(), None)));
    blocks
}

fn history(app: App, data: DataState, item: Memo<Option<Detail>>) -> Vec<AnyView> {
    let code = move || item.read().as_ref().map(|item| item.code.clone()).unwrap_or_default();
    let marks = Signal::derive(move || {
        data.request
            .read()
            .marks
            .iter()
            .find(|(other, _)| *other == code())
            .map(|(_, text)| text.clone())
            .unwrap_or_default()
    });
    let mark = move |text: String| set_pair(&mut data.request.write().marks, &code(), &text);
    let toggle = move |_: &Chart, place: usize| {
        let Some(item) = item.get() else { return };
        let marked = item.history.iter().enumerate().filter(|(other, (.., is_marked))| *is_marked != (*other == place));
        mark(marked.map(|(place, _)| (place + 1).to_string()).collect::<Vec<_>>().join(", "));
    };
    let complaint = move || {
        data.answer
            .get()
            .and_then(|answer| {
                answer.problems.about("out_of_stock").map(|problem| Block::Problem(problem.message.clone(), None))
            })
            .into_iter()
            .collect()
    };
    vec![
        Figure {
            height: 220.0,
            picked: Some(Arc::new(toggle)),
            ..Figure::new(app.screen, move || history_chart(item.read().as_ref()?))
        }
        .draw(),
        group("controls", vec![text_box("item.out_of_stock", "Periods out of stock", marks, Arc::new(mark))]),
        blocks(complaint),
        paragraph(
            "aside",
            "Sales while out of stock understate demand. To leave such periods out, click their bars, or list them \
             like 3, 7-9.",
        ),
    ]
}

fn history_chart(item: &Detail) -> Option<Chart> {
    let (period, _) = item.period.as_ref()?;
    let sales = |are_marked: bool| {
        item.history.iter().map(|(_, sold, is_marked)| sold.filter(|_| *is_marked == are_marked)).collect()
    };
    let mut series = vec![Series::new("Sold", 0, Style::Columns, sales(false))];
    series.extend(
        item.history
            .iter()
            .any(|(.., is_marked)| *is_marked)
            .then(|| Series::new("Out of stock: left out", 1, Style::Columns, sales(true))),
    );
    let stops = (1..=item.history.len()).map(|number| number as f64).collect();
    let chart = Chart::new(
        &format!("Sales of {}", item.code),
        Axis::new(period, Digits::Whole),
        Axis::new("Sold (units)", Digits::Plain).starting_at_zero(),
        stops,
        series,
    );
    // Such periods often sold nothing, and so have no bar to colour.
    let marked = (1..).zip(&item.history).filter(|(_, (.., is_marked))| *is_marked);
    let bands = marked
        .map(|(number, _): (u32, _)| Band {
            from: f64::from(number) - 0.5,
            to: f64::from(number) + 0.5,
            label: String::new(),
        })
        .collect();
    Some(Chart { bands, names: item.history.iter().map(|(name, ..)| name.clone()).collect(), ..chart })
}
