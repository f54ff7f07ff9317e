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
        let mut changed = self.clone();
        changed.set([(field, value)]).map(|()| changed)
    }

    /// [`Self::edit`] in place, checking only what these values bear on. A scenario that is refused must not be used
    /// until the same fields have been set again.
    pub(crate) fn set(&mut self, values: impl IntoIterator<Item = (Field, f64)>) -> Result<(), Problems> {
        let (mut are_in_range, mut moves_breakpoints, mut problems) = (true, false, Problems::default());
        for (field, value) in values {
            field.set(&mut self.inputs, value);
            are_in_range &= field.parameter.range.allows(value);
            moves_breakpoints |= field.parameter.is_component();
        }
        if are_in_range {
            check::check_together(&self.inputs, &mut problems);
        } else {
            check::check(&self.inputs, &mut problems);
        }
        problems.into_result()?;
        if moves_breakpoints {
            self.breakpoints = self.inputs.lead_time.breakpoints();
        }
        Ok(())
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
