//! Ready-made scenarios: the files under `examples/`.

use super::scenario::read_scenario;
use crate::model::{Problems, Scenario};

pub struct Preset {
    pub label: &'static str,
    file: &'static str,
}

impl Preset {
    pub fn scenario(&self) -> Result<Scenario, Problems> {
        read_scenario(self.file.as_bytes())
    }
}

/// The paper's Example 6.1.
pub const PAPER: Preset = Preset { label: "Paper, Example 6.1", file: include_str!("../../examples/paper.json") };

pub const SHOP: Preset =
    Preset { label: "A simple shop, no manufacturer", file: include_str!("../../examples/shop.json") };

pub const PRESETS: [Preset; 6] = [
    PAPER,
    Preset {
        label: "Paper, Example 6.2: distribution-free",
        file: include_str!("../../examples/paper-distribution-free.json"),
    },
    Preset {
        label: "Paper, Table 8: exponential backorders",
        file: include_str!("../../examples/paper-exponential.json"),
    },
    Preset {
        label: "Paper, Table 6: no credit, everyone waits",
        file: include_str!("../../examples/paper-no-credit.json"),
    },
    SHOP,
    Preset { label: "A spare part: packs and a fill rate", file: include_str!("../../examples/spare-part.json") },
];
