//! A grid of months by years is one item's history, not an item for each year.

use crate::table::items::Sales;
use crate::table::{Catalogue, Item, Period};

pub(super) fn join(catalogue: &mut Catalogue) {
    let is_one_year =
        |names: &[String], period: Period| period >= Period::Month && names.len() as f64 == period.per_year();
    let Some(timeline) = catalogue.timeline.as_mut().filter(|timeline| is_one_year(&timeline.names, timeline.period))
    else {
        return;
    };
    let year = |item: &Item| match &item.sales {
        Sales::Series(sales) => {
            Some((item.code.parse::<u32>().ok().filter(|year| (1900..=2200).contains(year))?, sales.clone()))
        }
        Sales::Lines(_) => None,
    };
    let Some(mut years) = catalogue.items.iter().map(year).collect::<Option<Vec<_>>>() else { return };
    years.sort_by_key(|(year, _)| *year);
    // Periods with a year of their own, such as 2024-01, belong to items whose codes only look like years.
    let has_years = timeline.names.iter().any(|name| name.bytes().filter(u8::is_ascii_digit).count() >= 4);
    if has_years || years.len() < 2 || years.windows(2).any(|pair| pair[1].0 != pair[0].0 + 1) {
        return;
    }
    timeline.names =
        years.iter().flat_map(|(year, _)| timeline.names.iter().map(move |name| format!("{name} {year}"))).collect();
    let sales = Sales::Series(years.into_iter().flat_map(|(_, sales)| sales).collect());
    catalogue.items = vec![Item { code: "All years".to_owned(), sales, ..catalogue.items.swap_remove(0) }];
}
