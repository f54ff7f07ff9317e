//! The shelf's figures for the policies tried so far.
//!
//! They take most of a trial's time, and depend on neither costs nor limits. So a search that comes back to a policy finds
//! them here, and so do the searches that price a result's notes.

use crate::model::Levels;

const SLOT_BITS: u32 = 12;
const MOST_ENTRIES: usize = 8192;

/// For scenarios that share their demand, lead time, review interval and cycle-service target.
#[derive(Default)]
pub(in crate::solve) struct Ledger {
    /// One more than the index of the latest entry with each hash, or 0.
    slots: Vec<u16>,
    entries: Vec<Entry>,
}

pub(super) struct Entry {
    /// `L`, `Q` and `r`.
    policy: [f64; 3],
    pub levels: Levels,
    /// None until a cycle-service target asks for it.
    pub risk: Option<f64>,
}

impl Ledger {
    pub(super) fn entry(&mut self, policy: [f64; 3], levels: impl FnOnce() -> Levels) -> &mut Entry {
        if self.slots.is_empty() || self.entries.len() >= MOST_ENTRIES {
            *self = Self { slots: vec![0; 1 << SLOT_BITS], entries: Vec::with_capacity(64) };
        }
        let mix =
            |hash: u64, number: &f64| (hash.rotate_left(32) ^ number.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let slot = &mut self.slots[(policy.iter().fold(0, mix) >> (u64::BITS - SLOT_BITS)) as usize];
        if *slot == 0 || self.entries[usize::from(*slot) - 1].policy != policy {
            self.entries.push(Entry { policy, levels: levels(), risk: None });
            *slot = self.entries.len() as u16;
        }
        &mut self.entries[usize::from(*slot) - 1]
    }
}
