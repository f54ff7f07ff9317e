//! What a reader should know about a result.

use super::digits::{figure, money, percent};
use super::{Limits, Policy, Service, as_whole};
use serde::ser::{Serialize, SerializeStruct, Serializer};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Note {
    /// `Q < D·t_c` under the published formula, with the optimum (or the same policy's cost) under the extended one.
    CreditOutlastsCycle {
        extended_cost: Option<f64>,
    },
    /// `Q < D·t_c` under the extended formula, which then departs from the paper.
    ExtendedCredit,
    NoSafetyStock,
    NegativeDemand {
        chance: f64,
    },
    BackorderEarns,
    ReorderBelowMean {
        mean: f64,
    },
    /// Lifting the limit would save this much a year; none if cost would then have no minimum.
    LimitBinds {
        limit: Limit,
        cost_per_year: Option<f64>,
    },
    LimitBroken {
        limit: Limit,
    },
    SearchCutShort,
}

impl Note {
    pub fn code(&self) -> &'static str {
        match self {
            Self::CreditOutlastsCycle { .. } => "credit_outlasts_cycle",
            Self::ExtendedCredit => "extended_credit",
            Self::NoSafetyStock => "no_safety_stock",
            Self::NegativeDemand { .. } => "negative_demand",
            Self::BackorderEarns => "backorder_earns",
            Self::ReorderBelowMean { .. } => "reorder_below_mean",
            Self::LimitBinds { .. } => "limit_binds",
            Self::LimitBroken { .. } => "limit_broken",
            Self::SearchCutShort => "search_cut_short",
        }
    }

    /// A few words, for a cell in a table.
    pub fn brief(&self) -> String {
        match self {
            Self::CreditOutlastsCycle { .. } => "credit outlasts the cycle: try the extended formula",
            Self::ExtendedCredit => "credit outlasts the cycle",
            Self::NoSafetyStock => "no safety stock pays",
            Self::NegativeDemand { .. } => "normal demand often negative: try gamma",
            Self::BackorderEarns => "a backorder earns more than it costs",
            Self::ReorderBelowMean { .. } => "reorder point below mean demand",
            Self::LimitBinds { limit, .. } => return format!("{} binds", limit.label()),
            Self::LimitBroken { limit } => return format!("breaks the {}", limit.label()),
            Self::SearchCutShort => "search cut short",
        }
        .to_owned()
    }

    pub fn message(&self, currency: &str) -> String {
        match *self {
            Self::CreditOutlastsCycle { extended_cost } => {
                let other = extended_cost
                    .map_or("has no minimum here".to_owned(), |cost| format!("gives {} a year", money(cost, currency)));
                format!(
                    "The credit outlasts the order cycle, which the paper rules out: its formula then charges \
                     interest on stock already sold. The extended formula {other}."
                )
            }
            Self::ExtendedCredit => "The credit outlasts the order cycle, so each lot is sold before it is paid for. \
                                     The extended formula allows for that; the paper’s does not, and gives another \
                                     cost."
                .to_owned(),
            Self::NoSafetyStock => {
                "No safety stock pays at this shortage cost, so many cycles end with a shortage, if \
                                    only a small one. If that will not do, raise the shortage cost or set a service \
                                    target."
                    .to_owned()
            }
            Self::NegativeDemand { chance } => format!(
                "Demand varies so much that the normal model makes it negative in {} of lead times. Gamma demand is \
                 never negative and suits this item better.",
                percent(chance)
            ),
            Self::BackorderEarns => "A backorder earns more interest than its shortage cost, so the model rewards \
                                     keeping customers waiting. Check the shortage cost and the credit terms."
                .to_owned(),
            Self::ReorderBelowMean { mean } => format!(
                "The reorder point is below the {} units expected to sell before an order arrives. The formula counts \
                 the shortfall as negative safety stock, and so understates the cost of holding stock.",
                figure(mean, 3)
            ),
            Self::LimitBinds { limit, cost_per_year: Some(cost) } => {
                format!("The {} binds, and costs {} a year.", limit.label(), money(cost, currency))
            }
            Self::LimitBinds { limit, cost_per_year: None } => {
                format!("The {} binds: without it, cost has no minimum.", limit.label())
            }
            Self::LimitBroken { limit } => format!("This policy does not keep to the {}.", limit.label()),
            Self::SearchCutShort => "The search reached its work limit. This is the best policy it found; a slightly \
                                     cheaper one may exist. Fixing the lead time shortens the search."
                .to_owned(),
        }
    }
}

impl Serialize for Note {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut note = serializer.serialize_struct("Note", 4)?;
        note.serialize_field("code", self.code())?;
        note.serialize_field("message", &self.message(""))?;
        if let Self::LimitBinds { limit, .. } | Self::LimitBroken { limit } = self {
            note.serialize_field("limit", limit.path())?;
        }
        match self {
            Self::LimitBinds { cost_per_year, .. } => note.serialize_field("cost_per_year", cost_per_year)?,
            Self::CreditOutlastsCycle { extended_cost } => note.serialize_field("extended_cost", extended_cost)?,
            _ => {}
        }
        note.end()
    }
}

/// One of the [`Limits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    CycleService,
    FillRate,
    MinOrder,
    MaxOrder,
    PackSize,
    WholeUnits,
    Shipments,
    LeadTime,
}

impl Limit {
    pub const ALL: [Self; 8] = [
        Self::CycleService,
        Self::FillRate,
        Self::MinOrder,
        Self::MaxOrder,
        Self::PackSize,
        Self::WholeUnits,
        Self::Shipments,
        Self::LeadTime,
    ];

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::CycleService => ("limits.cycle_service", "cycle-service target"),
            Self::FillRate => ("limits.fill_rate", "fill-rate target"),
            Self::MinOrder => ("limits.min_order", "minimum order"),
            Self::MaxOrder => ("limits.max_order", "maximum order"),
            Self::PackSize => ("limits.pack_size", "pack size"),
            Self::WholeUnits => ("limits.whole_units", "whole-units rule"),
            Self::Shipments => ("limits.shipments", "fixed number of shipments"),
            Self::LeadTime => ("limits.lead_time_days", "fixed lead time"),
        }
    }

    pub fn path(self) -> &'static str {
        self.names().0
    }

    pub fn label(self) -> &'static str {
        self.names().1
    }

    /// `limits` without this one.
    pub fn lifted(self, mut limits: Limits) -> Limits {
        match self {
            Self::CycleService => limits.cycle_service = None,
            Self::FillRate => limits.fill_rate = None,
            Self::MinOrder => limits.min_order = None,
            Self::MaxOrder => limits.max_order = None,
            Self::PackSize => limits.pack_size = None,
            Self::WholeUnits => limits.whole_units = false,
            Self::Shipments => limits.shipments = None,
            Self::LeadTime => limits.lead_time_days = None,
        }
        limits
    }

    pub fn is_broken(self, limits: &Limits, policy: &Policy, service: &Service) -> bool {
        let below = |value: f64, least: f64| value < least * (1.0 - 1e-9);
        let fractional = |value: f64| as_whole(value).is_none();
        let (quantity, days) = (policy.order_quantity, policy.lead_time_days);
        match self {
            Self::CycleService => limits.cycle_service.is_some_and(|least| below(service.cycle_service, least)),
            Self::FillRate => limits.fill_rate.is_some_and(|least| below(service.fill_rate, least)),
            Self::MinOrder => limits.min_order.is_some_and(|least| below(quantity, least)),
            Self::MaxOrder => limits.max_order.is_some_and(|most| below(most, quantity)),
            Self::PackSize => limits.pack_size.is_some_and(|pack| fractional(quantity / pack)),
            Self::WholeUnits => {
                limits.whole_units && [quantity, policy.reorder_point, days].into_iter().any(fractional)
            }
            Self::Shipments => limits.shipments.is_some_and(|fixed| fixed != f64::from(policy.shipments)),
            Self::LeadTime => limits.lead_time_days.is_some_and(|fixed| below(days, fixed) || below(fixed, days)),
        }
    }
}
