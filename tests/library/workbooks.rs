//! Workbooks in and out. Those under `tests/tables` hold `items-in-rows.csv` with real dates, after a sheet of notes.

use crate::support::{catalogue, fixture, histories};
use calamine::{Data, Reader, Xlsx};
use lotwise::format::table::sheet::Sheet;
use lotwise::format::table::workbook::read_workbook;
use lotwise::format::table::xlsx::write_xlsx;
use std::io::{Cursor, Write};

fn zipped(name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn each_format_gives_the_same_as_the_csv() {
    let expected = histories(&catalogue(fixture("tables/items-in-rows.csv"), &[]));
    for ending in ["xlsx", "xls", "ods"] {
        let bytes = fixture(&format!("tables/items-in-rows.{ending}"));
        let book = read_workbook(&bytes, None).unwrap();
        assert_eq!((book.sheets.join(" "), book.sheet.as_str()), ("Notes Sales".to_owned(), "Sales"));
        assert_eq!(histories(&catalogue(&book.text, &[])), expected, "{ending}");
        assert!(read_workbook(&bytes, Some("1")).unwrap().text.contains("Made-up"));
        assert!(read_workbook(&bytes, Some("Costs")).unwrap_err().to_string().contains("Notes, Sales"));
        assert!(read_workbook(&bytes[..bytes.len() / 2], None).unwrap_err().to_string().contains("damaged"));
    }
}

#[test]
fn a_far_off_cell_costs_nothing_and_three_decimals_are_not_thousands() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet
        .write_row(0, 0, ["Item", "Jan-24", "Feb-24", "Mar-24"])
        .unwrap()
        .write(1, 0, "12\" pipe")
        .unwrap()
        .write_row(1, 1, [1.234, 2.0, 3.0])
        .unwrap();
    sheet.write(1_048_575, 16_383, "stray").unwrap();
    let catalogue = catalogue(read_workbook(&book.save_to_buffer().unwrap(), None).unwrap().text, &[]);
    assert_eq!(
        (histories(&catalogue).as_str(), catalogue.skipped.rows[0].line),
        ("month 12\" pipe=1.234,2,3", 1_048_576)
    );
}

#[test]
fn a_workbook_that_would_fill_the_memory_is_refused() {
    let bomb = zipped("xl/worksheets/sheet1.xml", &vec![b' '; 60_000_000]);
    assert!(read_workbook(&bomb, None).unwrap_err().to_string().contains("once unpacked"));
    let cell = r#"<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="1000"/>"#;
    let spread = zipped("content.xml", format!(r#"<table:table><table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row></table:table>"#).as_bytes());
    assert!(read_workbook(&spread, None).unwrap_err().to_string().contains("stray cell"));
}

#[test]
fn an_exported_workbook_keeps_text_as_text() {
    let sheet = Sheet::new(
        &["item", "cost"],
        [vec!["00123".into(), 1.5.into()], vec!["=1+1".into(), f64::NAN.into()]].into_iter(),
    );
    let mut book = Xlsx::new(Cursor::new(write_xlsx(&sheet).unwrap())).unwrap();
    let cells: Vec<Data> = book.worksheet_range("Lotwise").unwrap().rows().skip(1).flatten().cloned().collect();
    assert_eq!(cells, [Data::String("00123".into()), Data::Float(1.5), Data::String("=1+1".into()), Data::Empty]);
    assert!(book.worksheet_formula("Lotwise").unwrap().is_empty());
}
