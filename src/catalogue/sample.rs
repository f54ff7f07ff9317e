//! Tables to start from: a template to fill in, and a synthetic history to try.

use std::f64::consts::TAU;

pub const TEMPLATE: &str = include_str!("../../examples/items.csv");

/// Two years of weekly sales of made-up items, each of which shows one thing that a real history does.
pub fn synthetic_sample() -> String {
    const WEEKS: u32 = 104;
    /// Its code, description, unit cost and lead time, then its sales from the week and a random share.
    type Recipe = (&'static str, fn(f64, f64) -> f64);
    let recipes: [Recipe; 8] = [
        ("00101,Steady seller (synthetic),12.50,14", |_, chance| 25.0 + 30.0 * chance),
        ("00102,Cheap screw (synthetic),0.02,21", |_, chance| 3000.0 + 2400.0 * chance),
        ("00103,Summer line (synthetic),8.00,28", |week, chance| {
            45.0 - 35.0 * (TAU * week / 52.0).cos() + 16.0 * chance
        }),
        ("00104,Growing line (synthetic),31.00,14", |week, chance| 5.0 + 0.3 * week + 12.0 * chance),
        ("00105,Spare motor (synthetic),420.00,42", |_, chance| (14.0 * chance - 11.0).max(0.0)),
        ("00106,Bulk orders (synthetic),5.40,10", |_, chance| 400.0 * chance.powi(5)),
        (
            "00107,New line (synthetic),19.00,14",
            |week, chance| if week < 96.0 { f64::NAN } else { 10.0 + 14.0 * chance },
        ),
        ("00108,Never sold (synthetic),64.00,30", |_, _| 0.0),
    ];
    let mut csv = "Synthetic sample: made-up figures that describe no real business\n\nItem,Description,Unit \
                   cost,Lead time (days)"
        .to_owned();
    csv.extend((0..WEEKS).map(|week| format!(",{}-W{:02}", 2024 + week / 52, week % 52 + 1)));
    let mut random = rand_pcg::Pcg32::new(1, 1);
    for (start, sales) in recipes {
        csv += &format!("\n{start}");
        for week in 0..WEEKS {
            let sold = sales(f64::from(week), f64::from(rand::Rng::next_u32(&mut random)) / f64::from(u32::MAX));
            csv += &if sold.is_nan() { ",".to_owned() } else { format!(",{sold:.0}") };
        }
    }
    csv + "\n"
}
