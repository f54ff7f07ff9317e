//! `lotwise::simulate` as released.

use lotwise::model::{Cost, Policy, Problems, Scenario};
use lotwise::simulate::{
    Estimate, History, Interval, MOST_YEARS, Moment, Outcome, Process, Rule, Settings, Tally, replay, run,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

built! {
    Moment { day: f64, net_stock: f64, position: f64 }
    Estimate { mean: f64, interval: Option<Interval> }
    Interval { low: f64, high: f64 }
    Tally { years: f64, demanded: f64, sold: f64, backordered: f64, lost: f64, orders: f64, overshoot: f64,
        deliveries: f64, deliveries_in_time: f64, delivered: f64, lot_stock: f64, older_stock: f64, lot_financed: f64,
        older_financed: f64, banked: f64, backlog: f64, setups: f64, finished_stock: f64, late_shipments: f64 }
    Settings { years: u32, seed: u64, process: Process }
    Rule { policy: Policy, backorder_fraction: f64 }
    History { period_years: f64, sales: Vec<f64> }
}
readable! { Outcome { path: Vec<Moment>, opening_stock: f64, closing_stock: f64 } }
matched! { Process { Smooth, Poisson, Lumpy } }
typed! {
    Process::ALL: [Process; 3];
    Process::key: fn(Process) -> &'static str;
    Process::label: fn(Process) -> &'static str;
    Process::mismatches: fn(Process, &Scenario, f64) -> Vec<String>;
    Outcome::total: fn(&Outcome) -> Tally;
    Outcome::years: fn(&Outcome) -> f64;
    Outcome::yearly_costs: fn(&Outcome) -> Vec<f64>;
    Outcome::cost: fn(&Outcome, &dyn Fn(&Cost) -> f64) -> Estimate;
    Outcome::per_year: fn(&Outcome, &dyn Fn(&Tally) -> f64) -> Estimate;
    Outcome::fill_rate: fn(&Outcome) -> Estimate;
    Outcome::cycle_service: fn(&Outcome) -> Estimate;
    MOST_YEARS: u32;
    Settings::new: fn(Option<f64>, Option<f64>, Option<&str>) -> Result<Settings, Problems>;
    run: fn(&Scenario, &Rule, &Settings, &mut dyn FnMut(f64)) -> Result<Outcome, Problems>;
    replay: fn(&Scenario, &Rule, &History) -> Result<Outcome, Problems>;
}
implemented! {
    Process: [Clone + Copy + Debug + PartialEq + Eq + Send + Sync + DeserializeOwned + Serialize];
    Moment, Interval: [Clone + Copy + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    Estimate, Rule: [Clone + Copy + Debug + PartialEq + Send + Sync];
    Outcome: [Clone + Debug + PartialEq + Send + Sync];
    Tally: [Clone + Copy + Debug + Default + PartialEq + Send + Sync];
    Settings: [Clone + Copy + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    History: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
}
