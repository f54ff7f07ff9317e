//! What the page's worker knows about the open file. A request states everything it depends on, so a worker that was
//! stopped can be replaced; the desk redoes only the steps whose inputs changed.

use super::listing::{Listing, Query, Totals};
use super::plan::{Basis, Line};
use super::{Catalogue, Marks, Reading, Skipped, read};
use crate::format::scenario::{read_scenario, write_scenario};
use crate::model::Problems;
use crate::simulate::History;
use crate::table::{Cell, Choice, Options, Preview, Setting, Sheet};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// Keys and text, as [`Options::from_pairs`] takes them.
    pub options: Vec<(String, String)>,
    /// A scenario file.
    pub scenario: String,
    /// Codes and periods, as [`Marks::new`] takes them.
    pub marks: Vec<(String, String)>,
    pub uses_suggested: bool,
    /// Plans in whole units, whatever the scenario says.
    pub has_whole_units: bool,
    pub query: Query,
    pub page: usize,
    /// The place in the catalogue of the item to describe.
    pub item: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub preview: Preview,
    pub notices: Vec<String>,
    /// Why there is no plan, or why the marks were not applied.
    pub problems: Problems,
    pub plan: Option<PlanPage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlanPage {
    pub summary: String,
    pub skipped: Skipped,
    pub borrowed: Vec<String>,
    pub totals: Totals,
    pub rows: Vec<(usize, Vec<Cell>)>,
    pub item: Detail,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Detail {
    pub index: usize,
    pub code: String,
    pub description: String,
    /// The name of each period, its sales if known, and whether it is marked as out of stock.
    pub history: Vec<(String, Option<f64>, bool)>,
    /// The label of the period, and its length in years.
    pub period: Option<(String, f64)>,
    pub per_year: Option<f64>,
    pub sd_per_week: Option<f64>,
    pub advice: Vec<String>,
    /// The name of the demand model that suits its history.
    pub suggested: Option<String>,
    /// Its scenario file, or why it has none.
    pub scenario: Result<String, String>,
}

impl Detail {
    /// The periods that count, for a replay.
    pub fn replay_history(&self) -> Option<History> {
        let sales = self.history.iter().filter(|(.., is_marked)| !is_marked).filter_map(|(_, sold, _)| *sold).collect();
        self.period.as_ref().map(|(_, period_years)| History { period_years: *period_years, sales })
    }
}

#[derive(Default)]
pub struct Desk {
    bytes: Vec<u8>,
    sheet: Option<Setting>,
    reading: Option<(Options, Reading)>,
    plan: Option<(Basis, Vec<Line>)>,
    listing: Option<(Query, Listing)>,
}

impl Desk {
    /// `sheets` are those of the workbook that the text came from, if it did, and `sheet` is the one that was read.
    pub fn new(bytes: Vec<u8>, sheets: Vec<String>, sheet: String) -> Self {
        let choices: Vec<(String, String)> = sheets.into_iter().map(|name| (name.clone(), name)).collect();
        let sheet = (!choices.is_empty()).then(|| Setting {
            key: "sheet".to_owned(),
            label: "Sheet".to_owned(),
            value: sheet,
            choices,
        });
        Self { bytes, sheet, ..Self::default() }
    }

    /// `progress` is told the share of the items planned.
    pub fn answer(&mut self, request: &Request, progress: &mut dyn FnMut(f64)) -> Result<Answer, Problems> {
        let (options, scenario) = (Options::from_pairs(&request.options)?, read_scenario(request.scenario.as_bytes())?);
        let scenario = scenario.edit(|inputs| inputs.limits.whole_units |= request.has_whole_units)?;
        if self.reading.as_ref().is_some_and(|(used, _)| *used != options) {
            (self.reading, self.plan, self.listing) = (None, None, None);
        }
        let (_, reading) = self.reading.get_or_insert_with(|| (options.clone(), read(&self.bytes, &options)));
        let mut answer =
            Answer { preview: reading.preview.clone(), notices: reading.notices.clone(), ..Answer::default() };
        if let Some(sheet) = &self.sheet {
            answer.preview.settings.retain(|setting| !["delimiter", "encoding"].contains(&setting.key.as_str()));
            answer.preview.settings.insert(0, sheet.clone());
        }
        let catalogue = match &reading.catalogue {
            Ok(catalogue) => catalogue,
            Err(problems) => return Ok(Answer { problems: problems.clone(), ..answer }),
        };
        // Half-typed marks leave the last good ones in force.
        let marks = Marks::new(catalogue, &request.marks).unwrap_or_else(|problems| {
            answer.problems = problems;
            self.plan.as_ref().map(|(basis, _)| basis.marks.clone()).unwrap_or_default()
        });
        let basis = Basis { scenario, marks, uses_suggested: request.uses_suggested };
        if self.plan.as_ref().is_some_and(|(used, _)| *used != basis) {
            (self.plan, self.listing) = (None, None);
        }
        let (_, lines) = self.plan.get_or_insert_with(|| (basis.clone(), catalogue.plan(&basis, progress)));
        self.listing.take_if(|(used, _)| *used != request.query);
        let (_, listing) =
            self.listing.get_or_insert_with(|| (request.query.clone(), Listing::new(catalogue, lines, &request.query)));
        let index = request.item.min(lines.len() - 1);
        answer.plan = Some(PlanPage {
            summary: catalogue.summary(),
            skipped: catalogue.skipped.clone(),
            borrowed: catalogue.borrowed(&basis.scenario),
            totals: listing.totals.clone(),
            rows: listing.page(catalogue, lines, request.page),
            item: detail(catalogue, index, &lines[index], &basis),
        });
        Ok(answer)
    }

    /// The whole plan for `request`.
    pub fn export(&mut self, request: &Request, progress: &mut dyn FnMut(f64)) -> Result<Sheet, Problems> {
        let problems = self.answer(request, progress)?.problems;
        let catalogue = self.reading.as_ref().and_then(|(_, reading)| reading.catalogue.as_ref().ok());
        catalogue.zip(self.plan.as_ref()).map(|(catalogue, (_, lines))| catalogue.plan_sheet(lines)).ok_or(problems)
    }
}

fn detail(catalogue: &Catalogue, index: usize, line: &Line, basis: &Basis) -> Detail {
    let (item, timeline) = (&catalogue.items[index], catalogue.timeline.as_ref());
    let (estimate, scenario) = (catalogue.estimate(item, &basis.marks), catalogue.scenario_for(item, basis));
    let sales = catalogue.history(item, &Marks::default()).into_iter().zip(catalogue.history(item, &basis.marks));
    let names = timeline.iter().flat_map(|timeline| timeline.names.iter().cloned());
    Detail {
        index,
        code: item.code.clone(),
        description: item.description.clone(),
        history: names.zip(sales).map(|(name, (sold, counted))| (name, sold, sold != counted)).collect(),
        period: timeline.map(|timeline| (timeline.period.label().to_owned(), 1.0 / timeline.period.per_year())),
        per_year: line.per_year,
        sd_per_week: line.sd_per_week,
        advice: estimate.iter().flat_map(|estimate| &estimate.flags).map(|flag| flag.advice().to_owned()).collect(),
        suggested: estimate
            .zip(scenario.as_ref().ok())
            .map(|(estimate, scenario)| estimate.suggested_for(scenario).label().to_lowercase()),
        scenario: scenario.map(|scenario| write_scenario(&scenario)),
    }
}
