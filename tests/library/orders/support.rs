use crate::support::{pairs, scenario};
use lotwise::catalogue::Marks;
use lotwise::catalogue::orders::{Inventory, Order, OrderList};
use lotwise::catalogue::plan::{Basis, Plan, Settings};
use lotwise::desk::workspace::{OFFERED, OFFERED_AS};
use lotwise::desk::{Contents, DO, Desk, Kind, Part, Workspace};
use lotwise::table::{self, Catalogue, is_workbook, read_workbook};
use lotwise::{Problems, Scenario};
use serde_json::json;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// Demand is certain, so a policy can be worked out by hand: at 364 a year, reorder at 10 and order √(2·A·D/h) = 40.
pub fn certain() -> Scenario {
    scenario(&json!({
        "demand": { "per_year": 364, "sd_per_week": 0 },
        "retailer": { "order_cost": 8, "unit_cost": 14.56, "holding_rate": 0.25, "shortage_cost": 100 },
        "lead_time": { "components": [{ "normal_days": 10, "minimum_days": 10, "crash_cost_per_day": 0 }] }
    }))
}

fn catalogue(outcome: table::Outcome) -> Catalogue {
    outcome.catalogue.unwrap_or_else(|problems| panic!("{problems}"))
}

pub fn inventory(sales: &str, options: &[(&str, &str)]) -> Inventory {
    Inventory::new(catalogue(table::read(sales.as_bytes(), &table::Settings::from_pairs(&pairs(options)).unwrap())))
}

pub fn joined(mut inventory: Inventory, stock: &str) -> Result<Inventory, Problems> {
    inventory.join(&catalogue(table::read_stock(stock.as_bytes(), &table::Settings::default())))?;
    Ok(inventory)
}

pub fn planned(inventory: &Inventory, scenario: Scenario, forecast: bool) -> (Settings, Plan) {
    let mut settings = Settings::new(Basis { scenario, marks: Marks::default(), uses_suggested: false });
    settings.forecast = forecast;
    let plan = inventory.catalogue.plan_with(&settings, &mut |_| {});
    (settings, plan)
}

pub fn listed(inventory: &Inventory) -> OrderList {
    let (settings, plan) = planned(inventory, certain(), false);
    inventory.orders(&settings, &plan)
}

pub fn each<T>(list: &OrderList, part: fn(&Order) -> T) -> Vec<T> {
    list.orders.iter().map(part).collect()
}

/// A row of weekly sales for each item.
pub fn weekly(items: &[(&str, &[u32])]) -> String {
    let weeks = (0..items[0].1.len()).map(|week| format!(",{}-W{:02}", 2023 + week / 52, week % 52 + 1));
    let row =
        |(code, sales): &(&str, &[u32])| sales.iter().fold(format!("\n{code}"), |row, sold| format!("{row},{sold}"));
    ["Item".to_owned()].into_iter().chain(weeks).chain(items.iter().map(row)).collect()
}

/// Uses the desk as the page does.
pub struct Visit {
    pub workspace: Workspace,
    pub desk: Desk,
    pub files: Rc<RefCell<HashMap<String, Vec<u8>>>>,
}

impl Visit {
    pub fn new() -> Self {
        let files: Rc<RefCell<HashMap<String, Vec<u8>>>> = Rc::default();
        let held = files.clone();
        let fetch = move |file: &str, sheet: &str| {
            let bytes = held.borrow().get(file).cloned().ok_or_else(|| Problems::one("file", "It is gone."))?;
            if !is_workbook(&bytes) {
                return Ok(Contents::new(bytes, Vec::new(), String::new()));
            }
            let book = read_workbook(&bytes, Some(sheet).filter(|sheet| !sheet.is_empty()))?;
            Ok(Contents::new(book.text.into_bytes(), book.sheets, book.sheet))
        };
        Self { workspace: Workspace::default(), desk: Desk::new(Box::new(fetch)), files }
    }

    pub fn with(files: &[(&str, &str)]) -> Self {
        let mut visit = Self::new();
        assert_eq!(visit.drop(files), "");
        visit
    }

    /// Gives what was refused.
    pub fn drop(&mut self, files: &[(&str, &str)]) -> String {
        self.offer("", &files.iter().map(|(name, text)| (*name, text.as_bytes())).collect::<Vec<_>>())
    }

    pub fn offer(&mut self, slot: &str, files: &[(&str, &[u8])]) -> String {
        let mut request = self.workspace.clone();
        request.set(OFFERED_AS, slot);
        for (name, bytes) in files {
            let identity = format!("file-{:03}", self.files.borrow().len());
            request.set(&format!("{OFFERED}{identity}"), name);
            self.files.borrow_mut().insert(identity, bytes.to_vec());
        }
        let placed = self.desk.place(&request);
        self.apply(&placed);
        placed.text
    }

    fn apply(&mut self, part: &Part) {
        part.sets.iter().filter(|(key, _)| key != DO).for_each(|(key, text)| self.workspace.set(key, text));
    }

    /// By way of the wire, both ways.
    pub fn screen(&mut self) -> Part {
        Part::read(&self.desk.show(&Workspace::read(&self.workspace.write()).unwrap(), &mut |_| {}).write()).unwrap()
    }

    pub fn find(&mut self, is_wanted: &dyn Fn(&Part) -> bool) -> Option<Part> {
        all(&self.screen()).into_iter().find(|part| is_wanted(part)).cloned()
    }

    pub fn control(&mut self, name: &str) -> Option<Part> {
        self.find(&|part| part.name == name)
    }

    #[track_caller]
    pub fn click(&mut self, label: &str) {
        let button = self.find(&|part| part.kind == Kind::Button && words(part).starts_with(label));
        let button = button.unwrap_or_else(|| panic!("no button “{label}” in: {}", self.text()));
        self.apply(&button);
    }

    #[track_caller]
    pub fn fill(&mut self, name: &str, text: &str) {
        let control = self.control(name).unwrap_or_else(|| panic!("no control “{name}” in: {}", self.text()));
        self.apply(&control);
        self.workspace.set(&control.key, if control.kind == Kind::Tick { &control.value } else { text });
    }

    pub fn text(&mut self) -> String {
        self.screen().parts[..3].iter().map(words).collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) {
        let shown = self.text();
        assert!(shown.contains(text), "“{text}” is not in: {shown}");
    }

    /// Those of the list's rows.
    pub fn codes(&mut self) -> Vec<String> {
        all(&self.screen()).into_iter().filter(|part| part.class == "link").map(|part| part.text.clone()).collect()
    }

    pub fn csv(&mut self) -> String {
        self.desk.export(&self.workspace, &mut |_| {}).unwrap().to_csv()
    }
}

pub fn all(part: &Part) -> Vec<&Part> {
    [part].into_iter().chain(part.parts.iter().flat_map(all)).collect()
}

/// Without a menu's choices.
pub fn words(part: &Part) -> String {
    let inner = part.parts.iter().filter(|_| part.kind != Kind::Select).map(words);
    [part.text.clone()].into_iter().chain(inner).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" ")
}
