//! The options of an embedded copy: `?embed=1&views=policy,compare&editable=demand.per_year&theme=dark&compact=1`.

use super::keys::editable_keys;
use super::view::View;
use crate::Problems;
use crate::format::draft::Draft;
use crate::model::digits::excerpt;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Embedding {
    /// An embedded copy neither reads nor writes the user's saved work.
    pub is_embedded: bool,
    /// None for all.
    pub views: Option<Vec<View>>,
    /// Paths or their beginnings, such as `lead_time`; none for all.
    pub editable: Option<Vec<String>>,
    pub theme: String,
    pub is_compact: bool,
}

impl Embedding {
    /// Other keys are left alone, since course sites add their own.
    pub fn read(query: &str, is_framed: bool) -> (Self, Problems) {
        let (mut embedding, mut problems) = (Self { is_embedded: is_framed, ..Self::default() }, Problems::default());
        for (key, text) in form_urlencoded::parse(query.as_bytes()) {
            let names = text.split(',').map(str::trim).filter(|name| !name.is_empty());
            let mut refuse = |name: &str, accepted: &str| {
                problems.add(&key, format!("“{}” in the address is ignored. Give {accepted}.", excerpt(name)))
            };
            match &*key {
                "embed" => embedding.is_embedded |= text != "0",
                "compact" => embedding.is_compact = text != "0",
                "theme" if ["light", "dark"].contains(&&*text) => embedding.theme = text.into_owned(),
                "theme" if text != "auto" => refuse(&text, "light, dark or auto"),
                "views" => {
                    let known = |name: &str| {
                        View::find(name)
                            .ok_or(())
                            .map_err(|()| refuse(name, "policy, sensitivity, compare, simulate, data or method"))
                            .ok()
                    };
                    embedding.views =
                        Some(names.filter_map(known).collect()).filter(|views: &Vec<View>| !views.is_empty());
                }
                "editable" => {
                    for name in names.clone().filter(|name| {
                        !editable_keys().any(|key| covers(name, &key)) && !covers("lead_time.components", name)
                    }) {
                        refuse(name, "paths such as demand.per_year");
                    }
                    embedding.editable = Some(names.map(str::to_owned).collect());
                }
                _ => {}
            }
        }
        embedding.is_embedded |= embedding.views.is_some() || embedding.editable.is_some();
        (embedding, problems)
    }

    pub fn query(&self) -> String {
        let mut query = "embed=1".to_owned();
        if let Some(views) = &self.views {
            query += &format!("&views={}", views.iter().map(|view| view.key()).collect::<Vec<_>>().join(","));
        }
        if let Some(editable) = &self.editable {
            query += &format!("&editable={}", editable.join(","));
        }
        if !self.theme.is_empty() {
            query += &format!("&theme={}", self.theme);
        }
        query + if self.is_compact { "&compact=1" } else { "" }
    }

    pub fn views(&self) -> &[View] {
        self.views.as_deref().unwrap_or(&View::ALL)
    }

    /// The view called `key` if it is on offer, and otherwise the first that is.
    pub fn view(&self, key: &str) -> View {
        View::find(key)
            .filter(|view| self.views().contains(view))
            .or(self.views().first().copied())
            .unwrap_or(View::Policy)
    }

    pub fn may_edit(&self, key: &str) -> bool {
        !Draft::is_scenario_key(key)
            || self.editable.as_ref().is_none_or(|names| names.iter().any(|name| covers(name, key)))
    }
}

fn covers(name: &str, key: &str) -> bool {
    key.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
