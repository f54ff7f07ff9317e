//! Seasonal indices: how a time of year has sold beside the year around it.

/// Each earlier year counts for this share of the one after it.
const YEAR_WEIGHT: f64 = 0.7;
/// The share of its swing that a season keeps: as it was seen, blurred over the weeks around, or, where periods are too
/// long to blur, halved. Less than all keeps every index above 0.
const SHARP: f64 = 0.98;
const BLURRED: f64 = 0.8;
const HALVED: f64 = 0.5;

/// Two readings of the season, one sharp and one cautious, for `length` periods. `sales` cover at least a `year` of
/// periods. After the first year an index rests only on earlier years, so errors made with it are honest.
pub(super) fn readings(sales: &[Option<f64>], year: usize, length: usize) -> [Vec<f64>; 2] {
    let shares = beside_their_years(sales, year);
    let reading = |reach: usize, kept: f64| {
        let indices = indices(&blurred(&shares, reach, year), year, length);
        indices.into_iter().map(|index| 1.0 + kept * (index - 1.0)).collect()
    };
    // Three days either side are a week, and three weeks either side are a season.
    let (week, season) = (year / 104, year / 17);
    [reading(week, SHARP), reading(season, if season > 0 { BLURRED } else { HALVED })]
}

/// Each period's sales, and the mean of the year centred on it; both 0 where it is unknown.
fn beside_their_years(sales: &[Option<f64>], year: usize) -> Vec<[f64; 2]> {
    let mut sums = vec![[0.0; 2]; sales.len() + 1];
    for (time, sold) in sales.iter().enumerate() {
        let [units, periods] = sums[time];
        sums[time + 1] = sold.map_or([units, periods], |sold| [units + sold, periods + 1.0]);
    }
    let share = |(time, sold): (usize, &Option<f64>)| {
        let start = time.saturating_sub(year / 2).min(sales.len() - year);
        let (before, after) = (sums[start], sums[start + year]);
        sold.map_or([0.0; 2], |sold| [sold, (after[0] - before[0]) / (after[1] - before[1])])
    };
    sales.iter().enumerate().map(share).collect()
}

/// Triangular sums over `reach` periods either side. Past an end of the history they take the same time of another year.
fn blurred(shares: &[[f64; 2]], reach: usize, year: usize) -> Vec<[f64; 2]> {
    let (before, after) = (&shares[year - reach..year], &shares[shares.len() - year..][..reach]);
    let padded = [before, shares, after].concat();
    let sum = |window: &[[f64; 2]]| {
        window.iter().enumerate().fold([0.0; 2], |sum, (place, share)| {
            let weight = (reach + 1 - place.abs_diff(reach)) as f64;
            [sum[0] + weight * share[0], sum[1] + weight * share[1]]
        })
    };
    padded.windows(2 * reach + 1).map(sum).collect()
}

fn indices(shares: &[[f64; 2]], year: usize, length: usize) -> Vec<f64> {
    let mut sums: Vec<[f64; 2]> = Vec::with_capacity(length);
    sums.extend(&shares[..year]);
    for time in year..length {
        let earlier = if time < 2 * year { [0.0; 2] } else { sums[time - year] };
        let latest = shares.get(time - year).unwrap_or(&[0.0; 2]);
        sums.push([YEAR_WEIGHT * earlier[0] + latest[0], YEAR_WEIGHT * earlier[1] + latest[1]]);
    }
    sums.into_iter().map(|[sold, usual]| if usual > 0.0 { sold / usual } else { 1.0 }).collect()
}
