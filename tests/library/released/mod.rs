//! What the release promised.
