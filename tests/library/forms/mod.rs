//! Inputs as people type them.

use lotwise::format::draft::Draft;
use lotwise::format::link::{read_link, start, write_link};
use lotwise::solve;

fn typed(pairs: &[(&str, &str)]) -> Draft {
    let mut draft = start();
    pairs.iter().for_each(|(key, text)| draft.set(key, text));
    draft
}

fn assert_reads(key: &str, cases: &[(&str, f64)]) {
    for (text, expected) in cases {
        let value = typed(&[(key, text)]).number(key).unwrap().unwrap();
        assert!((value - expected).abs() <= 1e-12 * expected, "{key}: “{text}” gave {value}, not {expected}");
    }
}

#[test]
fn demand_may_be_for_any_span_of_time() {
    let weekly = ["40 a week", "40/week", "40/wk", "40 per week", "40 units a week", "40 weekly", "About 40 each week"];
    assert_reads("demand.per_year", &weekly.map(|text| (text, 2080.0)));
    assert_reads(
        "demand.per_year",
        &[("3 a day", 1092.0), ("1,200 a year", 1200.0), ("2,5 A MONTH", 30.0), ("75", 75.0)],
    );
}

#[test]
fn a_standard_deviation_grows_as_the_root_of_time() {
    let (from_daily, from_yearly) = (2.0 * 7_f64.sqrt(), 150.0 / 52_f64.sqrt());
    assert_reads("demand.sd_per_week", &[("2 a day", from_daily), ("150 a year", from_yearly), ("7 a week", 7.0)]);
}

#[test]
fn nine_weeks_in_ten_lie_between_a_quiet_and_a_busy_one() {
    // The 95th percentile of the standard normal, from tables.
    let sd = 35.0 / (2.0 * 1.644_853_626_951_472);
    assert_reads("demand.sd_per_week", &[("25 to 60", sd), ("25-60", sd), ("25 – 60 a week", sd), ("1e-1", 0.1)]);
    let scenario = typed(&[("demand.per_year", ""), ("demand.sd_per_week", "10 to 20")]).scenario().unwrap();
    assert_eq!(scenario.demand.per_year, 780.0);
}

#[test]
fn times_may_be_in_days_weeks_or_months() {
    assert_reads("credit.period_years", &[("91 days", 0.25), ("13 weeks", 0.25), ("3 months", 0.25), ("0.25", 0.25)]);
    assert_reads("lead_time.components.0.normal_days", &[("2 weeks", 14.0), ("10d", 10.0), ("3 mo", 91.0)]);
    assert_reads("shelf.review_days", &[("weekly", 7.0), ("every 2 weeks", 14.0), ("every day", 1.0)]);
}

#[test]
fn holding_may_be_a_rate_or_money() {
    // The example's purchase price is 100.
    let cases = [("3 a unit", 0.03), ("$0.50 per unit per month", 0.06), ("2% a month", 0.24), ("0.5%", 0.005)];
    assert_reads("retailer.holding_rate", &cases);
}

#[test]
fn words_that_do_not_suit_the_box_are_refused_by_name() {
    for (key, text, cure) in [
        ("demand.per_year", "30 days", "40 a week"),
        ("demand.per_year", "40 dozen a week", "40 a week"),
        ("demand.per_year", "a week", "40 a week"),
        ("credit.period_years", "40 a week", "10 days"),
        ("retailer.order_cost", "15 a month", "1500"),
        ("demand.sd_per_week", "60 to 25", "smaller first"),
        ("demand.sd_per_week", "25 to", "25 to 60"),
    ] {
        let problems = typed(&[(key, text)]).scenario().unwrap_err();
        assert!(problems.about(key).is_some_and(|problem| problem.message.contains(cure)), "“{text}”: {problems}");
    }
}

#[test]
fn a_textbook_problem_needs_no_price_shortage_cost_or_stages() {
    let link = "v=1&D=1200&sd=2 a day&A=60&cb=&cs=&rb=3 a unit&pi=&pi0=&mfr=&parts=1&n0=2 weeks&u0=&c0=&law=all&tc=&Id=&Ic=\
                &Iv=&csl=95%25";
    let mut draft = read_link(link).unwrap();
    assert_eq!(read_link(&write_link(&draft)).unwrap(), draft);
    let policy = solve(&draft.scenario().unwrap()).unwrap().policy;
    // √(2·60·1200/3), and 1200·14/364 + 1.64485·2·√14.
    assert!((policy.order_quantity - 219.089).abs() < 1e-3 && (policy.reorder_point - 58.463).abs() < 1e-3);
    // Interest is paid on the price, so with credit it must be given.
    draft.set("credit.pay_rate", "8%");
    assert!(draft.scenario().unwrap_err().about("retailer.unit_cost").is_some());
}

#[test]
fn a_lost_sale_may_cost_the_margin() {
    let cost = |selling: &str| {
        let draft = typed(&[("retailer.lost_sale_cost", "margin"), ("retailer.selling_price", selling)]);
        draft.scenario().unwrap().retailer.lost_sale_cost
    };
    assert_eq!([cost("112"), cost("90"), cost("")], [12.0, 0.0, 0.0]);
}
