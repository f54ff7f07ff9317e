//! Whether a history is too old to say what to order today.

use super::inventory::Inventory;
use crate::model::digits::count;
use chrono::NaiveDate;

/// An export may lag by this many days, or by two of its periods, before that is worth a warning.
const FRESH_DAYS: f64 = 28.0;

impl Inventory {
    /// A warning if the sales end long before `today`, which is written like 2025-03-31. Periods without dates get none.
    pub fn age_warning(&self, today: &str) -> Option<String> {
        let timeline = self.catalogue.timeline.as_ref()?;
        let last = timeline.names.last()?;
        let start: NaiveDate = last.parse().or_else(|_| format!("{last}-01").parse()).ok()?;
        let period = timeline.period.days();
        let days = (today.parse::<NaiveDate>().ok()? - start).num_days() as f64 - period;
        (days > FRESH_DAYS.max(2.0 * period)).then(|| {
            let gap = match days {
                ..182.0 => count((days / 7.0).floor(), "week"),
                ..730.5 => count((days / 30.44).floor(), "month"),
                _ => count((days / 365.25).floor(), "year"),
            };
            format!(
                "The sales end {gap} ago, and the plan is for the time just after them. Use a newer export to order."
            )
        })
    }
}
