//! Deciding together or apart, knowing the distribution or not, and doing without credit or lost sales.

use crate::analysis::compare::{coordination, information};
use crate::analysis::variants::SPECIAL_CASES;
use crate::ui::parts::blocks::{Action, Block, Cell, Row};
use crate::ui::parts::chart::{Axis, Chart, Series, Style};
use crate::ui::state::{App, Case};
use crate::ui::views::live::Finding;
use crate::ui::views::words::{self, service_measure, side_by_side, solution_row, solution_table};
use crate::{Problems, Scenario};

const AT_ONCE: &str = "Credit period of 0";

/// `series` names each set of bars, and gives an amount a year for each of `rows`.
fn bars(title: &str, axis: &str, rows: &[&str], series: &[(&str, &[f64])], case: &Case) -> Option<Chart> {
    let all = || series.iter().flat_map(|(_, amounts)| *amounts);
    let axis = Axis { from_zero: all().all(|amount| *amount >= 0.0), ..Axis::money(axis, &case.currency) };
    let tidy = |amount: &f64| Some(if amount.abs() < 1e-9 * case.best.cost.total.abs() { 0.0 } else { *amount });
    let series = series.iter().enumerate();
    let series = series
        .map(|(colour, (name, amounts))| Series::new(name, colour, Style::Columns, amounts.iter().map(tidy).collect()));
    Some(Chart::bars(title, axis, "Case", rows.iter().map(|row| (*row).to_owned()).collect(), series.collect()))
}

pub fn together_or_apart(_: App, case: &Case) -> Result<Finding, Problems> {
    let both = coordination(&case.scenario)?;
    let (share, apart) = (&both.allocation, both.independent.cost);
    let (payer, payee) = if share.payment >= 0.0 { ("manufacturer", "retailer") } else { ("retailer", "manufacturer") };
    let verdict = if both.saving <= 1e-9 * apart.total.abs() {
        "Deciding together saves nothing here: the retailer’s own best policy is already the best for both.".to_owned()
    } else {
        format!(
            "Deciding together saves {} a year. If the {payer} pays the {payee} {} a year, the retailer bears {} and \
             the manufacturer {}, and both are better off than apart.",
            case.money(both.saving),
            case.money(share.payment.abs()),
            case.cents(share.retailer),
            case.cents(share.manufacturer)
        )
    };
    let measures = [&words::DECISIONS[..], &[words::RETAILER, words::MANUFACTURER, words::COST]].concat();
    let mut table = side_by_side(
        "Deciding apart and together",
        &[("Apart", &both.independent), ("Together", &both.integrated)],
        &measures,
        case,
    );
    table.headings.push("After the payment".to_owned());
    let shares = [share.retailer, share.manufacturer, both.integrated.cost.total].map(|amount| case.cents(amount));
    let column = std::iter::repeat_n(String::new(), table.rows.len() - shares.len()).chain(shares);
    table.rows.iter_mut().zip(column).for_each(|(row, text)| row.cells.push(Cell::Text(text, "")));
    let method =
        share.note.unwrap_or("The split is fair in that each party bears the same share of the total as it did apart.");
    let joint = both.integrated.cost;
    let gains =
        |retailer: f64, manufacturer: f64| [apart.retailer - retailer, apart.manufacturer - manufacturer, both.saving];
    let series: [(&str, &[f64]); 2] = [
        ("Before the payment", &gains(joint.retailer, joint.manufacturer)),
        ("After it", &gains(share.retailer, share.manufacturer)),
    ];
    let method =
        format!("Apart, the retailer minimises its own cost and the manufacturer then picks its shipments. {method}");
    Ok(Finding {
        verdict,
        chart: bars("Who gains by deciding together", "Saving", &["Retailer", "Manufacturer", "Both"], &series, case),
        details: vec![Block::Table(table), Block::Aside(method)],
    })
}

pub fn known_or_not(_: App, case: &Case) -> Result<Finding, Problems> {
    let (both, service) = (information(&case.scenario)?, service_measure(&case.scenario));
    let (known, assumed) = if case.scenario.is_counted() { ("Counted", "as counted") } else { ("Normal", "normal") };
    let (if_known, at_worst) = (format!("If demand is {assumed}"), "In the worst case");
    let measures = [words::QUANTITY, words::REORDER, words::LEAD_TIME];
    let mut table = solution_table("Each policy under each assumption", "Policy", &measures, case);
    table.headings.extend([if_known.clone(), at_worst.to_owned()]);
    let policies = [
        (known, [&both.normal, &both.normal_at_worst]),
        ("Distribution-free", [&both.cautious_if_normal, &both.cautious]),
    ];
    for (name, outcomes) in policies {
        let mut row = solution_row(name.to_owned(), outcomes[0], &measures, case);
        row.cells.extend(outcomes.map(|solution| Cell::Text(case.cents(solution.cost.total), "")));
        table.rows.push(row);
    }
    let saves = match both.protection() {
        saving if saving >= 0.005 => format!("saves {} and ", case.money(saving)),
        _ => String::new(),
    };
    let verdict = format!(
        "Guarding against the worst costs {} a year if demand turns out to be {assumed}. That is the most it is worth \
         paying to learn the distribution (the EVAI). In the worst case, the guard {saves}gives a {} of {}, against {} \
         without it.",
        case.money(both.evai()),
        service.label.to_ascii_lowercase(),
        service.show(&both.cautious, case),
        service.show(&both.normal_at_worst, case)
    );
    let extra = policies.map(|(_, outcomes)| outcomes.map(|solution| solution.cost.total - both.normal.cost.total));
    let series: [(&str, &[f64]); 2] =
        [(&format!("{known} policy"), &extra[0]), ("Distribution-free policy", &extra[1])];
    let chart = bars("The price of not knowing", "Extra cost", &[&if_known, at_worst], &series, case);
    Ok(Finding { verdict, chart, details: [Block::Table(table)].into_iter().chain(words::about_lots(case)).collect() })
}

pub fn special_cases(app: App, case: &Case) -> Result<Finding, Problems> {
    let (scenario, total) = (&case.scenario, case.best.cost.total);
    let mut cases: Vec<(&str, Scenario)> = Vec::new();
    let mut sources = String::new();
    for special in &SPECIAL_CASES {
        let Ok(changed) = special.scenario(scenario) else { continue };
        if cases.iter().all(|(_, other)| *other != changed) {
            sources.extend(special.source.map(|source| format!("“{}” is the model of {source}. ", special.label)));
            cases.push((special.label, changed));
        }
    }
    let at_once = scenario.edit(|inputs| inputs.credit.period_years = 0.0)?;
    if cases.iter().all(|(_, other)| *other != at_once) {
        cases.insert(1, (AT_ONCE, at_once));
    }

    let measures = [words::QUANTITY, words::SHIPMENTS, words::RETAILER, words::MANUFACTURER, words::COST];
    let mut table = solution_table("With and without credit and lost sales", "Case", &measures, case);
    let apart = scenario.manufacturer.map(|_| "Cost apart");
    table.headings.extend(apart.into_iter().chain([""]).map(str::to_owned));
    let (mut names, mut changes) = (Vec::new(), Vec::new());
    for (label, changed) in cases {
        let Ok(both) = coordination(&changed) else {
            table.rows.push(Row::led(label, vec!["no answer".to_owned()]));
            continue;
        };
        let mut row = solution_row(label.to_owned(), &both.integrated, &measures, case);
        row.cells.extend(apart.map(|_| Cell::Text(case.cents(both.independent.cost.total), "")));
        // Without the manufacturer its costs are not saved but only left out, so that case gets no bar.
        if changed != *scenario && changed.manufacturer == scenario.manufacturer {
            names.push(label);
            changes.push(both.integrated.cost.total - total);
        }
        let is_other = app.may_load() && changed != *scenario;
        let load = Action::new("Load", move || app.load(&format!("Loaded “{label}”."), &changed));
        table.rows.push(row.with_cell(if is_other { Cell::Button(load) } else { Cell::Text(String::new(), "") }));
    }
    let cost_of = |label: &str| Some(case.money(total + changes[names.iter().position(|name| *name == label)?]));
    let credit = cost_of("No credit").map(|none| match cost_of(AT_ONCE) {
        Some(at_once) => format!(
            "Paying on delivery, with a credit period of 0, would cost {at_once} a year. “No credit” costs {none}, \
             because it also drops all interest: a period of 0 still charges interest on the stock held. "
        ),
        None => format!("With no credit and no interest at all, the cost would be {none} a year. "),
    });
    let waiting =
        cost_of("Everyone waits").map(|cost| format!("If every customer waited, it would cost {cost} a year."));
    let chart = bars(
        &format!("Against today’s {}", case.money(total)),
        "Change in cost",
        &names,
        &[("Change", &changes)],
        case,
    );
    Ok(Finding {
        verdict: credit.into_iter().chain(waiting).collect(),
        chart,
        details: vec![Block::Table(table), Block::Aside(sources)],
    })
}
