//! The draft, the answer, undo, the embedding options and the names of things. It draws nothing.

mod app;
mod case;
pub mod embedding;
pub mod files;
pub mod keys;
pub mod session;
mod view;

pub use app::App;
pub use case::Case;
pub use view::View;
