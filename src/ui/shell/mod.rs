//! The frame around the views: the header, the answer, the toolbar and the dialogs.

mod answer;
mod baseline;
mod embed_dialog;
mod frame;
mod handout;
mod headlines;
mod toolbar;
mod welcome;

pub use frame::Shell;
