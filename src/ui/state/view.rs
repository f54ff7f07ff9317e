//! The names of the views.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum View {
    Policy,
    Sensitivity,
    Compare,
    Simulate,
    Data,
    Method,
}

impl View {
    pub const ALL: [Self; 6] =
        [Self::Policy, Self::Sensitivity, Self::Compare, Self::Simulate, Self::Data, Self::Method];

    pub fn key(self) -> &'static str {
        ["policy", "sensitivity", "compare", "simulate", "data", "method"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Policy", "Sensitivity", "Compare", "Simulate", "My data", "Method"][self as usize]
    }

    pub fn find(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|view| view.key() == key)
    }
}
