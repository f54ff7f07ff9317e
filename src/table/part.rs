//! Every part that a column can play: a [`Role`], or one of those that tell items apart and describe their stock.

use super::options::choice;
use super::{Choice, Measure, Role};
use crate::format::nearest;
use crate::model::digits::excerpt;

choice!(Extra {
    Variant = "variant" "Variant",
    Location = "location" "Location",
    Supplier = "supplier" "Supplier",
    OnHand = "on_hand" "Stock on hand",
    OnOrder = "on_order" "Stock on order",
    Owed = "owed" "Owed to customers",
    DaysOut = "days_out_of_stock" "Days out of stock",
    ReviewDays = "shelf.review_days" "Time between stock checks",
    LifeDays = "shelf.life_days" "Shelf life",
    Counts = "shelf.counts" "Sold in whole units",
});

impl Extra {
    /// False for those that name something.
    pub fn is_figure(self) -> bool {
        !matches!(self, Self::Variant | Self::Location | Self::Supplier)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Role(Role),
    Extra(Extra),
}

impl From<Role> for Part {
    fn from(role: Role) -> Self {
        let of_shelf = if let Role::Input(field) = role { Extra::from_key(&field.path()).ok() } else { None };
        of_shelf.map_or(Self::Role(role), Self::Extra)
    }
}

impl From<Extra> for Part {
    fn from(extra: Extra) -> Self {
        Self::Extra(extra)
    }
}

impl Part {
    pub const IGNORE: Self = Self::Role(Role::Ignore);

    /// Every part that a user can choose, with the scenario's inputs last.
    pub fn all() -> impl Iterator<Item = Self> {
        let roles = |are_inputs: bool| Role::all().filter(move |role| role.is_input() == are_inputs).map(Self::Role);
        roles(false).chain(Extra::ALL.iter().map(|(extra, ..)| Self::Extra(*extra))).chain(roles(true))
    }

    pub fn key(self) -> String {
        match self {
            Self::Role(role) => role.key(),
            Self::Extra(extra) => extra.key().to_owned(),
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::Role(role) => role.label(),
            Self::Extra(extra) => extra.label().to_owned(),
        }
    }

    /// The role whose units it has.
    pub fn measured_as(self) -> Role {
        match self {
            Self::Role(role) => role,
            Self::Extra(Extra::ReviewDays | Extra::LifeDays) => Role::LeadTime,
            Self::Extra(_) => Role::Ignore,
        }
    }

    /// Whether several columns can have it at once.
    pub fn may_repeat(self) -> bool {
        matches!(self, Self::Role(Role::Ignore | Role::Sales | Role::EntryType) | Self::Extra(Extra::Variant))
    }

    /// Reads `role` or `role:unit`.
    pub fn parse(text: &str) -> Result<(Self, Option<Measure>), String> {
        let (key, unit) = text.split_once(':').map_or((text, None), |(key, unit)| (key, Some(unit)));
        let part = Extra::from_key(key).ok().map(Self::Extra).or(Role::find(key).map(Self::from)).ok_or_else(|| {
            let keys: Vec<String> = Self::all().map(Self::key).collect();
            let nearest = nearest(key, &keys.iter().map(String::as_str).collect::<Vec<_>>());
            format!("“{}” is not a role. The nearest is “{nearest}”.", excerpt(key))
        })?;
        Ok((part, part.measured_as().measure(key, unit)?))
    }
}
