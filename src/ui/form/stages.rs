//! The table of lead-time components.

use super::entry::Entry;
use super::remarks::remark;
use crate::format::draft::{COMPONENTS, Draft, component_name};
use crate::model::{Field, PARAMETERS};
use crate::ui::host;
use crate::ui::parts::blocks::table_frame;
use crate::ui::parts::reactive::following;
use crate::ui::parts::widgets::{button, group, paragraph, symbol};
use crate::ui::state::App;
use leptos::prelude::*;

pub fn stages(app: App) -> AnyView {
    let count = Memo::new(move |_| app.draft.read().components());
    let parameters = || PARAMETERS.iter().filter(|parameter| parameter.is_component());
    let entries = move |component: usize| {
        let fields = parameters().map(move |parameter| Field { parameter, component });
        fields.map(move |field| Entry { label: field.label(), ..Entry::of_field(app, field) })
    };
    let is_open = app.may_edit(COMPONENTS);
    let row = move |index: usize| {
        let (key, number) = (component_name(index), index + 1);
        let remove = move |_| {
            app.change(&format!("Removed component {number}."), &|draft| draft.remove_component(index));
            host::focus_on(".add-component button");
        };
        let (text, name) = (app.text(&key), key.clone());
        view! {
            <tr>
                <td>
                    <input
                        type="text"
                        name=name
                        readonly=!app.may_edit(&key)
                        aria-label=format!("Name, component {number}")
                        placeholder=format!("Part {number}")
                        prop:value=text
                        on:input=move |event| app.set(&key, &event_target_value(&event))
                    />
                </td>
                {entries(index).map(|entry| view! { <td>{entry.input(entry.number_box(app).without_menu(), true)}</td> }).collect::<Vec<_>>()}
                <td>
                    <button
                        type="button"
                        aria-label=format!("Remove component {number}")
                        disabled=!is_open || count.get_untracked() == 1
                        on:click=remove
                    >
                        "×"
                    </button>
                </td>
            </tr>
        }
        .into_any()
    };
    let table = move || {
        let heading = |text: &'static str, letter: &'static str, unit: Signal<String>| {
            view! { <th scope="col">{text} " " {symbol(letter)} <span class="unit">{unit}</span></th> }.into_any()
        };
        let numbers = entries(0)
            .zip(parameters())
            .map(|(entry, parameter)| heading(parameter.label, parameter.symbol, entry.unit));
        let headings = [heading("Component", "", "".into())].into_iter().chain(numbers).collect();
        let mut parts =
            vec![table_frame("Lead-time components".to_owned(), headings, (0..count.get()).map(row).collect())];
        for index in 0..count.get() {
            parts.push(remark(app, &component_name(index), app.problems.into(), None));
            parts.extend(entries(index).map(|entry| remark(app, &entry.key, entry.problems, Some(entry.label))));
        }
        parts
    };
    let add = move || {
        app.edit(&|draft| {
            draft.add_component();
            // Left blank, the shortest duration follows the normal one.
            Draft::component_keys(draft.components() - 1)[2..].iter().for_each(|key| draft.set(key, ""));
        });
        host::focus_on(&format!("[name='{}']", component_name(count.get_untracked() - 1)));
    };
    let mut parts = vec![
        following(table),
        paragraph(
            "aside",
            "Give the shortest that each component can take, and the price of each day saved. The cheapest are hurried first.",
        ),
    ];
    parts.extend(is_open.then(|| group("add-component", vec![button("Add a component", add)])));
    group("components", parts)
}
