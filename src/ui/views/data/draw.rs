//! The desk's parts as elements. A part that stays in its place is updated, so a box keeps the focus as the list changes.

use super::slots;
use super::state::DataState;
use crate::desk::{Kind, Part};
use crate::ui::parts::blocks::table_frame;
use crate::ui::parts::reactive::following;
use crate::ui::parts::widgets::{Select, checkbox};
use crate::ui::state::App;
use leptos::prelude::*;
use std::sync::Arc;
use web_sys::HtmlInputElement;

const ENDINGS: &str = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods";

#[derive(Clone, Copy)]
pub struct Pen {
    pub app: App,
    pub data: DataState,
}

impl Pen {
    /// The part that `make` returns, drawn again when the signals it reads change.
    pub fn following(self, make: Box<dyn Fn() -> Part + Send + Sync>) -> AnyView {
        let part = Memo::new(move |_| make());
        following(move || vec![self.draw(&part.read())])
    }

    fn all(self, parts: &[Part]) -> Vec<AnyView> {
        parts.iter().map(|part| self.draw(part)).collect()
    }

    pub fn draw(self, part: &Part) -> AnyView {
        let Self { app, data } = self;
        let [class, text, name, key, value] =
            [&part.class, &part.text, &part.name, &part.key, &part.value].map(String::clone);
        let filled = |text: String| Some(text).filter(|text| !text.is_empty());
        let content = || filled(text.clone()).map(IntoAny::into_any).into_iter().chain(self.all(&part.parts));
        let content = || content().collect::<Vec<_>>();
        let (sets, own_key) = (part.sets.clone(), key.clone());
        let enter = move |text: &str| {
            let own = filled(own_key.clone()).map(|key| (key, text.to_owned()));
            data.act(app, &sets.iter().cloned().chain(own).collect::<Vec<_>>());
        };
        match part.kind {
            Kind::Group => view! { <div class=class>{content()}</div> }.into_any(),
            Kind::Heading => view! { <h2 class=class>{content()}</h2> }.into_any(),
            Kind::Paragraph => view! { <p class=class>{content()}</p> }.into_any(),
            Kind::Words => view! { <span class=class>{content()}</span> }.into_any(),
            Kind::Row => view! { <tr class=class>{content()}</tr> }.into_any(),
            Kind::Header => view! { <th class=class scope=key aria-sort=filled(value)>{content()}</th> }.into_any(),
            Kind::Cell => view! { <td class=class colspan=filled(value)>{content()}</td> }.into_any(),
            Kind::Table => {
                let (headings, rows) = part.parts.split_at(1);
                table_frame(text, self.all(&headings[0].parts), self.all(rows))
            }
            Kind::Fold => view! {
                <details open=!value.is_empty()>
                    <summary>{text}</summary>
                    {self.all(&part.parts)}
                </details>
            }
            .into_any(),
            Kind::Button => view! {
                <button
                    type="button"
                    class=class
                    aria-current=filled(value)
                    disabled=part.sets.is_empty()
                    on:click=move |_| enter("")
                >
                    {content()}
                </button>
            }
            .into_any(),
            Kind::Chooser => {
                let chosen = move |event: web_sys::Event| {
                    let input: HtmlInputElement = event_target(&event);
                    for file in (0..).map_while(|index| input.files()?.get(index)) {
                        data.open(&file.name(), &file);
                        data.offer_as(&value);
                    }
                    // So that the same file can be chosen again.
                    input.set_value("");
                };
                view! {
                    <label class=format!("button {class}")>
                        {text}<input type="file" multiple name=name accept=ENDINGS on:change=chosen />
                    </label>
                }
                .into_any()
            }
            Kind::Entry => {
                let is_invalid = class.contains("is-invalid").then_some("true");
                let mode = if class.contains("text") { "text" } else { "decimal" };
                view! {
                    <label class=class>
                        <span>{text}</span>
                        <input
                            type="text"
                            autocomplete="off"
                            inputmode=mode
                            name=name
                            placeholder=value
                            aria-invalid=is_invalid
                            prop:value=move || data.workspace.read().get(&key).to_owned()
                            on:input=move |event| enter(&event_target_value(&event))
                        />
                    </label>
                }
                .into_any()
            }
            Kind::Tick => checkbox(&name, &text, Signal::stored(!class.is_empty()), Arc::new(move |_| enter(&value))),
            Kind::Select => Select {
                choices: part.parts.iter().map(|choice| (choice.value.clone(), choice.text.clone())).collect(),
                class: ["bare", "choice is-question"].into_iter().find(|known| *known == class).unwrap_or("choice"),
                chosen: Arc::new(enter),
                label: text,
                name,
                value,
            }
            .draw(),
            Kind::Slot if name == "keep" => self.following(Box::new(move || slots::keeping(data))),
            Kind::Slot if name == "replay" => self.following(Box::new(move || slots::replay(data, &key))),
            Kind::Slot => self.following(Box::new(move || slots::verdict(data))),
        }
    }
}
