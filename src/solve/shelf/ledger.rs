//! The shelf's figures for the policies tried so far.
//!
//! They take most of a trial's time, and depend on neither costs nor limits. So a search that comes back to a policy finds
//! them here, and so do the searches that price a result's notes.

use crate::model::{Exposure, Levels};
use std::cell::RefCell;
use std::rc::Rc;

const SLOT_BITS: u32 = 12;
const MOST_ENTRIES: usize = 8192;
const MOST_EXPOSURES: usize = 128;

/// For scenarios that share their demand, lead time, review interval and cycle-service target.
#[derive(Default)]
pub(in crate::solve) struct Ledger {
    /// One more than the index of the latest entry with each hash, or 0.
    slots: Vec<u16>,
    entries: Vec<Entry>,
    /// By lead time, the latest last.
    exposures: RefCell<Vec<(f64, Rc<Exposure>)>>,
}

pub(super) struct Entry {
    /// `L`, `Q` and `r`.
    policy: [f64; 3],
    pub levels: Levels,
    /// None until a cycle-service target asks for it. The second number is the risk below which the first may be overstated.
    pub risk: Option<(f64, f64)>,
}

impl Ledger {
    pub(super) fn exposure(&self, days: f64, new: impl FnOnce() -> Exposure) -> Rc<Exposure> {
        let mut exposures = self.exposures.borrow_mut();
        if let Some((_, exposure)) = exposures.iter().rfind(|(at, _)| *at == days) {
            return exposure.clone();
        }
        let mut exposure = new();
        exposure.remember(exposures.last().map(|(_, other)| &**other));
        if exposures.len() >= MOST_EXPOSURES {
            exposures.clear();
        }
        let exposure = Rc::new(exposure);
        exposures.push((days, exposure.clone()));
        exposure
    }

    pub(super) fn entry(&mut self, policy: [f64; 3], levels: impl FnOnce() -> Levels) -> &mut Entry {
        if self.slots.is_empty() || self.entries.len() >= MOST_ENTRIES {
            (self.slots, self.entries) = (vec![0; 1 << SLOT_BITS], Vec::with_capacity(64));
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
