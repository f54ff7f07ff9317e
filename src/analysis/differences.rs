//! Why a simulated figure departs from the formula's. A cause is named only if it applies, and pushes the way that the
//! figure went.

use crate::model::digits::{figure, percent};
use crate::model::{CreditFormula, DAYS_PER_YEAR, Distribution, Family, Scenario, Solution, mean_order};
use crate::simulate::{Estimate, Process, Tally};

/// A gap smaller than this share is not worth a reader's time, however sure it is.
const NOTICEABLE: f64 = 0.005;
/// A burst of demand matters from this many standard deviations of demand in a lead time.
const LARGE_BURST: f64 = 0.5;
const MOST_CAUSES: usize = 3;
const CHANCE: &str = "Probably chance: about one figure in twenty falls outside its 95% interval.";
const NEVER_REORDERED: &str = "Lost sales are never reordered, while the formula orders for all demand.";

/// A simulation of `solution`, and what it counted.
pub(super) struct Run<'a> {
    pub scenario: &'a Scenario,
    pub solution: &'a Solution,
    pub total: Tally,
    pub process: Process,
}

impl Run<'_> {
    /// None if the figure at `key` agrees with the formula.
    pub fn explain(&self, key: &str, simulated: Estimate, formula: f64) -> Option<String> {
        let (interval, is_higher) = (simulated.interval?, simulated.mean > formula);
        let size = if key.starts_with("service.") { 1.0 - formula } else { formula.abs() };
        let gap = (simulated.mean - formula).abs();
        if (interval.low..=interval.high).contains(&formula) || gap <= NOTICEABLE * size || gap < 1e-6 {
            return None;
        }
        let causes = match key.trim_start_matches("cost.").trim_start_matches("terms.") {
            "total" => vec!["It is the sum of the gaps in the terms.".to_owned()],
            "shortage" => self.of_shortage(is_higher, false),
            "service.fill_rate" => self.of_shortage(!is_higher, false),
            "service.cycle_service" => self.of_shortage(!is_higher, true),
            "interest_paid" | "interest_earned" => vec![self.of_interest().to_owned()],
            "cycle_stock" | "safety_stock" => vec![self.of_split().to_owned()],
            "stock.on_hand" => self.of_stock(is_higher),
            "holding" => vec![
                "The formula spaces equal shipments evenly. Here a finished lot waits for its order, and production \
                 can fall behind."
                    .to_owned(),
            ],
            "ordering" | "crashing" | "setup" | "orders.per_year" => self.of_orders(is_higher),
            "credit" => applying(&[(!is_higher && self.loses_sales(), NEVER_REORDERED)]),
            _ => Vec::new(),
        };
        Some(if causes.is_empty() { CHANCE.to_owned() } else { causes[..causes.len().min(MOST_CAUSES)].join(" ") })
    }

    /// Whether the formula counts a shelf exactly, rather than being the paper's.
    fn is_exact(&self) -> bool {
        self.scenario.shelf().and(self.scenario.family()).is_some()
    }

    fn loses_sales(&self) -> bool {
        self.total.lost > NOTICEABLE / 2.0 * self.total.demanded
    }

    /// The simulated variance of demand over the scenario's.
    fn variance_ratio(&self) -> f64 {
        match self.process {
            Process::Poisson => self.scenario.demand.per_year / DAYS_PER_YEAR / self.scenario.variance_per_day(),
            _ => 1.0,
        }
    }

    /// Whether sales come in other sizes than the formula takes them to.
    fn has_other_shape(&self) -> bool {
        match self.scenario.family() {
            Some(Family::Counts) => self.process == Process::Smooth && !self.process.is_counted_in(self.scenario),
            _ => self.process != Process::Smooth,
        }
    }

    fn of_shortage(&self, is_worse: bool, by_cycle: bool) -> Vec<String> {
        let (scenario, policy, total) = (self.scenario, &self.solution.policy, &self.total);
        let demand = scenario.demand_over(policy.lead_time_days);
        let is_normal = scenario.family() == Some(Family::Normal) && demand.sd > 0.0;
        let is_bound = !scenario.is_counted() && scenario.demand.distribution == Distribution::DistributionFree;
        // Skew moves weight from just above the mean to the far tail.
        let is_in_tail = policy.safety_factor > if by_cycle { 1.0 } else { 0.0 };
        let overshoot = total.overshoot / total.orders.max(1.0);
        let overshoots = format!(
            "Demand overshoots the reorder point by {} units on average before an order goes out{}.",
            figure(overshoot, 2),
            if is_bound { ", which the distribution-free bound leaves out" } else { "" }
        );
        let is_flow = !self.is_exact() && self.process == Process::Smooth && demand.sd > 0.0;
        let burst = scenario.variance_per_day() * DAYS_PER_YEAR / scenario.demand.per_year;
        let has_bursts = burst > LARGE_BURST * demand.sd;
        let bursts = format!(
            "Demand this uneven comes in bursts of about {} units, which run far past the reorder point. The {} leaves \
             that out.",
            figure(burst, 2),
            if is_bound { "distribution-free bound" } else { "formula" }
        );
        let waited = format!("{} of shipments waited for production.", percent(total.late_shipments / total.orders));
        let mut causes = if is_worse {
            applying(&[
                (self.variance_ratio() > 1.02, "Poisson demand varies more than this scenario’s."),
                (!self.is_exact() && overshoot > 0.01 * demand.sd, &overshoots),
                (is_flow && has_bursts, &bursts),
                (
                    is_normal && is_in_tail,
                    "Demand that is never negative has a longer upper tail than the normal curve.",
                ),
                (total.late_shipments > 0.01 * total.orders, &waited),
                (
                    is_flow && !has_bursts,
                    "Orders tend to go out in the middle of a busy spell, which the formula ignores.",
                ),
            ])
        } else {
            applying(&[
                (self.variance_ratio() < 0.98, "Poisson demand varies less than this scenario’s."),
                (is_bound, "The formula gives the worst case, and the simulated demand is milder."),
                (self.loses_sales(), "A lost sale takes nothing from the next delivery, so more stock is left."),
                (is_normal && !is_in_tail, "Demand that is never negative is below its mean more often than not."),
                (
                    !self.is_exact() && demand.mean + 2.0 * demand.sd > policy.order_quantity,
                    "Several orders are often on their way at once, and the formula counts a shortage against each.",
                ),
            ])
        };
        causes.extend(self.either_way());
        causes
    }

    /// Where the simulated world is not quite the formula's.
    fn either_way(&self) -> Vec<String> {
        applying(&[
            (
                self.scenario.lead_time.sd_days > 0.0,
                "The formula folds a varying lead time into the spread of demand. Here each order takes its own time, \
                 and can overtake another.",
            ),
            (self.has_other_shape(), "Simulated sales come in other sizes than the formula assumes."),
        ])
    }

    fn of_orders(&self, is_higher: bool) -> Vec<String> {
        let has_shelf = self.scenario.shelf().is_some();
        applying(&[
            (!is_higher && self.loses_sales(), NEVER_REORDERED),
            (
                !is_higher && has_shelf && !self.is_exact(),
                "Lots ordered together travel as one order, while the distribution-free formula pays for each.",
            ),
            (
                self.is_exact() && (self.has_other_shape() || (self.variance_ratio() - 1.0).abs() > 0.02),
                "Simulated sales come in other sizes than the formula assumes, so orders hold other numbers of lots.",
            ),
        ])
    }

    fn of_interest(&self) -> &'static str {
        let outlasts = mean_order(self.scenario, &self.solution.policy) < self.scenario.credit_period_sales();
        if outlasts && self.scenario.credit.formula == CreditFormula::Published {
            "The published formula counts interest on stock already sold when the credit outlasts the cycle."
        } else {
            "The formula sells every lot at an even pace. Real lots sell fast or slowly, and interest is not linear in \
             that pace."
        }
    }

    fn of_split(&self) -> &'static str {
        if self.is_exact() {
            "The same stock is split in two ways. Cycle stock is half an order in the formula, and what is left of the \
             newest order in the simulation. Compare the mean stock on hand."
        } else {
            "The formula’s average stock is approximate. It lets backorders count as negative stock and orders exactly \
             at the reorder point; the simulation counts the shelf, and calls what is left from earlier lots safety \
             stock."
        }
    }

    fn of_stock(&self, is_higher: bool) -> Vec<String> {
        if !self.is_exact() {
            return vec![self.of_split().to_owned()];
        }
        let mut causes = applying(&[
            (
                is_higher && self.loses_sales(),
                "A lost sale takes nothing from the next delivery, so more stock is left.",
            ),
            (!is_higher && self.total.late_shipments > 0.0, "Some shipments waited for production."),
        ]);
        causes.extend(self.either_way());
        causes
    }
}

fn applying(causes: &[(bool, &str)]) -> Vec<String> {
    causes.iter().filter(|(applies, _)| *applies).map(|(_, cause)| (*cause).to_owned()).collect()
}
