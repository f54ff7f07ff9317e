//! A policy for every item.

use crate::support::{assert_near, catalogue, paper, reading, shop};
use lotwise::catalogue::Marks;
use lotwise::catalogue::desk::{Desk, Request};
use lotwise::catalogue::listing::Query;
use lotwise::catalogue::plan::{Basis, Line};
use lotwise::catalogue::sample::TEMPLATE;
use lotwise::{Scenario, write_scenario};

fn basis(scenario: Scenario) -> Basis {
    Basis { scenario, marks: Marks::default(), uses_suggested: false }
}

fn first_scenario(table: &str, scenario: Scenario) -> Scenario {
    let catalogue = catalogue(table, &[]);
    catalogue.scenario_for(&catalogue.items[0], &basis(scenario)).unwrap()
}

fn lines(table: &str) -> Vec<Line> {
    catalogue(table, &[]).plan(&basis(shop()), &mut |_| {})
}

#[test]
fn borrowed_amounts_scale_with_a_row_s_own_unit_cost() {
    let screw = first_scenario("Item,Annual demand,Unit cost\nScrew,60000,$0.02\n", paper());
    let maker = screw.manufacturer.unwrap();
    let actual = [
        screw.retailer.shortage_cost,
        screw.retailer.lost_sale_cost,
        screw.selling_price(),
        maker.unit_cost,
        maker.production_per_year,
        screw.retailer.order_cost,
    ];
    actual
        .into_iter()
        .zip([0.01, 0.03, 0.022, 0.014, 200_000.0, 200.0])
        .for_each(|(actual, expected)| assert_near(actual, expected, 1e-12 * expected));
    assert_eq!(first_scenario("Item,Unit cost,Shortage cost\nScrew,0.02,3\n", paper()).retailer.shortage_cost, 3.0);
}

#[test]
fn headings_carry_their_units() {
    let value = |heading: &str, cell: &str, path: &str| {
        let scenario = first_scenario(&format!("SKU,Order cost,{heading}\nA,10,{cell}\n"), shop());
        lotwise::model::Field::find(path).unwrap().value(&scenario).unwrap()
    };
    let days = "lead_time.components.0.normal_days";
    for (heading, cell, path, expected) in [
        ("Lead time (weeks)", "3", days, 21.0),
        ("LEADTIME", "10", days, 10.0),
        ("lead_time_days", "2 weeks", days, 14.0),
        ("LT (working days)", "10", days, 14.0),
        ("Usage (last 90 days)", "90", "demand.per_year", 364.0),
        ("Demand (4 weeks)", "120", "demand.per_year", 1560.0),
        ("Last 12 months sales", "70", "demand.per_year", 70.0),
        ("Annual Sales ($),Annual Units", "24000,1200", "demand.per_year", 1200.0),
        ("Case Qty", "6", "limits.pack_size", 6.0),
        ("Monthly demand", "50", "demand.per_year", 600.0),
        ("demand.per_year", "77", "demand.per_year", 77.0),
        ("Avg weekly sales", "10", "demand.per_year", 520.0),
        ("Std dev (daily)", "2", "demand.sd_per_week", 2.0 * 7_f64.sqrt()),
        ("Holding rate (%)", "20", "retailer.holding_rate", 0.2),
        ("Holding rate", "0.3", "retailer.holding_rate", 0.3),
        ("Unit cost,Holding cost", "40,6", "retailer.holding_rate", 0.15),
        ("Unit cost,Holding cost per unit per month", "40,0.5", "retailer.holding_rate", 0.15),
        ("Unit cost,Carrying cost", "2,$0.50", "retailer.holding_rate", 0.25),
        ("Carrying cost", "18%", "retailer.holding_rate", 0.18),
        ("Annual holding cost (%)", "18", "retailer.holding_rate", 0.18),
        ("Service level %", "0.95", "limits.cycle_service", 0.95),
        ("Fill rate", "98%", "limits.fill_rate", 0.98),
        ("MOQ", "500", "limits.min_order", 500.0),
        ("Payment terms (days)", "91", "credit.period_years", 0.25),
    ] {
        assert!((value(heading, cell, path) - expected).abs() < 1e-9, "{heading}");
    }
}

#[test]
fn a_unit_that_had_to_be_assumed_is_reported() {
    let notices = reading("Item,Demand,Lead time,Price,Colour\nA,100,5,2,red\n", &[]).notices.join("\n");
    for words in ["“a year”", "“in days”", "purchase price", "not used: Colour"] {
        assert!(notices.contains(words), "{notices}");
    }
}

#[test]
fn a_row_gets_the_textbook_order_quantity() {
    let policy = lines("Item,Annual demand,Weekly SD,Unit cost,Order cost\nA,1000,0,10,20\n")[0]
        .solution
        .as_ref()
        .unwrap()
        .policy;
    assert_near(policy.order_quantity, f64::sqrt(2.0 * 20.0 * 1000.0 / 2.5), 1e-9);
    assert_near(policy.reorder_point, 1000.0 * 14.0 / 364.0, 1e-9);
}

#[test]
fn a_bad_row_gets_a_note_and_stops_nothing() {
    let lines = lines("Item,Annual demand,Unit cost\nA,0,5\nB,100,free\nC,100,-5\nD,100,\nE,100,5\n");
    for (line, (is_planned, words)) in lines.iter().zip([
        (false, "no demand"),
        (false, "“free”"),
        (false, "retailer.unit_cost"),
        (true, "purchase price borrowed"),
        (true, ""),
    ]) {
        assert!(line.solution.is_some() == is_planned && line.note.contains(words), "{line:?}");
    }
    assert!(self::lines(TEMPLATE).iter().all(|line| line.solution.is_some()));
}

#[test]
fn classes_follow_the_share_of_spending() {
    let lines = lines("Item,Annual demand,Unit cost\nA,4,1\nB,70,1\nC,0,1\nD,15,1\nE,11,1\n");
    assert_eq!(lines.iter().map(|line| line.class).collect::<Vec<_>>(), ["C", "A", "", "A", "B"]);
}

#[test]
fn a_user_s_text_never_becomes_a_formula() {
    let catalogue = catalogue("Item,Description,Annual demand\n=1+1,\"@SUM(A1), \"\"x\"\"\",100\n", &[]);
    let csv = catalogue.plan_sheet(&catalogue.plan(&basis(shop()), &mut |_| {})).to_csv();
    let row = csv::Reader::from_reader(csv.as_bytes()).records().next().unwrap().unwrap();
    assert_eq!((&row[0], &row[14]), ("'=1+1", "'@SUM(A1), \"x\""));
}

#[test]
fn the_desk_searches_sorts_and_pages() {
    let table = (1..=60).fold("Item,Annual demand,Unit cost\n".to_owned(), |table, number| {
        table + &format!("P{number},{},2\n", 100 * number)
    });
    let mut desk = Desk::new(table.into_bytes(), Vec::new(), String::new());
    let mut places = |query: Query, page: usize| {
        let plan = desk
            .answer(&Request { scenario: write_scenario(&shop()), query, page, ..Request::default() }, &mut |_| {})
            .unwrap()
            .plan
            .unwrap();
        (plan.rows.iter().map(|(place, _)| *place).collect::<Vec<_>>(), plan.totals.spending)
    };
    assert_eq!(places(Query::default(), 2), ((50..60).collect(), 366_000.0));
    assert_eq!(
        places(Query { search: "p6".to_owned(), sort: Some(1), is_descending: true }, 0),
        (vec![59, 5], 13_200.0)
    );
}

#[test]
fn a_holding_cost_that_could_be_a_rate_waits_for_its_role() {
    let table = "Item,Annual demand,Unit cost,Holding cost\nA,100,4,0.3\n";
    assert!(reading(table, &[]).notices.join("\n").contains("“Holding cost” could be money"));
    assert_eq!(first_scenario(table, shop()).retailer.holding_rate, shop().retailer.holding_rate);
    let catalogue = catalogue(table, &[("column.Holding cost", "holding_cost")]);
    assert_eq!(catalogue.scenario_for(&catalogue.items[0], &basis(shop())).unwrap().retailer.holding_rate, 0.075);
}
