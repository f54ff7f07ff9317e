//! Inventory policies for one manufacturer and one retailer under uncertain demand, impatient customers and trade
//! credit: the model of Sarkar and Giri (2020).
//!
//! Data flows one way: text → [`Scenario`] → [`Solution`].
//!
//! ```
//! // Snyder and Shen, Fundamentals of Supply Chain Theory, Example 5.2.
//! let scenario = lotwise::read_scenario(br#"{
//!     "demand": { "per_year": 1300, "sd_per_week": 20.801257 },
//!     "retailer": { "order_cost": 8, "unit_cost": 1.125, "holding_rate": 0.2, "shortage_cost": 7.5 },
//!     "lead_time": { "components": [{ "normal_days": 30.333333, "minimum_days": 30.333333, "crash_cost_per_day": 0 }] }
//! }"#)?;
//! let best = lotwise::solve(&scenario)?;
//! assert!((best.policy.order_quantity - 318.59).abs() < 0.01);
//! assert!((best.policy.reorder_point - 213.97).abs() < 0.01);
//! # Ok::<(), lotwise::Problems>(())
//! ```

pub mod analysis;
pub mod catalogue;
pub mod desk;
pub mod format;
pub mod model;
pub mod simulate;
pub mod solve;
pub mod table;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub mod ui;

pub use analysis::compare::compare;
pub use format::scenario::{read_scenario, write_scenario};
pub use model::{Assessment, Inputs, Policy, Problem, Problems, Proposal, Scenario, Shelf, Solution};
pub use solve::{assess, evaluate, optimum, solve};
