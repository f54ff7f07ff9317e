//! Links, version 1: a draft as a URL fragment, listing only what differs from the start.
//!
//! `v=1&x=<checksum>&D=800&view=compare`. A link written by hand may leave the checksum out.

use super::draft::Draft;
use super::entries::{
    BACKORDER_MODEL, COMPONENT_NAME, COMPONENTS, COUNTS, CREDIT_FORMULA, DISTRIBUTION, MANUFACTURER, NAME, WHOLE_UNITS,
};
use super::scenario::newer_version;
use crate::model::digits::excerpt;
use crate::model::{Field, MOST_COMPONENTS, Problems, parameters};
use std::sync::LazyLock;

pub const LONGEST_LINK: usize = 200_000;

/// What a version 1 link starts from: the paper's example. Stored links depend on it, so it never changes.
const START: &str = "name=Sarkar and Giri (2020), Example 6.1&D=600&sd=7&dist=normal&A=200&cb=100&cs=110&rb=20%25&pi=50\
    &pi0=150&mfr=1&P=2000&S=1500&cv=70&rv=20%25&parts=3&n0=20&u0=6&c0=0.4&n1=20&u1=6&c1=1.2&n2=16&u2=9&c2=5&sdL=0\
    &law=hyperbolic&alpha=0.1&theta=60%25&eps=2&beta=100%25&tc=0.2&Id=4%25&Ic=8%25&Iv=4%25&credit=published\
    &cur=$&view=policy&chart=demand.sd_per_week&vary=demand.sd_per_week&change=10%25&level=cycle_service\
    &years=500&seed=1&process=smooth&simulated=optimal&table=4";

/// The keys of a draft that are not numeric inputs, each with its key in a link.
const OTHER_KEYS: [(&str, &str); 38] = [
    (NAME, "name"),
    (DISTRIBUTION, "dist"),
    (MANUFACTURER, "mfr"),
    (COMPONENTS, "parts"),
    (COMPONENT_NAME, "part#"),
    (BACKORDER_MODEL, "law"),
    (CREDIT_FORMULA, "credit"),
    (WHOLE_UNITS, "whole"),
    (COUNTS, "counts"),
    ("currency", "cur"),
    ("form.start", "start"),
    ("form.shown", "show"),
    ("view", "view"),
    ("baseline", "base"),
    ("chart.input", "chart"),
    ("service.measure", "level"),
    ("sweep.input", "vary"),
    ("sweep.from", "from"),
    ("sweep.to", "to"),
    ("sweep.and", "and"),
    ("sweep.and_from", "andfrom"),
    ("sweep.and_to", "andto"),
    ("sweep.measure", "map"),
    ("sweep.log", "log"),
    ("sweep.preset", "figure"),
    ("tornado.change", "change"),
    ("tornado.all", "all"),
    ("policy.order_quantity", "myQ"),
    ("policy.reorder_point", "myr"),
    ("policy.lead_time_days", "myL"),
    ("policy.shipments", "mym"),
    ("simulate.years", "years"),
    ("simulate.seed", "seed"),
    ("simulate.process", "process"),
    ("simulate.policy", "simulated"),
    ("method.table", "table"),
    ("method.algorithm", "algorithm"),
    ("method.trial", "trial"),
];

/// Pairs of draft key and link key, with `#` for a component's position.
fn keys() -> impl Iterator<Item = (&'static str, &'static str)> {
    parameters().map(|parameter| (parameter.path, parameter.link_key)).chain(OTHER_KEYS)
}

fn translate(key: &str, from: &str, to: &str) -> Option<String> {
    Field::position(from, key).map(|component| to.replace('#', &component.to_string()))
}

/// A link may also spell a key in full, as its path.
fn draft_key(link_key: &str) -> Option<String> {
    keys().find_map(|(path, short)| translate(link_key, short, path).or_else(|| translate(link_key, path, path)))
}

/// The page as it first opens.
pub fn start() -> Draft {
    static READ: LazyLock<Draft> = LazyLock::new(|| {
        let mut draft = Draft::default();
        for (key, text) in form_urlencoded::parse(START.as_bytes()) {
            draft.set(&draft_key(&key).unwrap_or_default(), &text);
        }
        draft
    });
    READ.clone()
}

/// The fragment, without its `#`.
pub fn write_link(draft: &Draft) -> String {
    let start = start();
    let changed = draft.iter().filter(|(key, text)| start.get(key) != *text);
    let cleared = start.iter().filter(|(key, _)| draft.get(key).is_empty()).map(|(key, _)| (key, ""));
    let short = |key: &str| keys().find_map(|(path, short)| translate(key, path, short));
    let pairs: Vec<(String, String)> =
        changed.chain(cleared).filter_map(|(key, text)| Some((short(key)?, text.to_owned()))).collect();
    if pairs.is_empty() {
        return "v=1".to_owned();
    }
    format!(
        "v=1&x={}&{}",
        checksum(&pairs),
        form_urlencoded::Serializer::new(String::new()).extend_pairs(&pairs).finish()
    )
}

pub fn read_link(fragment: &str) -> Result<Draft, Problems> {
    let damaged = |cause: &str| {
        Problems::one("link", format!("This link is damaged: {cause}. Ask for it again, and copy all of it."))
    };
    if fragment.len() > LONGEST_LINK {
        return Err(Problems::one(
            "link",
            "This link is longer than 200,000 characters, the limit. Ask for a scenario file instead.",
        ));
    }
    let mut pairs: Vec<(String, String)> =
        form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes()).into_owned().collect();
    let mut take = |key: &str| pairs.iter().position(|(other, _)| other == key).map(|index| pairs.remove(index).1);
    match take("v").and_then(|version| version.parse::<u32>().ok()) {
        Some(1) => {}
        Some(version @ 2..) => return Err(newer_version("link", "link", &version.to_string())),
        _ => return Err(damaged("it has no version number")),
    }
    if take("x").is_some_and(|sum| sum != checksum(&pairs)) {
        return Err(damaged("it was cut short or altered after it was made"));
    }
    let mut draft = start();
    for (key, text) in &pairs {
        let path = draft_key(key).ok_or_else(|| damaged(&format!("“{}” is not one of its keys", excerpt(key))))?;
        draft.set(&path, text);
    }
    if !draft.get(COMPONENTS).parse().is_ok_and(|count: usize| count <= MOST_COMPONENTS) {
        return Err(damaged("its number of lead-time components is not from 0 to 1,000"));
    }
    Ok(draft)
}

/// FNV-1a over the decoded pairs, so that it survives an app that escapes the link differently.
fn checksum(pairs: &[(String, String)]) -> String {
    let bytes = pairs.iter().flat_map(|(key, text)| [key, "=", text, "&"]).flat_map(str::bytes);
    let hash = bytes.fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{:06x}", hash >> 8)
}
