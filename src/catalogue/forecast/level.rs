//! The recent level of sales: several moving averages, slow to quick, weighted by how well each has foretold the next
//! period.

/// The slowest average remembers about this many years, or this many large sales if they take longer. The quickest gives
/// the latest period this weight.
const LONGEST_MEMORY_YEARS: f64 = 3.0;
const SALES_REMEMBERED: f64 = 6.0;
const QUICKEST: f64 = 0.7;
const RATES: usize = 5;
/// The averages at these places have a twin that follows a trend.
const WITH_TREND: [usize; 2] = [2, 3];
/// In sales as lumpy as this, one large order would pass for a trend.
const TOO_LUMPY_TO_TREND: f64 = 2.0;
/// A trend takes up this share of each change of level in monthly sales, and fades by a factor of e in this many years.
const TREND_GAIN: f64 = 0.1;
pub(super) const TREND_YEARS: f64 = 0.5;
/// Weights go as the inverse squared error to a power, which grows with the evidence up to this.
const KEENEST: f64 = 6.0;
/// Errors count for less by a factor of e in this many years.
pub(super) const FIT_MEMORY_YEARS: f64 = 2.0;

/// Sales a period with the season taken out, and their change in a period.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Level {
    pub value: f64,
    pub trend: f64,
}

#[derive(Default)]
struct Average {
    rate: f64,
    gain: f64,
    level: Level,
    /// The discounted sum of the seasonal indices seen, so that an early or a low-season period counts for what it is.
    exposure: f64,
    squared_error: f64,
}

/// The level as it was known after 0, 1, … periods; NaN before the first that is known.
pub(super) fn track(sales: &[Option<f64>], indices: &[f64], year: f64, may_trend: bool) -> Vec<Level> {
    let lumpiness = lumpiness(sales, indices);
    let may_trend = may_trend && lumpiness < TOO_LUMPY_TO_TREND;
    let slowest = 1.0 / (LONGEST_MEMORY_YEARS * year).max(SALES_REMEMBERED * lumpiness);
    // A quick average would take each large order for a new level, and stock once bought for it stays.
    let quickest = (QUICKEST / lumpiness).max(slowest);
    let step = (quickest / slowest).powf(1.0 / (RATES - 1) as f64);
    let average =
        |place: usize, gain: f64| Average { rate: slowest * step.powi(place as i32), gain, ..Average::default() };
    let trending =
        WITH_TREND.iter().filter(|_| may_trend).map(|&place| average(place, TREND_GAIN * (12.0 / year).min(1.0)));
    let mut averages: Vec<Average> = (0..RATES).map(|place| average(place, 0.0)).chain(trending).collect();

    let (fade, memory) = ((-1.0 / (TREND_YEARS * year)).exp(), (-1.0 / (FIT_MEMORY_YEARS * year)).exp());
    let (mut seen, mut evidence, mut blend) = (0, 0.0, Level { value: f64::NAN, trend: 0.0 });
    let mut levels = Vec::with_capacity(sales.len() + 1);
    levels.push(blend);
    for (sold, &index) in sales.iter().zip(indices) {
        if let Some(sold) = *sold {
            for average in &mut averages {
                let trend = average.level.trend * fade;
                let expected = (average.level.value + trend).max(0.0);
                let error = if seen > 0 { sold - expected * index } else { 0.0 };
                let earlier = average.exposure * (1.0 - average.rate);
                average.squared_error = average.squared_error * memory + error * error;
                average.exposure = earlier + index;
                let value = (expected * earlier + sold) / average.exposure;
                let turn = if seen > 2 { average.gain * (value - expected) } else { 0.0 };
                average.level = Level { value, trend: trend + turn };
            }
            seen += 1;
            evidence = evidence * memory + 1.0;
            blend = weighted(&averages, f64::min(evidence / 2.0, KEENEST).ceil() as i32);
        }
        levels.push(blend);
    }
    levels
}

fn weighted(averages: &[Average], keenness: i32) -> Level {
    let least = averages.iter().fold(f64::MAX, |least, average| least.min(average.squared_error));
    let (mut total, mut sum) = (0.0, Level::default());
    for Average { squared_error, level, .. } in averages {
        let weight = if *squared_error > least { (least / squared_error).powi(keenness) } else { 1.0 };
        total += weight;
        sum = Level { value: sum.value + weight * level.value, trend: sum.trend + weight * level.trend };
    }
    Level { value: sum.value / total, trend: sum.trend / total }
}

/// The mean square over the squared mean, with the season taken out: 1 for even sales, 10 for a sale every tenth period.
fn lumpiness(sales: &[Option<f64>], indices: &[f64]) -> f64 {
    let (mut sum, mut squares, mut exposure) = (0.0, 0.0, 0.0);
    for (sold, index) in sales.iter().zip(indices).filter_map(|(sold, index)| Some(((*sold)?, index))) {
        (sum, squares, exposure) = (sum + sold, squares + sold * sold / index, exposure + index);
    }
    (squares / sum * exposure / sum).max(1.0)
}
