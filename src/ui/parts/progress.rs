//! How a worker's job is going.

use super::blocks::{Block, blocks};
use super::widgets::button;
use crate::Problem;
use crate::ui::host::job::{Job, Status};
use leptos::prelude::*;

/// Progress with Cancel while it runs, and what went wrong if it stopped.
pub fn job_controls(
    job: Job,
    label: &'static str,
    describe: fn(&Problem) -> String,
    again: impl Fn() + Copy + Send + Sync + 'static,
) -> AnyView {
    let is_running = Memo::new(move |_| matches!(*job.status.read(), Status::Running(_)));
    let is_stopped = Memo::new(move |_| matches!(*job.status.read(), Status::Cancelled | Status::Failed(_)));
    let share = move || if let Status::Running(share) = job.status.get() { share } else { None };
    let verdict = move || match job.status.get() {
        Status::Cancelled => vec![Block::Aside("Cancelled.".to_owned())],
        Status::Failed(problems) => problems.0.iter().map(|problem| Block::Problem(describe(problem), None)).collect(),
        _ => Vec::new(),
    };
    view! {
        <div class="job" class:is-running=is_running>
            {move || {
                is_running
                    .get()
                    .then(|| {
                        view! {
                            <progress aria-label=label value=share></progress>
                            {button("Cancel", move || job.cancel())}
                        }
                    })
            }}
            <div role="status">{blocks(verdict)}</div>
            {move || is_stopped.get().then(|| button("Run again", again))}
        </div>
    }
    .into_any()
}
