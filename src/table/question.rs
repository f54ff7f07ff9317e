//! What a table cannot settle, put to the user.

use crate::model::Problems;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The option that settles it.
    pub key: String,
    pub text: String,
    /// The likeliest first.
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    pub label: String,
    /// Values from the table that show what this answer means.
    pub samples: Vec<String>,
    /// Keys and text to add to the end of the options.
    pub options: Vec<(String, String)>,
}

impl Answer {
    pub(super) fn new(label: impl Into<String>, key: impl Into<String>, text: impl Into<String>) -> Self {
        Self { label: label.into(), samples: Vec::new(), options: vec![(key.into(), text.into())] }
    }

    /// Sets one more option.
    pub(super) fn and(mut self, key: impl Into<String>, text: impl Into<String>) -> Self {
        self.options.push((key.into(), text.into()));
        self
    }

    pub(super) fn showing(self, samples: Vec<String>) -> Self {
        Self { samples, ..self }
    }
}

impl Question {
    pub(super) fn new(key: &str, text: impl Into<String>, answers: impl IntoIterator<Item = Answer>) -> Self {
        Self { key: key.to_owned(), text: text.into(), answers: answers.into_iter().collect() }
    }
}

/// Why a table gave no catalogue.
pub(super) enum Stop {
    Asks(Question),
    Fails(Problems),
}

impl From<Problems> for Stop {
    fn from(problems: Problems) -> Self {
        Self::Fails(problems)
    }
}

impl From<Question> for Stop {
    fn from(question: Question) -> Self {
        Self::Asks(question)
    }
}
