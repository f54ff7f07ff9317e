//! What the user has told the view, what the desk has answered, and what passes between them.

use crate::desk::workspace::{OFFERED, OFFERED_AS, SCENARIO, TODAY};
use crate::desk::{DO, Part, Workspace};
use crate::ui::host;
use crate::ui::host::job::Job;
use crate::ui::parts::screen::{Handout, text_handout};
use crate::ui::state::{App, View};
use crate::{read_scenario, write_scenario};
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// The places of the screen's parts.
pub const STEPS: usize = 0;
pub const LIST: usize = 1;
pub const ITEM: usize = 2;
pub const PAPER: usize = 3;

#[derive(Clone, PartialEq)]
pub enum Keeping {
    /// The device has not been looked at.
    Unknown,
    Off,
    On,
    Failed,
    /// Why what is kept cannot be opened.
    Unreadable(String),
}

/// It outlives the view, so the files are still there after a look at another.
#[derive(Clone, Copy)]
pub struct DataState {
    pub(super) workspace: RwSignal<Workspace>,
    pub(super) screen: RwSignal<Arc<Part>>,
    /// Files that are waiting to be told apart, as the desk wants them named.
    pub(super) offered: RwSignal<Vec<(String, String)>>,
    /// Why a file was not opened.
    pub(super) refusal: RwSignal<String>,
    pub(super) pasted: RwSignal<String>,
    pub(super) keeping: RwSignal<Keeping>,
    pub(super) job: Job,
    /// In a worker of its own, so that the list answers meanwhile.
    pub(super) backtest: Job,
    pub(super) verdict: RwSignal<Arc<Part>>,
    /// The request that the verdict is for.
    tested: RwSignal<String>,
}

fn read(answer: &JsValue) -> Part {
    answer.as_string().and_then(|wire| Part::read(&wire)).unwrap_or_default()
}

impl DataState {
    pub fn new() -> Self {
        Self {
            workspace: RwSignal::default(),
            screen: RwSignal::default(),
            offered: RwSignal::default(),
            refusal: RwSignal::default(),
            pasted: RwSignal::default(),
            keeping: RwSignal::new(Keeping::Unknown),
            job: Job::new("data"),
            backtest: Job::new("backtest"),
            verdict: RwSignal::default(),
            tested: RwSignal::default(),
        }
    }

    /// Offers a file. Those that are offered together are sorted into sales and stock together.
    pub fn open(self, name: &str, content: &JsValue) {
        self.offered.write().push((format!("{OFFERED}{}", host::hold_table(content)), name.to_owned()));
    }

    pub(super) fn set(self, sets: &[(String, String)]) {
        let mut workspace = self.workspace.write();
        workspace.set(TODAY, &host::today());
        sets.iter().filter(|(key, _)| key != DO).for_each(|(key, text)| workspace.set(key, text));
    }

    pub(super) fn set_one(self, key: &str, text: &str) {
        self.set(&[(key.to_owned(), text.to_owned())]);
    }

    /// Opens a file whose kind is not in doubt.
    pub(super) fn open_as(self, slot: &str, file: &str, name: &str) {
        self.set(&[]);
        let sets = self.workspace.read_untracked().opening(slot, file, name);
        self.set(&sets);
        self.tidy();
    }

    pub(super) fn tidy(self) {
        let workspace = self.workspace.read_untracked();
        let [sales, stock] = workspace.files();
        host::hold_only(sales, stock);
        self.refusal.set(String::new());
    }

    /// What is open stays so until the desk has seen that the offered files are tables.
    pub(super) fn place(self) {
        let mut request = self.workspace.get_untracked();
        request.set(TODAY, &host::today());
        std::mem::take(&mut *self.offered.write_untracked()).iter().for_each(|(key, name)| request.set(key, name));
        let placed = move |answer: JsValue| {
            let Part { sets, text, .. } = read(&answer);
            if sets.iter().any(|(key, _)| key == "sales.file") {
                self.pasted.set(String::new());
            }
            self.set(&sets);
            self.tidy();
            self.refusal.set(text);
        };
        self.job.stop();
        self.job.send("place", &request.write(), Box::new(placed));
    }

    pub(super) fn offer_as(self, slot: &str) {
        self.offered.write().push((OFFERED_AS.to_owned(), slot.to_owned()));
    }

    pub(super) fn refresh(self) {
        let workspace = self.workspace.read_untracked();
        if workspace.files() == [""; 2] {
            return self.screen.set(Arc::default());
        }
        let basis = workspace.basis().write();
        let shown = move |answer: JsValue| {
            let screen = read(&answer);
            let has_list = screen.parts.get(LIST).is_some_and(|list| !list.parts.is_empty());
            self.screen.set(Arc::new(screen));
            if has_list && *self.tested.read_untracked() != basis {
                self.tested.set(basis.clone());
                self.test();
            }
        };
        self.job.send("show", &workspace.write(), Box::new(shown));
    }

    pub(super) fn test(self) {
        self.backtest.stop();
        let tested = move |answer: JsValue| self.verdict.set(Arc::new(read(&answer)));
        self.backtest.send("backtest", &self.tested.read_untracked(), Box::new(tested));
    }

    /// Does what a control says: its `sets`, and any command among them.
    pub(super) fn act(self, app: App, sets: &[(String, String)]) {
        if sets.iter().any(|(key, _)| key != DO) {
            self.set(sets);
        }
        let screen = self.screen.get_untracked();
        match sets.iter().find(|(key, _)| key == DO).map_or("", |(_, command)| command) {
            ending @ ("csv" | "xlsx") => self.export(app, ending, &screen.parts[LIST].name),
            "print" => {
                app.screen.is_printing.set(true);
                // The whole list is drawn meanwhile.
                host::after("print", 50, move || {
                    let _ = window().print();
                    app.screen.is_printing.set(false);
                });
            }
            "top" => {
                host::focus_on("#results");
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
            "borrow" => {
                let scenario = app.solved.get_untracked().map(|case| write_scenario(&case.scenario));
                self.set_one(SCENARIO, &scenario.unwrap_or_default());
            }
            "study" => {
                let item = &screen.parts[ITEM];
                if let Ok(scenario) = read_scenario(item.value.as_bytes()) {
                    app.load(&format!("Opened “{}”.", item.text), &scenario);
                    self.set_one(crate::desk::workspace::ITEM, "");
                    app.open(View::Policy);
                }
            }
            "keep" => self.keep(true),
            "forget" => host::forget_workspace(Closure::once_into_js(move |is_gone: bool| {
                if is_gone {
                    self.keeping.set(Keeping::Off);
                    app.say("Nothing from My data is kept on this device. What is open stays until you leave.");
                } else {
                    app.complain(
                        "This browser would not remove it. Clear this site’s data in its settings.".to_owned(),
                    );
                }
            })),
            "test" => self.test(),
            "skip" => self.backtest.cancel(),
            "dismiss" => self.refusal.set(String::new()),
            _ => {}
        }
    }

    fn export(self, app: App, ending: &str, list: &str) {
        let name = format!("lotwise-{list}.{ending}");
        let save = move |bytes: JsValue| {
            host::download(&name, &bytes);
            let text = || String::from_utf8(js_sys::Uint8Array::new(&bytes).to_vec()).ok();
            app.screen.offer_if_framed(|| text().map_or(Handout::Binary, |text| text_handout(&text)));
        };
        self.job.send(ending, &self.workspace.read_untracked().write(), Box::new(save));
    }

    /// Opens what is kept on this device, if anything is.
    pub(super) fn restore(self) {
        host::restore_workspace(Closure::once_into_js(move |text: Option<String>| {
            let keeping = match text.map(|text| Workspace::read(&text)) {
                None => Keeping::Off,
                Some(Err(problems)) => Keeping::Unreadable(problems.0[0].message.clone()),
                Some(Ok(kept)) => {
                    self.workspace.set(kept.lasting());
                    self.set(&[]);
                    Keeping::On
                }
            };
            self.keeping.set(keeping);
        }));
    }

    /// Unless `is_asked`, it leaves alone a device that another tab has told to forget.
    pub(super) fn keep(self, is_asked: bool) {
        let workspace = self.workspace.read_untracked();
        let [sales, stock] = workspace.files();
        let done = move |is_kept: Option<bool>| {
            self.keeping
                .set(is_kept.map_or(Keeping::Failed, |is_kept| if is_kept { Keeping::On } else { Keeping::Off }));
        };
        host::keep_workspace(&workspace.lasting().write(), sales, stock, is_asked, Closure::once_into_js(done));
    }
}
