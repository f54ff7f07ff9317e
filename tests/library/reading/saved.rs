//! Files as spreadsheets save them: the made-up ones in `tests/tables/saved`, and others of their kinds.

use super::{items, outcome, own, per_year, totals};
use crate::support::{assert_near, fixture, shop};
use lotwise::catalogue::Marks;
use lotwise::catalogue::plan::{Basis, Line};
use lotwise::table::{read_stock_workbook, read_workbook};
use rust_xlsxwriter::{Format, Formula, Workbook};

fn saved(name: &str) -> Vec<u8> {
    fixture(&format!("tables/saved/{name}"))
}

fn column(name: &str, role: &str) -> Vec<f64> {
    let catalogue = items(saved(name), &[]);
    (0..catalogue.items.len()).map(|item| own(&catalogue, item, role).unwrap()).collect()
}

fn plan(name: &str) -> Vec<Line> {
    items(saved(name), &[])
        .plan(&Basis { scenario: shop(), marks: Marks::default(), uses_suggested: false }, &mut |_| {})
}

#[test]
fn percentages_are_read_as_they_show() {
    assert_eq!(column("service-percent.xlsx", "limits.cycle_service"), [0.95, 0.99, 1.0]);
    let refused = &plan("service-percent.xlsx")[2];
    assert!(refused.solution.is_none() && refused.note.contains("limits.cycle_service"), "{refused:?}");
    assert_near(plan("holding-percent.xlsx")[0].solution.as_ref().unwrap().policy.order_quantity, 147.2, 0.05);
    assert_eq!(column("duration.ods", "limits.cycle_service"), [0.95, 1.0]);
}

#[test]
fn formats_do_not_change_what_a_cell_is() {
    assert_eq!(column("euro-format.xlsx", "retailer.unit_cost"), [12.5, 20.0]);
    assert_eq!(column("duration.ods", "lead_time"), [3.0, 3.0]);
    let codes: Vec<String> = items(saved("padded-codes.xlsx"), &[]).items.into_iter().map(|item| item.code).collect();
    assert_eq!([&codes[0], &codes[2], &codes[4]], ["00123", "4006381333931", "1234567890123456"]);

    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for (column, (value, code)) in
        (0..).zip([(1234.0, "000-0000"), (7.0, "\"P\"000"), (0.5, "h:mm"), (1.5, "[h]:mm"), (0.125, "0%")])
    {
        sheet.write_with_format(0, column, value, &Format::new().set_num_format(code)).unwrap();
    }
    let text = read_workbook(&book.save_to_buffer().unwrap(), None).unwrap().text;
    assert_eq!(text, "sep=\tsheet=Sheet1\n000-1234\tP007\t12:00\t1.5 days\t12.5%");
}

#[test]
fn a_merged_cell_shows_in_each_of_its_rows() {
    let catalogue = items(saved("merged-dates.xlsx"), &[]);
    assert_eq!(["A", "B", "C"].map(|name| per_year(&catalogue, name)), [1820.0; 3]);
    assert_eq!(column("merged-lead-time.xlsx", "lead_time"), [60.0; 3]);
}

#[test]
fn a_formula_that_was_never_calculated_is_refused_only_if_it_is_needed() {
    for name in ["formulas-stored-as-zero.xlsx", "formulas-not-stored.xlsx"] {
        let problems = outcome(saved(name), &[]).catalogue.unwrap_err().to_string();
        assert!(problems.contains("line 2") && problems.contains("Open the workbook in a spreadsheet"), "{problems}");
    }
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Item", "Jan-24", "Feb-24", "Total"]).unwrap().write(1, 0, "A").unwrap();
    sheet.write_row(1, 1, [3, 4]).unwrap().write(1, 3, Formula::new("B2+C2")).unwrap();
    assert_eq!(totals(&items(book.save_to_buffer().unwrap(), &[])), "2 months: A=7");
    book.worksheet_from_index(0).unwrap().write(2, 1, Formula::new("SUM(B2:B2)")).unwrap();
    assert_eq!(totals(&items(book.save_to_buffer().unwrap(), &[])), "2 months: A=7");
}

#[test]
fn hidden_cells_count_and_are_mentioned() {
    let outcome = outcome(saved("hidden-cells.xlsx"), &[]);
    assert!(outcome.notices[0].contains("1 hidden row and 1 hidden column"), "{:?}", outcome.notices);
    assert_eq!(totals(&outcome.catalogue.unwrap()), "12 months: A=138 OLD=138 B=138");
}

#[test]
fn a_year_has_the_weeks_that_the_file_gives_it() {
    for (name, weeks) in [("52-week-year.csv", 62), ("53-week-year.csv", 63)] {
        let catalogue = items(saved(name), &[]);
        let estimate = catalogue.estimate(&catalogue.items[0], &Marks::default()).unwrap();
        assert_eq!((estimate.periods, estimate.sd_per_week), (weeks, Some(0.0)), "{name}");
    }
}

#[test]
fn letters_and_pounds_survive() {
    assert_eq!(column("pounds-1252.csv", "retailer.unit_cost")[0], 76.42);
    let outcome = outcome(saved("accent.xlsx"), &[("encoding", "windows-1252")]);
    assert!(outcome.notices[0].contains("no code page"));
    assert_eq!(outcome.catalogue.unwrap().items[0].code, "Café");
}

#[test]
fn a_web_page_called_xls_is_read() {
    assert_eq!(totals(&items(saved("web-page.xls"), &[])), "1 months: A=5");
    let page = "<html><table><tr><td>Logo</td></tr></table><TABLE><tr><th colspan=\"2\">Sales</th></tr>\
                <tr><th>Item<th>Jan-24<th>Feb-24<tr><td><b>Nuts &amp; bolts</b></td><td>&nbsp;5</td><td>6</td></tr></TABLE>";
    assert_eq!(totals(&items(page, &[])), "2 months: Nuts & bolts=11");
}

#[test]
fn the_sheet_with_the_sales_or_the_stock_is_found() {
    let mut book = Workbook::new();
    for (name, headings) in [
        ("Prices", ["Item", "Price", "Weight", "Tax"]),
        ("Sold", ["Item", "Jan", "Feb", "Mar"]),
        ("Count", ["Item", "On hand", "Min", "Max"]),
    ] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.write_row(0, 0, headings).unwrap().write(1, 0, "A").unwrap().write_row(1, 1, [1, 2, 3]).unwrap();
    }
    let bytes = book.save_to_buffer().unwrap();
    assert_eq!(read_workbook(&bytes, None).unwrap().sheet, "Sold");
    assert_eq!(read_stock_workbook(&bytes, None).unwrap().sheet, "Count");
}

#[test]
fn a_picture_or_a_pdf_is_refused_as_such() {
    for (start, kind) in [
        (&b"\x89PNG\r\n\x1a\n"[..], "a picture"),
        (b"\xFF\xD8\xFF\xE0", "a picture"),
        (b"RIFF1234WEBP", "a picture"),
        (b"%PDF-1.7", "a PDF"),
    ] {
        assert!(outcome(start, &[]).catalogue.unwrap_err().to_string().contains(kind));
    }
    assert_eq!(totals(&items("BMW,Jan,Feb\nA,1,2\n", &[])), "2 months: A=3");
}

#[test]
fn a_record_whose_text_runs_over_several_rows_counts_once() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Item", "Note", "Jan", "Feb", "Mar", "Apr"]).unwrap();
    sheet.write_column(1, 1, ["first line", "second line", "third line"]).unwrap();
    for (column, text) in [(0, "A"), (2, "1"), (3, "2"), (4, "3"), (5, "4")] {
        sheet.merge_range(1, column, 3, column, text, &Format::new()).unwrap();
    }
    sheet.write_row(4, 0, ["B", "one line", "1", "1", "1", "1"]).unwrap();
    assert_eq!(totals(&items(book.save_to_buffer().unwrap(), &[])), "4 months: A=10 B=4");
}
