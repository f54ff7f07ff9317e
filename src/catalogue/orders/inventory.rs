//! A catalogue joined with a list of its stock.

use super::matching::{Match, match_rows};
use crate::format::draft::DEMAND;
use crate::model::Problems;
use crate::model::digits::{count, excerpt, figure};
use crate::table::{Catalogue, Item, Role, Stock};

/// A sentence names this many items, and counts the rest.
const MOST_NAMED: usize = 5;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Inventory {
    pub catalogue: Catalogue,
    /// What only the stock list has. Their places follow those of the catalogue's items.
    pub unmatched: Vec<Item>,
    /// The places of the catalogue's items that the stock list lacks.
    pub unlisted: Vec<usize>,
    /// What the join assumed.
    pub notices: Vec<String>,
}

impl Inventory {
    /// With whatever stock the catalogue's own table gave. Nothing is ordered for a demand borrowed from a scenario.
    pub fn new(mut catalogue: Catalogue) -> Self {
        if catalogue.timeline.is_none() {
            let column = catalogue.inputs.iter().position(|role| role.key() == DEMAND);
            for item in catalogue.items.iter_mut().filter(|item| column.and_then(|at| item.own[at]).is_none()) {
                item.fault.get_or_insert_with(|| "the table gives neither its sales nor its demand".to_owned());
            }
        }
        Self { catalogue, ..Self::default() }
    }

    /// Takes stock, suppliers and inputs from `stock`, whose values win. It is refused if no code matches.
    pub fn join(&mut self, stock: &Catalogue) -> Result<(), Problems> {
        let matches = match_rows(&self.catalogue.items, &stock.items);
        let matched = || matches.iter().filter(|found| !found.items.is_empty() && !found.rows.is_empty());
        if matched().next().is_none() {
            let [sold, listed] = [&self.catalogue, stock].map(|table| names(table.items.iter()));
            let message = format!(
                "No item of the stock list is in the sales. The sales have {sold}, and the stock list has {listed}. \
                 Give the role “item” to the column that the two share."
            );
            return Err(Problems::one("stock", message));
        }
        let columns = self.make_room(&stock.inputs);
        let items = &self.catalogue.items;
        let notice = |holds: fn(&Match) -> bool, what: &str| {
            let found: Vec<&Item> =
                matched().filter(|it| holds(it)).flat_map(|it| it.items.iter().map(|&index| &items[index])).collect();
            let number = count(found.len() as f64, "item");
            (!found.is_empty()).then(|| format!("For {number}, {what}: {}.", names(found.into_iter())))
        };
        self.notices = [
            notice(|it| it.is_loose, "the stock list was matched by name or by a code spelled differently"),
            notice(|it| it.rows.len() > 1 && it.items.len() == 1, "the stock on several rows was added up"),
            notice(
                |it| it.items.len() > 1,
                "the stock is not used, as the list does not say which store or variant has it. Add that column, or plan \
                 them together",
            ),
        ]
        .into_iter()
        .flatten()
        .collect();

        for found in &matches {
            let rows: Vec<&Item> = found.rows.iter().map(|&row| &stock.items[row]).collect();
            let Some(first) = rows.first() else {
                self.unlisted.extend(&found.items);
                continue;
            };
            for &index in &found.items {
                take_over(&mut self.catalogue.items[index], &rows, &columns, found.items.len() == 1);
            }
            if found.items.is_empty() {
                let mut item = Item { code: first.code.clone(), ..Item::default() };
                if rows.len() == 1 {
                    (item.variant, item.location) = (first.variant.clone(), first.location.clone());
                }
                item.own = vec![None; self.catalogue.inputs.len()];
                take_over(&mut item, &rows, &columns, true);
                self.unmatched.push(item);
            }
        }
        self.unlisted.sort_unstable();
        Ok(())
    }

    /// Adds the inputs that the catalogue lacks. Demand is never taken from a stock list.
    fn make_room(&mut self, roles: &[Role]) -> Vec<Column> {
        let inputs = &mut self.catalogue.inputs;
        let mut columns = Vec::new();
        for (from, role) in roles.iter().enumerate().filter(|(_, role)| !role.key().starts_with("demand.")) {
            let to = inputs.iter().position(|other| other == role).unwrap_or(inputs.len());
            if to == inputs.len() {
                inputs.push(*role);
            }
            let allows_zero = !matches!(role, Role::Input(field) if !field.parameter.range.allows(0.0));
            columns.push(Column { from, to, allows_zero });
        }
        self.catalogue.items.iter_mut().for_each(|item| item.own.resize(inputs.len(), None));
        columns
    }

    /// The catalogue's items, then the unmatched.
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.catalogue.items.iter().chain(&self.unmatched)
    }

    /// By its place among [`Self::items`].
    pub fn item(&self, index: usize) -> &Item {
        self.catalogue.items.get(index).unwrap_or_else(|| &self.unmatched[index - self.catalogue.items.len()])
    }

    /// An item's own value for the input with this key.
    pub(crate) fn own(&self, item: &Item, key: &str) -> Option<f64> {
        let is_wanted = |role: &Role| match role {
            Role::Input(field) => field.parameter.path == key,
            other => other.key() == key,
        };
        *item.own.get(self.catalogue.inputs.iter().position(is_wanted)?)?
    }

    /// The codes that match nothing, a sentence for each table.
    pub fn mismatches(&self) -> Vec<String> {
        let unlisted: Vec<&Item> = self.unlisted.iter().map(|&index| self.item(index)).collect();
        let sentence = |(items, place): (Vec<&Item>, &str)| {
            let number = count(items.len() as f64, "item");
            (!items.is_empty()).then(|| format!("{place}, {number}: {}.", names(items.into_iter())))
        };
        [(unlisted, "Not in the stock list"), (self.unmatched.iter().collect(), "In the stock list but not the sales")]
            .into_iter()
            .filter_map(sentence)
            .collect()
    }
}

/// Where an input of the stock list goes among the catalogue's.
struct Column {
    from: usize,
    to: usize,
    /// Stock systems write 0 for a cost or a pack that nobody entered.
    allows_zero: bool,
}

/// `has_stock` is false where the rows' stock is shared with other items.
fn take_over(item: &mut Item, rows: &[&Item], columns: &[Column], has_stock: bool) {
    for &Column { from, to, allows_zero } in columns {
        let given = |row: &&Item| row.own.get(from)?.filter(|value| allows_zero || *value != 0.0);
        item.own[to] = rows.iter().find_map(given).or(item.own[to]);
    }
    for row in rows.iter().rev() {
        if !row.supplier.is_empty() {
            item.supplier.clone_from(&row.supplier);
        }
        if item.description.is_empty() && row.description != item.code {
            item.description.clone_from(&row.description);
        }
        let shelf = &mut item.shelf;
        shelf.review_days = row.shelf.review_days.or(shelf.review_days);
        shelf.life_days = row.shelf.life_days.or(shelf.life_days);
        shelf.counts = row.shelf.counts.or(shelf.counts);
        item.distribution = row.distribution.or(item.distribution);
    }
    let first_of = |part: fn(&Item) -> &Option<String>| {
        rows.iter().find_map(|row| part(row).as_ref()).map(|text| format!("in the stock list, {text}"))
    };
    item.fault = item.fault.take().or(first_of(|row| &row.fault));
    item.remark = item.remark.take().into_iter().chain(first_of(|row| &row.remark)).reduce(|a, b| a + "; " + &b);
    if has_stock {
        let total =
            |part: fn(&Stock) -> Option<f64>| rows.iter().filter_map(|row| part(&row.stock)).reduce(|a, b| a + b);
        // One bin that nobody counted leaves the whole unknown.
        let on_hand: Option<f64> = rows.iter().map(|row| row.stock.on_hand).sum();
        item.stock = Stock {
            on_hand: on_hand.or(item.stock.on_hand),
            on_order: total(|stock| stock.on_order).or(item.stock.on_order),
            owed: total(|stock| stock.owed).or(item.stock.owed),
        };
    }
}

/// "A1, A2, A3, A4, A5 and 12 more".
pub(super) fn names<'a>(mut items: impl Iterator<Item = &'a Item>) -> String {
    let named: Vec<String> = items.by_ref().take(MOST_NAMED).map(|item| excerpt(&item.name())).collect();
    match items.count() {
        0 => named.join(", "),
        rest => format!("{} and {} more", named.join(", "), figure(rest as f64, 1)),
    }
}
