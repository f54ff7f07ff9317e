//! Scenario files: JSON, version 1.

use super::entries::{
    self, BACKORDER_MODEL, COMPONENT_NAME, COMPONENTS, COUNTS, CREDIT_FORMULA, DISTRIBUTION, MANUFACTURER, NAME, SHELF,
    WHOLE_UNITS,
};
use super::text::decode_unicode;
use super::tree::Tree;
use crate::model::digits::{excerpt, plain};
use crate::model::{Backorders, Field, Inputs, MOST_COMPONENTS, Problems, Scenario, parameters};

pub const VERSION: f64 = 1.0;
pub const LARGEST_FILE: usize = 1_000_000;
/// A file of some other kind would otherwise list every key it has.
const MOST_STRAY_KEYS: usize = 50;

/// Reads a scenario file, reporting everything wrong with it at once.
pub fn read_scenario(bytes: &[u8]) -> Result<Scenario, Problems> {
    let refuse = |message: &str| Problems::one("file", message);
    if bytes.len() > LARGEST_FILE {
        return Err(refuse("This is larger than 1 MB, the limit for a scenario. Choose a scenario file (.json)."));
    }
    let text =
        decode_unicode(bytes).ok_or_else(|| refuse("This is not UTF-8 or UTF-16 text. Save the scenario as UTF-8."))?;
    if text.trim().is_empty() {
        return Err(refuse("This is empty. Choose a scenario file (.json)."));
    }
    let tree = serde_json::from_str(&text).map_err(|error| {
        refuse(&format!(
            "This is damaged or not JSON: {error}. Mend it there (JSON has straight quotes and no comments), or save \
             it again."
        ))
    })?;
    scenario_from_tree(tree)
}

/// Reads a scenario that is already parsed, such as a JavaScript object.
pub fn scenario_from_tree(tree: Tree) -> Result<Scenario, Problems> {
    let Tree::Object(members) = &tree else {
        return Err(Problems::one(
            "scenario",
            format!("This is {}. A scenario is an object with demand, retailer and lead_time.", tree.kind()),
        ));
    };
    match members.iter().find(|(key, _)| key == "version").map(|(_, version)| version) {
        None | Some(Tree::Null | Tree::Number(VERSION)) => {}
        Some(Tree::Number(version)) if *version > VERSION => {
            return Err(newer_version("version", "scenario", &plain(*version)));
        }
        Some(_) => return Err(Problems::one("version", "This is not a version of the format. Enter the number 1.")),
    }
    let mut flat = Flattened::default();
    flat.walk("", "", tree);
    flat.check_backorder_keys();
    let Flattened { entries, problems } = flat;
    entries::assemble(&mut |path| Ok(find(&entries, path).cloned().unwrap_or(Tree::Null)), problems)
}

pub(super) fn newer_version(path: &str, what: &str, version: &str) -> Problems {
    Problems::one(
        path,
        format!("This {what} is version {version}, and this Lotwise reads version 1. Open it in a newer Lotwise."),
    )
}

fn find<'a>(entries: &'a [(String, Tree)], path: &str) -> Option<&'a Tree> {
    entries.iter().find(|(key, _)| key == path).map(|(_, value)| value)
}

#[derive(Default)]
struct Flattened {
    entries: Vec<(String, Tree)>,
    problems: Problems,
}

impl Flattened {
    /// `pattern` is `path` with `#` for a component's position.
    fn walk(&mut self, path: &str, pattern: &str, tree: Tree) {
        let known = keys_under(pattern);
        let join = |parent: &str, key: &str| if parent.is_empty() { key.to_owned() } else { format!("{parent}.{key}") };
        match tree {
            Tree::Null if !pattern.ends_with('#') => {}
            leaf if known.is_empty() => self.entries.push((path.to_owned(), leaf)),
            Tree::List(items) if pattern == COMPONENTS && items.len() <= MOST_COMPONENTS => {
                self.entries.push((path.to_owned(), Tree::Number(items.len() as f64)));
                for (index, item) in items.into_iter().enumerate() {
                    self.walk(&join(path, &index.to_string()), &join(pattern, "#"), item);
                }
            }
            _ if pattern == COMPONENTS => self.problems.add(path, "Give a list of 1 to 1,000 components."),
            Tree::Object(members) => {
                if pattern == MANUFACTURER || pattern == SHELF {
                    self.entries.push((path.to_owned(), Tree::Flag(true)));
                }
                let mut seen = Vec::new();
                for (key, value) in members {
                    let child = join(path, &excerpt(&key));
                    if seen.contains(&key) {
                        self.problems.add(&child, "This key appears twice. Keep one.");
                    } else if known.contains(&key.as_str()) {
                        self.walk(&child, &join(pattern, &key), value);
                        seen.push(key);
                    } else if self.problems.0.len() < MOST_STRAY_KEYS {
                        self.problems.add(&child, entries::unknown_key(&key, &known));
                    }
                }
            }
            other => self
                .problems
                .add(path, format!("This is {}. Give an object with the keys {}.", other.kind(), known.join(", "))),
        }
    }

    /// A value that belongs to another backorder law would otherwise be ignored in silence.
    fn check_backorder_keys(&mut self) {
        let model = find(&self.entries, BACKORDER_MODEL);
        for backorders in Backorders::LAWS {
            let inputs = Inputs { backorders, ..Inputs::default() };
            let paths = Field::all(&inputs).map(Field::path).filter(|path| path.starts_with("backorders."));
            for path in paths.filter(|path| find(&self.entries, path).is_some()) {
                let law = backorders.key();
                match model {
                    None => self.problems.add(BACKORDER_MODEL, format!("This is missing. For {path}, enter “{law}”.")),
                    Some(Tree::Text(model))
                        if model != law && Backorders::LAWS.iter().any(|other| other.key() == model) =>
                    {
                        self.problems.add(
                            &path,
                            format!("This belongs to the {law} model. Remove it, or change backorders.model."),
                        );
                    }
                    Some(_) => {}
                }
            }
        }
    }
}

/// The keys allowed directly inside the object at `pattern`; none if it is a plain value.
fn keys_under(pattern: &str) -> Vec<&'static str> {
    let others = ["version", NAME, DISTRIBUTION, COMPONENT_NAME, BACKORDER_MODEL, CREDIT_FORMULA, WHOLE_UNITS, COUNTS];
    let mut keys = Vec::new();
    for path in parameters().map(|parameter| parameter.path).chain(others) {
        let rest = if pattern.is_empty() {
            Some(path)
        } else {
            path.strip_prefix(pattern).and_then(|rest| rest.strip_prefix('.'))
        };
        keys.extend(rest.and_then(|rest| rest.split('.').next()).filter(|key| !keys.contains(key)));
    }
    keys
}

/// The scenario as the data of a file.
pub fn scenario_to_tree(scenario: &Scenario) -> Tree {
    let sections = ["demand", "retailer", MANUFACTURER, "lead_time", "backorders", "credit", "limits", SHELF];
    let mut entries = entries::list(scenario);
    entries.extend(entries::list_shelf(scenario.shelf()));
    let mut root = Tree::Object(vec![("version".to_owned(), Tree::Number(VERSION))]);
    for section in [NAME].into_iter().chain(sections) {
        for (path, value) in entries.iter().filter(|(path, _)| path.split('.').next() == Some(section)) {
            if !matches!(value, Tree::Null | Tree::Flag(false)) && path != MANUFACTURER && path != COMPONENTS {
                *path.split('.').fold(&mut root, child) = value.clone();
            }
        }
    }
    root
}

/// The member or item of `parent` called `key`, made if it is not there.
fn child<'a>(parent: &'a mut Tree, key: &str) -> &'a mut Tree {
    let position = key.parse::<usize>().ok();
    if *parent == Tree::Null {
        *parent = if position.is_some() { Tree::List(Vec::new()) } else { Tree::Object(Vec::new()) };
    }
    match (parent, position) {
        (Tree::List(items), Some(position)) => {
            items.resize(items.len().max(position + 1), Tree::Null);
            &mut items[position]
        }
        (Tree::Object(members), _) => {
            let index = members.iter().position(|(name, _)| name == key).unwrap_or(members.len());
            if index == members.len() {
                members.push((key.to_owned(), Tree::Null));
            }
            &mut members[index].1
        }
        (leaf, _) => leaf,
    }
}

pub fn write_scenario(scenario: &Scenario) -> String {
    // A tree has only text keys, so writing it cannot fail.
    serde_json::to_string_pretty(&scenario_to_tree(scenario)).unwrap_or_default() + "\n"
}
