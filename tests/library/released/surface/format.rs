//! `lotwise::format` as released.

use lotwise::format::draft::Draft;
use lotwise::format::table::Choice;
use lotwise::format::tree::Tree;
use lotwise::format::unknown_key;
use lotwise::model::{Inputs, Policy, Problems, Proposal, Scenario};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::borrow::Cow;
use std::fmt::Debug;

typed! { unknown_key: fn(&str, &[&str]) -> String; }

mod draft {
    use super::*;
    use lotwise::format::draft::{
        BACKORDER_MODEL, COMPONENTS, CREDIT_FORMULA, CURRENCY, DISTRIBUTION, Draft, MANUFACTURER, NAME, NOBODY_WAITS,
        ON, Typed, WHOLE_UNITS, component_name, spell,
    };

    built! { Typed { value: f64, reading: Option<String> } }
    typed! {
        BACKORDER_MODEL: &str;
        COMPONENTS: &str;
        CREDIT_FORMULA: &str;
        DISTRIBUTION: &str;
        MANUFACTURER: &str;
        NAME: &str;
        WHOLE_UNITS: &str;
        component_name: fn(usize) -> String;
        CURRENCY: &str;
        ON: &str;
        NOBODY_WAITS: &str;
        Draft::get: for<'s> fn(&'s Draft, &str) -> &'s str;
        Draft::set: fn(&mut Draft, &str, &str);
        Draft::only: fn(&Draft, fn(&str) -> bool) -> Draft;
        Draft::is_scenario_key: fn(&str) -> bool;
        Draft::load: fn(&mut Draft, &Inputs);
        Draft::scenario: fn(&Draft) -> Result<Scenario, Problems>;
        Draft::number: fn(&Draft, &str) -> Result<Option<f64>, String>;
        Draft::typed: fn(&Draft, &str) -> Result<Option<Typed>, String>;
        Draft::components: fn(&Draft) -> usize;
        Draft::component_keys: fn(usize) -> Vec<String>;
        Draft::add_component: fn(&mut Draft);
        Draft::remove_component: fn(&mut Draft, usize);
        spell: fn(f64, bool) -> String;
    }
    implemented! {
        Draft: [Clone + Debug + Default + PartialEq + Eq + Send + Sync];
        Typed: [Clone + Debug + PartialEq + Send + Sync];
    }
    fn calls_draft_iter(it: &Draft) -> impl Iterator<Item = (&str, &str)> {
        Draft::iter(it)
    }
}

mod link {
    use super::*;
    use lotwise::format::link::{LONGEST_LINK, read_link, start, write_link};

    typed! {
        LONGEST_LINK: usize;
        start: fn() -> Draft;
        write_link: fn(&Draft) -> String;
        read_link: fn(&str) -> Result<Draft, Problems>;
    }
}

mod number {
    use super::*;
    use lotwise::format::number::{Decimal, Number, read_number};

    built! { Number { value: f64, is_percent: bool, proves: Option<Decimal>, is_ambiguous: bool } }
    matched! { Decimal { Point, Comma } }
    typed! { read_number: fn(&str, Decimal) -> Option<Number>; }
    implemented! {
        Decimal: [Clone + Copy + Debug + PartialEq + Eq + Send + Sync + Choice];
        Number: [Clone + Copy + Debug + PartialEq + Send + Sync];
    }
}

mod policy {
    use super::*;
    use lotwise::format::policy::{proposal_from_tree, typed_policy};

    typed! {
        proposal_from_tree: fn(&Tree) -> Result<Proposal, Problems>;
        typed_policy: fn(&Draft, &Scenario, &Policy) -> Result<Policy, Problems>;
    }
}

mod presets {
    use super::*;
    use lotwise::format::presets::{PAPER, PRESETS, Preset, SHOP};

    readable! { Preset { label: &'static str } }
    typed! {
        Preset::scenario: fn(&Preset) -> Result<Scenario, Problems>;
        PAPER: Preset;
        SHOP: Preset;
        PRESETS: [Preset; 6];
    }
    implemented! { Preset: [Send + Sync]; }
}

mod scenario {
    use super::*;
    use lotwise::format::scenario::{
        LARGEST_FILE, VERSION, read_scenario, scenario_from_tree, scenario_to_tree, write_scenario,
    };

    typed! {
        VERSION: f64;
        LARGEST_FILE: usize;
        read_scenario: fn(&[u8]) -> Result<Scenario, Problems>;
        scenario_from_tree: fn(Tree) -> Result<Scenario, Problems>;
        scenario_to_tree: fn(&Scenario) -> Tree;
        write_scenario: fn(&Scenario) -> String;
    }
}

mod text {
    use super::*;
    use lotwise::format::text::{decode_unicode, narrow, push_csv_text};

    typed! {
        decode_unicode: fn(&[u8]) -> Option<Cow<'_, str>>;
        push_csv_text: fn(&mut String, &str);
        narrow: fn(&str) -> Cow<'_, str>;
    }
}

mod tree {
    use super::*;
    use lotwise::format::tree::Tree;

    matched! { Tree { Null, Flag(bool), Number(f64), Text(String), List(Vec<Tree>), Object(Vec<(String, Tree)>) } }
    typed! { Tree::kind: fn(&Tree) -> &'static str; }
    implemented! { Tree: [Clone + Debug + PartialEq + Send + Sync + DeserializeOwned + Serialize]; }
}
