//! Review intervals, counted demand and shelf life.
