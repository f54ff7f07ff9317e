//! The answer says what a person does.

use super::figures::{item, priced};
use crate::support::paper;
use lotwise::format::sentence::{rule, sentence};
use lotwise::model::Shelf;
use lotwise::solve;

#[test]
fn the_papers_example_counts_what_is_on_order() {
    let pieces = sentence(&paper(), &solve(&paper()).unwrap(), "|");
    assert_eq!(
        pieces.concat(),
        "Order 136 units when stock plus what is on order falls to 65. Pay to cut the lead time from 56 to 28 days. \
         Make 3 shipments per production run. Expected cost: |7,094 a year."
    );
    let stressed: Vec<_> = pieces.iter().skip(1).step_by(2).collect();
    assert_eq!(stressed, ["136 units", "65", "28 days", "3 shipments", "|7,094"]);
}

#[test]
fn each_kind_of_policy_has_its_words() {
    for (review_days, counts, quantity, reorder_point, words) in [
        (7.0, false, 250.0, 110.0, "Every 7 days, if stock plus what is on order is 110 or less, order 250."),
        (7.0, true, 1.0, 363.0, "Every 7 days, count stock plus what is on order and top it up to 364."),
        (7.0, false, 0.1, 363.9, "Every 7 days, count stock plus what is on order and top it up to 364."),
        (0.0, true, 1.0, 3.0, "After every sale, count stock plus what is on order and top it up to 4."),
        (0.0, true, 1.0, -1.0, "Keep none; order what is asked for."),
        (1.0, true, 1.0, -1.0, "Keep none; order what is asked for, every day."),
        (7.0, true, 90.0, -1.0, "Every 7 days, if customers are owed more than is on order, order 90."),
        (
            14.0,
            true,
            12.0,
            80.0,
            "Every 14 days, if stock plus what is on order is 80 or less, order 12, or as many lots of 12 as lift it \
             above 80.",
        ),
    ] {
        let scenario = item(1300.0, 9.0, 14.0, Shelf::new(review_days, counts));
        assert_eq!(rule(&scenario, &priced(&scenario, quantity, reorder_point).policy).concat(), words);
    }
}

#[test]
fn a_slight_cut_in_the_lead_time_shows() {
    let mut solution = solve(&paper()).unwrap();
    solution.policy.lead_time_days = 55.99;
    assert!(sentence(&paper(), &solution, "").concat().contains("from 56 to 55.99 days."));
}
