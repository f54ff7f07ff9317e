//! Rows that hold several sales side by side become a row for each. Every column keeps its place.

use super::header::Header;
use super::priors::{NAMED, item_prior, quantity_prior};
use crate::model::Problems;
use crate::table::cells::Kind;
use crate::table::limits::too_large;
use crate::table::words::{Cue, Cues, words};
use crate::table::{Grid, Row, Settings};
use std::collections::HashSet;

/// The layout is judged from this many rows and columns.
const ROWS: usize = 500;
const COLUMNS: usize = 300;
const COUNTING: &str = "# st nd rd th a b c d e f first second third fourth fifth";

/// "Product" of "Product 2", "product_b" and "2nd product".
pub(super) fn stem(heading: &str) -> String {
    let is_count = |word: &String| word.parse::<u32>().is_ok() || COUNTING.split(' ').any(|it| it == word);
    words(heading).into_iter().filter(|word| !is_count(word)).collect::<Vec<_>>().join(" ")
}

/// None unless the headings are like "Product 1, Qty 1, Product 2, Qty 2".
pub(super) fn by_item(
    grid: &Grid,
    header: &Header,
    settings: &Settings,
    notices: &mut Vec<String>,
) -> Result<Option<Grid>, Problems> {
    let Some(headings) = header.row.map(|row| grid.row(row)) else { return Ok(None) };
    let stems: Vec<String> = headings.cells().take(COLUMNS).map(stem).collect();
    let alike = |first: usize| (0..stems.len()).filter(|&it| stems[it] == stems[first]).collect::<Vec<_>>();
    let mut families: Vec<Vec<usize>> = (0..stems.len())
        .filter(|&first| !stems[first].is_empty() && !stems[..first].contains(&stems[first]))
        .map(alike)
        .collect();
    let rows: Vec<Row> = grid.rows(header.first_data).take(ROWS).collect();
    let cues = |family: &[usize]| Cues::of(&stems[family[0]]);
    let names_items = |family: &&Vec<usize>| family.len() > 1 && item_prior(cues(family), true) >= NAMED;
    let Some(items) = families.iter().find(names_items).cloned() else { return Ok(None) };
    let counts =
        |family: &Vec<usize>| cues(family).any(&[Cue::Quantity, Cue::Sold]) && quantity_prior(cues(family)) >= NAMED;
    let has_any_count = families.iter().any(|family| counts(family) || cues(family).has(Cue::Stock));
    families.retain(|family| family.len() == items.len());
    let is_text = Kind::usual(rows.iter().map(|row| Kind::of(row.cell(items[0])))) == Kind::Text;
    // "Description 1" and "Description 2" are the lines of one text.
    let is_basket =
        !has_any_count && !cues(&items).has(Cue::Description) && is_text && share_values(&rows, items[0], items[1]);
    // A join of two tables repeats its key.
    let is_repeat = 2 * rows.iter().filter(|row| row.cell(items[0]) == row.cell(items[1])).count() > rows.len();
    // Figures under "Product 1" are more likely its price or its sales.
    let are_figures = !is_text && !cues(&items).any(&[Cue::Code, Cue::Sku, Cue::Number]);
    let is_named = |&column: &usize| {
        let heading = headings.cell(column);
        !heading.eq_ignore_ascii_case(&stems[column])
            && settings.columns.iter().any(|(name, ..)| name.eq_ignore_ascii_case(heading))
    };
    let quantities = families.iter().find(|family| counts(family));
    if !(is_basket || quantities.is_some()) || is_repeat || are_figures || families.iter().flatten().any(is_named) {
        return Ok(None);
    }
    let mut plain = Grid::default();
    for (index, row) in grid.rows(0).enumerate() {
        let is_headings = Some(index) == header.row || headings.is_repeated_by(row);
        let is_used = |slot: &usize| {
            let holds = |family: &Vec<usize>| !["", "0"].contains(&row.cell(family[*slot]));
            let is_sale = || holds(&items) || quantities.is_some_and(holds);
            *slot == 0 || (index >= header.first_data && !is_headings && is_sale())
        };
        for slot in (0..items.len()).filter(is_used) {
            let mut cells: Vec<&str> = row.cells().collect();
            cells.resize(cells.len().max(stems.len()), "");
            for family in families.iter().filter(|_| is_headings || index >= header.first_data) {
                family.iter().for_each(|&column| cells[column] = "");
                cells[family[0]] = if is_headings { &stems[family[0]] } else { row.cell(family[slot]) };
            }
            push(&mut plain, cells, row)?;
        }
    }
    notices
        .push(format!("A row holds up to {} items side by side, and each is read as a line of its own.", items.len()));
    Ok(Some(plain))
}

/// None unless an order's cells list its items and their quantities, in step.
pub(super) fn by_list(grid: &Grid, header: &Header, notices: &mut Vec<String>) -> Result<Option<Grid>, Problems> {
    let Some(headings) = header.row.map(|row| grid.row(row)) else { return Ok(None) };
    let (columns, cues) = (0..headings.used_width().min(COLUMNS), |column: usize| Cues::of(headings.cell(column)));
    let in_step = |count: usize, mark: char| {
        let is_list = |row: &Row| {
            row.cell(count).contains(mark) && row.cell(count).split(mark).all(|it| Kind::of(it.trim()) == Kind::Number)
        };
        let rows: Vec<Row> = grid.rows(header.first_data).take(ROWS).filter(is_list).collect();
        let keeps_step = |&column: &usize| {
            let is_as_long = |row: &&Row| row.cell(column).split(mark).count() == row.cell(count).split(mark).count();
            rows.len() >= 3 && 10 * rows.iter().filter(is_as_long).count() >= 9 * rows.len()
        };
        let lists: Vec<usize> = columns.clone().filter(keeps_step).collect();
        lists.iter().any(|&column| item_prior(cues(column), true) >= NAMED).then_some((count, mark, lists))
    };
    let mut counts = columns.clone().filter(|&column| cues(column).has(Cue::Quantity));
    let found = counts.find_map(|count| ['\n', '|', ';'].into_iter().find_map(|mark| in_step(count, mark)));
    let Some((count, mark, lists)) = found else { return Ok(None) };
    let mut plain = Grid::default();
    for (index, row) in grid.rows(0).enumerate() {
        let length = row.cell(count).split(mark).count();
        let filled = || lists.iter().copied().filter(|&column| !row.cell(column).is_empty());
        // A row whose lists are out of step stays whole, and is then reported for its quantity.
        let splits = index >= header.first_data && filled().all(|it| row.cell(it).split(mark).count() == length);
        let mut parts: Vec<_> = filled().filter(|_| splits).map(|it| (it, row.cell(it).split(mark))).collect();
        for _ in 0..if splits { length } else { 1 } {
            let mut cells: Vec<&str> = row.cells().collect();
            parts.iter_mut().for_each(|(column, rest)| cells[*column] = rest.next().unwrap_or_default().trim());
            push(&mut plain, cells, row)?;
        }
    }
    notices.push("A cell may list several items or quantities, and each is read as a line of its own.".to_owned());
    Ok(Some(plain))
}

/// Whether the second column mostly holds what the first does on other rows.
pub(super) fn share_values(rows: &[Row], first: usize, second: usize) -> bool {
    let known: HashSet<&str> = rows.iter().map(|row| row.cell(first)).collect();
    let others = || rows.iter().filter(|row| !["", row.cell(first)].contains(&row.cell(second)));
    2 * others().filter(|row| known.contains(row.cell(second))).count() > others().count()
}

/// A row for each filled cell of `columns`, with that column's heading in a new last column of variants.
pub(super) fn by_column(grid: &Grid, header: &Header, columns: &[usize]) -> Result<Grid, Problems> {
    let (width, headings) = (grid.rows(0).map(Row::used_width).max().unwrap_or(0), header.row.map(|it| grid.row(it)));
    let mut plain = Grid::default();
    for (index, row) in grid.rows(0).enumerate() {
        let with = |last: &'static str| (0..width).map(|column| row.cell(column)).chain([last]).collect::<Vec<_>>();
        if index < header.first_data || headings.is_some_and(|it| it.is_repeated_by(row)) {
            let is_headings = index >= header.first_data || Some(index) == header.row;
            push(&mut plain, with(if is_headings { "Variant" } else { "" }), row)?;
            continue;
        }
        let filled: Vec<usize> = columns.iter().copied().filter(|&it| !row.cell(it).is_empty()).collect();
        for &own in if filled.is_empty() { &columns[..1] } else { &filled } {
            let mut cells = with("");
            columns.iter().filter(|&&it| it != own && it < width).for_each(|&it| cells[it] = "");
            cells[width] = headings.map_or("", |it| it.cell(own));
            push(&mut plain, cells, row)?;
        }
    }
    Ok(plain)
}

pub(super) fn push(grid: &mut Grid, cells: Vec<&str>, source: Row) -> Result<(), Problems> {
    grid.push_row(cells.into_iter(), source.line);
    if grid.fits() { Ok(()) } else { Err(too_large("50,000,000 cells")) }
}
