//! `lotwise::model` as released.

use lotwise::model::{
    Absent, Backorders, Breakpoint, Component, Cost, Credit, CreditFormula, DAYS_PER_WEEK, DAYS_PER_YEAR, Demand,
    Distribution, Field, Inputs, LARGEST, LeadTime, LeadTimeDemand, Limit, Limits, MOST_COMPONENTS, MOST_DAYS,
    MOST_SHIPMENTS, Manufacturer, Note, PARAMETERS, Parameter, Party, Policy, Problem, Problems, Proposal, Range,
    Retailer, SMALLEST, Scenario, Service, Solution, TERMS, Tail, Term, Terms, Unit, WEEKS_PER_YEAR, price,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::ops::Deref;

built! {
    Cost { total: f64, retailer: f64, manufacturer: f64, terms: Terms }
    Service { cycle_service: f64, fill_rate: f64 }
    Solution { policy: Policy, backorder_fraction: f64, expected_shortage: f64, safety_stock: f64, service: Service,
        cost: Cost, notes: Vec<Note> }
    Term { key: &'static str, label: &'static str, party: Party, of: fn(&Terms) -> f64 }
    Terms { ordering: f64, crashing: f64, cycle_stock: f64, safety_stock: f64, shortage: f64, interest_paid: f64,
        interest_earned: f64, setup: f64, holding: f64, credit: f64 }
    Tail { loss: f64, chance: f64, density: f64 }
    Field { parameter: &'static Parameter, component: usize }
    Credit { period_years: f64, earn_rate: f64, pay_rate: f64, manufacturer_rate: Option<f64>, formula: CreditFormula }
    Demand { per_year: f64, sd_per_week: f64, distribution: Distribution }
    Inputs { name: Option<String>, demand: Demand, retailer: Retailer, manufacturer: Option<Manufacturer>,
        lead_time: LeadTime, backorders: Backorders, credit: Credit, limits: Limits }
    Limits { shipments: Option<f64>, lead_time_days: Option<f64>, cycle_service: Option<f64>, fill_rate: Option<f64>,
        min_order: Option<f64>, max_order: Option<f64>, pack_size: Option<f64>, whole_units: bool }
    Manufacturer { production_per_year: f64, setup_cost: f64, unit_cost: f64, holding_rate: f64 }
    Retailer { order_cost: f64, unit_cost: f64, selling_price: Option<f64>, holding_rate: f64, shortage_cost: f64,
        lost_sale_cost: f64 }
    Breakpoint { days: f64, crash_cost: f64, component: Option<usize> }
    Component { name: Option<String>, normal_days: f64, minimum_days: f64, crash_cost_per_day: f64 }
    LeadTime { components: Vec<Component>, sd_days: f64 }
    Policy { order_quantity: f64, safety_factor: f64, reorder_point: f64, lead_time_days: f64, shipments: u32 }
    Proposal { order_quantity: Option<f64>, safety_factor: Option<f64>, reorder_point: Option<f64>,
        lead_time_days: Option<f64>, shipments: Option<f64> }
    Problem { path: String, message: String }
}
readable! {
    LeadTimeDemand { mean: f64, sd: f64 }
    Parameter { path: &'static str, link_key: &'static str, label: &'static str, symbol: &'static str, unit: Unit,
        range: Range, absent: Absent, typical: f64, help: &'static str, aliases: &'static [&'static str] }
}
matched! {
    Backorders { Hyperbolic { alpha: f64 }, Exponential { theta: f64, epsilon: f64 }, Fixed { fraction: f64 } }
    Party { Retailer, Manufacturer }
    Absent { Required, Zero, Like(&'static str), Free }
    Range { Positive, NonNegative, Days, Share, Target, Count }
    Unit { Plain(&'static str), Money(&'static str), Percent(&'static str) }
    CreditFormula { Published, Extended }
    Distribution { Normal, DistributionFree, Gamma }
    Limit { CycleService, FillRate, MinOrder, MaxOrder, PackSize, WholeUnits, Shipments, LeadTime }
    Note { CreditOutlastsCycle { extended_cost: Option<f64> }, ExtendedCredit, NoSafetyStock,
        NegativeDemand { chance: f64 }, BackorderEarns, ReorderBelowMean { mean: f64 }, LimitBinds { limit: Limit,
        cost_per_year: Option<f64> }, LimitBroken { limit: Limit }, SearchCutShort }
}
typed! {
    Backorders::LAWS: [Backorders; 3];
    Backorders::key: fn(Backorders) -> &'static str;
    Backorders::fraction: fn(Backorders, f64) -> f64;
    Backorders::lost: fn(Backorders, f64) -> [f64; 3];
    Solution::stock_at_delivery: fn(&Solution) -> f64;
    TERMS: [Term; 10];
    Term::applies: fn(&Term, &Scenario) -> bool;
    price: fn(&Scenario, Policy) -> Result<Solution, Problems>;
    LeadTimeDemand::new: fn(&Inputs, f64) -> LeadTimeDemand;
    LeadTimeDemand::scale: fn(&LeadTimeDemand) -> f64;
    LeadTimeDemand::tail: fn(&LeadTimeDemand, f64) -> Tail;
    LeadTimeDemand::shortage: fn(&LeadTimeDemand, f64) -> f64;
    LeadTimeDemand::cycle_service: fn(&LeadTimeDemand, f64) -> f64;
    LeadTimeDemand::is_often_negative: fn(&LeadTimeDemand) -> bool;
    LeadTimeDemand::chance_of_negative: fn(&LeadTimeDemand) -> f64;
    Field::find: fn(&str) -> Option<Field>;
    Field::applies: fn(Field, &Inputs) -> bool;
    Field::path: fn(Field) -> String;
    Field::label: fn(Field) -> String;
    Field::given: fn(Field, &Inputs) -> Option<f64>;
    Field::value: fn(Field, &Inputs) -> Option<f64>;
    Field::set: fn(Field, &mut Inputs, f64);
    Parameter::is_component: fn(&Parameter) -> bool;
    Range::allows: fn(Range, f64) -> bool;
    Range::accepted: fn(Range) -> &'static str;
    Range::refusal: fn(Range, f64) -> String;
    Unit::is_percent: fn(Unit) -> bool;
    Unit::describe: fn(Unit, &str) -> String;
    CreditFormula::ALL: [CreditFormula; 2];
    CreditFormula::key: fn(CreditFormula) -> &'static str;
    Distribution::ALL: [Distribution; 3];
    Distribution::key: fn(Distribution) -> &'static str;
    Distribution::label: fn(Distribution) -> &'static str;
    Inputs::fix_lead_time: fn(&mut Inputs, f64);
    Inputs::selling_price: fn(&Inputs) -> f64;
    Inputs::manufacturer_rate: fn(&Inputs) -> f64;
    Inputs::credit_period_sales: fn(&Inputs) -> f64;
    Inputs::carrying_cost: fn(&Inputs) -> f64;
    Inputs::backorder_interest: fn(&Inputs) -> f64;
    Inputs::credit_per_order: fn(&Inputs) -> f64;
    Limits::order_step: fn(&Limits) -> Option<f64>;
    LeadTime::normal_days: fn(&LeadTime) -> f64;
    LeadTime::minimum_days: fn(&LeadTime) -> f64;
    LeadTime::allows: fn(&LeadTime, f64) -> bool;
    LeadTime::breakpoints: fn(&LeadTime) -> Vec<Breakpoint>;
    Limit::ALL: [Limit; 8];
    Limit::path: fn(Limit) -> &'static str;
    Limit::label: fn(Limit) -> &'static str;
    Limit::lifted: fn(Limit, Limits) -> Limits;
    Limit::is_broken: fn(Limit, &Limits, &Policy, &Service) -> bool;
    Note::code: fn(&Note) -> &'static str;
    Note::brief: fn(&Note) -> String;
    Note::message: fn(&Note, &str) -> String;
    Policy::COLUMNS: [&str; 5];
    Policy::columns: fn(&Policy) -> [f64; 5];
    Policy::proposal: fn(&Policy) -> Proposal;
    Proposal::or: fn(&Proposal, &Policy) -> Proposal;
    Proposal::check: fn(&Proposal, &Scenario) -> Result<Policy, Problems>;
    Problems: fn(Vec<Problem>) -> Problems;
    Problems::about: for<'s> fn(&'s Problems, &str) -> Option<&'s Problem>;
    Problems::into_result: fn(Problems) -> Result<(), Problems>;
    Scenario::new: fn(Inputs) -> Result<Scenario, Problems>;
    Scenario::inputs: fn(&Scenario) -> &Inputs;
    Scenario::with: fn(&Scenario, Field, f64) -> Result<Scenario, Problems>;
    Scenario::assuming: fn(&Scenario, Distribution) -> Scenario;
    Scenario::breakpoints: fn(&Scenario) -> &[Breakpoint];
    Scenario::crash_cost: fn(&Scenario, f64) -> f64;
    Scenario::demand_over: fn(&Scenario, f64) -> LeadTimeDemand;
    DAYS_PER_YEAR: f64;
    DAYS_PER_WEEK: f64;
    WEEKS_PER_YEAR: f64;
    SMALLEST: f64;
    LARGEST: f64;
    MOST_DAYS: f64;
    MOST_COMPONENTS: usize;
    MOST_SHIPMENTS: f64;
    Cost::from: fn(Terms) -> Cost;
}
implemented! {
    Backorders, Credit, Demand, Limits, Manufacturer,
        Retailer: [Clone + Copy + Debug + Default + PartialEq + Send + Sync];
    Cost: [Clone + Copy + Debug + PartialEq + Send + Sync + From<Terms> + Serialize];
    Party, Absent, Range, Unit, Limit: [Clone + Copy + Debug + PartialEq + Eq + Send + Sync];
    Service, Note: [Clone + Copy + Debug + PartialEq + Send + Sync + Serialize];
    Solution: [Clone + Debug + PartialEq + Send + Sync + Serialize];
    Term, Parameter: [Send + Sync];
    Terms, Proposal: [Clone + Copy + Debug + Default + PartialEq + Send + Sync + Serialize];
    LeadTimeDemand, Tail: [Clone + Copy + Debug + Send + Sync];
    Field, Breakpoint: [Clone + Copy + Debug + PartialEq + Send + Sync];
    CreditFormula, Distribution: [Clone + Copy + Debug + Default + PartialEq + Eq + Send + Sync];
    Inputs, Component, LeadTime: [Clone + Debug + Default + PartialEq + Send + Sync];
    Policy: [Clone + Copy + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    Problem: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    Problems: [Clone + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Display + Error + Serialize];
    Scenario: [Clone + Debug + PartialEq + Send + Sync + Deref<Target = Inputs>];
}
fn calls_field_all(inputs: &Inputs) -> impl Iterator<Item = Field> + '_ {
    Field::all(inputs)
}
const _: &&[Parameter] = &PARAMETERS;
fn calls_problem_new(path: impl Into<String>, message: impl Into<String>) -> Problem {
    Problem::new(path, message)
}
fn calls_problems_one(path: impl Into<String>, message: impl Into<String>) -> Problems {
    Problems::one(path, message)
}
fn calls_problems_add(it: &mut Problems, path: &str, message: impl Into<String>) {
    Problems::add(it, path, message)
}
fn calls_scenario_edit(it: &Scenario, change: impl FnOnce(&mut Inputs)) -> Result<Scenario, Problems> {
    Scenario::edit(it, change)
}

mod digits {
    use super::*;
    use lotwise::model::digits::{cents, count, excerpt, figure, fixed, money, percent, plain, round_to, units};

    typed! {
        plain: fn(f64) -> String;
        round_to: fn(f64, usize) -> f64;
        fixed: fn(f64, usize) -> String;
        figure: fn(f64, i32) -> String;
        units: fn(f64) -> String;
        money: fn(f64, &str) -> String;
        cents: fn(f64, &str) -> String;
        percent: fn(f64) -> String;
        count: fn(f64, &str) -> String;
        excerpt: fn(&str) -> String;
    }
}
