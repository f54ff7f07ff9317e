//! Telling the sales from the stock among files that are offered, before anything that is open is replaced.

use super::cabinet::Cabinet;
use super::part::Part;
use super::sample::SAMPLE;
use super::source::{SALES, STOCK, headings};
use super::workspace::{OFFERED, OFFERED_AS, Workspace};
use crate::catalogue::orders::Inventory;
use crate::model::Problems;
use crate::model::digits::excerpt;
use crate::table::{self, Catalogue, LARGEST_TABLE, Settings, names_stock};

/// This many bytes show what kind of table a file holds.
const GLANCE: usize = 300_000;
const MOST_SHEETS: usize = 6;
const MOST_FILES: usize = 6;

/// From the least like sales to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Stock,
    Unclear,
    Demand,
    /// It seems to be a history, once a question is answered.
    Asking,
    History,
}

struct Candidate {
    file: String,
    name: String,
    sheet: String,
    headings: String,
    likeness: Likeness,
    /// Its first rows, read as sales and as stock.
    sold: Option<Catalogue>,
    listed: Option<Catalogue>,
}

/// What to set in the workspace, with any refusals as the text.
pub(super) fn place(workspace: &Workspace, cabinet: &mut Cabinet) -> Part {
    let (mut found, mut refusals) = (Vec::new(), Vec::new());
    let wanted = workspace.get(OFFERED_AS);
    for (file, name) in workspace.under(OFFERED).take(MOST_FILES) {
        match survey(workspace, cabinet, file, name) {
            Ok(sheets) => found.push(sheets),
            Err(problems) => refusals.push(format!("“{}” was not opened. {}", excerpt(name), problems.0[0].message)),
        }
    }
    // The first among equals wins, which in a workbook is the sheet that the reader would choose.
    let all = || found.iter().flatten().rev();
    let sales = all().max_by_key(|it| it.likeness).filter(|it| match wanted {
        "" => it.likeness > Likeness::Stock,
        slot => slot == SALES,
    });
    let could_be_stock = |it: &&Candidate| match sales {
        Some(sales) if sales.file == it.file => it.sheet != sales.sheet && is_stock_of(it, sales),
        _ => wanted == STOCK || it.likeness < Likeness::Asking || names_stock(&it.name),
    };
    let stock = all().rev().filter(could_be_stock).min_by_key(|it| it.likeness);

    let mut changes = Part::default();
    let [old_sales, old_stock] = workspace.files();
    if sales.is_some() && (old_stock == old_sales || old_stock == SAMPLE[1].0) {
        changes = changes.setting("stock.*", "");
    }
    for (slot, chosen) in [(SALES, sales), (STOCK, stock)] {
        let Some(chosen) = chosen else { continue };
        changes.sets.extend(workspace.opening(slot, &chosen.file, &chosen.name));
        changes = changes.setting(&format!("{slot}.sheet"), &chosen.sheet);
        if wanted == slot && !chosen.headings.is_empty() {
            changes = changes.setting(&format!("known.{}", chosen.headings), slot);
        }
    }
    let is_used = |file: &str| [sales, stock].into_iter().flatten().any(|it| it.file == file);
    refusals.extend(found.iter().map(|sheets| &sheets[0]).filter(|it| !is_used(&it.file)).map(|unused| {
        format!("“{}” was not opened. Lotwise takes one file of sales and one of stock.", excerpt(&unused.name))
    }));
    Part { text: refusals.join("\n"), ..changes }
}

/// Another sheet of the sales' workbook is taken only if it plainly belongs to them.
fn is_stock_of(sheet: &Candidate, sales: &Candidate) -> bool {
    let is_a_part = are_several(&sales.sheet) && sheet.likeness == Likeness::Demand;
    let Some(stock) = sheet.listed.as_ref().filter(|_| !is_a_part) else { return false };
    let has_more = |item: &table::Item| item.stock.on_hand.is_some() || item.own.iter().any(Option::is_some);
    stock.items.iter().any(has_more) && sales.sold.clone().is_none_or(|sold| Inventory::new(sold).join(stock).is_ok())
}

/// A file, or each of a workbook's first sheets, led by those that are read as one, then those that were open before,
/// then the likeliest.
fn survey(workspace: &Workspace, cabinet: &mut Cabinet, file: &str, name: &str) -> Result<Vec<Candidate>, Problems> {
    let first = cabinet.get(file, "")?;
    table::refuse_other_kinds(&first.bytes)?;
    let before = [SALES, STOCK].map(|slot| workspace.of(slot, "sheet"));
    let mut sheets: Vec<&String> = first.sheets.iter().collect();
    sheets.sort_by_key(|sheet| (!are_several(sheet), !before.contains(&sheet.as_str()), **sheet != first.sheet));
    if sheets.len() < 2 {
        return Ok(vec![judge(workspace, &first.bytes, [file, name, &first.sheet])?]);
    }
    let judged: Vec<Result<Candidate, Problems>> = (sheets.iter().take(MOST_SHEETS))
        .map(|sheet| judge(workspace, &cabinet.get(file, sheet)?.bytes, [file, name, sheet]))
        .collect();
    if judged.iter().all(Result::is_err) {
        return judged.into_iter().collect();
    }
    let mut candidates: Vec<Candidate> = judged.into_iter().flatten().collect();
    // A part or a summary of the reader's own choice does not win just by needing no question.
    let has_history = candidates.iter().any(|it| it.likeness == Likeness::History);
    let is_passed_over =
        |it: &&mut Candidate| has_history && it.sheet == first.sheet && it.likeness == Likeness::Asking;
    candidates.iter_mut().filter(is_passed_over).for_each(|it| it.likeness = Likeness::History);
    Ok(candidates)
}

fn judge(workspace: &Workspace, bytes: &[u8], [file, name, sheet]: [&str; 3]) -> Result<Candidate, Problems> {
    let (glance, settings) = (glance(bytes), Settings::default().for_file(name));
    let as_sales = table::read(glance, &settings);
    let is_no_table = glance.len() == bytes.len() && as_sales.preview.columns.is_empty();
    if let Some(problems) = as_sales.catalogue.as_ref().err().filter(|it| is_no_table && it.about("file").is_some()) {
        return Err(problems.clone());
    }
    let headings = headings(bytes);
    let title = if sheet.is_empty() { name } else { sheet };
    let has_sales = !workspace.files()[0].is_empty();
    let likeness = match (workspace.get(&format!("known.{headings}")), &as_sales.catalogue) {
        (STOCK, _) => Likeness::Stock,
        (SALES, _) => Likeness::History,
        (_, Ok(Catalogue { timeline: Some(timeline), .. })) if timeline.names.len() > 1 => Likeness::History,
        (_, Ok(_)) if !as_sales.has_demand => Likeness::Stock,
        (_, Ok(_)) if has_sales && names_stock(title) => Likeness::Stock,
        (_, Ok(_)) => Likeness::Demand,
        _ if as_sales.has_demand && as_sales.question.is_some() && !names_stock(title) => Likeness::Asking,
        _ if names_stock(title) || (has_sales && as_sales.question.is_some()) => Likeness::Stock,
        _ => Likeness::Unclear,
    };
    let listed = (likeness < Likeness::Asking).then(|| table::read_stock(glance, &settings).catalogue.ok()).flatten();
    let [file, name, sheet] = [file, name, sheet].map(str::to_owned);
    Ok(Candidate { file, name, sheet, headings, likeness, sold: as_sales.catalogue.ok(), listed })
}

/// Like `Jan:Dec`: sheets that are read as one history.
fn are_several(sheet: &str) -> bool {
    sheet.contains(':')
}

/// The first lines. A file past the limit is left whole, for the reader to refuse.
fn glance(bytes: &[u8]) -> &[u8] {
    if bytes.len() <= GLANCE || bytes.len() > LARGEST_TABLE {
        return bytes;
    }
    let end = bytes[..GLANCE].iter().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(GLANCE, |end| end + 1);
    // In UTF-16, a line's end may have a second byte.
    &bytes[..end + usize::from(bytes[end] == 0 && end % 2 == 1)]
}
