//! Questions answered by solving a scenario, or its neighbours, several times.

pub mod batch;
pub mod checking;
pub mod choices;
pub mod compare;
pub mod cost_map;
pub mod curves;
pub mod cycle;
mod differences;
pub mod experiment;
pub mod histogram;
pub mod lead_time_worth;
pub mod pairs;
pub mod paper_check;
pub mod paper_sweeps;
mod printed;
pub mod relevance;
pub mod sawtooth;
pub mod sweep;
pub mod tornado;
pub mod variants;
pub mod working;

/// `count` evenly spaced values from `from` to `to`, both included.
pub fn spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> {
    let last = count.max(2) - 1;
    (0..=last).map(move |index| if index == last { to } else { from + (to - from) * index as f64 / last as f64 })
}

/// The first of 1, 2, 5, 10, 20… that is at least `value`, which must be positive.
pub fn round_up(value: f64) -> f64 {
    let power = value.log10().floor();
    let times_ten_to_power =
        |digit: f64| if power < 0.0 { digit / 10_f64.powf(-power) } else { digit * 10_f64.powf(power) };
    [1.0, 2.0, 5.0]
        .map(times_ten_to_power)
        .into_iter()
        .find(|&round| round >= value)
        .unwrap_or(times_ten_to_power(10.0))
}
