//! The table of estimates.

use super::basis::OneOffs;
use super::estimate::Estimate;
use super::record::Record;
use super::{Catalogue, Marks};
use crate::model::Problems;
use crate::table::{Choice, Output, Period, Sheet};

struct Row {
    estimate: Estimate,
    period: Period,
    note: String,
}

const COLUMNS: &[Output<Row>] = &[
    Output::new("item", |item, _| item.code.as_str().into()),
    Output::new("periods", |_, row| (row.estimate.periods as f64).into()),
    Output::new("per_year", |_, row| row.estimate.per_year.into()),
    Output::new("sd_per_week", |_, row| row.estimate.sd_per_week.into()),
    Output::new("period", |_, row| row.period.key().into()),
    Output::new("suggested_distribution", |_, row| row.estimate.suggested.key().into()),
    Output::new("flags", |_, row| row.estimate.flag_list().as_str().into()),
    Output::new("description", |item, _| item.description.as_str().into()),
    Output::new("note", |_, row| row.note.as_str().into()),
    Output::new("location", |item, _| item.location.as_str().into()),
    Output::new("variant", |item, _| item.variant.as_str().into()),
];

impl Catalogue {
    /// A row for each item. `progress` is told the share done.
    pub fn estimates(&self, marks: &Marks, progress: &mut dyn FnMut(f64)) -> Result<Sheet, Problems> {
        self.estimates_with(marks, &OneOffs::default(), progress)
    }

    /// [`Self::estimates`], with a choice of the one-off orders to leave out.
    pub fn estimates_with(
        &self,
        marks: &Marks,
        one_offs: &OneOffs,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Sheet, Problems> {
        let Some(period) = self.timeline.as_ref().map(|timeline| timeline.period) else {
            return Err(Problems::one(
                "shape",
                "This is a table of items without sales history, so there is nothing to estimate. Plan it, or choose \
                 another shape.",
            ));
        };
        let rows = self.items.iter().enumerate().map(|(index, item)| {
            if index.is_multiple_of(self.items.len().div_ceil(100)) {
                progress(index as f64 / self.items.len() as f64);
            }
            let record = Record::new(item, self.history(item, marks), period, one_offs);
            let notes: Vec<String> = item.remark.iter().cloned().chain(record.one_offs.notes(self)).collect();
            (item, Row { estimate: Estimate::new(&record.history, period), period, note: notes.join("; ") })
        });
        Ok(Sheet::of(COLUMNS, rows))
    }
}
