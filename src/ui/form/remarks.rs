//! The lines under a box: its help, what is wrong with it, how it was read, and what it does or fails to do.

use crate::Problems;
use crate::format::draft::{
    BACKORDER_MODEL, DEMAND, Draft, EVERYONE_WAITS, LOST_SALE, SELLING_PRICE, VARIATION, spell,
};
use crate::model::digits::{figure, percent, round_to};
use crate::model::{Limit, Note};
use crate::ui::state::keys::{CYCLE_SERVICE, FILL_RATE, is_number};
use crate::ui::state::starts::Start;
use crate::ui::state::{App, Case};
use leptos::prelude::*;

/// Begins a remark on a value that is allowed but probably not meant.
const CHECK: &str = "Check";

/// A button, if there is help to give, and the line that it shows.
pub fn help(key: &str, label: &str, text: &'static str) -> [AnyView; 2] {
    let (is_shown, name) = (RwSignal::new(false), format!("About {label}"));
    let expanded = move || if is_shown.get() { "true" } else { "false" };
    let button = (!text.is_empty()).then(|| {
        view! {
            <button
                type="button"
                class="help"
                aria-label=name
                aria-expanded=expanded
                on:click=move |_| is_shown.set(!is_shown.get())
            >
                "?"
            </button>
        }
    });
    [
        button.into_any(),
        view! {
            <p class="aside" id=format!("{key}-help") hidden=move || !is_shown.get()>
                {text}
            </p>
        }
        .into_any(),
    ]
}

/// Away from its box, a remark is led by the box's `label`.
pub fn remark(app: App, key: &str, problems: Signal<Problems>, label: Option<String>) -> AnyView {
    let (id, key, text) = (format!("{key}-remark"), key.to_owned(), app.text(key));
    let follows_answer =
        [FILL_RATE, CYCLE_SERVICE, SELLING_PRICE, VARIATION, LOST_SALE].contains(&&*key) || key.starts_with("sweep.");
    let remark = Memo::new(move |_| {
        // An edit elsewhere does not read the box again. These are read, since a memo that is only tracked never runs.
        drop((text.read(), app.currency.read()));
        let case = follows_answer.then(|| app.solved.get().filter(|_| app.problems.read().0.is_empty())).flatten();
        let draft = app.draft.read_untracked();
        let reading = || is_number(&key).then(|| reading(&draft, &key))?;
        let advice = || case.and_then(|case| advice(&draft, &key, &case)).or_else(reading);
        let (text, class) = match problems.read().about(&key) {
            Some(problem) => (problem.message.clone(), "remark is-error"),
            None => match advice().unwrap_or_default() {
                text if text.starts_with(CHECK) => (text, "remark is-doubtful"),
                text => (text, "remark"),
            },
        };
        (label.as_ref().filter(|_| !text.is_empty()).map_or(text.clone(), |label| format!("{label}: {text}")), class)
    });
    view! {
        <p id=id class=move || remark.read().1 hidden=move || remark.read().0.is_empty()>
            {move || remark.get().0}
        </p>
    }
    .into_any()
}

fn reading(draft: &Draft, key: &str) -> Option<String> {
    let typed = draft.typed(key).ok()??;
    // A shopkeeper has no use for the standard deviation behind a range.
    if key == VARIATION && draft.quiet_and_busy().is_some() && Start::of(draft) == Start::Shop {
        return None;
    }
    if draft.get(key).ends_with('%') && draft.is_share(key) && typed.value > 0.0 && typed.value < 0.01 {
        // Someone who is used to fractions may have meant a hundred times as much.
        let meant = figure(round_to(1e4 * typed.value, 6), 6);
        return Some(format!("Read as {}. For {meant}%, type {meant}.", spell(typed.value, true)));
    }
    typed.reading
}

fn advice(draft: &Draft, key: &str, case: &Case) -> Option<String> {
    match key {
        FILL_RATE | CYCLE_SERVICE => target_advice(key, case),
        SELLING_PRICE if draft.loses_margin() => {
            let margin = case.scenario.retailer.lost_sale_cost;
            Some(match draft.get(BACKORDER_MODEL) {
                EVERYONE_WAITS if case.scenario.credit.earn_rate > 0.0 => return None,
                EVERYONE_WAITS => "No effect, since no sale is lost.".to_owned(),
                _ if margin == 0.0 => format!("{CHECK} this: it leaves no margin, so a lost sale costs nothing."),
                _ => format!("Each lost sale costs you {}.", case.cents(margin)),
            })
        }
        VARIATION => {
            let ([quiet, busy], usual) = (draft.quiet_and_busy()?, draft.number(DEMAND).ok()??);
            let weekly = figure(usual / 52.0, 3);
            (!(quiet..=busy).contains(&usual))
                .then(|| format!("{CHECK} these: your usual demand, {weekly} a week, is not between them."))
        }
        _ => None,
    }
}

fn target_advice(key: &str, case: &Case) -> Option<String> {
    let (limits, retailer, service) = (case.scenario.limits, case.scenario.retailer, case.best.service);
    let (limit, target, reached) = match key {
        FILL_RATE => (Limit::FillRate, limits.fill_rate, service.fill_rate),
        _ => (Limit::CycleService, limits.cycle_service, service.cycle_service),
    };
    let loses_sales = retailer.lost_sale_cost > 0.0 && case.best.backorder_fraction < 1.0;
    let Some(target) = target else {
        let is_free =
            limits.fill_rate.or(limits.cycle_service).is_none() && retailer.shortage_cost == 0.0 && !loses_sales;
        return is_free.then(|| "Running out costs nothing yet. Give a target or a shortage cost.".to_owned());
    };
    let binds =
        case.best.notes.iter().any(|note| matches!(note, Note::LimitBinds { limit: bound, .. } if *bound == limit));
    (!binds && reached > target && target >= 0.01).then(|| {
        let cause = match () {
            () if loses_sales => "lost sales make it pay to give",
            () if retailer.shortage_cost > 0.0 => "shortage costs make it pay to give",
            () if case.best.safety_stock == 0.0 => "no safety stock at all, the least allowed, already gives",
            () => "the cheapest policy already gives",
        };
        format!("No effect: {cause} {}.", percent(reached))
    })
}
