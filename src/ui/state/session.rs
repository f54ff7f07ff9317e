//! Keeps the address, the Back button and the saved work in step with the draft.
//!
//! Each history entry holds a visit's number and its link. Visit 0 is the user's own work, the only one that is saved.
//! Someone's link starts another visit, so opening it never overwrites anything.

use super::app::App;
use super::view::View;
use crate::Problems;
use crate::format::draft::Draft;
use crate::format::link::{read_link, start, write_link};
use crate::ui::host;
use crate::ui::parts::reactive::effect;
use leptos::prelude::*;

const OWN: u32 = 0;

#[derive(Clone, Copy)]
pub struct Session {
    app: App,
    visit: RwSignal<u32>,
    /// The visit and view of the current history entry.
    entry: StoredValue<(u32, View)>,
    /// What Reset returns to: the paper's example, or the start of an embedded copy or a single file.
    pub beginning: StoredValue<Draft>,
}

impl Session {
    pub fn open(app: App) -> Self {
        let session = Self {
            app,
            visit: RwSignal::new(OWN),
            entry: StoredValue::new((OWN, View::Policy)),
            beginning: StoredValue::new(read_link(&host::read_address("start")).unwrap_or_else(|_| start())),
        };
        let fragment = host::read_address("hash");
        app.draft.set(session.own_work());
        if let Some(draft) = read_link(&fragment).ok().filter(|_| session.is_embedded()) {
            session.beginning.set_value(draft);
        }
        match current_entry() {
            Some((visit, draft)) => session.show(visit, draft),
            None => session.follow(&fragment),
        }
        let mut is_first = true;
        effect(move || session.record(std::mem::take(&mut is_first)));
        session
    }

    fn is_embedded(self) -> bool {
        self.app.embedding.read_value().is_embedded
    }

    fn saved(self) -> Option<Draft> {
        let link = (!self.is_embedded()).then(host::read_stored)??;
        read_link(&link)
            .map_err(|problems| {
                self.app.complain(format!("Your saved work could not be opened. {}", first_message(&problems)))
            })
            .ok()
    }

    fn own_work(self) -> Draft {
        self.saved().unwrap_or_else(|| self.beginning.get_value())
    }

    fn show(self, visit: u32, draft: Draft) {
        self.visit.set(visit);
        self.app.draft.set(draft);
        self.entry.set_value((visit, self.app.view.get_untracked()));
    }

    /// Opens a link that was just arrived at.
    fn follow(self, fragment: &str) {
        let draft = match read_link(fragment) {
            Ok(draft) => draft,
            Err(_) if fragment.is_empty() => {
                return self.show(self.visit.get_untracked(), self.app.draft.get_untracked());
            }
            Err(problems) => {
                self.show(self.visit.get_untracked(), self.app.draft.get_untracked());
                return self.app.complain(format!("{} Nothing was changed.", first_message(&problems)));
            }
        };
        let work = |draft: &Draft| draft.only(|key| key != "view");
        let is_harmless = self
            .saved()
            .is_none_or(|saved| [&draft, &self.beginning.get_value()].iter().any(|other| work(other) == work(&saved)));
        self.app.forget_undos();
        self.show(if is_harmless { OWN } else { (js_sys::Math::random() * 1e9) as u32 + 1 }, draft);
    }

    /// Within one visit, Back and Forward change only the view, so that no edit is lost.
    pub fn navigate(self) {
        match current_entry() {
            None => self.follow(&host::read_address("hash")),
            Some((visit, entered)) => {
                let mut draft = if visit == self.visit.get_untracked() {
                    self.app.draft.get_untracked()
                } else {
                    self.app.forget_undos();
                    self.saved().filter(|_| visit == OWN).unwrap_or_else(|| entered.clone())
                };
                draft.set("view", entered.get("view"));
                self.show(visit, draft);
            }
        }
    }

    /// Merely opening the page saves only a link, so that it cannot overwrite work that could not be read.
    fn record(self, is_opening: bool) {
        let (link, now) = (write_link(&self.app.draft.read()), (self.visit.get(), self.app.view.get()));
        let is_new_entry = self.entry.get_value() != now && !self.is_embedded();
        self.entry.set_value(now);
        // An embedded copy's address stays as its author wrote it, and it leaves the course site's Back button alone.
        host::set_address((!self.is_embedded()).then_some(&link), &format!("{} {link}", now.0), is_new_entry);
        if now.0 == OWN && !self.is_embedded() && !(is_opening && link == write_link(&self.beginning.read_value())) {
            host::store(&link);
        }
    }

    pub fn is_visiting(self) -> bool {
        self.visit.get() != OWN
    }

    pub fn return_to_own_work(self) {
        self.app.forget_undos();
        self.visit.set(OWN);
        self.app.draft.set(self.own_work());
    }

    pub fn keep_as_own_work(self) {
        let visited = self.app.draft.get_untracked();
        self.return_to_own_work();
        self.app.change("This is now your saved work.", &|draft| draft.clone_from(&visited));
    }
}

/// None if the entry was not made by this page.
fn current_entry() -> Option<(u32, Draft)> {
    let entry = host::read_entry()?;
    let (visit, link) = entry.split_once(' ')?;
    Some((visit.parse().ok()?, read_link(link).ok()?))
}

fn first_message(problems: &Problems) -> &str {
    problems.0.first().map_or("", |problem| &problem.message)
}
