//! The work behind the My data view. The page sends a [`Workspace`] and draws the [`Part`]s that come back.
//!
//! A request states everything that it depends on, so a worker that was stopped can be replaced. The desk redoes only
//! the steps whose inputs changed.

mod cabinet;
mod figures;
mod part;
mod placing;
mod requests;
mod sample;
mod screen;
mod settings;
mod source;
mod worked;
pub mod workspace;

pub use cabinet::{Contents, Fetch};
pub use part::{DO, Kind, Part};
pub use requests::Desk;
pub use sample::SAMPLE;
pub use workspace::Workspace;
