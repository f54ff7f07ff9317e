//! Charts: `model` says what one shows, and `figure` puts it on the page.

mod draw;
mod figure;
mod frame;
mod model;
mod pen;
mod picture;
mod plot;
mod terrain;

pub use figure::Figure;
pub use model::{Axis, Band, Chart, Digits, Map, Mark, Plot, Series, Style};
