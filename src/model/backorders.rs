//! How many customers wait out a shortage.

/// The share `β` of shortages that are backordered, as a law of `B`, the expected units short in a cycle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Backorders {
    /// `β = 1/(1 + α·B)`.
    Hyperbolic { alpha: f64 },
    /// `β = θ·exp(−ε·B)`.
    Exponential { theta: f64, epsilon: f64 },
    /// `β` is constant. 0 is the limit `α = ∞` or `ε = ∞`.
    Fixed { fraction: f64 },
}

impl Default for Backorders {
    fn default() -> Self {
        Self::Fixed { fraction: 1.0 }
    }
}

impl Backorders {
    /// The three laws, with the values of the paper's examples where it has them.
    pub const LAWS: [Self; 3] = [
        Self::Hyperbolic { alpha: 0.1 },
        Self::Exponential { theta: 0.6, epsilon: 2.0 },
        Self::Fixed { fraction: 1.0 },
    ];

    pub fn key(self) -> &'static str {
        match self {
            Self::Hyperbolic { .. } => "hyperbolic",
            Self::Exponential { .. } => "exponential",
            Self::Fixed { .. } => "fixed",
        }
    }

    /// `β` when `short` units are short in a cycle.
    pub fn fraction(self, short: f64) -> f64 {
        match self {
            Self::Hyperbolic { alpha } => 1.0 / (1.0 + alpha * short),
            Self::Exponential { theta, epsilon } => theta * (-epsilon * short).exp(),
            Self::Fixed { fraction } => fraction,
        }
    }

    /// Units lost in a cycle, `(1 − β)·B`, and its first and second derivatives in `B`.
    pub fn lost(self, short: f64) -> [f64; 3] {
        let waiting = self.fraction(short);
        // `1 − β` is spelled out for each law, because subtracting loses it when nearly everyone waits.
        match self {
            Self::Hyperbolic { alpha } => {
                let leaving = alpha * short * waiting;
                [leaving * short, leaving * (1.0 + waiting), 2.0 * alpha * waiting.powi(3)]
            }
            Self::Exponential { theta, epsilon } => {
                let decay = epsilon * short;
                let leaving = 1.0 - theta - theta * (-decay).exp_m1();
                [leaving * short, leaving + waiting * decay, epsilon * waiting * (2.0 - decay)]
            }
            Self::Fixed { fraction } => [(1.0 - fraction) * short, 1.0 - fraction, 0.0],
        }
    }
}
