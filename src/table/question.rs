//! What a table cannot settle, put to the user.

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
