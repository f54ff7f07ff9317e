//! Deciding together or apart, and knowing the distribution or not.

use crate::model::{Assessment, Distribution, Problems, Proposal, Scenario, Solution, mean_order, price};
use crate::solve::{assess, best_shipments, evaluate, optimum, solve};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Comparison {
    #[serde(flatten)]
    pub coordination: Coordination,
    /// The expected value of additional information, money a year: see [`Information::evai`].
    pub evai: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Coordination {
    /// The joint optimum.
    pub integrated: Solution,
    /// The retailer minimises its own cost, and the manufacturer then picks its shipments.
    pub independent: Solution,
    /// Money a year that deciding together saves.
    pub saving: f64,
    pub allocation: Allocation,
}

/// A fair split of the joint optimum, in money a year.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Allocation {
    pub retailer: f64,
    pub manufacturer: f64,
    /// What the manufacturer pays the retailer to bring the split about; negative if it goes the other way.
    pub payment: f64,
    /// Says so when the saving had to be split equally.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<&'static str>,
}

/// A [`Comparison`] with both policies [assessed](assess). It is the same as JSON, but for what that adds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AssessedComparison {
    pub integrated: Assessment,
    pub independent: Assessment,
    pub saving: f64,
    pub allocation: Allocation,
    pub evai: f64,
}

impl Comparison {
    pub fn assess(self, scenario: &Scenario) -> AssessedComparison {
        let Coordination { integrated, independent, saving, allocation } = self.coordination;
        let [integrated, independent] = [integrated, independent].map(|solution| assess(scenario, solution));
        AssessedComparison { integrated, independent, saving, allocation, evai: self.evai }
    }
}

pub fn compare(scenario: &Scenario) -> Result<Comparison, Problems> {
    Ok(Comparison { coordination: coordination(scenario)?, evai: information(scenario)?.evai() })
}

pub fn coordination(scenario: &Scenario) -> Result<Coordination, Problems> {
    let integrated = solve(scenario)?;
    let independent = if scenario.manufacturer.is_some() { independent(scenario)? } else { integrated.clone() };
    let (apart, joint) = (independent.cost, integrated.cost);
    let saving = (apart.total - joint.total).max(0.0);
    let (retailer, note) = if scenario.manufacturer.is_none() {
        (joint.total, None)
    } else if apart.retailer > 0.0 && apart.manufacturer > 0.0 {
        (joint.total * apart.retailer / apart.total, None)
    } else {
        let note =
            "One party’s cost apart is not positive, so shares of cost mean nothing. The saving is split equally.";
        (apart.retailer - saving / 2.0, Some(note))
    };
    let allocation =
        Allocation { retailer, manufacturer: joint.total - retailer, payment: joint.retailer - retailer, note };
    Ok(Coordination { integrated, independent, saving, allocation })
}

fn independent(scenario: &Scenario) -> Result<Solution, Problems> {
    let alone = scenario.edit(|inputs| (inputs.manufacturer, inputs.limits.shipments) = (None, None))?;
    let policy = optimum(&alone)?.policy;
    let shipments = Some(best_shipments(scenario, mean_order(scenario, &policy)));
    evaluate(scenario, &Proposal { shipments, ..policy.proposal() })
}

/// The normal and the distribution-free policy, each priced under both assumptions. Counted demand takes the place
/// of normal.
#[derive(Clone, Debug, PartialEq)]
pub struct Information {
    pub normal: Solution,
    pub normal_at_worst: Solution,
    pub cautious: Solution,
    pub cautious_if_normal: Solution,
}

impl Information {
    /// What the distribution-free policy saves a year over the normal one, if the worst happens.
    pub fn protection(&self) -> f64 {
        (self.normal_at_worst.cost.total - self.cautious.cost.total).max(0.0)
    }

    /// What it is worth a year to learn that demand is normal, rather than guard against the worst.
    pub fn evai(&self) -> f64 {
        (self.cautious_if_normal.cost.total - self.normal.cost.total).max(0.0)
    }
}

pub fn information(scenario: &Scenario) -> Result<Information, Problems> {
    let (known, unknown) = (scenario.assuming(Distribution::Normal), scenario.at_worst());
    let (normal, cautious) = (optimum(&known)?, optimum(&unknown)?);
    Ok(Information {
        normal_at_worst: price(&unknown, normal.policy)?,
        cautious_if_normal: price(&known, cautious.policy)?,
        normal,
        cautious,
    })
}
