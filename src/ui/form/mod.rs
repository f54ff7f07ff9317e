//! The inputs. The views use its boxes and choices for their own settings too.

mod bound;
mod entry;
mod number_box;
mod remarks;
mod rows;
mod sections;
mod slider;
mod stages;
mod summary;
mod variation;

pub use bound::{choice, choice_with, tick};
pub use entry::Entry;
pub use sections::{Form, add};
pub use summary::inputs_table;
