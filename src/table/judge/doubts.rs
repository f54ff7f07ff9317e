//! Signs that a reading which fits the table is still not one of units sold.

use super::draft::{Draft, shape_answer};
use super::priors::{NAMED, item_prior};
use super::profile::Profile;
use super::survey::Survey;
use super::titles::Title;
use super::unstack::{share_values, stem};
use crate::model::digits::excerpt;
use crate::table::cells::Kind;
use crate::table::part::Extra;
use crate::table::question::Answer;
use crate::table::words::Cue::*;
use crate::table::words::{Cues, RowKind};
use crate::table::{Role, Row, Shape};
use std::collections::{HashMap, HashSet};

const MOST_FOR_A_CUSTOMER: f64 = 5.0;

impl Survey<'_> {
    pub fn raise_doubts(&self, draft: &mut Draft) {
        match draft.shape {
            Shape::Transactions => {
                self.doubt_receipts(draft);
                self.doubt_two_tables(draft);
                self.doubt_counts(draft);
                self.doubt_lists(draft);
                self.doubt_second_item(draft);
                self.doubt_units(draft);
                self.doubt_sheets(draft);
            }
            Shape::PeriodsInRows => {
                self.doubt_receipts(draft);
                self.doubt_sheets(draft);
                self.doubt_one_item(draft);
                self.doubt_series(draft);
                self.doubt_money(draft);
            }
            Shape::ItemsInRows => {
                self.doubt_sheets(draft);
                self.doubt_money(draft);
            }
            Shape::ItemTable => self.doubt_groups(draft),
            Shape::List => {}
        }
    }

    /// A list of goods received looks just like one of sales, but for the name of its date or its document.
    fn doubt_receipts(&self, draft: &mut Draft) {
        let has = |test: fn(&Profile) -> bool| self.columns.iter().any(test);
        let is_receipt = |index: &usize| {
            let (cues, is_date) = (self.columns[*index].cues, draft.find(Role::Date) == Some(*index));
            let is_used = is_date || draft.find(Role::Sales) == Some(*index);
            let is_bought = cues.has(Purchase) && (is_used || cues.any(&[Number, Code])) && !cues.has(Item);
            (cues.has(Received) && (cues.has(Document) || is_date)) || (is_bought && has(|it| it.cues.has(Supplier)))
        };
        let tells_of_sales = has(|column| {
            let is_customer = column.cues.has(Party) && column.heading.to_lowercase().starts_with(['c', 'k']);
            is_customer || column.cues.any(&[Sold, Sales, Movement])
        });
        let sign = match ((0..self.columns.len()).find(is_receipt), self.title) {
            _ if tells_of_sales || self.settings.options.keep.is_some() => return,
            (Some(index), _) => format!("“{}” suggests that these are goods received, not sales", self.name(index)),
            (None, Title::OtherMoves(title)) => format!("“{}” suggests that these are not sales", excerpt(title)),
            _ => return,
        };
        let list = shape_answer("No, this is a list of stock", Shape::ItemTable);
        let answers = [Answer::new("Yes, count every line as demand", "keep", "all")].into_iter();
        let answers = answers.chain((draft.shape == Shape::Transactions).then_some(list));
        draft.ask("keep", format!("{sign}. If so, export the sales. Are they demand?"), answers);
    }

    /// On the date of a stock count, a plain quantity is what was there. So it is if no item comes twice at a store.
    fn doubt_counts(&self, draft: &mut Draft) {
        let Some((date, sales)) = draft.find(Role::Date).zip(draft.find(Role::Sales)) else { return };
        let column = &self.columns[sales];
        let places: Vec<usize> = draft.find(Role::Item).into_iter().chain(draft.find(Extra::Location)).collect();
        let sign = match self.title {
            _ if column.cues.any(&[Sold, Sales]) || column.chosen.is_some() => return,
            _ if self.columns[date].cues.has(Stock) => format!("“{}” suggests counts of stock", self.name(date)),
            _ if self.speaks_of_sales() || self.has_kinds(draft) => return,
            Title::Stock(title) => format!("“{}” suggests counts of stock", excerpt(title)),
            _ if places.len() == 2 && self.sample.len() >= 50 && self.share_of_distinct(&places) > 0.98 => {
                "Each item comes once at each location, as in a list of stock".to_owned()
            }
            _ => return,
        };
        let answers = [
            shape_answer("No, this is a list of stock", Shape::ItemTable),
            Answer::new("Yes, units sold", self.key(sales), "sales").showing(column.samples()),
        ];
        draft.ask("column", format!("{sign}. Is “{}” what was sold?", self.name(sales)), answers);
    }

    /// Whether a column says of some rows that they are sales or issues.
    fn has_kinds(&self, draft: &Draft) -> bool {
        let is_issue = |value: &&str| value.eq_ignore_ascii_case("out") || RowKind::of(value) == Some(RowKind::Sale);
        self.kind_columns(draft).into_iter().any(|index| self.columns[index].values.iter().any(is_issue))
    }

    /// With a row for each order, one cell lists all its items, some of which also stand alone on other rows.
    fn doubt_lists(&self, draft: &mut Draft) {
        let Some(item) = draft.find(Role::Item).filter(|&item| self.columns[item].chosen.is_none()) else { return };
        let values: HashSet<&str> = self.columns[item].values.iter().copied().collect();
        let is_list = |value: &&&str| {
            let parts = value.split([',', ';', '|', '\n']).map(str::trim);
            parts.filter(|part| part != *value && values.contains(part)).count() >= 2
        };
        let mut lists = self.columns[item].values.iter().filter(is_list);
        if let Some(first) = lists.next().filter(|_| 5 * (1 + lists.count()) > values.len()) {
            let (name, first) = (self.name(item), excerpt(first));
            draft.ask(
                "column",
                format!("“{name}” seems to list several items, as in “{first}”. If so, export a line for each. Is each cell one item?"),
                [Answer::new("Yes, plan each as it is named", self.key(item), "item")],
            );
        }
    }

    /// "Item 2" beside "Item 1", where no quantity goes with each.
    fn doubt_second_item(&self, draft: &mut Draft) {
        let Some(item) = draft.find(Role::Item).filter(|&item| self.columns[item].chosen.is_none()) else { return };
        let own = stem(&self.columns[item].heading);
        let is_second = |(index, column): &(usize, &Profile)| {
            *index != item && stem(&column.heading) == own && share_values(&self.sample, item, *index)
        };
        if let Some((other, _)) = self.holding(Kind::Text).find(is_second) {
            let (name, other) = (self.name(item), self.name(other));
            draft.ask(
                "column",
                format!("“{other}” seems to name more items. If so, export a line for each. Does only “{name}” count?"),
                [Answer::new(format!("Yes, only {name}"), self.key(item), "item")],
            );
        }
    }

    /// In a list of items, a column that has the same few values all through names their groups.
    fn doubt_groups(&self, draft: &mut Draft) {
        let Some(item) = draft.find(Role::Item) else { return };
        let column = &self.columns[item];
        if column.chosen.is_none() && column.uniqueness() < 0.05 && item_prior(column.cues, true) < NAMED {
            let is_named = |(_, it): &(usize, &Profile)| item_prior(it.cues, true) >= NAMED;
            let answers = self.offer(self.holding(Kind::Text).filter(is_named).map(|(index, _)| index), Role::Item);
            draft.ask(
                "column",
                format!("“{}” repeats all through. Which column names the item?", self.name(item)),
                answers,
            );
        }
    }

    /// Cartons and pieces of one item cannot be added up.
    fn doubt_units(&self, draft: &mut Draft) {
        let naming = [Role::Item.into(), Extra::Variant.into()];
        let named: Vec<usize> = (0..draft.parts.len()).filter(|&index| naming.contains(&draft.parts[index])).collect();
        let is_mixed = |(index, column): &(usize, &Profile)| {
            let is_unit = column.cues.has(Unit) && column.cues.only(&[Unit, Sales, Name, Code, Document]);
            let mut firsts = HashMap::new();
            let differs = |row: &&Row| {
                let item: Vec<String> = named.iter().map(|&it| row.cell(it).to_owned()).collect();
                let unit = row.cell(*index).trim_end_matches(['s', 'S', '.']).to_lowercase();
                !unit.is_empty() && *firsts.entry(item).or_insert_with(|| unit.clone()) != unit
            };
            is_unit && draft.is_open(*index) && 100 * self.sample.iter().filter(differs).count() > self.sample.len()
        };
        if let Some((index, column)) = self.holding(Kind::Text).find(is_mixed) {
            let answer = |label: &str, role: &str| Answer::new(label, self.key(index), role).showing(column.samples());
            draft.ask(
                "column",
                format!("By “{}”, one item is counted in several units. Plan each unit apart?", self.name(index)),
                [answer("Yes, each apart", "variant"), answer("No, they are the same size: add them up", "ignore")],
            );
        }
    }

    /// Several lines a day, with words that tell them apart, are seldom all of one item.
    fn doubt_one_item(&self, draft: &mut Draft) {
        let Some(dating) = self.dating().filter(|_| self.settings.options.shape.is_none()) else { return };
        let is_label = |(index, column): &(usize, &Profile)| {
            let could_name = item_prior(column.cues, true) >= -3.0 && !column.cues.has(Location);
            let is_kind = column.holds_flags() || column.mostly(|value| RowKind::of(value).is_some());
            draft.is_open(*index) && could_name && column.varies() && column.uniqueness() < 0.7 && !is_kind
        };
        let labels: Vec<usize> = self.holding(Kind::Text).filter(is_label).map(|(index, _)| index).collect();
        let stores: Vec<usize> = draft.find(Extra::Location).into_iter().collect();
        let is_name = |(index, it): &(usize, &Profile)| {
            draft.is_open(*index) && item_prior(it.cues, true) >= NAMED && it.varies() && it.filled() > 0.8
        };
        let names: Vec<usize> = self.holding(Kind::Text).filter(is_name).map(|(index, _)| index).collect();
        let (labels, none) = match draft.count(Role::Sales) {
            1 => (labels, "None: it is all one item"),
            _ => (names, "None: each column of figures is an item"),
        };
        if !labels.is_empty() && self.distinctness(dating, &stores) < 0.9 {
            let mut answers = self.offer(labels, Role::Item);
            answers.insert(usize::from(draft.count(Role::Sales) > 1), shape_answer(none, Shape::PeriodsInRows));
            draft.ask("column", "No column plainly names the item. Which one does?", answers);
        }
    }

    /// Figures with a currency sign, or with cents under a title such as "Sum of revenue".
    fn doubt_money(&self, draft: &mut Draft) {
        let sales = (0..draft.parts.len()).filter(|&index| draft.parts[index] == Role::Sales.into());
        let sales: Vec<&Profile> = sales.take(20).map(|index| &self.columns[index]).collect();
        let mostly = |test: fn(&Profile) -> bool| 2 * sales.iter().filter(|it| test(it)).count() > sales.len();
        let titles =
            || self.grid.rows(0).take(self.header.row.unwrap_or(0)).flat_map(Row::filled).take(100).map(Cues::of);
        let is_titled = titles().any(|cues| cues.has(Money) || (cues.has(Amount) && cues.any(&[Total, Sales])))
            && !titles().any(|it| it.any(&[Quantity, Sold]));
        let is_told = self.settings.options.quantity.is_some() || mostly(|column| column.chosen.is_some());
        // Hardly any shop sells so many units to each customer.
        let is_per_customer = |sales: &Profile| {
            let counts_people =
                |it: &Profile| it.cues.has(Party) && it.cues.only(&[Party, Quantity]) && it.heading.ends_with('s');
            let mut customers = self.holding(Kind::Number).filter(|(_, it)| counts_people(it));
            customers.any(|(_, it)| sales.mean_size() > MOST_FOR_A_CUSTOMER * it.mean_size())
        };
        let is_takings = matches!(sales[..], [only] if only.cues.has(Sales)
            && !only.cues.any(&[Quantity, Sold, Unit, Measure])
            && (only.has_cents() || is_per_customer(only)));
        if !is_told
            && (is_takings
                || mostly(|column| column.shows_money())
                || (is_titled && mostly(|column| !column.is_whole())))
        {
            draft.ask(
                "quantity",
                "These figures look like money, not units. If so, export the quantities. Are they units sold?",
                [Answer::new("Yes, count them as units", "quantity", "column").showing(sales[0].samples())],
            );
        }
    }
}
