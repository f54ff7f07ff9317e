//! A file to a catalogue of items.

use super::account::Account;
use super::items::Catalogue;
use super::question::Question;
use super::settings::Settings;
use crate::format::table::Shape;
use crate::format::table::preview::Preview;
use crate::model::Problems;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// A problem whose path is an option's key is a question about that option.
    pub catalogue: Result<Catalogue, Problems>,
    /// As far as reading got.
    pub preview: Preview,
    /// Assumptions that the user should see.
    pub notices: Vec<String>,
    /// What must be answered before there is a catalogue.
    pub question: Option<Question>,
    /// Whether to pool or split several stores, if no option says. The catalogue follows the first answer.
    pub pooling: Option<Question>,
    pub account: Account,
    /// The same for files with the same headings, whatever periods they cover.
    pub signature: String,
    /// False for a list of stock or prices.
    pub has_demand: bool,
}

/// Reads a sales history or a table of items.
pub fn read(bytes: &[u8], settings: &Settings) -> Outcome {
    let reading = crate::catalogue::read(bytes, &settings.options);
    let gives_demand =
        |it: &Catalogue| it.timeline.is_some() || it.inputs.iter().any(|role| role.key() == "demand.per_year");
    Outcome {
        has_demand: reading.catalogue.as_ref().is_ok_and(gives_demand),
        signature: reading.preview.columns.iter().map(|column| column.name.as_str()).collect::<Vec<_>>().join("\t"),
        catalogue: refuse_other_kinds(bytes).and(reading.catalogue),
        preview: reading.preview,
        notices: reading.notices,
        question: None,
        pooling: None,
        account: Account::default(),
    }
}

/// Reads a list of stock, with an item for each row.
pub fn read_stock(bytes: &[u8], settings: &Settings) -> Outcome {
    let mut settings = settings.clone();
    settings.options.shape = Some(Shape::ItemTable);
    read(bytes, &settings)
}

/// Refuses a picture or a PDF as such, from its first bytes.
pub fn refuse_other_kinds(bytes: &[u8]) -> Result<(), Problems> {
    let kind = match bytes {
        [b'%', b'P', b'D', b'F', ..] => "a PDF",
        [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] | [b'G', b'I', b'F', b'8', ..] => "a picture",
        _ => return Ok(()),
    };
    Err(Problems::one("file", format!("This is {kind}, not a table. Export the figures as CSV or xlsx.")))
}
