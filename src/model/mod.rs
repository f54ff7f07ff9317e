//! What a scenario is and what a policy costs. Knows nothing of optimising, files or pages.

mod assessment;
mod backorders;
mod check;
mod cost;
mod demand;
pub mod digits;
mod exact;
mod exposure;
mod field;
mod inputs;
mod lead_time;
mod note;
mod parameters;
mod policy;
mod price;
mod problem;
mod scenario;
mod shelf;

pub use assessment::{Assessment, Overstatement, ShelfNote};
pub use backorders::Backorders;
pub use cost::{Cost, Party, Service, Solution, TERMS, Term, Terms};
pub use demand::{LeadTimeDemand, Tail};
pub use exposure::shelf_figures;
pub use field::{Absent, Field, Parameter, Range, Unit};
pub use inputs::{Credit, CreditFormula, Demand, Distribution, Inputs, Limits, Manufacturer, Retailer};
pub use lead_time::{Breakpoint, Component, LeadTime};
pub use note::{Limit, Note};
pub use parameters::PARAMETERS;
pub use policy::{Policy, Proposal};
pub use price::price;
pub use problem::{Problem, Problems};
pub use scenario::Scenario;
pub use shelf::{SHELF_PARAMETERS, Shelf, ShelfFigures, parameters};

pub(crate) use cost::terms;
pub(crate) use exact::{Exact, Family, Levels};
pub(crate) use exposure::{Exposure, mean_order};
pub(crate) use shelf::{COUNTS, LIFE_DAYS, REVIEW_DAYS};

/// A year is 52 weeks of 7 days, as the paper's tables need.
pub const DAYS_PER_YEAR: f64 = 364.0;
pub const DAYS_PER_WEEK: f64 = 7.0;
pub const WEEKS_PER_YEAR: f64 = 52.0;

/// Inputs other than 0 lie between these sizes, which keeps every product of them finite.
pub const SMALLEST: f64 = 1e-18;
pub const LARGEST: f64 = 1e18;
pub const MOST_DAYS: f64 = 36_400.0;
pub const MOST_COMPONENTS: usize = 1000;
pub const MOST_SHIPMENTS: f64 = 1e9;

/// The whole number that `value` is, but for rounding error.
pub(crate) fn as_whole(value: f64) -> Option<f64> {
    let whole = value.round();
    ((value - whole).abs() <= 1e-9 + 1e-14 * whole.abs()).then_some(whole)
}

/// Rounds up, except that a whole number with rounding error stays where it is.
pub(crate) fn whole_above(value: f64) -> f64 {
    as_whole(value).unwrap_or(value.ceil())
}

/// Rounds down, except that a whole number with rounding error stays where it is.
pub(crate) fn whole_below(value: f64) -> f64 {
    as_whole(value).unwrap_or(value.floor())
}
