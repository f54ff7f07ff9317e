//! A solution's notes, each with the click that mends it.

use crate::format::draft::{COUNTS, CREDIT_FORMULA, DISTRIBUTION, REVIEW_DAYS};
use crate::model::digits::count;
use crate::model::{Limit, Note, ShelfNote};
use crate::ui::parts::blocks::{Action, Block};
use crate::ui::state::{App, Case};

pub fn notes(app: App, notes: &[Note], shelf_notes: &[ShelfNote], case: &Case) -> Vec<Block> {
    let switch = |label: &str, key: &'static str, value: &'static str, done: &'static str| {
        app.may_edit(key).then(|| Action::new(label, move || app.change(done, &|draft| draft.set(key, value))))
    };
    let use_gamma = || switch("Use gamma demand", DISTRIBUTION, "gamma", "Now using gamma demand.");
    let cure = |note: &Note| match note {
        Note::CreditOutlastsCycle { .. } => {
            switch("Use the extended formula", CREDIT_FORMULA, "extended", "Now using the extended credit formula.")
        }
        Note::ExtendedCredit => {
            switch("Use the published formula", CREDIT_FORMULA, "published", "Now using the published credit formula.")
        }
        Note::NegativeDemand { .. } => use_gamma(),
        _ => None,
    };
    let shelf_cure = |note: &ShelfNote| {
        let ShelfNote::ServiceOverstated { .. } = note else { return None };
        let Some(shelf) = note.cure() else { return use_gamma() };
        let (label, done) = match shelf.review_days {
            0.0 => ("Allow for large sales".to_owned(), "The policy now allows for large sales."),
            days => (
                format!("Plan for a check every {}", count(days, "day")),
                "The policy now allows for the time between checks.",
            ),
        };
        let mend = move || app.change(done, &|draft| draft.set_shelf(Some(shelf)));
        (app.may_edit(REVIEW_DAYS) && app.may_edit(COUNTS)).then(|| Action::new(&label, mend))
    };
    let of_shelf = shelf_notes.iter().map(|note| Block::Note(note.message(&case.currency), shelf_cure(note)));
    // With no cost of running short, a target is the only reason to hold stock, and its price tells nobody anything.
    let is_free_to_run_short = case.best.cost.terms.shortage == 0.0 && case.scenario.retailer.shortage_cost == 0.0;
    let is_told = |note: &&Note| {
        !(is_free_to_run_short && matches!(note, Note::LimitBinds { limit: Limit::CycleService | Limit::FillRate, .. }))
    };
    of_shelf
        .chain(notes.iter().filter(is_told).map(|note| Block::Note(note.message(&case.currency), cure(note))))
        .collect()
}
