//! plotters on a canvas, in CSS pixels. plotters-canvas knows nothing of pixel ratios, so the pen scales everything.

use crate::ui::host;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

const FONT: &str = "system-ui, sans-serif";

/// The style sheet lists the colours in this order, with the series' after them.
#[derive(Clone, Copy)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Grid,
    Series(usize),
}

pub struct Pen {
    area: DrawingArea<CanvasBackend, Shift>,
    context: CanvasRenderingContext2d,
    scale: f64,
    colours: Vec<RGBColor>,
}

// Drawing on a canvas reports no error that anything could be done about, so results are dropped.
impl Pen {
    /// Sizes and clears the canvas.
    pub fn new(canvas: &HtmlCanvasElement, size: (f64, f64), scale: f64, is_for_export: bool) -> Option<Self> {
        let (width, height) = ((size.0 * scale).round() as u32, (size.1 * scale).round() as u32);
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let colour = |hex: &str| {
            let digits = hex.trim_start_matches('#');
            let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
            Some(RGBColor(red, green, blue))
        };
        let colours = host::palette(is_for_export).trim_matches(['"', ' ']).split(' ').filter_map(colour).collect();
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_line_join("round");
        let pen = Self {
            area: CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area(),
            context,
            scale,
            colours,
        };
        pen.rectangle((0.0, 0.0), (size.0 + 1.0, size.1 + 1.0), Ink::Paper, 1.0);
        Some(pen)
    }

    fn colour(&self, ink: Ink) -> RGBColor {
        let index = match ink {
            Ink::Paper => 0,
            Ink::Text => 1,
            Ink::Muted => 2,
            Ink::Grid => 3,
            Ink::Series(index) => 4 + index,
        };
        self.colours.get(index).copied().unwrap_or(BLACK)
    }

    fn place(&self, (x, y): (f64, f64)) -> (i32, i32) {
        ((x * self.scale).round() as i32, (y * self.scale).round() as i32)
    }

    fn places(&self, points: &[(f64, f64)]) -> Vec<(i32, i32)> {
        points.iter().map(|point| self.place(*point)).collect()
    }

    pub fn line(&self, points: &[(f64, f64)], ink: Ink, width: f64) {
        drop(self.area.draw(&PathElement::new(
            self.places(points),
            self.colour(ink).stroke_width((width * self.scale).round() as u32),
        )));
    }

    /// The canvas dashes a path in one stroke, where plotters would draw each dash.
    pub fn dashed(&self, points: &[(f64, f64)], ink: Ink, width: f64) {
        drop(self.context.set_line_dash(&js_sys::Array::of1(&(2.5 * (width + 0.5) * self.scale).into())));
        self.line(points, ink, width);
        drop(self.context.set_line_dash(&js_sys::Array::new()));
    }

    pub fn rectangle(&self, corner: (f64, f64), opposite: (f64, f64), ink: Ink, opacity: f64) {
        drop(
            self.area.draw(&Rectangle::new(
                [self.place(corner), self.place(opposite)],
                self.colour(ink).mix(opacity).filled(),
            )),
        );
    }

    pub fn polygon(&self, points: &[(f64, f64)], ink: Ink, opacity: f64) {
        drop(self.area.draw(&Polygon::new(self.places(points), self.colour(ink).mix(opacity))));
    }

    pub fn dot(&self, centre: (f64, f64), radius: f64, ink: Ink) {
        drop(self.area.draw(&Circle::new(self.place(centre), (radius * self.scale) as i32, self.colour(ink).filled())));
    }

    /// `at` is level with the middle of the text.
    pub fn text(&self, text: &str, at: (f64, f64), align: HPos, ink: Ink, size: f64) {
        self.write(text, at, align, ink, (FONT, size * self.scale).into_font());
    }

    /// Reading upwards, centred on `at`.
    pub fn upright_text(&self, text: &str, at: (f64, f64), ink: Ink, size: f64) {
        self.write(
            text,
            at,
            HPos::Center,
            ink,
            (FONT, size * self.scale).into_font().transform(FontTransform::Rotate270),
        );
    }

    fn write(&self, text: &str, at: (f64, f64), align: HPos, ink: Ink, font: FontDesc) {
        drop(self.area.draw_text(
            text,
            &font.color(&self.colour(ink)).pos(Pos::new(align, VPos::Center)),
            self.place(at),
        ));
    }
}

/// About how wide text is. plotters would measure it by adding it to the page.
pub fn text_width(text: &str, size: f64) -> f64 {
    0.56 * size * text.chars().count() as f64
}
