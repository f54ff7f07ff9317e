//! A table to a catalogue of items.

use super::rows::Body;
use super::{Catalogue, MOST_ITEMS, entry_types, series, transactions, year_grid};
use crate::format::table::preview::Preview;
use crate::format::table::{Findings, Grid, Layout, Options, Quantity, Role, Shape, too_large};
use crate::model::Problems;
use crate::model::digits::excerpt;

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
    let mut findings = Findings { options: options.clone(), ..Findings::default() };
    let grid = Grid::read(bytes, &mut findings);
    let table =
        grid.as_ref().map_err(Problems::clone).and_then(|grid| Ok((grid, Layout::detect(grid, &mut findings)?)));
    let catalogue =
        table.as_ref().map_err(Problems::clone).and_then(|(grid, layout)| gather(grid, layout, &mut findings));
    let preview = Preview::new(&findings, grid.as_ref().ok(), table.as_ref().ok().map(|(_, layout)| layout));
    Reading { preview, notices: findings.notices, catalogue }
}

fn gather(grid: &Grid, layout: &Layout, findings: &mut Findings) -> Result<Catalogue, Problems> {
    check_roles(layout, findings)?;
    let mut body = Body::new(grid, layout, findings)?;
    entry_types::keep_sales(&mut body, findings)?;
    let mut catalogue = match layout.shape {
        Shape::Transactions => transactions::read(body, findings)?,
        Shape::ItemsInRows | Shape::ItemTable => series::items_in_rows(body, findings)?,
        Shape::PeriodsInRows => series::periods_in_rows(body, findings)?,
        Shape::List => series::list(body, findings)?,
    };
    if catalogue.items.is_empty() {
        let cause = catalogue
            .skipped
            .rows
            .last()
            .map_or(String::new(), |skip| format!(" Line {}: {}.", skip.line, skip.reason));
        return Err(Problems::one(
            "file",
            format!("No row could be used.{cause} Check the shape and the columns’ roles."),
        ));
    }
    year_grid::join(&mut catalogue);
    if catalogue.timeline.is_none() && !catalogue.inputs.iter().any(|role| role.key() == "demand.per_year") {
        findings.notices.push(
            "No column gives demand, so every item has the scenario’s. If one does, give it the role of yearly demand."
                .to_owned(),
        );
    }
    let unused: Vec<String> =
        (layout.columns.iter().filter(|column| column.role == Role::Ignore && !column.heading.is_empty()))
            .map(|column| excerpt(&column.heading))
            .collect();
    if !unused.is_empty() {
        let more = if unused.len() > 12 { format!(" and {} more", unused.len() - 12) } else { String::new() };
        findings.notices.push(format!("Columns not used: {}{more}.", unused[..unused.len().min(12)].join(", ")));
    }
    Ok(catalogue)
}

pub(super) fn check_item_count(count: usize) -> Result<(), Problems> {
    if count > MOST_ITEMS { Err(too_large("250,000 items")) } else { Ok(()) }
}

/// Asks for the roles that the shape needs and no column has.
fn check_roles(layout: &Layout, findings: &Findings) -> Result<(), Problems> {
    let sales = layout.all(|role| role == Role::Sales).len();
    let inputs = layout.all(Role::is_input);
    let question = match layout.shape {
        Shape::ItemTable if inputs.is_empty() => {
            "No column is an input such as yearly demand or unit cost. Give the columns their roles"
        }
        Shape::Transactions if layout.find(Role::Date).is_none() => {
            "No column is plainly the date. Give one the role “date”"
        }
        Shape::Transactions if sales != 1 && findings.options.quantity != Some(Quantity::Lines) => {
            "No one column is plainly the quantity. Give one, and only one, the role “sales”, or set the quantity \
             option to count lines"
        }
        Shape::ItemsInRows | Shape::PeriodsInRows | Shape::List if sales == 0 => {
            "No column plainly holds units sold. Give one or more the role “sales”"
        }
        _ => match inputs.iter().find(|&&index| layout.find(layout.columns[index].role) != Some(index)) {
            Some(_) => "Two columns have the same role. Give one of them the role “ignore”",
            None => return Ok(()),
        },
    };
    let names: Vec<String> =
        layout.columns.iter().enumerate().take(12).map(|(index, column)| excerpt(&column.name(index))).collect();
    Err(Problems::one("column", format!("{question}, or choose another shape. The columns are: {}.", names.join(", "))))
}
