//! Which inputs matter most.

use crate::model::{Field, Limit, Problems, Proposal, Range, Scenario, Solution, price};
use crate::solve::optimum;

/// What follows if one input is off in one direction, in money a year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outcome {
    /// The change in the optimal cost.
    pub change: f64,
    /// The extra cost of keeping today's policy; none if that would break a limit.
    pub regret: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Effect {
    pub field: Field,
    /// With the input lower, then higher; none where that is not a valid scenario.
    pub outcomes: [Option<Outcome>; 2],
}

impl Effect {
    pub fn swing(&self) -> f64 {
        self.outcomes.iter().flatten().map(|outcome| outcome.change.abs()).fold(0.0, f64::max)
    }
}

/// Only the first few components of a long lead time are tried.
const MOST_COMPONENTS: usize = 10;

/// Every input that is not 0, moved down and up by the share `change`, with the largest effect first.
pub fn tornado(scenario: &Scenario, today: &Solution, change: f64) -> Result<Vec<Effect>, Problems> {
    if !(change > 0.0 && change < 1.0) {
        return Err(Problems::one("tornado.change", "Enter a share above 0 and below 100%."));
    }
    let mut effects: Vec<Effect> = Vec::new();
    for field in
        scenario.fields().filter(|field| field.parameter.range != Range::Count && field.component < MOST_COMPONENTS)
    {
        let Some(value) = scenario.given(field).filter(|&value| value > 0.0) else { continue };
        let outcomes =
            [1.0 - change, 1.0 + change].map(|factor| outcome(&scenario.moved(field, value * factor).ok()?, today));
        let effect = Effect { field, outcomes };
        effects.insert(effects.partition_point(|other| other.swing() >= effect.swing()), effect);
    }
    Ok(effects)
}

fn outcome(changed: &Scenario, today: &Solution) -> Option<Outcome> {
    let best = optimum(changed).ok()?.cost.total;
    let days = today.policy.lead_time_days.max(changed.lead_time.minimum_days()).min(changed.lead_time.normal_days());
    let kept = Proposal { lead_time_days: Some(days), ..today.policy.proposal() }
        .check(changed)
        .and_then(|policy| price(changed, policy));
    let is_allowed = |kept: &Solution| {
        changed.sells_in_time(&kept.policy)
            && !Limit::ALL.iter().any(|limit| limit.is_broken(&changed.limits, &kept.policy, &kept.service))
    };
    // Below the mean the formula understates holding cost, and could make a policy look better than the optimum.
    let regret = kept.ok().filter(is_allowed).map(|kept| (kept.cost.total - best).max(0.0));
    Some(Outcome { change: best - today.cost.total, regret })
}
