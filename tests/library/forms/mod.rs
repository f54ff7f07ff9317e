//! Inputs as people type them.
