//! The open files, read with the answers that the user has given for their headings.

use super::cabinet::Cabinet;
use super::workspace::Workspace;
use crate::catalogue::Skipped;
use crate::catalogue::orders::Inventory;
use crate::model::Problems;
use crate::table::{self, Account, Catalogue, Preview, Question, Settings};

pub(super) const SALES: &str = "sales";
pub(super) const STOCK: &str = "stock";

/// How one file was read.
#[derive(Default)]
pub(super) struct Source {
    /// [`SALES`] or [`STOCK`].
    pub slot: &'static str,
    pub sheets: Vec<String>,
    pub sheet: String,
    /// A hash of its headings; blank if it has none.
    pub headings: String,
    pub preview: Preview,
    pub question: Option<Question>,
    /// Why it cannot be used, if that is not a question.
    pub problems: Problems,
    pub summary: String,
    pub notices: Vec<String>,
    pub account: Account,
    pub skipped: Skipped,
}

#[derive(Default)]
pub(super) struct Opened {
    pub sales: Option<Source>,
    pub stock: Option<Source>,
    /// None until both can be used.
    pub inventory: Option<Inventory>,
}

impl Opened {
    pub fn new(workspace: &Workspace, cabinet: &mut Cabinet) -> Self {
        let [(sales, sold), (mut stock, listed)] = [SALES, STOCK].map(|slot| match workspace.of(slot, "file") {
            "" => (None, None),
            _ => {
                let mut source = Source { slot, ..Source::default() };
                let catalogue = source.read(workspace, cabinet).map_err(|problems| source.problems = problems);
                let catalogue = catalogue.ok().filter(|_| source.question.is_none());
                (Some(source), catalogue)
            }
        });
        let inventory = sold.map(Inventory::new).and_then(|mut inventory| {
            if let Some(stock) = &mut stock {
                inventory.join(&listed?).map_err(|problems| stock.problems = problems).ok()?;
                stock.notices.append(&mut inventory.notices);
            }
            Some(inventory)
        });
        Self { sales, stock, inventory }
    }
}

impl Source {
    fn read(&mut self, workspace: &Workspace, cabinet: &mut Cabinet) -> Result<Catalogue, Problems> {
        let contents = cabinet.get(workspace.of(self.slot, "file"), workspace.of(self.slot, "sheet"))?;
        (self.sheets, self.sheet) = (contents.sheets.clone(), contents.sheet.clone());
        self.headings = headings(&contents.bytes);
        let settings = Settings::from_pairs(&self.answers(workspace))?.for_file(workspace.of(self.slot, "name"));
        let outcome = if self.slot == STOCK { table::read_stock } else { table::read }(&contents.bytes, &settings);
        (self.preview, self.notices, self.account) = (outcome.preview, outcome.notices, outcome.account);
        self.question = outcome.question.or(outcome.pooling.filter(|_| self.slot == SALES));
        let catalogue = outcome.catalogue?;
        (self.summary, self.skipped) = (catalogue.summary(), catalogue.skipped.clone());
        if self.slot == SALES && !outcome.has_demand {
            let message = "No column gives sales or demand. If this is your stock list, add it as one, and open your \
                           sales here. Otherwise, give the column its role below.";
            return Err(Problems::one("column", message));
        }
        Ok(catalogue)
    }

    /// The starts of the keys that hold answers: for every file with these headings, and for this one alone.
    pub fn scopes(&self) -> [String; 2] {
        [format!("answer.{}.{}.", self.slot, self.headings), format!("{}.answer.", self.slot)]
    }

    pub fn answers(&self, workspace: &Workspace) -> Vec<(String, String)> {
        let scopes = self.scopes();
        let pairs = scopes.iter().flat_map(|scope| workspace.under(scope));
        pairs.map(|(key, text)| (key.to_owned(), text.to_owned())).collect()
    }

    /// Where the answer to `option` is kept. Next week, the columns from the first period onwards will have moved.
    pub fn key(&self, option: &str) -> String {
        let is_wide = self.preview.settings.iter().any(|it| it.key == "shape" && it.value == "items_in_rows");
        let number = option.strip_prefix("column.").and_then(|number| number.parse::<usize>().ok());
        let moves = is_wide && self.preview.columns.iter().take(number.unwrap_or(0)).any(|it| it.role == "sales");
        format!("{}{option}", self.scopes()[usize::from(moves || self.headings.is_empty())])
    }

    pub fn is_settled(&self) -> bool {
        self.question.is_none() && self.problems.0.is_empty()
    }
}

/// FNV-1a, which is the same in every version and on every machine.
pub(super) fn headings(bytes: &[u8]) -> String {
    let signature = table::signature(bytes);
    let hash = signature
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    if signature.is_empty() { signature } else { format!("{hash:016x}") }
}
