//! Whether forecasts keep falling short, as averages do behind lasting growth. A wider spread does not make up for that.

/// Errors count for less by a factor of e in this many years.
const MEMORY_YEARS: f64 = 1.5;
/// The mean error counts once its square is this many times what chance would give.
const BEYOND_CHANCE: f64 = 2.0;
/// More than this share is a launch, which does not go on.
const GREATEST: f64 = 0.25;

#[derive(Default)]
pub(super) struct Lag {
    memory: f64,
    expected: f64,
    errors: f64,
    squares: f64,
}

impl Lag {
    pub fn new(year: f64) -> Self {
        Self { memory: (-1.0 / (MEMORY_YEARS * year)).exp(), ..Self::default() }
    }

    pub fn add(&mut self, expected: f64, sold: f64) {
        self.expected = self.expected * self.memory + expected;
        self.errors = self.errors * self.memory + sold - expected;
        self.squares = self.squares * self.memory + (sold - expected).powi(2);
    }

    /// The share to add to a forecast. Each period is in `overlap` of the errors.
    pub fn share(&self, overlap: f64) -> f64 {
        let sureness = 1.0 - BEYOND_CHANCE * overlap * self.squares / self.errors / self.errors;
        let is_clear = self.errors > 0.0 && self.expected > 0.0 && sureness > 0.0;
        if is_clear { (sureness * self.errors / self.expected).min(GREATEST) } else { 0.0 }
    }
}
