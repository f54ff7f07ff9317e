//! The working reaches the solver's answer by its own formulas.

use crate::support::{assert_near, cases, changed, paper, scenario, shop};
use lotwise::analysis::working::{MOST_STEPS, Working, working};
use lotwise::model::{Distribution, Shelf, TERMS};
use lotwise::{Scenario, solve};
use serde_json::json;

fn worked(scenario: &Scenario) -> Working {
    working(scenario, &solve(scenario).unwrap(), "$")
}

/// A line is worked only if its formula, with the numbers of the lines before it, gives its value.
#[track_caller]
fn value(working: &Working, label: &str) -> f64 {
    let line = working.line(label).unwrap_or_else(|| panic!("no {label} in\n{}", working.latex()));
    assert!(line.is_worked(), "{label} is only stated in\n{}", working.latex());
    line.value
}

/// 1,200 a year, 60 an order, 3 a unit a year, 2 weeks and a daily standard deviation of 2.
fn textbook(limits: serde_json::Value) -> Scenario {
    scenario(&json!({
        "demand": { "per_year": 1200, "sd_per_week": 2.0 * 7_f64.sqrt() },
        "retailer": { "order_cost": 60, "unit_cost": 3, "holding_rate": 1, "shortage_cost": 0 },
        "lead_time": { "components": [{ "normal_days": 14, "minimum_days": 14, "crash_cost_per_day": 0 }] },
        "limits": limits
    }))
}

#[test]
fn a_textbook_problem_reads_as_in_the_book() {
    let working = worked(&textbook(json!({ "cycle_service": 0.95 })));
    assert_near(value(&working, "EOQ"), 219.089, 1e-3);
    assert_near(value(&working, "Safety factor"), 1.6449, 1e-4);
    assert_near(value(&working, "Reorder point"), 46.1538 + 1.6449 * 7.4833, 1e-3);
    assert_near(value(&working, "Order quantity"), 219.089, 1e-3);
    assert!(working.steps[0].conclusion.starts_with("Nothing moves the order"));
    let latex = working.latex();
    assert!(latex.contains(r"\sqrt{\frac{2 \times 60 \times 1{,}200}{3}} = \text{219.1 units}"), "{latex}");
    assert!(latex.contains(r"\Phi ^{-1}\left(0.95\right)"), "{latex}");
    for word in ["credit", "nterest", "hipment", "anufacturer", "who wait", "days saved"] {
        assert!(!latex.contains(word), "{word} in {latex}");
    }
}

#[test]
fn it_says_what_moves_the_order() {
    // √(2·200·600/20) = 109.5, and with 22.40 more on each order √(2·222.4·600/20) = 115.5.
    let working = worked(&paper());
    assert_near(value(&working, "EOQ"), 109.545, 1e-3);
    assert_near(value(&working, "Price of the days saved"), 22.4, 1e-9);
    let journey = &working.steps[0].conclusion;
    assert!(
        journey
            .starts_with("The order is 136.3 rather than the EOQ: paying for a shorter lead time raises it to 115.5;")
    );
    assert!(journey.ends_with("credit lowers it to 136.3."), "{journey}");

    let working = worked(&textbook(json!({ "cycle_service": 0.95, "min_order": 250, "pack_size": 12 })));
    assert!(working.steps[0].conclusion.ends_with("minimum order raises it to 250; the pack size raises it to 252."));
}

#[test]
fn a_fill_rate_target_is_the_shortage_cost_that_would_meet_it() {
    let targeted = textbook(json!({ "fill_rate": 0.999 }));
    let price = value(&worked(&targeted), "Shortage cost that the target adds");
    let priced = solve(&changed(&textbook(json!({})), &[("retailer.shortage_cost", price)]).unwrap()).unwrap();
    assert_near(priced.service.fill_rate, 0.999, 1e-8);
}

#[test]
fn every_reference_case_is_reached_by_the_formulas() {
    for case in ["paper", "edges", "reference", "reference-limits"].into_iter().flat_map(cases) {
        let (scenario, known) = (scenario(&case["scenario"]), case["best_known"]["total_cost"].as_f64().unwrap());
        let (best, working) = (solve(&scenario).unwrap(), worked(&scenario));
        let (policy, limits, latex) = (best.policy, scenario.limits, working.latex());
        assert!(working.steps.len() <= MOST_STEPS);
        assert!(!latex.contains("NaN") && !latex.contains("inf "), "{latex}");

        let terms = TERMS.iter().filter(|term| working.line(term.label).is_some());
        assert_near(terms.map(|term| value(&working, term.label)).sum(), known, 1e-7 * known.abs());
        assert_eq!(working.line("Order quantity").unwrap().value, policy.order_quantity);
        assert_eq!(working.line("Reorder point").unwrap().value, policy.reorder_point);
        match limits.order_step() {
            None => _ = value(&working, "Order quantity"),
            Some(step) if limits.fill_rate.is_none() && working.line("Before limits").is_some() => {
                let free = working.line("Before limits").unwrap().value;
                let allowed = free.max(limits.min_order.unwrap_or(0.0)).min(limits.max_order.unwrap_or(f64::MAX));
                assert_near(allowed, policy.order_quantity, step);
            }
            Some(_) => {}
        }
        if limits.whole_units {
            assert_near(value(&working, "Before rounding"), policy.reorder_point, 1.0);
        } else {
            value(&working, "Reorder point");
        }
        let has_closed_form = match scenario.demand.distribution {
            Distribution::Normal => working.line("Shortage allowed, in deviations").is_none(),
            Distribution::DistributionFree => true,
            Distribution::Gamma => false,
        };
        if has_closed_form && working.line("Safety factor").is_some_and(|line| line.value > 0.0) {
            value(&working, "Safety factor");
        }
        if working.line("Economic run").is_some() {
            assert_eq!(value(&working, "Shipments"), f64::from(policy.shipments));
        }
        if best.expected_shortage > 0.0 {
            assert_near(value(&working, "Units short in a cycle"), best.expected_shortage, 0.0);
            assert_near(value(&working, "Cycle service"), best.service.cycle_service, 0.0);
        }
    }
}

#[test]
fn the_markup_is_balanced_and_a_currency_stays_text() {
    for scenario in [paper(), shop(), paper().assuming(Distribution::Gamma)] {
        let working = working(&scenario, &solve(&scenario).unwrap(), r"<b>\x{$%");
        let latex = working.latex();
        assert!(latex.contains(r"\texttt{\char92}x\{\$\%") && latex.is_ascii(), "{latex}");
        let bare = latex.replace(r"\{", "");
        assert_eq!(bare.matches('{').count(), bare.matches('}').count());
        assert_eq!(bare.matches(r"\left").count(), bare.matches(r"\right").count());
        for step in &working.steps {
            let markup = step.key() + &step.lines.iter().map(|line| line.mathml()).collect::<String>();
            assert_eq!(markup.matches('<').count(), 2 * markup.matches("</").count());
            assert!(!markup.contains("<b>"));
        }
    }
}

#[test]
fn on_a_shelf_the_formulas_give_the_solvers_figures() {
    let mut stated = Vec::new();
    for case in cases("shelf") {
        let scenario = scenario(&case["scenario"]);
        let (best, working) = (solve(&scenario).unwrap(), worked(&scenario));
        assert!(working.steps.len() <= MOST_STEPS);
        let terms = TERMS.iter().filter(|term| working.line(term.label).is_some());
        assert_near(terms.map(|term| value(&working, term.label)).sum(), best.cost.total, 1e-9 * best.cost.total.abs());
        assert!(best.cost.total <= case["best_known"]["total_cost"].as_f64().unwrap() * 1.001);
        assert_eq!(working.line("Order quantity").unwrap().value, best.policy.order_quantity);
        assert_eq!(working.line("Reorder point").unwrap().value, best.policy.reorder_point);
        assert_eq!(value(&working, "Fill rate"), best.service.fill_rate);
        let formulas = ["Stock on hand", "Mean order", "Share not met from the shelf", "Orders"];
        let formulas = &formulas[..if scenario.is_watched() { 2 } else { 4 }];
        stated.extend(
            formulas
                .iter()
                .filter(|label| !working.line(label).unwrap().is_worked())
                .map(|label| format!("{label} {case}")),
        );
    }
    assert_eq!(stated, Vec::<String>::new());
}

#[test]
fn on_a_shelf_it_says_why_the_reorder_point_is_no_lower_or_higher() {
    let checked = textbook(json!({ "cycle_service": 0.95 })).with_shelf(Some(Shelf::new(7.0, true))).unwrap();
    let working = worked(&checked);
    let search = working.steps.iter().find(|step| step.title.starts_with("Search")).unwrap();
    assert!(search.conclusion.starts_with("A reorder point 1 lower would miss the cycle-service target, at 9"));
    // One more unit is held all year, at 3 a year, unless it is owed.
    assert!(search.conclusion.contains("1 higher would cost $2.9") || search.conclusion.contains("cost $3.00"));
    assert!(working.latex().is_ascii());
}

#[test]
fn extreme_inputs_never_show_another_answer_or_a_broken_number() {
    for path in [
        "demand.per_year",
        "demand.sd_per_week",
        "retailer.order_cost",
        "retailer.holding_rate",
        "retailer.shortage_cost",
    ] {
        for (size, base) in [0.0, 1e-12, 1e12].into_iter().flat_map(|size| [paper(), shop()].map(|base| (size, base))) {
            for shelf in [None, Some(Shelf::new(7.0, false)), Some(Shelf::new(0.0, true))] {
                let Ok(scenario) = changed(&base, &[(path, size)]).and_then(|it| it.with_shelf(shelf)) else {
                    continue;
                };
                let Ok(best) = solve(&scenario) else { continue };
                let working = working(&scenario, &best, "$");
                let latex = working.latex();
                assert!(!latex.contains("NaN") && !latex.contains("inf"), "{latex}");
                assert_eq!(working.line("Order quantity").unwrap().value, best.policy.order_quantity);
                assert_eq!(working.line("Reorder point").unwrap().value, best.policy.reorder_point);
            }
        }
    }
}
