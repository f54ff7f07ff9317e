//! Figures that carry over from one date to the next: running totals, and levels of stock.

use super::figures::Sold;
use super::report::Report;
use super::rows::Body;
use crate::model::digits::excerpt;
use crate::table::part::{Extra, Part};
use crate::table::question::{Answer, Question};
use crate::table::settings::Counting;
use crate::table::time::{Calendar, Label, Slot};
use crate::table::words::{Cue, Cues};
use crate::table::{Choice, DateOrder, Role, Row, Shape};
use std::collections::HashMap;

/// This many items are tried, each on this many figures from this many rows.
const MOST_TRIED: usize = 12;
const LONGEST: usize = 400;
const MOST_SEARCHED: usize = 100_000;
/// Fewer rises, or fewer falls, could follow each other by chance.
const FEWEST_RISES: usize = 8;
const FEWEST_FALLS: usize = 24;

/// The cells of one item at one location, earliest first.
type Track<'a> = Vec<(Row<'a>, usize)>;

/// Asks about figures that do not move as sales do, or turns them into sales as the user says.
pub(super) fn settle(body: &mut Body, calendar: &Calendar, report: &mut Report) -> Result<(), Question> {
    let order = report.findings.options.date_order.unwrap_or(DateOrder::DayFirst);
    match report.settings.figures {
        None => check(body, &tracks(body, calendar, order, true)),
        Some(counting @ (Counting::Running | Counting::Levels)) => {
            let tracks = tracks(body, calendar, order, false);
            body.figures.steps = tracks.iter().flat_map(|track| steps(body, track, counting)).collect();
            report.say(match counting {
                Counting::Running => "Each rise in a running total is taken as sales. A total that drops far has started again.",
                _ => "Each fall in stock is taken as sales. What sold while stock rose is not known, so demand may be higher.",
            });
            Ok(())
        }
        Some(_) => Ok(()),
    }
}

fn tracks<'a>(body: &Body<'a>, calendar: &Calendar, order: DateOrder, is_trial: bool) -> Vec<Track<'a>> {
    let columns = &body.figures.sales_columns;
    let spread = |count: usize| places(count, is_trial);
    let period = |slot: Slot| if let Slot::In(period) = slot { Some(period as i32) } else { None };
    match body.layout.shape {
        Shape::ItemsInRows => {
            let slots = calendar.slots.iter().zip(columns);
            let mut dated: Vec<_> = slots.filter_map(|(slot, &column)| Some((period(*slot)?, column))).collect();
            put_in_order(&mut dated);
            spread(body.rows.len()).map(|row| dated.iter().map(|it| (body.rows[row], it.1)).collect()).collect()
        }
        Shape::List => vec![body.rows.iter().flat_map(|&row| columns.iter().map(move |&it| (row, it))).collect()],
        _ => {
            let date = body.layout.find(Role::Date).filter(|_| body.layout.find(Role::Year).is_none());
            let day = |index: usize| Some(Label::read(body.rows[index].cell(date?))?.stamp(order, false)?.day);
            let mut tracks = Vec::new();
            for rows in rows_by_item(body, is_trial) {
                // Within a week, only the dates tell the order.
                let time = |index: usize| match calendar.slots[index] {
                    Slot::In(_) | Slot::Partial if calendar.is_regrouped => {
                        day(index).or(period(calendar.slots[index]))
                    }
                    slot => period(slot),
                };
                let mut dated: Vec<_> = rows.into_iter().filter_map(|index| Some((time(index)?, index))).collect();
                put_in_order(&mut dated);
                let track = |at: usize| dated.iter().map(|it| (body.rows[it.1], columns[at])).collect();
                tracks.extend(spread(columns.len()).map(track));
            }
            tracks
        }
    }
}

/// All of `count` places, or in a trial a few. Even steps could meet the same item each time.
fn places(count: usize, is_trial: bool) -> impl Iterator<Item = usize> {
    let is_all = !is_trial || count <= MOST_TRIED;
    let scattered = move |index: usize| ((index as f64 * 0.618_034).fract() * count as f64) as usize;
    (0..if is_all { count } else { MOST_TRIED }).map(move |index| if is_all { index } else { scattered(index) })
}

/// By time. Entries of one time keep their order, read from the file's older end.
fn put_in_order(dated: &mut [(i32, usize)]) {
    if dated.first().map(|it| it.0) > dated.last().map(|it| it.0) {
        dated.reverse();
    }
    dated.sort_by_key(|it| it.0);
}

/// The places of each item's rows at each location; in a trial, only the first rows of a few.
fn rows_by_item(body: &Body, is_trial: bool) -> Vec<Vec<usize>> {
    let naming: [Part; 3] = [Role::Item.into(), Extra::Variant.into(), Extra::Location.into()];
    let named: Vec<usize> =
        (0..body.scheme.parts.len()).filter(|&it| naming.contains(&body.scheme.parts[it])).collect();
    let rows = &body.rows[..body.rows.len().min(if is_trial { MOST_SEARCHED } else { usize::MAX })];
    let key = |row: &Row<'_>| named.iter().map(|&it| row.cell(it).to_owned()).collect::<Vec<_>>();
    if !is_trial {
        let mut all = HashMap::<_, Vec<usize>>::new();
        rows.iter().enumerate().for_each(|(index, row)| all.entry(key(row)).or_default().push(index));
        return all.into_values().collect();
    }
    let mut keys: Vec<_> = places(rows.len(), true).map(|place| key(&rows[place])).collect();
    keys.sort_unstable();
    keys.dedup();
    let mut all = vec![Vec::new(); keys.len()];
    for (index, row) in rows.iter().enumerate() {
        let cells = || named.iter().map(|&it| row.cell(it));
        if let Ok(place) = keys.binary_search_by(|key| key.iter().map(String::as_str).cmp(cells())) {
            let is_short = all[place].len() < LONGEST;
            all[place].extend(is_short.then_some(index));
        }
    }
    all
}

fn figure(body: &Body, (row, column): (Row, usize)) -> Option<f64> {
    if let Ok(Sold::Units(units)) = body.figures.sold(row, column) { Some(units) } else { None }
}

/// How one track's figures change.
struct Moves {
    rises: Vec<f64>,
    falls: Vec<f64>,
    restarts: usize,
    /// The largest figure over the first that is not zero.
    growth: f64,
}

impl Moves {
    fn new(figures: &[f64]) -> Self {
        let changes = || figures.windows(2).map(|pair| pair[1] - pair[0]);
        let first = figures.iter().copied().find(|it| *it > 0.0).unwrap_or(1.0);
        let largest = changes().fold(0.0, f64::max);
        Self {
            rises: changes().filter(|change| *change > 0.0).collect(),
            falls: changes().filter(|change| *change < 0.0).map(f64::abs).collect(),
            restarts: figures.windows(2).filter(|pair| restarts(pair[0], pair[1], largest)).count(),
            growth: figures.iter().copied().fold(0.0, f64::max) / first,
        }
    }

    /// It only rises, but for a new week, month or year. Sales may grow too, but not so far nor for so long without a dip.
    fn is_running(&self) -> bool {
        // Weeks of sales that build up alike end alike.
        let rises_for_a_restart = if self.restarts >= 4 && are_uneven(&self.falls) { 4 } else { FEWEST_RISES };
        self.falls.len() == self.restarts
            && self.rises.len() >= 3.max(rises_for_a_restart * self.restarts)
            && are_uneven(&self.rises)
            && (self.growth >= 3.0 || self.rises.len() >= 3 * FEWEST_RISES)
    }
}

/// Whether a total fell too far for returns: to under half, or to what one period can add.
fn restarts(before: f64, now: f64, largest_rise: f64) -> bool {
    now < before && (now < before / 2.0 || now <= largest_rise)
}

/// A straight line is a trend, or was typed in.
fn are_uneven(changes: &[f64]) -> bool {
    changes.iter().any(|change| (change - changes[0]).abs() > 0.1 * changes[0])
}

fn check(body: &Body, tracks: &[Track]) -> Result<(), Question> {
    let moves = |track: &Track| {
        Moves::new(&track.iter().take(LONGEST).filter_map(|&cell| figure(body, cell)).collect::<Vec<_>>())
    };
    let moving: Vec<(&Track, Moves)> =
        tracks.iter().map(|it| (it, moves(it))).filter(|(_, it)| it.rises.len() + it.falls.len() >= 3).collect();
    let sum = |size: fn(&Moves) -> usize| moving.iter().map(|(_, it)| size(it)).sum::<usize>();
    let (rises, falls) = (sum(|it| it.rises.len()), sum(|it| it.falls.len()));
    let running = || moving.iter().filter(|(_, it)| it.is_running());
    let is_running = rises >= FEWEST_RISES && 3 * running().count() >= 2 * moving.len();
    // Stock falls often and a little, and is filled up seldom and much.
    let is_sold = |track: &Track| {
        body.scheme.is_titled_sales || Cues::of(&body.layout.columns[track[0].1].heading).any(&[Cue::Sold, Cue::Sales])
    };
    let mut refilled =
        moving.iter().filter(|(track, it)| !it.rises.is_empty() && are_uneven(&it.falls) && !is_sold(track));
    let (track, counting, text) = match (running().next(), refilled.next()) {
        (Some((track, _)), _) if is_running => {
            (track, Counting::Running, "The figures keep rising, as running totals do. What are they?")
        }
        (_, Some((track, _))) if falls >= FEWEST_FALLS && rises >= 3 && falls >= 3 * rises => {
            (track, Counting::Levels, "The figures keep falling and then jump, as stock does. What are they?")
        }
        _ => return Ok(()),
    };
    let mut cells: Vec<&str> = track.iter().take(LONGEST).map(|(row, column)| row.cell(*column)).collect();
    cells.dedup();
    let samples: Vec<String> = cells.into_iter().take(5).map(excerpt).collect();
    let answer = |it: Counting| Answer::new(it.label(), "figures", it.key()).showing(samples.clone());
    Err(Question::new("figures", text, [counting, Counting::Sales].map(answer)))
}

/// What was sold at each cell of a track, by its line and column.
fn steps(body: &Body, track: &Track, counting: Counting) -> Vec<((u32, usize), Sold)> {
    let known: Vec<(usize, f64)> =
        track.iter().enumerate().filter_map(|(place, &cell)| Some((place, figure(body, cell)?))).collect();
    let mut sales = Vec::with_capacity(track.len());
    let largest = known.windows(2).map(|pair| pair[1].1 - pair[0].1).fold(0.0, f64::max);
    for pair in known.windows(2) {
        let [(from, before), (to, now)] = [pair[0], pair[1]];
        let sold = match counting {
            Counting::Running => Sold::Units(if restarts(before, now, largest) { now } else { now - before }),
            _ if now > before => Sold::Missing,
            _ => Sold::Units(before - now),
        };
        // What sold during a blank is in the figure after it.
        sales.extend((from + 1..to).map(|place| (place, Sold::Units(0.0))).chain([(to, sold)]));
    }
    // A first total that is larger than any period's sales began before the file.
    let is_unknown = |(_, first): &&(usize, f64)| counting == Counting::Levels || *first > 2.0 * largest;
    sales.extend(known.first().filter(is_unknown).map(|(place, _)| (*place, Sold::Missing)));
    sales.into_iter().map(|(place, sold)| ((track[place].0.line, track[place].1), sold)).collect()
}
