//! The first release's way to read a table, over [`crate::table::read`].

use crate::model::Problems;
use crate::table::{self, Catalogue, Options, Preview};

#[derive(Clone, Debug)]
pub struct Reading {
    /// As far as reading got, so that a question can be answered.
    pub preview: Preview,
    /// Assumptions that the user should see.
    pub notices: Vec<String>,
    /// A problem whose path is an option's key is a question about that option.
    pub catalogue: Result<Catalogue, Problems>,
}

/// Reads text in any encoding. A workbook must be turned into text first.
pub fn read(bytes: &[u8], options: &Options) -> Reading {
    let mut outcome = table::read(bytes, &options.clone().into());
    // Only what `Options` can hold is offered.
    outcome.preview.settings.retain(|setting| Options::KEYS.contains(&setting.key.as_str()));
    outcome.preview.roles.retain(|(key, _)| Options::from_pairs(&[("column.1".to_owned(), key.clone())]).is_ok());
    Reading { preview: outcome.preview, notices: outcome.notices, catalogue: outcome.catalogue }
}
