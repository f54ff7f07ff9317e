//! Signs that the column taken for the stock on hand is only one of several that could be.

use super::draft::Draft;
use super::profile::Profile;
use super::survey::Survey;
use crate::table::Shape;
use crate::table::cells::Kind;
use crate::table::part::Extra;

/// Two columns agree if they do so on this share of the rows.
const AGREEING: f64 = 0.9;

fn agree(column: &Profile, figure: impl Fn(usize) -> f64) -> bool {
    let is_same = |(row, own): &(usize, &Option<f64>)| (own.unwrap_or(0.0) - figure(*row)).abs() < 1e-6;
    column.numbers.iter().enumerate().filter(is_same).count() as f64 >= AGREEING * column.numbers.len() as f64
}

impl Survey<'_> {
    /// "Stock" beside "Existencia", or one column for each warehouse with none for their total.
    pub fn doubt_stock(&self, draft: &mut Draft) {
        let Some(stock) = draft.find(Extra::OnHand).filter(|_| draft.shape == Shape::ItemTable) else { return };
        let (column, figure) = (&self.columns[stock], |index: usize, row: usize| {
            self.columns[index].numbers.get(row).copied().flatten().unwrap_or(0.0)
        });
        let is_rival = |(index, it): &(usize, &Profile)| {
            draft.is_open(*index)
                && it.extra.is_some()
                && it.extra == column.extra
                && it.figures().any(|number| number > 1.0)
                && !agree(column, |row| figure(*index, row))
        };
        let rivals: Vec<usize> = self.holding(Kind::Number).filter(is_rival).map(|(index, _)| index).collect();
        let all = || [stock].into_iter().chain(rivals.iter().copied());
        let is_total = |total: usize| {
            rivals.len() > 1
                && agree(&self.columns[total], |row| all().filter(|&it| it != total).map(|it| figure(it, row)).sum())
        };
        if column.chosen.is_some() || rivals.is_empty() || is_total(stock) {
            return;
        }
        let mut likely: Vec<usize> = all().collect();
        likely.sort_by_key(|&index| (!is_total(index), self.columns[index].filled() < 0.5));
        let (one, other) = (self.name(likely[0]), self.name(likely[1]));
        let text = format!("Which column is the stock on hand: “{one}”, “{other}” or another?");
        draft.ask("column", text, self.offer(likely, Extra::OnHand));
    }
}
