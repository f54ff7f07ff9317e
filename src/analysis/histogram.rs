//! How values spread.

use super::round_up;

/// The middle of each bin of a round width, with the share of `values` in it.
pub fn histogram(values: &[f64]) -> Vec<(f64, f64)> {
    let (least, most) = values
        .iter()
        .fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), &value| (least.min(value), most.max(value)));
    if !(most - least).is_finite() {
        return Vec::new();
    }
    let width = round_up(((most - least) / 36.0).max(1e-4 * most.abs()).max(1e-30));
    let first = (least / width).floor();
    let mut counts = vec![0_u32; ((most / width).floor() - first) as usize + 1];
    for value in values {
        counts[((value / width).floor() - first) as usize] += 1;
    }
    counts
        .iter()
        .enumerate()
        .map(|(bin, count)| ((first + bin as f64 + 0.5) * width, f64::from(*count) / values.len() as f64))
        .collect()
}
