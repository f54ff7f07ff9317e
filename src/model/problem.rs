//! Errors that name the field and the cure.

use serde::{Deserialize, Serialize};
use std::fmt;

/// One thing wrong with the input.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// The field's path, such as `demand.per_year`, or what else is at fault, such as `file`.
    pub path: String,
    /// What is wrong, then what would be accepted.
    pub message: String,
}

impl Problem {
    pub fn new(path: impl Into<String>, message: impl Into<String>) -> Self {
        Self { path: path.into(), message: message.into() }
    }
}

/// Everything wrong with the input, so that it can be mended in one go.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Problems(pub Vec<Problem>);

impl Problems {
    pub fn one(path: impl Into<String>, message: impl Into<String>) -> Self {
        Self(vec![Problem::new(path, message)])
    }

    pub(crate) fn out_of_scale() -> Self {
        Self::one("scenario", "The inputs differ too much in size to compute with. Use larger or smaller units.")
    }

    /// Records a problem unless the field already has one: the first is the cause, the rest its echoes.
    pub fn add(&mut self, path: &str, message: impl Into<String>) {
        if self.about(path).is_none() {
            self.0.push(Problem::new(path, message));
        }
    }

    pub fn about(&self, path: &str) -> Option<&Problem> {
        self.0.iter().find(|problem| problem.path == path)
    }

    pub fn into_result(self) -> Result<(), Self> {
        if self.0.is_empty() { Ok(()) } else { Err(self) }
    }
}

impl fmt::Display for Problems {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, problem) in self.0.iter().enumerate() {
            let separator = if index == 0 { "" } else { "\n" };
            write!(out, "{separator}{}: {}", problem.path, problem.message)?;
        }
        Ok(())
    }
}

impl std::error::Error for Problems {}
