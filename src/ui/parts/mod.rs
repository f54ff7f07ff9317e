//! Widgets, tables, dialogs and charts. They take values and callbacks, and know nothing of inventory.

pub mod blocks;
pub mod chart;
pub mod dialog;
pub mod progress;
pub mod reactive;
pub mod screen;
pub mod widgets;
