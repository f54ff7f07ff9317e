//! The one chart component: a plot with its title, legend, table and downloads.

use super::draw;
use super::model::{Chart, Style};
use super::plot::{Picked, Surface};
use crate::ui::host;
use crate::ui::parts::blocks::{Block, Row, Table, blocks};
use crate::ui::parts::reactive::when;
use crate::ui::parts::screen::{Handout, Screen, file_stem};
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// A longer table is cut short on the page; the CSV has it all.
const MOST_TABLE_ROWS: usize = 2000;

pub struct Figure {
    pub screen: Screen,
    pub chart: Memo<Option<Arc<Chart>>>,
    /// In CSS pixels.
    pub height: f64,
    /// Charts that share this move their cursors together.
    pub cursor: RwSignal<Option<usize>>,
    /// Told the place that was clicked or entered.
    pub picked: Option<Picked>,
}

impl Figure {
    /// A chart that follows whatever signals `make` reads. It shows nothing while there is none.
    pub fn new(screen: Screen, make: impl Fn() -> Option<Chart> + Send + Sync + 'static) -> Self {
        Self::boxed(screen, Box::new(make))
    }

    fn boxed(screen: Screen, make: Box<dyn Fn() -> Option<Chart> + Send + Sync>) -> Self {
        let chart = Memo::new_with_compare(move |_| make().map(Arc::new), |_, _| true);
        Self { screen, chart, height: 260.0, cursor: RwSignal::new(None), picked: None }
    }

    pub fn draw(self) -> AnyView {
        let Self { screen, chart, height, cursor, picked } = self;
        let has_table = RwSignal::new(false);
        let title = Memo::new(move |_| chart.get().map(|chart| chart.title.clone()).unwrap_or_default());
        let entries = Memo::new(move |_| {
            chart
                .get()
                .iter()
                .flat_map(|chart| &chart.series)
                .map(|series| (series.name.clone(), series.colour, series.style))
                .collect::<Vec<_>>()
        });
        let entry = |(index, (name, colour, style)): (usize, (String, usize, Style))| {
            let (kind, opacity) = match (style, draw::fill(style, index)) {
                (_, Some(opacity)) => ("block", opacity),
                (Style::Dashed, _) => ("dashed", 1.0),
                (Style::Dots, _) => ("dotted", 1.0),
                _ => ("line", 1.0),
            };
            view! {
                <li>
                    <span class=format!("key {kind} colour-{colour}") style:opacity=opacity.to_string()></span>
                    {name}
                </li>
            }
        };
        let tool = |label: &'static str, run: fn(Screen, &Chart)| {
            let run = move |_| chart.get_untracked().into_iter().for_each(|chart| run(screen, &chart));
            view! {
                <button type="button" aria-label=move || format!("{label}: {}", title.get()) on:click=run>
                    {label}
                </button>
            }
        };
        view! {
            <figure class="chart" hidden=move || chart.read().is_none()>
                <figcaption>
                    <span class="chart-title">{title}</span>
                    <span class="chart-tools">
                        <button
                            type="button"
                            aria-label=move || format!("Table: {}", title.get())
                            aria-pressed=move || if has_table.get() { "true" } else { "false" }
                            on:click=move |_| has_table.set(!has_table.get())
                        >
                            "Table"
                        </button>
                        {tool("PNG", save_picture)}
                        {tool(
                            "CSV",
                            |screen, chart| screen.save_text(
                                &(file_stem(&chart.title) + ".csv"),
                                &chart.sheet().to_csv_file(),
                            ),
                        )}
                    </span>
                </figcaption>
                <ul class="legend">{move || entries.get().into_iter().enumerate().map(entry).collect::<Vec<_>>()}</ul>
                {Surface { screen, chart, height, cursor, picked }.draw(title)}
                {when(
                    move || has_table.get(),
                    move || vec![blocks(move || chart.get().map(|chart| table(&chart)).unwrap_or_default())],
                )}
            </figure>
        }
        .into_any()
    }
}

fn table(chart: &Chart) -> Vec<Block> {
    let mut table = Table { headings: chart.headings(), ..Table::new(&chart.title, &[]) };
    for mut cells in (0..chart.places().min(MOST_TABLE_ROWS)).map(|place| chart.row(place)) {
        table.rows.push(Row::led(cells.remove(0), cells));
    }
    let rest = (chart.places() > MOST_TABLE_ROWS)
        .then(|| Block::Aside("These are the first 2,000 rows. The CSV has them all.".to_owned()));
    [Block::Table(table)].into_iter().chain(rest).collect()
}

fn save_picture(screen: Screen, chart: &Chart) {
    let Ok(canvas) = document().create_element("canvas").map(JsCast::unchecked_into::<web_sys::HtmlCanvasElement>)
    else {
        return;
    };
    super::picture::draw_picture(&canvas, chart);
    host::download_canvas(&(file_stem(&chart.title) + ".png"), &canvas);
    screen.offer_if_framed(|| canvas.to_data_url().map_or(Handout::Binary, Handout::Picture));
}
