//! A scenario that has been checked.

use super::{
    Breakpoint, DAYS_PER_WEEK, DAYS_PER_YEAR, Demand, Distribution, Family, Field, Inputs, LeadTimeDemand, Policy,
    Problems, Shelf, WEEKS_PER_YEAR, check, lead_time,
};
use std::ops::Deref;

/// [`Inputs`] and perhaps a [`Shelf`], which passed every check. Read the inputs through the scenario; change them with
/// [`Scenario::edit`], which keeps the shelf.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    inputs: Inputs,
    shelf: Option<Shelf>,
    /// Whether counted demand is nevertheless priced at its worst, as only a comparison asks.
    is_at_worst: bool,
    breakpoints: Vec<Breakpoint>,
}

impl Scenario {
    pub fn new(inputs: Inputs) -> Result<Self, Problems> {
        Self::on_shelf(inputs, None)
    }

    pub fn on_shelf(inputs: Inputs, shelf: Option<Shelf>) -> Result<Self, Problems> {
        Self::after(Problems::default(), inputs, shelf)
    }

    /// Checks inputs that may already have `problems` from being read, so that all are reported together.
    pub(crate) fn after(mut problems: Problems, inputs: Inputs, shelf: Option<Shelf>) -> Result<Self, Problems> {
        check::check(&inputs, shelf, &mut problems);
        problems.into_result()?;
        Ok(Self { breakpoints: inputs.lead_time.breakpoints(), inputs, shelf, is_at_worst: false })
    }

    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    pub fn shelf(&self) -> Option<Shelf> {
        self.shelf
    }

    /// A copy with another shelf or none, checked again.
    pub fn with_shelf(&self, shelf: Option<Shelf>) -> Result<Self, Problems> {
        Self::on_shelf(self.inputs.clone(), shelf)
    }

    /// [`Self::with_shelf`] in place. A shelf that is refused leaves the scenario as it was.
    pub fn set_shelf(&mut self, shelf: Option<Shelf>) -> Result<(), Problems> {
        let mut problems = Problems::default();
        check::check_shelf(shelf, &mut problems);
        check::check_together(&self.inputs, shelf, &mut problems);
        problems.into_result().map(|()| self.shelf = shelf)
    }

    /// [`Self::assuming`] in place.
    pub fn set_distribution(&mut self, distribution: Distribution) {
        self.inputs.demand.distribution = distribution;
    }

    /// A changed copy, checked again.
    pub fn edit(&self, change: impl FnOnce(&mut Inputs)) -> Result<Self, Problems> {
        let mut inputs = self.inputs.clone();
        change(&mut inputs);
        Self::on_shelf(inputs, self.shelf)
    }

    /// A copy with one value changed. A value of the shelf's adds a shelf if there is none.
    pub fn with(&self, field: Field, value: f64) -> Result<Self, Problems> {
        let mut changed = self.clone();
        changed.set([(field, value)]).map(|()| changed)
    }

    /// [`Self::edit`] in place, checking only what these values bear on. A scenario that is refused must not be used
    /// until the same fields have been set again.
    pub(crate) fn set(&mut self, values: impl IntoIterator<Item = (Field, f64)>) -> Result<(), Problems> {
        let (mut are_in_range, mut moves_breakpoints, mut problems) = (true, false, Problems::default());
        for (field, value) in values {
            if field.is_shelf() {
                self.shelf.get_or_insert_default().set(field, value);
            } else {
                field.set(&mut self.inputs, value);
            }
            are_in_range &= field.parameter.range.allows(value);
            moves_breakpoints |= field.parameter.is_component();
        }
        if are_in_range {
            check::check_together(&self.inputs, self.shelf, &mut problems);
        } else {
            check::check(&self.inputs, self.shelf, &mut problems);
        }
        problems.into_result()?;
        if moves_breakpoints {
            self.breakpoints = self.inputs.lead_time.breakpoints();
        }
        Ok(())
    }

    /// What to [set](Self::set) so that `field` alone moves to `value`. A stage of the lead time that cannot be shortened
    /// has one duration, though two fields hold it; left behind, the shortest would make any longer time free to cut.
    pub(crate) fn moving(&self, field: Field, value: f64) -> impl Iterator<Item = (Field, f64)> + use<> {
        let shortest = self.is_rigid(field).then(|| Field::find(&field.path().replace("normal", "minimum"))).flatten();
        [field].into_iter().chain(shortest).map(move |field| (field, value))
    }

    /// [`Self::with`], [moving](Self::moving) the field.
    pub(crate) fn moved(&self, field: Field, value: f64) -> Result<Self, Problems> {
        let mut changed = self.clone();
        changed.set(self.moving(field, value)).map(|()| changed)
    }

    /// Whether `field` is the duration of a stage that cannot be shortened.
    pub(crate) fn is_rigid(&self, field: Field) -> bool {
        let part = self.lead_time.components.get(field.component);
        field.parameter.path == "lead_time.components.#.normal_days"
            && part.is_some_and(|part| part.minimum_days == part.normal_days && part.crash_cost_per_day == 0.0)
    }

    /// Every field that can be set, including the shelf's whether or not there is one yet.
    pub fn fields(&self) -> impl Iterator<Item = Field> + '_ {
        Field::all(self).chain(Shelf::fields())
    }

    /// Whether `field` is one of [`Self::fields`].
    pub fn offers(&self, field: Field) -> bool {
        field.is_shelf() || field.applies(self)
    }

    /// [`Field::given`], for the shelf's fields too.
    pub fn given(&self, field: Field) -> Option<f64> {
        field.given(self).or_else(|| self.shelf?.given(field))
    }

    /// [`Field::value`], for the shelf's fields too.
    pub fn value(&self, field: Field) -> Option<f64> {
        field.value(self).or_else(|| self.shelf?.given(field))
    }

    /// The same scenario under another distribution, which no check depends on. Counted demand stays counted.
    pub fn assuming(&self, distribution: Distribution) -> Self {
        let mut scenario = self.clone();
        scenario.set_distribution(distribution);
        scenario
    }

    /// The same scenario with distribution-free demand, even if it is counted.
    pub(crate) fn at_worst(&self) -> Self {
        Self { is_at_worst: true, ..self.assuming(Distribution::DistributionFree) }
    }

    /// Whether stock is taken to be watched all the time: there is no shelf, or it is checked after every sale.
    pub fn is_watched(&self) -> bool {
        self.shelf.is_none_or(|shelf| shelf.review_days == 0.0)
    }

    /// Whether demand comes in whole units, in place of its distribution.
    pub fn is_counted(&self) -> bool {
        self.shelf.is_some_and(|shelf| shelf.counts)
    }

    /// The name of the demand model in force.
    pub fn demand_label(&self) -> &'static str {
        if self.is_counted() { "Counted" } else { self.demand.distribution.label() }
    }

    /// The demand model for exact figures; none if it is distribution-free.
    pub(crate) fn family(&self) -> Option<Family> {
        match self.demand.distribution {
            _ if self.is_counted() && !self.is_at_worst => Some(Family::Counts),
            Distribution::Normal => Some(Family::Normal),
            Distribution::Gamma => Some(Family::Gamma),
            Distribution::DistributionFree => None,
        }
    }

    /// `v`. Counts vary at least as much as their mean.
    pub(crate) fn variance_per_day(&self) -> f64 {
        let given = self.demand.sd_per_week.powi(2) / DAYS_PER_WEEK;
        if self.is_counted() { given.max(self.demand.per_year / DAYS_PER_YEAR) } else { given }
    }

    /// What `Q` must be a multiple of, if anything.
    pub(crate) fn lot_step(&self) -> Option<f64> {
        self.limits.step_if(self.is_counted())
    }

    /// The most that `r + Q` may be: the mean demand over a lead time of `days` and the shelf life, if there is one.
    pub fn most_position(&self, days: f64) -> Option<f64> {
        Some(self.demand.per_year / DAYS_PER_YEAR * (days + self.shelf?.life_days?))
    }

    /// Whether `policy` keeps within the shelf life.
    pub(crate) fn sells_in_time(&self, policy: &Policy) -> bool {
        let top = policy.reorder_point + policy.order_quantity;
        self.most_position(policy.lead_time_days).is_none_or(|most| top <= most * (1.0 + 1e-9) + 1e-9)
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
        self.demand_as(self.demand.distribution, days)
    }

    pub(super) fn demand_as(&self, distribution: Distribution, days: f64) -> LeadTimeDemand {
        let mut demand = Demand { distribution, ..self.demand };
        if self.is_counted() {
            demand.sd_per_week = demand.sd_per_week.max((demand.per_year / WEEKS_PER_YEAR).sqrt());
        }
        LeadTimeDemand::of(&self.inputs, demand, days)
    }
}

impl Deref for Scenario {
    type Target = Inputs;

    fn deref(&self) -> &Inputs {
        &self.inputs
    }
}
