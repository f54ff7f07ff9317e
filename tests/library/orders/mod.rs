//! The order list.
