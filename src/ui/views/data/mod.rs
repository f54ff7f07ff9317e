//! From sales and stock files to today's orders. The desk, in a worker, decides what the view says; this draws it.

mod draw;
mod item;
mod slots;
mod start;
mod state;
mod view;

pub use state::DataState;
pub use view::draw;
