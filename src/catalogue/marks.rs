//! Periods that the user marks as out of stock, whose sales say nothing about demand.

use super::{Catalogue, Item};
use crate::model::Problems;
use crate::model::digits::excerpt;
use std::collections::HashMap;
use std::ops::RangeInclusive;

/// The code that stands for every item.
const EVERY_ITEM: &str = "*";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks(HashMap<String, Vec<RangeInclusive<usize>>>);

impl Marks {
    /// Each pair is an item's code, or `*`, and its periods by number or name: `3, 7-9, 2024-05`.
    pub fn new(catalogue: &Catalogue, pairs: &[(String, String)]) -> Result<Self, Problems> {
        let names = catalogue.timeline.as_ref().map_or(&[][..], |timeline| &timeline.names);
        let refuse = |message: String| Problems::one("out_of_stock", message);
        let mut marks = Self::default();
        for (code, periods) in pairs {
            if code != EVERY_ITEM && !catalogue.items.iter().any(|item| item.code == *code) {
                return Err(refuse(format!(
                    "There is no item “{}”. Give an item’s code, or * for all.",
                    excerpt(code)
                )));
            }
            for part in periods.split([',', ';']).map(str::trim).filter(|part| !part.is_empty()) {
                let unknown = || {
                    refuse(format!(
                        "“{}” is not a period. Give numbers from 1 to {}, such as 3, 7-9.",
                        excerpt(part),
                        names.len()
                    ))
                };
                marks.0.entry(code.to_owned()).or_default().push(range(part, names).ok_or_else(unknown)?);
            }
        }
        Ok(marks)
    }

    fn apply(&self, code: &str, history: &mut [Option<f64>]) {
        for range in [code, EVERY_ITEM].into_iter().filter_map(|code| self.0.get(code)).flatten() {
            history.get_mut(range.clone()).unwrap_or_default().fill(None);
        }
    }
}

impl Catalogue {
    /// Units sold in each period; none where that is missing, before the item's launch, or out of stock.
    pub fn history(&self, item: &Item, marks: &Marks) -> Vec<Option<f64>> {
        let mut history = self.recorded(item);
        marks.apply(&item.code, &mut history);
        history
    }
}

fn range(text: &str, names: &[String]) -> Option<RangeInclusive<usize>> {
    let place = |text: &str| {
        names
            .iter()
            .position(|name| name == text)
            .or_else(|| text.parse::<usize>().ok()?.checked_sub(1))
            .filter(|&index| index < names.len())
    };
    let (first, last) = place(text).map(|only| (only, only)).or_else(|| {
        let (first, last) = text.split_once(" to ").or(text.split_once(['-', '–']))?;
        place(first.trim()).zip(place(last.trim()))
    })?;
    (first <= last).then_some(first..=last)
}
