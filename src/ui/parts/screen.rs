//! What parts need to know of their surroundings, and how they hand something to the user.

use super::reactive::effect;
use crate::ui::host;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// More text than this is too much to select by hand.
const LONGEST_HANDOUT: usize = 1_000_000;

/// What to show when the browser may refuse to copy or save it.
#[derive(Clone, Debug, PartialEq)]
pub enum Handout {
    Text(String),
    /// A data URL.
    Picture(String),
    /// Something that only a tab of its own can save.
    Binary,
}

#[derive(Clone, Copy)]
pub struct Screen {
    /// False while edits keep coming.
    pub is_settled: RwSignal<bool>,
    /// Also notifies when the theme or the pixel ratio changes.
    pub is_printing: RwSignal<bool>,
    pub handout: RwSignal<Option<Handout>>,
}

impl Screen {
    pub fn new() -> Self {
        Self { is_settled: RwSignal::new(true), is_printing: RwSignal::new(false), handout: RwSignal::new(None) }
    }

    /// Whether the element should be up to date now. While edits keep coming, as when a slider is dragged, only what
    /// is in sight follows them. The rest catches up when they pause, or when it is scrolled to.
    pub fn is_due(self, element: NodeRef<leptos::html::Div>) -> Memo<bool> {
        let is_seen = RwSignal::new(true);
        effect(move || {
            let changed = move |seen: bool| {
                is_seen.try_set(seen);
            };
            if let Some(element) = element.get() {
                host::watch_sight(&element, Closure::<dyn Fn(bool)>::new(changed).into_js_value());
            }
        });
        Memo::new(move |_| is_seen.get() || self.is_settled.get())
    }

    /// A frame cannot tell whether its download was allowed, so there the content is also shown.
    pub fn offer_if_framed(self, handout: impl FnOnce() -> Handout) {
        if host::is_framed() {
            self.handout.set(Some(handout()));
        }
    }

    pub fn save_text(self, name: &str, text: &str) {
        host::download(name, &text.into());
        self.offer_if_framed(|| text_handout(text));
    }
}

pub fn text_handout(text: &str) -> Handout {
    if text.len() > LONGEST_HANDOUT {
        Handout::Binary
    } else {
        Handout::Text(text.trim_start_matches('\u{feff}').to_owned())
    }
}

/// `title` as the start of a file's name.
pub fn file_stem(title: &str) -> String {
    let words = title.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    ["lotwise"].into_iter().chain(words.take(8)).collect::<Vec<_>>().join("-").to_ascii_lowercase()
}
