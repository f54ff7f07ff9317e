//! Work that runs in a worker, as signals.

use super::browser::{self, JobListener};
use crate::Problems;
use js_sys::JSON;
use leptos::prelude::*;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Idle,
    /// With the share done, once that is known.
    Running(Option<f64>),
    Cancelled,
    Failed(Problems),
}

#[derive(Clone, Copy)]
pub struct Job {
    channel: &'static str,
    pub status: RwSignal<Status>,
}

impl Job {
    /// Jobs on one channel share a worker, and a new one silences the last.
    pub fn new(channel: &'static str) -> Self {
        Self { channel, status: RwSignal::new(Status::Idle) }
    }

    pub fn send(self, kind: &str, request: &str, done: Box<dyn Fn(JsValue)>) {
        self.status.set(Status::Running(None));
        let listener = JobListener::new(move |progress: Option<f64>, answer: JsValue, problems: Option<String>| {
            let status = match problems {
                Some(problems) => Status::Failed(parse(&problems.into()).unwrap_or_default()),
                None if progress.is_some() => Status::Running(progress),
                None => Status::Idle,
            };
            let is_done = status == Status::Idle;
            // The view that started the job may be gone.
            if self.status.try_set(status).is_none() && is_done {
                done(answer);
            }
        });
        browser::start_job(self.channel, kind, request, &listener.into_js_value());
    }

    /// Stops the job without a word.
    pub fn stop(self) {
        browser::cancel_job(self.channel);
        self.status.try_set(Status::Idle);
    }

    pub fn cancel(self) {
        self.stop();
        self.status.set(Status::Cancelled);
    }

    pub fn is_done(self) -> bool {
        *self.status.read() == Status::Idle
    }
}

/// An answer that came as JSON.
pub fn parse<T: DeserializeOwned>(answer: &JsValue) -> Option<T> {
    serde_wasm_bindgen::from_value(JSON::parse(&answer.as_string()?).ok()?).ok()
}
