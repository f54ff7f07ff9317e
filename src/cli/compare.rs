//! `lotwise compare`.

use crate::{files, report, solve::Arguments};
use lotwise::Problems;
use lotwise::model::digits::cents;

pub fn run(arguments: &Arguments) -> Result<(), Problems> {
    let scenario = files::scenario(&arguments.file)?;
    let comparison = lotwise::compare(&scenario)?.assess(&scenario);
    if arguments.json {
        return files::print_json(&comparison);
    }
    let (both, allocation) = (&comparison, &comparison.allocation);
    let mut rows = vec![["", "Together", "Apart"].map(str::to_owned).to_vec()];
    rows.extend(report::solution_rows(&[&both.integrated, &both.independent], scenario.manufacturer.is_some()));
    rows.push(Vec::new());
    let amounts = [
        ("Saving", both.saving),
        ("Retailer’s fair share", allocation.retailer),
        ("Manufacturer’s fair share", allocation.manufacturer),
        ("Payment to the retailer", allocation.payment),
        ("Value of knowing demand (EVAI)", comparison.evai),
    ];
    rows.extend(amounts.map(|(label, amount)| vec![label.to_owned(), cents(amount, "")]));
    let notes = both.integrated.messages("").into_iter().chain(allocation.note.map(str::to_owned));
    files::print(report::table(&rows) + &report::notes(notes))
}
