//! Plans from the earlier history, replayed on the later.

use super::{assert_within, mixed_shop, plan, settings, sold, weekly};
use crate::random::Random;
use crate::support::{assert_near, changed};
use lotwise::catalogue::backtest::Backtest;
use lotwise::catalogue::plan::Settings;
use lotwise::model::Shelf;

fn backtest(histories: &[Vec<f64>], settings: &Settings) -> Backtest {
    sold("week", histories).backtest(settings, &mut |_| {}).unwrap()
}

/// Units served, mean stock and orders over the last 52 of 156 weeks, a week at a time, with a lead time of two.
/// `rule_after` gives the reorder point and the lot that a number of weeks' history leads to.
fn by_hand(sales: &[f64], rule_after: impl Fn(usize) -> (f64, f64)) -> [f64; 3] {
    let (mut served, mut stock, mut orders, mut due) = (0.0, 0.0, 0.0, [0.0; 158]);
    let mut net = f64::max(rule_after(104).0 + rule_after(104).1 / 2.0, 0.0);
    for week in 104..156 {
        let (reorder_point, lot) = rule_after(week - week % 4);
        while net + due[week..].iter().sum::<f64>() <= reorder_point + 1e-9 * lot {
            due[week + 2] += lot;
        }
        orders += f64::from(due[week + 2] > 0.0);
        net += due[week];
        let (shelf, sold) = (net.max(0.0), sales[week]);
        served += sold.min(shelf);
        stock += if sold <= shelf { shelf - sold / 2.0 } else { shelf * shelf / sold / 2.0 };
        net -= sold;
    }
    [served, stock / 52.0, orders]
}

/// The plans here come from files that end where the plan is made, so they cannot hold the future.
#[test]
fn it_replays_the_plans_that_the_earlier_history_alone_gives() {
    let mut shop = mixed_shop(2, 12);
    shop[0][90] = 900.0;
    shop[4][130] = 2000.0;
    shop[8][..98].fill(0.0);
    let mut settings = settings(weekly(), true);
    settings.one_offs.are_left_out = true;
    let plan_after = |weeks: usize| {
        plan(&sold("week", &shop.iter().map(|sales| sales[..weeks].to_vec()).collect::<Vec<_>>()), &settings)
    };
    let plans: Vec<_> = (104..156).step_by(4).map(plan_after).collect();
    let result = backtest(&shop, &settings);
    assert_eq!((result.periods, result.replan_periods, result.items.len()), (52, 4, 12));

    for (place, (sales, item)) in shop.iter().zip(&result.items).enumerate() {
        let of_plan = by_hand(sales, |weeks| {
            let policy = plans[(weeks - 104) / 4].items[place].line.solution.as_ref().unwrap().policy;
            (policy.reorder_point, policy.order_quantity)
        });
        let of_textbook = by_hand(sales, |weeks| {
            let mean = sales[..weeks].iter().sum::<f64>() / weeks as f64;
            let variance = sales[..weeks].iter().map(|sold| (sold - mean).powi(2)).sum::<f64>() / (weeks - 1) as f64;
            (3.0 * mean + result.textbook_z * (3.0 * variance).sqrt(), (2.0 * 2.0 * 52.0 * mean / 5.0).sqrt())
        });
        for (outcome, expected) in [(item.plan, of_plan), (item.textbook, of_textbook)] {
            assert_eq!(outcome.demand, sales[104..].iter().sum::<f64>());
            let actual = [outcome.fill_rate.unwrap_or(0.0) * outcome.demand, outcome.stock, outcome.orders];
            actual.into_iter().zip(expected).for_each(|(actual, expected)| assert_near(actual, expected, 1e-6));
        }
    }
    assert_near(result.textbook.fill_rate.unwrap(), result.plan.fill_rate.unwrap(), 0.002);
    assert_near(result.stock_ratio.unwrap(), result.plan.stock / result.textbook.stock, 1e-9);
}

#[test]
fn sales_after_the_last_plan_change_no_promise() {
    let shop = mixed_shop(5, 8);
    let mut rush = shop.clone();
    rush.iter_mut().for_each(|sales| sales[152..].fill(5000.0));
    for forecast in [false, true] {
        let [calm, rush] = [&shop, &rush].map(|shop| backtest(shop, &settings(weekly(), forecast)));
        let promises = |it: &Backtest| it.items.iter().map(|item| item.plan.promised_fill_rate).collect::<Vec<_>>();
        assert_eq!(promises(&calm), promises(&rush));
        assert!(rush.plan.fill_rate.unwrap() < 0.3);
        assert!(rush.sentence.contains("only") && rush.sentence.contains("far short of"), "{}", rush.sentence);
    }
}

#[test]
fn a_forecast_keeps_its_promise_where_the_mean_of_all_history_does_not() {
    let shop = mixed_shop(6, 60);
    let [mean, forecast] = [false, true].map(|forecast| backtest(&shop, &settings(weekly(), forecast)));
    assert_within(forecast.plan.fill_rate.unwrap(), 0.92, 0.98);
    assert!(forecast.stock_ratio.unwrap() < 0.95 && forecast.sentence.contains("less stock than the textbook rule"));
    assert!(mean.plan.fill_rate.unwrap() < 0.9, "{}", mean.sentence);
}

#[test]
fn even_sales_deliver_what_was_promised_at_any_review_interval() {
    for review_days in [0.0, 1.0, 3.5, 10.0] {
        let scenario = changed(&weekly(), &[("retailer.order_cost", 1.0)]).unwrap();
        let scenario = scenario.with_shelf(Some(Shelf::new(review_days, false))).unwrap();
        let result = backtest(&[vec![70.0; 156]], &settings(scenario, false));
        assert_near(result.plan.promised_fill_rate.unwrap(), 0.95, 1e-3);
        assert_near(result.plan.fill_rate.unwrap(), 0.95, 0.01);
    }
}

#[test]
fn demand_for_an_item_without_a_plan_counts_against_it() {
    let launched = [vec![0.0; 153], vec![100.0; 3]].concat();
    let result = backtest(&[vec![10.0; 156], launched], &settings(weekly(), true));
    assert_eq!((result.items[1].plan.fill_rate, result.plan.demand), (Some(0.0), 820.0));
    assert!(result.notes.concat().contains("36.6% of demand"), "{:?}", result.notes);
}

#[test]
fn a_sample_says_so_and_a_short_history_is_refused() {
    let (catalogue, settings) = (sold("week", &mixed_shop(1, 10)), settings(weekly(), true));
    let mut shares = Vec::new();
    let sample = catalogue.backtest_sample(&settings, 3, &mut |share| shares.push(share)).unwrap();
    assert_eq!(sample.items.iter().map(|item| item.index).collect::<Vec<_>>(), [0, 3, 6]);
    assert!(sample.sentence.contains("a sample of 3 items") && shares.is_sorted() && shares.len() > 10);

    let refusal = sold("week", &[vec![3.0; 8]]).backtest(&settings, &mut |_| {}).unwrap_err().to_string();
    assert!(refusal.contains("8 weeks is too short") && refusal.contains("9 weeks"), "{refusal}");
}

#[test]
fn stock_is_compared_in_the_units_that_service_is_counted_in() {
    let catalogue = super::read(&lotwise::catalogue::sample::synthetic_sample(), &[]);
    let result = catalogue.backtest(&settings(weekly(), true), &mut |_| {}).unwrap();
    assert_near(result.stock_ratio.unwrap(), result.plan.stock / result.textbook.stock, 1e-9);
    assert!(result.notes.concat().contains("By value the plan serves"), "{:?}", result.notes);
}

/// Seeded sales of `items` over `months`, checked monthly with a lead time of a month.
fn monthly(items: usize, months: usize, history: fn(&mut Random, usize) -> Vec<f64>) -> Backtest {
    let (mut random, month) = (Random::new(11), 364.0 / 12.0);
    let histories: Vec<Vec<f64>> = (0..items).map(|_| history(&mut random, months)).collect();
    let scenario = weekly().edit(|inputs| {
        inputs.lead_time.components.iter_mut().for_each(|part| (part.normal_days, part.minimum_days) = (month, month));
    });
    let scenario = scenario.unwrap().with_shelf(Some(Shelf::new(month, false))).unwrap();
    sold("month", &histories).backtest(&settings(scenario, true), &mut |_| {}).unwrap()
}

#[test]
fn lasting_growth_is_served_as_promised() {
    let result = monthly(60, 60, |random, months| {
        (0..months).map(|month| (200.0 * 1.03_f64.powi(month as i32) * random.between(0.85, 1.15)).round()).collect()
    });
    assert_within(result.plan.fill_rate.unwrap(), 0.93, 0.97);
}

#[test]
fn rare_sales_of_any_size_take_little_more_stock_than_the_textbook_rule() {
    let result = monthly(400, 84, |random, months| {
        let usual = random.size(1.0, 60.0);
        let size = |random: &mut Random| (usual * random.size(0.3, 3.0) * random.size(0.3, 3.0)).ceil();
        (0..months).map(|_| if random.chance(0.1) { size(random) } else { 0.0 }).collect()
    });
    assert_within(result.plan.fill_rate.unwrap(), 0.92, 0.98);
    assert_within(result.stock_ratio.unwrap(), 0.0, 1.1);
}

#[test]
fn weak_evidence_and_constant_watching_are_said() {
    let checked = settings(weekly(), true);
    let [short, long] = [15, 60].map(|weeks| backtest(&[vec![70.0; weeks]], &checked));
    assert!(short.sentence.contains("weak evidence") && !long.sentence.contains("weak evidence"), "{}", short.sentence);
    let watched = backtest(&[vec![70.0; 60]], &settings(weekly().with_shelf(None).unwrap(), true));
    assert_eq!([watched, long].map(|it| it.notes.concat().contains("after every sale")), [true, false]);
}
