//! The view as a whole, and what keeps it up to date.

use super::draw::Pen;
use super::state::{DataState, Keeping, LIST, PAPER, STEPS};
use super::{item, slots, start};
use crate::desk::{DO, Part};
use crate::ui::parts::progress::job_controls;
use crate::ui::parts::reactive::{effect, when};
use crate::ui::parts::widgets::group;
use crate::ui::state::App;
use leptos::prelude::*;

pub fn draw(app: App, data: DataState) -> Vec<AnyView> {
    let pen = Pen { app, data };
    let is_ready = Memo::new(move |_| *data.keeping.read() != Keeping::Unknown);
    if !is_ready.get_untracked() {
        data.restore();
    }
    effect(move || {
        data.workspace.track();
        let has_offer = !data.offered.read().is_empty();
        match (is_ready.get(), has_offer) {
            (false, _) => {}
            (true, false) => data.refresh(),
            (true, true) => untrack(|| data.place()),
        }
    });
    let lasting = Memo::new(move |_| data.workspace.read().lasting());
    effect(move || {
        // A memo that is only tracked is never worked out, and so never changes.
        drop(lasting.read());
        if *data.keeping.read_untracked() == Keeping::On {
            data.keep(false);
        }
    });

    let part = move |place: usize| data.screen.read().parts.get(place).cloned().unwrap_or_default();
    let refusal = move || match data.refusal.get() {
        text if text.is_empty() => Part::default(),
        text => Part::paragraph("note is-error", "")
            .holding(vec![Part::words("", &text), Part::button("Dismiss", DO, "dismiss")]),
    };
    let paper = move || match app.screen.is_printing.get() {
        true => Part::read(&part(PAPER).text).unwrap_or_default().classed("paper"),
        false => Part::default(),
    };
    let report = [STEPS, LIST].map(|place| pen.following(Box::new(move || part(place))));
    let is_empty = move || data.screen.read().parts.is_empty();
    vec![group(
        "my-data",
        vec![
            view! { <div role="status">{pen.following(Box::new(refusal))}</div> }.into_any(),
            job_controls(data.job, "Reading and planning", |problem| problem.message.clone(), move || data.refresh()),
            when(move || is_ready.get() && is_empty(), move || vec![start::draw(pen)]),
            slots::paste(data),
            view! { <div class="report" class:is-stale=move || !data.job.is_done()>{Vec::from(report)}</div> }
                .into_any(),
            pen.following(Box::new(paper)),
            item::draw(pen),
        ],
    )]
}
