//! Keeping only the sales of a table that also lists receipts, forecasts or stock.

use super::rows::Body;
use crate::format::table::{Findings, Role};
use crate::model::Problems;
use crate::model::digits::excerpt;

const EVERY_TYPE: &str = "all";
const MOST_TYPES: usize = 30;

pub(super) fn keep_sales(body: &mut Body, findings: &mut Findings) -> Result<(), Problems> {
    let Some(column) = body.layout.find(Role::EntryType) else { return Ok(()) };
    let types = &mut findings.entry_types;
    types.push(EVERY_TYPE.to_owned());
    for text in body.rows.iter().map(|row| row.cell(column)).filter(|text| !text.is_empty()) {
        if types.len() <= MOST_TYPES && !types.iter().any(|other| other.eq_ignore_ascii_case(text)) {
            types.push(text.to_owned());
        }
    }
    let is_among = |wanted: &str, text: &str| {
        wanted.eq_ignore_ascii_case(text) || wanted.split(',').any(|part| part.trim().eq_ignore_ascii_case(text))
    };
    let Some(wanted) =
        findings.options.keep.as_deref().filter(|wanted| types.iter().any(|text| is_among(wanted, text)))
    else {
        let (name, listed) = (
            excerpt(&body.layout.columns[column].name(column)),
            types[1..].iter().map(|text| excerpt(text)).collect::<Vec<_>>(),
        );
        return Err(Problems::one(
            "keep",
            format!("“{name}” mixes kinds of row: {}. Choose the kind that is sales, or “all”.", listed.join(", ")),
        ));
    };
    body.rows.retain(|row| {
        let is_kept = is_among(wanted, EVERY_TYPE) || is_among(wanted, row.cell(column));
        if !is_kept {
            body.skipped.add(row.line, || format!("“{}” is not a kind of row that is kept", excerpt(row.cell(column))));
        }
        is_kept
    });
    Ok(())
}
