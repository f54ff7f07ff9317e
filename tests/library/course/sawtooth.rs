//! The stock of a watched retailer at average demand.

use crate::support::{assert_near, shop};
use lotwise::Policy;
use lotwise::analysis::sawtooth::sawtooth;
use lotwise::model::Shelf;

fn policy(order_quantity: f64, reorder_point: f64) -> Policy {
    Policy { order_quantity, reorder_point, safety_factor: 0.0, lead_time_days: 14.0, shipments: 1 }
}

#[test]
fn an_order_goes_out_at_the_reorder_point_and_arrives_a_lead_time_later() {
    // 25 sell in a week, and 50 in the lead time.
    let path = sawtooth(&shop(), &policy(150.0, 70.0));
    let corners =
        [(0.0, 170.0, 170.0), (28.0, 70.0, 70.0), (28.0, 70.0, 220.0), (42.0, 20.0, 170.0), (42.0, 170.0, 170.0)];
    for (moment, (day, net_stock, position)) in path.iter().zip(corners) {
        assert_near(
            (moment.day - day).abs() + (moment.net_stock - net_stock).abs() + (moment.position - position).abs(),
            0.0,
            1e-9,
        );
    }
    assert_near(path.last().unwrap().day, 126.0, 1e-9);
}

#[test]
fn with_several_orders_on_their_way_the_position_keeps_to_its_band() {
    let counted = shop().with_shelf(Some(Shelf::new(0.0, true))).unwrap();
    for scenario in [shop(), counted] {
        let path = sawtooth(&scenario, &policy(15.0, 60.0));
        let lowest = |of: fn(&lotwise::simulate::Moment) -> f64| path.iter().map(of).fold(f64::MAX, f64::min);
        assert_near(lowest(|moment| moment.position), 60.0, 1e-9);
        assert_near(lowest(|moment| -moment.position), -75.0, 1e-9);
        assert_near(lowest(|moment| moment.net_stock), 10.0, 1e-9);
        assert_eq!(
            path.iter().all(|moment| moment.net_stock.fract() == 0.0) && path.len() > 100,
            scenario.is_counted()
        );
    }
}
