//! Everything that the user has told the My data view, as text by key. It is both the request to the desk and what is
//! kept on the device, so a key never changes its meaning.
//!
//! | Key | Holds |
//! | --- | --- |
//! | `sales.` or `stock.`, then `file`, `name`, `opened`, `sheet` | A file's identity, its name, the date, its sheet |
//! | `answer.sales.` or `answer.stock.`, a hash of the headings, `.`, an option | A correction to how such files are read |
//! | `sales.answer.` or `stock.answer.`, then an option | A correction for the open file alone |
//! | `known.`, then a hash of the headings | Whether the user opened such a file as `sales` or as `stock` |
//! | `lead_time.days`, a field's path, `currency`, `scenario`, `averages`, `each_item`, `one_offs` | Settings |
//! | `item.`, then `on_hand.`, `on_order.`, `owed.` or `order.`, then an item's name | A figure typed in the list |
//! | `item.out_of_stock.` and a code, or `item.one_offs.` and a name | What to leave out of its history |
//! | `confirmed` | The hash of the headings for which the first two steps were finished |
//! | `earlier` | Set when the `item.` keys date from before the open files |
//! | `look.` and anything | What is on the screen, which is not kept |

use crate::format::draft::{CURRENCY, Draft, ON};
use crate::model::Problems;

const VERSION: &str = "1";
/// In bytes: room for a typed figure for each of the most items that a table may have.
const LONGEST: usize = 50_000_000;
const DAMAGED: &str = "What is kept on this device is damaged. Choose Forget, and open your files again.";

pub const SCENARIO: &str = "scenario";
pub const TAB: &str = "look.tab";
pub const PAGE: &str = "look.page";
pub const SEARCH: &str = "look.search";
pub const SORT: &str = "look.sort";
pub const SUPPLIER: &str = "look.supplier";
/// The place of the item that is open.
pub const ITEM: &str = "look.item";
/// The rows on the screen, which stay put while figures are typed in them.
pub const HELD: &str = "look.held";
pub const TODAY: &str = "look.today";
/// Followed by a file's identity, it holds the name of a file that is not yet open.
pub const OFFERED: &str = "look.offered.";
/// `sales`, `stock`, or blank for whichever the offered files are.
pub const OFFERED_AS: &str = "look.offered_as";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Workspace(pub(super) Draft);

impl Workspace {
    pub fn get(&self, key: &str) -> &str {
        self.0.get(key)
    }

    /// A blank removes the key. A key that ends in `.*` removes every key that starts like it.
    pub fn set(&mut self, key: &str, text: &str) {
        if let Some(start) = key.strip_suffix(".*").filter(|_| text.is_empty()) {
            let keys: Vec<String> =
                self.under(&format!("{start}.")).map(|(rest, _)| format!("{start}.{rest}")).collect();
            keys.iter().rev().for_each(|key| self.0.set(key, ""));
        }
        if self.get(key) == text {
            return;
        }
        if !key.starts_with("item.") && ![ITEM, TODAY].contains(&key) {
            self.0.set(HELD, "");
        }
        if [TAB, SEARCH, SORT, SUPPLIER].contains(&key) {
            self.0.set(PAGE, "");
        }
        self.0.set(key, text);
    }

    /// The keys that begin with `start`, without it, and their text.
    pub fn under(&self, start: &str) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().filter_map(move |(key, text)| Some((key.strip_prefix(start)?, text)))
    }

    /// The identities of the open files: sales, then stock.
    pub fn files(&self) -> [&str; 2] {
        [self.get("sales.file"), self.get("stock.file")]
    }

    /// A detail of the file in `slot`, which is `sales` or `stock`.
    pub(super) fn of(&self, slot: &str, detail: &str) -> &str {
        self.get(&format!("{slot}.{detail}"))
    }

    /// What to set for another file to be open in `slot`. What was typed stays, and is marked as earlier.
    pub fn opening(&self, slot: &str, file: &str, name: &str) -> Vec<(String, String)> {
        let today = self.get(TODAY);
        let details = [("*", ""), ("file", file), ("name", name), ("opened", today)];
        let details = details.map(|(detail, text)| (format!("{slot}.{detail}"), text));
        let earlier = if self.under("item.").next().is_some() { ON } else { "" };
        let look = [("look.*", ""), (TODAY, today), ("earlier", earlier)].map(|(key, text)| (key.to_owned(), text));
        details.into_iter().chain(look).map(|(key, text)| (key, text.to_owned())).collect()
    }

    pub(super) fn currency(&self) -> String {
        self.get(CURRENCY).trim().chars().take(8).collect()
    }

    /// The part that is kept from one visit to the next.
    pub fn lasting(&self) -> Self {
        Self(self.0.only(|key| !key.starts_with("look.")))
    }

    /// The part that a plan depends on.
    pub fn basis(&self) -> Self {
        Self(self.0.only(|key| {
            let is_figure =
                key.starts_with("item.") && !key.starts_with("item.out_of") && !key.starts_with("item.one_");
            !is_figure && !key.starts_with("look.") && !["confirmed", "earlier", CURRENCY].contains(&key)
        }))
    }

    /// The part that reading the files depends on.
    pub(super) fn reading(&self) -> Self {
        Self(self.0.only(|key| ["sales.", "stock.", "answer."].iter().any(|start| key.starts_with(start))))
    }

    /// `v=1&sales.name=March.csv&…&end=1`, encoded as a form is.
    pub fn write(&self) -> String {
        let pairs = [("v", VERSION)].into_iter().chain(self.0.iter()).chain([("end", "1")]);
        form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
    }

    pub fn read(text: &str) -> Result<Self, Problems> {
        let refuse = |message: &str| Err(Problems::one("workspace", message));
        let (version, rest) = text.strip_prefix("v=").and_then(|rest| rest.split_once('&')).unwrap_or_default();
        if version.parse::<u32>().is_ok_and(|version| version > 1) {
            return refuse("What is kept on this device is from a newer Lotwise. Reload the page to open it.");
        }
        let Some(body) = rest.strip_suffix("end=1").filter(|_| version == VERSION && text.len() <= LONGEST) else {
            return refuse(DAMAGED);
        };
        let mut draft = Draft::default();
        let mut last = String::new();
        for (key, text) in form_urlencoded::parse(body.as_bytes()) {
            // Keys are written in order, so each joins the end and reading takes no longer than writing.
            if *key <= *last {
                return refuse(DAMAGED);
            }
            draft.set(&key, &text);
            last = key.into_owned();
        }
        Ok(Self(draft))
    }
}
