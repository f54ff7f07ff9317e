//! Every stored or typed format: numbers, scenario files, the form's text and links.

pub(crate) mod amount;
pub mod draft;
mod entries;
pub mod link;
pub mod number;
pub mod policy;
pub mod presets;
pub mod scenario;
pub mod sentence;
pub mod table;
pub mod text;
pub mod tree;
pub(crate) mod typed;

pub(crate) use entries::nearest;
pub use entries::unknown_key;
