//! `lotwise::catalogue` as released.

use lotwise::catalogue::listing::{Query, Totals};
use lotwise::catalogue::plan::{Basis, Line};
use lotwise::catalogue::{Catalogue, Item, MOST_ITEMS, Marks, Reading, Skip, Skipped, Timeline, read};
use lotwise::format::table::preview::Preview;
use lotwise::format::table::sheet::{Cell, Sheet};
use lotwise::format::table::{Options, Period, Role};
use lotwise::model::{Distribution, Inputs, Problems, Scenario, Solution};
use lotwise::simulate::History;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

built! {
    Reading { preview: Preview, notices: Vec<String>, catalogue: Result<Catalogue, Problems> }
    Catalogue { items: Vec<Item>, timeline: Option<Timeline>, inputs: Vec<Role>, skipped: Skipped }
    Timeline { period: Period, names: Vec<String> }
    Skipped { count: usize, rows: Vec<Skip> }
    Skip { line: u32, reason: String }
}
readable! {
    Item { code: String, description: String, own: Vec<Option<f64>>, distribution: Option<Distribution>,
        fault: Option<String>, remark: Option<String> }
}
typed! {
    Marks::new: fn(&Catalogue, &[(String, String)]) -> Result<Marks, Problems>;
    read: fn(&[u8], &Options) -> Reading;
    MOST_ITEMS: usize;
    Catalogue::scenario_for: fn(&Catalogue, &Item, &Basis) -> Result<Scenario, String>;
    Catalogue::borrowed: fn(&Catalogue, &Scenario) -> Vec<String>;
    Catalogue::estimate: fn(&Catalogue, &Item, &Marks) -> Option<lotwise::catalogue::estimate::Estimate>;
    Catalogue::estimates: fn(&Catalogue, &Marks, &mut dyn FnMut(f64)) -> Result<Sheet, Problems>;
    Catalogue::plan: fn(&Catalogue, &Basis, &mut dyn FnMut(f64)) -> Vec<Line>;
    Catalogue::plan_sheet: fn(&Catalogue, &[Line]) -> Sheet;
    Catalogue::summary: fn(&Catalogue) -> String;
    Catalogue::history: fn(&Catalogue, &Item, &Marks) -> Vec<Option<f64>>;
}
implemented! {
    Marks: [Clone + Debug + Default + PartialEq + Send + Sync];
    Reading, Timeline: [Clone + Debug + Send + Sync];
    Catalogue, Item: [Clone + Debug + Default + Send + Sync];
    Skipped: [Clone + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    Skip: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
}

mod desk {
    use super::*;
    use lotwise::catalogue::desk::{Answer, Desk, Detail, PlanPage, Request};

    built! {
        Request { options: Vec<(String, String)>, scenario: String, marks: Vec<(String, String)>, uses_suggested: bool,
            has_whole_units: bool, query: Query, page: usize, item: usize }
        Answer { preview: Preview, notices: Vec<String>, problems: Problems, plan: Option<PlanPage> }
        PlanPage { summary: String, skipped: Skipped, borrowed: Vec<String>, totals: Totals, rows: Vec<(usize,
            Vec<Cell>)>, item: Detail }
        Detail { index: usize, code: String, description: String, history: Vec<(String, Option<f64>, bool)>,
            period: Option<(String, f64)>, per_year: Option<f64>, sd_per_week: Option<f64>, advice: Vec<String>,
            suggested: Option<String>, scenario: Result<String, String> }
    }
    typed! {
        Detail::replay_history: fn(&Detail) -> Option<History>;
        Desk::new: fn(Vec<u8>, Vec<String>, String) -> Desk;
        Desk::answer: fn(&mut Desk, &Request, &mut dyn FnMut(f64)) -> Result<Answer, Problems>;
        Desk::export: fn(&mut Desk, &Request, &mut dyn FnMut(f64)) -> Result<Sheet, Problems>;
    }
    implemented! {
        Request, Answer: [Clone + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Serialize];
        PlanPage, Detail: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
        Desk: [Default + Send + Sync];
    }
}

mod estimate {
    use super::*;
    use lotwise::catalogue::estimate::{Estimate, Flag};

    built! {
        Estimate { periods: usize, per_year: Option<f64>, sd_per_week: Option<f64>, flags: Vec<Flag>,
            suggested: Distribution }
    }
    matched! { Flag { Short, Intermittent, Rising, Falling, Seasonal, Weekly } }
    typed! {
        Flag::brief: fn(Flag) -> &'static str;
        Flag::advice: fn(Flag) -> &'static str;
        Estimate::new: fn(&[Option<f64>], Period) -> Estimate;
        Estimate::suggested_for: fn(&Estimate, &Inputs) -> Distribution;
        Estimate::flag_list: fn(&Estimate) -> String;
    }
    implemented! {
        Flag: [Clone + Copy + Debug + PartialEq + Eq + Send + Sync];
        Estimate: [Clone + Debug + Default + PartialEq + Send + Sync];
    }
}

mod listing {
    use super::*;
    use lotwise::catalogue::listing::{Listing, PAGE_ROWS, Query, Totals};

    built! {
        Query { search: String, sort: Option<usize>, is_descending: bool }
        Totals { items: usize, planned: usize, cost: f64, spending: f64, stock_value: f64, classes: [usize; 3] }
    }
    readable! { Listing { totals: Totals } }
    typed! {
        PAGE_ROWS: usize;
        Listing::new: fn(&Catalogue, &[Line], &Query) -> Listing;
        Listing::page: fn(&Listing, &Catalogue, &[Line], usize) -> Vec<(usize, Vec<Cell>)>;
    }
    implemented! {
        Query, Totals: [Clone + Debug + Default + PartialEq + Send + Sync + DeserializeOwned + Serialize];
        Listing: [Clone + Debug + Default + PartialEq + Send + Sync];
    }
}

mod plan {
    use super::*;
    use lotwise::catalogue::plan::{Basis, Line, PLAN_HEADINGS};

    built! {
        Basis { scenario: Scenario, marks: Marks, uses_suggested: bool }
        Line { per_year: Option<f64>, sd_per_week: Option<f64>, unit_cost: f64, solution: Option<Solution>,
            class: &'static str, note: String }
    }
    typed! {
        Line::spending: fn(&Line) -> f64;
        PLAN_HEADINGS: [&str; 16];
    }
    implemented! { Basis, Line: [Clone + Debug + PartialEq + Send + Sync]; }
}

mod sample {
    use super::*;
    use lotwise::catalogue::sample::{TEMPLATE, synthetic_sample};

    typed! {
        TEMPLATE: &str;
        synthetic_sample: fn() -> String;
    }
}
