//! The figures under the sentence. A scenario shows only those that mean something in it.

use crate::model::digits::{figure, percent};
use crate::model::{Backorders, mean_order, shelf_figures};
use crate::ui::parts::widgets::symbol;
use crate::ui::state::{App, Case};
use leptos::prelude::*;

struct Headline {
    /// Its path in a result.
    name: &'static str,
    label: &'static str,
    symbol: &'static str,
    unit: &'static str,
    text: fn(&Case) -> Option<String>,
}

const fn headline(
    name: &'static str,
    label: &'static str,
    symbol: &'static str,
    text: fn(&Case) -> Option<String>,
) -> Headline {
    Headline { name, label, symbol, unit: "", text }
}

static HEADLINES: [Headline; 13] = [
    headline("policy.order_quantity", "Order", "Q", |case| Some(figure(case.best.policy.order_quantity, 4))),
    headline("policy.reorder_point", "Reorder point", "r", |case| Some(figure(case.best.policy.reorder_point, 4))),
    headline("shelf.mean_order", "Average order", "", |case| several_lots(case).map(|units| figure(units, 3))),
    headline("policy.safety_factor", "Safety factor", "k", |case| {
        case.scenario.shelf().is_none().then(|| figure(case.best.policy.safety_factor, 4))
    }),
    headline("safety_stock", "Safety stock", "", |case| {
        (is_plain(case) && case.scenario.shelf().is_none()).then(|| figure(case.best.safety_stock, 3))
    }),
    headline("shelf.orders_per_year", "Orders a year", "", |case| {
        shelf_figures(&case.scenario, &case.best.policy).map(|shelf| figure(shelf.orders_per_year, 3))
    }),
    headline("shelf.stock_on_hand", "Average stock", "", |case| {
        shelf_figures(&case.scenario, &case.best.policy).map(|shelf| figure(shelf.stock_on_hand, 3))
    }),
    Headline {
        unit: " days",
        ..headline("policy.lead_time_days", "Lead time", "L", |case| {
            (case.scenario.breakpoints().len() > 1).then(|| figure(case.best.policy.lead_time_days, 4))
        })
    },
    headline("policy.shipments", "Shipments", "m", |case| {
        case.scenario.manufacturer.map(|_| figure(f64::from(case.best.policy.shipments), 4))
    }),
    headline("backorder_fraction", "Share who wait", "β", |case| {
        (!matches!(case.scenario.backorders, Backorders::Fixed { .. })).then(|| percent(case.best.backorder_fraction))
    }),
    headline("service.cycle_service", "Cycle service", "", |case| {
        (is_plain(case) || case.scenario.limits.cycle_service.is_some())
            .then(|| percent(case.best.service.cycle_service))
    }),
    headline("service.fill_rate", "Fill rate", "", |case| Some(percent(case.best.service.fill_rate))),
    headline("cost.total", "Cost a year", "", |case| Some(case.cents(case.best.cost.total))),
];

/// The mean order, if it is well over one lot.
fn several_lots(case: &Case) -> Option<f64> {
    let policy = &case.best.policy;
    Some(mean_order(&case.scenario, policy)).filter(|units| *units > 1.2 * policy.order_quantity)
}

fn is_plain(case: &Case) -> bool {
    case.scenario.manufacturer.is_none()
}

#[component]
pub fn Headlines(app: App) -> impl IntoView {
    let has_several_lots = Memo::new(move |_| app.solved.get().and_then(|case| several_lots(&case)).is_some());
    let draw = |headline: &'static Headline| {
        let text = Memo::new(move |_| (headline.text)(&*app.solved.get()?));
        let label = move || match headline.symbol == "Q" && has_several_lots.get() {
            true => "Lot size",
            false => headline.label,
        };
        view! {
            <div hidden=move || text.read().is_none()>
                <dt>{label} " " {symbol(headline.symbol)}</dt>
                <dd>
                    <output name=headline.name aria-live="off" aria-label=headline.label>
                        {move || text.get()}
                    </output>
                    {headline.unit}
                </dd>
            </div>
        }
    };
    view! { <dl class="headlines">{HEADLINES.iter().map(draw).collect::<Vec<_>>()}</dl> }
}
