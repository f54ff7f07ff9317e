//! A chart's canvas, and reading it by pointer and keys.

use super::draw;
use super::frame::Frame;
use super::model::{Chart, Plot};
use super::pen::Pen;
use crate::ui::host;
use crate::ui::parts::reactive::effect;
use crate::ui::parts::screen::Screen;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

const SMALL: f64 = 200.0;

/// What is on a canvas, so that what has not changed is not drawn again.
struct Drawn {
    chart: Arc<Chart>,
    foot: draw::Foot,
    size: (f64, f64),
    ratio: f64,
    palette: String,
}

pub type Picked = Arc<dyn Fn(&Chart, usize) + Send + Sync>;

pub struct Surface {
    pub screen: Screen,
    pub chart: Memo<Option<Arc<Chart>>>,
    pub height: f64,
    pub cursor: RwSignal<Option<usize>>,
    pub picked: Option<Picked>,
}

impl Surface {
    /// The canvas, with the cursor and read-out over it, so that moving them redraws nothing.
    pub fn draw(self, title: Memo<String>) -> AnyView {
        let width = RwSignal::new(0.0);
        let Self { screen, chart, cursor, height, picked } = self;
        let (plot, canvas) = (NodeRef::new(), NodeRef::<leptos::html::Canvas>::new());
        let is_due = screen.is_due(plot);
        let height = Memo::new(move |_| chart.get().map_or(height, |chart| Frame::height(&chart, height)));
        let framed = move || {
            chart
                .get()
                .filter(|_| width.get() > 100.0)
                .map(|chart| (Frame::new(&chart, width.get(), height.get(), 0.0), chart))
        };
        effect(move || {
            let resized = move |pixels: f64| {
                width.try_set(pixels);
            };
            canvas
                .get()
                .into_iter()
                .for_each(|canvas| host::watch_width(&canvas, Closure::<dyn Fn(f64)>::new(resized).into_js_value()));
        });
        let mut drawn: Option<Drawn> = None;
        effect(move || {
            if !is_due.get() {
                return;
            }
            let (Some(canvas), Some((frame, chart))) = (canvas.get(), framed()) else { return };
            // Paper has finer dots than any screen.
            let ratio = if screen.is_printing.get() { 3.0 } else { window().device_pixel_ratio() };
            let (size, palette) = ((width.get(), height.get()), host::palette(false));
            let kept = drawn.as_ref().filter(|last| (last.size, last.ratio, &last.palette) == (size, ratio, &palette));
            if kept.is_some_and(|last| Arc::ptr_eq(&last.chart, &chart)) {
                return;
            }
            if let Some(pen) = Pen::new(&canvas, size, ratio, &palette) {
                let foot = draw::draw(&pen, &chart, &frame, kept.map(|last| &last.foot));
                drawn = Some(Drawn { chart, foot, size, ratio, palette });
            }
        });

        let is_focused = RwSignal::new(false);
        let spot = Memo::new(move |_| {
            let (place, (frame, chart)) = (cursor.get()?, framed()?);
            let headings = chart.headings().into_iter().zip(chart.row(place)).enumerate();
            let lines: Vec<String> = headings
                .map(
                    |(index, (heading, text))| {
                        if index == 0 && !chart.names.is_empty() { text } else { format!("{heading}: {text}") }
                    },
                )
                .collect();
            // Names would cover a small chart, so it gives just the values, in the order of the legend.
            let is_brief = height.get() < SMALL && matches!(chart.plot, Plot::Curves) && !is_focused.get();
            let text = if is_brief { chart.row(place)[1..].join(" · ") } else { lines.join("\n") };
            frame.cursor(&chart, place).filter(|_| place < chart.places()).map(|spot| (spot, text))
        });
        let edge =
            move |index: usize| move || format!("{}px", spot.read().as_ref().map_or(0.0, |(spot, _)| spot[index]));
        let hint = if picked.is_some() {
            "Arrow keys read the values, and Enter picks one."
        } else {
            "Arrow keys read the values."
        };
        let is_pickable = picked.is_some();
        let pick = StoredValue::new(picked);
        let pick = move || {
            if let (Some(picked), Some(chart), Some(place)) =
                (pick.get_value(), chart.get_untracked(), cursor.get_untracked())
            {
                picked(&chart, place.min(chart.places().saturating_sub(1)));
            }
        };
        let point = move |event: &web_sys::MouseEvent| {
            cursor.set(untrack(framed).and_then(|(frame, chart)| {
                frame.place_at(&chart, f64::from(event.offset_x()), f64::from(event.offset_y()))
            }));
        };
        let press = move |event: web_sys::KeyboardEvent| {
            match chart.get_untracked().and_then(|chart| moved(&chart, cursor.get_untracked(), &event.key())) {
                Some(place) => cursor.set(Some(place)),
                None if event.key() == "Enter" => pick(),
                None if event.key() == "Escape" => cursor.set(None),
                None => return,
            }
            event.prevent_default();
        };
        // A finger cannot hover, so its first tap reads a place and only a second picks it.
        let is_aimed = StoredValue::new(true);
        let touch = move |event: web_sys::PointerEvent| {
            let before = cursor.get_untracked();
            point(&event);
            is_aimed.set_value(event.pointer_type() != "touch" || before == cursor.get_untracked());
        };
        view! {
            <div
                class="plot"
                node_ref=plot
                class:is-pickable=is_pickable
                role="application"
                tabindex="0"
                aria-roledescription="chart"
                aria-label=move || format!("{}. {hint}", title.get())
                on:keydown=press
                on:focus=move |_| is_focused.set(true)
                on:blur=move |_| {
                    is_focused.try_set(false);
                    cursor.try_set(None);
                }
            >
                <canvas
                    node_ref=canvas
                    aria-hidden="true"
                    style:height=move || format!("{}px", height.get())
                    on:pointermove=move |event| point(&event)
                    on:pointerleave=move |event| {
                        if event.pointer_type() == "mouse" {
                            cursor.set(None)
                        }
                    }
                    on:pointerdown=touch
                    on:click=move |event| {
                        if is_aimed.get_value() {
                            point(&event);
                            pick();
                        }
                    }
                ></canvas>
                <div
                    class="cursor"
                    hidden=move || spot.read().is_none()
                    style:left=edge(0)
                    style:top=edge(1)
                    style:width=edge(2)
                    style:height=edge(3)
                ></div>
                <p
                    class="readout"
                    aria-live=move || if is_focused.get() { "polite" } else { "off" }
                    style:top=edge(1)
                    class:is-left=move || spot.read().as_ref().is_some_and(|(spot, _)| spot[0] > width.get() / 2.0)
                >
                    {move || spot.get().map(|(_, text)| text)}
                </p>
            </div>
        }
        .into_any()
    }
}

/// Where a key takes the cursor.
fn moved(chart: &Chart, from: Option<usize>, key: &str) -> Option<usize> {
    let last = chart.places().checked_sub(1)?;
    let upwards = match chart.plot {
        Plot::Curves => 1,
        Plot::Bars => -1,
        Plot::Map(_) => chart.stops.len() as isize,
    };
    let step = match key {
        "Home" => return Some(0),
        "End" => return Some(last),
        "ArrowRight" => 1,
        "ArrowLeft" => -1,
        "ArrowUp" => upwards,
        "ArrowDown" => -upwards,
        _ => return None,
    };
    Some(from.map_or(0, |place| place.saturating_add_signed(step).min(last)))
}
