//! plotters on a canvas, in CSS pixels. plotters-canvas knows nothing of pixel ratios, so the pen scales everything.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// plotters takes only whole coordinates, so it is given this many to a CSS pixel, and curves stay smooth.
const FINENESS: f64 = 8.0;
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
    backend: RefCell<CanvasBackend>,
    context: CanvasRenderingContext2d,
    /// Device pixels to a CSS pixel.
    ratio: f64,
    width: f64,
    colours: Vec<RGBColor>,
}

// Drawing on a canvas reports no error that anything could be done about, so results are dropped.
impl Pen {
    /// Sizes the canvas, which wipes it only if the size is new. `palette` is hexadecimal colours in the order of [`Ink`].
    pub fn new(canvas: &HtmlCanvasElement, size: (f64, f64), ratio: f64, palette: &str) -> Option<Self> {
        let (width, height) = ((size.0 * ratio).round() as u32, (size.1 * ratio).round() as u32);
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let colour = |hex: &str| {
            let [_, red, green, blue] = u32::from_str_radix(hex.trim_start_matches('#'), 16).ok()?.to_be_bytes();
            Some(RGBColor(red, green, blue))
        };
        let colours = palette.trim_matches(['"', ' ']).split(' ').filter_map(colour).collect();
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_line_join("round");
        context.set_transform(ratio / FINENESS, 0.0, 0.0, ratio / FINENESS, 0.0, 0.0).ok()?;
        Some(Self {
            backend: RefCell::new(CanvasBackend::with_canvas_object(canvas.clone())?),
            context,
            ratio,
            width: size.0,
            colours,
        })
    }

    /// Wipes everything between two heights.
    pub fn clear(&self, top: f64, bottom: f64) {
        self.rectangle((0.0, top), (self.width + 1.0, bottom), Ink::Paper, 1.0);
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

    /// Where a sharp line of this width starts, on a whole device pixel.
    fn edge(&self, middle: f64, width: f64) -> f64 {
        ((middle - width / 2.0) * self.ratio).round() / self.ratio
    }

    /// A level or upright hairline, sharp. Filling is several times quicker than stroking.
    pub fn rule(&self, from: (f64, f64), to: (f64, f64), ink: Ink) {
        let snap = |value: f64| self.edge(value, 1.0);
        let (corner, opposite) = ((from.0.min(to.0), from.1.min(to.1)), (from.0.max(to.0), from.1.max(to.1)));
        self.rectangle((snap(corner.0), snap(corner.1)), (snap(opposite.0) + 1.0, snap(opposite.1) + 1.0), ink, 1.0);
    }

    /// A straight level or upright line is moved onto whole device pixels, so that it is sharp.
    pub fn line(&self, points: &[(f64, f64)], ink: Ink, width: f64) {
        let snap = |value: f64| self.edge(value, width) + width / 2.0;
        let is_rule = matches!(points, [from, to] if from.0 == to.0 || from.1 == to.1);
        let path = points.iter().map(|&(x, y)| place(if is_rule { (snap(x), snap(y)) } else { (x, y) }));
        drop(self.backend.borrow_mut().draw_path(path, &self.colour(ink).stroke_width((width * FINENESS) as u32)));
    }

    /// The canvas dashes a path in one stroke, where plotters would draw each dash.
    pub fn dashed(&self, points: &[(f64, f64)], ink: Ink, width: f64) {
        drop(self.context.set_line_dash(&js_sys::Array::of1(&(2.0 * (width + 1.0) * FINENESS).into())));
        self.line(points, ink, width);
        drop(self.context.set_line_dash(&js_sys::Array::new()));
    }

    pub fn rectangle(&self, corner: (f64, f64), opposite: (f64, f64), ink: Ink, opacity: f64) {
        drop(self.backend.borrow_mut().draw_rect(place(corner), place(opposite), &self.colour(ink).mix(opacity), true));
    }

    /// Many at once, each as its left, top, width and height. One path is far quicker than plotters' one call for each.
    pub fn rectangles(&self, all: &[[f64; 4]], ink: Ink, opacity: f64) {
        let RGBColor(red, green, blue) = self.colour(ink);
        self.context.set_fill_style_str(&format!("rgba({red},{green},{blue},{opacity})"));
        self.context.begin_path();
        for [left, top, width, height] in all {
            self.context.rect(left * FINENESS, top * FINENESS, width * FINENESS, height * FINENESS);
        }
        self.context.fill();
    }

    pub fn polygon(&self, points: &[(f64, f64)], ink: Ink, opacity: f64) {
        drop(self.backend.borrow_mut().fill_polygon(points.iter().copied().map(place), &self.colour(ink).mix(opacity)));
    }

    pub fn dot(&self, centre: (f64, f64), radius: f64, ink: Ink) {
        drop(self.backend.borrow_mut().draw_circle(place(centre), (radius * FINENESS) as u32, &self.colour(ink), true));
    }

    /// `at` is level with the middle of the text.
    pub fn text(&self, text: &str, at: (f64, f64), align: HPos, ink: Ink, size: f64) {
        self.write(text, at, align, ink, (FONT, size * FINENESS).into_font());
    }

    /// Reading upwards, centred on `at`.
    pub fn upright_text(&self, text: &str, at: (f64, f64), ink: Ink, size: f64) {
        self.write(
            text,
            at,
            HPos::Center,
            ink,
            (FONT, size * FINENESS).into_font().transform(FontTransform::Rotate270),
        );
    }

    fn write(&self, text: &str, (x, y): (f64, f64), align: HPos, ink: Ink, font: FontDesc) {
        let style = font.color(&self.colour(ink)).pos(Pos::new(align, VPos::Center));
        drop(self.backend.borrow_mut().draw_text(text, &style, place((x.round(), y.round()))));
    }
}

fn place((x, y): (f64, f64)) -> (i32, i32) {
    ((x * FINENESS).round() as i32, (y * FINENESS).round() as i32)
}

/// About how wide text is. plotters would measure it by adding it to the page.
pub fn text_width(text: &str, size: f64) -> f64 {
    0.56 * size * text.chars().count() as f64
}
