//! What each line of sales counts: a column, several, or one unit. If that is not plain, it is asked.

use super::dated::{CHOSEN, FEWEST_FOR_QUANTITY, HOPELESS, Lines};
use super::draft::{Draft, one_unit_answer, shape_answer};
use super::item::ENOUGH_ROWS;
use super::priors::{CLOSE, NAMED, item_prior, quantity_prior};
use super::profile::Profile;
use super::quantity::{FEWEST_BESIDE_A_PRICE, QuantityChoice};
use crate::table::cells::Kind;
use crate::table::words::{Cue, names_packs};
use crate::table::{Quantity, Role, Shape};

/// Whole "Sales" that are this large on a line are as likely money as units.
const LARGEST_USUAL_LINE: f64 = 100.0;
/// Two counts that differ by less than this share give much the same plan, and are not worth a question.
const SLIGHT_GAP: f64 = 0.02;

impl Lines<'_> {
    pub fn settle_quantity(&self, draft: &mut Draft) {
        let survey = self.survey;
        draft.counts_lines = survey.settings.options.quantity == Some(Quantity::Lines);
        if draft.counts_lines || draft.find(Role::Sales).is_some() {
            return;
        }
        let best = self.quantity().filter(|best| best.points >= FEWEST_FOR_QUANTITY);
        let shares = survey.shares(draft, best.map(|best| best.column));
        if !shares.is_empty() {
            if !draft.assign(survey.total_of(draft, &shares), Role::Sales) {
                let text = format!("Sales seem to be spread over {}. How do they count?", survey.names(&shares));
                let answers =
                    survey.share_answers(&shares).into_iter().chain(survey.offer(shares.clone(), Role::Sales));
                draft.ask("column", text, answers);
            }
            return;
        }
        let Some(best) = best else {
            if self.is_one_unit_a_line() {
                draft.counts_lines = true;
                draft.notices.push("No column is a quantity, so each line is counted as one unit.".to_owned());
            } else {
                self.ask_for_quantity(
                    draft,
                    "No column is plainly the quantity. Which counts the units sold?".to_owned(),
                );
            }
            return;
        };
        let (column, name) = (&survey.columns[best.column], survey.name(best.column));
        let is_rival = |other: &&QuantityChoice| {
            best.points - other.points < CLOSE && survey.gap_between(best.column, other.column) > SLIGHT_GAP
        };
        let prices = || survey.holding(Kind::Number).map(|(_, it)| it).filter(|it| it.cues.has(Cue::Price));
        let is_counted =
            column.cues.any(&[Cue::Quantity, Cue::Sold, Cue::Unit, Cue::Measure]) || names_packs(&column.heading);
        let is_money = !is_counted && prices().any(|price| column.is_multiple_of(price));
        let is_large =
            column.mean_size() >= LARGEST_USUAL_LINE && (prices().next().is_none() || column.cues.has(Cue::Unknown));
        let may_be_money = !is_counted && (!column.is_whole() || is_large);
        let has_money = survey.free().any(|(_, it)| it.cues.any(&[Cue::Price, Cue::Money, Cue::Amount]));
        // With money on it, a line may be one unit, and a number that nothing explains may be anything.
        let is_unexplained =
            best.points < FEWEST_BESIDE_A_PRICE && has_money && column.share(|it| it == 1.0) < 0.25 && !is_counted;
        // One guess gets a notice, but two at once are too many.
        let is_item_guessed = self
            .items
            .first()
            .is_some_and(|item| item.points < CHOSEN && item_prior(survey.columns[item.column].cues, true) < NAMED);
        let is_second_guess =
            (is_item_guessed || !column.varies()) && best.points < FEWEST_BESIDE_A_PRICE && survey.numbers_orders();
        if let Some(rival) = self.quantities[1..].iter().find(is_rival) {
            let rival = survey.name(rival.column);
            self.ask_for_quantity(draft, format!("Which column is the quantity sold: “{name}”, “{rival}” or another?"));
        } else if is_money || (may_be_money && (column.has_cents() || !self.has_a_row_a_period())) {
            self.ask_for_quantity(
                draft,
                format!("“{name}” looks like money, not a quantity. Which column counts the units sold?"),
            );
        } else if is_unexplained || is_second_guess {
            self.ask_for_quantity(draft, format!("Which column is the quantity sold: “{name}” or another?"));
        } else if may_be_money || quantity_prior(column.cues) <= NAMED {
            draft
                .notices
                .push(format!("“{name}” is taken as: units sold. If it is money or something else, change its role."));
        }
        draft.assign(Some(best.column), Role::Sales);
    }

    /// As in a report of totals, where the one figure is all that there is to plan from.
    fn has_a_row_a_period(&self) -> bool {
        self.items.first().is_some_and(|item| item.recurs > 0.95)
            && self.survey.distinctness(self.dating, &self.labels()) > 0.995
    }

    /// As a till lists them: any money on a line is the item's price, and nothing else could be a count.
    fn is_one_unit_a_line(&self) -> bool {
        let (survey, Some(item)) = (self.survey, self.items.first()) else { return false };
        let mut others = survey
            .holding(Kind::Number)
            .filter(|(index, _)| *index != item.column && self.dating.columns().all(|it| it != *index));
        let is_harmless = |column: &Profile| {
            let identifies = column.cues.any(&[
                Cue::Code,
                Cue::Number,
                Cue::Document,
                Cue::Party,
                Cue::Period,
                Cue::Time,
                Cue::Place,
            ]);
            let is_price = survey.columns[item.column].decides(column) == Some(true)
                || column.cues.only(&[Cue::Price, Cue::Unit])
                || (!column.is_whole() && column.never_doubles_for(&survey.columns[item.column]));
            column.extra.is_none()
                && !column.cues.has(Cue::Quantity)
                && (column.is_serial()
                    || (identifies
                        && (column.is_whole() || column.cues.only(&[Cue::Document, Cue::Number, Cue::Code])))
                    || (is_price && !column.cues.only(&[]) && (!column.cues.has(Cue::Rate) || !column.is_whole())))
        };
        let has_unread_count =
            survey.free().any(|(_, column)| column.cues.has(Cue::Quantity) && quantity_prior(column.cues) > 0.0);
        // Any list of events has a date and a name.
        let tells_of_sales = survey.header.row.is_none()
            || item_prior(survey.columns[item.column].cues, true) >= NAMED
            || survey
                .free()
                .any(|(_, it)| it.cues.any(&[Cue::Price, Cue::Money, Cue::Amount, Cue::Payment, Cue::Document]));
        survey.settings.options.quantity.is_none()
            && tells_of_sales
            && survey.columns[item.column].uniqueness() < 0.95
            && survey.sample.len() >= ENOUGH_ROWS
            && !has_unread_count
            && others.all(|(_, column)| is_harmless(column))
    }

    fn ask_for_quantity(&self, draft: &mut Draft, text: String) {
        let likely: Vec<usize> = self.quantities.iter().map(|choice| choice.column).collect();
        let mut answers = self.survey.offer(likely, Role::Sales);
        // Nobody sells exactly one of everything in every period.
        let is_likely = |choice: &&QuantityChoice| choice.points > HOPELESS || self.has_a_row_a_period();
        let place = self.quantities.iter().take(3).take_while(is_likely).count();
        answers.insert(place, one_unit_answer());
        let is_close =
            |it: &&QuantityChoice| it.points >= FEWEST_FOR_QUANTITY && self.quantities[0].points - it.points < CLOSE;
        let mut close: Vec<usize> = self.quantities.iter().filter(is_close).map(|it| it.column).collect();
        close.sort_unstable();
        if close.len() > 1 {
            answers.splice(place..place, self.survey.share_answers(&close));
        }
        if self.items.first().is_none_or(|item| item.points < 4.5)
            && self.survey.series_columns(Some(self.dating)).len() > 1
        {
            answers.insert(place, shape_answer("Each column of figures is an item", Shape::PeriodsInRows));
        }
        let place = if place == 0 && self.survey.has_stock() { 0 } else { answers.len() };
        answers.insert(place, shape_answer("This is a list of items, not of sales", Shape::ItemTable));
        draft.ask("column", text, answers);
    }
}
