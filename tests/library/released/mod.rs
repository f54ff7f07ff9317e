//! What was written against release 0.1.0 keeps working. Nothing here or in `tests/released` is edited to suit a
//! change, unless the released result was wrong.

#[cfg(feature = "cli")]
mod commands;
mod program;
mod surface;
