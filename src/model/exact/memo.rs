//! The points of one distribution that a search has already worked out.

use super::beta::Sides;
use std::cell::Cell;

/// Each point has one slot, and takes it from any other. The default has no slots, and so remembers nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Memo(Vec<Cell<(f64, Sides)>>);

impl Memo {
    pub fn new(slots: usize) -> Self {
        Self(vec![Cell::new((f64::NAN, Sides::from_below(0.0, 0.0))); slots])
    }

    pub fn at(&self, x: f64, work_out: impl FnOnce() -> Sides) -> Sides {
        let hash = x.to_bits().rotate_left(32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let slot = self.0.get(((hash * self.0.len() as u64) >> 32) as usize);
        if let Some((_, sides)) = slot.map(Cell::get).filter(|&(at, _)| at == x) {
            return sides;
        }
        let sides = work_out();
        slot.inspect(|slot| slot.set((x, sides)));
        sides
    }
}
