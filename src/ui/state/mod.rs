//! The draft, the answer, undo, the embedding options and the names of things. It draws nothing.

mod app;
pub mod blame;
mod case;
pub mod embedding;
pub mod extras;
pub mod files;
pub mod keys;
pub mod layout;
pub mod measures;
pub mod session;
pub mod starts;
mod view;

pub use app::App;
pub use case::Case;
pub use view::View;
