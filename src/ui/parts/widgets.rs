//! Small pieces that every part of the page is built from. They return `AnyView`, which keeps the download small.

use super::blocks::Action;
use super::reactive::when;
use leptos::prelude::*;
use std::sync::Arc;
use web_sys::{File, HtmlInputElement};

/// Keys and their labels.
pub type Choices = Vec<(String, String)>;

pub fn button(label: &str, run: impl Fn() + Send + Sync + 'static) -> AnyView {
    Action::new(label, run).button()
}

pub fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn paragraph(class: &'static str, text: &'static str) -> AnyView {
    view! { <p class=class>{text}</p> }.into_any()
}

/// A titled part of a view.
pub fn section(title: &'static str, children: Vec<AnyView>) -> AnyView {
    view! {
        <section>
            <h2>{title}</h2>
            {children}
        </section>
    }
    .into_any()
}

/// Folded content that is made only when it is opened.
pub fn fold(
    title: impl Fn() -> String + Send + Sync + 'static,
    make: impl Fn() -> Vec<AnyView> + Send + Sync + 'static,
) -> AnyView {
    let (is_open, title) = (RwSignal::new(false), Signal::derive(title));
    details(title, is_open, when(move || is_open.get(), make))
}

pub fn details(title: Signal<String>, is_open: RwSignal<bool>, content: AnyView) -> AnyView {
    let toggled =
        move |event: web_sys::Event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details open=is_open.get_untracked() on:toggle=toggled>
            <summary>{title}</summary>
            {content}
        </details>
    }
    .into_any()
}

/// One of the paper's symbols, with what follows `_` as a subscript.
pub fn symbol(text: &'static str) -> AnyView {
    let (letter, subscript) = text.split_once('_').unwrap_or((text, ""));
    view! { <var>{letter}<sub>{subscript}</sub></var> }.into_any()
}

pub fn choices(pairs: &[(&str, &str)]) -> Choices {
    pairs.iter().map(|(key, label)| ((*key).to_owned(), (*label).to_owned())).collect()
}

pub struct Select {
    pub name: String,
    pub label: String,
    pub choices: Choices,
    pub value: String,
    pub class: &'static str,
    pub chosen: Arc<dyn Fn(&str) + Send + Sync>,
}

impl Select {
    /// A value that is not among the choices shows as a blank one.
    pub fn draw(mut self) -> AnyView {
        if !self.choices.iter().any(|(key, _)| *key == self.value) {
            self.choices.insert(0, (self.value.clone(), "Choose…".to_owned()));
        }
        let value = std::mem::take(&mut self.value);
        self.following(value.into())
    }

    /// Shows `value` rather than its own, so that it need not be made again, and lose the focus, when that changes.
    pub fn following(self, value: Signal<String>) -> AnyView {
        let option = |(key, label): (String, String)| {
            let own = key.clone();
            view! {
                <option prop:selected=move || *value.read() == own value=key>
                    {label}
                </option>
            }
        };
        let options: Vec<_> = self.choices.into_iter().map(option).collect();
        view! {
            <label class=self.class>
                <span>{self.label}</span>
                <select name=self.name on:change=move |event| (self.chosen)(&event_target_value(&event))>
                    {options}
                </select>
            </label>
        }
        .into_any()
    }
}

pub fn checkbox(name: &str, label: &str, is_on: Signal<bool>, changed: Arc<dyn Fn(bool) + Send + Sync>) -> AnyView {
    view! {
        <label class="tick">
            <input
                type="checkbox"
                name=name.to_owned()
                prop:checked=is_on
                on:change=move |event| changed(event_target_checked(&event))
            />
            <span>{label.to_owned()}</span>
        </label>
    }
    .into_any()
}

/// A plain box for text that is not a scenario's number.
pub fn text_box(
    name: &'static str,
    label: &'static str,
    text: Signal<String>,
    changed: Arc<dyn Fn(String) + Send + Sync>,
) -> AnyView {
    view! {
        <label class="choice">
            <span>{label}</span>
            <input
                type="text"
                name=name
                autocomplete="off"
                prop:value=text
                on:input=move |event| changed(event_target_value(&event))
            />
        </label>
    }
    .into_any()
}

pub fn file_button(
    name: &'static str,
    label: &'static str,
    accept: &'static str,
    chosen: Arc<dyn Fn(File) + Send + Sync>,
) -> AnyView {
    let changed = move |event: web_sys::Event| {
        let input: HtmlInputElement = event_target(&event);
        input.files().and_then(|files| files.get(0)).into_iter().for_each(&*chosen);
        // So that the same file can be chosen again.
        input.set_value("");
    };
    view! { <label class="button">{label}<input type="file" name=name accept=accept on:change=changed /></label> }
        .into_any()
}

pub fn link(address: Signal<String>, label: &'static str) -> AnyView {
    view! {
        <a href=address target="_blank" rel="noopener">
            {label}
        </a>
    }
    .into_any()
}
