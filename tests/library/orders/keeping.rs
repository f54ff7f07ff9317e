//! The workspace as it is kept on a device. `LOTWISE_FUZZ=100` runs a hundred times as many rounds.

use super::support::{Visit, all};
use crate::fuzz::rounds;
use crate::random::Random;
use crate::support::fixture;
use lotwise::desk::{Kind, Workspace};

const TEXTS: [&str; 20] = [
    "",
    "0",
    "1",
    "-1",
    "1e308",
    "1e-300",
    "99999999999999999999",
    "100%",
    "1,5",
    "NaN",
    "*",
    ".*",
    "&v=2",
    "%",
    "é１\u{0}",
    "3:4:",
    "item",
    "A-100",
    "{}",
    "=1+1",
];

fn stored() -> String {
    String::from_utf8(fixture("stored/workspace-v1/workspace.txt")).unwrap().trim_end().to_owned()
}

fn visit(workspace: Workspace) -> Visit {
    let visit = Visit { workspace, ..Visit::new() };
    for file in ["1741000000000-1000", "1741000000000-1001"] {
        visit.files.borrow_mut().insert(file.to_owned(), fixture(&format!("stored/workspace-v1/{file}.csv")));
    }
    visit
}

#[test]
fn version_1_opens_whole() {
    let workspace = Workspace::read(&stored()).unwrap();
    assert_eq!(workspace.lasting().write(), stored());
    let mut visit = visit(workspace);
    // Its dates need the stored answer, and its steps were finished.
    visit.expect("Sales & returns.csv and Stock.csv: 2 items over 12 days, from 2025-03-01 to 2025-03-12.");
    visit.expect("Planned for delivery in 10 days, orders every 3 days, 98% service.");
    visit.expect("Order 1 item today from 1 supplier, worth €120.00.");
    assert_eq!(visit.csv(), "supplier,item,order_now,unit_cost,value\nAsh,A-100,48,2.5,120\n");
}

#[test]
fn a_newer_or_cut_short_workspace_is_refused() {
    let refusal = |text: &str| Workspace::read(text).unwrap_err().to_string();
    assert!(refusal(&stored().replace("v=1", "v=2")).contains("newer Lotwise"));
    assert!((0..stored().len()).all(|end| refusal(&stored()[..end]).contains("damaged")));
}

#[test]
fn any_text_survives_being_kept() {
    let mut random = Random::new(1);
    for _ in 0..rounds(500) {
        let mut workspace = Workspace::default();
        for _ in 0..random.below(6) {
            workspace.set(&format!("item.order.{}", random.pick(&TEXTS)), random.pick(&TEXTS));
        }
        assert_eq!(Workspace::read(&workspace.write()), Ok(workspace));
    }
}

fn check(visit: &mut Visit) {
    // A currency sign is shown as it is typed, and may spell anything.
    visit.workspace.set("currency", "");
    let screen = visit.screen();
    for part in all(&screen).into_iter().filter(|part| part.kind == Kind::Cell || part.class == "headline") {
        assert!(!part.text.contains("NaN") && !part.text.ends_with("inf"), "{part:?}\n{}", visit.workspace.write());
    }
    drop(visit.desk.export(&visit.workspace, &mut |_| {}));
}

#[test]
fn a_damaged_workspace_is_refused_or_shown() {
    let (mut random, stored, mut visit, mut opened) = (Random::new(2), stored(), visit(Workspace::default()), 0);
    for _ in 0..rounds(400) {
        let mut text = stored.clone();
        for _ in 0..=random.below(2) {
            let start = text.floor_char_boundary(random.below(text.len()));
            let end = text.floor_char_boundary(start + random.pick(&[0, 1, 2, 12]));
            text.replace_range(start..end, random.pick(&TEXTS));
        }
        if let Ok(workspace) = Workspace::read(&text) {
            (visit.workspace, opened) = (workspace, opened + 1);
            check(&mut visit);
        }
    }
    assert!((rounds(50)..rounds(390)).contains(&opened), "{opened}");
}

#[test]
fn any_use_of_the_controls_gives_a_screen() {
    let mut random = Random::new(3);
    for _ in 0..rounds(15) {
        let mut visit = visit(Workspace::read(&stored()).unwrap());
        for _ in 0..25 {
            let screen = visit.screen();
            let mut controls = all(&screen);
            controls.retain(|part| matches!(part.kind, Kind::Button | Kind::Entry | Kind::Tick | Kind::Select));
            let control = controls[random.below(controls.len())];
            control.sets.iter().for_each(|(key, text)| visit.workspace.set(key, text));
            match control.kind {
                Kind::Entry => visit.workspace.set(&control.key, random.pick(&TEXTS)),
                Kind::Tick => visit.workspace.set(&control.key, &control.value),
                Kind::Select => {
                    visit.workspace.set(&control.key, &control.parts[random.below(control.parts.len())].value)
                }
                _ => {}
            }
            check(&mut visit);
        }
    }
}
