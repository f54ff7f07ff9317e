//! Demand and its spread from a history.

use crate::random::Random;
use crate::support::{assert_near, catalogue, pairs, paths};
use lotwise::catalogue::Marks;
use lotwise::catalogue::estimate::{Estimate, Flag};
use lotwise::catalogue::sample::synthetic_sample;
use lotwise::format::table::Period;
use lotwise::model::Distribution;

#[test]
fn zeros_count_blanks_do_not_and_periods_scale() {
    // 2, 0 and 7 have a mean of 3 and a sample variance of 13.
    for (period, per_year, weeks) in
        [(Period::Day, 364.0, 1.0 / 7.0), (Period::Week, 52.0, 1.0), (Period::Month, 12.0, 52.0 / 12.0)]
    {
        let estimate = Estimate::new(&[Some(2.0), Some(0.0), None, Some(7.0)], period);
        assert_eq!((estimate.periods, estimate.per_year), (3, Some(3.0 * per_year)));
        assert_near(estimate.sd_per_week.unwrap(), f64::sqrt(13.0 / weeks), 1e-12);
    }
    assert_eq!(Estimate::new(&[Some(4.0)], Period::Week).sd_per_week, None);
    assert_eq!(Estimate::new(&[Some(0.1); 30], Period::Week).sd_per_week, Some(0.0));
}

#[test]
fn marked_periods_are_left_out() {
    let catalogue = catalogue("Item,Jan-24,Feb-24,Mar-24,Apr-24\nA,1,0,0,3\nB,5,OOS,6,7\n", &[]);
    for periods in ["2-3", "2, 3", "2024-02 to 2024-03"] {
        let marks = Marks::new(&catalogue, &pairs(&[("A", periods)])).unwrap();
        let per_year = |index: usize| catalogue.estimate(&catalogue.items[index], &marks).unwrap().per_year;
        assert_eq!((per_year(0), per_year(1)), (Some(24.0), Some(72.0)));
    }
    for bad in [("A", "5"), ("C", "1")] {
        assert_eq!(paths(&Marks::new(&catalogue, &pairs(&[bad])).unwrap_err()), ["out_of_stock"]);
    }
}

#[test]
fn each_item_of_the_sample_shows_what_it_was_made_to() {
    use {Distribution::*, Flag::*};
    let catalogue = catalogue(synthetic_sample(), &[]);
    let expected: [(&[Flag], _); 7] = [
        (&[], Normal),
        (&[], Normal),
        (&[Seasonal], DistributionFree),
        (&[Rising], DistributionFree),
        (&[Intermittent], Gamma),
        (&[Intermittent], Gamma),
        (&[Short], DistributionFree),
    ];
    for (item, (flags, suggested)) in catalogue.items.iter().zip(expected) {
        let estimate = catalogue.estimate(item, &Marks::default()).unwrap();
        assert_eq!((estimate.flags.as_slice(), estimate.suggested), (flags, suggested), "{}", item.description);
    }
}

#[test]
fn noise_is_seldom_taken_for_a_trend_or_a_season() {
    let mut random = Random::new(30);
    let mut is_flagged = |period: Period, length: usize| {
        !Estimate::new(&(0..length).map(|_| Some(random.between(5.0, 50.0))).collect::<Vec<_>>(), period)
            .flags
            .is_empty()
    };
    let flagged = (0..500).filter(|_| is_flagged(Period::Month, 36) || is_flagged(Period::Day, 28)).count();
    assert!(flagged <= 10, "{flagged}");
}
