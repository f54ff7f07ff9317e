//! The view before any file is open.

use super::draw::Pen;
use super::state::Keeping;
use crate::catalogue::sample::TEMPLATE;
use crate::desk::{Kind, Part, SAMPLE};
use crate::ui::parts::widgets::{button, group};
use leptos::prelude::*;

pub fn draw(pen: Pen) -> AnyView {
    let Pen { app, data } = pen;
    let sample = move || {
        for (slot, (file, name)) in ["sales", "stock"].into_iter().zip(SAMPLE) {
            data.open_as(slot, file, name);
        }
    };
    let buttons = vec![
        pen.draw(&Part::control(Kind::Chooser, "Choose files", "table.file", "", "").classed("primary")),
        button("Try a synthetic sample", sample),
        button("Download a template", move || app.screen.save_text("lotwise-template.csv", TEMPLATE)),
    ];
    let advice = "Drop your sales history anywhere on this page, with a list of your stock if you have one: CSV, xlsx, \
                  xls or ods, as your till or spreadsheet saves it. It is read here, and nothing leaves your browser.";
    let kept = move || match *data.keeping.read() {
        Keeping::Unknown | Keeping::Off => Part::default(),
        _ => Part::slot("keep"),
    };
    let first = vec![
        pen.draw(&Part::heading("Your files")),
        pen.draw(&Part::paragraph("", advice)),
        group("controls", buttons),
        pen.following(Box::new(kept)),
    ];
    let ahead = |title, text| {
        pen.draw(&Part::group("data-step is-ahead", vec![Part::heading(title), Part::paragraph("", text)]))
    };
    let steps = vec![
        group("data-step drop-zone", first),
        ahead("How you order", "How long deliveries take, how often you order, and the service that you want."),
        ahead("What to order today", "A list for each supplier, and how the plan would have done on your own history."),
    ];
    group("start", steps)
}
