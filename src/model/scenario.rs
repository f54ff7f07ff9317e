//! A scenario that has been checked.

use super::{Breakpoint, Distribution, Field, Inputs, LeadTimeDemand, Problems, check, lead_time};
use std::ops::Deref;

/// [`Inputs`] that passed every check. Read them through the scenario; change them with [`Scenario::edit`].
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    inputs: Inputs,
    breakpoints: Vec<Breakpoint>,
}

impl Scenario {
    pub fn new(inputs: Inputs) -> Result<Self, Problems> {
        Self::after(Problems::default(), inputs)
    }

    /// Checks inputs that may already have `problems` from being read, so that all are reported together.
    pub(crate) fn after(mut problems: Problems, inputs: Inputs) -> Result<Self, Problems> {
        check::check(&inputs, &mut problems);
        problems.into_result()?;
        Ok(Self { breakpoints: inputs.lead_time.breakpoints(), inputs })
    }

    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    /// A changed copy, checked again.
    pub fn edit(&self, change: impl FnOnce(&mut Inputs)) -> Result<Self, Problems> {
        let mut inputs = self.inputs.clone();
        change(&mut inputs);
        Self::new(inputs)
    }

    pub fn with(&self, field: Field, value: f64) -> Result<Self, Problems> {
        self.edit(|inputs| field.set(inputs, value))
    }

    /// The same scenario under another demand model, which no check depends on.
    pub fn assuming(&self, distribution: Distribution) -> Self {
        let mut scenario = self.clone();
        scenario.inputs.demand.distribution = distribution;
        scenario
    }

    /// The corners of `C(L)`, longest lead time first. There is always at least one.
    pub fn breakpoints(&self) -> &[Breakpoint] {
        &self.breakpoints
    }

    /// `C(L)`, money an order.
    pub fn crash_cost(&self, days: f64) -> f64 {
        lead_time::crash_cost(&self.breakpoints, days)
    }

    pub fn demand_over(&self, days: f64) -> LeadTimeDemand {
        LeadTimeDemand::new(&self.inputs, days)
    }
}

impl Deref for Scenario {
    type Target = Inputs;

    fn deref(&self) -> &Inputs {
        &self.inputs
    }
}
