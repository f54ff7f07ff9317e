//! A progress line, shown only when standard error is a terminal.

use std::io::{IsTerminal, Write, stderr};

pub struct Progress {
    label: &'static str,
    is_visible: bool,
    shown: Option<u32>,
}

impl Progress {
    pub fn new(label: &'static str) -> Self {
        Self { label, is_visible: stderr().is_terminal(), shown: None }
    }

    pub fn show(&mut self, share: f64) {
        let percent = (share * 100.0) as u32;
        if self.is_visible && self.shown.replace(percent) != Some(percent) {
            let _ = write!(stderr(), "\r{} {percent}%", self.label);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown.is_some() {
            let _ = write!(stderr(), "\r{}\r", " ".repeat(self.label.len() + 5));
        }
    }
}
