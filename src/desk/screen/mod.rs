//! The My data view as parts: the files, the settings, the list, and one item.

mod charts;
mod columns;
mod corrections;
mod files;
mod item;
mod list;
mod scene;
mod settings;
mod steps;
mod tabs;
mod verdict;

pub(super) use scene::Scene;
pub(super) use steps::show;
pub(super) use tabs::export;
pub(super) use verdict::verdict;
