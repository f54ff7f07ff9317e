//! The working, sweeps over two inputs, and what time is worth.

mod lead_time;
mod pairs;
mod sawtooth;
mod working;
