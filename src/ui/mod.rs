//! The Leptos page. It shows what the library works out, and does no inventory maths of its own.

mod answer;
mod baseline;
mod blocks;
mod bridge;
mod chart;
mod dialog;
mod embed_dialog;
mod embedding;
mod files;
mod form;
mod host;
mod job;
mod session;
mod shell;
mod sight;
mod state;
mod toolbar;
mod views;
mod widgets;
mod words;

pub use bridge::mount_views;

pub fn mount_page() {
    leptos::mount::mount_to_body(shell::Shell);
}
