//! The dialog that writes an iframe snippet, with a preview.

use crate::ui::host;
use crate::ui::parts::dialog::{dialog, selectable};
use crate::ui::parts::reactive::{following, when};
use crate::ui::parts::widgets::{Select, button, checkbox, choices, group, paragraph, text_box};
use crate::ui::state::embedding::Embedding;
use crate::ui::state::keys::{keys_in_use, label_of};
use crate::ui::state::{App, View, files};
use leptos::prelude::*;
use std::sync::Arc;

const LOCAL_ONLY: &str = "This address works only on this computer. Put the site or the single file on a web host, and \
    change the start of the address to match.";

pub fn embed_dialog(app: App, is_open: RwSignal<bool>) -> AnyView {
    let options = RwSignal::new(Embedding::default());
    app.message.set(None);
    let height = RwSignal::new("720".to_owned());
    let address = Memo::new(move |_| files::link(app, &options.read().query()));
    let snippet = Signal::derive(move || {
        let pixels = height.read().trim().trim_end_matches("px").trim().parse().unwrap_or(720_u32).clamp(200, 5000);
        let source = address.read().replace('&', "&amp;").replace('"', "&quot;");
        format!(
            r#"<iframe src="{source}" title="Lotwise: an inventory policy" width="100%" height="{pixels}" style="border:0" allow="clipboard-write"></iframe>"#
        )
    });

    let view_tick = |view: View| {
        let toggle = move |is_on: bool| {
            let mut options = options.write();
            let views: Vec<View> = View::ALL
                .into_iter()
                .filter(|other| if *other == view { is_on } else { options.views().contains(other) })
                .collect();
            // Unticking the last view leaves it ticked.
            if !views.is_empty() {
                options.views = (views.len() < View::ALL.len()).then_some(views);
            }
        };
        checkbox(
            &format!("embed.view.{}", view.key()),
            view.label(),
            Signal::derive(move || options.read().views().contains(&view)),
            Arc::new(toggle),
        )
    };
    let input_tick = move |key: String| {
        let (name, label, own) = (format!("embed.editable.{key}"), label_of(&key).unwrap_or_default(), key.clone());
        let toggle = move |is_on: bool| {
            let mut options = options.write();
            let names = options.editable.get_or_insert_default();
            names.retain(|other| *other != key);
            names.extend(is_on.then(|| key.clone()));
        };
        checkbox(&name, &label, Signal::derive(move || options.read().may_edit(&own)), Arc::new(toggle))
    };
    let is_limited = move || options.read().editable.is_some();
    let theme = move || {
        let choices = choices(&[("", "As the reader’s system"), ("light", "Light"), ("dark", "Dark")]);
        let chosen = Arc::new(move |theme: &str| theme.clone_into(&mut options.write().theme));
        vec![
            Select {
                name: "embed.theme".to_owned(),
                label: "Theme".to_owned(),
                choices,
                value: options.read().theme.clone(),
                class: "choice",
                chosen,
            }
            .draw(),
        ]
    };
    let is_local = host::page_address().starts_with("file:")
        || ["//localhost", "//127."].iter().any(|name| host::page_address().contains(name));
    let limit = Arc::new(move |is_on: bool| options.write().editable = is_on.then(Vec::new));
    let input_ticks =
        move || vec![group("ticks", keys_in_use(&app.draft.read()).into_iter().map(input_tick).collect())];
    let inputs = vec![
        checkbox("embed.limited", "Let students change only the inputs I choose", Signal::derive(is_limited), limit),
        when(is_limited, input_ticks),
    ];
    let looks = vec![
        following(theme),
        text_box("embed.height", "Height, 200 to 5,000 pixels", height.into(), Arc::new(move |text| height.set(text))),
        checkbox(
            "embed.compact",
            "Compact layout",
            Signal::derive(move || options.read().is_compact),
            Arc::new(move |is_on| options.write().is_compact = is_on),
        ),
    ];
    let copy = button("Copy snippet", move || files::copy(app, snippet.get_untracked(), "Snippet copied."));
    let save = (!host::is_single_file())
        .then(|| button("Download this as one file", move || files::save_single_file(app, &options.read().query())));
    let copied = view! { <p role="status">{move || app.message.get().map(|message| message.text)}</p> };
    // A new frame for each address, since changing one frame's address would add to the Back button.
    let preview = view! {
        <For each=move || [address.get()] key=String::clone let:source>
            <iframe title="Preview" src=source></iframe>
        </For>
    };
    let children = vec![
        paragraph("aside", "Paste the snippet into a course page. It opens on the scenario and view you have now."),
        fieldset("Views", View::ALL.map(view_tick).into()),
        fieldset("Inputs", inputs),
        group("controls", looks),
        selectable("embed.snippet", "Snippet", snippet),
        when(move || is_local, || vec![paragraph("note", LOCAL_ONLY)]),
        group("controls", [copy].into_iter().chain(save).chain([copied.into_any()]).collect()),
        preview.into_any(),
    ];
    dialog("Embed this example", Arc::new(move || is_open.set(false)), children)
}

fn fieldset(legend: &'static str, children: Vec<AnyView>) -> AnyView {
    view! {
        <fieldset>
            <legend>{legend}</legend>
            {children}
        </fieldset>
    }
    .into_any()
}
