//! What checking stock more often would save.

use crate::Problems;
use crate::analysis::checking::{Checking, more_often};
use crate::model::digits::{count, percent};
use crate::ui::parts::chart::{Axis, Chart, Series, Style};
use crate::ui::state::{App, Case};
use crate::ui::views::live::{Finding, finding};
use crate::ui::views::words::service_measure;
use leptos::prelude::*;

pub fn draw(app: App) -> Vec<AnyView> {
    finding(app, |_, case| savings(case))
}

fn how_often(way: &Checking) -> String {
    match way.review_days {
        0.0 => "After every sale".to_owned(),
        1.0 => "Every day".to_owned(),
        days => format!("Every {}", count(days, "day")),
    }
}

fn savings(case: &Case) -> Result<Finding, Problems> {
    let ways = more_often(&case.scenario, &case.best);
    let Some(most) = ways.last() else { return Ok(Finding::default()) };
    let (measure, total) = (service_measure(&case.scenario), case.best.cost.total);
    let verdict = if most.saving > 0.0 {
        let share =
            if total > 0.0 { format!(", or {} of the cost", percent(most.saving / total)) } else { String::new() };
        format!("Checking after every sale would save {} a year{share}.", case.money(most.saving))
    } else {
        "Checking after every sale would save nothing here: waiting for a check gathers sales into fewer orders."
            .to_owned()
    };
    let verdict = format!(
        "{verdict} The {} would be {}, against {} now. Each bar has its own best policy, and leaves out the work of \
         checking.",
        measure.label.to_ascii_lowercase(),
        measure.show(&most.best, case),
        measure.show(&case.best, case)
    );
    let series = Series::new("Saving", 0, Style::Columns, ways.iter().map(|way| Some(way.saving)).collect());
    let from_zero = ways.iter().all(|way| way.saving >= 0.0);
    let (saving, names) =
        (Axis { from_zero, ..Axis::money("Saving", &case.currency) }, ways.iter().map(how_often).collect());
    let chart = Chart::bars("Saved by checking more often", saving, "Check", names, vec![series]);
    Ok(Finding { verdict, chart: Some(chart), details: Vec::new() })
}
