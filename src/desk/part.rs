//! What the desk hands to the page: a tree of things to show, with their text ready. The page only draws it.

/// The key of a [`Part::sets`] that asks the page to do something, such as print.
pub const DO: &str = "do";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    #[default]
    Group,
    Heading,
    Paragraph,
    Words,
    /// Folded parts under `text`; open if it has a `value`.
    Fold,
    /// The current one of several if it has a `value`, and disabled if it sets nothing.
    Button,
    /// Opens files, as the `value` says: `sales`, `stock`, or blank for whichever they are.
    Chooser,
    /// A box for the text at `key`, with `value` shown while there is none.
    Entry,
    /// A box to tick, which sets `key` to `value` when it is clicked.
    Tick,
    /// Its parts are the choices, each with a `value` for `key`.
    Select,
    /// Its parts are rows, the first of them headings. `text` is its caption.
    Table,
    Row,
    /// A row's or column's heading, as `key` says, sorted as `value` says.
    Header,
    /// It spans `value` columns.
    Cell,
    /// A place, by `name`, for something that only the page knows.
    Slot,
}

const KINDS: [Kind; 15] = {
    use Kind::*;
    [Group, Heading, Paragraph, Words, Fold, Button, Chooser, Entry, Tick, Select, Table, Row, Header, Cell, Slot]
};

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Part {
    pub kind: Kind,
    pub class: String,
    pub text: String,
    /// Of a control, for forms and tests; of a button, what a screen reader says in place of its text.
    pub name: String,
    pub key: String,
    pub value: String,
    /// What using a control sets in the workspace, before its own key.
    pub sets: Vec<(String, String)>,
    pub parts: Vec<Part>,
}

impl Part {
    pub(crate) fn new(kind: Kind, class: &str, text: &str) -> Self {
        Self { kind, class: class.to_owned(), text: text.to_owned(), ..Self::default() }
    }

    pub(crate) fn group(class: &str, parts: Vec<Self>) -> Self {
        Self::new(Kind::Group, class, "").holding(parts)
    }

    pub(crate) fn heading(text: &str) -> Self {
        Self::new(Kind::Heading, "", text)
    }

    pub(crate) fn paragraph(class: &str, text: &str) -> Self {
        Self::new(Kind::Paragraph, class, text)
    }

    pub(crate) fn words(class: &str, text: &str) -> Self {
        Self::new(Kind::Words, class, text)
    }

    pub(crate) fn button(text: &str, key: &str, value: &str) -> Self {
        Self::new(Kind::Button, "", text).setting(key, value)
    }

    pub(crate) fn control(kind: Kind, label: &str, name: &str, key: &str, value: &str) -> Self {
        Self { name: name.to_owned(), key: key.to_owned(), value: value.to_owned(), ..Self::new(kind, "", label) }
    }

    pub(crate) fn slot(name: &str) -> Self {
        Self::control(Kind::Slot, "", name, "", "")
    }

    pub(crate) fn classed(self, class: &str) -> Self {
        Self { class: class.to_owned(), ..self }
    }

    pub(crate) fn holding(self, parts: Vec<Self>) -> Self {
        Self { parts, ..self }
    }

    pub(crate) fn setting(mut self, key: &str, value: &str) -> Self {
        self.sets.push((key.to_owned(), value.to_owned()));
        self
    }

    /// Numbers that end in `:`, and text after its length. A page that reads this needs no parser of JSON.
    pub fn write(&self) -> String {
        let mut wire = String::new();
        self.write_to(&mut wire);
        wire
    }

    fn write_to(&self, wire: &mut String) {
        use std::fmt::Write;
        // Writing to a string cannot fail.
        let _ = write!(wire, "{}:{}:{}:", self.kind as usize, self.sets.len(), self.parts.len());
        let sets = self.sets.iter().flat_map(|(key, value)| [key, value]);
        for text in [&self.class, &self.text, &self.name, &self.key, &self.value].into_iter().chain(sets) {
            let _ = write!(wire, "{}:{text}", text.len());
        }
        self.parts.iter().for_each(|part| part.write_to(wire));
    }

    pub fn read(mut wire: &str) -> Option<Self> {
        Self::read_from(&mut wire)
    }

    fn read_from(wire: &mut &str) -> Option<Self> {
        let (kind, sets, parts) = (*KINDS.get(number(wire)?)?, number(wire)?, number(wire)?);
        let mut part = Self { kind, ..Self::default() };
        for field in [&mut part.class, &mut part.text, &mut part.name, &mut part.key, &mut part.value] {
            *field = text(wire)?;
        }
        for _ in 0..sets {
            part.sets.push((text(wire)?, text(wire)?));
        }
        for _ in 0..parts {
            part.parts.push(Self::read_from(wire)?);
        }
        Some(part)
    }
}

fn number(wire: &mut &str) -> Option<usize> {
    let digits;
    (digits, *wire) = wire.split_once(':')?;
    digits.parse().ok()
}

fn text(wire: &mut &str) -> Option<String> {
    let length = number(wire)?;
    let text;
    (text, *wire) = wire.split_at_checked(length)?;
    Some(text.to_owned())
}
