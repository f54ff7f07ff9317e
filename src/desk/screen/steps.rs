//! The whole screen. The first two steps fold into a line once the user has finished with them.

use super::scene::Scene;
use super::{corrections, files, item, list, settings};
use crate::desk::part::{DO, Part};
use crate::desk::source::Opened;
use crate::desk::worked::Worked;
use crate::desk::workspace::Workspace;
use crate::model::Problems;

const CONFIRMED: &str = "confirmed";

pub(in crate::desk) fn show(workspace: &Workspace, opened: &Opened, worked: Option<&Result<Worked, Problems>>) -> Part {
    let inventory = opened.inventory.as_ref();
    let scene = inventory.zip(worked.and_then(|worked| worked.as_ref().ok()));
    let scene = scene.map(|(inventory, worked)| Scene { workspace, inventory, worked });
    let problems = worked.and_then(|worked| worked.as_ref().err()).cloned().unwrap_or_default();
    let sources = || opened.sales.iter().chain(&opened.stock);
    let identity: String = sources().map(|it| if it.headings.is_empty() { "-" } else { &it.headings }).collect();

    let steps = match scene.filter(|_| workspace.get(CONFIRMED) == identity) {
        Some(scene) => {
            let words = format!("{} {}", files::brief(workspace, opened), settings::brief(scene));
            let change = Part::button("Change", CONFIRMED, "").setting(DO, "top");
            let buttons = vec![files::chooser("Open new files", ""), change, Part::slot("keep")];
            Part::group("steps-done", vec![Part::paragraph("aside", &words), Part::group("controls", buttons)])
        }
        None => {
            let finish = Part::button("Show the list", CONFIRMED, &identity).setting(DO, "top");
            let finish = scene.map(|_| finish.classed("primary"));
            let second = settings::step(workspace, inventory, &problems, finish);
            let details = Part::group("readings", sources().map(|it| corrections::fold_for(workspace, it)).collect());
            Part::group("steps", vec![files::step(workspace, opened), second, details])
        }
    };
    let [list, item, sheet] = match scene {
        Some(scene) => {
            let (list, sheet) = list::step(scene, files::mostly_left_out(opened));
            [list, item::show(scene).unwrap_or_default(), Part::words("", &sheet.write())]
        }
        None => Default::default(),
    };
    Part::group("", vec![steps, list, item, sheet])
}
