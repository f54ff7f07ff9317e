//! `lotwise::analysis` as released.

use lotwise::analysis::compare::Coordination;
use lotwise::analysis::sweep::{Point, Sweep, Switch};
use lotwise::analysis::{round_up, spaced};
use lotwise::format::table::sheet::Sheet;
use lotwise::model::{
    Backorders, CreditFormula, Distribution, Field, Policy, Problem, Problems, Proposal, Scenario, Solution,
};
use lotwise::simulate::{History, Interval, Moment, Settings};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

typed! { round_up: fn(f64) -> f64; }
fn calls_spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> {
    spaced(from, to, count)
}

mod batch {
    use super::*;
    use lotwise::analysis::batch::{BATCH_COLUMNS, MOST_BATCH_ROWS, solve_batch};

    typed! {
        MOST_BATCH_ROWS: usize;
        BATCH_COLUMNS: [&str; 6];
        solve_batch: fn(&Scenario, &[(String, Vec<f64>)]) -> Result<[Vec<f64>; 6], Problems>;
    }
}

mod choices {
    use super::*;
    use lotwise::analysis::choices::{
        LeadTimeAdvice, MOST_SHORTENINGS, Shortening, by_service, by_shipments, lead_time_advice, with_lead_time,
    };

    built! {
        Shortening { component: usize, from_days: f64, to_days: f64, days_taken: f64, saving: Option<f64> }
        LeadTimeAdvice { steps: Vec<Shortening>, saving: Option<f64> }
    }
    typed! {
        by_shipments: fn(&Scenario, u32) -> Vec<Solution>;
        with_lead_time: fn(&Scenario, f64) -> Result<Solution, Problems>;
        MOST_SHORTENINGS: usize;
        lead_time_advice: fn(&Scenario, &Solution) -> LeadTimeAdvice;
        by_service: fn(&Scenario, Field, f64) -> Vec<(f64, Option<Solution>)>;
    }
    implemented! { Shortening, LeadTimeAdvice: [Clone + Debug + PartialEq + Send + Sync]; }
}

mod compare {
    use super::*;
    use lotwise::analysis::compare::{
        Allocation, Comparison, Coordination, Information, compare, coordination, information,
    };

    built! {
        Comparison { coordination: Coordination, evai: f64 }
        Coordination { integrated: Solution, independent: Solution, saving: f64, allocation: Allocation }
        Allocation { retailer: f64, manufacturer: f64, payment: f64, note: Option<&'static str> }
        Information { normal: Solution, normal_at_worst: Solution, cautious: Solution, cautious_if_normal: Solution }
    }
    typed! {
        compare: fn(&Scenario) -> Result<Comparison, Problems>;
        coordination: fn(&Scenario) -> Result<Coordination, Problems>;
        Information::protection: fn(&Information) -> f64;
        Information::evai: fn(&Information) -> f64;
        information: fn(&Scenario) -> Result<Information, Problems>;
    }
    implemented! {
        Comparison, Coordination, Allocation: [Clone + Debug + PartialEq + Send + Sync + Serialize];
        Information: [Clone + Debug + PartialEq + Send + Sync];
    }
}

mod cost_map {
    use super::*;
    use lotwise::analysis::cost_map::{CostMap, cost_map};

    built! { CostMap { quantities: Vec<f64>, reorder_points: Vec<f64>, costs: Vec<Vec<f64>> } }
    typed! {
        CostMap::lowest: fn(&CostMap) -> (f64, usize, usize);
        CostMap::levels: fn(&CostMap) -> Vec<f64>;
        CostMap::contour: fn(&CostMap, f64) -> Vec<(f64, f64)>;
        cost_map: fn(&Scenario, &Policy, &Policy) -> Option<CostMap>;
    }
    implemented! { CostMap: [Clone + Debug + PartialEq + Send + Sync]; }
}

mod curves {
    use super::*;
    use lotwise::analysis::curves::{CHART_STEPS, Curve, curves, distributions};

    built! {
        Curve { distribution: Distribution, formula: Option<CreditFormula>, is_current: bool, points: Vec<Point>,
            switches: Vec<Switch> }
    }
    typed! {
        CHART_STEPS: usize;
        Curve::strokes: fn(&Curve, &dyn Fn(&Solution) -> Option<f64>) -> Vec<Vec<(f64, f64)>>;
        Curve::gaps: fn(&Curve) -> Vec<(f64, f64, &Problem)>;
        Curve::outlasting: fn(&Curve, &Scenario) -> Vec<(f64, f64)>;
        distributions: fn(&Scenario) -> &'static [Distribution];
        curves: fn(&Scenario, &Sweep, bool) -> Vec<Curve>;
    }
    implemented! { Curve: [Clone + Debug + PartialEq + Send + Sync]; }
}

mod cycle {
    use super::*;
    use lotwise::analysis::cycle::{Corner, MOST_SHIPMENTS_DRAWN, stock_cycle};

    built! { Corner { day: f64, retailer: f64, manufacturer: f64 } }
    typed! {
        MOST_SHIPMENTS_DRAWN: u32;
        stock_cycle: fn(&Scenario, &Solution) -> Vec<Corner>;
    }
    implemented! { Corner: [Clone + Copy + Debug + PartialEq + Send + Sync]; }
}

mod experiment {
    use super::*;
    use lotwise::analysis::experiment::{Caution, Experiment, Figure, Report, Trial, replay, simulate};

    built! {
        Figure { key: String, label: String, simulated: f64, interval: Option<Interval>, formula: Option<f64>,
            difference: Option<String> }
        Trial { policy: Policy, figures: Vec<Figure> }
        Caution { normal: Trial, distribution_free: Trial }
        Report { years: f64, policy: Policy, figures: Vec<Figure>, yearly_costs: Vec<f64>, stock_path: Vec<Moment>,
            caution: Option<Caution>, notes: Vec<String> }
    }
    matched! {
        Experiment { Simulate { scenario: String, policy: Policy, settings: Settings }, Replay { scenario: String,
            history: History } }
    }
    typed! {
        Figure::cells: fn(&Figure, &str) -> [String; 3];
        Trial::figure: for<'s> fn(&'s Trial, &str) -> Option<&'s Figure>;
        Report::differences: fn(&Report) -> Vec<(String, &str)>;
        Experiment::run: fn(&Experiment, &mut dyn FnMut(f64)) -> Result<Report, Problems>;
        simulate: fn(&Scenario, Option<&Proposal>, &Settings, &mut dyn FnMut(f64)) -> Result<Report, Problems>;
        replay: fn(&Scenario, &History) -> Result<Report, Problems>;
    }
    implemented! {
        Figure, Trial, Caution, Report,
            Experiment: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize];
    }
}

mod histogram {
    use super::*;
    use lotwise::analysis::histogram::histogram;

    typed! { histogram: fn(&[f64]) -> Vec<(f64, f64)>; }
}

mod paper_check {
    use super::*;
    use lotwise::analysis::paper_check::{Figure, Row, TABLES, Table, check_table};

    built! {
        Figure { heading: &'static str, printed: f64, computed: f64, decimals: usize }
        Row { label: String, scenario: Scenario, figures: Vec<Figure> }
        Table { rows: Vec<Row>, remarks: &'static [&'static str] }
    }
    typed! {
        TABLES: [(u8, &str); 8];
        Figure::agrees: fn(&Figure) -> bool;
        check_table: fn(u8) -> Result<Table, Problems>;
    }
    implemented! {
        Figure: [Clone + Copy + Debug + PartialEq + Send + Sync];
        Row, Table: [Clone + Debug + PartialEq + Send + Sync];
    }
}

mod paper_sweeps {
    use super::*;
    use lotwise::analysis::paper_sweeps::{PAPER_SWEEPS, PaperSweep};

    readable! { PaperSweep { key: &'static str, label: &'static str, path: &'static str, from: f64, to: f64 } }
    typed! {
        PaperSweep::suits: fn(&PaperSweep, &Scenario) -> bool;
        PaperSweep::rows: fn(&PaperSweep, &Scenario) -> Vec<(f64, Result<Solution, Problems>)>;
        PAPER_SWEEPS: [PaperSweep; 4];
    }
    implemented! { PaperSweep: [Send + Sync]; }
}

mod sweep {
    use super::*;
    use lotwise::analysis::sweep::{DEFAULT_STEPS, MOST_STEPS, Point, Sweep, Switch, default_range, sweep_sheet};

    built! {
        Sweep { field: Field, values: Vec<f64> }
        Point { value: f64, result: Option<Solution>, problems: Problems }
        Switch { after_point: usize, before: (f64, Solution), after: (f64, Solution) }
    }
    typed! {
        DEFAULT_STEPS: usize;
        MOST_STEPS: usize;
        Sweep::new: fn(&Scenario, &str, f64, f64, usize, bool) -> Result<Sweep, Problems>;
        Sweep::run: fn(&Sweep, &Scenario) -> Vec<Point>;
        Sweep::run_with: fn(&Sweep, &Scenario, fn(&Scenario) -> Result<Solution, Problems>) -> Vec<Point>;
        Sweep::switches: fn(&Sweep, &Scenario, &[Point]) -> Vec<Switch>;
        Switch::value: fn(&Switch) -> f64;
        Switch::describe: fn(&Switch) -> String;
        default_range: fn(&Scenario, Field) -> (f64, f64);
        sweep_sheet: fn(Field, &[Point]) -> Sheet;
    }
    implemented! {
        Sweep, Switch: [Clone + Debug + PartialEq + Send + Sync];
        Point: [Clone + Debug + PartialEq + Send + Sync + Serialize];
    }
}

mod tornado {
    use super::*;
    use lotwise::analysis::tornado::{Effect, Outcome, tornado};

    built! {
        Outcome { change: f64, regret: Option<f64> }
        Effect { field: Field, outcomes: [Option<Outcome>; 2] }
    }
    typed! {
        Effect::swing: fn(&Effect) -> f64;
        tornado: fn(&Scenario, &Solution, f64) -> Result<Vec<Effect>, Problems>;
    }
    implemented! {
        Outcome: [Clone + Copy + Debug + PartialEq + Send + Sync];
        Effect: [Clone + Debug + PartialEq + Send + Sync];
    }
}

mod variants {
    use super::*;
    use lotwise::analysis::variants::{
        AS_IT_IS, LawOutcome, NO_CREDIT_NO_LOST_SALES, SPECIAL_CASES, SpecialCase, lead_time_grid, under_law,
    };

    built! { LawOutcome { law: Backorders, best: Result<Solution, Problems>, waiting: Vec<Option<f64>> } }
    readable! { SpecialCase { label: &'static str, source: Option<&'static str> } }
    typed! {
        SpecialCase::scenario: fn(&SpecialCase, &Scenario) -> Result<Scenario, Problems>;
        SpecialCase::outcome: fn(&SpecialCase, &Scenario) -> Result<Coordination, Problems>;
        AS_IT_IS: SpecialCase;
        NO_CREDIT_NO_LOST_SALES: SpecialCase;
        SPECIAL_CASES: [SpecialCase; 5];
        lead_time_grid: fn(&Scenario) -> Vec<f64>;
        under_law: fn(&Scenario, Backorders) -> LawOutcome;
    }
    implemented! { SpecialCase, LawOutcome: [Send + Sync]; }
}
