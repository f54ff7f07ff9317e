//! The public functions of one scenario.

use super::boundary::{Thrown, to_js};
use super::given::{self, Given};
use lotwise::analysis::experiment;
use lotwise::analysis::sweep::{DEFAULT_STEPS, Sweep};
use lotwise::format::policy::proposal_from_tree;
use lotwise::simulate::Settings;
use lotwise::solve::assess;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn solve(scenario: JsValue) -> Result<JsValue, Thrown> {
    let scenario = given::scenario(scenario)?;
    to_js(&assess(&scenario, lotwise::solve(&scenario)?))
}

#[wasm_bindgen]
pub fn evaluate(scenario: JsValue, policy: JsValue) -> Result<JsValue, Thrown> {
    let (scenario, proposal) = (given::scenario(scenario)?, proposal_from_tree(&given::tree("policy", policy)?)?);
    to_js(&assess(&scenario, lotwise::evaluate(&scenario, &proposal)?))
}

#[wasm_bindgen]
pub fn compare(scenario: JsValue) -> Result<JsValue, Thrown> {
    let scenario = given::scenario(scenario)?;
    to_js(&lotwise::compare(&scenario)?.assess(&scenario))
}

#[wasm_bindgen]
pub fn sweep(scenario: JsValue, options: JsValue) -> Result<JsValue, Thrown> {
    let (scenario, mut given) =
        (given::scenario(scenario)?, Given::new(options, &["vary", "from", "to", "steps", "log"])?);
    let (path, log) = (given.text("vary").unwrap_or_default(), given.flag("log"));
    let [from, to] = ["from", "to"].map(|key| given.number(key).unwrap_or(f64::NAN));
    let steps =
        given.number("steps").map_or(DEFAULT_STEPS, |steps| if steps.fract() == 0.0 { steps as usize } else { 0 });
    given.problems.into_result()?;
    to_js(&Sweep::new(&scenario, &path, from, to, steps, log)?.assess(&scenario))
}

#[wasm_bindgen]
pub fn simulate(scenario: JsValue, options: JsValue) -> Result<JsValue, Thrown> {
    let (scenario, mut given) =
        (given::scenario(scenario)?, Given::new(options, &["years", "seed", "process", "policy"])?);
    let settings = Settings::new(given.number("years"), given.number("seed"), given.text("process").as_deref());
    let proposal = given.get("policy").map(proposal_from_tree).transpose();
    given.problems.into_result()?;
    to_js(&experiment::simulate(&scenario, proposal?.as_ref(), &settings?, &mut |_| {})?)
}
