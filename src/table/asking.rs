//! A question in words, and a problem with an option as a question.

use super::question::{Answer, Question};
use super::time::{Label, date};
use super::{Choice, DateOrder, Period, Preview};
use crate::format::number::{Decimal, read_number};
use crate::model::Problems;
use crate::model::digits::plain;

const MOST_SPELLED: usize = 300;

impl Question {
    /// For those who cannot offer its answers.
    pub(super) fn to_problems(&self) -> Problems {
        let spell = |answer: &Answer| {
            let options: Vec<String> = answer.options.iter().map(|(key, text)| format!("{key} = {text}")).collect();
            options.join(" and ")
        };
        let choices: Vec<String> = self.answers.iter().take(MOST_SPELLED).map(spell).collect();
        Problems::one(&self.key, format!("{} Set one of: {}.", self.text, choices.join("; ")))
    }

    /// None unless one of an option's few values would settle the problem.
    pub(super) fn about(problems: &Problems, preview: &Preview) -> Option<Self> {
        let [problem] = &problems.0[..] else { return None };
        let quoted = problem.message.split(['“', '”']).nth(1).unwrap_or_default();
        let answer = |key: &str, label: &str, sample: Option<String>| {
            Answer::new(label, &problem.path, key).showing(sample.into_iter().collect())
        };
        let first_cells = || {
            preview
                .rows
                .iter()
                .flat_map(|(_, cells)| cells.iter().rev().take(3).rev())
                .filter(|cell| !cell.is_empty())
                .take(3)
                .cloned()
                .collect()
        };
        let answers: Vec<Answer> = match problem.path.as_str() {
            "date_order" => (DateOrder::ALL.iter())
                .filter_map(|(order, key, label)| {
                    let day = Label::read(quoted)?
                        .stamp(*order, false)
                        .map(|stamp| format!("{quoted} is {}", date(stamp.day)));
                    (day.is_some() || *order != DateOrder::YearFirst).then(|| answer(key, label, day))
                })
                .collect(),
            "decimal" => {
                // Three digits after a mark are more often thousands.
                let marks = if quoted.contains(',') {
                    [Decimal::Point, Decimal::Comma]
                } else {
                    [Decimal::Comma, Decimal::Point]
                };
                let value = |mark: Decimal| {
                    read_number(quoted, mark).map(|number| format!("{quoted} is {}", plain(number.value)))
                };
                marks.map(|mark| answer(mark.key(), mark.label(), value(mark))).to_vec()
            }
            "period" if problem.message.starts_with("Nothing") => {
                Period::USUAL.map(|period| answer(period.key(), period.label(), None).showing(first_cells())).to_vec()
            }
            "delimiter" => vec![
                answer("none", "One number on each line", Some(quoted.to_owned())),
                answer("comma", "Two columns", None),
            ],
            "dash" => vec![answer("zero", "No sales", None), answer("missing", "Not known", None)],
            _ => return None,
        };
        // The cure that the message spells out is what the answers offer.
        let text = problem.message.split(" Choose ").next().unwrap_or_default();
        let asked = match problem.path.as_str() {
            "period" => " How long is it?",
            _ if problem.message.contains(" Choose ") => " Which is it?",
            _ => "",
        };
        Some(Self::new(&problem.path, format!("{text}{asked}"), answers))
    }
}
