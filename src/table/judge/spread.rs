//! Sales that are spread over a column for each size or channel.

use super::draft::Draft;
use super::priors::{NAMED, quantity_prior};
use super::profile::Profile;
use super::survey::Survey;
use crate::table::cells::Kind;
use crate::table::question::Answer;
use crate::table::settings::Counting;
use crate::table::words::{Cue::*, Cues, is_share_word, words};
use crate::table::{Choice, Shape};

const MOST_SHARES: usize = 60;
const MOST_NAMED: usize = 4;

impl Survey<'_> {
    /// The columns that each hold a share of a line's units; none if `best` is the whole.
    pub fn shares(&self, draft: &Draft, best: Option<usize>) -> Vec<usize> {
        let is_count = |(index, column): &(usize, &Profile)| {
            draft.is_open(*index) && column.is_whole() && !column.shows_money() && !column.looks_coded()
        };
        let is_share = |column: &Profile| {
            let (shares, rest): (Vec<_>, Vec<_>) = words(&column.heading).into_iter().partition(|it| is_share_word(it));
            let cues =
                Cues::of(&rest.iter().filter(|it| it.parse::<u32>().is_err()).cloned().collect::<Vec<_>>().join(" "));
            let is_numbered_size = cues.has(Variant) && rest.iter().any(|it| it.parse::<u32>().is_ok());
            (!shares.is_empty() || is_numbered_size) && cues.only(&[Quantity, Sold, Sales, Unit, Variant])
        };
        let counts = || self.holding(Kind::Number).filter(is_count);
        let mut shares: Vec<usize> = counts().filter(|(_, it)| is_share(it)).map(|(index, _)| index).collect();
        shares.extend(self.periods.iter().filter(|&&it| draft.is_open(it)));
        shares.truncate(MOST_SHARES);
        if let Some(best) = best.filter(|best| !shares.contains(best)) {
            let cues = self.columns[best].cues;
            let with_best = [&shares[..], &[best]].concat();
            // Beside what was ordered, "Delivery quantity" is a later stage and no channel.
            if self.adds_up(best, &with_best) || cues.any(&[Total, Document]) {
                return Vec::new();
            }
            if quantity_prior(cues) >= NAMED {
                // Beside "Units", "Web units" may be more of them, while "Store" is a number and "Web sales" money.
                let kind = |cues: Cues| [cues.any(&[Quantity, Sold]), cues.any(&[Quantity, Sold, Sales])];
                shares.retain(|&it| kind(self.columns[it].cues) == kind(cues) && !self.count_alike(it, best));
            }
            shares.extend((!shares.is_empty()).then_some(best));
        }
        // Where some are called units, the others are their takings.
        let is_counted = |index: &usize| self.columns[*index].cues.any(&[Quantity, Sold]);
        if shares.iter().any(is_counted) {
            shares.retain(|it| is_counted(it) || !self.columns[*it].cues.has(Sales));
        }
        // No list has the name of every channel.
        let measure = |index: usize| self.columns[index].cues.without(&[Unknown, Location, Place, Variant]);
        let is_another = |(index, column): &(usize, &Profile)| {
            !shares.contains(index)
                && column.cues.any(&[Unknown, Location, Place, Variant])
                && column.varies()
                && !column.is_serial()
                && shares.iter().any(|&share| measure(share) == measure(*index))
                && !self.adds_up(*index, &shares)
        };
        let others: Vec<usize> = counts().filter(is_another).map(|(index, _)| index).take(MOST_SHARES).collect();
        shares.extend(others);
        shares.sort_unstable();
        if shares.len() > 1 { shares } else { Vec::new() }
    }

    /// A column that adds up `shares`, whatever it is called.
    pub fn total_of(&self, draft: &Draft, shares: &[usize]) -> Option<usize> {
        let mut others = self.holding(Kind::Number).map(|(index, _)| index).filter(|it| !shares.contains(it));
        others.find(|&it| draft.is_open(it) && self.adds_up(it, shares))
    }

    pub fn names(&self, columns: &[usize]) -> String {
        let names: Vec<String> = columns.iter().take(MOST_NAMED).map(|&it| format!("“{}”", self.name(it))).collect();
        names.join(", ") + if columns.len() > MOST_NAMED { ", …" } else { "" }
    }

    /// The two ways to count all of `columns`.
    pub fn share_answers(&self, columns: &[usize]) -> [Answer; 2] {
        [Counting::Added, Counting::Apart].map(|counting| {
            let answer = Answer::new(counting.label(), "figures", counting.key());
            let answer = answer.and("shape", Shape::Transactions.key());
            let answer = columns.iter().fold(answer, |answer, &it| answer.and(self.key(it), "sales"));
            answer.showing(columns.iter().take(MOST_NAMED).map(|&it| self.name(it)).collect())
        })
    }
}
