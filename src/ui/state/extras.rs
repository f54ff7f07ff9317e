//! What can be added to a scenario by name, and taken away again.

use super::keys::{LEAD_TIME, STAGE_COST, STAGE_LEAST};
use super::starts::Start;
use crate::format::draft::{
    BACKORDER_MODEL, COMPONENTS, COUNTS, CREDIT_FORMULA, DEMAND, DISTRIBUTION, Draft, EVERYONE_WAITS, LOST_SALE,
    MANUFACTURER, MARGIN, ON, PRICE, REVIEW_DAYS, SELLING_PRICE, WHOLE_UNITS, spell,
};
use crate::model::digits::round_to;

#[derive(Debug, PartialEq)]
pub struct Extra {
    /// Its name in links.
    pub key: &'static str,
    pub label: &'static str,
    /// It is on offer unless the first of these is a main input.
    pub inputs: &'static [&'static str],
}

pub const FASTER: &str = "faster";
pub const CHECKS: &str = "checks";
const PRODUCTION: &str = "manufacturer.production_per_year";

pub static EXTRAS: [Extra; 10] = [
    Extra { key: FASTER, label: "I can pay for faster delivery", inputs: &[COMPONENTS, "limits.lead_time_days"] },
    Extra {
        key: "maker",
        label: "Plan with the manufacturer",
        inputs: &[
            PRODUCTION,
            "manufacturer.setup_cost",
            "manufacturer.unit_cost",
            "manufacturer.holding_rate",
            "limits.shipments",
        ],
    },
    Extra {
        key: "patience",
        label: "Not every customer waits",
        inputs: &[
            BACKORDER_MODEL,
            "backorders.alpha",
            "backorders.theta",
            "backorders.epsilon",
            "backorders.fraction",
            LOST_SALE,
        ],
    },
    Extra { key: "shortage", label: "Running out costs me more", inputs: &["retailer.shortage_cost", LOST_SALE] },
    Extra {
        key: "credit",
        label: "My supplier gives credit",
        inputs: &[
            "credit.period_years",
            "credit.earn_rate",
            "credit.pay_rate",
            "credit.manufacturer_rate",
            SELLING_PRICE,
            CREDIT_FORMULA,
        ],
    },
    Extra { key: CHECKS, label: "I check stock now and then", inputs: &[REVIEW_DAYS] },
    Extra { key: "lumpy", label: "Sales are slow or lumpy", inputs: &[COUNTS, DISTRIBUTION] },
    Extra {
        key: "limits",
        label: "Packs and order limits",
        inputs: &[
            "limits.pack_size",
            "limits.min_order",
            "limits.max_order",
            WHOLE_UNITS,
            "limits.cycle_service",
            "limits.fill_rate",
        ],
    },
    Extra { key: "late", label: "Deliveries can be late", inputs: &["lead_time.sd_days"] },
    Extra { key: "life", label: "My stock expires", inputs: &["shelf.life_days"] },
];

impl Extra {
    /// Gives what it needs values that suit the scenario, to be typed over.
    pub fn fill(&self, draft: &mut Draft) {
        let times = |key: &str, factor: f64| {
            let value = draft.number(key).ok().flatten().or_else(|| draft.implied(key)).unwrap_or(1.0);
            spell(round_to(factor * value, 2), false)
        };
        let values: Vec<(&str, String)> = match self.key {
            "maker" => vec![
                (PRODUCTION, times(DEMAND, 3.0)),
                ("manufacturer.setup_cost", times("retailer.order_cost", 5.0)),
                ("manufacturer.unit_cost", times(PRICE, 0.7)),
                ("manufacturer.holding_rate", "20%".to_owned()),
                (MANUFACTURER, ON.to_owned()),
            ],
            "credit" => [("credit.period_years", "30 days"), ("credit.earn_rate", "3%"), ("credit.pay_rate", "8%")]
                .map(|(key, text)| (key, text.to_owned()))
                .into(),
            CHECKS => vec![(REVIEW_DAYS, "7".to_owned())],
            "lumpy" => vec![(COUNTS, ON.to_owned())],
            FASTER => vec![(STAGE_LEAST, String::new()), (STAGE_COST, String::new())],
            _ => Vec::new(),
        };
        values.iter().for_each(|(key, text)| draft.set(key, text));
    }

    /// Leaves none of `shown`, its inputs that are on the page, with any effect.
    pub fn clear(&self, draft: &mut Draft, shown: &[&str]) {
        for key in shown {
            match *key {
                COMPONENTS => merge_stages(draft),
                BACKORDER_MODEL => draft.set(key, EVERYONE_WAITS),
                LOST_SALE if Start::of(draft) == Start::Shop => draft.set(key, MARGIN),
                DISTRIBUTION => draft.set(key, "normal"),
                CREDIT_FORMULA => draft.set(key, "extended"),
                // Another law's values have no effect, and are wanted if it is chosen again.
                _ if key.starts_with("backorders.") => {}
                _ => draft.set(key, ""),
            }
        }
        if self.key == "maker" {
            draft.set(MANUFACTURER, "");
        }
    }
}

/// Leaves one stage, as long as all of them when none is hurried.
fn merge_stages(draft: &mut Draft) {
    let keys: Vec<Vec<String>> = (0..draft.components()).map(Draft::component_keys).collect();
    let days: f64 = keys.iter().filter_map(|stage| draft.number(&stage[1]).ok()?).sum();
    keys.iter().flatten().for_each(|key| draft.set(key, ""));
    draft.set(COMPONENTS, "1");
    draft.set(LEAD_TIME, &spell(round_to(days, 12) + 0.0, false));
}
