//! Arguments from JavaScript, checked as strictly as files are.

use lotwise::format::scenario::scenario_from_tree;
use lotwise::format::tree::Tree;
use lotwise::format::unknown_key;
use lotwise::model::digits::excerpt;
use lotwise::{Problems, Scenario};
use wasm_bindgen::JsValue;

pub fn tree(path: &str, value: JsValue) -> Result<Tree, Problems> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|error| Problems::one(path, format!("This cannot be read ({error}). Give plain data.")))
}

pub fn scenario(value: JsValue) -> Result<Scenario, Problems> {
    scenario_from_tree(tree("scenario", value)?)
}

/// An object of options, which may be left out.
pub struct Given {
    members: Vec<(String, Tree)>,
    pub problems: Problems,
}

impl Given {
    pub fn new(value: JsValue, known: &[&str]) -> Result<Self, Problems> {
        Self::from_tree(tree("options", value)?, known)
    }

    pub fn from_tree(options: Tree, known: &[&str]) -> Result<Self, Problems> {
        let members = match options {
            Tree::Null => Vec::new(),
            Tree::Object(members) => members,
            other => {
                return Err(Problems::one(
                    "options",
                    format!("This is {}. Give an object with any of: {}.", other.kind(), known.join(", ")),
                ));
            }
        };
        let mut problems = Problems::default();
        for (key, _) in members.iter().filter(|(key, _)| !known.contains(&key.as_str())) {
            problems.add(&excerpt(key), unknown_key(key, known));
        }
        Ok(Self { members, problems })
    }

    pub fn get(&self, key: &str) -> Option<&Tree> {
        self.members.iter().find(|(other, value)| other == key && *value != Tree::Null).map(|(_, value)| value)
    }

    fn read<T>(&mut self, key: &str, wanted: &str, convert: impl Fn(&Tree) -> Option<T>) -> Option<T> {
        let value = self.get(key)?;
        let (converted, kind) = (convert(value), value.kind());
        if converted.is_none() {
            self.problems.add(key, format!("This is {kind}. Give {wanted}."));
        }
        converted
    }

    pub fn number(&mut self, key: &str) -> Option<f64> {
        self.read(key, "a number", |value| if let Tree::Number(number) = value { Some(*number) } else { None })
    }

    pub fn flag(&mut self, key: &str) -> bool {
        self.read(key, "true or false", |value| if let Tree::Flag(flag) = value { Some(*flag) } else { None })
            .unwrap_or(false)
    }

    /// Either a flag or a list; the other is false or empty.
    pub fn flag_or_texts(&mut self, key: &str) -> (bool, Vec<String>) {
        let either = |value: &Tree| match value {
            Tree::Flag(flag) => Some((*flag, Vec::new())),
            Tree::List(values) => Some((false, values.iter().map(as_text).collect::<Option<_>>()?)),
            _ => None,
        };
        self.read(key, "true, false or a list of codes", either).unwrap_or_default()
    }

    pub fn text(&mut self, key: &str) -> Option<String> {
        self.read(key, "text", as_text)
    }

    pub fn pairs(&mut self, key: &str) -> Vec<(String, String)> {
        let pairs = |value: &Tree| match value {
            Tree::Object(members) => members.iter().map(|(key, value)| Some((key.clone(), as_text(value)?))).collect(),
            _ => None,
        };
        self.read(key, "an object whose values are text", pairs).unwrap_or_default()
    }
}

fn as_text(value: &Tree) -> Option<String> {
    match value {
        Tree::Text(text) => Some(text.clone()),
        Tree::Number(number) => Some(number.to_string()),
        _ => None,
    }
}
