//! Signs that the rows and columns do not belong together as they were read.

use super::SHEET_HEADING;
use super::draft::{Draft, shape_answer};
use super::profile::Profile;
use super::survey::Survey;
use crate::model::digits::excerpt;
use crate::table::cells::Kind;
use crate::table::question::Answer;
use crate::table::words::Cue::*;
use crate::table::words::names_packs;
use crate::table::{Role, Shape};

impl Survey<'_> {
    /// Orders and their lines side by side share a key, but not their rows.
    pub fn doubt_two_tables(&self, draft: &mut Draft) {
        let Some((date, sales)) = draft.find(Role::Date).zip(draft.find(Role::Sales)) else { return };
        let is_gap = |&index: &usize| self.columns[index].heading.is_empty() && self.columns[index].count() == 0;
        let Some(gap) = (date.min(sales)..date.max(sales)).find(is_gap) else { return };
        let (left, right) = self.columns.split_at(gap);
        let differ = |one: &Profile, other: &Profile| {
            let cell = |column: &Profile, row: usize| {
                column.places[row].map(|place| column.values[usize::from(place)].to_owned())
            };
            2 * (0..self.sample.len()).filter(|&row| cell(one, row) != cell(other, row)).count() > self.sample.len()
        };
        let is_key = |one: &&Profile| {
            one.cues.any(&[Code, Number, Document])
                && right.iter().take(50).any(|it| it.heading == one.heading && differ(one, it))
        };
        if let Some(key) = left.iter().take(50).find(is_key).filter(|_| self.columns[date].chosen.is_none()) {
            let text = format!(
                "This seems to be two tables side by side, since “{}” differs between them. If so, put the date on \
                 each line. Does “{}” date the line beside it?",
                excerpt(&key.heading),
                self.name(date)
            );
            draft.ask("column", text, [Answer::new("Yes, each row is one sale", self.key(date), "date")]);
        }
    }

    /// Sheets that cover the same dates may be stores, items or versions.
    pub fn doubt_sheets(&self, draft: &mut Draft) {
        let index = self.columns.len().saturating_sub(1);
        let is_of_sheets = |it: &&Profile| it.heading == SHEET_HEADING && it.chosen.is_none() && it.varies();
        let Some(column) = self.columns.last().filter(is_of_sheets) else { return };
        let is_kept = |keep: &String| column.values.iter().any(|sheet| keep.contains(sheet));
        if self.settings.options.keep.as_ref().is_some_and(is_kept) {
            return;
        }
        let role = |label: &str, role: &str| Answer::new(label, self.key(index), role).showing(column.samples());
        let items = draft.find(Role::Item).is_none_or(|item| item == index).then(|| role("Each is an item", "item"));
        let places = [("Parts of one whole: add them up", "pool"), ("Locations: plan each apart", "split")]
            .map(|(label, way)| role(label, "location").and("locations", way));
        let only = |sheet: &&str| Answer::new(format!("Only {} counts", excerpt(sheet)), "keep", *sheet);
        let answers = items.into_iter().chain(places).chain(column.values.iter().take(20).map(only));
        draft.ask("column", "Several sheets have the same headings and cover the same dates. What are they?", answers);
    }

    /// "Boxes" and "Kilos" measure one thing twice, and are not two items.
    pub fn doubt_measures(&self, draft: &mut Draft) {
        let sales = draft.all(Role::Sales);
        let is_measure = |it: &Profile| it.cues.has(Measure) && it.cues.only(&[Measure, Rate, Total, Quantity]);
        let columns = || sales.iter().map(|&it| &self.columns[it]);
        let measures = columns().filter(|it| is_measure(it) || names_packs(&it.heading)).count();
        let is_told = self.settings.options.shape.is_some() || columns().any(|it| it.chosen.is_some());
        if !is_told && measures >= 2 && 2 * measures >= sales.len() && columns().any(is_measure) {
            let only =
                |&kept: &usize| self.only(kept, Role::Sales.into(), sales.iter().copied().filter(|&it| it != kept));
            let each = shape_answer("Each column of figures is an item", Shape::PeriodsInRows);
            let text = format!("{} look like measures of one item. Which counts its units?", self.names(&sales));
            draft.ask("column", text, sales.iter().take(20).map(only).chain([each]));
        }
    }

    /// Columns that are not items, such as those of a till's lines under headings that were not found.
    pub fn doubt_series(&self, draft: &mut Draft) {
        let Some(dating) = self.dating().filter(|_| self.settings.options.shape.is_none()) else { return };
        let sales = draft.all(Role::Sales);
        let is_code = |column: &Profile| column.chosen.is_none() && column.looks_coded() && column.uniqueness() < 0.3;
        let is_unnamed = |column: &Profile| column.heading.is_empty() || Kind::of(&column.heading) != Kind::Text;
        let are_lines = sales.len() > 1
            && self.sample.len() >= 20
            && self.distinctness(dating, &[]) < 0.5
            && sales.iter().all(|&it| is_unnamed(&self.columns[it]) && self.columns[it].chosen.is_none());
        if are_lines || (sales.len() > 1 && sales.iter().any(|&it| is_code(&self.columns[it]))) {
            let mut answers = self.offer(sales, Role::Item);
            answers.insert(
                answers.len().min(3),
                shape_answer("None: each column of figures is an item", Shape::PeriodsInRows),
            );
            draft.ask(
                "column",
                "Some of these figures look like codes, not sales. Which column names the item?",
                answers,
            );
        }
    }
}
