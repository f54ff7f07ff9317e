//! Problems as the form should tell them: in its terms, and at the box that caused them.

use super::keys::label_in;
use crate::format::draft::Draft;
use crate::model::{Field, Range};
use crate::{Problem, Problems};

/// The box that was last typed in, and what was already wrong before that.
#[derive(Clone, Debug, PartialEq)]
pub struct Typing {
    pub key: String,
    pub earlier: Problems,
}

/// A value that is fine in itself may clash with another, whose box then gets the problem. Both are marked, the cause
/// first.
pub fn explain(mut problems: Problems, draft: &Draft, typing: Option<&Typing>) -> Problems {
    for problem in &mut problems.0 {
        problem.message = problem
            .message
            .replace(Range::Share.accepted(), "a percentage from 0 to 100")
            .replace(Range::Target.accepted(), "a percentage below 100, such as 95");
    }
    let is_cause = |typing: &&Typing| problems.about(&typing.key).is_none() && Field::find(&typing.key).is_some();
    let Some(Typing { key, earlier }) = typing.filter(is_cause) else { return problems };
    let is_clash = |problem: &Problem| earlier.about(&problem.path).is_none() && !draft.get(&problem.path).is_empty();
    if let Some(place) = problems.0.iter().position(is_clash) {
        let Problem { path, message } = &problems.0[place];
        let other = label_in(draft, path).unwrap_or_default();
        let message = format!("This clashes with “{other}”. Change it back, or mend that box: {message}");
        problems.0.insert(place, Problem::new(key, message));
    }
    problems
}

/// How many things there are to mend, with a clash as one.
pub fn count(problems: &Problems) -> usize {
    let is_clash =
        |pair: &&[Problem]| pair[0].message != pair[1].message && pair[0].message.ends_with(&pair[1].message);
    problems.0.len() - problems.0.windows(2).filter(is_clash).count()
}
