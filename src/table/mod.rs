//! Tables as people save them: bytes → cells → what each column is → items with their histories. Also the tables that
//! Lotwise writes.

mod account;
pub(crate) mod items;
mod output;
mod question;
mod read;
mod settings;

pub use account::{Account, Tally};
pub use items::{Catalogue, Item, OwnShelf, Stock, Timeline};
pub use output::{Output, headings};
pub use question::{Answer, Question};
pub use read::{Outcome, read, read_stock, refuse_other_kinds};
pub use settings::{OPTIONS, Settings, TableOption};
