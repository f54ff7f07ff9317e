//! The second and third steps of My data.

use super::support::{Visit, all, weekly, words};
use crate::support::paper;
use lotwise::desk::workspace::{ITEM, SCENARIO, TODAY};
use lotwise::desk::{Kind, Part, SAMPLE};
use lotwise::write_scenario;

const ITEMS: &str = "Item,Annual demand,Unit cost,On hand,Supplier,Pack size\n\
                     A,364,2,5,Ash,10\nB,364,3,0,Birch,10\nC,364,4,60,Ash,10\nD,364,5,,Ash,10\n";

fn column(csv: &str, heading: &str) -> Vec<String> {
    let place = csv.lines().next().unwrap().split(',').position(|other| other == heading).unwrap();
    csv.lines().skip(1).map(|row| row.split(',').nth(place).unwrap().to_owned()).collect()
}

#[test]
fn it_asks_only_for_what_the_files_lack_and_plans_as_a_shop() {
    let mut visit = Visit::with(&[("items.csv", "Item,Annual demand,Unit cost,Lead time\nA,364,2,5\nB,364,3,\n")]);
    assert!(visit.control("plan.retailer.unit_cost").is_none());
    visit.expect("For the 1 item without one");
    visit.fill("plan.lead_time.days", "21");
    visit.click("Full plan");
    let plan = visit.csv();
    assert_eq!(
        (column(&plan, "lead_time_days"), column(&plan, "shipments")),
        (vec!["5".into(), "21".into()], vec!["1".into(); 2])
    );
    assert!(column(&plan, "fill_rate").iter().all(|share| share.parse::<f64>().unwrap() >= 0.95 - 1e-6));

    visit.workspace.set(SCENARIO, &write_scenario(&paper()));
    visit.expect("borrowed from a copy of “Sarkar and Giri");
    assert_eq!(column(&visit.csv(), "lead_time_days"), ["5", "21"]);
    visit.click("Plan as a shop");
    assert_eq!(visit.csv(), plan);
}

#[test]
fn a_bad_setting_is_named_and_kept_and_gives_no_list() {
    let mut visit = Visit::with(&[("items.csv", ITEMS)]);
    visit.click("Show the list");
    assert!(visit.control("plan.lead_time.days").is_none());
    visit.expect("Planned for delivery in 14 days, orders every 7 days, 95% service.");
    visit.click("Change");
    for (name, text) in
        [("plan.lead_time.days", "soon"), ("plan.shelf.review_days", "-1"), ("plan.limits.fill_rate", "120")]
    {
        visit.fill(name, text);
        assert_eq!(visit.control(name).unwrap().class, "is-invalid");
        assert!(visit.codes().is_empty() && visit.workspace.get(&name[5..]) == text);
        visit.fill(name, "");
    }
    assert_eq!(visit.codes(), ["B", "A"]);
}

#[test]
fn rows_stay_put_while_figures_are_typed_in_them() {
    let mut visit = Visit::with(&[("items.csv", ITEMS)]);
    visit.fill("item.on_hand.B", "500");
    assert_eq!(visit.codes(), ["B", "A"]);
    assert_eq!(visit.control("item.order.B").unwrap().value, "0");
    visit.click("Stock not known");
    visit.fill("item.on_hand.D", "1");
    assert_eq!(visit.codes(), ["D"]);
    visit.click("To order");
    assert_eq!(visit.codes(), ["D", "A"]);
}

#[test]
fn the_order_sheet_is_short_and_follows_what_was_overruled() {
    let mut visit = Visit::with(&[("items.csv", ITEMS)]);
    visit.fill("item.order.A", "30");
    visit.fill("item.order.B", "0");
    visit.click("All items");
    visit.fill("item.order.C", "1,000");
    visit.fill("item.order.D", "lots");
    visit.expect("Order is not used. “lots” is not a number");
    visit.click("To order");
    visit.expect("Order 2 items today from 1 supplier, worth 4,060.");
    assert_eq!(visit.csv(), "supplier,item,order_now,packs,unit_cost,value\nAsh,A,30,3,2,60\nAsh,C,1000,100,4,4000\n");
    visit.fill("item.order.B", "");
    visit.fill("plan.supplier", "Birch");
    assert_eq!(column(&visit.csv(), "item"), ["B"]);
}

#[test]
fn a_guessed_cost_puts_no_value_on_an_order() {
    let mut visit = Visit::with(&[("items.csv", "Item,Annual demand,On hand\nA,364,0\n")]);
    visit.fill("item.order.A", "30");
    visit.expect("Order 1 item today.");
    assert_eq!(visit.csv(), "item,order_now\nA,30\n");
    visit.fill("plan.retailer.unit_cost", "2");
    visit.expect("Order 1 item today, worth 60.00.");
}

#[test]
fn paper_has_every_line_whatever_the_page_or_search() {
    let rows: String = (0..130).map(|index| format!("\nP{index},364,0")).collect();
    let mut visit = Visit::with(&[("items.csv", &format!("Item,Annual demand,On hand{rows}"))]);
    visit.click("Last");
    assert_eq!(visit.codes().len(), 30);
    visit.fill("plan.search", "p12");
    assert_eq!(visit.codes().len(), 11);
    let paper = Part::read(&visit.screen().parts[3].text).unwrap();
    assert_eq!(all(&paper).iter().filter(|part| part.kind == Kind::Row).count(), 131);
    assert_eq!(visit.csv().lines().count(), 131);
}

#[test]
fn what_was_typed_outlives_a_new_file_but_not_silently() {
    let mut visit = Visit::new();
    visit.workspace.set(TODAY, "2025-03-03");
    visit.drop(&[("items.csv", ITEMS)]);
    visit.fill("plan.lead_time.days", "3");
    visit.fill("item.order.A", "30");
    visit.workspace.set(TODAY, "2025-03-10");
    visit.expect("The stock is from the file that you opened on 2025-03-03.");
    visit.drop(&[("items.csv", ITEMS)]);
    assert!(!visit.text().contains("that you opened on"));
    visit.expect("This list uses 1 figure that you typed for an earlier one.");
    visit.click("Clear what I typed");
    assert_eq!(["item.order.A", "lead_time.days"].map(|key| visit.workspace.get(key)), ["", "3"]);
}

#[test]
fn a_one_off_order_is_flagged_and_can_be_left_out() {
    let mut sales = [10, 8, 11, 9].repeat(6);
    sales[20] = 600;
    let mut visit = Visit::with(&[("sales.csv", &weekly(&[("Bolt", &sales)])), ("stock.csv", "Item,On hand\nBolt,70")]);
    visit.expect("counts a one-off order");
    visit.click("Bolt");
    visit.expect("600 in 2023-05-22");
    visit.fill("item.one_offs", "");
    // Three weeks sell about 29.
    visit.expect("Nothing to order today.");
    visit.fill("item.one_offs", "");
    visit.expect("Order 1 item today");
    visit.fill("plan.one_offs", "");
    visit.expect("Nothing to order today.");
}

#[test]
fn an_item_shows_its_forecast_inside_its_band_and_its_stock_ahead() {
    let mut visit =
        Visit::with(&[("sales.csv", &weekly(&[("A", &[60, 80].repeat(20))])), ("stock.csv", "Item,On hand\nA,50")]);
    visit.fill("item.order.A", "300");
    visit.workspace.set(ITEM, "0");
    let screen = visit.screen();
    let numbers = |list: &str| list.split('\t').filter_map(|text| text.parse().ok()).collect::<Vec<f64>>();
    let series = |name: &str| *all(&screen.parts[2]).iter().find(|part| part.text == name).unwrap();
    let (band, forecast) = (series("Likely range (80%)"), numbers(&series("Forecast").value));
    assert_eq!(numbers(&series("Sold").value), [60.0, 80.0].repeat(20));
    assert!(numbers(&band.value)[0] < 65.0 && (forecast[0] - 70.0).abs() < 5.0 && numbers(&band.name)[0] > 75.0);
    // At about 10 a day, it is gone on day 5, and 300 arrive on day 14 to find 90 owed.
    let stock = numbers(&series("With today’s order").value);
    assert!(stock[0] == 50.0 && stock[6..14] == [0.0; 8] && (stock[14] - 210.0).abs() < 10.0, "{stock:?}");
}

#[test]
fn the_backtest_speaks_also_when_it_is_bad_or_cannot_be_had() {
    let verdict = |sales: &[u32]| {
        let mut visit = Visit::with(&[("sales.csv", &weekly(&[("A", sales)]))]);
        visit.desk.backtest(&visit.workspace, &mut |_| {}).parts.remove(0)
    };
    let surge: Vec<u32> = (0..60_u32).map(|week| 10 + week % 3 + week.saturating_sub(40).pow(3)).collect();
    assert_eq!([verdict(&[60, 80].repeat(30)).class, verdict(&surge).class], ["verdict", "verdict is-short"]);
    assert!(words(&verdict(&[5, 6, 7])).starts_with("This plan is not tested."));
}

#[test]
fn the_sample_shows_each_kind_of_line() {
    let mut visit = Visit::new();
    for (slot, (file, name)) in ["sales", "stock"].into_iter().zip(SAMPLE) {
        visit.workspace.opening(slot, file, name).iter().for_each(|(key, text)| visit.workspace.set(key, text));
    }
    visit.expect("from 2 suppliers");
    for (tab, code) in [("Stock not known", "00107"), ("Overstock", "00103"), ("Dead stock", "00108")] {
        visit.click(tab);
        assert_eq!(visit.codes(), [code]);
    }
}

#[test]
fn a_percent_box_takes_percentages_and_asks_about_a_fraction() {
    let mut visit = Visit::with(&[("items.csv", ITEMS)]);
    for (text, words) in [("0.95", "Is that 95% or 0.95%?"), ("3 a unit", "“3 a unit” is not a percentage")] {
        visit.fill("plan.retailer.holding_rate", text);
        visit.expect(words);
        assert!(visit.codes().is_empty());
    }
    visit.fill("plan.retailer.holding_rate", "1%");
    let with_sign = visit.csv();
    visit.fill("plan.retailer.holding_rate", "1");
    assert_eq!(visit.csv(), with_sign);
}

#[test]
fn sales_that_ended_long_ago_are_not_passed_off_as_todays() {
    // The tenth week of 2023 is over on 13 March, and the months on 1 April.
    let months = "Item,2023-01,2023-02,2023-03\nA,4,5,6".to_owned();
    for (sales, fresh, old, gap) in [
        (weekly(&[("A", &[5; 10])]), "2023-04-10", "2023-04-17", "5 weeks"),
        (months, "2023-05-25", "2026-05-01", "3 years"),
    ] {
        let mut visit = Visit::with(&[("sales.csv", &sales)]);
        visit.workspace.set(TODAY, fresh);
        assert!(!visit.text().contains("The sales end"));
        visit.workspace.set(TODAY, old);
        visit.expect(&format!("The sales end {gap} ago"));
    }
}

#[test]
fn an_order_beyond_all_sales_and_a_file_mostly_left_out_are_pointed_out() {
    let mut visit = Visit::with(&[("sales.csv", &weekly(&[("A", &[3, 4, 3])])), ("stock.csv", "Item,On hand\nA,0")]);
    visit.expect("more than the 10 sold in the whole history");
    let lines = "Date,Item,Qty,Status\n2025-03-13,A,2,Shipped\n2025-03-14,A,9,Cancelled\n2025-03-15,A,3,Shipped";
    let mut visit = Visit::with(&[("sales.csv", lines)]);
    visit.click("Show the list");
    visit.expect("9 units that are left out, and only 5 units counted");
}
