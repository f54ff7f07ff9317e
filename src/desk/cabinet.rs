//! The files' contents, which the host holds.

use super::sample::sample;
use crate::model::Problems;
use std::rc::Rc;

#[derive(Clone, Debug, Default)]
pub struct Contents {
    pub(super) bytes: Vec<u8>,
    pub(super) sheets: Vec<String>,
    pub(super) sheet: String,
}

impl Contents {
    /// `sheets` are those of the workbook that the text came from, if it did, and `sheet` is the one that was read.
    pub fn new(bytes: Vec<u8>, sheets: Vec<String>, sheet: String) -> Self {
        Self { bytes, sheets, sheet }
    }
}

/// Gives a file by its identity; for a workbook, the named sheet, or the likeliest if that is blank.
pub type Fetch = Box<dyn FnMut(&str, &str) -> Result<Contents, Problems>>;

/// As many sheets as are open at once.
const SHEETS_KEPT: usize = 2;

pub(super) struct Cabinet {
    fetch: Fetch,
    /// Unpacking a sheet takes longer than reading it, so the last are kept, with their files' identities.
    sheets: Vec<(String, Rc<Contents>)>,
}

impl Cabinet {
    pub fn new(fetch: Fetch) -> Self {
        Self { fetch, sheets: Vec::new() }
    }

    pub fn get(&mut self, file: &str, sheet: &str) -> Result<Rc<Contents>, Problems> {
        if let Some((_, contents)) = self.sheets.iter().find(|(other, kept)| other == file && kept.sheet == sheet) {
            return Ok(contents.clone());
        }
        let contents = Rc::new(match sample(file) {
            Some(text) => Contents { bytes: text.into_bytes(), ..Contents::default() },
            None => (self.fetch)(file, sheet)?,
        });
        if !contents.sheets.is_empty() {
            self.sheets.insert(0, (file.to_owned(), contents.clone()));
            self.sheets.truncate(SHEETS_KEPT);
        }
        Ok(contents)
    }
}
