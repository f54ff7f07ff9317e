//! Prose and tables as plain data, drawn in one place. A view only says what they hold.

use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone)]
pub struct Action {
    pub label: String,
    pub run: Arc<dyn Fn() + Send + Sync>,
}

impl Action {
    pub fn new(label: &str, run: impl Fn() + Send + Sync + 'static) -> Self {
        Self { label: label.to_owned(), run: Arc::new(run) }
    }

    pub fn button(self) -> AnyView {
        view! {
            <button type="button" on:click=move |_| (self.run)()>
                {self.label}
            </button>
        }
        .into_any()
    }
}

#[derive(Clone)]
pub enum Block {
    /// The sentence that answers a question.
    Verdict(String),
    Text(String),
    /// Smaller and quieter.
    Aside(String),
    Note(String, Option<Action>),
    Problem(String, Option<Action>),
    Table(Table),
}

impl Block {
    fn draw(self) -> AnyView {
        let (class, text, action) = match self {
            Self::Table(table) => return table.draw(),
            Self::Verdict(text) => ("verdict", text, None),
            Self::Text(text) => ("", text, None),
            Self::Aside(text) => ("aside", text, None),
            Self::Note(text, action) => ("note", text, action),
            Self::Problem(text, action) => ("note is-error", text, action),
        };
        view! {
            <p class=class>
                <span>{text}</span>
                {action.map(Action::button)}
            </p>
        }
        .into_any()
    }
}

#[derive(Clone)]
pub struct Table {
    /// For screen readers; a heading above the table says the same to the eye.
    pub caption: String,
    pub headings: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Default)]
pub struct Row {
    pub name: String,
    pub cells: Vec<Cell>,
    pub class: &'static str,
}

#[derive(Clone)]
pub enum Cell {
    /// With a class.
    Text(String, &'static str),
    /// MathML that the page itself wrote.
    Formula(String),
    Button(Action),
}

impl Row {
    /// Figures, led by a name.
    pub fn led(name: impl Into<String>, figures: Vec<String>) -> Self {
        Self { name: name.into(), cells: figures.into_iter().map(|text| Cell::Text(text, "")).collect(), class: "" }
    }

    pub fn with_class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn with_cell(mut self, cell: Cell) -> Self {
        self.cells.push(cell);
        self
    }
}

impl Cell {
    pub fn draw(self) -> AnyView {
        match self {
            Self::Text(text, class) => view! { <td class=class>{text}</td> }.into_any(),
            Self::Formula(markup) => view! { <td class="formula" inner_html=markup></td> }.into_any(),
            Self::Button(action) => view! { <td>{action.button()}</td> }.into_any(),
        }
    }
}

impl Table {
    pub fn new(caption: &str, headings: &[&str]) -> Self {
        Self {
            caption: caption.to_owned(),
            headings: headings.iter().map(|heading| (*heading).to_owned()).collect(),
            rows: Vec::new(),
        }
    }

    fn draw(self) -> AnyView {
        let heading = |text: String| {
            if text.is_empty() { Cell::Text(text, "").draw() } else { view! { <th scope="col">{text}</th> }.into_any() }
        };
        let row = |Row { name, cells, class }: Row| {
            view! {
                <tr class=class>
                    <th scope="row">{name}</th>
                    {cells.into_iter().map(Cell::draw).collect::<Vec<_>>()}
                </tr>
            }
            .into_any()
        };
        table_frame(
            self.caption,
            self.headings.into_iter().map(heading).collect(),
            self.rows.into_iter().map(row).collect(),
        )
    }
}

/// A table that scrolls by itself, by keyboard too, where the screen is narrow.
pub fn table_frame(caption: String, headings: Vec<AnyView>, rows: Vec<AnyView>) -> AnyView {
    view! {
        <div class="table" role="group" tabindex="0" aria-label=caption.clone()>
            <table>
                <caption>{caption.clone()}</caption>
                <thead>
                    <tr>{headings}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}

/// Blocks that follow whatever signals `make` reads.
pub fn blocks(make: impl Fn() -> Vec<Block> + Send + Sync + 'static) -> AnyView {
    fn draw_all(make: Box<dyn Fn() -> Vec<Block> + Send + Sync>) -> AnyView {
        (move || make().into_iter().map(Block::draw).collect::<Vec<_>>()).into_any()
    }
    draw_all(Box::new(make))
}
